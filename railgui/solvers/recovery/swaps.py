"""Two locomotives that stand at one station exchange the rest of their duties."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from railgui.domain.duties import Duty, Leg, duties
from railgui.domain.orders import LOCOMOTIVE, standing_orders
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.recovery.costs import cost_of
from railgui.solvers.recovery.forecasting import Start, plain_schedule
from railgui.solvers.recovery.present import with_same_past
from railgui.solvers.recovery.search import TOLERANCE
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import Integers


class Swap(NamedTuple):
    train: str  # or light move: the first that the locomotive takes over
    locomotive: str
    other: str | None  # the first that it gives up


def with_earlier_swaps(project: Project) -> Project:
    """Those of a saved forecast that the day has followed, and those that have been ordered."""
    plan, followed = project.timetable, project.forecast
    owners = {move.name: move.locomotive for move in followed.light_moves}
    same_work = followed.hauled_by.keys() == plan.hauled_by.keys() and owners.keys() == {
        move.name for move in plan.light_moves
    }
    if plan.hauled_by and same_work and project.recovery_settings.now is not None and not project.actuals:
        project = replace(project, timetable=_reassigned(plan, {**followed.hauled_by, **owners}))
    for order in standing_orders(project.orders):
        if order.kind == LOCOMOTIVE and order.locomotive:
            project = swapped(project, Swap(order.train, order.locomotive, order.other))
    return project


def swapped(project: Project, swap: Swap) -> Project:
    work = duties(project, project.timetable)
    giving = next((duty for duty in work if _rest(duty, swap.train)), None)
    taking = next((duty for duty in work if duty.locomotive.name == swap.locomotive), None)
    if giving is None or taking is None or giving is taking:
        return project
    owners = dict.fromkeys(_rest(giving, swap.train), swap.locomotive)
    owners |= dict.fromkeys(_rest(taking, swap.other), giving.locomotive.name)
    return replace(project, timetable=_reassigned(project.timetable, owners))


def with_swaps(start: Start, strategy: Strategy, control: Control) -> tuple[Start, list[Swap]]:
    """Earliest first, each swap that makes the first forecast cheaper."""
    made: list[Swap] = []
    while start.schedule is not None and (
        better := _first_gain(start, start.schedule.times, strategy, control)
    ):
        swap, found = better
        start = found._replace(eased=True, notes=start.notes)
        made.append(swap)
    return start, made


def _first_gain(
    start: Start, times: Integers, strategy: Strategy, control: Control
) -> tuple[Swap, Start] | None:
    cost = cost_of(start.situation, times).total
    for swap in _candidates(start.situation, times):
        if control.over:
            break
        situation = with_same_past(swapped(start.situation.project, swap), start).under(strategy)
        found = plain_schedule(situation, control)
        if (
            found
            and found.schedule
            and cost_of(found.situation, found.schedule.times).total < cost - TOLERANCE
        ):
            return swap, found
    return None


def _candidates(situation: Situation, times: Integers) -> Iterator[Swap]:
    """For each train that waits for its locomotive, the others that are there sooner."""
    layout, work = situation.layout, situation.layout.chosen.duties
    tail, head, lag = situation.turnarounds.T
    waiting = head[(times[tail] + lag == times[head]) & (times[head] > situation.earliest[head])]
    for event in sorted(waiting.tolist(), key=layout.planned.__getitem__):
        late = next(duty for duty in work if _rest(duty, layout.train(event)))
        rest = late.legs[-len(_rest(late, layout.train(event))) :]
        for duty in work:
            for done in range(len(duty.legs) + 1) if duty is not late else ():
                before, after = duty.legs[:done], duty.legs[done:]
                free = (
                    times[layout.events_of(before[-1].name)[-2]] if before else duty.locomotive.available_from
                )
                begun = after and situation.past[layout.events_of(after[0].name)[1]]
                if (
                    free < times[event]
                    and not begun
                    and _can_take(situation.project, duty, before, late, rest)
                    and _can_take(situation.project, late, late.legs[: -len(rest)], duty, after)
                ):
                    yield Swap(rest[0].name, duty.locomotive.name, after[0].name if after else None)


def _can_take(project: Project, duty: Duty, done: Sequence[Leg], source: Duty, legs: Sequence[Leg]) -> bool:
    """A light move keeps its run times, so it goes only to a locomotive of the same speed."""
    if not legs:
        return True
    unit, station = duty.locomotive, done[-1].calls[-1].station if done else duty.locomotive.origin
    same_speed = unit.light_speed_kmh == source.locomotive.light_speed_kmh
    return (
        legs[0].calls[0].station == station
        and (done[-1].departure < legs[0].departure if done else unit.available_from <= duty.begins(legs[0]))
        and duty.ends(legs[-1]) <= unit.available_until
        and all(unit.may_haul(project.journeys[leg.name].train) if leg.hauls else same_speed for leg in legs)
    )


def _rest(duty: Duty, first: str | None) -> list[str]:
    names = [leg.name for leg in duty.legs]
    return names[names.index(first) :] if first in names else []


def _reassigned(plan: Timetable, owners: dict[str, str]) -> Timetable:
    return replace(
        plan,
        hauled_by={train: owners.get(train, unit) for train, unit in plan.hauled_by.items()},
        light_moves=tuple(
            replace(move, locomotive=owners.get(move.name, move.locomotive)) for move in plan.light_moves
        ),
    )
