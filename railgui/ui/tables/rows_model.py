"""One table of the project as a grid: filtered, sorted, and ending in an empty row that adds to it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal

from railgui.domain.columns import Column, Kind
from railgui.domain.edits.references import REFERRING_KINDS
from railgui.domain.edits.rows import add_row, change_rows, paste_rows
from railgui.domain.edits.suggestions import Focus
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.project import Project
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.files.cells import TEXT_KINDS, CellError
from railgui.files.spelling import search_key
from railgui.ui.document import Document
from railgui.ui.tables.cell_text import CellText, natural_key
from railgui.ui.tables.clipboard import Block
from railgui.ui.tables.faults import input_faults
from railgui.ui.tables.grid_model import ROOT, Entries, GridModel, Index, Role
from railgui.ui.tables.headers import header_columns

_MANY_COLUMNS = 6


class RowsModel(GridModel):
    """`order` holds, for each row shown, its position in the table.

    As in a spreadsheet, a row that is edited here stays where it is until the next sort or filter.
    """

    about_to_rearrange = Signal(object, object)  # the rows and the order to come
    rearranged = Signal()

    def __init__(self, document: Document, table: Table) -> None:
        super().__init__(document, table.columns)
        self.table = table
        self.wraps_headers = len(table.columns) > _MANY_COLUMNS
        self._names_rows = False
        self.rows: Sequence[Any] = table.of(document.project)
        self.order = list(range(len(self.rows)))
        self.faults: list[Fault] = []
        self._faulty: dict[tuple[int, str], Fault] = {}
        self._stations = document.project.stations
        self._words: list[str] = []
        self._sorted_by: tuple[Column, bool] | None = None
        self._searchable: list[str] | None = None
        self.committing = False

    def refresh(self) -> None:
        project, before = self.document.project, self.rows
        rows, faults = self.table.of(project), input_faults(self.document)
        self.text = CellText(project)
        self.faults = [fault for fault in faults if fault.sheet == self.table.sheet]
        faulty = {
            (fault.row - FIRST_DATA_ROW, fault.column or self.columns[0].name): fault
            for fault in reversed(self.faults)
            if fault.row is not None
        }
        if rows is before and project.stations is self._stations and faulty == self._faulty:
            return
        self._stations, self._faulty, self._searchable = project.stations, faulty, None
        if rows is before or (self.committing and len(rows) >= len(before)):
            self._show(rows, [*self.order, *range(len(before), len(rows))])
        else:
            self._show(rows, self._arranged(rows))

    def commit(self, label: str, project: Project) -> None:
        self.committing = True
        try:
            self.document.edit(label, project)
            self.refresh()
        finally:
            self.committing = False

    def name_rows(self, named: bool) -> None:
        """Head each row by its name instead of its number, for when the first column is out of sight."""
        if named != self._names_rows and self.table in REFERRING_KINDS:
            self._names_rows = named
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self.order))

    def set_filter(self, text: str) -> None:
        self._words = [search_key(word) for word in text.split()]
        self._show(self.rows, self._arranged(self.rows))

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        descending = order == Qt.SortOrder.DescendingOrder
        self._sorted_by = (self.columns[column], descending) if column >= 0 else None
        self._show(self.rows, self._arranged(self.rows))

    def paste(self, block: Block, top: int, left: int) -> bool:
        """Under a row of headers the columns may come in any order, and rows are matched by their names."""
        places = header_columns(block[0], self.columns)
        if places is None:
            kept = [line for row, line in enumerate(block, top) if any(line) or self.has_values(row)]
            return super().paste(kept, top, left)
        unknown = [header for header, place in zip(block[0], places, strict=True) if place is None and header]
        if unknown:
            remedy = tr("Correct the header, or leave the column out.")
            self.refused.emit(
                [Fault(tr("This table has no column “{name}”.", name=h), remedy) for h in unknown]
            )
            return False
        lines = [
            {place: text for place, text in zip(places, line, strict=False) if place is not None}
            for line in block[1:]
            if any(line)
        ]
        self._show(self.rows, [*self.order, *sorted({*range(len(self.rows))} - {*self.order})])
        targets = zip(self._matched(lines, top), lines, strict=True)
        return self.enter({(row, c): text for row, line in targets for c, text in line.items()}, pasted=True)

    def apply(self, entries: Entries, pasted: bool) -> None:
        table, selection = self.table, self.document.selection
        changes = {self.order[row]: values for row, values in entries.items() if self.has_values(row)}
        added = [values for row, values in entries.items() if not self.has_values(row)]
        project, name = self.document.project, tr(table.label)
        focus = Focus(next(iter(selection.trains), None), selection.station, selection.section)
        if pasted:
            self.commit(
                tr("Paste into {table}", table=name), paste_rows(project, table, changes, added, focus)
            )
        elif added:
            self.commit(tr("Add to {table}", table=name), add_row(project, table, added[0], focus))
        else:
            self.commit(self._label(changes), change_rows(project, table, changes))

    def value(self, row: int, column: Column) -> Any:
        return getattr(self.rows[self.order[row]], column.field) if row < len(self.order) else None

    def has_values(self, row: int) -> bool:
        return row < len(self.order)

    def hint(self, row: int, column: Column) -> str:
        if row == len(self.order):
            return tr("New row") if column is self.columns[0] else ""
        every_day = column.kind is Kind.WEEKDAYS and getattr(self.rows[self.order[row]], "every_days", 1) == 1
        return tr("daily") if every_day and self.document.project.settings.daily else ""

    def fault_at(self, row: int, column: Column) -> Fault | None:
        return self._faulty.get((self.order[row], column.name)) if row < len(self.order) else None

    def placed(self, fault: Fault, row: int, column: Column) -> Fault:
        position = self.order[row] if self.has_values(row) else len(self.rows) + row - len(self.order)
        return replace(fault, sheet=self.table.sheet, row=position + FIRST_DATA_ROW, column=column.name)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.order) + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical and role == Role.DisplayRole:
            if self._names_rows and self.has_values(section):
                return self.data(self.index(section, 0))
            # Numbered as in the workbook, so that a fault's row is the same in both.
            return str(self.order[section] + FIRST_DATA_ROW) if self.has_values(section) else "+"
        return super().headerData(section, orientation, role)

    def _fits(self, row: int, column: int) -> bool:
        return column < len(self.columns)

    def _label(self, changes: Entries) -> str:
        fields = {field for values in changes.values() for field in values}
        if len(fields) > 1:
            return tr("Edit {table}", table=tr(self.table.label))
        column = next(column for column in self.columns if column.field in fields)
        if self.table in REFERRING_KINDS and len(changes) == 1:
            ((position, values),) = changes.items()
            name = getattr(self.rows[position], self.table.key[0])
            if column.field == self.table.key[0]:
                return tr("Rename {old} to {new}", old=name, new=values[column.field])
            return tr("Change {column} of {name}", column=tr(column.label), name=name)
        return tr("Change {column} in {table}", column=tr(column.label), table=tr(self.table.label))

    def _matched(self, lines: Sequence[dict[int, str]], top: int) -> list[int]:
        """The row for each pasted line: that of its key or a new one, or without a key the rows from `top`."""
        key = {place: column for place, column in enumerate(self.columns) if column.field in self.table.key}
        if not key or any(c.required and p not in line for line in lines for p, c in key.items()):
            return list(range(top, top + len(lines)))
        known = {tuple(self.value(row, c) for c in key.values()): row for row in range(len(self.order))}
        rows, free = [], len(self.order)
        for line in lines:
            try:
                row = known.pop(tuple(self.text.parse(c, line.get(p, "")) for p, c in key.items()), free)
            except CellError:  # reported with the others, when the line is entered
                row = free
            free += row == free
            rows.append(row)
        return rows

    def _arranged(self, rows: Sequence[Any]) -> list[int]:
        order = list(range(len(rows)))
        if self._words:
            searchable = self._searchable = self._searchable or [self._search_text(row) for row in rows]
            order = [at for at in order if all(word in searchable[at] for word in self._words)]
        if self._sorted_by:
            column, descending = self._sorted_by
            values = {
                at: value for at in order if (value := getattr(rows[at], column.field)) not in (None, "")
            }
            if column.kind in (*TEXT_KINDS, Kind.CHOICE):
                values = {at: natural_key(self.text.shown(column, value)) for at, value in values.items()}
            blank = [at for at in order if at not in values]
            order = sorted(values, key=values.__getitem__, reverse=descending) + blank
        return order

    def _search_text(self, row: Any) -> str:
        words = []
        for column in self.columns:
            value = getattr(row, column.field)
            if column.kind is Kind.FLAG:
                words.append(tr(column.label) if value else "")
            else:
                words.append(self.text.shown(column, value))
            if column.kind is Kind.STATION and value:
                words.append(value)
        return " ".join(map(search_key, words))

    def _show(self, rows: Sequence[Any], order: list[int]) -> None:
        """Rows only ever come and go at the end, so that the view keeps its scrolling and its open editor."""
        old, new = len(self.order), len(order)
        self.about_to_rearrange.emit(rows, order)
        if new > old:
            self.beginInsertRows(ROOT, old + 1, new)
        elif new < old:
            self.beginRemoveRows(ROOT, new + 1, old)
        self.rows, self.order = rows, order
        if new > old:
            self.endInsertRows()
        elif new < old:
            self.endRemoveRows()
        self.announce_all_changed()
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, new)
        self.rearranged.emit()
