; What the shortcut starts. It runs one server with no console window, and opens the browser at it.
; With /background it opens no browser. lib/server/launcher.ts is the server's side.
!include shared.nsh
!include FileFunc.nsh

OutFile "${STAGE}/${LAUNCHER}"
Icon "${STAGE}/runsheet.ico"
SilentInstall silent

!define ADDRESS_FILE "${STATE}\address.txt"
!define LOG_FILE "${STATE}\runsheet.log"
!define ERROR_ALREADY_EXISTS 183
!define CREATE_NO_WINDOW 0x08000000
!define STARTF_USESTDHANDLES 0x100
!define SYNCHRONIZE 0x100000

Var WantsBrowser
Var Running
Var Server

Function OpenBrowserOnceReady
  ${If} $WantsBrowser == yes
    ClearErrors
    FileOpen $0 "${ADDRESS_FILE}" r
    ${IfNot} ${Errors}
      FileRead $0 $1
      FileClose $0
      ExecShell open $1
      StrCpy $WantsBrowser no
    ${EndIf}
  ${EndIf}
FunctionEnd

; Leaves the other launcher to report it, if its server never starts.
Function OpenTheRunningOne
  System::Call 'kernel32::CloseHandle(p $Running)'
  ${Do}
    Call OpenBrowserOnceReady
    ${IfThen} $WantsBrowser == no ${|} ${Break} ${|}
    Sleep 200
    System::Call 'kernel32::OpenEventW(i ${SYNCHRONIZE}, i 0, w "${RUNNING}") p .r0'
    System::Call 'kernel32::CloseHandle(p r0)'
  ${LoopWhile} $0 P<> 0
FunctionEnd

; The server's own children share its hidden console, so none of them opens a window.
Function StartServer
  CreateDirectory "${STATE}"
  Delete "${ADDRESS_FILE}"
  Delete "${LOG_FILE}.old"
  Rename "${LOG_FILE}" "${LOG_FILE}.old"
  StrCpy $0 "${ADDRESS_FILE}"
  System::Call 'kernel32::SetEnvironmentVariableW(w "RUNSHEET_ADDRESS_FILE", w r0)'
  StrCpy $0 "${STARTUP_SHORTCUT}"
  System::Call 'kernel32::SetEnvironmentVariableW(w "RUNSHEET_STARTUP_SHORTCUT", w r0)'

  FileOpen $1 "${LOG_FILE}" w
  FileOpen $2 "NUL" r
  System::Call 'kernel32::SetHandleInformation(p r1, i 1, i 1)'
  System::Call 'kernel32::SetHandleInformation(p r2, i 1, i 1)'
  ; STARTUPINFOW and PROCESS_INFORMATION, with the padding that they have on x64.
  System::Call '*(i 104, i, p, p, p, i, i, i, i, i, i, i, i ${STARTF_USESTDHANDLES}, i, i, p, p r2, p r1, p r1) p .r3'
  System::Call '*(p, p, i, i) p .r4'
  StrCpy $5 '"$EXEDIR\${PROGRAM}\node.exe" "$EXEDIR\${PROGRAM}\bin\runsheet.js" serve'
  StrCpy $6 "${STATE}"
  System::Call 'kernel32::CreateProcessW(p 0, w r5, p 0, p 0, i 1, i ${CREATE_NO_WINDOW}, p 0, w r6, p r3, p r4) i .r0'
  FileClose $1
  FileClose $2
  ${If} $0 = 0
    System::Call 'kernel32::CloseHandle(p $Running)'
    MessageBox MB_ICONSTOP "Runsheet could not start. Run Runsheet-Setup.exe again to repair it. Your records are unharmed."
    Abort
  ${EndIf}
  System::Call '*$4(p .r0)'
  StrCpy $Server $0
FunctionEnd

Function ReportFailure
  StrCpy $2 ""
  FileOpen $0 "${LOG_FILE}" r
  ; The cause is at the end.
  FileSeek $0 -500 END
  ${Do}
    ClearErrors
    FileRead $0 $1
    StrCpy $2 "$2$1"
  ${LoopUntil} ${Errors}
  FileClose $0
  MessageBox MB_ICONSTOP "Runsheet has stopped.$\n$\n$2$\nThe full message is in ${LOG_FILE}"
FunctionEnd

; Ends when the server does, or when the setup program asks. Leaves the server's exit code in $9.
Function WatchServer
  ${Do}
    System::Call 'kernel32::WaitForSingleObject(p $Server, i 250) i .r0'
    ${If} $0 = 0
      System::Call 'kernel32::GetExitCodeProcess(p $Server, *i .r9)'
      Return
    ${EndIf}
    System::Call 'kernel32::WaitForSingleObject(p $Running, i 0) i .r0'
    ${If} $0 = 0
      System::Call 'kernel32::TerminateProcess(p $Server, i 0)'
    ${Else}
      Call OpenBrowserOnceReady
    ${EndIf}
  ${Loop}
FunctionEnd

Section
  ${GetParameters} $0
  StrCpy $WantsBrowser yes
  ${IfThen} $0 == "/background" ${|} StrCpy $WantsBrowser no ${|}

  System::Call 'kernel32::CreateEventW(p 0, i 1, i 0, w "${RUNNING}") p .r0 ?e'
  Pop $1
  StrCpy $Running $0
  ${If} $1 = ${ERROR_ALREADY_EXISTS}
    Call OpenTheRunningOne
  ${Else}
    Call StartServer
    Call WatchServer
    Delete "${ADDRESS_FILE}"
    System::Call 'kernel32::CloseHandle(p $Running)'
    ${IfThen} $9 <> 0 ${|} Call ReportFailure ${|}
  ${EndIf}
SectionEnd
