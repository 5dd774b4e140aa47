"""Why a train is cancelled, and why there is no plan."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from railgui.domain.clock import format_clock
from railgui.domain.duties import duties
from railgui.domain.fleet import Locomotive
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import join_names, some_names, tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import validate
from railgui.rules.locomotives import days_of_running, rotations_close
from railgui.solvers.control import Control
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search.compiling import when_compiled
from railgui.solvers.locomotives.search.draft import Draft


class Cancellation(NamedTuple):
    train: str
    penalty: float | None
    reason: str


def cancellations(project: Project, plan: Timetable, draft: Draft | None = None) -> tuple[Cancellation, ...]:
    """The reason for each train that the plan cancels. Any `draft` of the project saves making one."""
    trains = [
        train for train in project.trains if train.name in plan.cancelled and train.name in project.journeys
    ]
    if not trains:
        return ()
    if draft is None and project.locomotives:
        draft = Draft(Problem(project))
    explainer = _Explainer(project, plan, draft)
    return tuple(Cancellation(train.name, train.cancel_penalty, explainer.reason(train)) for train in trains)


def cancellation_report(project: Project, control: Control) -> Report | None:
    """For the project's own plan, however it came about. None while the input has faults."""
    if validate(project) or when_compiled(control).cancelled:
        return None
    return report_of(cancellations(project, project.timetable))


def report_of(found: Sequence[Cancellation]) -> Report:
    return Report("Cancellations", tr("Cancelled trains"), (tr("Train"), tr("Penalty"), tr("Reason")), found)


def stranded(problem: Problem) -> list[str]:
    """A sentence for each locomotive that cannot reach its destination even on an empty line."""
    name = problem.project.network.name
    return [
        tr(
            "Locomotive {locomotive} cannot get from {origin} to {destination} while it is available.",
            locomotive=unit.name,
            origin=name(unit.origin),
            destination=name(unit.destination),
        )
        for unit in problem.fleet
        if (seconds := problem.light_time(unit.light_speed_kmh, unit.origin, unit.destination)) is None
        or unit.available_from + seconds > unit.available_until
    ]


def obstacles(draft: Draft, nearest: Timetable | None) -> Iterator[str]:
    """What stands in the way of a plan. `nearest` is the search's best attempt, which breaks some rule."""
    if far_from_home := stranded(draft.problem):
        yield from far_from_home
        return
    left_out = cancellations(draft.problem.project, nearest, draft) if nearest is not None else ()
    if must_run := [found for found in left_out if found.penalty is None]:
        for found in must_run:
            yield tr("Train {train} must run. {reason}", train=found.train, reason=found.reason)
        yield tr("Add a locomotive, widen the time windows, or give such trains a cancellation penalty.")
    elif nearest is not None and (found_open := _open_rotation(draft.problem.project, nearest)):
        yield found_open
        yield tr("With trains on different days, let each locomotive end at the station where it starts.")
    elif nearest is not None:
        yield tr(
            "A locomotive finds no free path to its destination. Check the closures and its availability."
        )


def _open_rotation(project: Project, plan: Timetable) -> str | None:
    work = duties(project, plan)
    astray = next((found for duty in work for found in days_of_running(project, duty)), None)
    found = astray or next(rotations_close(project, work), None)
    return None if found is None else found.message


class _Explainer:
    """Asks, from the plainest obstacle to the subtlest, what keeps a train from running."""

    def __init__(self, project: Project, plan: Timetable, draft: Draft | None) -> None:
        self._project, self._work, self._draft = project, duties(project, plan), draft

    def reason(self, train: Train) -> str:
        fleet = [duty.locomotive for duty in self._work]
        allowed = {number: unit for number, unit in enumerate(fleet) if unit.may_haul(train)}
        if not allowed or self._draft is None:
            return _nobody_allowed(train)
        problem, draft = self._draft.problem, self._draft
        if not any(problem.haul(unit, train) for unit in allowed.values()):
            return self._no_path_alone(problem, train)
        able = [number for number in allowed if draft.least_cost(number, [train.name]) is not None]
        if not able:
            return self._out_of_reach(train, list(allowed.values()))
        extras = [
            (extra, fleet[number].name)
            for number in able
            for extra in self._extra_costs(draft, number, train)
        ]
        if not extras:
            return self._busy(train, able)
        extra, cheapest = min(extras)
        if extra >= 0:
            return tr(
                "Hauling it would add at least {cost} (with {locomotive}), and cancelling it costs only {penalty}.",
                cost=f"{extra + (train.cancel_penalty or 0):,.0f}",
                locomotive=cheapest,
                penalty=f"{train.cancel_penalty or 0:,.0f}",
            )
        return tr(
            "{locomotive} could haul it on an empty line, but in this traffic no path was found that is worth its cost.",
            locomotive=cheapest,
        )

    def _extra_costs(self, draft: Draft, number: int, train: Train) -> Iterator[float]:
        """For each place in the duty that the train fits: what it adds, less its penalty."""
        trains = [name for name in self._work[number].trains if name in self._project.journeys]
        if (before := draft.least_cost(number, trains)) is not None:
            for place in range(len(trains) + 1):
                after = draft.least_cost(number, [*trains[:place], train.name, *trains[place:]])
                if after is not None:
                    yield after - before

    def _no_path_alone(self, problem: Problem, train: Train) -> str:
        if problem.has_path_alone(self._project.journeys[train.name]):
            return tr("Every locomotive that may haul it is too slow for its time windows.")
        return tr("Even alone on the line it cannot keep its time windows, pins, closures and prayer stops.")

    def _out_of_reach(self, train: Train, allowed: list[Locomotive]) -> str:
        return tr(
            "None of {locomotives} can be coupled at {origin} by {time} and still reach its own destination while available.",
            locomotives=some_names([unit.name for unit in allowed]),
            origin=self._project.network.name(train.origin),
            time=format_clock(train.last_departure),
        )

    def _busy(self, train: Train, able: list[int]) -> str:
        def nearest_train(number: int) -> str:
            duty = self._work[number]
            hauls = [leg for leg in duty.legs if leg.hauls]
            leg = min(hauls, key=lambda leg: abs(leg.departure - train.earliest_departure))
            return f"{duty.locomotive.name} ({leg.name})"

        if self._draft is not None and self._draft.problem.has_days_off:
            return tr(
                "It fits into no duty at its times and on its days of running: {locomotives}.",
                locomotives=some_names(
                    [nearest_train(number) for number in able if self._work[number].trains]
                ),
            )
        return tr(
            "Every locomotive that could haul it is needed for another train: {locomotives}.",
            locomotives=some_names([nearest_train(number) for number in able if self._work[number].trains]),
        )


def _nobody_allowed(train: Train) -> str:
    if train.locked_locomotive is not None:
        return tr(
            "It is locked to {locomotive}, which is not in the fleet or may not haul it.",
            locomotive=train.locked_locomotive,
        )
    if train.locomotives:
        return tr(
            "No compatible locomotive is in the fleet: it takes only {allowed}.",
            allowed=join_names(train.locomotives),
        )
    return tr("There are no locomotives.")
