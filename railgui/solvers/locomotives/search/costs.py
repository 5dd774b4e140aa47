"""What a duty costs: as it stands on the board, and at best, with the line to itself."""

from typing import Any

from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.days import goes_astray, open_rotations_cost, shifts_in_cycle
from railgui.solvers.locomotives.search.layout import IMPOSSIBLE, NOBODY, Roster
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import Arrays

_FAILURES_PER_BROKEN_LEG = 2  # so that a broken leg is worse than a cancelled train that must run


@inner
def ideal_cost(roster: Roster, number: int, trains: Any, count: int) -> float:
    """The least that these trains can cost the locomotive, less the penalties that hauling them avoids."""
    unit, light = roster.units[number], roster.light[roster.units[number].speed]
    place, time, last_start = unit.origin, unit.start, NEVER
    busy = running = 0
    cost = 0.0
    for position in range(count):
        train = trains[position]
        if roster.hauls[number, train] == NOBODY:
            return IMPOSSIBLE
        job, haul = roster.jobs[train], roster.moves[roster.hauls[number, train]]
        approach = light[place, job.origin]
        leaves = max(time + approach + unit.couple, haul.leave_from)
        if leaves > haul.leave_by:
            return IMPOSSIBLE
        busy += approach + unit.couple
        last_start = min(last_start, haul.leave_by - busy)
        busy += haul.trip + unit.release
        running += approach + haul.running
        place, time = job.destination, max(leaves + haul.trip, haul.arrive_from) + unit.release
        cost += roster.fees[number, train] - job.penalty
    home = light[place, unit.destination]
    if time + home > unit.until:
        return IMPOSSIBLE
    seconds = max(busy, time - last_start) + home
    cost += _cost_of_straying(roster, number, trains, count)
    return cost + unit.standing * seconds + (unit.moving - unit.standing) * (running + home)


@inner
def _cost_of_straying(roster: Roster, number: int, trains: Any, count: int) -> float:
    """A price and not a ban, so that a train and its return can join a duty one after the other."""
    state = roster.state[0]
    if state.cycle and goes_astray(roster, number, trains, count):
        return _FAILURES_PER_BROKEN_LEG * state.failure * count
    return 0.0


@inner
def present_ideal(roster: Roster, number: int) -> float:
    return ideal_cost(roster, number, roster.order[number], roster.units[number].count)


@inner
def lead_time(roster: Roster, unit: Any, leg: int) -> int:
    return 0 if roster.moves[leg].job == NOBODY else unit.couple


@inner
def trail_time(roster: Roster, unit: Any, leg: int) -> int:
    return 0 if roster.moves[leg].job == NOBODY else unit.release


@inner
def appraise(arrays: Arrays, roster: Roster, number: int) -> None:
    """Work out the duty's cost, the penalties it avoids and its trains' weighted trip time."""
    calls, unit = arrays.calls, roster.units[number]
    unit.earned = unit.trips = 0.0
    unit.cost = _cost_of_straying(roster, number, roster.order[number], unit.count)
    unit.shifts = shifts_in_cycle(roster, number)
    begins, ends = NEVER, -NEVER
    for position in range(unit.size):
        leg = roster.legs[number, position]
        journey, job = arrays.trains[leg], roster.moves[leg].job
        leaves, arrives = calls[journey.first].dep, calls[journey.last].arr
        if job != NOBODY:
            unit.earned += roster.jobs[job].penalty
        if not calls[journey.first].placed:
            unit.cost += _FAILURES_PER_BROKEN_LEG * roster.state[0].failure
            continue
        running = 0
        for index in range(journey.first, journey.last):
            running += calls[index + 1].arr - calls[index].dep
        unit.cost += (unit.moving - unit.standing) * running
        begins = min(begins, leaves - lead_time(roster, unit, leg))
        ends = arrives + trail_time(roster, unit, leg)
        if job != NOBODY:
            unit.cost += roster.fees[number, job]
            unit.trips += roster.jobs[job].priority * (arrives - leaves)
    unit.cost += unit.standing * max(0, ends - begins)


@inner
def change_in_cost(arrays: Arrays, roster: Roster) -> float:
    """Since the round began."""
    state = roster.state[0]
    change = earned = 0.0
    for slot in range(state.touched):
        number = roster.touched[slot]
        appraise(arrays, roster, number)
        unit, old = roster.units[number], roster.saved_units[number]
        change += unit.cost - old.cost + state.guide * (unit.trips - old.trips)
        earned += unit.earned - old.earned
    return change - earned + (open_rotations_cost(roster, False) - open_rotations_cost(roster, True))
