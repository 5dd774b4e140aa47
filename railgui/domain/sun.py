"""Prayer windows from the sun, by the University of Tehran method."""

import datetime
from functools import lru_cache
from zoneinfo import ZoneInfo

from astral import Observer, sun

from railgui.domain.clock import DAY


@lru_cache(maxsize=65536)
def solar_windows(
    latitude: float, longitude: float, date: datetime.date, zone: str, dawn_angle: float, evening_angle: float
) -> dict[str, tuple[int, int]]:
    """Each prayer's opening and end, in seconds of the wall clock from that date's midnight.

    Raises ValueError where the sun does not reach one of the angles.
    """
    place, time_zone = Observer(latitude, longitude), ZoneInfo(zone)
    midnight = datetime.datetime.combine(date, datetime.time())

    def seconds(moment: datetime.datetime) -> int:
        return round((moment.replace(tzinfo=None) - midnight).total_seconds())

    sunset = seconds(sun.sunset(place, date, time_zone))
    evening = seconds(sun.dusk(place, date, evening_angle, time_zone))
    next_dawn = seconds(sun.dawn(place, date + datetime.timedelta(seconds=DAY), dawn_angle, time_zone))
    return {
        "dawn": (
            seconds(sun.dawn(place, date, dawn_angle, time_zone)),
            seconds(sun.sunrise(place, date, time_zone)),
        ),
        "noon": (seconds(sun.noon(place, date, time_zone)), sunset),
        "evening": (evening, (sunset + next_dawn) // 2),
    }
