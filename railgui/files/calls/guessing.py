"""Whether a sheet is a call list, and which column is which. A header counts only if the cells bear it out."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import chain, groupby, pairwise, permutations
from statistics import median

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.files.calls.layout import Layout, Table
from railgui.files.calls.looks import (
    MOST,
    MOST_COLUMNS,
    header_row,
    is_clock,
    is_day,
    is_days,
    is_number,
    is_word,
)
from railgui.files.calls.roles import PARTLY, TIMES, Role, fit_of, is_of_another_time
from railgui.files.calls.values import Times, date_of, is_no_time, time_of
from railgui.files.cells import text_of
from railgui.files.grid.marks import number_of
from railgui.files.grid.words import SIDES, word_of
from railgui.files.sheets import Rows

SAMPLE_ROWS = 5000
HARDLY_REPEATED, THERE_AND_BACK = 1.1, 2.0
LONGEST_USUAL_DWELL = 15 * MINUTE
_TRAIN_NUMBER = re.compile(r"train.?(no|nr|num)", re.IGNORECASE)


def guess_layout(sheet: str, rows: Rows) -> Layout:
    """The best guess, which may leave questions."""
    header = header_row(rows)
    return Layout(Table(sheet, rows, header), _Guess(Table(sheet, rows[:SAMPLE_ROWS], header)).columns)


def is_call_list(layout: Layout) -> bool:
    """Also if it is one whose trains or times could not be made out, and that must be asked about."""
    table, columns = layout.table, layout.columns
    if Role.STATION not in columns:
        return False
    if Role.TRAIN in columns and columns.keys() & set(TIMES):
        return True
    stations = [name for name, _ in groupby(filter(None, table.column(columns[Role.STATION])))]
    sides = all(role in columns and fit_of(table.headers[columns[role]], role) for role in TIMES[:2])
    once = sum(fit_of(header, Role.ARRIVAL) > PARTLY for header in table.headers) == 1
    return sides and once and len(stations) > 2 * len(set(stations))


class _Guess:
    def __init__(self, table: Table) -> None:
        self.headers = table.headers[:MOST_COLUMNS]
        self.cells = [table.column(index) for index in range(len(self.headers))]
        self.columns: dict[Role, int] = {}
        self._find_times()
        self._find_train_and_station()
        self._take(Role.NAME, self._names_stations)
        self._take(Role.ID, lambda index: self._groups_calls(index, self.columns.get(Role.STATION)))
        self._take(Role.CLASS, self._holds_classes)
        self._take(Role.DAY, self._holds_days_of_the_run)
        self._take(Role.DAYS, self._holds_days_of_running)
        for role in (Role.VALID_FROM, Role.VALID_UNTIL):
            self._take(role, lambda index: self._mostly(index, lambda cell: date_of(cell) is not None))
        for role in (Role.KM, Role.LATITUDE, Role.LONGITUDE):
            self._take(role, lambda index: self._mostly(index, is_number))
        has_both = Role.ARRIVAL in self.columns and Role.DEPARTURE in self.columns
        for role in (Role.STARTING, Role.BRAKING, *(() if has_both else (Role.DWELL,))):
            self._take(
                role, lambda index: self._mostly(index, lambda cell: is_number(cell) or is_clock(cell))
            )
        self._take(Role.PLATFORM, lambda index: any(self.cells[index]))
        counting = [index for index in self._headed(Role.SEQUENCE) if self._mostly(index, is_number)]
        if counting:
            self.columns[Role.SEQUENCE] = max(counting, key=self._rises_with_time)

    def _free(self) -> list[int]:
        return [index for index in range(len(self.headers)) if index not in self.columns.values()]

    def _headed(self, role: Role) -> list[int]:
        fits = {index: fit for index in self._free() if (fit := fit_of(self.headers[index], role))}
        return sorted(fits, key=lambda index: -fits[index])

    def _take(self, role: Role, suits: Callable[[int], bool]) -> None:
        if (index := next(filter(suits, self._headed(role)), None)) is not None:
            self.columns[role] = index

    def _mostly(self, index: int, test: Callable[[object], bool], share: float = MOST) -> bool:
        counts = Counter(cell for cell in self.cells[index] if not is_no_time(cell))
        return bool(counts) and sum(n for cell, n in counts.items() if test(cell)) >= share * counts.total()

    def _find_times(self) -> None:
        clocks = [index for index in self._free() if self._mostly(index, is_clock, 0.5)]
        for role in TIMES:
            # Beside a column of times, one of numbers under a like header is a day or a delay.
            self._take(role, clocks.__contains__)
            if role not in self.columns and not set(self.columns.values()) & set(clocks):
                self._take(role, self._holds_numeric_times)
        rest = [at for at in clocks if at in self._free() and not is_of_another_time(self.headers[at])]
        rest = [at for at in rest if max(self._times(at).values(), default=0) >= HOUR]
        if not self.columns and len(rest) == 1:
            self.columns[Role.DEPARTURE] = rest[0]
        known = [self.columns[role] for role in TIMES[:2] if role in self.columns]
        if len(pair := [*known, *rest]) == 2 and not re.search(
            r"\d", "".join(self.headers[at] for at in rest)
        ):
            for arrival, departure in permutations(pair) if rest else ():
                if self._dwell(arrival, departure) <= LONGEST_USUAL_DWELL and arrival != self.columns.get(
                    Role.DEPARTURE
                ):
                    self.columns |= {Role.ARRIVAL: arrival, Role.DEPARTURE: departure}
                    break

    def _holds_numeric_times(self, index: int) -> bool:
        timed = self._mostly(
            index, lambda cell: is_number(cell) or time_of(cell, Times.HHMM) is not None, 0.5
        )
        return timed and not re.search("day|date", self.headers[index], re.IGNORECASE)

    def _times(self, index: int) -> dict[int, int]:
        times = (None if cell is None else time_of(cell, Times.SECONDS) for cell in self.cells[index])
        return {row: time for row, time in enumerate(times) if time}

    def _dwell(self, arrival: int, departure: int) -> float:
        arrivals, departures = self._times(arrival), self._times(departure)
        dwells = [(departures[row] - time) % DAY for row, time in arrivals.items() if row in departures]
        return median([dwell for dwell in dwells if dwell] or [0]) if dwells else DAY

    def _find_train_and_station(self) -> None:
        """With no header to go by, stations are words, and a train's rows stand together."""
        words = [index for index in self._free() if self._mostly(index, is_word, 0.6)]
        headed = dict.fromkeys((*self._headed(Role.STATION), *self._headed(Role.NAME)))
        stations = [
            at for at in headed if self._changes(at) > len(self.cells[at]) / 4 or self._is_sorted_by(at)
        ]
        stations = sorted(stations, key=lambda at: (self._counts_up(at), not self._recurs(at)))
        for station in stations or sorted(words, key=lambda index: -self._changes(index)):
            unheaded = [at for at in self._free() if at != station and self._stands_together(at)]
            if not stations:
                unheaded = [at for at in unheaded if at not in words or self._comes_round(station)]
            if self.columns and (train := self._train_column(station, unheaded)) is not None:
                self.columns |= {Role.TRAIN: train, Role.STATION: station}
                return
        if stations:
            self.columns[Role.STATION] = stations[0]

    def _train_column(self, station: int, unheaded: Sequence[int]) -> int | None:
        """It is best if no train comes to a station twice. One that runs on many dates does, under its number."""
        headed = [at for at in self._headed(Role.TRAIN) if at != station and self._groups_calls(at, station)]
        # Stations that each come once under a zone or a district are those of a grid.
        others = [at for at in unheaded if self._groups_calls(at, station) and self._recurs(station)]
        others.sort(key=lambda at: (-len(set(self.cells[at])), self._mostly(at, is_word)))
        named = [at for at in headed if fit_of(self.headers[at], Role.TRAIN) > PARTLY]
        choices = (
            (at for at in headed if _TRAIN_NUMBER.search(self.headers[at])),
            (at for at in headed if self._repetition(at, station) <= HARDLY_REPEATED),
            (at for at in named if not self._mostly(at, is_word)),
            (at for at in (*others, *headed) if self._repetition(at, station) <= THERE_AND_BACK),
            named,
        )
        return next(chain(*choices), None)

    def _is_sorted_by(self, index: int) -> bool:
        return self._changes(index) > 0 and fit_of(self.headers[index], Role.STATION) > PARTLY

    def _counts_up(self, index: int) -> bool:
        numbers = [number_of(cell) for cell in self.cells[index]]
        steps = [other - one for one, other in pairwise(numbers) if one is not None and other is not None]
        return 2 * steps.count(1) > len(numbers)

    def _recurs(self, index: int) -> bool:
        return len(set(self.cells[index])) < len(self.cells[index])

    def _changes(self, index: int) -> int:
        return sum(one != other for one, other in pairwise(self.cells[index]))

    def _comes_round(self, index: int) -> bool:
        return self._changes(index) >= 1.5 * len(set(self.cells[index]))

    def _stands_together(self, index: int) -> bool:
        cells = self.cells[index]
        filled = [cell for cell in cells if cell is not None]
        is_other = any(
            fit_of(self.headers[index], role) > PARTLY for role in (Role.DAY, Role.KM, Role.PLATFORM)
        )
        sizes = [len(list(group)) for _, group in groupby(filled)]
        return 1 < len(sizes) <= 1.2 * len(set(filled)) and len(filled) >= MOST * len(cells) and not is_other

    def _filled_down(self, index: int) -> Iterable[object]:
        last = None
        for cell in self.cells[index]:
            yield (last := last if cell is None else cell)

    def _routes(self, train: int, station: int) -> list[list[object]]:
        groups: dict[object, list[object]] = defaultdict(list)
        for name, place in zip(self._filled_down(train), self.cells[station], strict=True):
            if name is not None and place is not None:
                groups[name].append(place)
        return list(groups.values())

    def _groups_calls(self, train: int, station: int | None) -> bool:
        """Whether most rows share this cell with a row at another station."""
        if station is None or self._mostly(
            train, lambda cell: is_clock(cell) or word_of(text_of(cell)) in SIDES
        ):
            return False
        calls = sum(len(route) for route in self._routes(train, station) if len(set(route)) > 1)
        return 2 * calls > len(self.cells[train])

    def _repetition(self, train: int, station: int) -> float:
        """How often a train comes to each of its stations."""
        routes = self._routes(train, station)
        return sum(len(list(groupby(route))) for route in routes) / sum(len(set(route)) for route in routes)

    def _agrees(self, index: int, role: Role) -> bool:
        """Whether the column says nearly always the same for the same train or station."""
        if role not in self.columns:
            return False
        keys = self._filled_down(self.columns[role])
        pairs = {(key, cell) for key, cell in zip(keys, self.cells[index], strict=True) if cell is not None}
        return bool(pairs) and MOST * len(pairs) <= len({key for key, _ in pairs})

    def _holds_classes(self, index: int) -> bool:
        named = fit_of(self.headers[index], Role.CLASS) > PARTLY or not self._mostly(index, is_number)
        return named and self._agrees(index, Role.TRAIN)

    def _holds_days_of_running(self, index: int) -> bool:
        """A single digit is more often the day of the journey."""
        header = self.headers[index]
        if self._mostly(index, is_day) and fit_of(header, Role.DAYS) <= fit_of(header, Role.DAY) + PARTLY / 2:
            return False
        return self._mostly(index, is_days, 0.5)

    def _names_stations(self, index: int) -> bool:
        if not self._agrees(index, Role.STATION):
            return False
        return len(set(self.cells[index])) >= MOST * len(set(self.cells[self.columns[Role.STATION]]))

    def _holds_days_of_the_run(self, index: int) -> bool:
        weekly = fit_of(self.headers[index], Role.DAYS) > fit_of(self.headers[index], Role.DAY)
        return not weekly and self._mostly(index, is_day)

    @cached_property
    def _row_times(self) -> dict[int, int]:
        places = [self.columns[role] for role in TIMES if role in self.columns]
        return {row: time for place in places for row, time in self._times(place).items()}

    def _rises_with_time(self, index: int) -> int:
        """Where there are two, one may count the stations along the line, whichever way the train runs."""
        if Role.TRAIN not in self.columns:
            return 0
        trains, times = self.cells[self.columns[Role.TRAIN]], self._row_times
        numbers = [number_of(cell) or 0 for cell in self.cells[index]]
        return sum(
            (numbers[two] > numbers[one]) == ((times[two] - times[one]) % DAY < DAY / 2)
            for one, two in pairwise(sorted(times))
            if trains[one] == trains[two]
        )
