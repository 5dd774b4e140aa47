"""Messages, and the project's key figures."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStatusBar

from railgui.domain.measures import lost_minutes, unbooked_stands
from railgui.domain.text import tr
from railgui.domain.variants import variant_name
from railgui.ui.document import Document
from railgui.ui.icons import set_icon
from railgui.ui.widgets import make_action, plain_label, plain_tooltip, tool_button
from railgui.ui.widgets.labels import menu_text

_MESSAGE_MS = 12_000


class StatusBar(QStatusBar):
    def __init__(self, document: Document) -> None:
        super().__init__(sizeGripEnabled=False)
        self._document = document
        self.figures = plain_label(role="muted", wrap=False)
        self.figures.setToolTip(
            plain_tooltip(tr("Lost minutes: time beyond free running, weighted by each train's priority."))
        )
        self.variant = make_action(
            self,
            "",
            lambda: document.panel_requested.emit("variants"),
            "variants",
            tip=tr("Show the variants"),
        )
        self.conflicts = make_action(
            self, "", lambda: document.panel_requested.emit("conflicts"), tip=tr("Show the conflicts")
        )
        self._variant_button = tool_button(self.variant, text=True)
        self._conflicts_button = tool_button(self.conflicts, text=True)
        for widget in (self._variant_button, self.figures, self._conflicts_button):
            widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.addPermanentWidget(widget)
        document.message.connect(self._say)
        document.loaded.connect(self.clearMessage)
        document.changed.connect(self._refresh)
        document.live_violations_changed.connect(self._count_conflicts)

    def show_figures(self, shown: bool) -> None:
        self.figures.setVisible(shown)
        self._conflicts_button.setVisible(shown)
        self._refresh()

    def _say(self, text: str) -> None:
        self.showMessage(text, _MESSAGE_MS)

    def _refresh(self) -> None:
        project = self._document.project
        figures = [
            tr("Stations: {count}", count=len(project.stations)),
            tr("Trains: {count}", count=len(project.trains)),
        ]
        if project.timetable and not project.railway.faults:
            figures.append(
                tr("Lost minutes: {minutes}", minutes=f"{lost_minutes(project, project.timetable):,.0f}")
            )
            figures.append(tr("Unbooked stands: {count}", count=unbooked_stands(project, project.timetable)))
        self.figures.setText("   ·   ".join(figures))
        name = self.fontMetrics().elidedText(variant_name(project), Qt.TextElideMode.ElideRight, 220)
        self.variant.setIconText(menu_text(tr("Variant: {name}", name=name)))
        self._variant_button.setVisible(bool(project.variants))
        self._count_conflicts()

    def _count_conflicts(self) -> None:
        live = self._document.live_violations
        count = len(self._document.violations if live is None else live)
        if count:
            text, icon, role = tr("Conflicts: {count}", count=count), "warning", "conflict"
        elif self._document.project.timetable:
            text, icon, role = tr("No conflicts"), "check", "good"
        else:
            text, icon, role = tr("No timetable yet"), "info", "muted"
        if text != self.conflicts.text():
            self.conflicts.setText(text)
            set_icon(self.conflicts, icon, role)
