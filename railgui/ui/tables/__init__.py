"""Editors for the project's tables and settings."""

from railgui.ui.tables.settings_form import SettingsForm
from railgui.ui.tables.table_editor import TableEditor

__all__ = ["SettingsForm", "TableEditor"]
