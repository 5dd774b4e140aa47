"""What a file's unambiguous cells say about its ambiguous ones."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from railgui.domain.columns import Kind
from railgui.files.notation import (
    CellError,
    Conventions,
    date_in_clock,
    decimal_mark_of,
    is_day_fraction,
    mistyped_times,
    parse_clock,
    parse_number,
    stored_seconds,
)
from railgui.files.sheets import Sheet
from railgui.files.workbook.manifest import Manifest
from railgui.files.workbook.recognition import Source
from railgui.files.workbook.records import SETTINGS


def conventions_of(sources: Mapping[str, Source], manifest: Manifest) -> Conventions:
    """The first day is the earliest date in a clock cell; the project's own date overrides it."""
    numbers = set(_cells(sources, Kind.NUMBER, Kind.MINUTES))
    marks = {decimal_mark_of(cell) for cell in numbers if isinstance(cell, str)} - {None}
    clocks = set(_cells(sources, Kind.CLOCK))
    dates: list[datetime.date] = [date for cell in clocks if (date := date_in_clock(cell))]
    stored = {seconds for cell in clocks if (seconds := stored_seconds(cell))}
    return Conventions(
        first_day=min(dates, default=None),
        decimal_mark=marks.pop() if len(marks) == 1 else None,
        day_fractions=any(map(_is_certain_fraction, clocks)),
        verbatim=manifest.exported,
        counts_from_1904=any(Sheet.of(source.rows).scan.counts_from_1904 for source in sources.values()),
        # Later versions write a doubtful time as text.
        mistyped=frozenset() if manifest.version == 1 else mistyped_times(stored, _other_times(clocks)),
    )


def _cells(sources: Mapping[str, Source], *kinds: Kind) -> Iterator[object]:
    for sheet, source in sources.items():
        layout = source.layout
        for column in layout.vocabulary.columns:
            if sheet != SETTINGS and column.kind in kinds and column.name in layout.places:
                place = layout.places[column.name]
                yield from (row[place] for row in source.rows[layout.header + 1 :])


def _other_times(cells: Iterable[object]) -> Iterator[int]:
    for cell in cells:
        with suppress(CellError):
            yield parse_clock(cell)


def _is_certain_fraction(cell: object) -> bool:
    if isinstance(cell, float) or (isinstance(cell, str) and ":" not in cell):
        with suppress(CellError):
            number = parse_number(cell, largest=0)
            return is_day_fraction(number) and round(number, 2) != number
    return False
