"""Choosing a document, looking at it, and saving or printing it."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QListWidget,
    QProgressBar,
    QPushButton,
    QStackedWidget,
    QWidget,
)

from railgui.domain.faults import InputError
from railgui.domain.text import tr
from railgui.files.paper.documents import Kind
from railgui.files.paper.model import Step
from railgui.solvers.control import Control, OutOfTimeError
from railgui.ui.document import Document
from railgui.ui.errors import show_error
from railgui.ui.file_dialogs import ask_save_path
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Span
from railgui.ui.paper import delivery
from railgui.ui.paper.options import GraphOptions, NoticeOptions, SheetOptions
from railgui.ui.paper.pages import Pages
from railgui.ui.paper.preview import Preview
from railgui.ui.paper.steps import Steps
from railgui.ui.paper.tables import TablePages
from railgui.ui.widgets import button, plain_label, row, set_role
from railgui.ui.workers import Worker

_SETTLING_MS = 200
_SIDE_WIDTH = 290


class PaperDialog(QDialog):
    """Given the graph on the screen, and perhaps a span of it, it opens at the wall graph."""

    def __init__(
        self, parent: QWidget, document: Document, drawing: Drawing | None = None, span: Span | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Issue the timetable"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, project = document, document.project
        self._worker: Worker | None = None
        self._steps: list[Steps] = []  # the worker puts its own here
        self.options = [
            *(SheetOptions(project, kind) for kind in (Kind.DRIVER, Kind.STATION, Kind.BOOK)),
            NoticeOptions(project),
            GraphOptions(project, drawing, span),
        ]
        self.kinds, self._stack, self.preview = QListWidget(), QStackedWidget(), Preview()
        self._settling = QTimer(self, singleShot=True, interval=_SETTLING_MS)
        self._settling.timeout.connect(self._refresh)
        self._ticking = QTimer(self, interval=100)
        self._ticking.timeout.connect(self._show_share)
        for options in self.options:
            self.kinds.addItem(options.title)
            self._stack.addWidget(options)
            options.changed.connect(self._outdate)
        self.status, self._bar = plain_label(), QProgressBar(textVisible=False, maximum=100)
        self._stop = button(tr("Stop"), self._stop_work, "stop")
        self._again = button(tr("Preview"), self._refresh, "refresh")
        self._print = button(tr("Print…"), self._ask_and_print, "print")
        self._workbook = button(
            tr("Save as Excel…"), lambda: self._save(tr("Excel workbook"), ".xlsx"), "export"
        )
        self._pdf = button(tr("Save as PDF…"), lambda: self._save(tr("PDF document"), ".pdf"), primary=True)
        self._arrange()
        self.kinds.currentRowChanged.connect(self._stack.setCurrentIndex)
        self.kinds.currentRowChanged.connect(self._refresh)
        self.kinds.setCurrentRow(len(self.options) - 1 if drawing else 0)

    @property
    def busy(self) -> bool:
        return self._worker is not None or self._settling.isActive()

    def done(self, result: int) -> None:
        self._settling.stop()
        self._drop_work()
        super().done(result)

    def _arrange(self) -> None:
        self.kinds.setObjectName("roomy")
        self.kinds.ensurePolished()
        self.kinds.setFixedSize(_SIDE_WIDTH, self.kinds.sizeHintForRow(0) * self.kinds.count() + 6)
        self._stack.setFixedWidth(_SIDE_WIDTH)
        self._bar.setFixedWidth(140)
        buttons = row(
            self._bar,
            self._stop,
            self._again,
            self._print,
            self._workbook,
            self._pdf,
            button(tr("Close"), self.reject),
        )
        buttons.insertWidget(0, self.status, 1)
        layout = QGridLayout(self)
        layout.setSpacing(10)
        layout.addWidget(self.kinds, 0, 0)
        layout.addWidget(self._stack, 1, 0)
        layout.addWidget(self.preview, 0, 1, 2, 1)
        layout.addLayout(buttons, 2, 0, 1, 2)
        layout.setRowStretch(1, 1)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)  # Enter belongs to the search and the page number
        room = self.screen().availableSize()
        self.resize(min(1180, room.width() - 60), min(900, room.height() - 70))

    def _outdate(self) -> None:
        self._drop_work()
        self.preview.set_pages(None)
        self._settling.start()
        self._say("")

    def _refresh(self) -> None:
        self._settling.stop()
        self._drop_work()
        self.preview.set_pages(None)
        try:
            job = self.options[self.kinds.currentRow()].job()
        except InputError as error:
            self._failed(error)
        else:
            self._begin(job, self._previewed, self._failed)

    def _previewed(self, pages: Pages) -> None:
        self.preview.set_pages(pages)
        self._say(pages.remark or tr("Pages: {pages}.", pages=pages.count), "warning" if pages.remark else "")

    def _failed(self, error: Exception) -> None:
        if isinstance(error, InputError):
            self._say(str(error.faults[0]), "warning")
        else:
            self._say("")
            show_error(self, error)

    def _save(self, kind: str, suffix: str) -> None:
        pages, name = self.preview.pages, self._document.project.settings.name
        if pages is None:
            return
        title = self.options[self.kinds.currentRow()].title
        path = ask_save_path(self, title, f"{name} {title}".strip(), {kind: suffix})
        if path is not None:
            saved, failed = tr("Saved {path}", path=path), tr("{name} was not saved", name=path.name)
            self._deliver(lambda step: delivery.save(pages, path, step), saved, failed)

    def _ask_and_print(self) -> None:
        if self.preview.pages is not None and (job := delivery.ask_printer(self, self.preview.pages)):
            self._deliver(job, tr("Sent to the printer."), tr("Nothing was printed"))

    def _deliver(self, job: Callable[[Step], None], success: str, failure: str) -> None:
        def succeeded(_: None) -> None:
            self._say(success, "good")
            self._document.message.emit(success)

        def failed(error: Exception) -> None:
            self._say("")
            show_error(self, error, failure)

        self._begin(job, succeeded, failed)
        self._offer_choices(False)  # a change would drop the job

    def _begin(
        self, job: Callable[[Step], Any], done: Callable[[Any], None], failed: Callable[[Exception], None]
    ) -> None:
        steps = self._steps = []

        def work(control: Control) -> Any:
            steps.append(Steps(control))
            return job(steps[0])

        def ended(error: Exception) -> None:
            if isinstance(error, OutOfTimeError):
                self._say(tr("Stopped. Nothing was written."))
            else:
                failed(error)

        self._worker = Worker(self, work, done, ended, lambda progress: self.status.setText(progress.message))
        worker = self._worker
        worker.delivered.connect(lambda: self._forget(worker))
        worker.begin()
        self._bar.setValue(0)
        self._ticking.start()
        self._say(tr("Working…"))

    def _forget(self, worker: Worker) -> None:
        if worker is self._worker:
            self._worker = None
            self._ticking.stop()
            self._offer_choices(True)

    def _drop_work(self) -> None:
        if (worker := self._worker) is not None:
            worker.abandon()
            self._forget(worker)

    def _stop_work(self) -> None:
        if self._worker is not None:
            self._worker.stop()

    def _show_share(self) -> None:
        self._bar.setValue(round(100 * self._steps[0].share) if self._steps else 0)

    def _offer_choices(self, offered: bool) -> None:
        self.kinds.setEnabled(offered)
        self._stack.setEnabled(offered)

    def _say(self, text: str, role: str = "") -> None:
        """Every change of state ends here, so the buttons follow."""
        self.status.setText(text)
        set_role(self.status, role)
        pages, working = self.preview.pages, self._worker is not None
        self._bar.setVisible(working)
        self._stop.setVisible(working)
        self._again.setVisible(pages is None and not self.busy and not role)
        self._print.setEnabled(pages is not None and not working)
        self._pdf.setEnabled(pages is not None and not working)
        self._workbook.setEnabled(isinstance(pages, TablePages) and not working)
