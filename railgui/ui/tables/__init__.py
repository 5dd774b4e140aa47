"""Editors for the project's tables and settings."""

from railgui.ui.tables.settings_form import SettingsForm
from railgui.ui.tables.sheets_editor import SheetsEditor
from railgui.ui.tables.table_editor import TableEditor
from railgui.ui.tables.trains_editor import TrainsEditor

__all__ = ["SettingsForm", "SheetsEditor", "TableEditor", "TrainsEditor"]
