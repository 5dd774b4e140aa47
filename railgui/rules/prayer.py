"""The prayer rule."""

from collections.abc import Iterator

from railgui.domain.clock import format_clock
from railgui.domain.journeys import Journey
from railgui.domain.prayer import PrayerTime
from railgui.domain.railway import Railway
from railgui.domain.text import tr
from railgui.domain.timetable import Call, Run
from railgui.rules.violation import Rule, Violation


def prayers(railway: Railway, journey: Journey, run: Run) -> Iterator[Violation]:
    if not journey.train.prays:
        return
    for time in railway.prayers.between(run[0].departure, run[-1].arrival):
        misses = list(_misses(railway, time, run))
        if met := [call for shortfall, call in misses if shortfall <= 0]:
            if not any(map(railway.network.has_platform, met)):
                yield _without_platform(railway, journey, time, met[0])
            continue
        # The nearest way to satisfy the rule is the one to show.
        shortfall, call = min(misses, key=lambda miss: miss[0], default=(0, run[0]))
        opens, closes = time.windows.get(call.station, time.span)
        message = tr(
            "Train {train} makes no {prayer} prayer stop between {opens} and {closes}.",
            train=journey.train.name,
            prayer=tr(time.prayer),
            opens=format_clock(opens),
            closes=format_clock(closes),
        )
        yield Violation(
            Rule.PRAYER,
            (journey.train.name,),
            (call.station,),
            call.arrival,
            call.departure,
            shortfall,
            message,
        )


def _misses(railway: Railway, time: PrayerTime, run: Run) -> Iterator[tuple[int, Call]]:
    """By how many seconds each exemption and each prayer room is missed."""
    calendar, first, last = railway.prayers, run[0], run[-1]
    if first.station in time.windows:
        yield time.exempt_leaving_from(first.station) - first.departure, first._replace(track=None)
    if last.station in time.windows:
        yield last.arrival - time.exempt_arriving_by(last.station), last._replace(track=None)
    for call in run[1:-1]:
        station = railway.network.stations[call.station]
        if station.prayer_room and (window := time.windows.get(call.station)):
            too_short = calendar.stop_seconds(station, time.prayer) - call.dwell
            yield max(window[0] - call.arrival, call.arrival - window[1], too_short), call


def _without_platform(railway: Railway, journey: Journey, time: PrayerTime, call: Call) -> Violation:
    name = journey.train.name
    message = tr(
        "Train {train} stops for the {prayer} prayer at {station} on track {track}, which has no platform.",
        train=name,
        prayer=tr(time.prayer),
        station=railway.network.name(call.station),
        track=call.track,
    )
    return Violation(Rule.PLATFORM, (name,), (call.station,), call.arrival, call.departure, 0, message)
