"""How times and dates are shown. Every view uses these, so that no two round differently."""

import datetime

from railgui.domain.text import is_persian, isolated

MINUTE = 60
HOUR = 3600
DAY = 86400

# Dates that people type are told apart by these years, so only these are shown as Solar Hijri.
SOLAR_YEARS = range(1200, 1600)
_HIJRA = 621  # the Gregorian year before the first Solar Hijri one

_day_marks = True


def use_day_marks(wanted: bool) -> None:
    """The user's choice between `09:39 +1` and `33:39`, for everything that `format_clock` shows."""
    global _day_marks
    _day_marks = wanted


def uses_day_marks() -> bool:
    return _day_marks


def format_clock(seconds: int) -> str:
    """For people to read: `09:39 +1` on the day after the first, unless they prefer `33:39`."""
    days, time = divmod(int(seconds), DAY)
    return isolated(f"{written_clock(time)} {days:+d}") if days and _day_marks else written_clock(seconds)


def format_forecast(seconds: int) -> str:
    """The minute that a clock will show, since nobody can foresee the second."""
    return format_clock(seconds // MINUTE * MINUTE)


def written_clock(seconds: int) -> str:
    """For files and other programs: `26:15`, or `06:05:30` when the seconds are not zero."""
    sign = "-" if seconds < 0 else ""
    hours, rest = divmod(abs(int(seconds)), HOUR)
    minutes, second = divmod(rest, MINUTE)
    return f"{sign}{hours:02d}:{minutes:02d}" + (f":{second:02d}" if second else "")


def format_minutes(seconds: float) -> str:
    """A duration to be read, without the unit: `3`, or with seconds `3:38`."""
    minutes, rest = divmod(abs(round(seconds)), MINUTE)
    return "-" * (round(seconds) < 0) + (f"{minutes}:{rest:02}" if rest else str(minutes))


def decimal_minutes(seconds: float) -> str:
    """A duration as it is typed; two decimals tell every second apart."""
    text = f"{seconds / MINUTE:.2f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def format_date(date: datetime.date) -> str:
    """`2026-03-21`, or in Persian the Solar Hijri `1405/01/01`."""
    return (is_persian() and solar_date(date)) or date.isoformat()


def solar_date(date: datetime.date) -> str:
    """Empty outside `SOLAR_YEARS`."""
    import jdatetime

    if date.year - _HIJRA not in range(SOLAR_YEARS.start, SOLAR_YEARS.stop + 1):
        return ""
    solar = jdatetime.date.fromgregorian(date=date)
    return f"{solar.year}/{solar.month:02d}/{solar.day:02d}" if solar.year in SOLAR_YEARS else ""


def travel_seconds(length_km: float, speed_kmh: float) -> int:
    return round(length_km / speed_kmh * HOUR)


def on_or_after(seconds: int, step: int) -> int:
    """Rounded up to a whole number of steps."""
    return -(-seconds // step) * step
