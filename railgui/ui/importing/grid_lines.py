"""The list of a sheet's stations, or of its trains, in which the user corrects the guess."""

from dataclasses import replace

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from railgui.domain.text import tr
from railgui.files.grid.draft import Axis, Draft
from railgui.files.grid.layout import Line, column_letters
from railgui.files.grid.marks import number_of
from railgui.files.spelling import tidy
from railgui.ui.importing.grid_cells import ROOT, Index, Role

PLACE, NAME, EXTRA, DAYS = range(4)


class LinesModel(QAbstractTableModel):
    corrected = Signal(object)  # the new draft

    def __init__(self, axis: Axis, parent: QWidget) -> None:
        super().__init__(parent)
        self.axis: Axis = axis
        self.draft: Draft | None = None
        self.lines: list[tuple[int, Line]] = []

    def show(self, draft: Draft) -> None:
        if draft is not self.draft:
            self.beginResetModel()
            self.draft, self.lines = draft, draft.lines(self.axis)
            self.endResetModel()

    @property
    def _are_rows(self) -> bool:
        return (self.axis == "trains") == (self.draft is not None and self.draft.grid.across)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else (DAYS if self.axis == "trains" else EXTRA) + 1

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> str | None:
        if role != Role.DisplayRole or orientation is Qt.Orientation.Vertical:
            return None
        place = tr("Row") if self._are_rows else tr("Column")
        return (place, tr("Name"), tr("km") if self.axis == "stations" else tr("Class"), tr("Days"))[section]

    def flags(self, index: Index) -> Qt.ItemFlag:
        own = Qt.ItemFlag.ItemIsUserCheckable if index.column() == PLACE else Qt.ItemFlag.ItemIsEditable
        return super().flags(index) | own

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        line = self.lines[index.row()][1]
        if role == Role.CheckStateRole and index.column() == PLACE:
            return Qt.CheckState.Checked if line.used else Qt.CheckState.Unchecked
        if role not in (Role.DisplayRole, Role.EditRole):
            return None
        place = str(line.index + 1) if self._are_rows else column_letters(line.index)
        return (place, line.name, line.train_class if line.km is None else f"{line.km:g}", line.days)[
            index.column()
        ]

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        number, line = self.lines[index.row()]
        text = tidy(str(value))
        if index.column() == PLACE:
            line = replace(line, used=not line.used, name=line.name or str(index.data()))
        elif index.column() == NAME:
            line = replace(line, name=text, used=bool(text))
        elif index.column() == DAYS:
            line = replace(line, days=text)
        elif self.axis == "trains":
            line = replace(line, train_class=text)
        elif text and number_of(text) is None:
            return False
        else:
            line = replace(line, km=number_of(text))
        if self.draft is not None:
            self.draft = self.draft.with_line(self.axis, number, line)
            self.lines[index.row()] = (number, line)
            self.dataChanged.emit(
                self.index(index.row(), PLACE), self.index(index.row(), self.columnCount() - 1)
            )
            self.corrected.emit(self.draft)
        return True


class LinesView(QTableView):
    def __init__(self, axis: Axis) -> None:
        super().__init__()
        self.lines = LinesModel(axis, self)
        self.setModel(self.lines)
        self.verticalHeader().hide()
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setWordWrap(False)
        self.horizontalHeader().setDefaultSectionSize(70)
        self.horizontalHeader().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)

    def point_at(self, index: int) -> None:
        for position, (_, line) in enumerate(self.lines.lines):
            if line.index == index:
                self.setCurrentIndex(self.lines.index(position, NAME))
                return
