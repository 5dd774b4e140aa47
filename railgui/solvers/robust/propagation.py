"""Compiled: bring the lanes up to date after a move, touching only the legs that follow from it."""

import numpy as np

from railgui.solvers.compiled import inlined, inner, kernel
from railgui.solvers.robust.journal import close, find_neighbours, note, note_followers
from railgui.solvers.robust.legs import BARE, BEFORE_ALL, FIRST_SCENARIO, NONE, PLAN, Journal, Legs, State
from railgui.solvers.robust.scenarios import Seconds
from railgui.solvers.rulebook.gaps import CLEAR, ENTRY, EXIT

_BROKEN_LIMIT_PRICE = 200.0  # of a second
_UNSEEN, _OPEN, _DONE = range(3)


@kernel
def propagate_all(legs: Legs, state: State, journal: Journal, days: int) -> bool:
    for leg in range(len(state.links)):
        note(state, journal, leg)
    sound = propagate_stale(legs, state, journal, days)
    close(state, journal, True)
    return sound


@inner
def propagate_stale(legs: Legs, state: State, journal: Journal, days: int) -> bool:
    """For at most so many times round the clock. False for a deadlock."""
    for _ in range(days):
        queued = _queue_following(legs, state, journal)
        if queued <= 0:
            return queued != NONE
        for index in range(queued - 1, -1, -1):
            leg = journal.queue[index]
            if journal.stale[leg]:
                _update(legs, state, journal, leg)
    return True


@inner
def _queue_following(legs: Legs, state: State, journal: Journal) -> int:
    """Queue all that can follow from the stale legs within the day, last first. Returns how many, or NONE."""
    mark, stack, queue = journal.mark, journal.stack, journal.queue
    queued = 0
    for root in journal.touched[1 : journal.touched[0] + 1]:
        if not journal.stale[root] or mark[root] != _UNSEEN:
            continue
        stack[0], depth, mark[root] = root, 0, _OPEN
        while depth >= 0:
            leg = stack[depth]
            successor = _unfinished_successor(legs, state, journal, leg)
            if successor == NONE:
                mark[leg], queue[queued] = _DONE, leg
                queued, depth = queued + 1, depth - 1
            elif mark[successor] == _OPEN:
                mark[:] = _UNSEEN
                return NONE
            else:
                depth += 1
                stack[depth], mark[successor] = successor, _OPEN
    for leg in queue[:queued]:
        mark[leg] = _UNSEEN
    return queued


@inlined
def _unfinished_successor(legs: Legs, state: State, journal: Journal, leg: int) -> int:
    own, behind, mark = legs.facts[leg], int(state.links[leg]["behind"]), journal.mark
    if behind != NONE and mark[behind] != _DONE and not state.links[behind]["wraps"]:
        return behind
    if not (own["last"] or own["overnight"]) and mark[leg + 1] != _DONE:
        return leg + 1
    for row in range(own["fed"], own["fed_end"]):
        if not legs.fed[row]["wraps"] and mark[legs.fed[row]["leg"]] != _DONE:
            return int(legs.fed[row]["leg"])
    return NONE


@inlined
def _update(legs: Legs, state: State, journal: Journal, leg: int) -> None:
    own, link, leaving, arriving = legs.facts[leg], state.links[leg], journal.leaving, journal.arriving
    journal.stale[leg] = False
    gap, exit_held = _line_free(legs, state, journal, leg)
    _ready(legs, state, journal, leg)
    starting = _wait(legs, state, journal, leg, gap)
    _run(legs, leg, starting, leaving, arriving)
    if exit_held:
        link["waited"] += _hold(arriving, journal.may_exit)
    link["cost"] = _price(legs, leg, leaving, arriving)
    if _store(state, leg, leaving, arriving):
        if not own["last"]:
            note(state, journal, leg + 1)
        note_followers(legs, state, journal, leg)
        for row in range(own["fed"], own["fed_end"]):
            note(state, journal, legs.fed[row]["leg"])


@inlined
def _line_free(legs: Legs, state: State, journal: Journal, leg: int) -> tuple[int, bool]:
    """By lane, when the trains ahead let the leg begin and end. Returns the widest gap, and whether its end is held."""
    may_enter, may_exit, widest, exit_held = journal.may_enter, journal.may_exit, 0, False
    _clear(may_enter)
    for index in range(find_neighbours(legs, state.links, journal, leg, True)):
        other, shift = journal.neighbour[index], journal.neighbour_shift[index]
        row = legs.facts[leg]["gap_row"] + legs.facts[other]["kind"]
        widest = max(widest, legs.gaps[row, ENTRY], legs.gaps[row, CLEAR])
        if legs.gaps[row, ENTRY] >= 0:
            _raise(may_enter, state.leaves[other], legs.gaps[row, ENTRY] + shift)
        if legs.gaps[row, CLEAR] >= 0:
            _raise(may_enter, state.arrives[other], legs.gaps[row, CLEAR] + shift)
        if legs.gaps[row, EXIT] >= 0:
            if not exit_held:
                _clear(may_exit)
            exit_held = True
            _raise(may_exit, state.arrives[other], legs.gaps[row, EXIT] + shift)
    return widest, exit_held


@inlined
def _ready(legs: Legs, state: State, journal: Journal, leg: int) -> None:
    """By lane, when the train could leave if the line were free."""
    own, leaving, dwell = legs.facts[leg], journal.leaving, legs.dwell[leg]
    if own["first"]:
        release = state.links[leg]["release"]
        start = max(release, journal.may_enter[PLAN])
        for row in range(own["feeders"], own["feeders_end"]):
            start = max(start, state.arrives[legs.feeders[row]["leg"], PLAN] + legs.feeders[row]["lag"])
        start = min(start, own["high"])
        for lane in range(len(leaving)):
            leaving[lane] = start + dwell[lane]
        leaving[BARE] = release
    else:
        arrived = state.arrives[leg - 1]
        for lane in range(len(leaving)):
            leaving[lane] = arrived[lane] + dwell[lane]


@inlined
def _wait(legs: Legs, state: State, journal: Journal, leg: int, gap: int) -> int:
    """Wait for feeders and the line. Returns what starting again adds to the run.

    A train plans to stand where its mean wait is a whole gap, or more than a stand costs. Less, it can lose on the way.
    """
    own, link, leaving, free = legs.facts[leg], state.links[leg], journal.leaving, journal.arriving
    lanes, supplements = len(leaving), own["starting"] + own["braking"]
    if not supplements and own["feeders"] == own["feeders_end"]:
        link["waited"] = _hold(leaving, journal.may_enter)
        link["stands"] = own["may_stand"] and (link["waited"] >= lanes or own["low"] > leaving[PLAN])
        return 0
    for lane in range(lanes):
        free[lane] = leaving[lane]
    for row in range(own["feeders"], own["feeders_end"]):
        _raise(free, state.arrives[legs.feeders[row]["leg"]], legs.feeders[row]["lag"])
    link["waited"] = _hold(free, journal.may_enter)
    waited = np.int32(0)
    for lane in range(lanes):
        waited = np.int32(waited + free[lane] - leaving[lane])
    link["stands"] = own["may_stand"] and (
        waited >= lanes * max(1, min(gap, supplements)) or own["low"] - leaving[PLAN] > supplements
    )
    braking = np.int32(own["braking"] * link["stands"])
    for lane in range(lanes):
        leaving[lane] = max(free[lane], np.int32(leaving[lane] + braking))
    return int(own["starting"] * link["stands"])


@inlined
def _run(legs: Legs, leg: int, starting: int, leaving: Seconds, arriving: Seconds) -> None:
    """Fix the planned departure, which no scenario leaves before, and cross the section."""
    own, run = legs.facts[leg], legs.run[leg]
    planned = max(leaving[PLAN], own["low"])
    if legs.rules[0]["planning"] and not own["first"] and own["leaving_price"] + own["arriving_price"] > 0:
        mean = square = 0.0
        for lane in range(FIRST_SCENARIO, len(leaving)):
            late = float(leaving[lane] - planned)
            mean += legs.probability[lane] * late
            square += legs.probability[lane] * late * late
        planned += max(0, int(mean + own["deviations"] * np.sqrt(max(0.0, square - mean * mean))))
    bare, due = max(leaving[BARE], own["low"]), np.int32(min(planned, own["high"]))
    for lane in range(len(leaving)):
        leaving[lane] = max(leaving[lane], due)
    leaving[BARE], leaving[PLAN] = bare, due
    for lane in range(len(leaving)):
        arriving[lane] = leaving[lane] + run[lane] + starting


@inlined
def _price(legs: Legs, leg: int, leaving: Seconds, arriving: Seconds) -> float:
    own, planning, price = legs.facts[leg], legs.rules[0]["planning"], 0.0
    if planning:
        broken = max(0, leaving[BARE] - own["high"], arriving[BARE] - own["latest_arrival"])
        trip = own["last"] * arriving[PLAN] - own["first"] * leaving[PLAN]
        price = _BROKEN_LIMIT_PRICE * broken + own["trip_price"] * trip
    if own["leaving_price"] > 0:
        price += own["leaving_price"] * _mean_lateness(legs, leaving, leaving[PLAN])
    if own["last"]:
        due = max(arriving[PLAN], own["due"]) if planning else own["due"]
        price += own["arriving_price"] * _mean_lateness(legs, arriving, due)
    return price


@inlined
def _mean_lateness(legs: Legs, times: Seconds, due: int) -> float:
    mean = 0.0
    for lane in range(FIRST_SCENARIO, len(times)):
        mean += legs.probability[lane] * max(0, times[lane] - due)
    return mean


@inlined
def _clear(times: Seconds) -> None:
    for lane in range(len(times)):
        times[lane] = BEFORE_ALL


@inlined
def _raise(times: Seconds, others: Seconds, lag: int) -> None:
    for lane in range(len(times)):
        times[lane] = max(times[lane], np.int32(others[lane] + lag))


@inlined
def _hold(times: Seconds, until: Seconds) -> int:
    """Returns the wait, summed over the lanes."""
    total = np.int32(0)
    for lane in range(len(times)):
        wait = max(np.int32(until[lane] - times[lane]), np.int32(0))
        total = np.int32(total + wait)
        times[lane] += wait
    return int(total)


@inlined
def _store(state: State, leg: int, leaving: Seconds, arriving: Seconds) -> bool:
    """Whether any time changed."""
    link = state.links[leg]
    link["left"], left_changed = _store_lanes(leaving, state.leaves[leg])
    link["arrived"], arrived_changed = _store_lanes(arriving, state.arrives[leg])
    return left_changed or arrived_changed


@inlined
def _store_lanes(times: Seconds, stored: Seconds) -> tuple[int, bool]:
    """Returns their sum, and whether any changed."""
    changed = total = np.int32(0)
    for lane in range(len(times)):
        changed = np.int32(changed | (stored[lane] ^ times[lane]))
        total, stored[lane] = np.int32(total + times[lane]), times[lane]
    return int(total), bool(changed)
