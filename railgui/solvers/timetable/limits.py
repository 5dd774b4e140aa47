"""The limits that a train's own row and pins put on each of its times."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railgui.domain.clock import DAY
from railgui.domain.journeys import Journey
from railgui.domain.railway import Railway
from railgui.domain.timetable import Pin, Run

# The search gives up on a train that would wait longer than this beyond anything it is told to wait for.
LONGEST_WAIT = 2 * DAY


class TimeLimits(NamedTuple):
    """By call. Where a lower limit exceeds its upper one, the train cannot run."""

    arrive_from: NDArray[np.int64]
    arrive_by: NDArray[np.int64]
    leave_from: NDArray[np.int64]
    leave_by: NDArray[np.int64]


def pins_of(journey: Journey, run: Run) -> list[tuple[int, int]]:
    """(event, time) of each pin, where call k's arrival is event 2k and its departure 2k + 1."""
    return [
        (2 * position + side, time)
        for position, (call, station) in enumerate(zip(run, journey.stations, strict=False))
        if call.pinned and call.station == station
        for side, (pin, time) in enumerate(((Pin.ARRIVAL, call.arrival), (Pin.DEPARTURE, call.departure)))
        if pin in call.pinned
    ]


def last_fixed_time(railway: Railway, journey: Journey, pinned: Run) -> int:
    """The latest time that the input can make this train wait for."""
    train = journey.train
    closed = (ends for intervals in railway.closed.values() for _, ends in intervals)
    return max(
        train.last_departure, train.earliest_arrival or 0, *closed, *(t for _, t in pins_of(journey, pinned))
    )


def horizon(railway: Railway, journey: Journey, pinned: Run) -> int:
    return last_fixed_time(railway, journey, pinned) + journey.free_seconds + LONGEST_WAIT


def time_limits(journey: Journey, pinned: Run, arrive_by: int) -> TimeLimits:
    train, events = journey.train, 2 * len(journey.stations)
    steps = np.zeros(events, np.int64)
    steps[1::2], steps[2::2] = journey.dwell, journey.run
    elapsed = np.cumsum(steps)
    low, high = np.full(events, train.earliest_departure, np.int64), np.full(events, arrive_by, np.int64)
    high[1] = train.last_departure
    if train.earliest_arrival is not None:
        low[-2] = train.earliest_arrival
    if train.latest_arrival is not None:
        high[-2] = min(high[-2], train.latest_arrival)
    if train.max_trip is not None:
        high[-2] = min(high[-2], train.last_departure + train.max_trip)
    for event, time in pins_of(journey, pinned):
        event = min(max(event, 1), events - 2)  # each end of the route has only one time
        low[event], high[event] = max(low[event], time), min(high[event], time)
    low = np.maximum.accumulate(low - elapsed) + elapsed
    high = np.minimum.accumulate((high - elapsed)[::-1])[::-1] + elapsed
    low[0], high[-1] = low[1], high[-2]
    return TimeLimits(low[::2], high[::2], low[1::2], high[1::2])
