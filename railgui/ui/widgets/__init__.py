"""Widgets that the views and panels share. The chart is in `widgets.chart`, since pyqtgraph is slow to load."""

from railgui.ui.widgets.buttons import button, make_action, row, tool_button
from railgui.ui.widgets.command_field import CommandField
from railgui.ui.widgets.labels import plain_label, plain_tooltip, set_role
from railgui.ui.widgets.notice import Notice
from railgui.ui.widgets.questions import ask_text, choose, confirm
from railgui.ui.widgets.report_table import ReportTable
from railgui.ui.widgets.report_view import ReportView
from railgui.ui.widgets.tiles import Figure, FigureTiles

__all__ = [
    "CommandField",
    "Figure",
    "FigureTiles",
    "Notice",
    "ReportTable",
    "ReportView",
    "ask_text",
    "button",
    "choose",
    "confirm",
    "make_action",
    "plain_label",
    "plain_tooltip",
    "row",
    "set_role",
    "tool_button",
]
