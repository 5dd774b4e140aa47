"""The files opened or saved last."""

from pathlib import Path

from railgui.ui.user_folders import preferences

_KEY = "files/recent"
_MOST = 8


def recent_files() -> list[Path]:
    """Not checked for existence: a network disk that is away would hold up the start."""
    names = preferences().value(_KEY) or []
    return [Path(name) for name in ([names] if isinstance(names, str) else names)]


def remember_file(path: Path) -> None:
    _store([path, *(other for other in recent_files() if other != path)][:_MOST])


def forget_file(path: Path) -> None:
    _store([other for other in recent_files() if other != path])


def _store(paths: list[Path]) -> None:
    preferences().setValue(_KEY, [str(path) for path in paths])
