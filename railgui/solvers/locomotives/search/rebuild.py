"""Taking legs off the board and putting them back."""

from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.costs import lead_time, present_ideal, trail_time
from railgui.solvers.locomotives.search.duties import is_placed, refit, take_off, take_out, touch
from railgui.solvers.locomotives.search.layout import IMPOSSIBLE, NOBODY, Roster
from railgui.solvers.locomotives.search.paths import NO_PATH, PLACED, place_leg
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.journal import as_it_was
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lists import line_place
from railgui.solvers.timetable.search.reinserting import BLINK_RATE
from railgui.solvers.timetable.search.rng import below, uniform

_USUAL_PATIENCE = 4 * 3600
_WITH_ADJOINING = 0.25  # the probability of lifting the legs on one side too
_NEW_END = 0.6  # the probability of lifting a train that has become the first or last of its duty
_LONGEST_DISPLACEMENT = 900  # seconds by which a new path may delay the train behind it
_DISPLACING = 0.5  # the share of the rounds that allow it
_DEAREST_DISPLACEMENT = 1.5
_PRAYER_NOISE = 120
_BLINKING = 0.2
_ANCHORED_WEIGHT = 3.0  # how much likelier a leg goes first when its neighbour is on the board
_ANCHORED_LIGHT, _LOOSE_LIGHT = 0.2, 0.001  # a light move goes later, and fits itself to the trains
_MOST_ADJOINING = 3
_ONE_SIDE = 0.25  # the probability of lifting only the first of two legs that overlap, and of only the second
_ENDLESS_PATIENCE = 0.1


@inner
def lift_around(arrays: Arrays, roster: Roster, leg: int) -> None:
    """Lift a leg, at times with the legs before or after it in its duty."""
    seed, number = arrays.seed, roster.moves[leg].owner
    touch(roster, number)
    legs, at = roster.legs[number], 0
    while legs[at] != leg:
        at += 1
    first = at - (1 + below(seed, _MOST_ADJOINING) if uniform(seed) < _WITH_ADJOINING else 0)
    last = at + (1 + below(seed, _MOST_ADJOINING) if uniform(seed) < _WITH_ADJOINING else 0)
    for position in range(max(first, 0), min(last + 1, roster.units[number].size)):
        take_off(arrays, legs[position])


@inner
def lift_misfits(arrays: Arrays, roster: Roster) -> None:
    """In changed duties, lift the legs whose times no longer fit, and often those that are newly at an end."""
    calls, seed = arrays.calls, arrays.seed
    for slot in range(roster.state[0].touched):
        number = roster.touched[slot]
        unit, legs, old_count = roster.units[number], roster.legs[number], roster.saved_units[number].count
        free, before = unit.start, NOBODY
        for position in range(unit.size):
            leg, move = legs[position], roster.moves[legs[position]]
            journey = arrays.trains[leg]
            free += lead_time(roster, unit, leg)
            if is_placed(arrays, leg) and calls[journey.first].dep < free:
                side = uniform(seed) if before != NOBODY else 1.0
                if side < 1 - _ONE_SIDE:
                    take_off(arrays, before)
                if side > _ONE_SIDE:
                    take_off(arrays, leg)
            if is_placed(arrays, leg):
                free, before = calls[journey.last].arr, leg
            else:
                free = max(free, move.leave_from) + move.trip
            free += trail_time(roster, unit, leg)
        if free > unit.until and before != NOBODY:
            take_off(arrays, before)
        for end in range(2 if unit.count else 0):
            train = roster.order[number, end * (unit.count - 1)]
            is_new = not old_count or train != roster.saved_order[number, end * (old_count - 1)]
            if is_new and uniform(seed) < _NEW_END:
                take_off(arrays, roster.hauls[number, train])
                take_off(arrays, legs[end * (unit.size - 1)])


@inner
def lift_neighbours(arrays: Arrays, roster: Roster, wanted: int) -> None:
    """Lift legs that run next to where the lifted ones ran, or would like to."""
    calls, seed = arrays.calls, arrays.seed
    for _ in range(wanted):
        number, position = _random_lifted(arrays, roster)
        if number == NOBODY:
            return
        leg = roster.legs[number, position]
        journey, move = arrays.trains[leg], roster.moves[leg]
        index = journey.first + below(seed, journey.last - journey.first)
        time = calls[index].dep
        if not as_it_was(arrays, journey.first).placed or move.job == NOBODY:
            leaves = _likely_departure(arrays, roster, number, position)
            time = leaves + calls[journey.first].rest - calls[index].rest
        ahead, _, behind, _ = line_place(calls, calls[index].line, time, arrays.setup[0].period)
        other = ahead if uniform(seed) < 0.5 else behind
        if other:
            lift_around(arrays, roster, calls[other].train)


@inner
def put_back(arrays: Arrays, roster: Roster, allowance: float) -> bool:
    """Find a path for every lifted leg. A train that finds none is cancelled, if the round can afford it."""
    seed, state = arrays.seed, arrays.state[0]
    state.displacement = int(uniform(seed) * _LONGEST_DISPLACEMENT) if uniform(seed) < _DISPLACING else 0
    state.displacement_price = _DEAREST_DISPLACEMENT * uniform(seed)
    state.prayer_noise = int(_PRAYER_NOISE * uniform(seed))
    state.blink_rate = BLINK_RATE if uniform(seed) < _BLINKING else 0.0
    while True:
        number, position = _random_lifted(arrays, roster)
        if number == NOBODY:
            return True
        patience = NEVER if uniform(seed) < _ENDLESS_PATIENCE else _USUAL_PATIENCE
        outcome = place_leg(arrays, roster, number, position, patience)
        if outcome != PLACED and not (
            outcome == NO_PATH and _cancel(arrays, roster, number, position, allowance)
        ):
            return False


@inner
def _cancel(arrays: Arrays, roster: Roster, number: int, position: int, allowance: float) -> bool:
    """Drop the train of this leg; for a light move, the train it leads to or else comes from."""
    unit, trains_before = roster.units[number], 0
    if not unit.count:
        return False
    for before in range(position):
        trains_before += roster.moves[roster.legs[number, before]].job != NOBODY
    take_out(roster, number, min(trains_before, unit.count - 1))
    change = 0.0
    for slot in range(roster.state[0].touched):
        ideal, old = present_ideal(roster, roster.touched[slot]), roster.saved_units[roster.touched[slot]]
        change += IMPOSSIBLE if ideal == IMPOSSIBLE else ideal - old.cost + old.earned
    if change > allowance:
        return False
    refit(arrays, roster, False)
    return True


@inner
def _random_lifted(arrays: Arrays, roster: Roster) -> tuple[int, int]:
    """A locomotive and the position of a leg off the board, preferring one next to a leg that is on it."""
    chosen, chosen_at, total = NOBODY, 0, 0.0
    for slot in range(roster.state[0].touched):
        number = roster.touched[slot]
        legs, size = roster.legs[number], roster.units[number].size
        for position in range(size):
            if is_placed(arrays, legs[position]):
                continue
            anchored = (position > 0 and is_placed(arrays, legs[position - 1])) or (
                position < size - 1 and is_placed(arrays, legs[position + 1])
            )
            weight = _ANCHORED_WEIGHT if anchored else 1.0
            if roster.moves[legs[position]].job == NOBODY:
                weight *= _ANCHORED_LIGHT if anchored else _LOOSE_LIGHT
            total += weight
            if uniform(arrays.seed) * total < weight:
                chosen, chosen_at = number, position
    return chosen, chosen_at


@inner
def _likely_departure(arrays: Arrays, roster: Roster, number: int, position: int) -> int:
    """Some time in a train's window, or for a light move just before or after its train's."""
    unit, legs = roster.units[number], roster.legs[number]
    move = roster.moves[legs[position]]
    if move.job != NOBODY:
        return move.leave_from + below(arrays.seed, move.leave_by - move.leave_from + 1)
    if position < unit.size - 1:
        return roster.moves[legs[position + 1]].leave_from - unit.couple - move.trip
    if position:
        return (
            roster.moves[legs[position - 1]].leave_by + roster.moves[legs[position - 1]].trip + unit.release
        )
    return unit.start + below(arrays.seed, max(1, unit.until - unit.start - move.trip))
