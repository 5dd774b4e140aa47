"""One line under a grid or a form that says what is wrong, and takes no room when nothing is."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QFrame, QHBoxLayout

from railgui.domain.faults import Fault
from railgui.domain.text import tr
from railgui.ui.errors import show_faults
from railgui.ui.widgets import button, plain_label, set_role


class FaultLine(QFrame):
    def __init__(self, go_to_next: Callable[[], None] | None = None) -> None:
        super().__init__()
        self.setObjectName("notice")
        self._label = plain_label()
        self._next = button(tr("Next fault"), go_to_next or self.hide)
        self._can_go = go_to_next is not None
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 4, 6, 4)
        layout.addWidget(self._label, 1)
        layout.addWidget(self._next)
        self.hide()

    def text(self) -> str:
        return self._label.text()

    def refuse(self, faults: Sequence[Fault]) -> None:
        """An entry that changed nothing: one fault is told in place, several in a list."""
        if len(faults) > 1:
            show_faults(self, faults, tr("Nothing was changed"))
            return
        text = tr("Not changed. {problem} {remedy}", problem=faults[0].problem, remedy=faults[0].remedy)
        self._say(text, "conflict", with_next=False)

    def show_standing(self, faults: Sequence[Fault], current: Fault | None = None) -> None:
        """Faults that the project holds: that of the current cell, or else the first."""
        text = ""
        if faults:
            fault = current if current and current in faults else faults[0]
            text = tr(
                "Fault {number} of {count}: {problem} {remedy}",
                number=faults.index(fault) + 1,
                count=len(faults),
                problem=fault.problem,
                remedy=fault.remedy,
            )
        self._say(text, "warning", with_next=self._can_go)

    def _say(self, text: str, role: str, with_next: bool) -> None:
        self._label.setText(text.strip())
        self._next.setVisible(with_next)
        set_role(self, role)
        self.setVisible(bool(text))
