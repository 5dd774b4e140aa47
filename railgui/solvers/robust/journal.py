"""Compiled: remembering what a move changes, finding the legs that it concerns, and taking it back."""

from typing import Any

from railgui.domain.clock import DAY
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.robust.legs import NONE, Journal, Legs, State
from railgui.solvers.robust.scenarios import Seconds


@inlined
def note(state: State, journal: Journal, leg: int) -> None:
    """Call before changing a leg, or anything that it waits for."""
    journal.stale[leg] = True
    if not journal.noted[leg]:
        journal.noted[leg] = True
        journal.touched[0] += 1
        journal.touched[journal.touched[0]] = leg
        _copy(state, journal.before, leg)


@inner
def close(state: State, journal: Journal, keep: bool) -> None:
    """End the move, keeping it or taking it back."""
    for leg in journal.touched[1 : journal.touched[0] + 1]:
        journal.noted[leg] = journal.stale[leg] = False
        if not keep:
            _copy(journal.before, state, leg)
    journal.touched[0] = 0


@inlined
def _copy(source: State, target: State, leg: int) -> None:
    target.links[leg] = source.links[leg]
    _copy_lanes(source.leaves[leg], target.leaves[leg])
    _copy_lanes(source.arrives[leg], target.arrives[leg])


@inlined
def _copy_lanes(source: Seconds, target: Seconds) -> None:
    for lane in range(len(source)):
        target[lane] = source[lane]


@inlined
def note_followers(legs: Legs, state: State, journal: Journal, leg: int) -> None:
    for index in range(find_neighbours(legs, state.links, journal, leg, False)):
        note(state, journal, journal.neighbour[index])


@inlined
def find_neighbours(legs: Legs, links: Any, journal: Journal, leg: int, ahead: bool) -> int:
    """List in the journal the legs on one side whose gaps to this one imply all others. Returns how many.

    On each of its days, those are the nearest and, if that gap is not enough, the nearest of its own kind.
    """
    own, length = legs.facts[leg], legs.rules[0]["cycle_days"]
    any_wanted = alike_wanted = own["days"]
    other, count, days_away = leg, 0, 0
    while alike_wanted:
        nearer, other = other, links[other]["ahead"] if ahead else links[other]["behind"]
        if other == NONE:
            break
        if links[nearer if ahead else other]["wraps"]:
            if days_away:
                break
            days_away, turn = (-1, 1) if ahead else (1, length - 1)
            any_wanted, alike_wanted = (
                _rotated(any_wanted, turn, length),
                _rotated(alike_wanted, turn, length),
            )
        theirs = legs.facts[other]
        alike, shift = theirs["kind"] == own["kind"], own["offset"] - theirs["offset"] + days_away * DAY
        same_run = theirs["movement"] == own["movement"] and shift == 0
        if theirs["days"] & (alike_wanted if alike else any_wanted) and not same_run:
            journal.neighbour[count], journal.neighbour_shift[count] = other, shift
            count += 1
            any_wanted &= ~theirs["days"]
            if alike or not own["reaches_past"]:
                alike_wanted &= ~theirs["days"]
    return count


@inlined
def _rotated(days: int, count: int, length: int) -> int:
    return (days >> count | days << length - count) & ((1 << length) - 1)
