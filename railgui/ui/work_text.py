"""A closure or a speed restriction in words."""

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.day_names import weekdays_text
from railgui.domain.edits.work_rows import Row
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.works import Restriction


def about_work(project: Project, row: Row) -> list[str]:
    """What and where, then when and how much."""
    if isinstance(row, Restriction):
        heading, details = tr("Speed restriction on {start}–{end}"), [_times(row), _slowing(row)]
    else:
        heading = (
            tr("One track of {start}–{end} is closed")
            if row.tracks == "one"
            else tr("{start}–{end} is closed")
        )
        details = _floating(row) if row.floats else [_times(row)]
    if row.days and project.settings.daily:
        details.append(tr("On {days}", days=weekdays_text(row.days)))
    start, end = project.network.name(row.start), project.network.name(row.end)
    return [heading.format(start=start, end=end), *filter(None, details)]


def _times(row: Row) -> str:
    if row.begins is None:
        return tr("At all times") if row.ends is None else tr("Until {end}", end=format_clock(row.ends))
    if row.ends is None:
        return tr("From {start}", start=format_clock(row.begins))
    return tr("From {start} to {end}", start=format_clock(row.begins), end=format_clock(row.ends))


def _floating(row: Closure) -> list[str]:
    duration = row.duration or 0
    window = tr(
        "For {minutes} min between {start} and {end}",
        minutes=format_minutes(duration),
        start=format_clock(row.begins),
        end=format_clock(row.ends),
    )
    if row.placed_at is None:
        return [window, tr("Not placed yet")]
    start, end = format_clock(row.placed_at), format_clock(row.placed_at + duration)
    return [window, tr("Placed from {start} to {end}", start=start, end=end)]


def _slowing(row: Restriction) -> str:
    if row.extra is not None:
        return tr("Each train needs {minutes} min more", minutes=format_minutes(row.extra))
    if row.speed_kmh is None:
        return ""
    if row.length_km is None:
        return tr("{speed} km/h", speed=f"{row.speed_kmh:g}")
    return tr("{speed} km/h for {length} km", speed=f"{row.speed_kmh:g}", length=f"{row.length_km:g}")
