; Inno Setup 6.3 or later. installer/build.py passes Version and ProgramFolder. Untested: see docs/installing.md.

[Setup]
AppId={{0C49D348-1E2F-4572-A3F5-3E7DFF8C63D7}
AppName=RailGUI
AppVersion={#Version}
AppPublisher=The RailGUI authors
DefaultDirName={autopf}\RailGUI
DisableProgramGroupPage=yes
LicenseFile={#ProgramFolder}\LICENSE
OutputBaseFilename=railgui-{#Version}-setup
UninstallDisplayIcon={app}\railgui-window.exe
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ChangesAssociations=yes
SolidCompression=yes
WizardStyle=modern

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; An older version's libraries must not mix with the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#ProgramFolder}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\RailGUI"; Filename: "{app}\railgui-window.exe"
Name: "{autodesktop}\RailGUI"; Filename: "{app}\railgui-window.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.railgui"; ValueType: string; ValueData: "RailGUI.Project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\RailGUI.Project"; ValueType: string; ValueData: "RailGUI project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\RailGUI.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\railgui-window.exe,0"
Root: HKA; Subkey: "Software\Classes\RailGUI.Project\shell\open\command"; ValueType: string; ValueData: """{app}\railgui-window.exe"" ""%1"""

[Run]
Filename: "{app}\railgui-window.exe"; Description: "{cm:LaunchProgram,RailGUI}"; Flags: nowait postinstall skipifsilent
