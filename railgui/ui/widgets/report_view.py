"""Tables of results, with a chooser and the means to copy, export and print them."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QSizePolicy, QVBoxLayout, QWidget

from railgui.domain.faults import InputError
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.ui.widgets.buttons import make_action, row, tool_button
from railgui.ui.widgets.labels import plain_label
from railgui.ui.widgets.report_pages import print_reports, write_pdf
from railgui.ui.widgets.report_table import ReportTable


class ReportView(QWidget):
    """Shows one report at a time. The workbook holds them all; a printed page, the one shown."""

    row_chosen = Signal(object, int)  # the report, and an index into its rows

    def __init__(self, placeholder: str = "", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.reports: list[Report] = []
        self.table = ReportTable()
        self.table.setMinimumHeight(110)
        self.table.row_chosen.connect(self._row_chosen)
        self.chooser = QComboBox()
        self.chooser.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.chooser.currentIndexChanged.connect(self._show_chosen)
        self._title = plain_label(role="heading")
        self.placeholder = plain_label(placeholder, "muted")
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.copy_action = make_action(self, tr("Copy the table"), self.table.copy, "copy")
        self.excel_action = make_action(self, tr("Export to Excel…"), self._export_workbook, "export")
        self.pdf_action = make_action(self, tr("Save as PDF…"), self._export_pdf, "pdf")
        self.print_action = make_action(self, tr("Print…"), self._print, "print")
        actions = (self.copy_action, self.excel_action, self.pdf_action, self.print_action)
        self.table.addActions(actions)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

        self._bar = QWidget()
        bar = row(self.chooser, self._title, *map(tool_button, actions))
        bar.setSpacing(2)
        bar.setStretch(0, 1)
        bar.setStretch(1, 1)
        self._bar.setLayout(bar)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self._bar)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.placeholder, 1)
        self._arrange()

    def set_reports(self, reports: Sequence[Report]) -> None:
        """The same sheet stays chosen if it is still among them."""
        if list(reports) == self.reports:
            return
        sheet, self.reports = self.table.report.sheet, list(reports)
        self.chooser.blockSignals(True)
        self.chooser.clear()
        self.chooser.addItems([report.title for report in reports])
        self.show_sheet(sheet)
        self.chooser.blockSignals(False)
        self._arrange()
        self._show_chosen()

    def show_sheet(self, sheet: str) -> None:
        sheets = [report.sheet for report in self.reports]
        if sheet in sheets:
            self.chooser.setCurrentIndex(sheets.index(sheet))

    def _arrange(self) -> None:
        self.chooser.setVisible(len(self.reports) > 1)
        self._title.setVisible(len(self.reports) == 1)
        self._bar.setVisible(bool(self.reports))
        self.table.setVisible(bool(self.reports))
        self.placeholder.setVisible(not self.reports)

    def _show_chosen(self) -> None:
        self.table.set_report(self.reports[self.chooser.currentIndex()] if self.reports else None)
        self._title.setText(self.table.report.title)

    def _row_chosen(self, index: int) -> None:
        self.row_chosen.emit(self.table.report, index)

    def _export_workbook(self) -> None:
        from railgui.files.storage import save_reports

        self._export({tr("Excel workbook"): ".xlsx"}, lambda path: save_reports(self.reports, path))

    def _export_pdf(self) -> None:
        self._export({tr("PDF document"): ".pdf"}, lambda path: write_pdf([self.table.report], path))

    def _export(self, kinds: dict[str, str], write: Callable[[Path], object]) -> None:
        # Imported here because both are built from this package's widgets.
        from railgui.ui.errors import show_error
        from railgui.ui.file_dialogs import ask_save_path

        if path := ask_save_path(self, tr("Export"), self.table.report.title, kinds):
            try:
                write(path)
            except (InputError, OSError) as error:
                show_error(self, error, tr("{name} could not be written", name=path.name))

    def _print(self) -> None:
        print_reports(self, [self.table.report])
