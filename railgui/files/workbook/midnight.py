"""Times typed as on a wall clock, which start again at 00:00, put on the day they must mean."""

from collections.abc import Callable, Iterator, Sequence

from railgui.domain.clock import DAY
from railgui.domain.project import Project
from railgui.files.notation import Dated
from railgui.files.workbook.records import Record, Records, grouped

Correction = tuple[str, int, str, int]  # sheet, position of the row, field, time meant

_PAIRS = {
    "Trains": [("earliest_departure", "latest_departure")],
    "Closures": [("begins", "ends"), ("begins", "placed_at")],
    "Restrictions": [("begins", "ends")],
    "Locomotives": [("available_from", "available_until")],
}
_RUNS = {"Timetable": "train", "Forecast": "train", "LightMoves": "move", "ForecastLightMoves": "move"}


def wrapped_times(records: Records, project: Callable[[], Project]) -> list[Correction]:
    """The times that lie over half a day before what they follow. `project` gives the trains and their journeys."""
    found: list[Correction] = []
    for sheet, rows in records.items():
        found += (
            (sheet, position, field, time)
            for position, field, time in _meant(sheet, rows, project)
            if time != rows[position][field]
        )
    return found


def _meant(sheet: str, rows: list[Record], project: Callable[[], Project]) -> Iterator[tuple[int, str, int]]:
    for pair in _PAIRS.get(sheet, ()):
        for position in range(len(rows)):
            yield from _in_sequence(rows, [position], pair)
    if sheet == "Trains":
        yield from _arrivals(rows, project)
    elif sheet == "PrayerWindows":
        yield from _prayer_days(rows)
    elif sheet == "RecordedTimes":
        yield from _recorded(rows)
    elif sheet == "Actuals":
        yield from _actuals(rows, project())
    elif sheet in _RUNS:
        starts = {train.name: train.earliest_departure for train in project().trains}
        for (name,), positions in grouped(rows, _RUNS[sheet]).items():
            yield from _in_sequence(rows, positions, ("arrival", "departure"), starts.get(name))


def _after(time: int, expected: int | None) -> int:
    if expected is None or time >= expected - DAY // 2 or isinstance(time, Dated) or not 0 <= time < DAY:
        return time
    return time + (expected - time + DAY // 2 - 1) // DAY * DAY


def _in_sequence(
    rows: list[Record], positions: Sequence[int], fields: Sequence[str], previous: int | None = None
) -> Iterator[tuple[int, str, int]]:
    for position in positions:
        for field in fields:
            if (time := rows[position][field]) is not None:
                previous = _after(time, previous)
                yield position, field, previous


def _arrivals(rows: list[Record], project: Callable[[], Project]) -> Iterator[tuple[int, str, int]]:
    """An arrival before the departure belongs to the day on which the train can get there."""
    for position, row in enumerate(rows):
        departure = row["earliest_departure"]
        for field in ("earliest_arrival", "latest_arrival"):
            if row[field] is not None and row[field] < departure:
                journey = project().journeys.get(row["name"])
                yield (
                    position,
                    field,
                    _after(row[field], departure + (journey.free_seconds if journey else 0)),
                )


def _prayer_days(rows: list[Record]) -> Iterator[tuple[int, str, int]]:
    """The day is only a label, unless the window would otherwise repeat an earlier day's."""
    for positions in grouped(rows, "prayer", "station").values():
        first = min((rows[position] for position in positions), key=lambda row: row["day"])
        for position in positions:
            later = rows[position]["day"] - first["day"]
            expected = first["opens"] + later * DAY if later else None
            yield from _in_sequence(rows, [position], ("opens", "closes"), expected)


def _recorded(rows: list[Record]) -> Iterator[tuple[int, str, int]]:
    for positions in grouped(rows, "day", "train").values():
        for position, field, planned in _in_sequence(
            rows, positions, ("planned_arrival", "planned_departure")
        ):
            yield position, field, planned
            yield from _in_sequence(rows, [position], (field.replace("planned", "actual"),), planned)


def _actuals(rows: list[Record], project: Project) -> Iterator[tuple[int, str, int]]:
    """Reports come in any order, so each goes by when its train can first be at that station."""
    for position, row in enumerate(rows):
        if journey := project.journeys.get(row["train"]):
            due = next((call.arrival for call in journey.free_run() if call.station == row["station"]), None)
            yield from _in_sequence(rows, [position], ("arrival", "departure"), due)
