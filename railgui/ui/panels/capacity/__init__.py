"""Line capacity: occupation, further trains, and what would let more through."""

from railgui.ui.panels.capacity.panel import CapacityPanel

__all__ = ["CapacityPanel"]
