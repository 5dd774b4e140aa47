"""Apply every rule to a timetable."""

from collections.abc import Iterable, Iterator

from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.rules import between_trains, locomotives, one_train
from railgui.rules.occupancy import Occupancy, occupancy
from railgui.rules.prayer import prayers
from railgui.rules.violation import Violation


def check(
    project: Project, timetable: Timetable | None = None, *, recovering: bool = False
) -> list[Violation]:
    """Every broken rule of the timetable (the project's own by default), in order of time.

    Pins are those of the project's timetable. With `recovering` the timetable is a forecast:
    trains may run at their fastest or be delayed on a section, and windows, pins and the
    locomotive plan do not bind.
    """
    timetable = project.timetable if timetable is None else timetable
    found = list(shared_track_findings(project, occupancy(project.network, timetable.movements())))
    for name, journey in project.journeys_in(timetable).items():
        if name not in timetable.cancelled:
            found += train_findings(project, journey, timetable.runs.get(name, ()), recovering)
    for move in timetable.light_moves:
        found += one_train.closures(project.railway, move.name, move.calls)
    if not recovering:
        found += locomotives.plan_findings(project, timetable)
    return in_time_order(found)


def train_findings(
    project: Project, journey: Journey, run: Run, recovering: bool = False
) -> Iterator[Violation]:
    railway, name = project.railway, journey.train.name
    if off_route := list(one_train.route(journey, run)):
        yield from off_route
        return
    if not recovering:
        yield from one_train.windows(railway, journey, run)
        yield from one_train.pins(railway, name, run, project.timetable.runs.get(name, ()))
    yield from one_train.running(railway, journey, run, recovering)
    yield from one_train.dwell(railway, journey, run)
    yield from one_train.closures(railway, name, run)
    yield from prayers(railway, journey, run)


def shared_track_findings(project: Project, held: Occupancy) -> Iterator[Violation]:
    network = project.network
    yield from between_trains.blocks(network, held)
    yield from between_trains.headways(network, held)
    yield from between_trains.station_tracks(network, held)
    if not project.settings.overtaking:
        yield from between_trains.kept_order(network, held)


def in_time_order(found: Iterable[Violation]) -> list[Violation]:
    return sorted(found, key=lambda finding: (finding.start, finding.rule, finding.trains, finding.place))
