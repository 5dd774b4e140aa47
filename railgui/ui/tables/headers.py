"""Tell whether the first line of a pasted block names columns."""

from collections.abc import Sequence

from railgui.domain.columns import Column
from railgui.domain.text import tr
from railgui.files import aliases
from railgui.files.spelling import fold


def header_columns(line: Sequence[str], columns: Sequence[Column]) -> list[int | None] | None:
    """The place of the column that each cell names; None if the line holds values and not headers."""
    places = {fold(alias): p for p, c in enumerate(columns) for alias in aliases.COLUMNS.get(c.name, ())}
    places |= {fold(name): p for p, c in enumerate(columns) for name in (c.label, tr(c.label), c.name)}
    found = [places.get(fold(cell)) for cell in line]
    named = {place for place in found if place is not None}
    # One word alone may well be a value: a class may be called "Class".
    if len(named) < 2 or 2 * len(named) <= sum(map(bool, line)):
        return None
    return [None if place in found[:at] else place for at, place in enumerate(found)]
