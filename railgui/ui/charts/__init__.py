"""Charts of the timetable: a station's tracks, and waiting by train, direction and section."""

from railgui.ui.charts.view import ChartsView

__all__ = ["ChartsView"]
