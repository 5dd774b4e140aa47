"""One `Report` as a read-only table that sorts and copies."""

from collections.abc import Collection
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QTableView, QWidget

from railgui.domain.clock import format_clock, format_forecast, written_clock
from railgui.domain.results import Cell, Clock, ForecastClock, Minutes, Report, Reworded
from railgui.domain.text import is_persian, isolated, own_direction, tr
from railgui.ui.theme import theme
from railgui.ui.widgets.labels import AT_RIGHT, plain_tooltip

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_NO_REPORT = Report("", "", (), ())
_PADDING = 8
_NARROWEST_PROSE = 170
_MOST_WRAPPED_ROWS = 500


def cell_text(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, bool):
        return tr("yes") if cell else tr("no")
    if isinstance(cell, Clock):
        return format_forecast(cell) if isinstance(cell, ForecastClock) else format_clock(cell)
    if isinstance(cell, Minutes | Reworded):
        return cell.shown
    if isinstance(cell, float):
        text = f"{cell:.{3 if abs(cell) < 1 else 2}f}".rstrip("0").rstrip(".")
        return "0" if text == "-0" else text
    return str(cell)


def shown_text(cell: Cell, tenths: bool = False) -> str:
    """Marked, or a minus sign would follow its number in a Persian table, and Persian be misordered in English."""
    text = cell_text(cell)
    return (isolated if is_persian() else own_direction)(
        f"{text}.0"
        if tenths and isinstance(cell, float) and not isinstance(cell, Minutes) and "." not in text
        else text
    )


def columns_in_tenths(report: Report) -> set[int]:
    """Where 600 stands under 541.7 it is shown as 600.0, so that the digits line up."""
    decimals: dict[int, int] = {}
    for cells in report.rows[:_MOST_WRAPPED_ROWS]:
        for column, cell in enumerate(cells):
            if isinstance(cell, float) and not isinstance(cell, Minutes):
                decimals[column] = max(decimals.get(column, 0), len(cell_text(cell).partition(".")[2]))
    return {column for column, count in decimals.items() if count == 1}


def is_number(cell: Cell) -> bool:
    return isinstance(cell, int | float) and not isinstance(cell, bool)


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.report = _NO_REPORT
        self.headers: list[str] = []  # the report's, folded where they would not fit
        self.order: list[int] = []
        self.stressed: frozenset[int] = frozenset()
        self._tenths: set[int] = set()

    def show(self, report: Report) -> None:
        self.beginResetModel()
        self.report, self.order = report, list(range(len(report.rows)))
        self.headers, self._tenths = list(map(cell_text, report.headers)), columns_in_tenths(report)
        self.endResetModel()

    def cell(self, row: int, column: int) -> Cell:
        cells = self.report.rows[row]
        return cells[column] if column < len(cells) else None

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.report.headers)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        cell = self.cell(self.order[index.row()], index.column())
        if role == Qt.ItemDataRole.DisplayRole:
            return shown_text(cell, index.column() in self._tenths)
        if role == Qt.ItemDataRole.ToolTipRole and isinstance(cell, str):
            return plain_tooltip(cell_text(cell))
        if role == Qt.ItemDataRole.ForegroundRole and self.order[index.row()] in self.stressed:
            return QColor(theme.colours.conflict)
        if role == Qt.ItemDataRole.TextAlignmentRole and is_number(cell):
            return AT_RIGHT
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.headers):
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return self.headers[section]
        if role == Qt.ItemDataRole.TextAlignmentRole:
            numbers = any(is_number(self.cell(row, section)) for row in self.order[:20])
            return AT_RIGHT if numbers else Qt.AlignmentFlag.AlignLeading | Qt.AlignmentFlag.AlignVCenter
        return None

    def set_headers(self, headers: list[str]) -> None:
        if headers != self.headers:
            self.headers = headers
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(headers) - 1)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def key(row: int) -> tuple[bool, Any]:
            cell = self.cell(row, column)
            return (False, cell) if is_number(cell) else (True, cell_text(cell))

        self.beginResetModel()
        self.order.sort()
        if column >= 0:
            self.order.sort(key=key, reverse=order == Qt.SortOrder.DescendingOrder)
        self.endResetModel()


class ReportTable(QTableView):
    row_chosen = Signal(int)  # by click or arrow key; an index into the report's rows, however sorted

    def __init__(self, report: Report | None = None, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._model = _Model(self)
        self._widths: list[int] = []
        self._fitting = QTimer(self, singleShot=True)
        self._fitting.timeout.connect(self._fit)
        self.setModel(self._model)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setProperty("role", "report")
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(100)
        header.setSectionsClickable(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.clicked.connect(self._chosen)
        self.set_report(report)

    @property
    def report(self) -> Report:
        return self._model.report

    def set_report(self, report: Report | None) -> None:
        for row in range(min(self._model.rowCount(), _MOST_WRAPPED_ROWS)):
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize())  # Qt keeps them over a reset
        for column in self.report.optional:
            self.showColumn(column)
        self._model.show(report or _NO_REPORT)
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._widths = [
            self.sizeHintForColumn(column) + _PADDING for column in range(len(self.report.headers))
        ]
        self._fit()

    @property
    def selected_rows(self) -> list[int]:
        """Indices into the report's rows, in the order shown."""
        return [
            self._model.order[row]
            for row in sorted(index.row() for index in self.selectionModel().selectedRows())
        ]

    def select_rows(self, rows: Collection[int]) -> None:
        flags = QItemSelectionModel.SelectionFlag.Select | QItemSelectionModel.SelectionFlag.Rows
        for row in rows:
            self.selectionModel().select(self._model.index(self._model.order.index(row), 0), flags)

    def stress(self, rows: Collection[int]) -> None:
        """Show these rows of the report in the colour of a conflict."""
        self._model.stressed = frozenset(rows)
        self.viewport().update()

    def copy(self) -> None:
        """The selected rows if there are several, else all, in the form Excel pastes."""
        order = self.selected_rows if len(self.selected_rows) > 1 else self._model.order
        rows = (self.report.headers, *(self.report.rows[row] for row in order))
        QApplication.clipboard().setText("".join("\t".join(map(_pasted, cells)) + "\n" for cells in rows))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
            return
        before = self.currentIndex().row()
        super().keyPressEvent(event)
        if self.currentIndex().row() != before:
            self._chosen(self.currentIndex())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.report.headers and not self.report.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colours.muted)
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, tr("Nothing to list"))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fitting.start(0)

    def _chosen(self, index: QModelIndex) -> None:
        if index.isValid():
            self.row_chosen.emit(self._model.order[index.row()])

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self.horizontalHeader().setSortIndicatorShown(column >= 0)
        self._model.sort(column, order)
        self._fit()

    def _fit(self) -> None:
        """Share spare width among the columns. When short of it, fold headers, drop optional columns, then wrap sentences."""
        if not self._widths:
            return
        headers, room = list(map(cell_text, self.report.headers)), self.viewport().width()
        widths = list(map(max, self._widths, map(self._header_width, headers)))
        for column in sorted(range(len(widths)), key=lambda column: self._widths[column] - widths[column]):
            if sum(widths) > room and widths[column] > self._widths[column]:
                headers[column] = min(_foldings(headers[column]), key=self._header_width)
                widths[column] = max(self._widths[column], self._header_width(headers[column]))
        for column in self.report.optional:
            self.setColumnHidden(column, sum(widths) > room)
            if self.isColumnHidden(column):
                widths[column] = 0
        spare, widest = room - sum(widths), widths.index(max(widths))
        if spare >= 0:
            widths = [width + spare // sum(map(bool, widths)) for width in widths]
        elif widths[widest] > _NARROWEST_PROSE:
            widths[widest] = max(
                _NARROWEST_PROSE, self._header_width(headers[widest]), widths[widest] + spare
            )
        self._model.set_headers(headers)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        self.updateGeometries()
        if len(self.report.rows) <= _MOST_WRAPPED_ROWS and self._widths[widest] > _NARROWEST_PROSE:
            self._fit_rows(widest)

    def _fit_rows(self, column: int) -> None:
        """Qt's own measure forgets the style sheet's padding, and cuts off a sentence that only just fits."""
        room = QRect(0, 0, self.columnWidth(column) - 2 * _PADDING, 0)
        for row, place in enumerate(self._model.order):
            text = cell_text(self._model.cell(place, column))
            self.setRowHeight(
                row, self.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, text).height() + _PADDING
            )

    def _header_width(self, text: str) -> int:
        return self.fontMetrics().size(0, text).width() + 2 * _PADDING


def _foldings(text: str) -> list[str]:
    """The text on one line, and every way of putting it on two."""
    return [text, *(f"{text[:at]}\n{text[at + 1 :]}" for at, letter in enumerate(text) if letter == " ")]


def _pasted(cell: Cell) -> str:
    """Times and durations go as Excel reads them: 26:15 and 3.63, not 02:15 +1 and 3:38."""
    if isinstance(cell, Clock):
        return written_clock(cell)
    cell = float(cell) if isinstance(cell, Minutes) else cell
    text = " ".join(cell_text(cell).split())
    # Excel would run such text as a formula; a leading space keeps it text.
    return f" {text}" if isinstance(cell, str) and text.startswith(("=", "+", "-", "@")) else text
