"""Planning locomotives in the window."""

from railgui.ui.panels.locomotives.panel import LocomotivesPanel

__all__ = ["LocomotivesPanel"]
