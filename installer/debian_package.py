"""The frozen program as a .deb: in /opt, with a command, a menu entry, an icon and its file type."""

import platform
import shutil
import subprocess
from pathlib import Path

INSTALLER = Path(__file__).resolve().parent
ICON = INSTALLER.parent / "resources" / "icons" / "railgui.svg"

# The desktop's own dpkg triggers refresh the menu, icon and file-type databases, so no scripts are needed.
PLACES = {
    "usr/share/applications/railgui.desktop": INSTALLER / "linux" / "railgui.desktop",
    "usr/share/mime/packages/railgui.xml": INSTALLER / "linux" / "railgui.xml",
    "usr/share/icons/hicolor/scalable/apps/railgui.svg": ICON,
    "usr/share/icons/hicolor/scalable/mimetypes/application-x-railgui.svg": ICON,
    "usr/share/doc/railgui/copyright": INSTALLER.parent / "LICENSE",
    "usr/share/doc/railgui/NOTICE": INSTALLER.parent / "NOTICE",
}
CONTROL = """\
Package: railgui
Version: {version}
Architecture: {architecture}
Maintainer: The RailGUI authors
Installed-Size: {kilobytes}
Depends: libc6 (>= {libc}), libstdc++6, libgl1, libegl1, libxcb1, libfontconfig1, libfreetype6
Recommends: desktop-file-utils, hicolor-icon-theme, shared-mime-info
Section: science
Priority: optional
Description: Build, test and repair railway timetables
 A train graph and solvers for timetables with prayer stops, robust timetables,
 locomotive plans, delay recovery and metro buffers.
"""


def build(program: Path, version: str, work: Path, output: Path) -> Path:
    root = work / "debian"
    shutil.rmtree(root, ignore_errors=True)
    shutil.copytree(program, root / "opt" / "railgui", symlinks=True)
    for place, source in PLACES.items():
        (root / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, root / place)
    (root / "usr" / "bin").mkdir()
    (root / "usr" / "bin" / "railgui").symlink_to("/opt/railgui/railgui")

    contents = [path for path in root.rglob("*") if not path.is_symlink()]
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    control = root / "DEBIAN" / "control"
    control.parent.mkdir()
    control.write_text(
        CONTROL.format(
            version=version,
            architecture=architecture,
            kilobytes=sum(path.stat().st_size for path in contents) // 1024,
            libc=platform.libc_ver()[1],
        )
    )
    for path in (root, control.parent, control, *contents):  # whatever the builder's umask
        path.chmod(0o755 if path.stat().st_mode & 0o100 else 0o644)
    package = output / f"railgui_{version}_{architecture}.deb"
    subprocess.run(["dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build", root, package], check=True)
    return package
