"""Working a grid by mouse and keys. Columns go by their names in the workbook."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.driving import click, click_cell

CTRL = Qt.KeyboardModifier.ControlModifier


def place(view, column):
    return [each.name for each in view.model().columns].index(column)


def choose_cell(view, row, column):
    """Row -1 is the empty one at the end."""
    if view.isColumnHidden(place(view, column)):
        click(view.parentWidget(), "All columns")
        QApplication.processEvents()
    click_cell(view, row % view.model().rowCount(), place(view, column))


def type_keys(widget, text):
    """Each key goes to where the focus is by then; \\t is Tab and \\n Enter."""
    for letter in text:
        target = widget.window().focusWidget()
        if letter in "\t\n":
            QTest.keyClick(target, Qt.Key.Key_Tab if letter == "\t" else Qt.Key.Key_Return)
        else:
            QTest.keyClicks(target, letter)
        QApplication.processEvents()


def type_cell(view, row, column, text):
    choose_cell(view, row, column)
    view.setFocus()
    type_keys(view, text + "\n")


def shown_column(view, column):
    model = view.model()
    rows = filter(model.has_values, range(model.rowCount()))
    return [model.index(row, place(view, column)).data() for row in rows]


def paste(view, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(view, Qt.Key.Key_V, CTRL)


def click_header(view, column):
    header, at = view.horizontalHeader(), place(view, column)
    view.scrollTo(view.model().index(0, at))
    point = header.rect().center()
    point.setX(header.sectionViewportPosition(at) + header.sectionSize(at) // 2)
    QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=point)
