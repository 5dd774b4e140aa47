"""The delay recovery panel."""

from railgui.ui.panels.recovery.panel import RecoveryPanel

__all__ = ["RecoveryPanel"]
