"""The prayer rule."""

import datetime
from collections.abc import Iterator
from dataclasses import replace

from railgui.domain.clock import format_clock, format_date
from railgui.domain.journeys import Journey
from railgui.domain.prayer import PrayerCalendar, PrayerTime
from railgui.domain.railway import Railway
from railgui.domain.text import tr
from railgui.domain.timetable import Call, Run
from railgui.rules.violation import Rule, Violation


def prayers(railway: Railway, journey: Journey, run: Run) -> Iterator[Violation]:
    """With `valid_until`, those of the first date on which the train misses a prayer."""
    day, found = first_miss(railway, journey, run, railway.prayers.service_days) or (0, [])
    for each in found:
        if day and railway.settings.date:
            date = format_date(railway.settings.date + datetime.timedelta(days=day))
            yield replace(each, message=tr("On {date}: {finding}", date=date, finding=each.message))
        else:
            yield each


def first_miss(
    railway: Railway, journey: Journey, run: Run, days: range
) -> tuple[int, list[Violation]] | None:
    """The first of these days whose run misses a prayer, with the findings.

    What suits the windows that a span of days has in common suits each of them, so most days need no look.
    """
    if not journey.train.prays:
        return None
    # A timetable that names no last date is judged by its first, whichever days the train runs on.
    only_first = days == railway.prayers.service_days == range(1)
    if not only_first and not any(railway.cycle.includes(journey.days, day) for day in days):
        return None
    if not (found := list(_findings(railway, railway.prayers.over(days), journey, run))):
        return None
    if len(days) == 1:
        return days[0], found
    half = len(days) // 2
    return first_miss(railway, journey, run, days[:half]) or first_miss(railway, journey, run, days[half:])


def _findings(railway: Railway, calendar: PrayerCalendar, journey: Journey, run: Run) -> Iterator[Violation]:
    for time in calendar.between(run[0].departure, run[-1].arrival):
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
