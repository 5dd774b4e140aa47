"""The day so far in figures, the log of orders, and adding the day to a plan's recorded times."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from railgui.domain.desk import with_recorded_day
from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.ui.document import Document
from railgui.ui.errors import show_error
from railgui.ui.file_dialogs import ask_open_path
from railgui.ui.waiting import wait_for
from railgui.ui.widgets import ReportView, button, choose, plain_label, row


class DayReview(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._day: tuple[Project, Timetable] | None = None
        self.results = ReportView(
            tr("Once the day has begun, its punctuality, delays and orders are summed up here.")
        )
        self.results.table.setMinimumHeight(60)
        self.outcome = plain_label(role="muted")
        self.record_button = button(
            tr("Add to the recorded times…"),
            self._record,
            "history",
            tip=tr("Robust planning learns from the days that are recorded."),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.results, 1)
        layout.addLayout(bar := row(self.outcome, self.record_button))
        bar.setStretch(0, 1)

    def follow(self, forecast: Timetable) -> None:
        project = self._document.project
        self._day = (project, forecast) if forecast and (project.actuals or project.orders) else None
        self.record_button.setEnabled(bool(project.actuals))
        if self.isVisible():
            self.results.set_reports(self.reports())

    def reports(self) -> list[Report]:
        if self._day is None:
            return []
        from railgui.solvers.recovery import review_of

        return review_of(*self._day)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.results.set_reports(self.reports())

    def _record(self) -> None:
        """A dated day is a project of its own, so the plan that it came from is in another file."""
        day, title = self._document.project, tr("Add to the recorded times")
        where = choose(
            self, tr("Which timetable is to learn from this day?"), [tr("A saved plan…"), tr("This project")]
        )
        try:
            if where == 1:
                self._document.edit(title, with_recorded_day(day, day))
                self.outcome.setText(tr("The day is now among this project's recorded times."))
            elif where == 0 and (
                path := ask_open_path(self, title, {tr("Projects and workbooks"): ".railgui .xlsx"})
            ):
                wait_for(self, tr("Saving…"), partial(_record_in, path, day))
                self.outcome.setText(tr("The day is now among the recorded times of {file}.", file=path.name))
        except (InputError, OSError) as error:
            show_error(self, error, tr("The day could not be added"))


def _record_in(path: Path, day: Project) -> None:
    from railgui.files.storage import load, save

    save(with_recorded_day(load(path), day), path)
