"""What the other trains ask of one train within its band."""

from typing import Any

import numpy as np

from railgui.domain.clock import DAY
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.negotiation.layout import DAYS_APART, Grid
from railgui.solvers.timetable.negotiation.tolls import band_end
from railgui.solvers.timetable.search.layout import NO_TRACK, Arrays
from railgui.solvers.timetable.search.lines import meets
from railgui.solvers.timetable.search.lists import common_days
from railgui.solvers.timetable.search.placing import opening_for
from railgui.solvers.timetable.search.stations import same_way

_SCATTER, _LOW_BITS = 0x9E3779B1, 12  # a multiplicative hash. Pairs that collide only share a price.


@inner
def note_holds(arrays: Arrays, grid: Grid, train: Any) -> None:
    """Show the others where a train now runs."""
    for index in range(train.first, train.last + 1):
        call = arrays.calls[index]
        stay, run = grid.holds[grid.hold_of[2 * index]], grid.holds[grid.hold_of[2 * index + 1]]
        stay.ends, stay.lasts = _in_period(arrays, call.dep), call.dep - call.arr
        if call.line:
            arrival = arrays.calls[index + 1].arr
            run.ends, run.lasts = _in_period(arrays, arrival), arrival - call.dep
            if not call.orders_line:
                call.shared_days = arrays.openings[opening_for(arrays, call, arrival)].shared_days


@inner
def find_conflicts(arrays: Arrays, grid: Grid, train: Any) -> int:
    """Fill `conflicts`, and count them."""
    count = 0
    for index in range(train.first, train.last + 1):
        call, arrival = arrays.calls[index], 2 * (index - train.first)
        if call.line:
            count = _on_line(arrays, grid, index, arrival + 1, count)
        if call.station_list:
            count = _at_station(arrays, grid, index, arrival, count)
        count = _by_connections(arrays, grid, call, arrival, count)
    return count


@inlined
def overlap(arrays: Arrays, train: Any, conflict: Any) -> int:
    """In seconds, at the train's present times; at most 0 if it keeps clear."""
    if NO_TRACK < conflict.track != arrays.calls[train.first + conflict.early // 2].track:
        return 0
    early, late = _time(arrays, train, conflict.early), _time(arrays, train, conflict.late)
    return min(early - conflict.by, conflict.since - late)


@inlined
def price_of_row(grid: Grid, row: int) -> int:
    return grid.terms[0].pair_mask + 1 + row


@inlined
def _on_line(arrays: Arrays, grid: Grid, index: int, departure: int, count: int) -> int:
    """A gap between two entries, or two exits, is kept as if the leg ran at full speed, which is the worst case.

    Likewise, it is taken to share its track with every opposing train that runs during a closure of the other.
    """
    calls, leg = arrays.calls, arrays.calls[index]
    start, end = grid.zero[departure] - leg.reach, band_end(grid, departure + 1) + leg.reach
    for number in range(_near(arrays, grid, leg.line, start, end)):
        other = calls[grid.near[number]]
        shift = _shift_towards(arrays, other.dep, start, end)
        if other.train != leg.train and meets(leg, leg.days, other, shift, arrays.setup[0].cycle):
            enters, leaves = other.dep + shift, calls[grid.near[number] + 1].arr + shift
            ahead, behind = arrays.gaps[leg.gap_row + other.kind], arrays.gaps[other.gap_row + leg.kind]
            by = min(enters - ahead.clear, leaves - ahead.exit, enters - ahead.entry + leg.run)
            since = max(enters + behind.entry, leaves + behind.clear, leaves + behind.exit - leg.run)
            _fill(grid.conflicts[count], departure + 1, by, departure, since, leg.run)
            _between(grid, grid.conflicts[count], leg.train, other.train, shift)
            count += 1
    return count


@inlined
def _at_station(arrays: Arrays, grid: Grid, index: int, arrival: int, count: int) -> int:
    calls, call, leg, stays = arrays.calls, arrays.calls[index], arrays.calls[index - 1], 0
    reach = max(call.reuse, leg.arrival_reach)
    start, end = grid.zero[arrival] - reach, band_end(grid, arrival + 1) + reach
    for number in range(_near(arrays, grid, call.station_list, start, end)):
        other, other_leg = calls[grid.near[number]], calls[grid.near[number] - 1]
        shift = _shift_towards(arrays, other.arr, start, end)
        if other.train == call.train or not common_days(call.days, other.days, shift, arrays.setup[0].cycle):
            continue
        comes, leaves, first = other.arr + shift, other.dep + shift, count
        before = arrays.gaps[leg.arrival_row + other_leg.side].exit
        if before > 0:
            after = arrays.gaps[other_leg.arrival_row + leg.side].exit
            _fill(grid.conflicts[count], arrival, comes - before, arrival, comes + after, 0)
            count += 1
        if arrays.setup[0].keep_order and same_way(calls, index, grid.near[number]):
            count = _in_order(grid, call, arrival, comes, leaves, count)
        free_until, free_from = comes - call.reuse, leaves + call.reuse
        if other.line and call.capacity > 1:
            grid.stays[2 * stays], grid.stays[2 * stays + 1], stays = comes, free_from, stays + 1
        elif other.line and call.pass_tracks >> other.track & 1:
            _fill(grid.conflicts[count], arrival + 1, free_until, arrival, free_from, call.dwell)
            grid.conflicts[count].track, count = other.track, count + 1
        for at in range(first, count):
            _between(grid, grid.conflicts[at], call.train, other.train, shift)
    return _by_filling(grid, call, arrival, stays, count)


@inlined
def _in_order(grid: Grid, call: Any, arrival: int, comes: int, leaves: int, count: int) -> int:
    """Without overtaking. Tolls let the train share a station with a rival only on the side from which it now comes.

    One that follows must not stand while the rival comes, nor leave during its stay. One that leads is the mirror image.
    """
    standing, during, departure = grid.conflicts[count], grid.conflicts[count + 1], arrival + 1
    if call.arr > comes:
        _fill(standing, departure, comes - 1, arrival, comes, call.dwell)
        _fill(during, departure, comes - 1, departure, leaves, 0)
    else:
        _fill(standing, departure, leaves, arrival, leaves + 1, call.dwell)
        _fill(during, arrival, comes, arrival, leaves + 1, 0)
    return count + 2


@inlined
def _by_filling(grid: Grid, call: Any, arrival: int, stays: int, count: int) -> int:
    """The times at which so many of `stays` leave the station no room."""
    for stay in range(stays if stays >= call.capacity else 0):
        start, conflict = grid.stays[2 * stay], grid.conflicts[count]
        end = _full_until(grid, stays, start, call.capacity)
        if end > start:
            _fill(conflict, arrival + 1, start - call.reuse, arrival, end, call.dwell)
            conflict.price, conflict.rival = price_of_row(grid, call.station_list), call.train
            count += 1
    return count


@inlined
def _full_until(grid: Grid, stays: int, start: int, capacity: int) -> int:
    """By those who have come until `start`. Stays on different weekdays count together, which errs on the safe side."""
    until = start
    while True:
        there, first_gone = 0, NEVER
        for stay in range(stays):
            if grid.stays[2 * stay] <= start and grid.stays[2 * stay + 1] > until:
                there, first_gone = there + 1, min(first_gone, grid.stays[2 * stay + 1])
        if there < capacity:
            return until
        until = first_gone


@inlined
def _by_connections(arrays: Arrays, grid: Grid, call: Any, arrival: int, count: int) -> int:
    """These leave only one way."""
    for number in range(call.links, call.links_end):
        link, conflict = arrays.links[number], grid.conflicts[count + number - call.links]
        other = arrays.calls[link.call]
        if link.feeds:
            _fill(conflict, arrival, other.dep - link.lag, arrival + 1, NEVER, 0)
        else:
            _fill(conflict, arrival, -NEVER, arrival + 1, other.arr + link.lag, 0)
        _between(grid, conflict, call.train, other.train, 0)
    return count + call.links_end - call.links


@inlined
def _near(arrays: Arrays, grid: Grid, head: int, start: int, end: int) -> int:
    """Fill `near` with those who hold a list's place between two times. A branch here would mostly be guessed wrong."""
    count, since, period = 0, _in_period(arrays, start), arrays.setup[0].period or NEVER
    for number in range(grid.first_hold[head], grid.first_hold[head + 1]):
        hold = grid.holds[number]
        ends = hold.ends - since
        grid.near[count] = hold.call
        count += ends + period * (ends < 0) - hold.lasts < end - start
    return count


@inlined
def _in_period(arrays: Arrays, time: int) -> int:
    return time % DAY if arrays.setup[0].period else time


@inlined
def _shift_towards(arrays: Arrays, time: int, start: int, end: int) -> int:
    return (start + end + DAY - 2 * time) // (2 * DAY) * arrays.setup[0].period


@inlined
def _fill(conflict: Any, early: int, by: int, late: int, since: int, least: int) -> None:
    conflict.early, conflict.by, conflict.late, conflict.since, conflict.least = early, by, late, since, least
    conflict.track = NO_TRACK


@inlined
def _between(grid: Grid, conflict: Any, own: int, rival: int, shift: int) -> None:
    terms, days = grid.terms[0], (shift if own < rival else -shift) // DAY
    pair = (min(own, rival) * np.int64(terms.trains) + max(own, rival)) * DAYS_APART + days % DAYS_APART
    conflict.price, conflict.rival = (pair * _SCATTER >> _LOW_BITS) & terms.pair_mask, rival


@inlined
def _time(arrays: Arrays, train: Any, event: int) -> int:
    call = arrays.calls[train.first + event // 2]
    return call.dep if event % 2 else call.arr
