"""The max-plus forecast: every event as early as its arcs allow, with each flaw mended as it arises."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import HOUR
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.text import tr
from railgui.solvers.events import Integers
from railgui.solvers.recovery.flaws import END_WAY, FIRST_WAY, NEVER
from railgui.solvers.recovery.layout import Layout, layout_of, track_order
from railgui.solvers.recovery.search import Search
from railgui.solvers.recovery.situation import NO_ARCS, Schedule, Situation, delayed_event, situation_of

FOLLOW_GUIDE = 1e12  # a bias that outweighs every cost
PLAUSIBLE_DELAYS = (HOUR // 2, HOUR, 3 * HOUR)  # of all trains, on average
POLISH_NODES = 40
TIGHTENINGS = 40
WAIVERS = 12


class Start(NamedTuple):
    situation: Situation  # with whatever had to be given up
    schedule: Schedule | None
    eased: bool = False  # something was given up, so nothing can be proved about the problem as posed
    notes: tuple[str, ...] = ()


def play_out(project: Project, strategy: Strategy, reorder: bool = False) -> Start:
    """The situation at the present time, and its forecast with as little control as the rules allow."""
    extra_days = 0
    while True:
        situation = _at_present(project, situation_of(project, extra_days)).under(strategy)
        start = first_schedule(situation, reorder)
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


def _at_present(project: Project, situation: Situation) -> Situation:
    now, layout = project.recovery_settings.now, layout_of(project)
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
    past = first_schedule(situation_of(project, known=(shown, begun)).under(Strategy.NONE)).schedule
    return situation.at(now, layout.planned if past is None else past.times)


def first_schedule(situation: Situation, reorder: bool = False) -> Start:
    """Safety is never given up. A prayer or closure is, if the past leaves no way to meet it."""
    if (schedule := _dive(situation)) is not None:
        return Start(situation, schedule)
    eased = _waived(situation, _hopeless(situation))
    for _ in range(WAIVERS):
        stuck = np.zeros(len(eased.duties), np.int64)
        for attempt in _fallbacks(eased, reorder):
            if (schedule := _dive(attempt, stuck, desperate=True)) is not None:
                if attempt.longest is not eased.longest:
                    attempt, schedule = _tightened(attempt, schedule, eased.longest)
                as_posed = attempt.longest is situation.longest and attempt.duties is situation.duties
                if reorder or attempt.order is situation.order or not len(situation.order):
                    return Start(attempt, schedule, not as_posed)
                note = tr(
                    "The order of trains cannot be kept under the rules, so some crossings or overtakings move."
                )
                return Start(
                    replace(attempt, order=attempt.order_in(schedule.times)), schedule, True, (note,)
                )
        if not stuck.any():
            break
        eased = _waived(eased, np.flatnonzero(stuck == stuck.max()))
    return Start(eased, None, True)


def _fallbacks(situation: Situation, reorder: bool) -> Iterator[Situation]:
    on_line = replace(situation, longest=np.full_like(situation.longest, NEVER))
    free = replace(situation, order=NO_ARCS)
    yield from (situation, free, on_line) if reorder else (situation, on_line, free)
    yield replace(on_line, order=NO_ARCS)


def _dive(situation: Situation, stuck: Integers | None = None, desperate: bool = False) -> Schedule | None:
    """The cheapest mend first; if that locks up, the guide's order, then one whole train after another."""
    nodes = 200 + len(situation.layout.holds) // (2 if desperate else 8)
    tries = [(situation, 1e-4)]
    if desperate:
        tries.append((situation, FOLLOW_GUIDE))
        if not len(situation.order):
            layout = situation.layout
            turn = np.append(np.argsort(np.argsort(situation.earliest[layout.starts[:-1] + 1])), 0)
            tries.append(
                (replace(situation, guide=layout.planned + turn[layout.owner] * 10**8), FOLLOW_GUIDE)
            )
    for controls in (situation.idle, situation.boldest)[: 1 + (desperate and situation.has_controls)]:
        for guided, bias in tries:
            search = Search(guided, controls)
            # Under a limit on the cost, a ruinous mend is a dead end, and an earlier choice is revised.
            root = search.least_cost()
            for delay in (*PLAUSIBLE_DELAYS, np.inf):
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


def _tightened(situation: Situation, schedule: Schedule, longest: Integers) -> tuple[Situation, Schedule]:
    """Move each wait on the line back to a station, earliest first, where a forecast still exists."""

    def waits_on_line(times: Integers) -> Integers:
        legs = np.flatnonzero((np.diff(times, append=0) > longest) & ~situation.past)
        return legs[np.argsort(times[legs], kind="stable")]

    needed: set[int] = set()
    for _ in range(TIGHTENINGS):
        if not (legs := [leg for leg in waits_on_line(schedule.times).tolist() if leg not in needed]):
            break
        for group in (legs, legs[:1]):
            tighter = situation.longest.copy()
            tighter[group] = longest[group]
            attempt = replace(situation, longest=tighter, guide=schedule.times)
            if (found := _dive(attempt, desperate=True)) is not None:
                situation, schedule = attempt, found
                break
        else:
            needed.add(legs[0])
    limits = longest.copy()
    limits[waits_on_line(schedule.times)] = NEVER
    return replace(situation, longest=limits), schedule
