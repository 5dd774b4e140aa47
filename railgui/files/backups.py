"""Keeping a copy of a workbook that holds the user's own work before it is replaced."""

from collections.abc import Collection
from itertools import count
from pathlib import Path

from railgui.domain.faults import InputError
from railgui.files.reading import read_bytes
from railgui.files.safe_write import write_atomically
from railgui.files.sheets import read_sheets
from railgui.files.workbook.manifest import MANIFEST, read_manifest
from railgui.files.workbook.recognition import SHEET_NAMES


def own_sheets(path: str | Path, rewritten: Collection[str] = ()) -> list[str]:
    """The filled sheets of a workbook that RailGUI did not write, apart from those about to be `rewritten`."""
    try:
        sheets = read_sheets(path) if Path(path).suffix.lower() == ".xlsx" else {}
    except InputError:  # no such file, or no workbook
        return []
    try:
        manifest = read_manifest(sheets.get(MANIFEST, []), Path(path).name)
        ours = {*manifest.results, *SHEET_NAMES} if manifest.exported else set()
    except InputError:  # from a newer version, whose sheets this one could not write again
        ours = set()
    return [title for title, rows in sheets.items() if rows and title not in {*ours, *rewritten}]


def keep_backup(path: Path) -> Path:
    """Copy the file to `name.backup-1.xlsx`, or the next free number."""
    names = (path.with_stem(f"{path.stem}.backup-{number}") for number in count(1))
    backup = next(name for name in names if not name.exists())
    write_atomically(backup, read_bytes(path))
    return backup
