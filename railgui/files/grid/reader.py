"""A file of timetable grids, as a project."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from railgui.domain.faults import Fault, InputError
from railgui.domain.tables import TABLES
from railgui.domain.text import join_names, tr
from railgui.files.grid.detection import guess_layout
from railgui.files.grid.layout import Block
from railgui.files.grid.merging import merged
from railgui.files.grid.times import BlockTimes
from railgui.files.published import FREEDOM, Imported, assemble
from railgui.files.published.service import some_of
from railgui.files.sheets import Rows, read_sheets
from railgui.files.spelling import name_key

# In an exported workbook these stand beside the grids, and hold times too.
_NOT_GRIDS = {*TABLES, "Settings", "Summary", "Forecast", "PrayerStops"}


def read_grid(path: str | Path, sheets: Sequence[str] = (), *, freedom: int = FREEDOM) -> Imported:
    """The named sheets merged into one project; with none named, the first sheet that holds a grid."""
    everything = read_sheets(path, fill_merged=True)
    blocks: list[Block] = []
    for sheet in dict.fromkeys(_sheet_called(name, list(everything)) for name in sheets):
        if not (found := guess_layout(sheet, everything[sheet])[1]):
            raise no_grid(sheet)
        blocks += found
    if not sheets:
        guesses = (guess_layout(sheet, rows)[1] for sheet, rows in _candidates(everything).items())
        blocks = next(filter(None, guesses), [])
    imported = import_blocks(Path(path).stem, blocks, freedom)
    if not sheets and (others := [name for name in _candidates(everything) if name != blocks[0].grid.sheet]):
        note = tr("These sheets were not read: {sheets}.", sheets=some_of(others, 12))
        return Imported(imported.project, (note, *imported.assumptions))
    return imported


def open_grids(path: str | Path) -> dict[str, Rows]:
    """The sheets that may hold a grid."""
    if sheets := _candidates(read_sheets(path, fill_merged=True)):
        return sheets
    raise no_grid()


def import_blocks(name: str, blocks: Iterable[Block], freedom: int = FREEDOM) -> Imported:
    service = merged(name, [times for block in blocks if (times := BlockTimes(block)).trains])
    if not service.trains:
        raise no_grid()
    return assemble(service, freedom)


def no_grid(sheet: str | None = None) -> InputError:
    remedy = tr("A grid has the stations' names along one edge, and times at two of them for each train.")
    return InputError(Fault(tr("No timetable grid was found."), remedy, sheet))


def _candidates(sheets: dict[str, Rows]) -> dict[str, Rows]:
    is_project = "Stations" in sheets and "Trains" in sheets
    skipped = {*_NOT_GRIDS, "Timetable"} if is_project else set()
    return {name: rows for name, rows in sheets.items() if rows and name not in skipped}


def _sheet_called(name: str, sheets: Sequence[str]) -> str:
    if name in sheets:
        return name
    for sheet in sheets:
        if name_key(sheet) == name_key(name):
            return sheet
    remedy = tr("Choose one of: {choices}.", choices=join_names(sheets))
    raise InputError(Fault(tr("There is no sheet called {sheet}.", sheet=name), remedy))
