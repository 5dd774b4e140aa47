"""A form for one group of settings, or for some of its fields."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from railgui.domain.columns import Column, Kind
from railgui.domain.edits.rows import change_settings
from railgui.domain.faults import Fault
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.files.cells import CellError
from railgui.ui.document import Document
from railgui.ui.tables.cell_text import CellText
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.fault_line import FaultLine
from railgui.ui.tables.faults import input_faults
from railgui.ui.widgets import plain_label, plain_tooltip, row, set_role

Field = QCheckBox | QComboBox | QLineEdit
_FIELD_WIDTH = 200


class SettingsForm(DocumentView):
    """`fields` are names of the group's attributes, and the keys of `editors`.

    With `explained`, for a wide page, each field's help stands beside it and not only in a tooltip.
    """

    def __init__(
        self,
        document: Document,
        group: Table,
        fields: Sequence[str] | None = None,
        parent: QWidget | None = None,
        explained: bool = False,
    ) -> None:
        super().__init__(document, parent)
        self.group = group
        columns = {column.field: column for column in group.columns}
        self._columns = [columns[field] for field in fields or columns]
        self.editors: dict[str, Field] = {}
        self.fault_line = FaultLine()
        self._labels = {}
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for column in self._columns:
            label = self._labels[column.field] = plain_label(tr(column.label), wrap=False)
            editor = self.editors[column.field] = self._editor(column)
            editor.setAccessibleName(tr(column.label))
            for widget in (label, editor):
                widget.setToolTip(plain_tooltip(tr(column.help) if column.help else ""))
            if explained:
                editor.setFixedWidth(_FIELD_WIDTH)
                beside = row(editor)
                beside.addWidget(plain_label(tr(column.help) if column.help else "", "muted"), 1)
                form.addRow(label, beside)
            else:
                form.addRow(label, editor)
        form.addRow(self.fault_line)

    def go_to_fault(self, fault: Fault) -> None:
        for column in self._columns:
            if column.name == fault.column:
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
            faulty = any(fault.column == column.name for fault in faults)
            set_role(self._labels[column.field], "conflict" if faulty else "")
        self.fault_line.show_standing(faults)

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
