"""The left half of the desk: reports come in here, and those that are due are listed."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QApplication, QVBoxLayout, QWidget

from railgui.domain.actuals import Expected, expected_reports, is_overdue, present_time, with_possible_reports
from railgui.domain.clock import MINUTE
from railgui.domain.faults import Fault, InputError
from railgui.domain.recovery import Actual
from railgui.domain.results import ForecastClock, Report
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.files.actuals import pasted_reports
from railgui.ui.document import Document
from railgui.ui.file_dialogs import ask_open_path
from railgui.ui.panels.recovery.entry import ReportEntry
from railgui.ui.panels.recovery.feed import Feed
from railgui.ui.widgets import Notice, ReportTable, make_action, row, tool_button


class ReportsDue(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.expected: list[Expected] = []
        self.entry, self.notice, self.table = ReportEntry(document), Notice(), ReportTable()
        self.entry.said.connect(self.notice.say)
        self._actuals = document.project.actuals
        document.changed.connect(self._drop_stale_notice)
        self.table.setSortingEnabled(False)
        self.table.clicked.connect(self._begin_report)
        self.table.activated.connect(self._begin_report)
        self.feed = Feed(document, self)
        self.feed.arrived.connect(self._enter)
        paste = make_action(
            self,
            tr("Paste reports"),
            self._paste,
            "paste",
            tip=tr("Paste rows of train, station, arrival and departure."),
        )
        self.feed_action = make_action(
            self,
            tr("Follow a file"),
            self._choose_feed,
            "import",
            tip=tr("Follow a CSV file to which another system appends reports."),
        )
        self.feed_action.setCheckable(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 0)
        layout.setSpacing(4)
        layout.addLayout(bar := row(self.entry, tool_button(paste), tool_button(self.feed_action)))
        bar.setStretch(0, 1)
        layout.addWidget(self.notice)
        layout.addWidget(self.table, 1)

    def show_forecast(self, forecast: Timetable) -> None:
        project, now = self._document.project, present_time(self._document.project)
        self.entry.follow(forecast)
        self.expected = expected_reports(project, forecast)
        overdue = {
            at: ((now or 0) - each.time) // MINUTE
            for at, each in enumerate(self.expected)
            if is_overdue(project, each, now)
        }
        rows = [
            (each.train, project.network.name(each.station), ForecastClock(each.time), overdue.get(at))
            for at, each in enumerate(self.expected)
        ]
        report = Report(
            "", "", (tr("Train"), tr("Next report from"), tr("Expected"), tr("Overdue (min)")), rows
        )
        if report != self.table.report:
            self.table.set_report(report)
        self.table.stress(overdue)

    def follow_file(self, path: Path | None) -> None:
        self.feed.follow(path)
        self.feed_action.setChecked(path is not None)
        self.notice.say("" if path is None else tr("Following {file}.", file=path.name))

    def reset(self) -> None:
        self.follow_file(None)
        self.entry.train.clear()

    def _drop_stale_notice(self) -> None:
        """A report that has been undone must not stay confirmed."""
        if self._actuals != self._document.project.actuals:
            self._actuals = self._document.project.actuals
            self.notice.clear()

    def _begin_report(self) -> None:
        for at in self.table.selected_rows[:1]:
            self.entry.begin(self.expected[at].train, self.expected[at].event)

    def _paste(self) -> None:
        try:
            reports, faults = pasted_reports(self._document.project, QApplication.clipboard().text())
        except InputError as error:
            reports, faults = [], list(error.faults)
        if not reports and not faults:
            faults = [Fault(tr("Paste rows of train, station, arrival and departure."))]
        self._enter(reports, faults)

    def _choose_feed(self) -> None:
        kinds = {tr("Text tables"): ".csv .tsv .txt"}
        self.follow_file(None if self.feed.path else ask_open_path(self, tr("Follow a file"), kinds))

    def _enter(self, reports: Sequence[Actual], faults: Sequence[Fault]) -> None:
        project, impossible = with_possible_reports(self._document.project, reports)
        self._document.edit(tr("Enter reports"), project)
        text = tr("Reports entered: {count}.", count=len(reports) - len(impossible))
        if refused := [*map(str, faults), *(fault.problem for fault in impossible)]:
            self.notice.say(
                tr(
                    "{entered} Left out: {count}. {first}", entered=text, count=len(refused), first=refused[0]
                ),
                "conflict",
            )
        elif reports:
            self.notice.say(text, "good")
