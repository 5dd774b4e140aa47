"""The bounds that a train's own row and pins put on each of its times."""

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.journeys import Journey
from railgui.domain.railway import Railway
from railgui.domain.timetable import Pin, Run
from railgui.solvers.rulebook.arcs import NEVER, Integers

# The searches give up on a train that would wait longer than this beyond anything it is told to wait for.
LONGEST_WAIT = 2 * DAY


def pins_of(journey: Journey, run: Run) -> list[tuple[int, int]]:
    """(event, time) of each pin, where call k's arrival is event 2k and its departure 2k + 1."""
    return [
        (min(max(2 * position + side, 1), 2 * len(journey.run)), time)  # each end has only one time
        for position, (call, station) in enumerate(zip(run, journey.stations, strict=False))
        if call.pinned and call.station == station
        for side, (pin, time) in enumerate(((Pin.ARRIVAL, call.arrival), (Pin.DEPARTURE, call.departure)))
        if pin in call.pinned
    ]


def last_fixed_time(railway: Railway, journey: Journey, pinned: Run) -> int:
    """The latest time that the input can make this train wait for, apart from what comes round every day."""
    train = journey.train
    times = [
        train.last_departure,
        train.earliest_arrival or 0,
        *(time for _, time in pins_of(journey, pinned)),
    ]
    if not railway.cycle.repeats:
        times += (closure.ends for closure in railway.works.closures)
    for connection, _, _, shift in railway.transfers:
        if connection.train == train.name:
            feeder = railway.journeys[connection.feeder]
            times.append(feeder.train.last_departure + feeder.free_seconds + shift + connection.transfer)
    return max(times)


def horizon(railway: Railway, journey: Journey, pinned: Run) -> int:
    return last_fixed_time(railway, journey, pinned) + journey.free_seconds + LONGEST_WAIT


def stated_bounds(journey: Journey, pinned: Run, step: int) -> tuple[Integers, Integers]:
    """By event: the windows and pins, each on the time that it names."""
    train, events = journey.train, 2 * len(journey.stations)
    low, high = np.full(events, -NEVER, np.int64), np.full(events, NEVER, np.int64)
    low[1], high[1] = train.earliest_departure, train.last_departure
    if train.earliest_arrival is not None:
        low[-2] = train.earliest_arrival
    if train.latest_arrival is not None:
        high[-2] = train.latest_arrival
    for event, time in pins_of(journey, pinned):
        low[event], high[event] = max(low[event], time), min(high[event], time)
    return low + -low % step, high - high % step


def implied_bounds(journey: Journey, pinned: Run, step: int, arrive_by: int) -> tuple[Integers, Integers]:
    """The same, carried along the route. Where a lower bound exceeds its upper one, the train cannot run."""
    low, high = stated_bounds(journey, pinned, step)
    if journey.train.max_trip is not None:
        arrive_by = min(arrive_by, int(high[1]) + journey.train.max_trip)
    high[-2] = min(high[-2], arrive_by // step * step)
    return carried(journey, low, high)


def carried(journey: Journey, low: Integers, high: Integers) -> tuple[Integers, Integers]:
    """What bounds on some events imply for the others."""
    steps = np.zeros(len(low), np.int64)
    steps[1::2], steps[2::2] = journey.dwell, journey.free_runs
    elapsed = np.cumsum(steps)
    low = np.maximum.accumulate(low - elapsed) + elapsed
    high = np.minimum.accumulate((high - elapsed)[::-1])[::-1] + elapsed
    low[0], high[-1] = low[1], high[-2]
    return low, high
