"""The panel of the metro buffers."""

from railgui.ui.panels.metro.panel import MetroPanel

__all__ = ["MetroPanel"]
