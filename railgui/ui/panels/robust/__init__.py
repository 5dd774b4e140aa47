"""The panel of the robust timetable."""

from railgui.ui.panels.robust.panel import RobustPanel

__all__ = ["RobustPanel"]
