"""Each train's times at every station on its way, and the run times and stops that ask for them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from railgui.domain.clock import MINUTE
from railgui.domain.timetable import Call, Run
from railgui.domain.trains import RunTime, Stop
from railgui.files.published.lines import Lines
from railgui.files.published.service import PublishedCall, PublishedTrain, link, timed_spans

SLOWER_SHARE = 0.2
LEAST_SLOWER = MINUTE
FASTER_SHARE = 0.05
STEP = 6  # a tenth of a minute, so that worked-out times stay readable in the sheets

Leg = tuple[str, str]


class TimedTrain(NamedTuple):
    name: str
    train_class: str
    calls: Sequence[PublishedCall]  # one for each of `run`, without times where they were worked out
    run: Run


def timed(train: PublishedTrain, lines: Lines) -> TimedTrain:
    """Between two published times the train runs at a steady speed."""
    calls = [train.calls[0]]
    for here, there in pairwise(train.calls):
        calls += map(PublishedCall, lines.between(here.station, there.station))
        calls.append(there)
    start = calls[0].departure or 0
    run = [Call(calls[0].station, start, start)]
    for first, last, leaves, arrives in timed_spans(calls):
        if last > first + 1:
            stations = [call.station for call in calls[first : last + 1]]
            *along, whole = accumulate(lines.sections[link(*leg)] for leg in pairwise(stations))
            for station, distance in zip(stations[1:], along, strict=False):
                time = min(arrives, leaves + _stepped((arrives - leaves) * distance / whole))
                run.append(Call(station, time, time))
        departure = arrives if last == len(calls) - 1 else calls[last].departure or 0
        run.append(Call(calls[last].station, arrives, departure))
    return TimedTrain(train.name, train.train_class, calls, tuple(run))


def stops_of(train: TimedTrain) -> Iterator[Stop]:
    calls_at = Counter(call.station for call in train.run)
    visits = Counter([train.run[0].station])
    for published, call in zip(train.calls[1:-1], train.run[1:-1], strict=True):
        visits[call.station] += 1
        if published.stops:
            visit = visits[call.station] if calls_at[call.station] > 1 else None
            yield Stop(train.name, call.station, call.dwell, visit=visit)


def run_times(trains: Sequence[TimedTrain]) -> tuple[RunTime, ...]:
    """A class has its commonest time on each section; a train has a row of its own where it differs."""
    taken = {train.name: _times_taken(train.run) for train in trains}
    counts: dict[tuple[str, Leg], Counter[int]] = defaultdict(Counter)
    for train in trains:
        for leg, times in taken[train.name].items():
            counts[train.train_class, leg].update(times)
    usual = {key: times.most_common(1)[0][0] for key, times in counts.items()}
    rows = [_row(train_class, leg, [seconds]) for (train_class, leg), seconds in usual.items()]
    for train in trains:
        legs = taken[train.name]
        for leg, times in legs.items():
            # A train's own row would serve its way back too, so a train that returns has rows for both.
            if leg[::-1] in legs or any(seconds != usual[train.train_class, leg] for seconds in times):
                rows.append(_row(train.name, leg, times))
    return tuple(rows)


def _times_taken(run: Run) -> Mapping[Leg, list[int]]:
    times: dict[Leg, list[int]] = {}
    for here, there in pairwise(run):
        times.setdefault((here.station, there.station), []).append(there.arrival - here.departure)
    return times


def _row(owner: str, leg: Leg, times: Sequence[int]) -> RunTime:
    least, most = min(times), max(times)
    slowest = most + max(LEAST_SLOWER, _stepped(most * SLOWER_SHARE))
    return RunTime(owner, *leg, least, least - _stepped(least * FASTER_SHARE), slowest)


def _stepped(seconds: float) -> int:
    return round(seconds / STEP) * STEP
