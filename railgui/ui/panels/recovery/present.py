"""The present time: typed, or stepped forward along the forecast on show."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QSpinBox, QWidget

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.project import Project
from railgui.domain.recovery import PRESENT_TIME
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.files.cells import CellError, parse_cell
from railgui.ui.document import Document
from railgui.ui.widgets import button, plain_label, plain_tooltip, row


class PresentTime(QWidget):
    refused = Signal(str)
    stepping = Signal()
    stepped = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._expected = Timetable()
        self.clock = QLineEdit(placeholderText=tr("not set"))
        self.clock.setAccessibleName(tr("Present time"))
        self.clock.setToolTip(plain_tooltip(tr(PRESENT_TIME.help)))
        self.clock.setMinimumWidth(64)
        self.clock.editingFinished.connect(self._typed)
        self.minutes = QSpinBox(minimum=1, maximum=720, value=15, suffix=" " + tr("min"))
        self.minutes.setAccessibleName(tr("Length of a step"))
        tip = tr("Let the day run on as shown. What has then happened becomes the fixed past.")
        self.step_button = button(tr("Step"), self._step, "step", tip=tip)
        self.setLayout(
            row(plain_label(tr("Present time"), wrap=False), self.clock, self.step_button, self.minutes)
        )

    def follow(self, expected: Timetable) -> None:
        """`expected` is the forecast on show; empty while there is none."""
        self._expected, now = expected, self._document.project.recovery_settings.now
        self.step_button.setEnabled(bool(expected))
        if not self.clock.isModified():
            self.clock.setText("" if now is None else format_clock(now))

    def _typed(self) -> None:
        if not self.clock.isModified():
            return
        self.clock.setModified(False)
        project, text = self._document.project, self.clock.text()
        try:
            now = parse_cell(PRESENT_TIME, text)
        except CellError as error:
            self.refused.emit(f"{error.problem} {error.remedy}")
        else:
            self.refused.emit("")
            # Until the first step there is no record, and delays that have already happened can still be entered.
            if project.forecast:
                project = replace(
                    project, forecast=Timetable() if now is None else self._expected or project.forecast
                )
            self._document.edit(tr("Set the present time"), _at(project, now))
        self.follow(self._expected)

    def _step(self) -> None:
        project, expected = self._document.project, self._expected
        now = present_or_first_trouble(project, expected) + self.minutes.value() * MINUTE
        self.stepping.emit()
        self._document.edit(
            tr("Step to {time}", time=format_clock(now)), _at(replace(project, forecast=expected), now)
        )
        self.stepped.emit()


def present_or_first_trouble(project: Project, expected: Timetable) -> int:
    """Without a present time: the minute in which the first delay begins, or else the first train leaves."""
    if project.recovery_settings.now is not None:
        return project.recovery_settings.now
    plan = project.timetable.runs
    troubles = [
        due.departure
        for name, run in expected.runs.items()
        for call, due, following, due_next in zip(run, plan[name], run[1:], plan[name][1:], strict=False)
        if call.departure > due.departure or following.arrival > due_next.arrival
    ]
    first = min(troubles or [run[0].departure for run in plan.values() if run], default=0)
    return first - first % MINUTE


def _at(project: Project, now: int | None) -> Project:
    return replace(project, recovery_settings=replace(project.recovery_settings, now=now))
