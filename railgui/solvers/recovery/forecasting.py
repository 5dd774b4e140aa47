"""The max-plus forecast: every event as early as its arcs allow, with each conflict resolved as it arises."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import HOUR
from railgui.domain.text import tr
from railgui.solvers.control import Control
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.search import SLIGHT_BIAS, Search
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.recovery.tables import LENIENT, PLAIN, THOROUGH
from railgui.solvers.rulebook.arcs import NEVER, Integers

FOLLOW_GUIDE = 1e12  # a bias that outweighs every cost
PLAUSIBLE_DELAYS = (HOUR // 2, HOUR, 3 * HOUR)  # of all trains, on average
LEAST_NODES = 200
DEAD_ENDS = 60  # at the first try
POLISH_NODES = 40
TIGHTENINGS = 40
WHOLE_JOURNEY = 10**8  # seconds between the trains of a guide that sends them one after another


class Start(NamedTuple):
    situation: Situation  # with whatever had to be given up
    schedule: Schedule | None
    eased: bool = False  # something was given up, so nothing can be proved about the problem as posed
    notes: tuple[str, ...] = ()


class _Attempt(NamedTuple):
    situation: Situation
    bias: float = SLIGHT_BIAS
    manner: int = PLAIN


def plain_schedule(situation: Situation, control: Control) -> Start | None:
    """None unless a forecast is found at the first try. Only what the past has put out of reach is given up."""
    eased = _waived(situation, _hopeless(situation)) if situation.past.any() else situation
    schedule = _dive(eased, control)
    return schedule and Start(eased, schedule, eased is not situation)


def first_schedule(situation: Situation, control: Control, reorder: bool = False) -> Start:
    """Safety is never given up. A prayer or closure is, if the past leaves no way to meet it."""
    if start := plain_schedule(situation, control):
        return start
    eased = _waived(situation, _hopeless(situation)) if situation.past.any() else situation
    while not control.cancelled:
        stuck = np.zeros(len(eased.choices.choices), np.int64)
        for attempt in _fallbacks(eased, reorder):
            if (schedule := _dive(attempt, control, stuck)) is None:
                continue
            if attempt.longest is not eased.longest:
                attempt, schedule = _tightened(attempt, schedule, eased.longest, control)
            if reorder or attempt.order is situation.order or not len(situation.order):
                as_posed = attempt.longest is situation.longest and attempt.choices is situation.choices
                return Start(attempt, schedule, not as_posed)
            note = tr(
                "No forecast was found that keeps the order of trains, so some crossings or overtakings move."
            )
            order = attempt.layout.order_in(schedule.times)
            return Start(replace(attempt, order=order[~attempt.past[order[:, 1]]]), schedule, True, (note,))
        if not stuck.any():
            break
        eased = _waived(eased, np.flatnonzero(stuck >= (1 if control.over else stuck.max())))
    return Start(eased, None, True)


def alone(situation: Situation) -> Search:
    """Its times are those of each train by itself on the line."""
    lonely = replace(situation, order=NO_ARCS, turnarounds=NO_ARCS, issued=NO_ARCS)
    return Search(lonely, situation.boldest._replace(cut=np.full(len(situation.transfers), NEVER)))


def _fallbacks(situation: Situation, reorder: bool) -> Iterator[Situation]:
    on_line = replace(situation, longest=np.full_like(situation.longest, NEVER))
    free = replace(situation, order=NO_ARCS)
    yield from (free, situation, on_line) if reorder else (situation, on_line, free)
    yield replace(on_line, order=NO_ARCS)
    if len(situation.issued):
        yield replace(on_line, order=NO_ARCS, issued=NO_ARCS)


def _attempts(situation: Situation, control: Control) -> Iterator[_Attempt]:
    """The guide's order, then one whole train after another, and last with trains held so that they need not stand."""
    layout = situation.layout
    yield _Attempt(situation)
    yield _Attempt(situation, manner=LENIENT)
    if not control.over:
        yield _Attempt(situation, FOLLOW_GUIDE)
    if not len(situation.order):
        turn = np.append(np.argsort(np.argsort(situation.earliest[layout.starts[:-1] + 1])), 0)
        yield _Attempt(
            replace(situation, guide=layout.planned + turn[layout.owner] * WHOLE_JOURNEY), FOLLOW_GUIDE
        )
    if len(layout.runs.runs) and not control.over:
        yield _Attempt(situation, manner=THOROUGH)


def _dive(situation: Situation, control: Control, stuck: Integers | None = None) -> Schedule | None:
    """The cheapest resolution first. Given `stuck`, in which to count the choices that fail, it tries harder."""
    holds, runs = len(situation.layout.places.holds), len(situation.layout.runs.runs)
    if stuck is None:
        nodes = LEAST_NODES + runs // 2 + holds // (8 if len(situation.order) else 2)
        return _first_try(situation, nodes)
    for controls in (situation.idle, situation.boldest)[: 1 + (situation.has_controls and not control.over)]:
        for attempt in _attempts(situation, control):
            if control.cancelled:
                return None
            search = Search(attempt.situation, controls)
            if schedule := _first_found(search, attempt, LEAST_NODES + (runs + holds) // 2):
                return schedule
            stuck += search.stuck
            if search.exhausted and (not runs or search.least_cost() == np.inf):
                break
    return None


def _first_try(situation: Situation, nodes: int) -> Schedule | None:
    search = Search(situation, situation.idle)
    plausible = search.least_cost() + (situation.weight.sum() or 1) * PLAUSIBLE_DELAYS[0]
    for below, manner in ((plausible, PLAIN), (np.inf, PLAIN), (np.inf, LENIENT)):
        search.forget_dead_ends()
        search.begin(below=below, breadth=2, manner=manner)
        if search.dive(nodes, DEAD_ENDS):
            search.run(POLISH_NODES)
            break
    return search.best


def _first_found(search: Search, attempt: _Attempt, nodes: int) -> Schedule | None:
    """Under a limit on the cost, a ruinous resolution is a dead end, and an earlier one is revised."""
    root, weight = search.least_cost(), attempt.situation.weight.sum() or 1
    for delay in (*PLAUSIBLE_DELAYS, np.inf):
        search.begin(below=root + weight * delay, breadth=2, bias=attempt.bias, manner=attempt.manner)
        if search.dive(nodes, nodes / 8):
            search.run(POLISH_NODES)
        if search.best is not None:
            break
    return search.best


def _hopeless(situation: Situation) -> Integers:
    """The choices of which a train could take no option even alone on the line."""
    search, choices = alone(situation), situation.choices
    unmet = np.flatnonzero(choices.unmet(search.times))
    return unmet[
        [all(search.least_cost(arcs) == np.inf for arcs in choices.options_of(row)) for row in unmet.tolist()]
    ]


def _waived(situation: Situation, rows: Integers) -> Situation:
    return replace(situation, choices=situation.choices.without(rows)) if len(rows) else situation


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
