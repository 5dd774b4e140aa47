"""Trains kept apart in CP-SAT: no-overlap and cumulative constraints wherever they fit, else pair by pair."""

import numpy as np

from railgui.domain.clock import DAY
from railgui.solvers.rulebook import choices, gaps
from railgui.solvers.rulebook.gaps import CLEAR, EXIT, NO_GAP


def keep_apart(built):
    model = built.model
    for line in model.lines:
        _add_line(built, line)
    for arrivals in model.arrivals:
        _add_arrivals(built, arrivals)
    for resource in model.kept_orders:
        _add_pairs(built, resource)
    for choice in choices.one_track_orders(model, built.bounds):
        built.add_choice(choice)
    for station in model.stations:
        _add_station(built, station)


def _add_line(built, line):
    """Under block signalling a run holds the track until the least gap after it; larger gaps come on top."""
    holds = {kind: line.holds[line.kinds == kind].tolist() for kind in np.unique(line.kinds).tolist()}
    ways, clear = [kind for kind in holds if kind != gaps.WORKS], line.table[..., CLEAR]
    stated = np.zeros(clear.shape, np.bool_)
    if ways and all(clear[way, way] != NO_GAP for way in ways) and not _revisited(built, line):
        least = {way: int(clear[way, ways].min()) for way in ways}
        _add_no_overlap(built, [(hold, hold + 1, least[way]) for way in ways for hold in holds[way]])
        for way in ways:
            if (following := int(clear[way, way])) > least[way]:
                _add_no_overlap(built, [(hold, hold + 1, following) for hold in holds[way]])
            stated[way, ways] = clear[way, ways] == least[way]
            stated[way, way] = True
    stated &= stated.T
    if not stated[np.ix_(list(holds), list(holds))].all():
        table = line.table.copy()
        table[stated] = gaps.Gap()
        _add_pairs(built, line._replace(table=table))


def _add_arrivals(built, arrivals):
    """Where the line already keeps trains from one side as far apart, the gap holds between any two."""
    model, gap = built.model, int(arrivals.table[..., EXIT].max())

    def apart_anyway(leg):
        way = model.direction[leg]
        following = built.book.places.section_gaps[model.section[leg]][way, way]
        return max(following[EXIT], following[CLEAR] + model.least[leg]) >= gap

    if len(set(arrivals.kinds.tolist())) < 2:
        return
    if all(map(apart_anyway, arrivals.holds // 2)) and not _revisited(built, arrivals):
        _add_no_overlap(built, [(hold + 1, hold + 1, gap) for hold in arrivals.holds.tolist()])
    else:
        _add_pairs(built, arrivals)


def _revisited(built, resource):
    """A train that turns back keeps no gap from itself, which a no-overlap cannot say."""
    return len(set(built.model.movement[resource.holds // 2].tolist())) < len(resource.holds)


def _add_station(built, station):
    stays = [(arrival, arrival + 1, station.reuse) for arrival in station.stays.tolist()]
    capacity = station.named or station.capacity  # with names it is redundant, and propagates sooner
    for intervals in _intervals_by_day(built, stays, capacity):
        built.cp.add_cumulative(intervals, [1] * len(intervals), capacity)
    for track in range(station.named):
        present = {stay: on for stay in stays if (on := built.tracks[stay[0]].get(track)) is not None}
        _add_no_overlap(built, list(present), present)


def _add_pairs(built, resource):
    for choice in choices.orders(built.model, resource, built.bounds):
        built.add_choice(choice)


def _add_no_overlap(built, spans, present=None):
    for intervals in _intervals_by_day(built, spans, 1, present):
        built.cp.add_no_overlap(intervals)


def _intervals_by_day(built, spans, capacity, present=None):
    """For each different day of the cycle, the runs that can reach into it, if there are more than the capacity.

    A span is a first event, a last one, and the seconds for which the place stays held after it.
    """
    built.check_time()
    cycle, (low, high) = built.book.cycle, built.bounds
    runs = [
        (span, shift)
        for span in spans
        for shift in (
            cycle.shifts(1 - int(high[span[1]]) - span[2], DAY - 1 - int(low[span[0]]))
            if cycle.repeats
            else [0]
        )
    ]
    days = [cycle.before(int(built.model.days[span[0] // 2]), shift // DAY) for span, shift in runs]
    intervals = [_interval(built, span, shift, present and present[span]) for span, shift in runs]
    for together in dict.fromkeys(
        tuple(number for number, own in enumerate(days) if cycle.includes(own, day))
        for day in range(cycle.length)
    ):
        if len(together) > capacity:
            yield [intervals[number] for number in together]


def _interval(built, span, shift, present):
    first, last, after, shift = *span[:2], built.units(span[2]), built.units(shift)
    length = after if first == last else built.lengths[first] + after
    sides = built.times[first] + shift, length, built.times[last] + after + shift
    if present is None:
        return built.cp.new_interval_var(*sides, "")
    return built.cp.new_optional_interval_var(*sides, present, "")
