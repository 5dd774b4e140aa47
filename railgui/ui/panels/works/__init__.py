"""Closures and speed restrictions, and what each costs the timetable."""

from railgui.ui.panels.works.panel import WorksPanel

__all__ = ["WorksPanel"]
