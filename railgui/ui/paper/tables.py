"""A document's tables, painted in the bundled font so that its pages are the same on every machine."""

from functools import cache
from itertools import accumulate

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QPen

from railgui.domain.text import is_persian, reads_from_right
from railgui.files.paper.layout import MARGIN, PADDING, SetRow, line_height
from railgui.files.paper.model import Document, Step, no_step
from railgui.files.paper.pagination import Block, paginate
from railgui.ui.language import PERSIAN_FONT, load_bundled_font

_FINE = 10  # units to a point, since a font's size in pixels is a whole number
_RULE = "#8c8c8c"
_BASELINE = 0.33  # of the size, below the middle of a line


class _Fonts:
    """For one thread only."""

    def __init__(self) -> None:
        self.font, self._metrics = cache(self._font), cache(self._metrics_of)

    def width(self, text: str, size: float, bold: bool) -> float:
        return self._metrics(size, bold).horizontalAdvance(text) / _FINE

    def _font(self, size: float, bold: bool) -> QFont:
        font = QFont(QGuiApplication.font())  # which knows the digits that the user wants
        font.setFamilies([PERSIAN_FONT])
        font.setPixelSize(round(size * _FINE))
        font.setBold(bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return font

    def _metrics_of(self, size: float, bold: bool) -> QFontMetricsF:
        return QFontMetricsF(self.font(size, bold))


class TablePages:
    def __init__(self, document: Document, step: Step = no_step) -> None:
        load_bundled_font()
        self.document, self.title, self.remark = document, document.title, document.warning
        self.pages = paginate(document, _Fonts().width, step)
        self.size, self.count = QSizeF(*self.pages[0].size), len(self.pages)

    def paint(self, painter: QPainter, index: int) -> None:
        painter.scale(1 / _FINE, 1 / _FINE)
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        fonts = _Fonts()
        for block in self.pages[index].blocks:
            self._paint_block(painter, fonts, block)

    def _paint_block(self, painter: QPainter, fonts: _Fonts, block: Block) -> None:
        edges = list(accumulate(block.widths, initial=MARGIN))
        if is_persian():
            edges = [self.size.width() - edge for edge in edges]
        top, rules = block.top, []
        for row in block.rows:
            own = edges if len(row.lines) > 1 else [edges[0], edges[-1]]
            for column, (_, style) in enumerate(row.row.cells):
                left, right = sorted(own[column : column + 2])
                box = QRectF(left * _FINE, top * _FINE, (right - left) * _FINE, row.height * _FINE)
                if style.fill:
                    painter.fillRect(box, QColor(f"#{style.fill}"))
                _write(painter, fonts, box, row, column)
                if style.ruled:
                    rules.append(QLineF(box.bottomLeft(), box.bottomRight()))
            if row.row.cells[0].style.boxed:
                rules += (QLineF(x * _FINE, top * _FINE, x * _FINE, (top + row.height) * _FINE) for x in own)
            top += row.height
        if rules:
            ends = (block.top, top) if block.rows[-1].row.cells[0].style.boxed else (block.top,)
            rules += (QLineF(edges[0] * _FINE, y * _FINE, edges[-1] * _FINE, y * _FINE) for y in ends)
            painter.setPen(QPen(QColor(_RULE), 0.4 * _FINE))
            painter.drawLines(rules)


def _write(painter: QPainter, fonts: _Fonts, box: QRectF, row: SetRow, column: int) -> None:
    lines, style = row.lines[column], row.row.cells[column].style
    if not any(lines):
        return
    painter.setFont(fonts.font(style.size, style.bold))
    painter.setPen(QColor(f"#{style.colour}"))
    anchor = {"start": int(is_persian()), "left": 0, "center": 0.5, "end": 1}[style.align]
    left, room = box.left() + PADDING * _FINE, box.width() - 2 * PADDING * _FINE
    spacing, from_right = line_height(style) * _FINE, reads_from_right("".join(lines))
    y = box.center().y() - spacing * (len(lines) - 1) / 2 + _BASELINE * style.size * _FINE
    for line in lines:
        x = left + anchor * (room - fonts.width(line, style.size, style.bold) * _FINE) if anchor else left
        painter.drawText(QPointF(x, y), f"\u202b{line}\u202c" if from_right else line)
        y += spacing
