"""Faults between the cells of a row, between rows, and between a row and its train's route."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from railgui.domain import limits
from railgui.domain.clock import DAY, format_clock, written_clock
from railgui.domain.columns import Column, Kind
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.tables import TABLES, Table
from railgui.domain.text import join_names, tr

# Pairs of fields, of which the first may not exceed the second.
_ORDERED = {
    "Trains": (
        ("earliest_departure", "latest_departure"),
        ("earliest_arrival", "latest_arrival"),
        ("earliest_departure", "latest_arrival"),
        ("min_speed_kmh", "speed_kmh"),
    ),
    "RunTimes": (("fastest", "run"), ("run", "slowest")),
    "PrayerWindows": (("opens", "closes"),),
    "Closures": (("begins", "ends"),),
    "Restrictions": (("begins", "ends"),),
    "Locomotives": (("available_from", "available_until"),),
}
ON_SECTIONS = ("RunTimes", "Closures", "Restrictions")


def row_faults(project: Project, table: Table) -> Iterator[Fault]:
    columns = {column.field: column for column in table.columns}
    # A section with a misspelt end is a fault already, and every row on it would repeat that.
    on_sections = table.sheet in ON_SECTIONS and all(
        {section.start, section.end} <= project.network.stations.keys() for section in project.sections
    )
    seen: dict[object, int] = {}
    for number, row in enumerate(table.of(project), FIRST_DATA_ROW):
        faults = [
            _order_fault(columns[low], columns[high], row) for low, high in _ORDERED.get(table.sheet, ())
        ]
        if table.key:
            key = tuple(getattr(row, field) for field in table.key)
            if seen.setdefault(frozenset(key) if table.sheet == "Sections" else key, number) != number:
                faults.append(_repeat_fault(key, columns[table.key[0]]))
        if table.sheet == "Sections" and row.start == row.end:
            faults.append(
                Fault(tr("A section must join two different stations."), tr("Correct one end."), column="to")
            )
        if on_sections and not project.network.joins(row.start, row.end):
            problem = tr("No section joins {start} and {end}.", start=row.start, end=row.end)
            faults.append(Fault(problem, tr("Name the two ends of one section."), column="to"))
        yield from (replace(fault, sheet=table.sheet, row=number) for fault in faults if fault)


def journey_faults(project: Project) -> Iterator[Fault]:
    """Rows that name a train at a station that its route does not reach, and journeys beyond the limit."""
    journeys = project.journeys
    for sheet in ("Stops", "Scenarios", "Disturbances", "Connections", "Actuals"):
        for number, row in enumerate(TABLES[sheet].of(project), FIRST_DATA_ROW):
            for train in (row.feeder, row.train) if sheet == "Connections" else (row.train,):
                if train in journeys and (fault := _route_fault(journeys[train], row)):
                    yield replace(fault, sheet=sheet, row=number)
    for number, train in enumerate(project.trains, FIRST_DATA_ROW):
        seconds = journeys[train.name].free_seconds if train.name in journeys else 0
        if seconds > limits.MAX_SECONDS:
            problem = tr(
                "Train {train} would run for more than {days} days.", train=train.name, days=limits.MAX_DAYS
            )
            yield Fault(problem, tr("Check its run times, speed and stops."), "Trains", number, "train")
        elif train.earliest_departure + seconds > limits.MAX_SECONDS:
            problem = tr(
                "Train {train} would arrive beyond the limit of {days} days.",
                train=train.name,
                days=limits.MAX_DAYS,
            )
            remedy = tr("Count times from midnight of the first day.")
            yield Fault(problem, remedy, "Trains", number, "earliest_departure")


def _order_fault(low: Column, high: Column, row: object) -> Fault | None:
    first, second = getattr(row, low.field), getattr(row, high.field)
    if first is None or second is None or first <= second:
        return None
    if high.kind is Kind.CLOCK:
        problem = tr(
            "{later} ({second}) is before {earlier} ({first}).",
            later=high.name,
            second=format_clock(second),
            earlier=low.name,
            first=format_clock(first),
        )
        remedy = tr(
            "Correct one of them; the next day's {time} is {next}.",
            time=format_clock(second),
            next=written_clock(second + DAY),
        )
        return Fault(problem, remedy, column=high.name)
    problem = tr("{low} is greater than {high}.", low=low.name, high=high.name)
    return Fault(problem, tr("Correct one of them."), column=high.name if low.required else low.name)


def _repeat_fault(key: Sequence[object], column: Column) -> Fault:
    shown = join_names(str(part) for part in key if part is not None)
    problem = tr("“{key}” is already in an earlier row.", key=shown)
    return Fault(problem, tr("Delete or rename one of them."), column=column.name)


def _route_fault(journey: Journey, row: Any) -> Fault | None:
    visits, train = journey.stations.count(row.station), journey.train.name
    if not visits:
        problem = tr("{station} is not on the route of train {train}.", station=row.station, train=train)
        return Fault(problem, tr("Correct the station, or the train's via."), column="station")
    if (getattr(row, "visit", None) or 0) > visits:
        problem = tr("Train {train} does not come to {station} that often.", station=row.station, train=train)
        return Fault(problem, tr("Correct the visit, or leave it blank."), column="visit")
    return None
