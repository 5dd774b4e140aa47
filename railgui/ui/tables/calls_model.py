"""The calls of one train as a grid."""

from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Annotated, Any

from PySide6.QtCore import Qt

from railgui.domain import drags
from railgui.domain.columns import Column, Kind, columns_of
from railgui.domain.edits import calls
from railgui.domain.edits.routes import route_of
from railgui.domain.edits.suggestions import DEFAULT_DWELL
from railgui.domain.edits.trains import planned_run
from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.settings import PRAYERS
from railgui.domain.text import tr, tr_noop
from railgui.domain.timetable import Pin
from railgui.domain.trains import Train
from railgui.ui.document import Document
from railgui.ui.tables.cell_text import CellText
from railgui.ui.tables.grid_model import ROOT, Entries, GridModel, Index, Role

_SIDES = {
    "arrival": Pin.ARRIVAL,
    "departure": Pin.DEPARTURE,
    "arrival_pinned": Pin.ARRIVAL,
    "departure_pinned": Pin.DEPARTURE,
}


@dataclass(frozen=True)
class CallRow:
    """None stands where a cell does not apply, as the arrival at the origin."""

    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    km: Annotated[float | None, Column("km", Kind.NUMBER, tr_noop("km"), tr_noop("From the origin."))] = None
    run: Annotated[
        int | None,
        Column(
            "run_min",
            Kind.MINUTES,
            tr_noop("Run (min)"),
            tr_noop("From the station above. Blank: by the train's class or speed."),
            minimum=0,
        ),
    ] = None
    stops: Annotated[bool | None, Column("stop", Kind.FLAG, tr_noop("Stop"))] = None
    dwell: Annotated[
        int | None,
        Column(
            "dwell_min", Kind.MINUTES, tr_noop("Dwell (min)"), tr_noop("The least it must stay."), minimum=0
        ),
    ] = None
    arrival: Annotated[int | None, Column("arrival", Kind.CLOCK, tr_noop("Arrival"))] = None
    arrival_pinned: Annotated[
        bool | None,
        Column("arrival_pinned", Kind.FLAG, tr_noop("Pin"), tr_noop("Keep this arrival when solving.")),
    ] = None
    departure: Annotated[
        int | None,
        Column("departure", Kind.CLOCK, tr_noop("Departure"), tr_noop("Later times move with it.")),
    ] = None
    departure_pinned: Annotated[
        bool | None,
        Column("departure_pinned", Kind.FLAG, tr_noop("Pin"), tr_noop("Keep this departure when solving.")),
    ] = None
    standing: Annotated[
        int | None,
        Column("standing_min", Kind.MINUTES, tr_noop("Stands (min)"), tr_noop("From arrival to departure.")),
    ] = None
    track: Annotated[
        str | None,
        Column(
            "track", Kind.TEXT, tr_noop("Track"), tr_noop("One that you choose is pinned. Blank: a free one.")
        ),
    ] = None
    track_pinned: Annotated[
        bool | None,
        Column("track_pinned", Kind.FLAG, tr_noop("Pin"), tr_noop("Keep this track when solving.")),
    ] = None
    prayer: Annotated[
        str | None,
        Column(
            "prayer",
            Kind.CHOICE,
            tr_noop("Prayer"),
            tr_noop("Choose a prayer at a station with a prayer room to move its stop there."),
            choices=PRAYERS,
        ),
    ] = None
    purpose: Annotated[str, Column("purpose", Kind.TEXT, tr_noop("Purpose"))] = ""


def call_rows(project: Project, train: Train) -> list[CallRow]:
    route, journey = route_of(project.network, train), project.journeys.get(train.name)
    lengths = [project.network.section(*leg).length_km for leg in pairwise(route)]
    distances = None if None in lengths else list(accumulate((km or 0 for km in lengths), initial=0.0))
    rows = [CallRow(code, round(distances[at], 1) if distances else None) for at, code in enumerate(route)]
    if journey is None:
        times = [None, *calls.known_run_times(project, train)]
        return [replace(row, run=time) for row, time in zip(rows, times, strict=False)]
    named = project.network.station_tracks
    own = [stop for stop in project.stops if stop.train == train.name]
    for at, call in enumerate(calls.shown_run(project, train)):
        first, last = at == 0, at == len(route) - 1
        stop = calls.stop_row(own, route, at) if at in journey.stops else None
        rows[at] = replace(
            rows[at],
            run=None if first else journey.run[at - 1],
            stops=None if first or last else stop is not None,
            dwell=stop.dwell if stop else None,
            arrival=None if first else call.arrival,
            arrival_pinned=None if first else bool(call.pinned if last else call.pinned & Pin.ARRIVAL),
            departure=None if last else call.departure,
            departure_pinned=None if last else bool(call.pinned if first else call.pinned & Pin.DEPARTURE),
            standing=call.dwell or None,
            track=call.track,
            track_pinned=call.track_pinned if call.track and call.station in named else None,
            prayer=call.prayer,
            purpose=stop.purpose if stop else "",
        )
    return rows


class CallsModel(GridModel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, columns_of(CallRow))
        self.train: Train | None = None
        self.rows: list[CallRow] = []
        self.is_planned = False
        self._rooms: set[str] = set()

    def show_train(self, train: Train | None) -> None:
        project = self.document.project
        rows = call_rows(project, train) if train else []
        same = train and self.train and train.name == self.train.name and len(rows) == len(self.rows)
        if not same:
            self.beginResetModel()
        self.train, self.rows, self.text = train, rows, CellText(project)
        self.is_planned = bool(train and planned_run(project, train))
        self._rooms = {station.code for station in project.stations if station.prayer_room}
        if same:
            self.announce_all_changed()
        else:
            self.endResetModel()

    def value(self, row: int, column: Column) -> Any:
        return getattr(self.rows[row], column.field)

    def is_editable(self, row: int, column: Column) -> bool:
        call = self.rows[row]
        match column.field:
            case "station" | "km" | "standing":
                return False
            case "run":
                return row > 0
            case "dwell":
                return call.stops is not None
            case "purpose":
                return bool(call.stops)
            case "track":
                return call.stops is not None and call.station in self.document.project.network.station_tracks
            case "prayer":
                return (
                    call.stops is not None
                    and call.station in self._rooms
                    and bool(self.train and self.train.prays)
                )
        return self.value(row, column) is not None

    def choices(self, row: int, column: Column) -> list[str] | None:
        if column.field == "track":
            return ["", *self.document.project.network.station_tracks.get(self.rows[row].station, ())]
        return super().choices(row, column)

    @property
    def unused_columns(self) -> frozenset[str]:
        named = self.document.project.network.station_tracks
        has_tracks = any(row.track or row.station in named for row in self.rows[1:-1])
        return frozenset() if has_tracks else frozenset({"track", "track_pinned"})

    def is_faint(self, row: int, column: Column) -> bool:
        return column.kind is Kind.CLOCK and not self.is_planned

    def hint(self, row: int, column: Column) -> str:
        return tr("prayer room") if column.field == "prayer" and self.rows[row].station in self._rooms else ""

    def placed(self, fault: Fault, row: int, column: Column) -> Fault:
        return replace(fault, row=row + 1, column=column.name)

    def apply(self, entries: Entries, pasted: bool) -> None:
        train, project, moved = self.train, self.document.project, None
        if train is None:
            return
        for row, values in entries.items():
            for field, value in values.items():
                # A time may have been moved by an entry above it; anything else is as it was shown.
                if value != getattr(self.rows[row], field) or field in ("arrival", "departure"):
                    before, project = project, _changed(project, train, row, field, value)
                    if project is not before and field in ("arrival", "departure", "prayer"):
                        moved = (train.name, row)
        fields = {field for values in entries.values() for field in values}
        label = tr("Edit the stop list of {train}", train=train.name)
        if len(entries) == len(fields) == 1:
            column = next(column for column in self.columns if column.field in fields)
            station = project.network.name(self.rows[next(iter(entries))].station)
            label = tr(
                "Change {column} of {train} at {station}",
                column=tr(column.label),
                train=train.name,
                station=station,
            )
        self.document.edit(label, project, moved)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical and role == Role.DisplayRole:
            return str(section + 1)
        return super().headerData(section, orientation, role)


def _changed(project: Project, train: Train, position: int, field: str, value: Any) -> Project:
    match field:
        case "run":
            return calls.set_run_time(project, train, position, value)
        case _ if train.name not in project.journeys:  # a run time was cleared by the same entry
            return project
        case "stops":
            return drags.set_stop(project, train.name, position, DEFAULT_DWELL if value else None)
        case "dwell":
            return drags.set_stop(project, train.name, position, value)
        case "purpose":
            return calls.set_purpose(project, train, position, value)
        case "track":
            return calls.set_track(project, train, position, value or None, pinned=True)
        case "track_pinned":
            return calls.set_track(
                project, train, position, calls.shown_run(project, train)[position].track, value
            )
        case "prayer":
            return calls.set_prayer(project, train, position, value)
        case "arrival" | "departure":
            return (
                project if value is None else calls.set_time(project, train, position, _SIDES[field], value)
            )
    return calls.set_pinned(project, train, position, _SIDES[field], bool(value))
