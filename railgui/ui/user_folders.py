"""Where the window keeps its preferences, log and recovery copies."""

import os
from pathlib import Path

from platformdirs import user_config_path, user_state_path
from PySide6.QtCore import QSettings

HOME_VARIABLE = "RAILGUI_HOME"  # one folder for all of it, as on a memory stick


def _folder(usual: Path) -> Path:
    return Path(os.environ.get(HOME_VARIABLE) or usual)


def preferences() -> QSettings:
    path = _folder(user_config_path("railgui", appauthor=False)) / "window.ini"
    return QSettings(str(path), QSettings.Format.IniFormat)


def log_path() -> Path:
    return _folder(user_state_path("railgui", appauthor=False)) / "railgui.log"


def recovery_folder() -> Path:
    return _folder(user_state_path("railgui", appauthor=False)) / "recovery"
