; Installs, upgrades and uninstalls Runsheet for one user. It never touches the records.
!include shared.nsh
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Runsheet"
!define EVENT_MODIFY_STATE 2

OutFile "${SETUP}"
InstallDir "$LOCALAPPDATA\Programs\Runsheet"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation
BrandingText "Runsheet ${VERSION}"
AllowSkipFiles off

!define MUI_ICON "${STAGE}/runsheet.ico"
!define MUI_UNICON "${STAGE}/runsheet.ico"
!define MUI_WELCOMEPAGE_TEXT "This installs Runsheet for you alone. It needs no administrator rights and no internet.$\r$\n$\r$\nIf you have Runsheet already, this upgrades it and keeps your records."
!define MUI_FINISHPAGE_TEXT "Runsheet is on your desktop and in the Start menu. It opens in your web browser. The first start can take a minute."
!define MUI_FINISHPAGE_RUN "$INSTDIR\${LAUNCHER}"
!define MUI_FINISHPAGE_RUN_TEXT "Open Runsheet now"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your records and backups stay in ${STATE}\Data."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

Var WasRunning

; Stops the server that the shortcut started. Aborts, with nothing removed, while a command still uses the program.
!macro StopRunsheet
  System::Call 'kernel32::OpenEventW(i ${EVENT_MODIFY_STATE}, i 0, w "${RUNNING}") p .r0'
  ${If} $0 P<> 0
    StrCpy $WasRunning yes
    System::Call 'kernel32::SetEvent(p r0)'
    System::Call 'kernel32::CloseHandle(p r0)'
  ${EndIf}
  !insertmacro AwaitEnd "$INSTDIR\${PROGRAM}\node.exe"
  !insertmacro AwaitEnd "$INSTDIR\${LAUNCHER}"
!macroend

; Windows lets no one write to a program that is running.
!macro AwaitEnd FILE
  StrCpy $1 0
  ${DoWhile} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    Sleep 250
    IntOp $1 $1 + 1
    ${If} $1 >= 60
      StrCpy $1 0
      ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Runsheet is still in use. Close any window that is running it, then choose Retry." /SD IDCANCEL IDRETRY`
        SetErrorLevel 2
        Abort "Runsheet is still in use. Nothing was changed."
      ${EndIf}
    ${EndIf}
  ${Loop}
!macroend

Section
  !insertmacro StopRunsheet
  RMDir /r "$INSTDIR\${PROGRAM}"
  SetOutPath "$INSTDIR\${PROGRAM}"
  File /r "${STAGE}/program/*"
  SetOutPath "$INSTDIR"
  File "${STAGE}/${LAUNCHER}"
  File runsheet.cmd
  WriteUninstaller "$INSTDIR\Uninstall.exe"

  CreateShortcut "$SMPROGRAMS\Runsheet.lnk" "$INSTDIR\${LAUNCHER}"
  CreateShortcut "$DESKTOP\Runsheet.lnk" "$INSTDIR\${LAUNCHER}"
  ; Settings copies this one into the Startup folder.
  CreateShortcut "$INSTDIR\${PROGRAM}\sign-in.lnk" "$INSTDIR\${LAUNCHER}" /background
  ${If} ${FileExists} "${STARTUP_SHORTCUT}"
    CreateShortcut "${STARTUP_SHORTCUT}" "$INSTDIR\${LAUNCHER}" /background
  ${EndIf}

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Runsheet
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\${LAUNCHER}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1

  ${If} $WasRunning == yes
    Exec '"$INSTDIR\${LAUNCHER}" /background'
  ${EndIf}
SectionEnd

Section Uninstall
  !insertmacro StopRunsheet
  Delete "${STARTUP_SHORTCUT}"
  Delete "$SMPROGRAMS\Runsheet.lnk"
  Delete "$DESKTOP\Runsheet.lnk"
  RMDir /r "$INSTDIR\${PROGRAM}"
  Delete "$INSTDIR\${LAUNCHER}"
  Delete "$INSTDIR\runsheet.cmd"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
