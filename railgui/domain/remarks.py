"""Input that is allowed but has no effect, which the user may not expect. Places are as in `validation`."""

from collections.abc import Iterator

from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.operating_remarks import operating_remarks
from railgui.domain.prayer_remarks import prayer_remarks
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.text import tr


def remarks(project: Project) -> list[Fault]:
    return [
        *unused_rows(project, "RunTimes"),
        *unused_rows(project, "DelayDistributions"),
        *_lone_stations(project),
        *_stops_at_ends(project),
        *prayer_remarks(project),
        *operating_remarks(project),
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
