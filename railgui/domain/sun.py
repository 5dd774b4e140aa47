"""Prayer windows from the sun, by the University of Tehran method, for many places and dates at once."""

import datetime
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
from astral import julian, sun
from numpy.typing import NDArray

from railgui.domain.clock import DAY, HOUR, MINUTE

Array = NDArray[Any]

_HORIZON_ANGLE = 0.833  # the sun's radius and the air's refraction
_SECONDS_PER_DEGREE = DAY / 360
_MORNING, _NOON, _EVENING = -1, 0, 1
_BLOCK = 16  # dates worked out and remembered together
_SPARE = 4  # days on either side of a block, into which its times can reach


class Sky(NamedTuple):
    places: tuple[tuple[float, float], ...]  # latitude and longitude
    zone: str
    dawn_angle: float
    evening_angle: float


def solar_windows(sky: Sky, first: datetime.date, dates: int = 1) -> Array:
    """Seconds from each date's midnight on the clock of its noon, by date, prayer, place, and opening or end.

    They are NaN where the sun does not rise or set. In a night too short for an angle, its lowest point serves.
    """
    start = first.toordinal()
    blocks = range(start // _BLOCK, (start + dates - 1) // _BLOCK + 1)
    return np.concatenate([_block(sky, block * _BLOCK) for block in blocks])[start % _BLOCK :][:dates]


def depth_at_midnight(latitude: float, date: datetime.date) -> float:
    """How many degrees the sun sinks below the horizon."""
    return 90 - abs(latitude + sun.sun_declination(_century(date.toordinal())))


@lru_cache(maxsize=32)
def _block(sky: Sky, start: int) -> Array:
    """Inside, times are seconds from the block's first midnight in UTC."""
    days = range(start - _SPARE, start + _BLOCK + _SPARE)
    declination = _curve([np.radians(sun.sun_declination(_century(day))) for day in days])
    equation_of_time = _curve([sun.eq_of_time(_century(day)) * MINUTE for day in days])
    wall_clock = _wall_clock(ZoneInfo(sky.zone), start)
    latitude, longitude = np.array(sky.places).T
    north, midnight = np.radians(latitude), np.arange(_BLOCK)[:, None] * DAY
    mean_noon = midnight + DAY / 2 - longitude * _SECONDS_PER_DEGREE
    # Near the date line, the local day is not the one that the longitude suggests.
    mean_noon -= (wall_clock(mean_noon) - midnight) // DAY * DAY
    offset = wall_clock(mean_noon) - mean_noon

    def seconds(side: int, angle: float = 0, day: int = 0, *, or_lowest: bool = False) -> Array:
        """Astral's own `dawn` finds nothing when dawn crosses midnight in UTC, as in Iran each spring."""
        noon = mean_noon + day * DAY
        time, reached = noon + side * 6 * HOUR, np.True_
        for _ in range(2):
            tilt = declination(time)
            height = np.sin(np.radians(-angle)) - np.sin(north) * np.sin(tilt)
            cosine = height / (np.cos(north) * np.cos(tilt))
            reached = reached & (abs(cosine) <= 1)
            hour_angle = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
            time = noon - equation_of_time(time) + side * hour_angle * _SECONDS_PER_DEGREE
        return np.where(reached | or_lowest | (side == _NOON), np.round(time + offset - midnight), np.nan)

    sunrise, sunset = seconds(_MORNING, _HORIZON_ANGLE), seconds(_EVENING, _HORIZON_ANGLE)
    dawn, next_dawn = (seconds(_MORNING, sky.dawn_angle, day, or_lowest=True) for day in (0, 1))
    dusk = seconds(_EVENING, sky.evening_angle, or_lowest=True)
    windows = np.array([(dawn, sunrise), (seconds(_NOON), sunset), (dusk, (sunset + next_dawn) // 2)])
    return (windows + 0 * (sunrise + sunset)).transpose(2, 0, 3, 1).astype(np.float32)


def _century(ordinal: int) -> float:
    return julian.julianday_to_juliancentury(julian.julianday(datetime.date.fromordinal(ordinal)))


def _curve(at_midnights: list[float]) -> Callable[[Array], Array]:
    """The cubic through the four nearest midnights, which is right to a thousandth of a second."""
    values = np.array(at_midnights)

    def at(time: Array) -> Array:
        day, part = np.divmod(time / DAY + _SPARE, 1)
        a, b, c, d = (values[day.astype(int) + step] for step in range(-1, 3))
        bend = (part + 1) * (b - 2 * c + d) - (part - 2) * (a - 2 * b + c)
        return b + part * (c - b + (part - 1) * bend / 6)

    return at


def _wall_clock(zone: ZoneInfo, start: int) -> Callable[[Array], Array]:
    first = datetime.datetime.fromordinal(start).replace(tzinfo=datetime.UTC)

    def offset(time: int) -> float:
        local = (first + datetime.timedelta(seconds=time)).astimezone(zone)
        return (local.utcoffset() or datetime.timedelta()).total_seconds()

    changes, offsets = [], [offset(-_SPARE * DAY)]
    for day in range(-_SPARE * DAY, (_BLOCK + _SPARE) * DAY, DAY):
        if offset(day + DAY) != offsets[-1]:
            changes.append(
                day + bisect_left(range(day, day + DAY), True, key=lambda t: offset(t) != offsets[-1])
            )
            offsets.append(offset(day + DAY))
    return lambda time: time + np.array(offsets)[np.searchsorted(changes, time, side="right")]
