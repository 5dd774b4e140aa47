"""Each train's times at every station on its way, and the run times and stops that ask for them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from statistics import mode
from typing import NamedTuple

from railgui.domain.clock import MINUTE
from railgui.domain.timetable import Call, Run
from railgui.domain.trains import RunTime, Stop
from railgui.files.published.lines import Lines
from railgui.files.published.service import Leg, PublishedCall, PublishedTrain, link, timed_spans

SLOWER_SHARE = 0.2
LEAST_SLOWER = MINUTE
FASTER_SHARE = 0.05
STEP = 6  # a tenth of a minute, so that worked-out times stay readable in the sheets


class TimedTrain(NamedTuple):
    name: str
    train_class: str
    calls: Sequence[PublishedCall]  # one for each of `run`, without times where they were worked out
    run: Run
    days: tuple[int, ...]
    passengers: bool


class Timing(NamedTuple):
    """A time on a section, without the supplements that it included."""

    run: int
    starting: int | None
    braking: int | None


def timed(train: PublishedTrain, lines: Lines) -> TimedTrain:
    """Between two published times the train runs at a steady speed."""
    calls = [train.calls[0]]
    for here, there in pairwise(train.calls):
        if passed := lines.between(here.station, there.station):
            calls[-1] = calls[-1]._replace(braking=None)
            calls += map(PublishedCall, passed)
            calls[-1] = calls[-1]._replace(braking=here.braking)
        calls.append(there)
    start = calls[0].departure or 0
    run = [Call(calls[0].station, start, start)]
    for first, last, leaves, arrives in timed_spans(calls):
        if last > first + 1:
            stations = [call.station for call in calls[first : last + 1]]
            *along, whole = accumulate(lines.sections[link(*leg)] for leg in pairwise(stations))
            for station, distance in zip(stations[1:], along, strict=False):
                time = min(arrives, leaves + stepped((arrives - leaves) * distance / whole))
                run.append(Call(station, time, time))
        departure = arrives if last == len(calls) - 1 else calls[last].departure or 0
        run.append(Call(calls[last].station, arrives, departure))
    return TimedTrain(train.name, train.train_class, calls, tuple(run), train.days, train.passengers)


def stops_of(train: TimedTrain) -> Iterator[Stop]:
    calls_at = Counter(call.station for call in train.run)
    visits = Counter([train.run[0].station])
    for published, call in zip(train.calls[1:-1], train.run[1:-1], strict=True):
        visits[call.station] += 1
        if published.stops:
            visit = visits[call.station] if calls_at[call.station] > 1 else None
            dwell = (published.departure or 0) - (published.arrival or 0)
            yield Stop(train.name, call.station, dwell, published.purpose, visit)


def run_times(trains: Sequence[TimedTrain], rulers: Sequence[RunTime] = ()) -> tuple[RunTime, ...]:
    """A class has its ruler's time on each section, or else its commonest. A train that differs has its own row."""
    standard: dict[str, dict[Leg, Timing]] = defaultdict(dict)
    for row in rulers:
        standard[row.train][row.start, row.end] = Timing(row.run, row.starting, row.braking)
    allowed = _usual_supplements(trains)
    taken = {train.name: _timings(train, _ruler_of(train, standard) or allowed) for train in trains}
    counts: dict[tuple[str, Leg], Counter[Timing]] = defaultdict(Counter)
    for train in trains:
        for leg, timings in taken[train.name].items():
            counts[train.train_class, leg].update(timings)
    usual = {key: timings.most_common(1)[0][0] for key, timings in counts.items()}
    usual |= {(name, leg): timing for name, ruler in standard.items() for leg, timing in ruler.items()}
    rows = [_row(train_class, leg, [timing]) for (train_class, leg), timing in usual.items()]
    for train in trains:
        legs = taken[train.name]
        for leg, timings in legs.items():
            # A train's own row would serve its way back too, so a train that returns has rows for both.
            if leg[::-1] in legs or any(timing != usual[train.train_class, leg] for timing in timings):
                rows.append(_row(train.name, leg, timings))
    return tuple(rows)


def _usual_supplements(trains: Sequence[TimedTrain]) -> dict[Leg, Timing]:
    """What the trains that stand are allowed, and so what it would cost another to stand."""
    starting: dict[Leg, list[int]] = defaultdict(list)
    braking: dict[Leg, list[int]] = defaultdict(list)
    for train in trains:
        for here, there in pairwise(train.calls):
            for seen, seconds in ((starting, here.starting), (braking, here.braking)):
                if seconds:
                    seen[here.station, there.station].append(seconds)
    return {
        leg: Timing(0, mode(starting[leg] or [0]) or None, mode(braking[leg] or [0]) or None)
        for leg in {*starting, *braking}
    }


def _ruler_of(train: TimedTrain, rulers: Mapping[str, Mapping[Leg, Timing]]) -> Mapping[Leg, Timing]:
    """The one named as its class, else the one nearest to its times."""

    def misfit(ruler: Mapping[Leg, Timing]) -> int:
        legs = ((ruler.get((a.station, b.station)), b.arrival - a.departure) for a, b in pairwise(train.run))
        return sum(abs(seconds - (timing.run if timing else 0)) for timing, seconds in legs)

    return rulers.get(train.train_class) or min(rulers.values(), key=misfit, default={})


def _timings(train: TimedTrain, usual: Mapping[Leg, Timing]) -> Mapping[Leg, list[Timing]]:
    stands = [call.stops or timed.dwell > 0 for call, timed in zip(train.calls, train.run, strict=True)]
    stands[0] = stands[-1] = True
    timings: dict[Leg, list[Timing]] = {}
    for at, (here, there) in enumerate(pairwise(train.run)):
        leg, seconds, own = (here.station, there.station), there.arrival - here.departure, train.calls[at]
        _, starting, braking = usual.get(leg, (0, None, None))
        starting = own.starting if stands[at] and own.starting is not None else starting
        braking = own.braking if stands[at + 1] and own.braking is not None else braking
        run = seconds - (starting or 0) * stands[at] - (braking or 0) * stands[at + 1]
        timing = Timing(run, starting or None, braking or None) if run > 0 else Timing(seconds, None, None)
        timings.setdefault(leg, []).append(timing)
    return timings


def _row(owner: str, leg: Leg, timings: Sequence[Timing]) -> RunTime:
    least, most = min(timing.run for timing in timings), max(timing.run for timing in timings)
    _, starting, braking = timings[0]
    if len({timing[1:] for timing in timings}) > 1:  # on two runs over one section, which share a row
        most = max(sum(filter(None, timing)) for timing in timings)
        starting = braking = None
    slowest = most + max(LEAST_SLOWER, stepped(most * SLOWER_SHARE))
    return RunTime(owner, *leg, least, least - stepped(least * FASTER_SHARE), slowest, starting, braking)


def stepped(seconds: float) -> int:
    return round(seconds / STEP) * STEP
