"""The order of trains on each line and at each station, as linked lists.

In a timetable that repeats each list is a ring, once round which is a day.
"""

from typing import Any

from railgui.domain.clock import DAY
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.journal import edit, relink
from railgui.solvers.timetable.search.layout import Arrays

LINE, STATION = 0, 1  # the two lists that a call is in: by departure, and by arrival
_WORK_OF_RETIMING = 2  # a leg; the unit is about what an entry of the journal takes

# The call ahead with its shift, and the call behind with its shift; 0 for nobody.
Place = tuple[int, int, int, int]


@inlined
def common_days(days: int, other_days: int, shift: int, cycle: int) -> int:
    """Those of `days` on which the other train's run at this shift takes place."""
    if cycle == 1:
        return days & other_days
    turn = shift // DAY % cycle
    return days & (other_days >> turn | other_days << cycle - turn)


@inlined
def place_at(calls: Any, which: int, member: int, time: int, period: int) -> Place:
    """Between the last call before this time and the next, looking from any member of the list."""
    shift = (time - _time(calls[member], which) + period // 2) // period * period if period and member else 0
    ahead, ahead_shift, behind, behind_shift = member, shift, member, shift
    if member and _time(calls[member], which) + shift < time:
        while behind and _time(calls[behind], which) + behind_shift < time:
            ahead, ahead_shift = behind, behind_shift
            behind, behind_shift = _next(calls[ahead], which, ahead_shift)
    else:
        while ahead and _time(calls[ahead], which) + ahead_shift >= time:
            behind, behind_shift = ahead, ahead_shift
            ahead, ahead_shift = _previous(calls[behind], which, behind_shift)
    return ahead, ahead_shift, behind, behind_shift


@inlined
def line_place(calls: Any, line: int, time: int, period: int) -> Place:
    return place_at(calls, LINE, cursor(calls[line]), time, period)


@inlined
def link(arrays: Arrays, which: int, index: int, place: Place) -> None:
    ahead, ahead_shift, behind, behind_shift = place
    if arrays.setup[0].period and not ahead:
        _join(arrays, which, index, index, arrays.setup[0].period)
    else:
        _join(arrays, which, ahead, index, -ahead_shift)
        _join(arrays, which, index, behind, behind_shift)
    _point_at(arrays, _head(arrays.calls[index], which), index)


@inlined
def unlink(arrays: Arrays, which: int, index: int) -> None:
    call = arrays.calls[index]
    (ahead, ahead_shift), (behind, behind_shift) = _previous(call, which, 0), _next(call, which, 0)
    _join(arrays, which, ahead, behind, behind_shift - ahead_shift)
    _point_at(arrays, _head(call, which), 0 if ahead == index else ahead if ahead else behind)


@inner
def move_ahead_of(arrays: Arrays, index: int, other: int, shift: int) -> None:
    """Change the order on a line."""
    unlink(arrays, LINE, index)
    rival = arrays.calls[other]
    link(arrays, LINE, index, (rival.ahead, shift + rival.ahead_shift, other, shift))


@inner
def link_stay(arrays: Arrays, index: int) -> None:
    calls, call = arrays.calls, arrays.calls[index]
    place = place_at(calls, STATION, cursor(calls[call.station_list]), call.arr, arrays.setup[0].period)
    link(arrays, STATION, index, place)
    _note_stay(arrays, call)


@inlined
def set_leg(arrays: Arrays, index: int, enters: int, leaves: int) -> None:
    calls, here, there = arrays.calls, edit(arrays, index), edit(arrays, index + 1)
    here.dep, there.arr = enters, leaves
    arrays.state[0].work += _WORK_OF_RETIMING
    if not there.line:
        there.dep = leaves
    if here.station_list:
        _note_stay(arrays, here)
    if there.station_list:
        if (there.before and calls[there.before].arr + there.before_shift > leaves) or (
            there.after and calls[there.after].arr + there.after_shift < leaves
        ):
            unlink(arrays, STATION, index + 1)
            link_stay(arrays, index + 1)
        _note_stay(arrays, there)


# The row that heads a list has no neighbours, so two of its fields for them hold what the list needs.


@inlined
def cursor(head: Any) -> int:
    """A member of the list, near its last change; 0 if it is empty."""
    return head.ahead


@inlined
def longest_stay(head: Any) -> int:
    """That a station has seen, which bounds every look back along its list."""
    return head.ahead_shift


@inlined
def renew_longest_stay(calls: Any, call: Any) -> None:
    """Between rounds, for every row in turn: forget the stays that are gone."""
    if call.train < 0:
        call.ahead_shift = 0
    elif call.placed:
        head = calls[call.station_list]
        head.ahead_shift = max(head.ahead_shift, call.dep - call.arr)


@inlined
def _point_at(arrays: Arrays, head: int, member: int) -> None:
    relink(arrays, head).ahead = member


@inlined
def _note_stay(arrays: Arrays, call: Any) -> None:
    if call.dep - call.arr > longest_stay(arrays.calls[call.station_list]):
        relink(arrays, call.station_list).ahead_shift = call.dep - call.arr


@inlined
def _join(arrays: Arrays, which: int, first: int, second: int, shift: int) -> None:
    one, other = relink(arrays, first), relink(arrays, second)
    if which == LINE:
        one.behind, one.behind_shift, other.ahead, other.ahead_shift = second, shift, first, -shift
    else:
        one.after, one.after_shift, other.before, other.before_shift = second, shift, first, -shift


@inlined
def _time(call: Any, which: int) -> int:
    return call.dep if which == LINE else call.arr


@inlined
def _head(call: Any, which: int) -> int:
    return call.line if which == LINE else call.station_list


@inlined
def _previous(call: Any, which: int, shift: int) -> tuple[int, int]:
    return (
        (call.ahead, shift + call.ahead_shift) if which == LINE else (call.before, shift + call.before_shift)
    )


@inlined
def _next(call: Any, which: int, shift: int) -> tuple[int, int]:
    return (
        (call.behind, shift + call.behind_shift) if which == LINE else (call.after, shift + call.after_shift)
    )
