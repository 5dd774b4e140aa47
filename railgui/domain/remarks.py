"""Input that is allowed but has no effect, which the user may not expect. Places are as in `validation`."""

from collections.abc import Iterator

from railgui.domain.clock import DAY
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.text import tr


def remarks(project: Project) -> list[Fault]:
    return [
        *unused_rows(project, "RunTimes"),
        *unused_rows(project, "DelayDistributions"),
        *_lone_stations(project),
        *_stops_at_ends(project),
        *_days_without_windows(project),
    ]


def unused_rows(project: Project, sheet: str) -> Iterator[Fault]:
    """The first row of each name that is no train or class. A railway may keep rows for a class not in use."""
    known = {None, "", *(name for train in project.trains for name in (train.name, train.train_class))}
    for number, row in enumerate(TABLES[sheet].of(project), FIRST_DATA_ROW):
        if row.train not in known:
            known.add(row.train)
            problem = tr("There is no train or class “{name}”, so its rows are not used.", name=row.train)
            yield Fault(problem, tr("Correct the name if it is misspelt."), sheet, number, "train")


def _lone_stations(project: Project) -> Iterator[Fault]:
    """Often a total or a footnote under the table."""
    for number, station in enumerate(project.stations if project.sections else (), FIRST_DATA_ROW):
        if not project.network.neighbours[station.code]:
            problem = tr("No section reaches the station “{name}”.", name=station.code)
            yield Fault(
                problem, tr("Join it, or delete the row if it is not a station."), "Stations", number, "code"
            )


def _stops_at_ends(project: Project) -> Iterator[Fault]:
    journeys = project.journeys
    for number, stop in enumerate(project.stops, FIRST_DATA_ROW):
        route = journeys[stop.train].stations if stop.dwell and stop.train in journeys else ()
        if stop.station in route and stop.station not in route[1:-1]:
            problem = tr("Stops at a train's origin or destination, here first, have no effect.")
            yield Fault(problem, "", "Stops", number, "station")
            return


def _days_without_windows(project: Project) -> Iterator[Fault]:
    if project.settings.date is not None or not project.prayer_windows:
        return
    days = {window.opens // DAY for window in project.prayer_windows}
    for number, train in enumerate(project.trains, FIRST_DATA_ROW):
        if train.prays and train.name in project.journeys:
            start = train.earliest_departure
            for day in (start // DAY, (start + project.journeys[train.name].free_seconds) // DAY):
                if day not in days:
                    days.add(day)
                    problem = tr(
                        "Train {train} runs on day {day}, which has no prayer windows, so no stop is planned then.",
                        train=train.name,
                        day=day + 1,
                    )
                    remedy = tr("Add rows to PrayerWindows, or set the date and the stations' coordinates.")
                    yield Fault(problem, remedy, "Trains", number, "prays")
