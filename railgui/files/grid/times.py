"""The trains in a block, given what its rows and columns mean."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR
from railgui.domain.text import tr
from railgui.domain.timetable import Pin
from railgui.files.grid.chains import Visit, journey, usual_steps, visit_of, without_far_ends
from railgui.files.grid.layout import Block, Line, grouped
from railgui.files.grid.marks import Mark, stray_mark
from railgui.files.grid.words import Word, is_pass_mark
from railgui.files.notation import CellError
from railgui.files.published.running_days import running_days
from railgui.files.published.service import PublishedCall, PublishedTrain, days_of, some_of

Cell = tuple[int, int]  # a station's index and a train's
TrainMarks = dict[int, dict[Cell, Mark]]  # by the station's position
HALF_DAY = DAY // 2
SMALL_HOURS = 4 * HOUR


class BlockTimes:
    """Calls name their stations as the block does. `read` and `ignored` are the cells that hold something."""

    def __init__(self, block: Block) -> None:
        self.block = block
        self.stations = grouped(block.stations)
        self.read: set[Cell] = set()
        self.ignored: set[Cell] = set()
        self.trains: list[PublishedTrain] = []
        self._moved: list[str] = []
        self._unread_days: dict[str, list[str]] = {}
        listed = [(lines, self._marks(lines)) for lines in grouped(block.trains)]
        self.period = HALF_DAY if self._on_twelve_hour_clock([marks for _, marks in listed]) else DAY
        journeys = [self._journey(marks) for _, marks in listed]
        self._has_dwells = any(
            visit.departure > visit.arrival for visits in journeys for visit in visits[1:-1]
        )
        usual = usual_steps(journeys, len(self.stations))
        for (lines, marks), visits in zip(listed, journeys, strict=True):
            self._add(lines, marks, without_far_ends(visits, usual))
        self.ignored -= self.read

    def notes(self) -> Iterator[str]:
        grid = self.block.grid
        if self.ignored:
            yield tr(
                "Sheet {sheet}: these cells hold no time, or one out of order, and were passed over: {cells}.",
                sheet=grid.sheet,
                cells=some_of([grid.address(*cell) for cell in sorted(self.ignored)], 12),
            )
        for text, trains in self._unread_days.items():
            yield tr(
                "Sheet {sheet}: “{days}” names no days of the week, so these trains run every day: {trains}.",
                sheet=grid.sheet,
                days=text,
                trains=some_of(trains),
            )
        if self.period == HALF_DAY:
            yield tr(
                "Sheet {sheet}: times are on a 12-hour clock, and the first train is taken to leave before 13:00.",
                sheet=grid.sheet,
            )
        elif self._moved:
            yield tr(
                "Sheet {sheet}: these trains are listed after the evening's, so they leave on the next day: {trains}.",
                sheet=grid.sheet,
                trains=some_of(self._moved),
            )

    def _marks(self, train: Sequence[Line]) -> TrainMarks:
        grid = self.block.grid
        marks: TrainMarks = {}
        for position, station in enumerate(self.stations):
            for row, column in ((row.index, column.index) for row in station for column in train):
                if grid.cells[row][column] is None:
                    continue
                if mark := grid.marks[row][column] or stray_mark(grid.cells[row][column]):
                    marks.setdefault(position, {})[row, column] = mark
                if mark or ((text := grid.text(row, column)) and not is_pass_mark(text)):
                    self.ignored.add((row, column))
        return marks

    def _on_twelve_hour_clock(self, trains: Sequence[TrainMarks]) -> bool:
        """No hour is 0 or above 12, and somewhere one o'clock stands next to noon."""
        along = [
            [t for cells in train.values() for mark in cells.values() for t in mark.times] for train in trains
        ]
        if len(self.stations) < 3 or not all(HOUR <= time < 13 * HOUR for times in along for time in times):
            return False
        starts = [times[0] for times in along if times]
        return any(
            min(pair) < 2 * HOUR and max(pair) >= 12 * HOUR for times in along for pair in pairwise(times)
        ) or any(earlier >= 12 * HOUR and later < 2 * HOUR for earlier, later in pairwise(starts))

    def _journey(self, marks: TrainMarks) -> list[Visit]:
        visits = [
            visit_of(position, [time for mark in cells.values() for time in mark.times], self.period)
            for position, cells in marks.items()
        ]
        return journey(visits, self.period)

    def _add(self, lines: Sequence[Line], marks: TrainMarks, visits: Sequence[Visit]) -> None:
        travelled = {visit.station: visit for visit in visits}
        if len(visits) < 2 or visits[-1].arrival == visits[0].departure:
            return
        first, *_, last = travelled
        later = self._day_of(lines[0].name, travelled[first])
        step = 1 if first < last else -1
        calls = []
        for position in range(first, last + step, step):
            name = self.stations[position][0].name
            if visit := travelled.get(position):
                stops = not all(mark.passes for mark in marks[position].values())
                given = self._given(marks[position]) if stops else Pin.BOTH
                calls.append(
                    PublishedCall(name, visit.arrival + later, visit.departure + later, stops, given)
                )
                self.read.update(marks[position])
            else:
                calls.append(PublishedCall(name, stops=position in marks))
        self.trains.append(
            PublishedTrain(lines[0].name, lines[0].train_class, tuple(calls), self._days(lines[0]))
        )

    def _given(self, marks: dict[Cell, Mark]) -> Pin:
        """A table that shows no dwell gives departures alone, but in a row that is called the arrival."""
        (row, _), *others = marks
        if self._has_dwells or others or any(len(mark.times) > 1 for mark in marks.values()):
            return Pin.BOTH
        return (
            Pin.ARRIVAL if self.block.grid.side(row, self.block.names_at) is Word.ARRIVAL else Pin.DEPARTURE
        )

    def _days(self, train: Line) -> tuple[int, ...]:
        try:
            return days_of(running_days(train.days))
        except CellError:
            self._unread_days.setdefault(train.days, []).append(train.name)
            return ()

    def _day_of(self, name: str, origin: Visit) -> int:
        """Trains are listed in order of time, so one that follows the evening's in the small hours is a day on."""
        starts = [train.calls[0].departure or 0 for train in self.trains[-2:]]
        if not starts or starts[-1] - origin.departure < self.period / 2:
            return 0
        if self.period == HALF_DAY:
            return round((starts[-1] - origin.departure) / HALF_DAY) * HALF_DAY
        if origin.departure < SMALL_HOURS and starts[0] <= starts[-1] and starts[-1] >= 20 * HOUR:
            self._moved.append(name)
            return DAY
        return 0
