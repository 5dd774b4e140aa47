"""A form for one group of settings, or for some of its fields."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QLineEdit, QWidget

from railgui.domain.columns import Column, Kind
from railgui.domain.edits.rows import change_settings
from railgui.domain.faults import Fault
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.files.cells import CellError
from railgui.ui.document import Document
from railgui.ui.icons import set_icon
from railgui.ui.tables.cell_text import CellText
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.fault_line import FaultLine
from railgui.ui.tables.faults import input_faults
from railgui.ui.widgets import make_action, plain_label, plain_tooltip, row, set_role, tool_button

Field = QCheckBox | QComboBox | QLineEdit
_FIELD_WIDTH = 200


class Part(NamedTuple):
    """Settings under one heading. A folded part opens by itself when any of them has been set."""

    title: str
    fields: Sequence[str]
    folded: bool = False


class SettingsForm(DocumentView):
    """`fields` are names of the group's attributes, and the keys of `editors`.

    With `explained`, for a wide page, each field's help stands beside it and not only in a tooltip.
    `parts` put the fields under headings; those that none names come first.
    """

    def __init__(
        self,
        document: Document,
        group: Table,
        fields: Sequence[str] | None = None,
        parent: QWidget | None = None,
        explained: bool = False,
        parts: Sequence[Part] = (),
    ) -> None:
        super().__init__(document, parent)
        self.group = group
        columns = {column.field: column for column in group.columns}
        self._columns = [columns[field] for field in fields or columns]
        self.editors: dict[str, Field] = {}
        self.fault_line = FaultLine()
        self._labels: dict[str, QLabel] = {}
        self._values: dict[str, object] = {}  # as last shown
        self._explained = explained
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.folds: dict[str, QAction] = {}  # by field
        for column in self._columns:
            if not any(column.field in part.fields for part in parts):
                self._add_row(column)
        for part in parts:
            self._add_heading(part)
            for field in part.fields:
                self._add_row(columns[field])
        self._form.addRow(self.fault_line)
        self._fold()

    def go_to_fault(self, fault: Fault) -> None:
        for column in self._columns:
            if column.name == fault.column:
                self._unfold(column.field)
                self.editors[column.field].setFocus()

    def start_afresh(self) -> None:
        for editor in self.editors.values():
            if isinstance(editor, QLineEdit):
                editor.setModified(False)

    def refresh(self) -> None:
        text, settings = CellText(self.document.project), self.group.of(self.document.project)
        # A fault of the Settings sheet names its setting as the column.
        names = {column.name for column in self._columns}
        faults = [f for f in input_faults(self.document) if f.sheet == self.group.sheet and f.column in names]
        for column in self._columns:
            editor, value = self.editors[column.field], getattr(settings, column.field)
            if isinstance(editor, QCheckBox):
                editor.setChecked(value)
            elif isinstance(editor, QComboBox):
                editor.setCurrentText(text.shown(column, value))
            elif not editor.isModified() and editor.text() != text.shown(column, value):
                editor.setText(text.shown(column, value))
                editor.setCursorPosition(0)
            if value != column.default and self._values.get(column.field) != value:
                self._unfold(column.field)
            self._values[column.field] = value
            faulty = any(fault.column == column.name for fault in faults)
            set_role(self._labels[column.field], "conflict" if faulty else "")
        self.fault_line.show_standing(faults)

    def _add_heading(self, part: Part) -> None:
        heading: QWidget = plain_label(tr(part.title), "heading")
        heading.setContentsMargins(0, 8, 0, 0)
        if part.folded:
            action = make_action(self, tr(part.title), self._fold)
            action.setCheckable(True)
            self.folds.update(dict.fromkeys(part.fields, action))
            heading = tool_button(action, text=True)
        self._form.addRow(row(heading, None) if part.folded else row(heading))

    def _add_row(self, column: Column) -> None:
        label = self._labels[column.field] = plain_label(tr(column.label), wrap=False)
        editor = self.editors[column.field] = self._editor(column)
        editor.setAccessibleName(tr(column.label))
        for widget in (label, editor):
            widget.setToolTip(plain_tooltip(tr(column.help) if column.help else ""))
        if self._explained:
            editor.setFixedWidth(_FIELD_WIDTH)
            beside = row(editor)
            beside.addWidget(plain_label(tr(column.help) if column.help else "", "muted"), 1)
            self._form.addRow(label, beside)
        else:
            self._form.addRow(label, editor)

    def _unfold(self, field: str) -> None:
        if field in self.folds and not self.folds[field].isChecked():
            self.folds[field].trigger()

    def _fold(self) -> None:
        closed = "left" if self.isRightToLeft() else "right"
        for field, action in self.folds.items():
            self._form.setRowVisible(self._labels[field], action.isChecked())
            set_icon(action, "down" if action.isChecked() else closed)

    def _editor(self, column: Column) -> Field:
        text = CellText(self.document.project)
        if column.kind is Kind.FLAG:
            box = QCheckBox()
            box.clicked.connect(lambda ticked: self._enter(column, "yes" if ticked else "no"))
            return box
        if column.kind is Kind.CHOICE:
            choice = QComboBox()
            choice.addItems(text.choices(column))
            choice.textActivated.connect(partial(self._enter, column))
            return choice
        line = QLineEdit(placeholderText=text.shown(column, column.default))
        if column.kind is Kind.DATE:
            line.setPlaceholderText(tr("year/month/day"))
        line.editingFinished.connect(partial(self._finish_typing, column, line))
        return line

    def _finish_typing(self, column: Column, line: QLineEdit) -> None:
        if line.isModified():
            line.setModified(False)
            self._enter(column, line.text())

    def _enter(self, column: Column, text: str) -> None:
        project = self.document.project
        try:
            value = CellText(project).parse(column, text)
        except CellError as error:
            self.refresh()
            self.fault_line.refuse([Fault(error.problem, error.remedy)])
            return
        label = tr("Change {setting}", setting=tr(column.label))
        self.document.edit(label, change_settings(project, self.group, {column.field: value}))
        self.refresh()
