"""Blocks of cells on the clipboard, in the forms that spreadsheets use."""

import csv
import html
import io
from collections.abc import Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

Block = list[list[str]]

# Excel's and LibreOffice's marks for text, so that 007 keeps its zeros and =A1 is no formula.
_AS_TEXT = " style='mso-number-format:\"\\@\"' sdnum='1033;0;@'"


def copy_block(block: Block, is_text: Sequence[bool]) -> None:
    """`is_text` says for each column whether a spreadsheet must leave its cells as they are."""
    plain = io.StringIO()
    csv.writer(plain, "excel-tab", lineterminator="\n").writerows(block)
    rows = (
        "".join(
            f"<td{_AS_TEXT if text else ''}>{html.escape(cell)}</td>"
            for cell, text in zip(row, is_text, strict=True)
        )
        for row in block
    )
    data = QMimeData()
    data.setText(plain.getvalue())
    data.setHtml(f"<meta charset='utf-8'><table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>")
    QGuiApplication.clipboard().setMimeData(data)


def pasted_block() -> Block:
    text = QGuiApplication.clipboard().text()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:  # a quotation mark that is part of the text
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]
