"""Prayers and closures, as duties that a train can meet in any one of several ways."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from railgui.domain.infrastructure import Closure
from railgui.domain.prayer import PrayerTime
from railgui.domain.railway import Railway
from railgui.solvers.recovery.flaws import NEVER
from railgui.solvers.recovery.layout import Layout
from railgui.solvers.rulebook.arcs import Integers

Way = tuple[int, int, int, int]  # an event lies between two times, and the next comes this long after it
Duty = tuple[int, list[Way]]  # about when it falls due


def duty_tables(
    railway: Railway, layout: Layout, closures: Sequence[Closure], overrun: int
) -> tuple[Integers, Integers]:
    """The `duties` and `ways` of the rules, for trains that end at most `overrun` seconds late."""
    duties, ways = _prayer_tables(railway, layout, overrun)
    closed_duties, closed_ways = _tables(list(_closures(layout, closures)), len(ways))
    return np.vstack((duties, closed_duties)), np.vstack((ways, closed_ways))


@lru_cache(maxsize=2)
def _prayer_tables(railway: Railway, layout: Layout, overrun: int) -> tuple[Integers, Integers]:
    duties, stations, calendar = [], railway.network.stations, railway.prayers
    for name, run in layout.graph.timetable.runs.items():
        if name in railway.journeys and railway.journeys[name].train.prays:
            events = layout.events_of(name)
            rooms = [
                (arrival, station.code, calendar.stop_seconds(station))
                for arrival in events[2:-2:2]
                if (station := stations[layout.station(arrival)]).prayer_room
            ]
            for time in calendar.between(run[0].departure, run[-1].arrival + overrun):
                stops = [
                    (event, *time.windows[code], stay) for event, code, stay in rooms if code in time.windows
                ]
                duties.append((time.span[0], _exemptions(railway, layout, events, time) + stops))
    return _tables(duties, 0)


def _exemptions(railway: Railway, layout: Layout, events: range, time: PrayerTime) -> list[Way]:
    calendar, departure, arrival = railway.prayers, events[1], events[-2]
    origin, destination = (time.windows.get(layout.station(event)) for event in (departure, arrival))
    leave_from = calendar.exempt_if_leaving_from(origin) if origin else time.span[1] + 1
    arrive_by = calendar.exempt_if_arriving_by(destination) if destination else time.span[0] - 1
    return [(arrival, -NEVER, arrive_by, 0), (departure, leave_from, NEVER, 0)]


def _closures(layout: Layout, closures: Sequence[Closure]) -> Iterator[Duty]:
    if not closures:
        return
    codes = np.array(layout.stations)
    same_train = layout.owner[: layout.zero - 2 : 2] == layout.owner[2 : layout.zero : 2]
    for closure in closures:
        at_start, at_end = codes == closure.start, codes == closure.end
        crosses = (at_start[:-1] & at_end[1:] | at_end[:-1] & at_start[1:]) & same_train
        for departure in (2 * np.flatnonzero(crosses) + 1).tolist():
            if layout.planned[departure] < closure.ends:
                before, after = (
                    (departure + 1, -NEVER, closure.begins, 0),
                    (departure, closure.ends, NEVER, 0),
                )
                yield closure.begins, [before, after]


def _tables(duties: list[Duty], first_way: int) -> tuple[Integers, Integers]:
    rows = []
    ways: list[Way] = []
    for due, own in duties:
        rows.append((first_way + len(ways), first_way + len(ways) + len(own), due))
        ways += own
    return np.array(rows, np.int64).reshape(-1, 3), np.array(ways, np.int64).reshape(-1, 4)
