"""The order of trains on each line and at each station, as linked lists, and the journal that undoes a round.

In a timetable that repeats each list is a ring, once round which is a day.
"""

from typing import Any

from railgui.domain.clock import DAY
from railgui.solvers.compiled import inlined, inner

LINE, STATION = 0, 1  # the two lists that a call is in: by departure, and by arrival

# The call ahead with its shift, and the call behind with its shift; 0 for nobody.
Place = tuple[int, int, int, int]


@inlined
def edit(calls: Any, index: int) -> Any:
    """The call, entered in the journal. Row 0 takes writes meant for a missing neighbour."""
    call = calls[index]
    if not call.dirty and index:
        call.dirty = 1
        call.next_dirty = calls[0].next_dirty
        calls[0].next_dirty = index
    return call


@inner
def close_journal(calls: Any, saved: Any, keep: bool) -> None:
    index = calls[0].next_dirty
    while index:
        call = calls[index]
        following = call.next_dirty
        if keep:
            call.dirty = call.queued = 0
            saved[index] = call
        else:
            calls[index] = saved[index]
        index = following
    calls[0].next_dirty = 0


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
    return place_at(calls, LINE, calls[line].cursor, time, period)


@inner
def link(calls: Any, which: int, index: int, place: Place, period: int) -> None:
    ahead, ahead_shift, behind, behind_shift = place
    if period and not ahead:
        _join(calls, which, index, index, period)
    else:
        _join(calls, which, ahead, index, -ahead_shift)
        _join(calls, which, index, behind, behind_shift)
    edit(calls, _head(calls[index], which)).cursor = index


@inner
def unlink(calls: Any, which: int, index: int) -> None:
    call = calls[index]
    (ahead, ahead_shift), (behind, behind_shift) = _previous(call, which, 0), _next(call, which, 0)
    _join(calls, which, ahead, behind, behind_shift - ahead_shift)
    edit(calls, _head(call, which)).cursor = 0 if ahead == index else ahead if ahead else behind


@inner
def move_ahead_of(calls: Any, index: int, other: int, shift: int, period: int) -> None:
    """Change the order on a line."""
    unlink(calls, LINE, index)
    link(calls, LINE, index, (calls[other].ahead, shift + calls[other].ahead_shift, other, shift), period)


@inner
def link_stay(calls: Any, index: int, period: int) -> None:
    call = calls[index]
    link(
        calls,
        STATION,
        index,
        place_at(calls, STATION, calls[call.station_list].cursor, call.arr, period),
        period,
    )
    _note_stay(calls, call)


@inner
def set_leg(calls: Any, index: int, enters: int, leaves: int, period: int) -> None:
    here, there = edit(calls, index), edit(calls, index + 1)
    here.dep, there.arr = enters, leaves
    if not there.line:
        there.dep = leaves
    if here.station_list:
        _note_stay(calls, here)
    if there.station_list:
        if (there.before and calls[there.before].arr + there.before_shift > leaves) or (
            there.after and calls[there.after].arr + there.after_shift < leaves
        ):
            unlink(calls, STATION, index + 1)
            link_stay(calls, index + 1, period)
        _note_stay(calls, there)


@inlined
def _note_stay(calls: Any, call: Any) -> None:
    """The longest stay seen at a station bounds every look back along its list."""
    if call.dep - call.arr > calls[call.station_list].longest_stay:
        edit(calls, call.station_list).longest_stay = call.dep - call.arr


@inlined
def _join(calls: Any, which: int, first: int, second: int, shift: int) -> None:
    one, other = edit(calls, first), edit(calls, second)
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
