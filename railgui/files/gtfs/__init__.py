"""GTFS feeds: one date's rail service in, a project's timetable out."""

from railgui.files.gtfs.calendar import service_dates
from railgui.files.gtfs.reader import read_gtfs
from railgui.files.gtfs.writer import write_gtfs

__all__ = ["read_gtfs", "service_dates", "write_gtfs"]
