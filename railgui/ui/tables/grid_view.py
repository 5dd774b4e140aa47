"""A grid that answers the keys and the clipboard as a spreadsheet does."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QModelIndex, Qt
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QComboBox, QMenu, QTableView, QWidget

from railgui.domain.columns import Kind
from railgui.domain.text import tr
from railgui.files.cells import LIST_KINDS, TEXT_KINDS
from railgui.ui.tables.clipboard import copy_block, pasted_block
from railgui.ui.tables.delegate import CellDelegate, tick_box
from railgui.ui.tables.grid_model import GridModel
from railgui.ui.tables.keys import own_action, take_key
from railgui.ui.tables.weekday_field import WeekdayField

Hint = QAbstractItemDelegate.EndEditHint
_WIDEST = 240
_ROWS_MEASURED = 60


class GridView(QTableView):
    def __init__(self, grid: GridModel) -> None:
        super().__init__()
        self.grid = grid
        grid.setParent(self)
        self.setModel(grid)
        self._delegate = CellDelegate(grid, self)
        self.setItemDelegate(self._delegate)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(40)
        self.row_actions: list[QAction] = []  # the owner's, for the menu and the keys
        self.delete_rows: Callable[[], None] | None = None
        self._cell_actions = [
            own_action(self, tr("Copy"), self.copy, "copy", "Ctrl+C"),
            own_action(self, tr("Copy with headers"), lambda: self.copy(headers=True), "", "Ctrl+Shift+C"),
            own_action(self, tr("Cut"), self._cut, "", "Ctrl+X"),
            own_action(self, tr("Paste"), self.paste, "paste", "Ctrl+V"),
            own_action(self, tr("Clear cells"), self._clear, "", "Backspace"),
        ]

    def selected_rows(self) -> list[int]:
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return sorted(filter(self.grid.has_values, rows))

    def drop_typing(self) -> None:
        """Close the open cell without taking its text."""
        if editor := self.indexWidget(self.currentIndex()):
            self.closeEditor(editor, Hint.NoHint)

    def hide_columns(self, fields: frozenset[str]) -> None:
        if fields != self.grid.hidden:
            self.grid.hidden = fields
            for place, column in enumerate(self.grid.columns):
                self.setColumnHidden(place, column.field in fields)
            self.fit_columns()

    def fit_columns(self, shrink: bool = False) -> None:
        grid, metrics, header = self.grid, self.fontMetrics(), self.horizontalHeader()
        count = grid.rowCount()
        rows = {*range(0, count, 1 + count // _ROWS_MEASURED), max(0, self.currentIndex().row()), count - 2}
        for place, column in enumerate(grid.columns):
            texts = [grid.shown(row, column) or grid.hint(row, column) for row in rows if 0 <= row < count]
            widest = min(_WIDEST, max(map(metrics.horizontalAdvance, texts), default=0) + 22)
            least = 60 if column.kind in TEXT_KINDS + LIST_KINDS else 0
            title = max(
                map(metrics.horizontalAdvance, grid.headerData(place, header.orientation()).splitlines())
            )
            width = max(widest, least, title + 20, 0 if shrink else self.columnWidth(place))
            self.setColumnWidth(place, width)

    def copy(self, headers: bool = False) -> None:
        chosen = {(index.row(), index.column()) for index in self.selectedIndexes()}
        places, every = {place for _, place in chosen}, range(len(self.grid.columns))
        # Whole rows take their hidden cells along, so that they fit a table that hides other columns.
        if all(place in places or self.isColumnHidden(place) for place in every):
            chosen |= {(row, place) for row, _ in chosen for place in every if self.isColumnHidden(place)}
        columns = {place: self.grid.columns[place] for place in sorted({place for _, place in chosen})}
        block = [
            [
                self.grid.copied(row, column) if (row, place) in chosen else ""
                for place, column in columns.items()
            ]
            for row in self.selected_rows()
        ]
        if headers and columns:
            block.insert(0, [column.name for column in columns.values()])
        if block:
            copy_block(block, [column.kind in TEXT_KINDS + LIST_KINDS for column in columns.values()])

    def paste(self) -> None:
        """One value fills every selected cell; a block goes down and across from the first of them."""
        block, chosen = pasted_block(), self.selectedIndexes()
        while len(block) > 1 and not any(block[-1]):
            block.pop()
        if not block:
            return
        if len(block) == len(block[0]) == 1 and len(chosen) > 1:
            self.grid.enter(dict.fromkeys(self._selected_cells(), block[0][0]), pasted=True)
        else:
            top = min((index.row() for index in chosen), default=self.grid.rowCount() - 1)
            self.grid.paste(block, top, min((index.column() for index in chosen), default=0))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.state() != QTableView.State.EditingState:
            take_key(self, event, run=False)
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        current, key = self.currentIndex(), event.key()
        if self.state() == QTableView.State.EditingState or not current.isValid():
            if not take_key(self, event):
                super().keyPressEvent(event)
        elif take_key(self, event):
            pass
        elif event.matches(QKeySequence.StandardKey.Delete):
            whole_rows = self.selectionModel().selectedRows()
            (self.delete_rows if whole_rows and self.delete_rows else self._clear)()
        elif key == Qt.Key.Key_Space and self._is_flag(current):
            self._toggle(current, [cell for cell in self._selected_cells() if cell[1] == current.column()])
        elif key == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self._drop_down(current)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._step_down()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._click_box(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if index.isValid() and self._is_flag(index):
            self._click_box(event)
        elif index.isValid() and self.grid.columns[index.column()].kind is Kind.WEEKDAYS:
            self._drop_down(index)
        else:
            super().mouseDoubleClickEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self._cell_actions)
        menu.addSeparator()
        menu.addActions(self.row_actions)
        menu.popup(event.globalPos())

    def closeEditor(self, editor: QWidget, hint: Hint) -> None:
        """Enter goes down and Tab across, unless the entry was refused."""
        accepted, self._delegate.accepted = self._delegate.accepted, True
        super().closeEditor(editor, Hint.NoHint)
        steps = {
            Hint.EditNextItem: self.CursorAction.MoveNext,
            Hint.EditPreviousItem: self.CursorAction.MovePrevious,
        }
        if accepted and hint in steps:
            self.setCurrentIndex(self.moveCursor(steps[hint], Qt.KeyboardModifier.NoModifier))
        elif accepted and hint == Hint.SubmitModelCache:
            self._step_down()

    def _step_down(self) -> None:
        """A new row is begun at its first cell."""
        below = self.moveCursor(self.CursorAction.MoveDown, Qt.KeyboardModifier.NoModifier)
        self.setCurrentIndex(below if self.grid.has_values(below.row()) else below.siblingAtColumn(0))

    def _selected_cells(self) -> list[tuple[int, int]]:
        return [(i.row(), i.column()) for i in self.selectedIndexes() if self.grid.has_values(i.row())]

    def _clear(self) -> None:
        self.grid.enter(dict.fromkeys(self._selected_cells(), ""))

    def _cut(self) -> None:
        self.copy()
        (self.delete_rows if self.delete_rows and self.selectionModel().selectedRows() else self._clear)()

    def _is_flag(self, index: QModelIndex) -> bool:
        return self.grid.columns[index.column()].kind is Kind.FLAG

    def _toggle(self, index: QModelIndex, cells: list[tuple[int, int]]) -> None:
        ticked = self.grid.value(index.row(), self.grid.columns[index.column()])
        if ticked is not None:
            self.grid.enter(
                dict.fromkeys(cells or [(index.row(), index.column())], "no" if ticked else "yes")
            )

    def _click_box(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        index = self.indexAt(point)
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        box = tick_box(self.visualRect(index)).adjusted(-3, -3, 3, 3)
        if plain and index.isValid() and self._is_flag(index) and box.contains(point):
            self._toggle(index, [])

    def _drop_down(self, index: QModelIndex) -> None:
        column = self.grid.columns[index.column()]
        if column.kind is Kind.WEEKDAYS or self.grid.choices(index.row(), column) is not None:
            self.edit(index)
            if isinstance(editor := self.indexWidget(index), QComboBox):
                editor.showPopup()
            elif isinstance(editor, WeekdayField):
                editor.drop_down()
