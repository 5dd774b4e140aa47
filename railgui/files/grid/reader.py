"""Sheets of timetable grids, as a project."""

import re
from collections.abc import Iterable, Mapping

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.grid.draft import Draft
from railgui.files.grid.layout import Block
from railgui.files.grid.marks import Notation
from railgui.files.grid.merging import merged
from railgui.files.grid.times import BlockTimes
from railgui.files.grid.words import side_in
from railgui.files.published import DEFAULTS, Choices, Imported, assemble
from railgui.files.sheets import Rows

LEAST_READ = 0.7  # of the filled cells among a table's times


def import_blocks(
    name: str,
    blocks: Iterable[Block],
    choices: Choices = DEFAULTS,
    days: Mapping[str, tuple[int, ...]] | None = None,
) -> Imported:
    """`days` are by sheet."""
    service = merged(name, [times for block in blocks if (times := BlockTimes(block)).trains], days or {})
    if not service.trains:
        raise no_grid()
    return assemble(service, choices)


def with_other_side(draft: Draft, sheets: Mapping[str, Rows]) -> list[Draft]:
    """A sheet of arrivals is not read without the sheet of the same trains' departures."""
    side, names = side_in(draft.grid.sheet), _train_names(draft)
    for sheet, rows in sheets.items() if side else ():
        if side_in(sheet) not in (None, side) and names & _train_names(other := Draft.guessed(sheet, rows)):
            return [draft, other]
    return [draft]


def doubt_about(draft: Draft) -> str:
    """Why the sheet may be no timetable, though trains can be read into it."""
    read = sum(len(times.read) for times in draft.times)
    passed_over = sum(len(times.ignored) for times in draft.times)
    if read < LEAST_READ * (read + passed_over):
        return tr(
            "Of the cells that should hold times, {read} can be read as journeys and {others} cannot.",
            read=read,
            others=passed_over,
        )
    has_clocks = draft.grid.notation in (Notation.CLOCK, Notation.HALF_DAYS)
    if not has_clocks and not any(re.search(r"\d", name) for name in _train_names(draft)):
        return tr("It holds plain numbers where times should be, and no train has a number.")
    if any(block.lists_trains for block in draft.blocks):
        return tr("Its rows seem to be trains, with no times at the stations on their way.")
    for times in draft.times:
        stations = [lines[0].name for lines in times.stations]
        if len(stations) > 2 * len(set(stations)):
            return tr(
                "Its stations come round again and again, as they do in a list with a row for each call."
            )
    return ""


def no_grid(sheet: str | None = None) -> InputError:
    remedy = tr("A grid has the stations' names along one edge, and times at two of them for each train.")
    remedy += " " + tr(
        "For a list with a row for each call, choose that in the preview or give --layout calls."
    )
    return InputError(Fault(tr("No timetable grid was found."), remedy, sheet))


def _train_names(draft: Draft) -> set[str]:
    return {train.name for times in draft.times for train in times.trains}
