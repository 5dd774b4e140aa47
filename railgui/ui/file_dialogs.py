"""Asking for a file, starting in the folder last used."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from railgui.domain.text import is_persian, tr, unmarked
from railgui.ui.user_folders import preferences
from railgui.ui.widgets.questions import confirm

Kinds = Mapping[str, str]  # a translated description to its suffixes, as in {"Pictures": ".png .svg"}

_LAST_FOLDER = "files/folder"


def ask_open_path(parent: QWidget, title: str, kinds: Kinds) -> Path | None:
    filters = [*_filters(kinds), f"{tr('All files')} (*)"]
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_last_folder()), ";;".join(filters))
    return _remembered(Path(name)) if name else None


def ask_save_path(parent: QWidget, title: str, name: str, kinds: Kinds) -> Path | None:
    """`name` is the suggestion, without a suffix. The answer always ends in a suffix of `kinds`."""
    filters = _filters(kinds)
    stem = re.sub(r'[\\/:*?"<>|]+', " ", unmarked(name)).strip()[:100] or tr("Untitled")
    suggestion = _last_folder() / (stem + next(iter(filters.values()))[0])
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(suggestion), ";;".join(filters))
    if not typed:
        return None
    path = Path(typed)
    if not any(path.suffix.lower() in suffixes for suffixes in filters.values()):
        path = path.with_name(path.name + filters.get(chosen, [suggestion.suffix])[0])
        # The dialog asked only about the name as typed.
        question = tr("{name} already exists. Replace it?", name=path.name)
        if path.exists() and not confirm(parent, question, tr("Replace")):
            return None
    return _remembered(path)


def _filters(kinds: Kinds) -> dict[str, list[str]]:
    mark = "\u200e" if is_persian() else ""  # or the pattern would read xlsx.*
    return {
        f"{description} {mark}({suffixes.replace('.', '*.')})": suffixes.split()
        for description, suffixes in kinds.items()
    }


def _last_folder() -> Path:
    return Path(str(preferences().value(_LAST_FOLDER, str(Path.home()))))


def _remembered(path: Path) -> Path:
    preferences().setValue(_LAST_FOLDER, str(path.parent))
    return path
