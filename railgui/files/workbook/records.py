"""A project as the rows of its sheets, and back. Timetables become tables here too."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

from railgui.domain.columns import Column, Kind
from railgui.domain.project import Project
from railgui.domain.settings import PRAYERS
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr_noop
from railgui.domain.timetable import Call, LightMove, Pin, Run, Timetable

Record = dict[str, Any]  # a row's values, by field
Records = dict[str, list[Record]]  # by sheet

_PINS = {tr_noop("yes"): Pin.BOTH, tr_noop("arrival"): Pin.ARRIVAL, tr_noop("departure"): Pin.DEPARTURE}
_PIN_WORDS = {pin: word for word, pin in _PINS.items()}

_Train = Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
_Station = Annotated[
    str, Column("station", Kind.STATION, tr_noop("Station"), tr_noop("One row a call, in route order."))
]
_Arrival = Annotated[
    int | None, Column("arrival", Kind.CLOCK, tr_noop("Arrival"), tr_noop("Blank at the origin."))
]
_Departure = Annotated[
    int | None, Column("departure", Kind.CLOCK, tr_noop("Departure"), tr_noop("Blank at the destination."))
]
_Pinned = Annotated[
    str | None,
    Column(
        "pinned",
        Kind.CHOICE,
        tr_noop("Pinned"),
        tr_noop("Which times a solver must keep; yes keeps both."),
        choices=(*_PINS, tr_noop("no")),
    ),
]
_Track = Annotated[
    str | None,
    Column("track", Kind.TEXT, tr_noop("Track"), tr_noop("At a station that has rows in StationTracks.")),
]
_TrackPinned = Annotated[
    bool | None,
    Column(
        "track_pinned",
        Kind.FLAG,
        tr_noop("Track pinned"),
        tr_noop("Whether a solver must keep the track. A pin on both times keeps it too."),
    ),
]


@dataclass(frozen=True)
class CallRow:
    train: _Train
    station: _Station
    arrival: _Arrival = None
    departure: _Departure = None
    prayer: Annotated[
        str | None,
        Column("prayer", Kind.CHOICE, tr_noop("Prayer"), tr_noop("A label only."), choices=PRAYERS),
    ] = None
    pinned: _Pinned = None
    track: _Track = None
    track_pinned: _TrackPinned = None


@dataclass(frozen=True)
class LightCallRow:
    move: Annotated[
        str, Column("move", Kind.TEXT, tr_noop("Light move"), tr_noop("A name that no train has."))
    ]
    locomotive: Annotated[str, Column("locomotive", Kind.LOCOMOTIVE, tr_noop("Locomotive"))]
    station: _Station
    arrival: _Arrival = None
    departure: _Departure = None
    pinned: _Pinned = None
    track: _Track = None
    track_pinned: _TrackPinned = None


@dataclass(frozen=True)
class AssignmentRow:
    train: _Train
    locomotive: Annotated[str | None, Column("locomotive", Kind.LOCOMOTIVE, tr_noop("Locomotive"))] = None
    cancelled: Annotated[bool, Column("cancelled", Kind.FLAG, tr_noop("Cancelled"))] = False


PLAN_TABLES = (
    Table("Timetable", tr_noop("Timetable"), "timetable", CallRow),
    Table("Assignments", tr_noop("Assignments"), "timetable", AssignmentRow, ("train",)),
    Table("LightMoves", tr_noop("Light moves"), "timetable", LightCallRow),
    Table("Forecast", tr_noop("Forecast"), "forecast", CallRow),
    Table("ForecastAssignments", tr_noop("Forecast assignments"), "forecast", AssignmentRow, ("train",)),
    Table("ForecastLightMoves", tr_noop("Forecast light moves"), "forecast", LightCallRow),
)
ROW_TABLES = TABLES | {table.sheet: table for table in PLAN_TABLES}
SETTINGS = "Settings"
SETTING_COLUMNS = tuple(column for group in SETTING_GROUPS for column in group.columns)


def settings_of(project: Project) -> dict[str, Any]:
    """Every setting's value, by the setting's name."""
    return {
        column.name: getattr(group.of(project), column.field)
        for group in SETTING_GROUPS
        for column in group.columns
    }


def with_settings(project: Project, values: Mapping[str, Any]) -> Project:
    for group in SETTING_GROUPS:
        changes = {column.field: values[column.name] for column in group.columns if column.name in values}
        project = group.put(project, replace(group.of(project), **changes))
    return project


def records_of(project: Project, table: Table) -> list[Record]:
    content = table.of(project)
    if table.row_type is CallRow:
        return [row for train, run in content.runs.items() for row in _call_records(run, train=train)]
    if table.row_type is LightCallRow:
        return [
            row
            for move in content.light_moves
            for row in _call_records(move.calls, move=move.name, locomotive=move.locomotive)
        ]
    if table.row_type is AssignmentRow:
        return [
            {
                "train": train,
                "locomotive": content.hauled_by.get(train),
                "cancelled": train in content.cancelled,
            }
            for train in {**content.hauled_by, **dict.fromkeys(sorted(content.cancelled))}
        ]
    return [{column.field: getattr(row, column.field) for column in table.columns} for row in content]


def with_records(project: Project, records: Records) -> Project:
    """The project with the given sheets' rows in place of its own."""
    for sheet, rows in records.items():
        table = ROW_TABLES[sheet]
        if table in PLAN_TABLES:
            project = table.put(project, _with_plan_rows(table.of(project), table, rows))
        else:
            project = table.put(project, tuple(table.row_type(**row) for row in rows))
    return project


def grouped(rows: Iterable[Record], *fields: str) -> dict[Any, list[int]]:
    """The positions of the rows that share these fields' values."""
    groups: dict[Any, list[int]] = {}
    for position, row in enumerate(rows):
        groups.setdefault(tuple(map(row.__getitem__, fields)), []).append(position)
    return groups


def merged(table: Table, old: Sequence[Record], new: Sequence[Record]) -> list[tuple[int | None, Record]]:
    """Old rows, each replaced in place by new ones with its key, then the other new rows; with their positions in `new`."""
    key = table.key or {CallRow: ("train",), LightCallRow: ("move",)}.get(table.row_type)

    def key_of(row: Record) -> object:
        values = tuple(row[field] for field in key or row)
        return frozenset(values) if table.sheet == "Sections" else values

    waiting: dict[object, list[tuple[int | None, Record]]] = {}
    for position, row in enumerate(new):
        waiting.setdefault(key_of(row), []).append((position, row))
    replaced = set(waiting)
    rows: list[tuple[int | None, Record]] = []
    for row in old:
        rows += waiting.pop(key_of(row), []) if key_of(row) in replaced else [(None, row)]
    return rows + [entry for entries in waiting.values() for entry in entries]


def _with_plan_rows(timetable: Timetable, table: Table, rows: Sequence[Record]) -> Timetable:
    if table.row_type is CallRow:
        runs = {train: _run([rows[at] for at in calls]) for (train,), calls in grouped(rows, "train").items()}
        return replace(timetable, runs=runs)
    if table.row_type is LightCallRow:
        moves = tuple(
            LightMove(name, locomotive, _run([rows[at] for at in calls]))
            for (name, locomotive), calls in grouped(rows, "move", "locomotive").items()
        )
        return replace(timetable, light_moves=moves)
    return replace(
        timetable,
        hauled_by={row["train"]: row["locomotive"] for row in rows if row["locomotive"]},
        cancelled=frozenset(row["train"] for row in rows if row["cancelled"]),
    )


def _call_records(run: Run, **owner: str) -> list[Record]:
    return [
        {
            **owner,
            "station": call.station,
            "arrival": call.arrival if position else None,
            "departure": call.departure if position < len(run) - 1 or not position else None,
            "prayer": call.prayer,
            "pinned": _PIN_WORDS.get(call.pinned),
            "track": call.track,
            "track_pinned": call.track_pinned or None,
        }
        for position, call in enumerate(run)
    ]


def _run(rows: Sequence[Record]) -> Run:
    """A call with one time is a pass; the two ends have one time each."""
    calls = []
    for position, row in enumerate(rows):
        arrival, departure = row["arrival"], row["departure"]
        if departure is not None and (arrival is None or not position):
            arrival = departure
        elif departure is None or position == len(rows) - 1:
            departure = arrival
        pinned = _PINS.get(row["pinned"], Pin.NONE)
        track = row.get("track"), bool(row.get("track_pinned"))
        calls.append(Call(row["station"], arrival or 0, departure or 0, row.get("prayer"), pinned, *track))
    return tuple(calls)
