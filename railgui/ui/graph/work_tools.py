"""The four tools that draw works, of which at most one is in the hand."""

from functools import partial

from PySide6.QtCore import QObject, Qt

from railgui.domain.text import tr, tr_noop
from railgui.ui.graph.pointer import Pointer
from railgui.ui.graph.work_edits import Tool
from railgui.ui.widgets import make_action

_TOOLS = {
    Tool.CLOSURE: (
        tr_noop("Draw a closure"), "closure", "C",
        tr_noop("Drag over the sections and the times to close. Esc cancels."),
    ),
    Tool.ONE_TRACK: (
        tr_noop("Draw a closure of one track"), "one-track", "O",
        tr_noop("Drag over the double-track sections and the times. Esc cancels."),
    ),
    Tool.FLOATING: (
        tr_noop("Draw a floating closure"), "floating", "F",
        tr_noop("Drag over the sections and the window within which the closure may lie. Esc cancels."),
    ),
    Tool.RESTRICTION: (
        tr_noop("Draw a speed restriction"), "restriction", "R",
        tr_noop("Drag over the sections and the times at which trains must slow down. Esc cancels."),
    ),
}  # fmt: skip


class WorkTools(QObject):
    def __init__(self, pointer: Pointer) -> None:
        super().__init__(pointer)
        self._pointer = pointer
        self.actions = {
            tool: make_action(self, tr(text), partial(self._toggle, tool), icon, key)
            for tool, (text, icon, key, _) in _TOOLS.items()
        }
        for action in self.actions.values():
            action.setCheckable(True)
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            pointer.canvas.addAction(action)
        pointer.tool_finished.connect(self.put_away)

    def take(self, tool: Tool | None) -> None:
        pointer = self._pointer
        if tool is not None:
            pointer.canvas.setFocus()
        if tool is not pointer.tool:
            pointer.document.message.emit("" if tool is None else tr(_TOOLS[tool][-1]))
        pointer.tool = tool
        for each, action in self.actions.items():
            action.setChecked(each is tool)

    def put_away(self) -> None:
        self.take(None)

    def _toggle(self, tool: Tool) -> None:
        self.take(None if tool is self._pointer.tool else tool)
