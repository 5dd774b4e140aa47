"""One sheet of a call list: its cells, and the lists that say which column is which."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QFormLayout, QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from railgui.domain.clock import DAY, format_clock
from railgui.domain.faults import Fault
from railgui.domain.text import tr
from railgui.files.calls import roles
from railgui.files.calls.layout import Layout
from railgui.files.calls.reader import CallList
from railgui.files.calls.values import DATED, Times, cleaned, example_of, time_of
from railgui.files.cells import text_of
from railgui.files.grid.layout import column_letters
from railgui.ui.importing.grid_cells import ROOT, Index, Meaning, Role, cells_view, legend
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_label, plain_tooltip, row

FORM_WIDTH = 330


class Tried(NamedTuple):
    """What reading a list with this layout gives."""

    layout: Layout
    train_count: int = 0
    ignored: frozenset[int] = frozenset()
    troubles: tuple[Fault, ...] = ()


def tried(layout: Layout) -> Tried:
    if questions := layout.questions():
        return Tried(layout, troubles=tuple(questions))
    calls = CallList(layout)
    return Tried(layout, len(calls.trains), frozenset(calls.ignored), tuple(calls.doubts()))


class CallsModel(QAbstractTableModel):
    """The columns that are read come first, under their roles."""

    def __init__(self, result: Tried, parent: QWidget) -> None:
        super().__init__(parent)
        self._result, self._table = result, result.layout.table
        self._numbers = list(self._table.body)
        columns = result.layout.columns
        self._roles = {columns[role]: role for role in roles.Role if role in columns}
        self._order = [*self._roles, *(at for at in range(len(self._table.headers)) if at not in self._roles)]

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._numbers)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._order)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> str | None:
        if role != Role.DisplayRole:
            return None
        if orientation is Qt.Orientation.Vertical:
            return str(self._numbers[section])
        held = self._roles.get(column := self._order[section])
        return f"{held.label if held else tr('Not read')}\n{self._table.title(column)}"

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        number, column = self._numbers[index.row()], self._order[index.column()]
        held, cell = self._roles.get(column), self._table.rows[number - 1][column]
        if role == Role.DisplayRole:
            cell, times = cleaned(cell), self._result.layout.times or Times.CLOCK
            time = time_of(cell, times) if held in roles.TIMES and cell is not None else None
            return text_of(cell) if time is None else format_clock(time % DAY if time > DATED else time)
        if role == Role.ToolTipRole:
            return plain_tooltip(text_of(cell))
        if role == Role.BackgroundRole and held in roles.TIMES:
            return (Meaning.IGNORED if number in self._result.ignored else Meaning.TIME).tint
        if role == Role.BackgroundRole and held is roles.Role.STATION:
            return Meaning.STATION.tint
        if role == Role.ForegroundRole and held is None:
            return QColor(theme.colours.muted)
        return Qt.AlignmentFlag.AlignCenter if role == Role.TextAlignmentRole else None


class CallsPreview(QWidget):
    corrected = Signal(object)  # the new layout

    def __init__(self, kind: QWidget) -> None:
        super().__init__()
        self._layout: Layout | None = None
        self.times = QComboBox()
        for times in Times:
            self.times.addItem(example_of(times), times.value)
        self.times.setPlaceholderText(tr("How are times written?"))
        self.times.activated.connect(self._choose_times)
        self.cells = cells_view()
        self.columns = {role: QComboBox() for role in roles.Role}
        fields = QWidget()
        form = QFormLayout(fields)
        form.setContentsMargins(0, 0, 4, 0)
        form.setVerticalSpacing(4)
        for role, choice in self.columns.items():
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.activated.connect(partial(self._choose_column, role))
            form.addRow(role.label, choice)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFixedWidth(FORM_WIDTH)
        scroll.setWidget(fields)

        sheet, side = QVBoxLayout(), QVBoxLayout()
        sheet.addLayout(row(kind, self.times, None))
        sheet.addWidget(self.cells)
        sheet.addLayout(row(*legend(), None))
        side.addWidget(plain_label(tr("Which column is which"), "heading"))
        side.addWidget(scroll)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(sheet, 1)
        layout.addLayout(side)

    def show_list(self, result: Tried) -> None:
        layout = self._layout = result.layout
        self.times.setCurrentIndex(self.times.findData(layout.times.value) if layout.times else -1)
        titles = [f"{column_letters(at)}  {header}" for at, header in enumerate(layout.table.headers)]
        for role, choice in self.columns.items():
            choice.clear()
            choice.addItems(["–", *titles])
            choice.setCurrentIndex(layout.columns.get(role, -1) + 1)
        old = self.cells.model()
        self.cells.setModel(CallsModel(result, self))
        self.cells.resizeColumnsToContents()
        if old is not None:
            old.deleteLater()

    def _choose_column(self, role: roles.Role, choice: int) -> None:
        if self._layout is not None:
            self.corrected.emit(self._layout.with_column(role, choice - 1 if choice else None))

    def _choose_times(self) -> None:
        if self._layout is not None:
            self.corrected.emit(replace(self._layout, chosen_times=Times(self.times.currentData())))
