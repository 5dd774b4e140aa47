"""What the marks of the network canvas mean."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.network import drawing
from railgui.ui.network.scene import BADGE
from railgui.ui.theme import theme

_SAMPLE = 22


class Legend(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._train: str | None = None
        self._document = document
        document.overlays_changed.connect(self.update)

    def set_train(self, name: str | None) -> None:
        self._train = name
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, self.fontMetrics().height() + 8)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme.colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(colours.paper))

            def badge(at: complex, present: bool) -> None:
                drawing.draw_badge(painter, QRect(int(at.real) + 3, int(at.imag) - 8, BADGE, BADGE), present)

            def shade(colour: str, at: complex) -> None:
                drawing.draw_lines(painter, [(at, at + _SAMPLE)], colour, 11)

            shades = (pair for each in self._document.overlays.values() for pair in each.shade_legend.items())
            entries: list[tuple[str, Callable[[complex], None]]] = [
                *((text, partial(shade, colour)) for text, colour in shades),
                (tr("Single track"), lambda at: drawing.draw_track(painter, [(at, at + _SAMPLE)], [])),
                (tr("Double track"), lambda at: drawing.draw_track(painter, [], [(at, at + _SAMPLE)])),
                (tr("Prayer room"), lambda at: badge(at, True)),
                (tr("None: click to add"), lambda at: badge(at, False)),
            ]
            if self._train is not None:
                entries += [
                    (
                        tr("Route of {train}", train=self._train),
                        lambda at: drawing.draw_lines(
                            painter, [(at, at + _SAMPLE)], drawing.route_colour(), 11
                        ),
                    ),
                    (
                        tr("Stop"),
                        lambda at: drawing.draw_dot(painter, at + 14, 5, None, colours.accent, True),
                    ),
                ]
            left = 10
            for text, draw in entries:
                width = self.fontMetrics().horizontalAdvance(text) + 2
                if left + _SAMPLE + width > self.width():
                    break
                draw(complex(left, self.height() / 2))
                painter.setPen(QColor(colours.muted))
                painter.drawText(
                    QRect(left + _SAMPLE + 5, 0, width, self.height()), Qt.AlignmentFlag.AlignCenter, text
                )
                left += _SAMPLE + width + 22
