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
        if any(shortfall <= 0 for shortfall, _ in misses):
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
    if window := time.windows.get(first.station):
        yield calendar.exempt_if_leaving_from(window) - first.departure, first
    if window := time.windows.get(last.station):
        yield last.arrival - calendar.exempt_if_arriving_by(window), last
    for call in run[1:-1]:
        station = railway.network.stations[call.station]
        if station.prayer_room and (window := time.windows.get(call.station)):
            too_short = calendar.stop_seconds(station) - call.dwell
            yield max(window[0] - call.arrival, call.arrival - window[1], too_short), call
