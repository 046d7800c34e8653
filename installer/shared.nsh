; What the setup program and the launcher agree on.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
Name "Runsheet"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Runsheet"
VIAddVersionKey FileDescription "Runsheet"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT license"

!include LogicLib.nsh

; Not Runsheet.exe, which a command prompt would run in place of runsheet.cmd.
!define LAUNCHER "Start Runsheet.exe"
; The only folder that is ever removed with its contents.
!define PROGRAM "runsheet-program"
!define STARTUP_SHORTCUT "$SMSTARTUP\Runsheet.lnk"
; The log and the address are here, beside the records' folder.
!define STATE "$LOCALAPPDATA\runsheet"
; This event exists while the launcher runs a server. Setting it stops that server.
!define RUNNING "Local\Runsheet.Running"
