"""Compiled: where a set of times breaks a rule, and every way to mend each such flaw.

No conflict is modelled until some times actually show it. A mend is up to three arcs
(tail, head, lag). The last event is the clock's zero, so a limit on a time is an arc too.
"""

from typing import NamedTuple

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.rulebook.arcs import Integers

NEVER = 1 << 40
MEND_ARCS = 3

# Columns of `Rules.places`. A place is a running line (capacity 0) or a station.
FIRST_HOLD, END_HOLD, CAPACITY, CLEARANCE, REACH, KEEPS_ORDER = range(6)
# Columns of `Rules.holds`. A hold ends with the event after the one that begins it.
ENTERS, WAY, ENTRY_HEADWAY, EXIT_HEADWAY = range(4)
# Columns of `Rules.duties` and `Rules.ways`. A duty (a prayer, a closure) is met in any one of its ways.
FIRST_WAY, END_WAY, DUE = range(3)
EVENT, FROM, UNTIL, STAY = range(4)
# Columns of a flaw (the search fills the last two), and its kinds.
WHEN, KIND, PLACE, ONE, OTHER, KEY, TURN = range(7)
BLOCK, HEADWAY, FULL, OVERTAKEN, DUTY = range(5)


class Rules(NamedTuple):
    owner: Integers  # the train of each event
    places: Integers
    holds: Integers  # sorted in place as times change
    duties: Integers
    ways: Integers


@kernel
def find_flaws(rules: Rules, times: Integers, flaws: Integers) -> int:
    """Fill `flaws` and count them."""
    owner, places, holds, duties, ways = rules
    count = 0
    for place in range(len(places)):
        first, end, capacity = places[place, FIRST_HOLD], places[place, END_HOLD], places[place, CAPACITY]
        clearance, reach = places[place, CLEARANCE], places[place, REACH]
        for hold in range(first + 1, end):
            while hold > first:
                one, other = holds[hold - 1, ENTERS], holds[hold, ENTERS]
                if (times[one], times[one + 1]) <= (times[other], times[other + 1]):
                    break
                for column in range(holds.shape[1]):
                    holds[hold - 1, column], holds[hold, column] = (
                        holds[hold, column],
                        holds[hold - 1, column],
                    )
                hold -= 1
        for ahead in range(first, end - 1):
            one = holds[ahead, ENTERS]
            for behind in range(ahead + 1, end):
                other = holds[behind, ENTERS]
                if times[other] >= times[one + 1] + reach:
                    break
                if owner[one] == owner[other]:
                    continue
                kind, same_way = -1, holds[ahead, WAY] == holds[behind, WAY]
                if capacity:
                    if places[place, KEEPS_ORDER] and same_way and times[other + 1] < times[one + 1]:
                        kind = OVERTAKEN
                    elif behind - first >= capacity:
                        present = 0
                        for earlier in range(ahead, behind):
                            present += times[holds[earlier, ENTERS] + 1] >= times[other]
                        kind = FULL if present == capacity else -1
                elif same_way and holds[ahead, ENTRY_HEADWAY] >= 0:
                    if (
                        times[other] < times[one] + holds[ahead, ENTRY_HEADWAY]
                        or times[other + 1] < times[one + 1] + holds[ahead, EXIT_HEADWAY]
                    ):
                        kind = HEADWAY
                elif times[other] < times[one + 1] + clearance and times[one] < times[other + 1] + clearance:
                    kind = BLOCK
                if kind >= 0 and count < len(flaws):
                    flaws[count, WHEN], flaws[count, KIND], flaws[count, PLACE] = times[other], kind, place
                    flaws[count, ONE], flaws[count, OTHER] = ahead, behind
                    count += 1
    for duty in range(len(duties)):
        met = duties[duty, FIRST_WAY] == duties[duty, END_WAY]
        for way in range(duties[duty, FIRST_WAY], duties[duty, END_WAY]):
            event = ways[way, EVENT]
            if ways[way, FROM] <= times[event] <= ways[way, UNTIL] and (
                times[event + 1] - times[event] >= ways[way, STAY]
            ):
                met = True
                break
        if not met and count < len(flaws):
            flaws[count, WHEN], flaws[count, KIND], flaws[count, PLACE] = duties[duty, DUE], DUTY, duty
            count += 1
    return count


@kernel
def list_mends(rules: Rules, times: Integers, flaws: Integers, flaw: int, mends: Integers, count: int) -> int:
    """Append the flaw's mends, one of which every valid forecast keeps. Unused arcs join zero to zero."""
    _, places, holds, duties, ways = rules
    zero, kind, place = len(times) - 1, flaws[flaw, KIND], flaws[flaw, PLACE]
    if kind == DUTY:
        for way in range(duties[place, FIRST_WAY], duties[place, END_WAY]):
            event = ways[way, EVENT]
            _put(mends, count, event, zero, -ways[way, UNTIL], zero, event, ways[way, FROM])
            if ways[way, STAY]:
                mends[count, 2, 0], mends[count, 2, 1], mends[count, 2, 2] = event, event + 1, ways[way, STAY]
            count += 1
        return count
    ahead, behind = flaws[flaw, ONE], flaws[flaw, OTHER]
    moment = flaws[flaw, WHEN]
    for first in range(ahead, behind + 1):
        for second in range(ahead, behind + 1):
            one, other = holds[first, ENTERS], holds[second, ENTERS]
            if first == second:
                continue
            if kind == FULL:
                if min(times[one + 1], times[other + 1]) < moment:
                    continue
                _put(mends, count, one + 1, other, 1, zero, zero, 0)
            elif abs(first - second) != behind - ahead:
                continue
            elif kind == BLOCK:
                _put(mends, count, one + 1, other, places[place, CLEARANCE], zero, zero, 0)
            else:
                entry, leaving = holds[first, ENTRY_HEADWAY], holds[first, EXIT_HEADWAY]
                _put(mends, count, one, other, entry, one + 1, other + 1, leaving)
            count += 1
    return count


@inner
def _put(mends: Integers, at: int, tail: int, head: int, lag: int, tail2: int, head2: int, lag2: int) -> None:
    mends[at, 0, 0], mends[at, 0, 1], mends[at, 0, 2] = tail, head, lag
    mends[at, 1, 0], mends[at, 1, 1], mends[at, 1, 2] = tail2, head2, lag2
    mends[at, 2, 0], mends[at, 2, 1], mends[at, 2, 2] = tail2, tail2, 0
