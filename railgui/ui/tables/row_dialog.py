"""A form for some cells of one row, read and judged as the tables do."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from railgui.domain.columns import Column, Kind, columns_of
from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.cells import CellError
from railgui.ui.tables.cell_text import CellText
from railgui.ui.tables.form_dialog import FormDialog
from railgui.ui.tables.weekday_field import WeekdayField
from railgui.ui.widgets import plain_tooltip, set_role


class RowDialog(FormDialog):
    """`row` follows the fields while they can be read. `judge` returns its faults, or else lines that describe it."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        answer: str,
        project: Project,
        row: Any,
        fields: Sequence[str],
        judge: Callable[[Any], Sequence[Fault | str]],
    ) -> None:
        super().__init__(parent, title, answer)
        self.row, self._text, self._judge = row, CellText(project), judge
        row_type: type = type(row)
        columns = {column.field: column for column in columns_of(row_type)}
        self._columns = [columns[field] for field in fields]
        self.editors = {column.field: self._editor(column) for column in self._columns}
        self.outcome.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        first = self.editors[fields[0]]
        first.setFocus()
        if isinstance(first, QLineEdit):
            first.selectAll()
        self._read()

    def exclude(self, *fields: str) -> None:
        """Typing into one of these fields empties the other."""
        first, second = (self.editors[field] for field in fields)
        if isinstance(first, QLineEdit) and isinstance(second, QLineEdit):
            first.textEdited.connect(second.clear)
            second.textEdited.connect(first.clear)

    def _editor(self, column: Column) -> QComboBox | QLineEdit:
        shown = self._text.shown(column, getattr(self.row, column.field))
        editor: QComboBox | QLineEdit
        if column.kind is Kind.CHOICE:
            editor = QComboBox()
            editor.addItems(self._text.choices(column))
            editor.setCurrentText(shown)
            editor.currentTextChanged.connect(self._read)
        else:
            editor = WeekdayField() if column.kind is Kind.WEEKDAYS else QLineEdit()
            editor.setText(shown)
            editor.textChanged.connect(self._read)
        editor.setToolTip(plain_tooltip(tr(column.help) if column.help else ""))
        self.form.addRow(tr(column.label), editor)
        return editor

    def _read(self) -> None:
        values, lines = {}, list[Fault | str]()
        for column in self._columns:
            editor = self.editors[column.field]
            try:
                text = editor.currentText() if isinstance(editor, QComboBox) else editor.text()
                values[column.field] = self._text.parse(column, text)
            except CellError as error:
                lines.append(
                    Fault(
                        tr("{column}: {problem}", column=tr(column.label), problem=error.problem),
                        error.remedy,
                    )
                )
        if not lines:
            self.row = replace(self.row, **values)
            lines = list(self._judge(self.row))
        fault = next((line for line in lines if isinstance(line, Fault)), None)
        set_role(self.outcome, "conflict" if fault else "muted")
        self.say(f"{fault.problem} {fault.remedy}" if fault else "\n".join(map(str, lines)), fault is None)
