"""Solving the exact model, in limits wide enough that its answer holds for the whole problem."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.faults import Fault, InputError
from railgui.domain.measures import free_objective, objective
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.rules import check
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.linear import solve_linear
from railgui.solvers.rulebook.book import Rulebook
from railgui.solvers.rulebook.bounds import last_fixed_time
from railgui.solvers.timetable.exact import TimetableModel

TOLERANCE = 1e-4  # minutes; far less than a second
_FIRST_WAIT = 4 * HOUR


@dataclass
class Proof:
    timetable: Timetable | None
    bound: float  # infinite when there is proved to be no timetable


def prove(
    project: Project,
    control: Control,
    known: Timetable | None = None,
    floors: Mapping[str, float] | None = None,
    on_better: Callable[[Timetable], None] = lambda timetable: None,
) -> Proof:
    """Big-Ms need a limit on each train's waiting.

    A known timetable gives one that cuts off nothing better. Without one, a modest limit is tried first,
    and then one so wide that finding nothing within it proves that there is nothing. A timetable that
    repeats has no such limit, so there the proof needs every train to have a deadline.
    """
    floors = floors or {}
    proof = Proof(known, free_objective(project) + sum(floors.values()))
    try:
        if known is None:
            waits = {name: _FIRST_WAIT + wait for name, wait in _forced_waits(project).items()}
            _solve_within(project, control, waits, proof, on_better)
        if proof.timetable is None:
            _solve_within(project, control, _longest_waits(project), proof, on_better)
        elif objective(project, proof.timetable) > proof.bound + TOLERANCE:
            spare = objective(project, proof.timetable) - free_objective(project) - sum(floors.values())
            waits = {
                name: math.ceil((spare + floors.get(name, 0)) * MINUTE / journey.train.priority)
                for name, journey in project.journeys.items()
                if journey.train.priority > 0
            }
            waits = _longest_waits(project) | waits
            _solve_within(project, control, waits, proof, on_better)
    except OutOfTimeError:
        pass
    return proof


def model_text(project: Project, suffix: str, control: Control | None = None) -> bytes:
    """The exact model as an LP or MPS file, in which no train waits more than four hours unforced."""
    if suffix.lower() not in (".lp", ".mps"):
        raise InputError(
            Fault(tr("The model can be written as LP or MPS."), tr("End the name with .lp or .mps."))
        )
    waits = {name: _FIRST_WAIT + wait for name, wait in _forced_waits(project).items()}
    try:
        problem = TimetableModel(project, arrive_by=_arrive_by(project, waits), control=control).problem
    except OutOfTimeError:
        raise InputError(Fault(tr("Stopped before the model was complete; nothing was written."))) from None
    with TemporaryDirectory() as folder:
        path = Path(folder) / "model"
        (problem.writeLP if suffix.lower() == ".lp" else problem.writeMPS)(str(path))
        return path.read_bytes()


def _solve_within(
    project: Project,
    control: Control,
    waits: Mapping[str, int],
    proof: Proof,
    on_better: Callable[[Timetable], None],
) -> None:
    prayers_until, latest = _widest_limits(project)
    arrive_by = dict.fromkeys(project.journeys, latest) | _arrive_by(project, waits)
    model = TimetableModel(project, arrive_by=arrive_by, prayers_until=prayers_until, control=control)

    def take() -> None:
        found = model.timetable()
        better = (
            proof.timetable is None
            or objective(project, found) < objective(project, proof.timetable) - TOLERANCE
        )
        if better and not check(project, mark_prayers(project, found)):
            proof.timetable = found
            on_better(found)

    start = model.start_from(proof.timetable) if proof.timetable else None
    result = solve_linear(model.problem, control, start=start, on_solution=take)
    if result.objective is not None:
        take()
    inside = math.inf if result.status == Status.INFEASIBLE else result.bound
    if inside is not None:
        # A timetable outside the limits has a train that loses at least this much.
        cut = [name for name in waits if arrive_by[name] < _deadline(project.journeys[name].train)]
        if start is not None:
            cut = [name for name in cut if project.journeys[name].train.priority == 0]
        outside = min(
            (project.journeys[name].train.priority * waits[name] / MINUTE for name in cut), default=math.inf
        )
        best = math.inf if start is None or proof.timetable is None else objective(project, proof.timetable)
        proof.bound = max(proof.bound, min(inside, best, free_objective(project) + outside))


def _deadline(train: Train) -> float:
    by_trip = math.inf if train.max_trip is None else train.last_departure + train.max_trip
    return min(by_trip, math.inf if train.latest_arrival is None else train.latest_arrival)


def _longest_waits(project: Project) -> dict[str, int]:
    """Empty where `_widest_limits` serves."""
    return {name: DAY + wait for name, wait in _forced_waits(project).items() if project.settings.daily}


def _arrive_by(project: Project, waits: Mapping[str, int]) -> dict[str, int]:
    journeys = project.journeys
    return {
        name: journeys[name].train.last_departure + journeys[name].free_seconds + wait
        for name, wait in waits.items()
    }


def _forced_waits(project: Project) -> dict[str, int]:
    return {
        name: last_fixed_time(project.railway, journey, project.timetable.runs.get(name, ()))
        - journey.train.last_departure
        for name, journey in project.journeys.items()
    }


def _widest_limits(project: Project) -> tuple[int, int]:
    """After the last time that anything waits for, the trains could still run one at a time.

    Prayers never end, so those after a day's grace are left out: the model is then a relaxation.
    """
    journeys, calendar = project.journeys, project.railway.prayers
    waits = _forced_waits(project)
    last = max(journey.train.last_departure + waits[name] for name, journey in journeys.items())
    prayers_until = last + max(journey.free_seconds for journey in journeys.values()) + 24 * HOUR
    prayers = (
        calendar.between(0, prayers_until)
        if any(journey.train.prays for journey in journeys.values())
        else []
    )
    book = Rulebook(project)
    stops = book.prayers(0, prayers_until).cells["stop"] if prayers else np.zeros(0)
    slowed = sum(row.extra or DAY for row in project.restrictions)
    one_by_one = sum(row.transfer for row in project.connections) + sum(
        int(book.course(journey).most.sum())
        + sum(journey.dwell)
        + len(journey.run) * (book.places.longest_gap + slowed)
        + len(prayers) * int(stops.max(initial=0))
        for journey in journeys.values()
    )
    ends = [*(time.span[1] for time in prayers), *(row.ends or 0 for row in project.restrictions)]
    return prayers_until, max([last, *ends]) + one_by_one
