"""Add, move and resize closures and speed restrictions."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.drags import snap_step, snapped
from railgui.domain.infrastructure import Closure
from railgui.domain.midnight import weekdays_later
from railgui.domain.project import Project
from railgui.domain.settings import Settings
from railgui.domain.tables import TABLES, Table
from railgui.domain.works import Restriction

Row = Closure | Restriction
WORK_TABLES = (TABLES["Closures"], TABLES["Restrictions"])


class WorkKey(NamedTuple):
    """Names a row while its times change."""

    table: Table
    position: int

    def row(self, project: Project) -> Row | None:
        rows: Sequence[Row] = self.table.of(project)
        return rows[self.position] if self.position < len(rows) else None


class Edge(Enum):
    START = auto()
    END = auto()
    BOTH = auto()


def table_for(row: Row) -> Table:
    return WORK_TABLES[isinstance(row, Restriction)]


def all_works(project: Project) -> dict[WorkKey, Row]:
    return {WorkKey(table, at): row for table in WORK_TABLES for at, row in enumerate(table.of(project))}


def fits_section(project: Project, row: Row, leg: tuple[str, str]) -> bool:
    """Only a double line can have one of its tracks closed."""
    return not (
        isinstance(row, Closure) and row.tracks == "one" and project.network.section(*leg).tracks == 1
    )


def add_along(project: Project, row: Row, route: Sequence[str]) -> Project:
    """The row on each section of the route that it fits and does not have it yet."""
    table, row = table_for(row), _on_first_day(project.settings, row)
    rows = (replace(row, start=a, end=b) for a, b in pairwise(route) if fits_section(project, row, (a, b)))
    return table.put(project, (*table.of(project), *(new for new in rows if new not in table.of(project))))


def with_row(project: Project, key: WorkKey, row: Row | None) -> Project:
    """With another row in its place, or with None without it."""
    rows = list(key.table.of(project))
    rows[key.position : key.position + 1] = [] if row is None else [_on_first_day(project.settings, row)]
    return key.table.put(project, tuple(rows))


def with_times_moved(settings: Settings, row: Row, edge: Edge, seconds: float) -> Row:
    """Its start, its end or both, snapped. For a floating closure these are its window's. A blank stays blank."""
    step, begins, ends = snap_step(settings), row.begins, row.ends
    held = ends if edge is Edge.END or begins is None else begins
    if held is None or (edge is Edge.START and begins is None) or (edge is Edge.END and ends is None):
        return row
    shift = snapped(held, seconds, step)
    if not (settings.daily and begins is not None and ends is not None):
        shift = max(shift, min(0, -held))
    if edge is Edge.BOTH:
        return _shifted(row, shift)
    shortest = (row.duration if isinstance(row, Closure) else None) or step
    if edge is Edge.START:
        row = replace(row, begins=held + shift if ends is None else min(held + shift, ends - shortest))
    else:
        row = replace(row, ends=held + shift if begins is None else max(held + shift, begins + shortest))
    if isinstance(row, Closure) and row.floats and row.placed_at is not None:
        return placed_near(row, row.placed_at)
    return row


def with_place_moved(settings: Settings, row: Closure, edge: Edge, seconds: float) -> Closure:
    """Where a floating closure lies, or by one edge how long it lasts. It stays inside its window."""
    if row.placed_at is None or row.duration is None:
        return row
    step, begins, ends = snap_step(settings), row.placed_at, row.placed_at + row.duration
    if edge is Edge.BOTH:
        return placed_near(row, begins + snapped(begins, seconds, step))
    if edge is Edge.START:
        begins = min(max(begins + snapped(begins, seconds, step), row.begins), ends - step)
    else:
        ends = max(min(ends + snapped(ends, seconds, step), row.ends), begins + step)
    return replace(row, placed_at=begins, duration=ends - begins)


def placed_near(row: Closure, time: int) -> Closure:
    return replace(row, placed_at=max(min(time, row.ends - (row.duration or 0)), row.begins))


def _shifted(row: Row, seconds: int) -> Row:
    times = {field: getattr(row, field, None) for field in ("begins", "ends", "placed_at")}
    return replace(row, **{field: time + seconds for field, time in times.items() if time is not None})


def _on_first_day(settings: Settings, row: Row) -> Row:
    """In a timetable that repeats, its times count from the midnight before it begins."""
    if not settings.daily or row.begins is None or row.ends is None or not (days := row.begins // DAY):
        return row
    return replace(_shifted(row, -days * DAY), days=weekdays_later(row.days, days))
