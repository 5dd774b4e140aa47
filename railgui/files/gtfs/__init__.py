"""GTFS feeds: the rail service of a date or a week in, a project's timetable out."""

from railgui.files.gtfs.calendar import Contents
from railgui.files.gtfs.reader import read_gtfs
from railgui.files.gtfs.writer import write_gtfs

__all__ = ["Contents", "read_gtfs", "write_gtfs"]
