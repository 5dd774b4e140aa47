"""The editor of one table: its buttons, filter, grid and faults."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from railgui.domain.edits.references import STATION_TRACKS, STATIONS
from railgui.domain.edits.rows import duplicate_rows
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.tables.deleting import delete_with_consent
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.fault_line import FaultLine
from railgui.ui.tables.grid_view import GridView
from railgui.ui.tables.keys import own_action
from railgui.ui.tables.rare_columns import unused_columns
from railgui.ui.tables.rows_model import RowsModel
from railgui.ui.tables.shared_selection import names_a_row, selected_positions, with_rows
from railgui.ui.tables.tracks_dialog import ask_usual_tracks
from railgui.ui.widgets import make_action, plain_label, row, tool_button

Flag = QItemSelectionModel.SelectionFlag


class TableEditor(DocumentView):
    def __init__(self, document: Document, table: Table, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.table = table
        self.model = RowsModel(document, table)
        self.view = GridView(self.model)
        self.view.setAccessibleName(tr(table.label))
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setMaximumWidth(220)
        self.fault_line = FaultLine(self._go_to_next_fault)
        self._count = plain_label(role="muted", wrap=False)
        self._needing_rows: list[QAction] = []
        self._quiet = self._was_quiet = False
        self._place: tuple[int | None, Any, list[int]] = (None, None, [])

        self.more_columns = make_action(
            self,
            tr("All columns"),
            self._choose_columns,
            "more",
            tip=tr("Also show the columns that are rarely needed"),
        )
        self.more_columns.setCheckable(True)
        self._more_button = tool_button(self.more_columns, text=True)
        self._buttons = row(None, self._count, self._more_button, self.filter)
        self.add_action(tr("Add"), self.add_row, "add", "Ins", tr("Add a row"), needs_rows=False)
        self.add_action(tr("Duplicate"), self._duplicate, "copy", "Ctrl+D", tr("Copy the selected rows"))
        self.add_action(tr("Delete"), self._delete, "delete", "Ctrl+Del", tr("Delete the selected rows"))
        self.view.delete_rows = self._delete
        if table in (STATIONS, STATION_TRACKS):
            tip = tr("Give stations a usual layout of named tracks")
            self.add_action(tr("Name tracks…"), self._name_tracks, "double-track", "", tip, needs_rows=False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(self._buttons)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.fault_line)
        self.setFocusProxy(self.view)

        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sectionPressed.disconnect()  # a click on a header sorts, and leaves the selection alone
        header.sortIndicatorChanged.connect(self.model.sort)
        self.filter.textChanged.connect(self.model.set_filter)
        self.view.horizontalScrollBar().valueChanged.connect(self._scrolled)
        self.model.refused.connect(self.fault_line.refuse)
        self.model.entered.connect(self._chosen)
        self.model.about_to_rearrange.connect(self._note_place)
        self.model.rearranged.connect(self._restore_place)
        self.view.selectionModel().selectionChanged.connect(self._chosen)

    def add_action(
        self, text: str, slot: Callable[[], None], icon: str, keys: str, tip: str, needs_rows: bool = True
    ) -> None:
        action = own_action(self.view, text, slot, icon, keys, tip)
        self._buttons.insertWidget(len(self.view.row_actions), tool_button(action, text=True))
        self.view.row_actions.append(action)
        if needs_rows:
            action.setEnabled(False)
            self._needing_rows.append(action)

    def selected(self) -> list[int]:
        """Positions in the table, in the order shown."""
        return [self.model.order[shown] for shown in self.view.selected_rows()]

    def add_row(self) -> None:
        count = len(self.model.rows)
        try:
            self.model.apply({len(self.model.order): {}}, pasted=False)
        except InputError as error:
            self.fault_line.refuse(error.faults)
        else:
            self.go_to(count)

    def grow(self, label: str, project: Project) -> None:
        """Make an edit that appends rows, and select them."""
        count = len(self.model.rows)
        self.model.commit(label, project)
        self._select(range(count, len(self.model.rows)))
        self.view.setFocus()
        self._chosen()

    def go_to(self, position: int, column: int = 0) -> None:
        if position not in self.model.order:
            self.model.set_filter("")
            self.filter.clear()
        self.view.hide_columns(self.model.hidden - {self.model.columns[column].field})
        self.view.setCurrentIndex(self.model.index(self.model.order.index(position), column))
        self.view.setFocus()

    def go_to_fault(self, fault: Fault) -> None:
        if fault.row is not None and 0 <= fault.row - FIRST_DATA_ROW < len(self.model.rows):
            self.go_to(*self._cell_of(fault))
        self.view.setFocus()

    def start_afresh(self) -> None:
        self.view.drop_typing()
        with self._quietly():
            self.view.selectionModel().clear()
        self.model.refresh()
        self.filter.clear()
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.view.scrollToTop()
        self.view.horizontalScrollBar().setValue(0)
        self._choose_columns()
        self.view.fit_columns(shrink=True)

    def refresh(self) -> None:
        self.model.refresh()
        # A column comes when it is needed, but never goes from under the user's hands.
        unused = unused_columns(self.document.project, self.table)
        self.view.hide_columns(self.model.hidden & unused)
        self._more_button.setVisible(bool(self.model.hidden) or self.more_columns.isChecked())
        self._show_state()

    def follow_selection(self) -> None:
        wanted = selected_positions(self.table, self.model.rows, self.document.selection)
        if wanted is not None and not self._quiet and wanted != set(self.selected()):
            self._select(wanted)
            self._show_state()

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        """Neither tell the document of the grid's selection, nor follow the document's."""
        quiet, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = quiet

    def _choose_columns(self) -> None:
        everything = self.more_columns.isChecked()
        self.view.hide_columns(
            frozenset() if everything else unused_columns(self.document.project, self.table)
        )

    def _name_tracks(self) -> None:
        rows = [self.model.rows[position] for position in self.selected()]
        ask_usual_tracks(
            self, self.document, [row.code if self.table is STATIONS else row.station for row in rows]
        )

    def _select(self, positions: Collection[int]) -> None:
        model, selection = self.model, QItemSelection()
        rows = [shown for shown, position in enumerate(model.order) if position in positions]
        for shown in rows:
            selection.select(model.index(shown, 0), model.index(shown, len(model.columns) - 1))
        with self._quietly():
            if rows:
                current = model.index(rows[0], max(0, self.view.currentIndex().column()))
                self.view.selectionModel().setCurrentIndex(current, Flag.NoUpdate)
            self.view.selectionModel().select(selection, Flag.ClearAndSelect)

    def _chosen(self) -> None:
        if self._quiet:
            return
        rows = {position: self.model.rows[position] for position in self.selected()}
        with self._quietly():
            self.document.select(with_rows(self.document.selection, self.table, rows))
        self._show_state()

    def _scrolled(self, pixels: int) -> None:
        self.model.name_rows(pixels > 0)

    def _note_place(self, rows: Sequence[Any], order: list[int]) -> None:
        shown = self.view.currentIndex().row()
        position = self.model.order[shown] if shown >= 0 and self.model.has_values(shown) else None
        stays = position is None or (shown < len(order) and rows[order[shown]] is self.model.rows[position])
        if not stays and not self.model.committing:
            self.view.drop_typing()  # or it would land in whichever row comes to stand there
        self._place = (position, self.model.rows, self.model.order)
        self._was_quiet, self._quiet = self._quiet, True

    def _restore_place(self) -> None:
        """Keep the current cell on its row of the table, wherever that is shown now."""
        (position, rows, order), model, view = self._place, self.model, self.view
        if position is not None:
            moved = next((at for at, other in enumerate(model.rows) if other is rows[position]), position)
            shown = model.order.index(moved) if moved in model.order else None
            if shown is not None and shown != order.index(position):
                view.setAutoScroll(False)
                view.setCurrentIndex(model.index(shown, max(0, view.currentIndex().column())))
                view.setAutoScroll(True)
            elif shown is None and rows is model.rows:
                view.selectionModel().clear()
        self._quiet = self._was_quiet
        if rows is not model.rows:
            view.fit_columns()
        self._reconcile_selection()

    def _reconcile_selection(self) -> None:
        """What the document has selected wins, unless it has just been deleted or renamed."""
        wanted = selected_positions(self.table, self.model.rows, self.document.selection)
        if wanted and not wanted <= set(self.selected()):
            self._select(wanted)
        elif not wanted and self.selected() and names_a_row(self.table, self.document.selection):
            self._chosen()
        self._show_state()

    def _show_state(self) -> None:
        model, current = self.model, self.view.currentIndex()
        for action in self._needing_rows:
            action.setEnabled(bool(self.view.selected_rows()))
        hidden = len(model.order) < len(model.rows)
        self._count.setText(
            tr("{shown} of {all}", shown=len(model.order), all=len(model.rows)) if hidden else ""
        )
        fault = model.fault_at(current.row(), model.columns[current.column()]) if current.isValid() else None
        self.fault_line.show_standing(model.faults, fault)

    def _cell_of(self, fault: Fault) -> tuple[int, int]:
        names = [column.name for column in self.model.columns]
        return (fault.row or 0) - FIRST_DATA_ROW, names.index(fault.column) if fault.column in names else 0

    def _go_to_next_fault(self) -> None:
        cells = sorted(self._cell_of(fault) for fault in self.model.faults if fault.row is not None)
        here = (next(iter(self.selected()), -1), self.view.currentIndex().column())
        if cells:
            self.go_to(*next((cell for cell in cells if cell > here), cells[0]))

    def _duplicate(self) -> None:
        label = tr("Duplicate in {table}", table=tr(self.table.label))
        self.grow(label, duplicate_rows(self.document.project, self.table, self.selected()))

    def _delete(self) -> None:
        if positions := self.selected():
            delete_with_consent(self, self.document, self.table, positions)
