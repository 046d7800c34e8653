@"%~dp0runsheet-program\node.exe" "%~dp0runsheet-program\bin\runsheet.js" %*
