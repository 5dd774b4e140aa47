"""Prayers that a train would pass through without a window, and windows that the sun cannot give as set."""

import datetime
from collections.abc import Iterator

from railgui.domain.clock import DAY, HOUR, format_date
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.project import Project
from railgui.domain.text import tr

# A train that is under way from the first hour to the second would most likely have had to stop.
_USUAL_HOURS = {"dawn": (6, 5), "noon": (13, 16), "evening": (20, 22)}
_HIGHEST_DECLINATION = 23.5


def prayer_remarks(project: Project) -> Iterator[Fault]:
    spans = dict(_praying(project))
    if spans:
        yield from _missing_windows(project, spans)
        days = range(min(spans.values())[0] // DAY, max(end for _, end in spans.values()) // DAY + 1)
        yield from _short_nights(
            project, range(days.start, days.stop + project.railway.prayers.service_days[-1])
        )


def _praying(project: Project) -> Iterator[tuple[int, tuple[int, int]]]:
    """By position in the table, when the train is under way or, without times, could be."""
    for position, train in enumerate(project.trains):
        if train.prays and (journey := project.journeys.get(train.name)):
            if run := project.timetable.runs.get(train.name):
                yield position, (run[0].departure, run[-1].arrival)
            else:
                yield position, (train.earliest_departure, train.last_departure + journey.free_seconds)


def _missing_windows(project: Project, spans: dict[int, tuple[int, int]]) -> Iterator[Fault]:
    remedy = tr("Add rows to PrayerWindows, or set the date and the stations' coordinates.")
    named: set[tuple[int, str]] = set()
    for position, (start, end) in spans.items():
        train = project.trains[position].name
        for day in range(start // DAY, end // DAY + 1):
            known = {prayer for prayer, _ in project.railway.prayers.on_day(day)}
            missed = [
                prayer
                for prayer, (leaves, arrives) in _USUAL_HOURS.items()
                if prayer not in known
                and start < day * DAY + leaves * HOUR
                and end > day * DAY + arrives * HOUR
            ]
            for prayer in missed if known else [""]:
                if (day, prayer) not in named:
                    named.add((day, prayer))
                    yield Fault(
                        _no_window(train, day, prayer), remedy, "Trains", position + FIRST_DATA_ROW, "prays"
                    )


def _no_window(train: str, day: int, prayer: str) -> str:
    if not prayer:
        return tr(
            "Train {train} runs on day {day}, which has no prayer windows, so no stop is planned then.",
            train=train,
            day=day + 1,
        )
    return tr(
        "Train {train} runs at the time of the {prayer} prayer on day {day}, which has no window, so no stop is planned for it.",
        train=train,
        prayer=tr(prayer),
        day=day + 1,
    )


def _short_nights(project: Project, days: range) -> Iterator[Fault]:
    settings, calendar = project.settings, project.railway.prayers
    if settings.date is None:
        return
    for prayer, angle in (("dawn", settings.prayer_dawn_angle), ("evening", settings.prayer_evening_angle)):
        northern = {
            number: (station.code, station.latitude)
            for number, station in enumerate(project.stations, FIRST_DATA_ROW)
            if station.latitude and abs(station.latitude) + _HIGHEST_DECLINATION + angle > 90
        }
        for day in days if northern else ():
            from railgui.domain.sun import depth_at_midnight

            date = settings.date + datetime.timedelta(days=day)
            given = dict(calendar.given_on(day)).get(prayer, {})
            left = {number: place for number, place in northern.items() if place[0] not in given}
            number = max(left, key=lambda each: abs(left[each][1]), default=None)
            if number is not None and depth_at_midnight(left[number][1], date) < angle:
                problem = tr(
                    "On {date} the sun does not sink to {angle}° here, so the {prayer} window opens when it is lowest.",
                    date=format_date(date),
                    angle=f"{angle:g}",
                    prayer=tr(prayer),
                )
                yield Fault(
                    problem, tr("For other times, add rows to PrayerWindows."), "Stations", number, "latitude"
                )
                break
