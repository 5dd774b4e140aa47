"""The rules that a train obeys whatever the others do."""

from collections.abc import Iterator
from itertools import pairwise

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.journeys import Journey
from railgui.domain.railway import Railway
from railgui.domain.text import tr
from railgui.domain.timetable import Call, Pin, Run
from railgui.rules.violation import Rule, Violation


def route(journey: Journey, run: Run) -> Iterator[Violation]:
    name, time = journey.train.name, journey.train.earliest_departure
    if not run:
        message = tr("Train {train} has no times yet.", train=name)
    elif tuple(call.station for call in run) != journey.stations:
        message = tr("The times of train {train} do not follow its route.", train=name)
    else:
        return
    yield Violation(Rule.ROUTE, (name,), journey.stations[:1], time, time, 0, message)


def windows(railway: Railway, journey: Journey, run: Run) -> Iterator[Violation]:
    train, first, last = journey.train, run[0], run[-1]

    def finding(call: Call, time: int, shortfall: int, text: str) -> Violation:
        message = text.format(
            train=train.name,
            station=railway.network.name(call.station),
            time=format_clock(time),
            minutes=format_minutes(shortfall),
        )
        return Violation(Rule.WINDOW, (train.name,), (call.station,), time, time, shortfall, message)

    if (early := train.earliest_departure - first.departure) > 0:
        yield finding(
            first,
            first.departure,
            early,
            tr("Train {train} leaves {station} at {time}, {minutes} min too early."),
        )
    if (late := first.departure - train.last_departure) > 0:
        yield finding(
            first,
            first.departure,
            late,
            tr("Train {train} leaves {station} at {time}, {minutes} min too late."),
        )
    if train.earliest_arrival is not None and (early := train.earliest_arrival - last.arrival) > 0:
        yield finding(
            last,
            last.arrival,
            early,
            tr("Train {train} reaches {station} at {time}, {minutes} min too early."),
        )
    if train.latest_arrival is not None and (late := last.arrival - train.latest_arrival) > 0:
        yield finding(
            last, last.arrival, late, tr("Train {train} reaches {station} at {time}, {minutes} min too late.")
        )
    if train.max_trip is not None and (over := last.arrival - first.departure - train.max_trip) > 0:
        yield finding(
            last,
            last.arrival,
            over,
            tr("Train {train} reaches {station} at {time}, {minutes} min over its longest trip time."),
        )


def running(railway: Railway, journey: Journey, run: Run, recovering: bool) -> Iterator[Violation]:
    least = journey.fastest if recovering else journey.run
    for position, (here, there) in enumerate(pairwise(run)):
        taken = there.arrival - here.departure
        if taken < least[position]:
            shortfall = least[position] - taken
            text = tr("Train {train} runs from {start} to {end} at {time}, {minutes} min too fast.")
        elif taken > journey.slowest[position] and not recovering:
            shortfall = taken - journey.slowest[position]
            text = tr("Train {train} runs from {start} to {end} at {time}, {minutes} min too slowly.")
        else:
            continue
        yield _on_section(railway, Rule.RUNNING, journey.train.name, here, there, shortfall, text)


def dwell(railway: Railway, journey: Journey, run: Run) -> Iterator[Violation]:
    name = journey.train.name
    for call, needed in zip(run[1:-1], journey.dwell[1:-1], strict=True):
        if (shortfall := needed - call.departure + call.arrival) > 0:
            message = tr(
                "Train {train} stops at {station} at {time} for {minutes} min too little.",
                train=name,
                station=railway.network.name(call.station),
                time=format_clock(call.arrival),
                minutes=format_minutes(shortfall),
            )
            yield Violation(
                Rule.DWELL, (name,), (call.station,), call.arrival, call.departure, shortfall, message
            )


def closures(railway: Railway, name: str, run: Run) -> Iterator[Violation]:
    if not railway.closed:
        return
    for here, there in pairwise(run):
        for begins, ends in railway.closed.get((here.station, there.station), ()):
            if here.departure < ends and there.arrival > begins:
                shortfall = min(ends - here.departure, there.arrival - begins)
                text = tr(
                    "Train {train} enters {start}–{end} at {time} and is {minutes} min into its closure."
                )
                yield _on_section(railway, Rule.CLOSURE, name, here, there, shortfall, text)


def pins(railway: Railway, name: str, run: Run, pinned_run: Run) -> Iterator[Violation]:
    if run is pinned_run:
        return
    for call, fixed in zip(run, pinned_run, strict=False):
        if not fixed.pinned or call.station != fixed.station:
            continue
        sides = ((Pin.ARRIVAL, call.arrival, fixed.arrival), (Pin.DEPARTURE, call.departure, fixed.departure))
        for time, wanted in {(time, wanted) for side, time, wanted in sides if side in fixed.pinned}:
            if time != wanted:
                message = tr(
                    "Train {train} is pinned to {pinned} at {station}, but is there at {time}.",
                    train=name,
                    pinned=format_clock(wanted),
                    station=railway.network.name(call.station),
                    time=format_clock(time),
                )
                yield Violation(Rule.PIN, (name,), (call.station,), time, time, abs(time - wanted), message)


def _on_section(
    railway: Railway, rule: Rule, name: str, here: Call, there: Call, shortfall: int, text: str
) -> Violation:
    message = text.format(
        train=name,
        start=railway.network.name(here.station),
        end=railway.network.name(there.station),
        time=format_clock(here.departure),
        minutes=format_minutes(shortfall),
    )
    return Violation(
        rule, (name,), (here.station, there.station), here.departure, there.arrival, shortfall, message
    )
