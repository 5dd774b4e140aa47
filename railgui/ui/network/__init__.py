"""The network editor."""

from railgui.ui.network.editor import NetworkEditor

__all__ = ["NetworkEditor"]
