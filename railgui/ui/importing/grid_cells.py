"""A sheet as it is in the file, coloured by what each cell is taken to be."""

import datetime
from enum import Enum

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView, QWidget

from railgui.domain.clock import format_clock
from railgui.domain.text import tr, tr_noop
from railgui.files.grid.draft import Draft
from railgui.files.grid.layout import column_letters
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_label, plain_tooltip

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
Role = Qt.ItemDataRole
NARROWEST_COLUMN, WIDEST_COLUMN = 48, 130


class Meaning(Enum):
    STATION = tr_noop("Station")
    TIME = tr_noop("Time that is read")
    IGNORED = tr_noop("No time, or out of order")

    @property
    def tint(self) -> QColor:
        colours = theme.colours
        colour = QColor(
            {"STATION": colours.accent, "TIME": colours.good, "IGNORED": colours.conflict}[self.name]
        )
        colour.setAlpha(36 if self is Meaning.TIME else 80)
        return colour


def legend() -> list[QWidget]:
    widgets: list[QWidget] = []
    for meaning in Meaning:
        swatch = plain_label()
        swatch.setFixedSize(14, 14)
        swatch.setStyleSheet(f"background: {meaning.tint.name(QColor.NameFormat.HexArgb)}")
        widgets += [swatch, plain_label(tr(meaning.value), "muted", wrap=False)]
    return widgets


def cells_view() -> QTableView:
    cells = QTableView(wordWrap=False)
    cells.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
    cells.horizontalHeader().setResizeContentsPrecision(20)
    cells.horizontalHeader().setMaximumSectionSize(WIDEST_COLUMN)
    cells.horizontalHeader().setMinimumSectionSize(NARROWEST_COLUMN)
    cells.verticalHeader().setDefaultSectionSize(cells.fontMetrics().height() + 8)
    cells.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    return cells


class CellsModel(QAbstractTableModel):
    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(parent)
        self.grid = draft.grid
        self._meanings: dict[tuple[int, int], Meaning] = {}
        self.colour_by(draft)

    def colour_by(self, draft: Draft) -> None:
        self._meanings = {}
        for times in draft.times:
            names = ((line.index, times.block.names_at) for lines in times.stations for line in lines)
            self._meanings |= dict.fromkeys(names, Meaning.STATION)
            self._meanings |= dict.fromkeys(times.ignored, Meaning.IGNORED)
            self._meanings |= dict.fromkeys(times.read, Meaning.TIME)
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.rows[0])

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> str | None:
        if role != Role.DisplayRole:
            return None
        return column_letters(section) if orientation is Qt.Orientation.Horizontal else str(section + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        cell = self.grid.turned(index.row(), index.column())
        meaning = self._meanings.get(cell)
        if role == Role.DisplayRole:
            return self._text(*cell, read=meaning is Meaning.TIME)
        if role == Role.ToolTipRole:
            return plain_tooltip(self.grid.text(*cell))
        if role == Role.BackgroundRole and meaning:
            return meaning.tint
        if role == Role.ForegroundRole and not meaning:
            return QColor(theme.colours.muted)
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        return None

    def _text(self, station: int, train: int, *, read: bool) -> str:
        """A time shows as it is understood; the tooltip has it as written."""
        mark = self.grid.marks[station][train]
        if mark and (read or isinstance(self.grid.cells[station][train], datetime.time | datetime.timedelta)):
            text = "–".join(map(format_clock, mark.times))
            return f"({text})" if mark.passes else text
        return self.grid.text(station, train)
