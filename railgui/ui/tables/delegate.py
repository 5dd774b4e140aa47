"""Draws cells with their tick boxes, hints and faults, and makes their editors."""

from typing import cast

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPalette
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QComboBox,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from railgui.domain.columns import Kind
from railgui.domain.text import isolated
from railgui.ui.tables.choice_box import ChoiceBox, completed
from railgui.ui.tables.grid_model import NUMERIC_KINDS, GridModel, Index
from railgui.ui.tables.weekday_field import WeekdayField
from railgui.ui.theme import theme
from railgui.ui.widgets.labels import AT_RIGHT

_BOX = 15
_CORNER = 7
Hint = QAbstractItemDelegate.EndEditHint


def tick_box(cell: QRect) -> QRect:
    box = QRect(0, 0, _BOX, _BOX)
    box.moveCenter(cell.center())
    return box


class CellDelegate(QStyledItemDelegate):
    def __init__(self, model: GridModel, parent: QAbstractItemView) -> None:
        super().__init__(parent)
        self._model, self._view = model, parent
        self.accepted = True  # whether the last entry was taken

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        model, row = self._model, index.row()
        column = model.columns[index.column()]
        if column.kind in NUMERIC_KINDS:
            option.displayAlignment = AT_RIGHT
        hint = "" if option.text else model.hint(row, column)
        if hint:
            option.text = hint
        option.text = isolated(option.text)
        if hint or model.is_faint(row, column):
            palette = option.palette
            palette.setColor(QPalette.ColorRole.Text, QColor(theme.colours.muted))
            option.palette = palette

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        model, row, cell = self._model, index.row(), option.rect
        column = model.columns[index.column()]
        if column.kind is Kind.FLAG and (ticked := model.value(row, column)) is not None:
            box = QStyleOptionViewItem()
            box.rect, box.palette = tick_box(cell), option.palette
            box.state = QStyle.StateFlag.State_On if ticked else QStyle.StateFlag.State_Off
            if model.is_editable(row, column):
                box.state |= QStyle.StateFlag.State_Enabled
            element = QStyle.PrimitiveElement.PE_IndicatorItemViewItemCheck
            self._view.style().drawPrimitive(element, box, painter, self._view)
        if model.fault_at(row, column):
            colour, corner = QColor(theme.colours.conflict), cell.topLeft()
            painter.save()
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour)
            painter.drawPolygon([corner, corner + QPoint(_CORNER, 0), corner + QPoint(0, _CORNER)])
            colour.setAlpha(45)
            painter.fillRect(cell, colour)
            painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._model.columns[index.column()]
        if column.kind is Kind.WEEKDAYS:
            days = WeekdayField(parent)
            days.picked.connect(self._chosen)
            return days
        if (choices := self._model.choices(index.row(), column)) is None:
            return QLineEdit(parent, frame=False)
        box = ChoiceBox(parent, choices)
        box.activated.connect(self._chosen)
        return box

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        cell = QRect(option.rect)
        cell.setWidth(max(cell.width(), 150 if isinstance(editor, QComboBox | WeekdayField) else 0))
        if editor.isRightToLeft():
            cell.moveRight(option.rect.right())
        room = self._view.viewport().rect()
        cell.translate(min(0, room.right() - cell.right()) + max(0, room.left() - cell.left()), 0)
        editor.setGeometry(cell)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        # Any change of the project comes here too, and must not wipe what is being typed.
        if editor.property("filled"):
            return
        editor.setProperty("filled", True)
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(index.data()))
        _line(editor).setText(index.data())
        _line(editor).selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        text, column = _line(editor).text(), self._model.columns[index.column()]
        if column.kind in (Kind.STATION, Kind.CHOICE) and not self._model.text.is_valid(column, text):
            text = completed(text, self._model.text.choices(column))
        self.accepted = model.setData(index, text)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if _is_enter(event):
            self._finish(editor, Hint.SubmitModelCache)
            return True
        return super().eventFilter(editor, event)

    def _chosen(self) -> None:
        self._finish(self.sender(), Hint.NoHint)

    def _finish(self, editor: QObject, hint: Hint) -> None:
        # A list also reports a choice when it loses the focus, as it does on being closed by Esc.
        if editor is self._view.indexWidget(self._view.currentIndex()):
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, hint)


def _is_enter(event: QEvent) -> bool:
    pressed = event.type() == QEvent.Type.KeyPress
    return pressed and isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def _line(editor: QWidget) -> QLineEdit:
    return cast(QLineEdit, editor.lineEdit() if isinstance(editor, QComboBox) else editor)
