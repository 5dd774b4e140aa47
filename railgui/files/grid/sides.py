"""Timetables kept as two tables: one of arrivals and one of departures."""

from collections.abc import Sequence
from itertools import pairwise, product

from railgui.domain.clock import DAY
from railgui.domain.text import tr
from railgui.domain.timetable import Pin
from railgui.files.grid.layout import Block
from railgui.files.grid.times import BlockTimes
from railgui.files.grid.words import Word, side_in
from railgui.files.published.service import PublishedCall, PublishedTrain

Table = list[PublishedTrain]


def side_of(block: Block) -> Word | None:
    """What the sheet's name, or the title above the table, calls all of its times."""
    grid = block.grid
    corner = min(line.index for line in block.stations), min(line.index for line in block.trains)
    top = grid.turned(*corner)[0] - 1
    titles = (cell for row in reversed(grid.rows[max(0, top - 3) : top + 1]) for cell in set(row) - {None})
    return side_in(grid.sheet) or next(filter(None, (side_in(str(title)) for title in titles)), None)


def with_sides_joined(blocks: Sequence[BlockTimes], tables: Sequence[Table], notes: list[str]) -> list[Table]:
    """A train in a table of arrivals and in one of departures is one train, in the latter."""
    sides = [side_of(times.block) for times in blocks] if len(blocks) > 1 else []
    joined = [list(table) for table in tables]
    for first, second in product(range(len(sides)), repeat=2):
        if (sides[first], sides[second]) != (Word.ARRIVAL, Word.DEPARTURE):
            continue
        arriving = {train.name: train for train in joined[first]}
        for place, train in enumerate(joined[second]):
            if train.name in arriving and (whole := _with_arrivals(train, arriving[train.name])):
                joined[second][place] = whole
                del arriving[train.name]
        if len(arriving) < len(joined[first]):
            joined[first] = list(arriving.values())
            notes.append(
                tr(
                    "Arrivals are from sheet {first}, and departures from sheet {second}.",
                    first=blocks[first].block.grid.sheet,
                    second=blocks[second].block.grid.sheet,
                )
            )
    return joined


def _with_arrivals(leaving: PublishedTrain, arriving: PublishedTrain) -> PublishedTrain | None:
    """None unless the two lists of times make one journey. Either may lack the end that it has no time for."""
    arrivals = {call.station: call.arrival for call in arriving.calls if call.arrival is not None}
    route, other = ([call.station for call in train.calls] for train in (leaving, arriving))
    onward = arriving.calls[other.index(route[-1]) + 1 :] if route[-1] in other else ()
    calls, time = [leaving.calls[0]], leaving.calls[0].departure or 0
    for call in (*leaving.calls[1:], *(PublishedCall(each.station, stops=each.stops) for each in onward)):
        known = [each for each in (arrivals.get(call.station), call.departure) if each is not None]
        if known:
            arrival = time + (known[0] - time) % DAY
            time = arrival + (known[-1] - arrival) % DAY
            given = Pin.BOTH if len(known) > 1 else Pin.ARRIVAL if call.departure is None else Pin.DEPARTURE
            call = call._replace(arrival=arrival, departure=time, stops=True, given=given)
        calls.append(call)
    times = [time for call in calls for time in (call.arrival, call.departure) if time is not None]
    in_order = all(later - earlier < DAY / 2 for earlier, later in pairwise(times))
    same_way = [station for station in other if station in route] == [each for each in route if each in other]
    return (
        leaving._replace(calls=tuple(calls))
        if in_order and same_way and len(set(route) & set(other))
        else None
    )
