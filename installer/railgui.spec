# PyInstaller's description of the self-contained program. installer/build.py runs it.
# ruff: noqa: F821

import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

sys.path.append(SPECPATH)
import notices
from windows_icon import write_icon

# Qt parts that the program never loads, and libraries that must match the host's drivers and font settings.
LEFT_OUT = re.compile(
    r"qgtk3|libqeglfs|egldeviceintegrations|Qt6EglF|qvnc|qlinuxfb|qminimalegl|qvkkhr|qtuiotouch|qevdev|qpdf"
    r"|libstdc\+\+\.so|libgcc_s\.so|libfontconfig\.so|libfreetype\.so|solverdir"
    r"|lib(gtk|gdk|atk|atspi|cairo|pango|epoxy|harfbuzz\.so|thai|datrie|fribidi|graphite|pixman)"
    r"|libX(composite|cursor|damage|fixes|i|inerama|randr|render)\.so|libgbm|networkinformation|tbbpool"
)
OTHER_LANGUAGE = re.compile(r"Qt[/\\]translations[/\\](?!qtbase_fa)|PySide6[/\\]translations[/\\](?!qtbase_fa)")

analysis = Analysis(
    [str(Path(SPECPATH) / "frozen_main.py")],
    # build.py has compiled the solvers into the current folder.
    datas=[*collect_data_files("railgui"), (str(Path("shipped").resolve()), "railgui/solvers/shipped")],
    # Commands and panels are imported by name.
    hiddenimports=[*collect_submodules("railgui", on_error="raise"), "tzdata"],
    excludes=["readline", "tkinter", "setuptools", "pip", "pyqtgraph.examples", "pyqtgraph.opengl"],
    # Compiled code is found by a digest of its source; the LGPL asks that jalali_core stay replaceable.
    module_collection_mode={"railgui.solvers": "py", "jalali_core": "py"},
)
analysis.binaries = [entry for entry in analysis.binaries if not LEFT_OUT.search(entry[0])]
analysis.datas = [e for e in analysis.datas if not (LEFT_OUT.search(e[0]) or OTHER_LANGUAGE.search(e[0]))]

archive = PYZ(analysis.pure)
shared = {"exclude_binaries": True, "upx": False}
if sys.platform == "win32":
    shared["icon"] = str(write_icon(Path(workpath) / "railgui.ico"))
programs = [EXE(archive, analysis.scripts, name="railgui", console=True, **shared)]
if sys.platform == "win32":
    programs.append(EXE(archive, analysis.scripts, name="railgui-window", console=False, **shared))
COLLECT(*programs, analysis.binaries, analysis.datas, name="railgui", upx=False)

notices.write(Path(DISTPATH) / "railgui", [*analysis.pure, *analysis.binaries, *analysis.datas])
