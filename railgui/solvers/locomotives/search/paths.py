"""Finding paths for the legs of a duty, and keeping its turnarounds when trains are delayed."""

import math

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.costs import lead_time, trail_time
from railgui.solvers.locomotives.search.duties import is_placed, touch
from railgui.solvers.locomotives.search.layout import Roster
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.delaying import delay_leg, propagate_delays
from railgui.solvers.timetable.search.journal import edit
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.path import find_path
from railgui.solvers.timetable.search.placing import insert_path, time_path
from railgui.solvers.timetable.search.rng import below, uniform

PLACED, NO_PATH, BROKEN = 0, 1, 2
_EARLY, _SHORT, _LATE = -1, 0, 1
_FIRST_REACH, _REACH_GROWTH = 3600, 4
_MOST_PASSES = 6
_DELAYING_THE_DUTY = 0.2  # the probability that a leg may delay the later legs of its duty
_OTHER_AIM = 0.2  # the probability of aiming by the leg's place in the duty, or at the shortest trip
_HALF_WINDOW = 0.3  # the probability of searching only one side of a random time
_FIRST_FOUND = 0.25  # the probability of keeping a path without looking for an earlier or later one


@inner
def place_leg(arrays: Arrays, roster: Roster, number: int, position: int, patience: int) -> int:
    """A leg at the head of a duty goes late, one at its tail early, and one between the shortest way."""
    seed, unit, leg = arrays.seed, roster.units[number], roster.legs[number, position]
    leave_from, preceded = _earliest_departure(arrays, roster, number, position)
    arrive_by, followed = _latest_arrival(
        arrays, roster, number, position, uniform(seed) < _DELAYING_THE_DUTY
    )
    aim = int(followed) - int(preceded)
    if not (preceded or followed) or uniform(seed) < _OTHER_AIM:
        aim = _SHORT
        if uniform(seed) < 0.5:
            aim = int(position < unit.size - 1) - int(position > 0)
    if not _time_leg(arrays, roster, leg, leave_from, arrive_by, aim, patience):
        return NO_PATH
    return PLACED if insert_path(arrays, leg, math.inf) else BROKEN


@inner
def _earliest_departure(arrays: Arrays, roster: Roster, number: int, position: int) -> tuple[int, bool]:
    """Also whether any earlier leg is on the board."""
    unit, legs = roster.units[number], roster.legs[number]
    time, preceded = unit.start, False
    for before in range(position):
        leg, move = legs[before], roster.moves[legs[before]]
        if is_placed(arrays, leg):
            time, preceded = arrays.calls[arrays.trains[leg].last].arr, True
        else:
            time = max(
                max(time + lead_time(roster, unit, leg), move.leave_from) + move.trip, move.arrive_from
            )
        time += trail_time(roster, unit, leg)
    return time + lead_time(roster, unit, legs[position]), preceded


@inner
def _latest_arrival(
    arrays: Arrays, roster: Roster, number: int, position: int, delaying: bool
) -> tuple[int, bool]:
    """The mirror image. With `delaying`, the later legs may be delayed within their windows."""
    unit, legs = roster.units[number], roster.legs[number]
    time, followed = unit.until, False
    for after in range(unit.size - 1, position, -1):
        leg, move = legs[after], roster.moves[legs[after]]
        if is_placed(arrays, leg) and not delaying:
            time, followed = arrays.calls[arrays.trains[leg].first].dep, True
        else:
            time = min(time - trail_time(roster, unit, leg) - move.trip, move.leave_by)
        time -= lead_time(roster, unit, leg)
    return time - trail_time(roster, unit, legs[position]), followed


@inner
def _time_leg(
    arrays: Arrays, roster: Roster, leg: int, leave_from: int, arrive_by: int, aim: int, patience: int
) -> bool:
    """Look near the aim first and then further, up to `patience` seconds away."""
    seed, move, journey = arrays.seed, roster.moves[leg], arrays.trains[leg]
    origin, destination = arrays.calls[journey.first], edit(arrays, journey.last)
    limit = destination.arr_max
    leave_from, arrive_by = max(leave_from, move.leave_from), min(arrive_by, limit)
    leave_by = min(move.leave_by, arrive_by - move.trip)
    if leave_from > leave_by:
        return False
    anchor = leave_from if aim == _EARLY else leave_by
    lateness = 0.0 if aim == _EARLY else 1.0
    if aim == _SHORT:
        anchor, lateness = (
            leave_from + below(seed, (leave_by - leave_from) // MINUTE + 1) * MINUTE,
            2 * uniform(seed) - 0.5,
        )
        if uniform(seed) < _HALF_WINDOW:
            leave_from, leave_by = (anchor, leave_by) if uniform(seed) < 0.5 else (leave_from, anchor)
    reach, found = _FIRST_REACH, False
    while leave_from <= leave_by:
        destination.arr_max = arrive_by
        final = find_path(
            arrays, leg, move.trip + reach, max(leave_from, anchor - reach), min(leave_by, anchor + reach)
        )
        if final:
            time_path(arrays, leg, final, lateness, uniform(seed) < 0.5)
            found = True
            if aim == _SHORT or uniform(seed) < _FIRST_FOUND:
                break
            if aim == _EARLY:
                arrive_by = destination.arr - arrays.setup[0].step
                leave_by = min(leave_by, arrive_by - move.trip)
            else:
                leave_from = origin.dep + arrays.setup[0].step
        elif found or reach >= min(patience, arrive_by - leave_from - move.trip):
            break
        else:
            reach *= _REACH_GROWTH
    destination.arr_max = limit
    return found


@inner
def keep_turnarounds(arrays: Arrays, roster: Roster) -> bool:
    """Delay each leg whose locomotive now comes too late, and all that this reaches."""
    for _ in range(_MOST_PASSES):
        touch_moved(arrays, roster)
        delayed = False
        for slot in range(roster.state[0].touched):
            number = roster.touched[slot]
            unit = roster.units[number]
            free = unit.start
            for position in range(unit.size):
                leg = roster.legs[number, position]
                journey = arrays.trains[leg]
                if not is_placed(arrays, leg):
                    continue
                ready = free + lead_time(roster, unit, leg)
                if arrays.calls[journey.first].dep < ready:
                    delayed = True
                    if not delay_leg(arrays, journey.first, ready, -NEVER):
                        return False
                free = arrays.calls[journey.last].arr + trail_time(roster, unit, leg)
            if free > unit.until:
                return False
        if not delayed:
            return True
        if not propagate_delays(arrays, math.inf):
            return False
    return False


@inner
def touch_moved(arrays: Arrays, roster: Roster) -> None:
    for entry in range(arrays.state[0].edited):
        old = arrays.journal[entry]
        call = arrays.calls[old.index]
        if call.placed and (call.dep != old.dep or call.arr != old.arr):
            touch(roster, roster.moves[call.train].owner)
