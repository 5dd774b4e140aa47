"""The rows of a call list as values, gathered into the runs of trains."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.files import aliases
from railgui.files.calls.layout import Layout
from railgui.files.calls.roles import TIMES, Role
from railgui.files.calls.runs import Entry, Listed, runs_of
from railgui.files.calls.values import (
    DATED,
    Times,
    date_of,
    duration_of,
    is_bracketed,
    is_no_time,
    says_seconds,
    time_of,
)
from railgui.files.cells import text_of
from railgui.files.grid.marks import number_of
from railgui.files.spelling import name_key, plain

NEAR_MIDNIGHT = HOUR


class Entries:
    """The lists of rows name what was passed over."""

    def __init__(self, layout: Layout) -> None:
        self._layout, self._times = layout, layout.times or Times.CLOCK
        header = layout.table.headers[layout.columns[Role.DWELL]] if Role.DWELL in layout.columns else ""
        self._dwell_unit = 1 if says_seconds(header) else MINUTE
        self.unreadable: list[tuple[int, Role]] = []
        self.nameless: list[int] = []
        self.repeated: list[int] = []
        self.continued: list[int] = []  # rows with no train, taken as more of the one above
        groups: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        for key, entry in self._read():
            groups[key].append(entry)
        self.trains = [
            Listed(text_of(entries[0].cells[Role.TRAIN]), key[1], run)
            for key, entries in groups.items()
            for run in runs_of(entries)
        ]
        for train in self.trains:
            _drop_noughts(train.entries)

    def _read(self) -> Iterator[tuple[tuple[str, ...], Entry]]:
        columns, seen = self._layout.columns, set()
        above: dict[Role, object] = {}
        for number, row in self._layout.table.body.items():
            cells = {role: row[index] for role, index in columns.items()}
            if Role.DAYS not in columns and (weekdays := self._layout.table.weekdays):
                marks = "".join("0" if _rests(row[index]) else "1" for index in weekdays)
                cells[Role.DAYS] = marks if "1" in marks else None
            if cells[Role.TRAIN] is None and above and cells.get(Role.ID) in (None, above.get(Role.ID)):
                cells |= {role: above[role] for role in _OF_A_TRAIN if role in cells and cells[role] is None}
                self.continued.append(number)
            if cells[Role.STATION] is None and all(is_no_time(cells.get(role)) for role in TIMES):
                above = cells if cells[Role.TRAIN] is not None else above  # a heading for the rows below
            elif cells[Role.TRAIN] is None or cells[Role.STATION] is None:
                self.nameless.append(number)
            elif (values := tuple(cells.values())) in seen:
                self.repeated.append(number)
            else:
                seen.add(values)
                above = cells
                yield _key(cells), self._entry(number, cells)

    def _entry(self, row: int, cells: dict[Role, object]) -> Entry:
        times: dict[Role, int | None] = dict.fromkeys(TIMES)
        for role in TIMES:
            if not is_no_time(cell := cells.get(role)):
                times[role] = time_of(cell, self._times)
                if times[role] is None:
                    self.unreadable.append((row, role))
        arrival, departure, passing = times.values()
        passes = any(is_bracketed(cells.get(role)) for role in TIMES)
        if passing is not None and not arrival and not departure:
            arrival, departure, passes = passing, passing, True
        if dwell := duration_of(cells.get(Role.DWELL), self._dwell_unit):
            if arrival is not None and departure is None:
                departure = arrival + dwell
            elif departure is not None and arrival is None:
                arrival = departure - dwell if departure >= dwell else departure - dwell + DAY
        date, number = date_of(cells.get(Role.DAY)), number_of(cells.get(Role.DAY))
        day = date.toordinal() if date else None if number is None else round(number)
        if day is None and cells.get(Role.DAY) is not None:
            self.unreadable.append((row, Role.DAY))
        station = name_key(text_of(cells[Role.STATION])).rstrip(".")
        return Entry(
            row, cells, station, arrival, departure, passes, day, number_of(cells.get(Role.SEQUENCE))
        )


_OF_A_TRAIN = (Role.TRAIN, Role.ID, Role.VALID_FROM)


def _key(cells: dict[Role, object]) -> tuple[str, ...]:
    name = name_key(text_of(cells[Role.TRAIN]))
    return name, plain(text_of(cells.get(Role.ID))), text_of(cells.get(Role.VALID_FROM))


def _rests(cell: object) -> bool:
    return name_key(text_of(cell)) in ("", "-", ".", *aliases.NO)


def _drop_noughts(entries: Sequence[Entry]) -> None:
    """00:00 stands for no time, unless the train is about at midnight."""
    others = [time % DAY for entry in entries for time in entry.times if time and time < DATED]
    wraps = any(time < 6 * HOUR for time in others) and any(time > 18 * HOUR for time in others)
    for position, entry in enumerate(entries):
        arrival, departure = entry.arrival, entry.departure
        if arrival == 0 and departure and departure > NEAR_MIDNIGHT:
            entry.arrival = None
        elif departure == 0 and arrival and not DAY - NEAR_MIDNIGHT <= arrival < DAY:
            entry.departure = None
        elif entry.times and not any(entry.times) and 0 < position < len(entries) - 1 and not wraps:
            entry.arrival = entry.departure = None
