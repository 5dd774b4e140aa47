"""How times are shown. Every view uses these, so that no two round differently."""

MINUTE = 60
HOUR = 3600
DAY = 86400


def format_clock(seconds: int) -> str:
    """`26:15`, or `06:05:30` when the seconds are not zero."""
    sign = "-" if seconds < 0 else ""
    hours, rest = divmod(abs(int(seconds)), HOUR)
    minutes, second = divmod(rest, MINUTE)
    return f"{sign}{hours:02d}:{minutes:02d}" + (f":{second:02d}" if second else "")


def format_minutes(seconds: float) -> str:
    """A duration in minutes, without the unit; two decimals tell every second apart."""
    text = f"{seconds / MINUTE:.2f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def travel_seconds(length_km: float, speed_kmh: float) -> int:
    return round(length_km / speed_kmh * HOUR)
