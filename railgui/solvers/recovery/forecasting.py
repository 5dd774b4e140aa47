"""The max-plus forecast: every event as early as its arcs allow, with each flaw mended as it arises."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import HOUR
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.text import tr
from railgui.solvers.control import Control
from railgui.solvers.recovery.flaws import END_WAY, FIRST_WAY, NEVER
from railgui.solvers.recovery.layout import Layout, track_order
from railgui.solvers.recovery.search import Search
from railgui.solvers.recovery.situation import NO_ARCS, Schedule, Situation, delayed_event, situation_of
from railgui.solvers.rulebook.arcs import Integers

FOLLOW_GUIDE = 1e12  # a bias that outweighs every cost
PLAUSIBLE_DELAYS = (HOUR // 2, HOUR, 3 * HOUR)  # of all trains, on average
POLISH_NODES = 40
TIGHTENINGS = 40
PATIENCE_SECONDS = 5.0


class Start(NamedTuple):
    situation: Situation  # with whatever had to be given up
    schedule: Schedule | None
    eased: bool = False  # something was given up, so nothing can be proved about the problem as posed
    notes: tuple[str, ...] = ()


def play_out(project: Project, strategy: Strategy, control: Control, reorder: bool = False) -> Start:
    """The situation at the present time, and its forecast with as little control as the rules allow."""
    # However short the time limit, there is no advice without a first forecast.
    control = replace(control, time_limit=max(control.time_limit, control.elapsed + PATIENCE_SECONDS))
    extra_days = 0
    while True:
        situation = _at_present(project, situation_of(project, extra_days), control).under(strategy)
        start = first_schedule(situation, control, reorder)
        if (
            start.schedule is None
            or (start.schedule.times - situation.layout.planned).max() <= situation.overrun
        ):
            return start
        extra_days = 2 * extra_days + 1


def followed_forecast(project: Project, layout: Layout) -> Integers | None:
    """The times of the project's forecast, if the day has begun and they are a forecast of this plan."""
    if project.recovery_settings.now is None or (times := layout.times_of(project.forecast)) is None:
        return None
    return times if (times >= layout.planned).all() else None


def _at_present(project: Project, situation: Situation, control: Control) -> Situation:
    now, layout = project.recovery_settings.now, situation.layout
    if now is None:
        return situation
    if (record := followed_forecast(project, layout)) is not None:
        order = track_order(project, layout, project.forecast)
        return replace(situation, order=order, guide=record).at(now, record)
    # With no record, the past is the plan under the delays and closures that have shown by now.
    shown = tuple(
        delay
        for delay in project.disturbances
        if (event := delayed_event(layout, delay)) is not None and layout.planned[event] < now
    )
    begun = tuple(closure for closure in project.closures if closure.begins < now)
    past = first_schedule(situation_of(project, known=(shown, begun)).under(Strategy.NONE), control)
    if past.schedule is None:
        return situation.at(now, layout.planned)
    return replace(situation, order=past.situation.order).at(now, past.schedule.times)


def first_schedule(situation: Situation, control: Control, reorder: bool = False) -> Start:
    """Safety is never given up. A prayer or closure is, if the past leaves no way to meet it."""
    eased = _waived(situation, _hopeless(situation)) if situation.past.any() else situation
    if (schedule := _dive(eased, control)) is not None:
        return Start(eased, schedule, eased is not situation)
    while not control.cancelled:
        stuck = np.zeros(len(eased.duties), np.int64)
        for attempt in _fallbacks(eased, reorder):
            if (schedule := _dive(attempt, control, stuck)) is None:
                continue
            if attempt.longest is not eased.longest:
                attempt, schedule = _tightened(attempt, schedule, eased.longest, control)
            if reorder or attempt.order is situation.order or not len(situation.order):
                as_posed = attempt.longest is situation.longest and attempt.duties is situation.duties
                return Start(attempt, schedule, not as_posed)
            note = tr(
                "No forecast was found that keeps the order of trains, so some crossings or overtakings move."
            )
            return Start(replace(attempt, order=attempt.order_in(schedule.times)), schedule, True, (note,))
        if not stuck.any():
            break
        eased = _waived(eased, np.flatnonzero(stuck >= (1 if control.over else stuck.max())))
    return Start(eased, None, True)


def _fallbacks(situation: Situation, reorder: bool) -> Iterator[Situation]:
    on_line = replace(situation, longest=np.full_like(situation.longest, NEVER))
    free = replace(situation, order=NO_ARCS)
    yield from (free, situation, on_line) if reorder else (situation, on_line, free)
    yield replace(on_line, order=NO_ARCS)


def _dive(situation: Situation, control: Control, stuck: Integers | None = None) -> Schedule | None:
    """The cheapest mend first. Given `stuck`, in which to count the duties that fail, it tries harder.

    That is: the guide's order, then one whole train after another, then all that with every control.
    """
    layout, harder = situation.layout, stuck is not None and not control.over
    nodes = 200 + len(layout.holds) // (8 if stuck is None and len(situation.order) else 2)
    tries = [(situation, 1e-4), (situation, FOLLOW_GUIDE)][: 1 + harder]
    if stuck is not None and not len(situation.order):
        turn = np.append(np.argsort(np.argsort(situation.earliest[layout.starts[:-1] + 1])), 0)
        tries.append((replace(situation, guide=layout.planned + turn[layout.owner] * 10**8), FOLLOW_GUIDE))
    for controls in (situation.idle, situation.boldest)[: 1 + (harder and situation.has_controls)]:
        for guided, bias in tries:
            search = Search(guided, controls)
            root = search.least_cost()
            # Under a limit on the cost, a ruinous mend is a dead end, and an earlier choice is revised.
            for delay in (*PLAUSIBLE_DELAYS, np.inf):
                if control.cancelled and stuck is not None:
                    return None
                search.begin(below=root + (situation.weight.sum() or 1) * delay, breadth=2, bias=bias)
                if search.run(nodes, first_only=True) and search.best is not None:
                    search.run(POLISH_NODES)
                if search.best is not None:
                    return search.best
            if stuck is not None:
                stuck += search.stuck
            if search.exhausted:
                break
    return None


def _hopeless(situation: Situation) -> Integers:
    """The duties that a train could not meet even alone on the line."""
    alone = replace(situation, order=NO_ARCS)
    times = Search(alone, situation.boldest._replace(cut=np.full(len(situation.transfers), NEVER))).times
    event, opens, closes, stay = situation.ways.T
    possible = (times[event] <= closes) & (~situation.past[event] | (times[event] >= opens))
    possible &= ~situation.past[event + 1] | (times[event + 1] - times[event] >= stay)
    so_far = np.append(0, np.cumsum(possible))
    return np.flatnonzero(so_far[situation.duties[:, END_WAY]] == so_far[situation.duties[:, FIRST_WAY]])


def _waived(situation: Situation, duties: Integers) -> Situation:
    return replace(situation, duties=np.delete(situation.duties, duties, 0)) if len(duties) else situation


def _tightened(
    situation: Situation, schedule: Schedule, longest: Integers, control: Control
) -> tuple[Situation, Schedule]:
    """Move each wait on the line back to a station, earliest first, where a forecast still exists."""

    def waits_on_line(times: Integers) -> Integers:
        legs = np.flatnonzero((np.diff(times, append=0) > longest) & ~situation.past)
        return legs[np.argsort(times[legs], kind="stable")]

    needed: set[int] = set()
    for _ in range(TIGHTENINGS):
        legs = [leg for leg in waits_on_line(schedule.times).tolist() if leg not in needed]
        if not legs or control.over:
            break
        for group in (legs, legs[:1]):
            tighter = situation.longest.copy()
            tighter[group] = longest[group]
            attempt = replace(situation, longest=tighter, guide=schedule.times)
            if (found := _dive(attempt, control)) is not None:
                situation, schedule = attempt, found
                break
        else:
            needed.add(legs[0])
    limits = longest.copy()
    limits[waits_on_line(schedule.times)] = NEVER
    return replace(situation, longest=limits), schedule
