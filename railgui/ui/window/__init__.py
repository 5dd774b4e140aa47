"""The main window and what only it uses."""

from railgui.ui.window.main_window import MainWindow

__all__ = ["MainWindow"]
