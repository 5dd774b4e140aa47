"""Whether a project's tables make sense together.

A fault's row counts a table's rows from FIRST_DATA_ROW. A fault in a setting has no row, and the
setting's name as its column. A timetable's rows are its calls, train after train.
"""

from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any
from zoneinfo import ZoneInfo

from railgui.domain import limits
from railgui.domain.cell_checks import empty_fault, value_fault
from railgui.domain.columns import Column, Kind
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.operating_checks import operating_faults
from railgui.domain.prayer_checks import prayer_source_faults
from railgui.domain.project import Project
from railgui.domain.remarks import unused_rows
from railgui.domain.row_checks import journey_faults, row_faults
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr
from railgui.domain.timetable import Run

_MOST_SUGGESTIONS = 20  # each is a search through every name
_CALL_TIME = Column("departure", Kind.CLOCK, "")


def validate(project: Project) -> list[Fault]:
    """Every fault of the input. Broken operating rules are the checker's business, not faults."""
    if too_large := count_faults(project):
        return too_large
    names = _Names(project)
    faults = list(_setting_faults(project))
    for table in TABLES.values():
        faults += _table_faults(project, table, names)
    # What follows from a faulty row would only repeat its fault.
    faulty = {(fault.sheet, fault.row) for fault in faults}
    sheets = {sheet for sheet, _ in faulty}
    faults += (fault for fault in operating_faults(project) if (fault.sheet, fault.row) not in faulty)
    if not sheets & {"Sections", "RunTimes"}:
        following = [*project.railway.faults, *journey_faults(project)]
        if any(fault.column == "speed_kmh" for fault in following):
            following += unused_rows(project, "RunTimes")  # the likely cause of a missing run time
        if not sheets & {"Settings", "Stations", "PrayerWindows"} and not size_faults(project):
            following += prayer_source_faults(project)
        faults += (fault for fault in following if (fault.sheet, fault.row) not in faulty)
    return [*faults, *_timetable_faults(project, names)]


def require_valid(project: Project) -> None:
    if faults := validate(project):
        raise InputError(faults)


def size_faults(project: Project) -> list[Fault]:
    """The limits that protect time and memory; quick enough to come before anything else."""
    faults = count_faults(project)
    times = [train.earliest_departure for train in project.trains]
    for timetable in (project.timetable, project.forecast):
        times += (
            time for _, run in timetable.movements() if run for time in (run[0].departure, run[-1].arrival)
        )
    if fault := value_fault(_CALL_TIME, max(times, key=abs, default=0)):
        faults.append(fault)
    return faults


def count_faults(project: Project) -> list[Fault]:
    return [
        Fault(
            tr("There are {count} rows, and the limit is {limit}.", count=f"{count:,}", limit=f"{limit:,}"),
            tr("Split the project."),
            sheet,
        )
        for sheet, count, limit in (
            ("Trains", len(project.trains), limits.MAX_TRAINS),
            ("Stations", len(project.stations), limits.MAX_STATIONS),
        )
        if count > limit
    ]


class _Names:
    """What each kind of reference may name. Classes are free, of trains and of locomotives alike."""

    def __init__(self, project: Project) -> None:
        stations = frozenset(station.code for station in project.stations)
        trains = frozenset(train.name for train in project.trains)
        self.known = {
            Kind.STATION: stations,
            Kind.STATIONS: stations,
            Kind.TRAIN: trains,
            Kind.LOCOMOTIVE: frozenset(locomotive.name for locomotive in project.locomotives),
        }
        self.fault = cache(self._fault)
        self._codes = {
            name: each.code for each in project.stations for name in (each.name, each.name_fa) if name
        }
        self._suggestions_left = _MOST_SUGGESTIONS

    def _fault(self, kind: Kind, name: str) -> Fault | None:
        known = self.known[kind]
        if name in known:
            return None
        if kind is Kind.TRAIN:
            problem = tr("There is no train “{name}”.", name=name)
            remedy = tr("Correct it, or add it to Trains.")
        elif kind is Kind.LOCOMOTIVE:
            problem = tr("There is no locomotive “{name}”.", name=name)
            remedy = tr("Correct it, or add it to Locomotives.")
        else:
            problem = tr("There is no station “{name}”.", name=name)
            remedy = tr("Correct it, or add it to Stations.")
        if meant := self._meant(kind, name):
            remedy = f"{tr('Did you mean “{name}”?', name=meant)} {remedy}"
        return Fault(problem, remedy)

    def _meant(self, kind: Kind, name: str) -> str | None:
        """A near spelling, or the code of the station with nearly this name. A number has no near spelling."""
        self._suggestions_left -= 1
        if self._suggestions_left < 0 or name.isdecimal():
            return None
        spellings = {known: known for known in sorted(self.known[kind])}
        if kind in (Kind.STATION, Kind.STATIONS):
            spellings = self._codes | spellings
        folded = {spelling.casefold(): known for spelling, known in spellings.items()}
        return next((folded[match] for match in get_close_matches(name.casefold(), folded, 1, 0.7)), None)


def _cell_fault(column: Column, value: Any, names: _Names) -> Fault | None:
    if fault := value_fault(column, value):
        return fault
    if column.name == "time_zone" and not _is_time_zone(value):
        return Fault(tr("There is no time zone “{name}”.", name=value), tr("Use a name such as Asia/Tehran."))
    if value and column.kind in names.known:
        listed = value if column.kind is Kind.STATIONS else (value,)
        return next(filter(None, (names.fault(column.kind, name) for name in listed)), None)
    return None


@lru_cache(maxsize=64)
def _is_time_zone(name: str) -> bool:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        return False
    return True


def _setting_faults(project: Project) -> Iterator[Fault]:
    names = _Names(project)
    for group in SETTING_GROUPS:
        for column in group.columns:
            if fault := _cell_fault(column, getattr(group.of(project), column.field), names):
                yield replace(fault, sheet=group.sheet, column=column.name)


def _table_faults(project: Project, table: Table, names: _Names) -> list[Fault]:
    rows = table.of(project)
    faults: list[Fault] = []
    for column in table.columns:
        values = [getattr(row, column.field) for row in rows]
        wrong = {value: fault for value in set(values) if (fault := _cell_fault(column, value, names))}
        if wrong:
            faults += (
                replace(wrong[value], sheet=table.sheet, row=number, column=column.name)
                for number, value in enumerate(values, FIRST_DATA_ROW)
                if value in wrong
            )
    faulty = {fault.row for fault in faults}
    faults += (fault for fault in row_faults(project, table) if fault.row not in faulty)
    return sorted(faults, key=lambda fault: fault.row or 0)


def _timetable_faults(project: Project, names: _Names) -> Iterator[Fault]:
    """A locomotive that has left the fleet is for the checker to report, so that the plan still opens."""
    for prefix, timetable in (("", project.timetable), ("Forecast", project.forecast)):
        moves = [(move.name, move.calls) for move in timetable.light_moves]
        for sheet, runs in (
            (prefix or "Timetable", list(timetable.runs.items())),
            (prefix + "LightMoves", moves),
        ):
            first = FIRST_DATA_ROW
            for name, run in runs:
                if runs is moves and (not name or name in names.known[Kind.TRAIN]):
                    problem = tr("A light move needs a name that no train has.")
                    yield Fault(problem, tr("Rename it."), sheet, first, "move")
                elif (
                    runs is not moves
                    and run
                    and (fault := names.fault(Kind.TRAIN, name) if name else empty_fault())
                ):
                    yield replace(fault, sheet=sheet, row=first, column="train")
                yield from _call_faults(run, names, sheet, first)
                first += len(run)
        for train in {**timetable.hauled_by, **dict.fromkeys(sorted(timetable.cancelled))}:
            if fault := names.fault(Kind.TRAIN, train):
                yield replace(fault, sheet=prefix + "Assignments", column="train")


def _call_faults(run: Run, names: _Names, sheet: str, first: int) -> Iterator[Fault]:
    stations, limit = names.known[Kind.STATION], limits.MAX_SECONDS
    for number, call in enumerate(run, first):
        if call.station not in stations:
            fault = names.fault(Kind.STATION, call.station) if call.station else None
            yield replace(fault or empty_fault(), sheet=sheet, row=number, column="station")
        if not (-limit <= call.arrival <= limit and -limit <= call.departure <= limit):
            column, time = (
                ("arrival", call.arrival) if abs(call.arrival) > limit else ("departure", call.departure)
            )
            if fault := value_fault(_CALL_TIME, time):
                yield replace(fault, sheet=sheet, row=number, column=column)
