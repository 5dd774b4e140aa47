"""Several threads on one timetable: each has a board of its own, and tells the others of the trains it moves.

Most rounds change nothing, so a thread seldom finds that another has got in first.
"""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.pointers import exchange
from railgui.solvers.timetable.search.borrowing import differs, make_room, take_off
from railgui.solvers.timetable.search.journal import has_moved
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE, TRACK, Arrays
from railgui.solvers.timetable.search.lines import sort_lines
from railgui.solvers.timetable.search.placing import lay

_MOST_TRIES = 5000  # tens of microseconds; the holder may have lost its processor


@inlined
def is_behind(arrays: Arrays) -> bool:
    return arrays.team[0].edition != arrays.state[0].edition


@inner
def take_lock(arrays: Arrays) -> bool:
    tries = 0
    while tries < _MOST_TRIES and exchange(arrays.lock, 1):
        tries += 1
    return tries < _MOST_TRIES


@inner
def catch_up(arrays: Arrays, common: Any, trains: int) -> int:
    """Lay the trains that others have moved, and count them. Needs the lock, and gives it back."""
    count, state = 0, arrays.state[0]
    for number in range(trains):
        if arrays.editions[number] > state.edition:
            count = take_off(arrays, common, number, count)
    state.edition, state.team_cost = arrays.team[0].edition, arrays.team[0].cost
    exchange(arrays.lock, 0)
    for slot in range(count):
        lay(arrays, arrays.removed[slot], False)
    return count


@inner
def merge(arrays: Arrays, common: Any, trains: int) -> bool:
    """`catch_up` on top of the round's own change; false if the board is then broken."""
    sort_lines(arrays)
    return make_room(arrays, catch_up(arrays, common, trains))


@inner
def has_news(arrays: Arrays) -> bool:
    entry, edited = 0, arrays.state[0].edited
    while entry < edited and not has_moved(arrays, entry):
        entry += 1
    return entry < edited


@inner
def publish(arrays: Arrays, common: Any, cost: float) -> None:
    """Make the board's timetable the team's. Needs the lock, and gives it back."""
    state, team = arrays.state[0], arrays.team[0]
    state.edition += 1
    for entry in range(state.edited):
        call = arrays.calls[arrays.journal[entry].index]
        row = common[call.index]
        if differs(call, row):
            row[ARRIVAL], row[DEPARTURE], row[TRACK] = call.arr, call.dep, call.track
            arrays.editions[call.train] = state.edition
    team.edition, team.cost = state.edition, cost
    exchange(arrays.lock, 0)
