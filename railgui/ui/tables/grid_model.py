"""What every grid of cells has in common: showing values, and taking text in all or nothing."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from railgui.domain.columns import Column, Kind
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.cells import CellError, format_cell
from railgui.ui.document import Document
from railgui.ui.tables.cell_text import LISTED_KINDS, CellText
from railgui.ui.tables.clipboard import Block
from railgui.ui.widgets import plain_tooltip

Index = QModelIndex | QPersistentModelIndex
Cells = Mapping[tuple[int, int], str]  # text by row and column
Entries = dict[int, dict[str, Any]]  # values by row and field
Role = Qt.ItemDataRole

NUMERIC_KINDS = (Kind.INTEGER, Kind.NUMBER, Kind.CLOCK, Kind.MINUTES)
ROOT = QModelIndex()


class GridModel(QAbstractTableModel):
    refused = Signal(list)  # the faults for which an entry changed nothing
    entered = Signal()
    wraps_headers = False

    def __init__(self, document: Document, columns: tuple[Column, ...]) -> None:
        super().__init__()
        self.document = document
        self.columns = columns
        self.hidden: frozenset[str] = frozenset()  # fields
        self.text = CellText(document.project)

    def value(self, row: int, column: Column) -> Any:
        raise NotImplementedError

    def apply(self, entries: Entries, pasted: bool) -> None:
        """Make the edit, or raise `InputError`."""
        raise NotImplementedError

    def placed(self, fault: Fault, row: int, column: Column) -> Fault:
        """The fault, saying which cell it is about."""
        raise NotImplementedError

    def is_editable(self, row: int, column: Column) -> bool:
        return True

    def has_values(self, row: int) -> bool:
        return row < self.rowCount()

    def hint(self, row: int, column: Column) -> str:
        """Pale text for an empty cell."""
        return ""

    def choices(self, row: int, column: Column) -> list[str] | None:
        """What the cell's drop-down list offers, if it has one."""
        return self.text.choices(column) if column.kind in LISTED_KINDS else None

    def fault_at(self, row: int, column: Column) -> Fault | None:
        return None

    def is_faint(self, row: int, column: Column) -> bool:
        return False

    def shown(self, row: int, column: Column) -> str:
        return "" if column.kind is Kind.FLAG else self.text.shown(column, self.value(row, column))

    def copied(self, row: int, column: Column) -> str:
        value = self.value(row, column)
        return "" if value is None else format_cell(column, value)

    def enter(self, cells: Cells, pasted: bool = False) -> bool:
        """Take all the cells as one undo step, or none of them."""
        entries: Entries = {}
        faults = []
        for (row, place), text in sorted(cells.items()):
            column = self.columns[place]
            try:
                if self.is_editable(row, column):
                    entries.setdefault(row, {})[column.field] = self.text.parse(column, text)
            except CellError as error:
                faults.append(self.placed(Fault(error.problem, error.remedy), row, column))
        try:
            if faults:
                raise InputError(faults)
            if entries:
                self.apply(entries, pasted)
        except InputError as error:
            self.refused.emit(list(error.faults))
            return False
        self.entered.emit()
        return True

    def paste(self, block: Block, top: int, left: int) -> bool:
        """Put a block with its first cell here. It skips hidden columns, unless it is too wide without them."""
        width, places = max(map(len, block), default=0), range(left, len(self.columns))
        in_sight = [place for place in places if self.columns[place].field not in self.hidden]
        across = in_sight if width <= len(in_sight) else range(left, left + width)
        cells = {
            (r, c): text for r, row in enumerate(block, top) for c, text in zip(across, row, strict=False)
        }
        fitting = {cell: text for cell, text in cells.items() if self._fits(*cell)}
        if any(text.strip() for cell, text in cells.items() if cell not in fitting):
            problem = tr("The pasted block reaches beyond the table.")
            self.refused.emit([Fault(problem, tr("Start from another cell, or copy fewer cells."))])
            return False
        return self.enter(fitting, pasted=True)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            column = self.columns[section]
            if role == Role.DisplayRole:
                return _in_two_lines(tr(column.label)) if self.wraps_headers else tr(column.label)
            if role == Role.ToolTipRole and column.help:
                return plain_tooltip(tr(column.help))
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        column = self.columns[index.column()]
        editable = column.kind is not Kind.FLAG and self.is_editable(index.row(), column)
        return flags | Qt.ItemFlag.ItemIsEditable if editable else flags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole or role == Role.EditRole:
            return self.shown(index.row(), self.columns[index.column()])
        if role == Role.ToolTipRole and (fault := self.fault_at(index.row(), self.columns[index.column()])):
            return plain_tooltip(f"{fault.problem} {fault.remedy}")
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return value == self.data(index) or self.enter({(index.row(), index.column()): value})

    def announce_all_changed(self) -> None:
        if self.rowCount():
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, len(self.columns) - 1))

    def _fits(self, row: int, column: int) -> bool:
        return column < len(self.columns) and row < self.rowCount()


def _in_two_lines(label: str) -> str:
    """Broken at the space nearest the middle, but never inside a unit such as (km/h)."""
    words = label.partition("(")[0]
    spaces = [at for at, letter in enumerate(words) if letter == " "]
    if not spaces:
        return label
    at = min(spaces, key=lambda at: abs(2 * at - len(label)))
    return f"{label[:at]}\n{label[at + 1 :]}"
