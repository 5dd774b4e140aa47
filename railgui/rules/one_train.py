"""The rules that a train obeys whatever the others do."""

import math
from collections.abc import Iterator
from itertools import pairwise

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.journeys import Journey
from railgui.domain.railway import Railway
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Call, Pin, Run
from railgui.domain.works import Works
from railgui.rules.violation import Rule, Violation, on_section
from railgui.rules.works import restricted_by


def route(journey: Journey, run: Run) -> Iterator[Violation]:
    name, time = journey.train.name, journey.train.earliest_departure
    if not run:
        message = tr("Train {train} has no times yet.", train=name)
    elif not journey.is_route_of(run):
        message = tr("The times of train {train} do not follow its route.", train=name)
    else:
        return
    yield Violation(Rule.ROUTE, (name,), journey.stations[:1], time, time, 0, message)


def windows(railway: Railway, journey: Journey, run: Run) -> Iterator[Violation]:
    train, first, last = journey.train, run[0], run[-1]

    def finding(call: Call, time: int, shortfall: int, text: str) -> Violation:
        message = filled(
            text,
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


def running(
    railway: Railway, works: Works, journey: Journey, run: Run, recovering: bool
) -> Iterator[Violation]:
    base = journey.fastest if recovering else journey.run
    stands = [call.departure > call.arrival or journey.always_stands(at) for at, call in enumerate(run)]
    for at, (here, there) in enumerate(pairwise(run)):
        taken = (
            there.arrival - here.departure - restricted_by(works, journey.days, here, there, journey.run[at])
        )
        starting, braking = journey.starting[at], journey.braking[at]
        if (shortfall := base[at] + starting * stands[at] + braking * stands[at + 1] - taken) > 0:
            text = tr("Train {train} runs from {start} to {end} at {time}, {minutes} min too fast.")
            if taken >= base[at]:
                text = tr(
                    "Train {train} runs from {start} to {end} at {time} with {minutes} min too little for starting and braking."
                )
        elif (shortfall := taken - journey.slowest[at] - starting - braking) > 0 and not recovering:
            text = tr("Train {train} runs from {start} to {end} at {time}, {minutes} min too slowly.")
        else:
            continue
        yield on_section(railway.network, Rule.RUNNING, journey.train.name, here, there, shortfall, text)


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


def tracks(railway: Railway, name: str, run: Run) -> Iterator[Violation]:
    """Where tracks have names, each call on the way has one that suits it."""
    network, journey = railway.network, railway.journeys.get(name)
    for position, call in enumerate(run[1:-1] if network.station_tracks else (), 1):
        if (named := network.station_tracks.get(call.station)) is None:
            continue
        booked = journey is not None and position in journey.stops
        if (track := named.get(call.track or "")) is None:
            rule, text = Rule.STATION_TRACKS, tr("Train {train} has no track at {station} at {time}.")
        elif journey is None:
            continue
        elif (booked or call.dwell > 0) and (journey.train.length_m or 0) > (track.length_m or math.inf):
            rule = Rule.TRACK_LENGTH
            text = tr(
                "Train {train} stands at {station} at {time} on track {track}, which is too short for it."
            )
        elif booked and journey.train.passengers and not track.platform:
            rule = Rule.PLATFORM
            text = tr("Train {train} stops at {station} at {time} on track {track}, which has no platform.")
        else:
            continue
        station, time = network.name(call.station), format_clock(call.arrival)
        message = filled(text, train=name, station=station, time=time, track=call.track)
        yield Violation(rule, (name,), (call.station,), call.arrival, call.departure, 0, message)


def steps(railway: Railway, name: str, run: Run) -> Iterator[Violation]:
    """One finding for a train, at the first time that the setting `times_on` does not allow."""
    step = railway.settings.step
    times = ((call, time) for call in (run if step > 1 else ()) for time in (call.arrival, call.departure))
    for call, time in times:
        if time % step:
            message = tr(
                "Train {train} is at {station} at {time}, and planned times are to be on {steps}.",
                train=name,
                station=railway.network.name(call.station),
                time=format_clock(time),
                steps=tr(railway.settings.times_on),
            )
            yield Violation(Rule.STEP, (name,), (call.station,), time, time, -time % step, message)
            return


def pins(railway: Railway, name: str, run: Run, pinned_run: Run) -> Iterator[Violation]:
    if run is pinned_run:
        return
    for call, fixed in zip(run, pinned_run, strict=False):
        if call.station != fixed.station or not (fixed.pinned or fixed.track_pinned):
            continue
        if (
            fixed.kept_track in railway.network.station_tracks.get(call.station, ())
            and call.track != fixed.track
        ):
            message = tr(
                "Train {train} is pinned to track {track} at {station}, but is not on it.",
                train=name,
                track=fixed.track,
                station=railway.network.name(call.station),
            )
            yield Violation(Rule.PIN, (name,), (call.station,), call.arrival, call.departure, 0, message)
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
