"""Changes to who hauls what. Each is judged first with the line to itself, which costs little."""

from railgui.solvers.compiled import inner
from railgui.solvers.locomotives.search.costs import ideal_cost, present_ideal
from railgui.solvers.locomotives.search.duties import position_of, put_in, take_out, touch
from railgui.solvers.locomotives.search.layout import IMPOSSIBLE, MOST_LOOSE, NOBODY, Roster
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.rng import below, uniform

_EXCHANGE_TRIES = 30
_NEAR = 12  # trains, in order of time
_MOST_HOPE = 0.7  # the share of a duty's losses to traffic that a new duty may hope to avoid
_MOST_STRINGS = 3  # of trains that one round frees
_MOST_BLINKING = 0.3  # the share of the locomotives that a freed train overlooks
# Probabilities. An exchange takes a locomotive that is busy at about that time, and cuts its duty a train off.
_BUSY_PARTNER, _CUT_ASIDE = 0.6, 0.4
# It swaps the duties' heads, the whole duties or a few trains; the rest of the exchanges swap the tails.
_HEADS, _WHOLE, _FEW = 0.15, 0.05, 0.5
_MOST_SWAPPED = 3
# A regrouping serves a cancelled train first, leaves a freed train cancelled, and looks no further than `_NEAR`.
_CANCELLED_FIRST, _LEFT_CANCELLED, _CLOSE_BY = 0.7, 0.05, 0.6
_STRING_SPREAD, _LONGEST_STRING = 2.3, 3  # a string of trains is seldom the longest


@inner
def exchange(arrays: Arrays, roster: Roster, train: int, allowance: float) -> bool:
    """Swap a stretch of the train's duty for the same stretch of another. Either may be empty or whole."""
    seed, units, one = arrays.seed, roster.units, roster.jobs[train].hauler
    at, trial = position_of(roster, one, train), len(units)
    for _ in range(_EXCHANGE_TRIES):
        other = (
            roster.jobs[_near(arrays, roster, train)].hauler
            if uniform(seed) < _BUSY_PARTNER
            else below(seed, len(units))
        )
        if other in (NOBODY, one):
            continue
        its_at = _count_before(roster, other, roster.jobs[train].time)
        if uniform(seed) < _CUT_ASIDE:
            its_at = min(max(its_at + 2 * below(seed, 2) - 1, 0), units[other].count)
        first, last, its_first, its_last = at, units[one].count, its_at, units[other].count
        kind = uniform(seed)
        if kind < _HEADS:
            first, last, its_first, its_last = 0, at + below(seed, 2), 0, its_at
        elif kind < _HEADS + _WHOLE:
            first = its_first = 0
        elif kind < _HEADS + _WHOLE + _FEW:
            last = min(last, at + 1 + below(seed, _MOST_SWAPPED))
            its_last = min(its_last, its_at + below(seed, _MOST_SWAPPED + 1))
        count = _splice(roster, trial, one, first, last, other, its_first, its_last)
        cost = ideal_cost(roster, one, roster.order[trial], count)
        if cost == IMPOSSIBLE:
            continue
        its_count = _splice(roster, trial + 1, other, its_first, its_last, one, first, last)
        cost += ideal_cost(roster, other, roster.order[trial + 1], its_count)
        hope = uniform(seed) * _MOST_HOPE
        if cost <= allowance + _benchmark(roster, one, hope) + _benchmark(roster, other, hope):
            _adopt(roster, one, trial, count)
            _adopt(roster, other, trial + 1, its_count)
            return True
    return False


@inner
def regroup(arrays: Arrays, roster: Roster, train: int, allowance: float, alone: bool) -> bool:
    """Free the train and, unless `alone`, some near it in time; then give each its cheapest place."""
    seed, state, loose = arrays.seed, roster.state[0], roster.loose
    state.loose = 0
    for turn in range(1 if alone else 1 + below(seed, _MOST_STRINGS)):
        _loosen(arrays, roster, _near(arrays, roster, train) if turn else train)
    eager, in_turn = uniform(seed) < 0.5, uniform(seed) < 0.5
    for left in range(state.loose, 0, -1):
        slot = below(seed, left)
        for other in range(left if in_turn else 0):
            slot = other if loose[other] < loose[slot] else slot
        if left == state.loose and roster.jobs[train].hauler == NOBODY and uniform(seed) < _CANCELLED_FIRST:
            slot = 0
        chosen, loose[slot] = loose[slot], loose[left - 1]
        if alone or uniform(seed) > _LEFT_CANCELLED:
            _give_cheapest_place(arrays, roster, chosen, eager and not alone)
    change, hope, differs = 0.0, uniform(seed) * _MOST_HOPE, False
    for slot in range(state.touched):
        number = roster.touched[slot]
        old, order = roster.saved_units[number], roster.saved_order[number]
        ideal, before = present_ideal(roster, number), ideal_cost(roster, number, order, old.count)
        if ideal == IMPOSSIBLE:
            return False
        change += ideal - before - hope * (old.cost - old.earned - before)
        differs = differs or ideal != before
    return differs and change <= allowance


@inner
def _near(arrays: Arrays, roster: Roster, train: int) -> int:
    reach = _NEAR if uniform(arrays.seed) < _CLOSE_BY else max(_NEAR, len(roster.units))
    first, last = max(0, train - reach), min(len(roster.jobs), train + reach + 1)
    return first + below(arrays.seed, last - first)


@inner
def _count_before(roster: Roster, number: int, time: int) -> int:
    position = 0
    while position < roster.units[number].count and roster.jobs[roster.order[number, position]].time < time:
        position += 1
    return position


@inner
def _benchmark(roster: Roster, number: int, hope: float) -> float:
    """What a new duty must beat: the present one's ideal cost, and a share of what traffic adds to it."""
    ideal, unit = present_ideal(roster, number), roster.units[number]
    return ideal + hope * (unit.cost - unit.earned - ideal)


@inner
def _splice(
    roster: Roster, trial: int, one: int, first: int, last: int, other: int, its_first: int, its_last: int
) -> int:
    """Write one duty, with a stretch replaced by the other's, to a trial row. Returns its length."""
    order, taken = roster.order, its_last - its_first
    count = roster.units[one].count - (last - first) + taken
    for position in range(count):
        if position < first:
            order[trial, position] = order[one, position]
        elif position < first + taken:
            order[trial, position] = order[other, its_first + position - first]
        else:
            order[trial, position] = order[one, last + position - first - taken]
    return count


@inner
def _adopt(roster: Roster, number: int, trial: int, count: int) -> None:
    touch(roster, number)
    for position in range(count):
        roster.order[number, position] = roster.order[trial, position]
    roster.units[number].count, roster.units[number].changed = count, 1


@inner
def _loosen(arrays: Arrays, roster: Roster, train: int) -> None:
    """Free a cancelled train, or a hauled one together with a neighbour or two in its duty."""
    state, number = roster.state[0], roster.jobs[train].hauler
    known = state.loose > MOST_LOOSE - _LONGEST_STRING
    for slot in range(state.loose):
        known = known or roster.loose[slot] == train
    if known:
        return
    if number == NOBODY:
        roster.loose[state.loose] = train
        state.loose += 1
        return
    length = 1 + int(uniform(arrays.seed) * _STRING_SPREAD)
    position = max(0, position_of(roster, number, train) - below(arrays.seed, length))
    for _ in range(min(length, roster.units[number].count - position)):
        roster.loose[state.loose] = take_out(roster, number, position)
        state.loose += 1


@inner
def _give_cheapest_place(arrays: Arrays, roster: Roster, train: int, eager: bool) -> None:
    """Unless `eager`, a train that would cost more than its penalty stays cancelled."""
    trial, jobs = len(roster.units), roster.jobs
    best, best_at, least = NOBODY, 0, IMPOSSIBLE / 2 if eager else 0.0
    blink, first = uniform(arrays.seed) * _MOST_BLINKING, below(arrays.seed, trial)
    roster.order[trial + 1, 0] = train
    for turn in range(trial):
        number = (first + turn) % trial
        if roster.hauls[number, train] == NOBODY or (best != NOBODY and uniform(arrays.seed) < blink):
            continue
        haul, order, count = (
            roster.moves[roster.hauls[number, train]],
            roster.order[number],
            roster.units[number].count,
        )
        before = IMPOSSIBLE
        for position in range(count + 1):
            if (
                position
                and jobs[order[position - 1]].time + _trip_at(roster, number, position - 1) > haul.leave_by
            ):
                break
            latest = (
                roster.moves[roster.hauls[number, order[position]]].leave_by if position < count else NEVER
            )
            if haul.leave_from + haul.trip > latest:
                continue
            _splice(roster, trial, number, position, position, trial + 1, 0, 1)
            cost = ideal_cost(roster, number, roster.order[trial], count + 1)
            if cost == IMPOSSIBLE:
                continue
            if before == IMPOSSIBLE:
                before = present_ideal(roster, number)
            if cost - before < least:
                best, best_at, least = number, position, cost - before
    if best != NOBODY:
        put_in(roster, best, best_at, train)


@inner
def _trip_at(roster: Roster, number: int, position: int) -> int:
    return roster.moves[roster.hauls[number, roster.order[number, position]]].trip
