"""Prayer windows from the sun, by the University of Tehran method."""

import datetime
import math
from functools import lru_cache
from zoneinfo import ZoneInfo

from astral import julian, sun

from railgui.domain.clock import DAY, HOUR, MINUTE

_HORIZON_ANGLE = 0.833  # the sun's radius and the air's refraction
_SECONDS_PER_DEGREE = DAY / 360
_MORNING, _NOON, _EVENING = -1, 0, 1


@lru_cache(maxsize=65536)
def solar_windows(
    latitude: float, longitude: float, date: datetime.date, zone: str, dawn_angle: float, evening_angle: float
) -> dict[str, tuple[int, int]]:
    """Each prayer's opening and end, in seconds of the wall clock from that date's midnight.

    Raises ValueError where the sun does not reach one of the angles.
    """
    time_zone = ZoneInfo(zone)
    midnight = datetime.datetime.combine(date, datetime.time())
    utc_midnight = midnight.replace(tzinfo=datetime.UTC)
    mean_noon = DAY / 2 - longitude * _SECONDS_PER_DEGREE
    # Near the date line, the local day is not the one that the longitude suggests.
    mean_noon += (
        DAY
        * (date - (utc_midnight + datetime.timedelta(seconds=mean_noon)).astimezone(time_zone).date()).days
    )

    def seconds(side: int, angle: float = 0, day: int = 0) -> int:
        utc = _passage(latitude, date, mean_noon + day * DAY, side, angle)
        local = (utc_midnight + datetime.timedelta(seconds=utc)).astimezone(time_zone)
        return round((local.replace(tzinfo=None) - midnight).total_seconds())

    sunset = seconds(_EVENING, _HORIZON_ANGLE)
    return {
        "dawn": (seconds(_MORNING, dawn_angle), seconds(_MORNING, _HORIZON_ANGLE)),
        "noon": (seconds(_NOON), sunset),
        "evening": (seconds(_EVENING, evening_angle), (sunset + seconds(_MORNING, dawn_angle, day=1)) // 2),
    }


def _passage(latitude: float, date: datetime.date, mean_noon: float, side: int, angle: float) -> float:
    """When the sun is `angle` below the horizon, in seconds from the date's midnight in UTC.

    Astral's own `dawn` finds nothing on the days when dawn crosses midnight in UTC, as it does in Iran each spring.
    """
    time, north = mean_noon + side * 6 * HOUR, math.radians(latitude)
    for _ in range(2):
        century = julian.julianday_to_juliancentury(julian.julianday(date) + time / DAY)
        declination = math.radians(sun.sun_declination(century))
        height = math.sin(math.radians(-angle)) - math.sin(north) * math.sin(declination)
        hour_angle = math.acos(height / (math.cos(north) * math.cos(declination))) if side else 0
        time = (
            mean_noon
            - sun.eq_of_time(century) * MINUTE
            + side * math.degrees(hour_angle) * _SECONDS_PER_DEGREE
        )
    return time
