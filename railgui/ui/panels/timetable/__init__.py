"""Solving, repairing, adding a train, and advice on the railway."""

from railgui.ui.panels.timetable.panel import TimetablePanel

__all__ = ["TimetablePanel"]
