"""Apply every rule to a timetable."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.timetable import Run, Timetable
from railgui.domain.works import Works
from railgui.rules import between_trains, locomotives, one_train
from railgui.rules.connections import connections
from railgui.rules.occupancy import Occupancy, occupancy
from railgui.rules.prayer import prayers
from railgui.rules.violation import Violation
from railgui.rules.works import closures, floating_closures


def check(
    project: Project, timetable: Timetable | None = None, *, recovering: bool = False
) -> list[Violation]:
    """Every broken rule of the timetable (the project's own by default), in order of time.

    Pins are those of the project's timetable. With `recovering` the timetable is a forecast:
    trains may run at their fastest or be delayed on a section, and windows, pins, connections
    and the locomotives' hours and destinations do not bind.
    """
    timetable = project.timetable if timetable is None else timetable
    railway, works = project.railway, project.works_in(timetable)
    found = list(shared_track_findings(railway, works, occupancy(railway, timetable.movements())))
    for name, journey in project.journeys_in(timetable).items():
        if name not in timetable.cancelled:
            found += train_findings(project, works, journey, timetable.runs.get(name, ()), recovering)
    for move in timetable.light_moves:
        found += movement_findings(railway, works, move.name, move.calls, recovering)
    if timetable.runs:
        found += floating_closures(railway, works)
    if not recovering:
        found += connections(railway, railway.transfers, timetable.runs)
    found += locomotives.plan_findings(project, timetable, recovering)
    return in_time_order(found)


def train_findings(
    project: Project, works: Works, journey: Journey, run: Run, recovering: bool = False
) -> Iterator[Violation]:
    railway, name = project.railway, journey.train.name
    if off_route := list(one_train.route(journey, run)):
        yield from off_route
        return
    if not recovering:
        yield from one_train.windows(railway, journey, run)
        yield from one_train.pins(railway, name, run, project.timetable.runs.get(name, ()))
    yield from one_train.running(railway, works, journey, run, recovering)
    yield from one_train.dwell(railway, journey, run)
    yield from movement_findings(railway, works, name, run, recovering)
    yield from prayers(railway, journey, run)


def movement_findings(
    railway: Railway, works: Works, name: str, run: Run, recovering: bool = False
) -> Iterator[Violation]:
    """The rules that bind a light move as they do a train."""
    yield from closures(railway, works, name, run)
    yield from one_train.tracks(railway, name, run)
    if not recovering:
        yield from one_train.steps(railway, name, run)


def shared_track_findings(railway: Railway, works: Works, held: Occupancy) -> Iterator[Violation]:
    yield from between_trains.blocks(railway, held)
    yield from between_trains.one_track_working(railway, works, held)
    yield from between_trains.headways(railway, held)
    yield from between_trains.opposing_arrivals(railway, held)
    yield from between_trains.station_tracks(railway, held)
    yield from between_trains.named_tracks(railway, held)
    if not railway.settings.overtaking:
        yield from between_trains.kept_order(railway, held)


def in_time_order(found: Iterable[Violation]) -> list[Violation]:
    """What is found on several days of a cycle is one finding."""
    days: dict[Violation, int] = {}
    for finding in found:
        days[finding] = days.get(finding, 0) | finding.days
    merged = (each if each.days == own else replace(each, days=own) for each, own in days.items())
    return sorted(merged, key=lambda finding: (finding.start, finding.rule, finding.trains, finding.place))
