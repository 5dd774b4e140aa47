"""The present time: typed, stepped forward along the forecast on show, or taken from the clock."""

import datetime
from dataclasses import replace
from zoneinfo import ZoneInfo

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from railgui.domain.actuals import present_time
from railgui.domain.clock import DAY, MINUTE, format_clock, format_date
from railgui.domain.project import Project
from railgui.domain.recovery import PRESENT_TIME
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.files.actuals import with_colon
from railgui.files.cells import CellError, parse_cell
from railgui.ui.document import Document
from railgui.ui.widgets import CommandField, button, plain_label, plain_tooltip, row

TICK_MS = 2000


class PresentTime(QWidget):
    refused = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._expected = Timetable()
        self.clock = CommandField(placeholderText=tr("not set"))
        self.clock.setAccessibleName(tr("Present time"))
        self.clock.setToolTip(plain_tooltip(tr(PRESENT_TIME.help)))
        self.clock.setMinimumWidth(64)
        self.clock.editingFinished.connect(self._typed)
        self.minutes = QSpinBox(minimum=1, maximum=720, value=15, suffix=" " + tr("min"))
        self.minutes.setAccessibleName(tr("Length of a step"))
        tip = tr("Let the day run on as shown. What has then happened becomes the fixed past.")
        self.step_button = button(tr("Step"), self._step, "step", tip=tip)
        self.live = QCheckBox(tr("Clock"))
        self.live.setToolTip(plain_tooltip(tr("The present time follows this computer's clock.")))
        self.live.toggled.connect(self._tick)
        self.timer = QTimer(self, interval=TICK_MS)
        self.timer.timeout.connect(self._tick)
        self.setLayout(
            row(plain_label(tr("Now"), wrap=False), self.clock, self.live, self.step_button, self.minutes)
        )

    def follow(self, expected: Timetable) -> None:
        """`expected` is the forecast on show; empty while there is none."""
        self._expected, now = expected, present_time(self._document.project)
        self.step_button.setEnabled(bool(expected) and not self.live.isChecked())
        self.clock.setReadOnly(self.live.isChecked())
        if not self.clock.isModified():
            self.clock.setText("" if now is None else format_clock(now))

    def _typed(self) -> None:
        if not self.clock.isModified():
            return
        self.clock.setModified(False)
        try:
            now = parse_cell(PRESENT_TIME, with_colon(self.clock.text()))
        except CellError as error:
            self.refused.emit(f"{error.problem} {error.remedy}")
        else:
            self.refused.emit("")
            self._set(now)
            if (latest := present_time(self._document.project)) is not None and latest != now:
                self.refused.emit(
                    tr(
                        "The present cannot be before the latest report, at {time}.",
                        time=format_clock(latest),
                    )
                )
        self.follow(self._expected)

    def _set(self, now: int | None) -> None:
        project = self._document.project
        # Until the first step there is no record, and delays that have already happened can still be entered.
        if project.forecast:
            project = replace(
                project, forecast=Timetable() if now is None else self._expected or project.forecast
            )
        self._document.edit(tr("Set the present time"), _at(project, now))

    def _step(self) -> None:
        project, expected = self._document.project, self._expected
        now = present_or_first_trouble(project, expected) + self.minutes.value() * MINUTE
        record = project.forecast if project.actuals else expected  # reports are the better record
        self._document.edit(
            tr("Step to {time}", time=format_clock(now)), _at(replace(project, forecast=record), now)
        )

    def _tick(self) -> None:
        project = self._document.project
        if not self.live.isChecked():
            self.timer.stop()
        elif (now := clock_time(project)) is None:
            self.live.setChecked(False)
            date = format_date(project.settings.date or datetime.date.today())
            self.refused.emit(tr("This project is for {date}, so the clock does not apply to it.", date=date))
        else:
            self.timer.start()
            if now != project.recovery_settings.now:
                self._set(now)
        self.follow(self._expected)


def clock_time(project: Project) -> int | None:
    """The whole minutes since the project's midnight; None if that is not within a day of its trains."""
    try:
        clock = datetime.datetime.now(ZoneInfo(project.settings.time_zone))
    except (KeyError, ValueError, OSError):  # the forecast names the faulty setting
        clock = datetime.datetime.now()
    now = (clock.date() - (project.settings.date or clock.date())).days * DAY + (
        60 * clock.hour + clock.minute
    ) * MINUTE
    last = max((run[-1].arrival for run in project.timetable.runs.values() if run), default=0)
    return now if -DAY <= now <= last + DAY else None


def present_or_first_trouble(project: Project, expected: Timetable) -> int:
    """Without a present time: the minute in which the first delay begins, or else the first train leaves."""
    if (now := present_time(project)) is not None:
        return now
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
