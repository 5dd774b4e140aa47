"""What days of running ask of the duties, in a timetable that repeats."""

from typing import Any

from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.layout import Roster

# Rotations that do not close are dearer than any plan, but cheaper than losing a train that must run.
OPEN_ROTATION = 0.5
_EACH_OPEN_SHIFT = 0.001


@inner
def days_worked(roster: Roster, trains: Any, count: int) -> int:
    days = 0
    for position in range(count):
        days |= roster.jobs[trains[position]].days
    return days


@inner
def goes_astray(roster: Roster, number: int, trains: Any, count: int) -> bool:
    """Whether on some day of the duty a train that does not run leaves the locomotive in the wrong place."""
    unit, cycle = roster.units[number], roster.state[0].cycle
    days = days_worked(roster, trains, count) if cycle else 0
    for day in range(cycle):
        planned = actual = unit.origin
        for position in range(count if days >> day & 1 else 0):
            job = roster.jobs[trains[position]]
            runs, comes_light = job.days >> day & 1, planned != job.origin
            if (runs or comes_light) and actual != planned:
                return True
            if runs or comes_light:
                actual = job.destination if runs else job.origin
            planned = job.destination
        if actual != planned:
            return True
    return False


@inner
def shifts_in_cycle(roster: Roster, number: int) -> int:
    cycle, count = roster.state[0].cycle, roster.units[number].count
    days, shifts = days_worked(roster, roster.order[number], count if cycle else 0), 0
    for day in range(cycle):
        shifts += days >> day & 1
    return shifts or cycle


@inner
def open_rotations_cost(roster: Roster, before: bool) -> float:
    """For the shifts that end where none begins: now, or `before` the round."""
    state, surplus = roster.state[0], roster.surplus
    if not state.cycle:
        return 0.0
    for depot in range(len(surplus)):
        surplus[depot] = 0
    for number in range(len(roster.units)):
        unit = roster.units[number]
        shifts = roster.saved_units[number].shifts if before and unit.touched else unit.shifts
        surplus[unit.last_depot] += shifts
        surplus[unit.first_depot] -= shifts
    stranded = 0
    for depot in range(len(surplus)):
        stranded += max(0, surplus[depot])
    return state.failure * (OPEN_ROTATION + _EACH_OPEN_SHIFT * stranded) if stranded else 0.0
