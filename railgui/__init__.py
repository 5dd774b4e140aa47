"""Build, test and repair railway timetables."""

__version__ = "1.0.0"
