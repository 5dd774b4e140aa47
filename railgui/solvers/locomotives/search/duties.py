"""Keeping each locomotive's legs in step with its trains, and undoing a round."""

from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.layout import NOBODY, Roster
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.journal import edit, relink
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.placing import lift


@inner
def touch(roster: Roster, number: int) -> None:
    """Save a duty before the round changes it."""
    unit, state = roster.units[number], roster.state[0]
    if not unit.touched:
        roster.saved_units[number] = unit
        for position in range(unit.count):
            roster.saved_order[number, position] = roster.order[number, position]
        unit.touched = 1
        roster.touched[state.touched] = number
        state.touched += 1


@inner
def take_out(roster: Roster, number: int, position: int) -> int:
    touch(roster, number)
    unit, order = roster.units[number], roster.order[number]
    train = order[position]
    unit.count, unit.changed = unit.count - 1, 1
    for later in range(position, unit.count):
        order[later] = order[later + 1]
    return train


@inner
def put_in(roster: Roster, number: int, position: int, train: int) -> None:
    touch(roster, number)
    unit, order = roster.units[number], roster.order[number]
    for later in range(unit.count, position, -1):
        order[later] = order[later - 1]
    order[position] = train
    unit.count, unit.changed = unit.count + 1, 1


@inner
def position_of(roster: Roster, number: int, train: int) -> int:
    position = 0
    while roster.order[number, position] != train:
        position += 1
    return position


@inner
def is_placed(arrays: Arrays, leg: int) -> bool:
    return arrays.calls[arrays.trains[leg].first].placed != 0


@inner
def take_off(arrays: Arrays, leg: int) -> None:
    if is_placed(arrays, leg):
        lift(arrays, leg)


@inner
def refit(arrays: Arrays, roster: Roster, undoing: bool) -> None:
    """List the legs of the duties whose trains have changed. Legs that are no longer needed leave the board."""
    former = 0
    for slot in range(roster.state[0].touched):
        unit, legs = roster.units[roster.touched[slot]], roster.legs[roster.touched[slot]]
        for position in range(unit.size if unit.changed else 0):
            move = roster.moves[legs[position]]
            move.owner, roster.former[former] = NOBODY, legs[position]
            former += 1
            if move.job != NOBODY:
                roster.jobs[move.job].hauler = NOBODY
    for slot in range(roster.state[0].touched):
        if roster.units[roster.touched[slot]].changed:
            _list_legs(arrays, roster, roster.touched[slot], undoing)
    for slot in range(0 if undoing else former):
        if roster.moves[roster.former[slot]].owner == NOBODY:
            take_off(arrays, roster.former[slot])


@inner
def end_round(arrays: Arrays, roster: Roster, keep: bool) -> None:
    kernels.end_round(arrays, keep)
    state = roster.state[0]
    for slot in range(0 if keep else state.touched):
        number = roster.touched[slot]
        unit, size = roster.units[number], roster.units[number].size
        roster.units[number] = roster.saved_units[number]
        unit.size, unit.changed = size, 1
        for position in range(unit.count):
            roster.order[number, position] = roster.saved_order[number, position]
    refit(arrays, roster, not keep)
    for slot in range(state.touched):
        roster.units[roster.touched[slot]].touched = 0
    state.touched = 0


@inner
def _list_legs(arrays: Arrays, roster: Roster, number: int, undoing: bool) -> None:
    unit, legs = roster.units[number], roster.legs[number]
    place, size = unit.origin, 0
    for position in range(unit.count + 1):
        last = position == unit.count
        job = roster.jobs[0 if last else roster.order[number, position]]
        goal = unit.destination if last else job.origin
        if place != goal:
            legs[size] = unit.home_move if last else job.approach
            _route_light(arrays, roster, legs[size], unit.speed, place, goal, undoing)
            size += 1
        if not last:
            legs[size] = roster.hauls[number, roster.order[number, position]]
            place, size, job.hauler = job.destination, size + 1, number
    unit.size, unit.changed = size, 0
    for position in range(size):
        roster.moves[legs[position]].owner = number


@inner
def _route_light(
    arrays: Arrays, roster: Roster, leg: int, speed: int, start: int, end: int, undoing: bool
) -> None:
    """Make a spare journey the light move between two places. In an undo its calls are already back."""
    move, journey = roster.moves[leg], arrays.trains[leg]
    route = start * roster.light.shape[2] + end
    if not undoing:
        if move.route == route and move.speed == speed and is_placed(arrays, leg):
            return
        take_off(arrays, leg)
    move.route, move.speed = route, speed
    move.trip = move.running = roster.light[speed, start, end]
    journey.last = journey.first + roster.routes[route + 1] - roster.routes[route]
    if undoing:
        return
    calls, rest = arrays.calls, move.trip
    for index in range(journey.first, journey.last + 1):
        arrived = index == journey.last
        section = roster.steps[roster.routes[route] + index - journey.first - arrived]
        call = relink(arrays, index)
        entry = edit(arrays, index).entry
        calls[index] = calls[roster.section_calls[speed, section] + arrived]
        call.index, call.entry, call.relinked, call.train, call.rest = index, entry, 1, leg, rest
        if index == journey.first:
            call.origin, call.station_list, call.capacity, call.track = 1, 0, NEVER, 0
            call.pass_tracks = call.stand_tracks = 1
        rest -= call.run
