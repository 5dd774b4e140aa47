"""The rulebook as the compiled search reads it, and the form in which it lists conflicts.

No conflict is modelled until some times show it. A resolution is up to three arcs (tail, head, lag).
The last event is the clock's zero, so a limit on a time is an arc too.
"""

from typing import NamedTuple

from railgui.solvers.compiled import inlined
from railgui.solvers.rulebook.arcs import Flags, Integers

RESOLUTION_ARCS = 3

# Columns of `Rules.places`. A resource has a table of gaps; a station has a capacity instead.
FIRST_HOLD, END_HOLD, REACH, FIRST_GAP, KINDS, ORDERED_BY, CAPACITY, NAMED = range(8)
# Columns of `Rules.holds`. A hold ends with the event after the one that begins it.
ENTERS, HOLD_KIND = range(2)
# Columns of `Rules.choices`, and of `Rules.needs`, which has a row for each option.
FIRST_OPTION, END_OPTION, EVENT, DUE, CAUSE = range(5)
CALL, TRACKS = range(2)
# Columns of `Rules.runs` and of `Rules.slowings`.
LEAVES, STARTING, BRAKING, FIRST_SLOWING, END_SLOWING = range(5)
SLOWED, FROM, UNTIL, EXTRA = range(4)
# Columns of `Rules.stays`, each a set of named tracks as bits, and then two flags.
PREFERRED, ALLOWED, TAKEN, TRIED, PRAYS, EXCUSED = range(6)
# Entries of `Rules.switches`. DOUBTED is set once a list of resolutions may have been incomplete.
MANNER, DOUBTED = range(2)
# Manners of resolving. THOROUGH tries every way. PLAIN holds no train further back merely to save a stand.
# LENIENT also commits to no latest time and no pass, so it has few dead ends but may leave a wait that is not needed.
THOROUGH, PLAIN, LENIENT = range(3)
# Columns of a conflict (the search fills the last two), and its kinds.
WHEN, KIND, PLACE, ONE, OTHER, KEY, TURN = range(7)
GAP, FULL, NO_TRACK, CHOICE, RUN = range(5)


class Rules(NamedTuple):
    owner: Integers  # the train of each event
    past: Flags  # what is wrong between two such events is no conflict, since nothing can be done about it
    places: Integers
    holds: Integers  # sorted in place as times change
    gaps: Integers  # the cells of every resource's table
    choices: Integers
    options: Integers  # the arcs of each
    needs: Integers
    runs: Integers  # the legs whose least time depends on stands or on restrictions
    slowings: Integers
    least: Integers  # by step, before those are added
    slowest: Integers
    tracks: Integers  # by call, as `Course.tracks`
    stays: Integers  # by call
    switches: Integers


@inlined
def stands(times: Integers, event: int) -> bool:
    """At the call to which the event belongs."""
    return times[event | 1] > times[event & ~1]


@inlined
def add_conflict(
    conflicts: Integers, count: int, when: int, kind: int, place: int, one: int, other: int
) -> int:
    if count == len(conflicts):
        return count
    conflicts[count, WHEN], conflicts[count, KIND], conflicts[count, PLACE] = when, kind, place
    conflicts[count, ONE], conflicts[count, OTHER] = one, other
    return count + 1
