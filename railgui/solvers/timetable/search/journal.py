"""The journal that undoes a round: each call as it was before its first change.

A call whose only change is a new neighbour has a shorter entry in a list of its own, since most have no other.
"""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import Arrays


@inlined
def edit(arrays: Arrays, index: int) -> Any:
    """The call, to be written to."""
    call, state = arrays.calls[index], arrays.state[0]
    if not call.entry:
        arrays.journal[state.edited] = call
        state.edited += 1
        call.entry = state.edited
    return call


@inlined
def relink(arrays: Arrays, index: int) -> Any:
    """The call, to be given other neighbours. Row 0 takes writes meant for a missing one."""
    call, state = arrays.calls[index], arrays.state[0]
    if not call.relinked:
        entry = arrays.relinks[state.relinked]
        _copy_places(call, entry)
        entry.index, call.relinked = index, 1
        state.relinked += 1
    return call


@inlined
def as_it_was(arrays: Arrays, index: int) -> Any:
    """The call when the round began, but for its neighbours."""
    call = arrays.calls[index]
    return arrays.journal[call.entry - 1] if call.entry else call


@inlined
def has_moved(arrays: Arrays, entry: int) -> bool:
    """Whether the call of an entry has other times, or another track, than when the round began."""
    old = arrays.journal[entry]
    call = arrays.calls[old.index]
    return call.arr != old.arr or call.dep != old.dep or call.track != old.track


@inner
def close_journal(arrays: Arrays, keep: bool) -> None:
    calls, state = arrays.calls, arrays.state[0]
    for entry in range(state.edited):
        old = arrays.journal[entry]
        if not keep:
            calls[old.index] = old
        calls[old.index].entry = calls[old.index].queued = 0
    for entry in range(state.relinked):
        old = arrays.relinks[entry]
        if not keep:
            _copy_places(old, calls[old.index])
        calls[old.index].relinked = 0
    state.edited = state.relinked = state.work = 0


@inlined
def _copy_places(source: Any, target: Any) -> None:
    target.ahead, target.behind, target.before, target.after = (
        source.ahead,
        source.behind,
        source.before,
        source.after,
    )
    target.ahead_shift, target.behind_shift = source.ahead_shift, source.behind_shift
    target.before_shift, target.after_shift = source.before_shift, source.after_shift
