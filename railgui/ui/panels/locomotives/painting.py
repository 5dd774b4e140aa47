"""How the bars of the duty chart and their legend look."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from railgui.domain.duties import Activity, Work
from railgui.domain.text import tr
from railgui.ui.graph.brushes import tint
from railgui.ui.panels.locomotives.rows import Bar
from railgui.ui.theme import theme

_LOCK_WIDTH = 11


def paint_bar(
    painter: QPainter, box: QRectF, bar: Bar, colour: str, outline: str | None = None, ends: str = ""
) -> None:
    """`box` is as high as a train's bar; lesser work is drawn thinner. `ends` follows the name if it fits."""
    colours, work = theme.colours, bar.activity.work
    ink = QColor(colours.text)
    painter.setPen(Qt.PenStyle.NoPen)
    if work is Work.WAIT:
        painter.fillRect(_thinned(box, 0.1), QColor(colour))
    elif work is Work.INSPECT:
        painter.fillRect(_thinned(box, 0.55), tint(colours.muted, 0.55))
    elif work in (Work.COUPLE, Work.UNCOUPLE):
        painter.fillRect(_thinned(box, 0.55), tint(colour, 0.5))
    elif work is Work.LIGHT:
        painter.setPen(QPen(QColor(colour), 1.4, Qt.PenStyle.DashLine))
        painter.setBrush(tint(colour, 0.1))
        painter.drawRect(_thinned(box, 0.75))
    elif bar.cancelled:
        painter.setPen(QPen(QColor(colours.conflict), 1))
        painter.setBrush(tint(colours.conflict, 0.14))
        painter.drawRoundedRect(box, 3, 3)
    else:
        fill = QColor(colour)
        painter.setBrush(fill)
        painter.drawRoundedRect(box, 3, 3)
        bright = 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF() > 0.55
        ink = QColor(Qt.GlobalColor.black if bright else Qt.GlobalColor.white)
    if outline is not None:
        painter.setPen(QPen(QColor(outline), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box.adjusted(-1, -1, 1, 1), 3, 3)
    if bar.locked_to and box.width() > _LOCK_WIDTH:
        _paint_lock(painter, QPointF(box.left() + 7, box.center().y()), ink)
        box = box.adjusted(_LOCK_WIDTH, 0, 0, 0)
    if bar.train:
        _paint_name(painter, box, bar.train, ends, ink)


def paint_legend(painter: QPainter, strip: QRectF, whole: bool) -> None:
    """Unless `whole`, only the kinds of work."""

    def sample(work: Work, *, locked: bool = False, cancelled: bool = False) -> Bar:
        return Bar(Activity(work, "", "", "", 0, 0), "*" if locked else None, cancelled)

    entries = (
        (tr("Train"), sample(Work.HAUL)),
        (tr("Locked"), sample(Work.HAUL, locked=True)),
        (Work.COUPLE.label, sample(Work.COUPLE)),
        (Work.INSPECT.label, sample(Work.INSPECT)),
        (Work.LIGHT.label, sample(Work.LIGHT)),
        (Work.WAIT.label, sample(Work.WAIT)),
        (tr("Cancelled"), sample(Work.HAUL, cancelled=True)),
        (tr("Not available"), None),
    )
    x = strip.left()
    for label, bar in entries:
        if not whole and (bar is None or bar.locked_to or bar.cancelled):
            continue
        width = painter.fontMetrics().horizontalAdvance(label) + 2
        if x + 22 + width > strip.right():
            return
        box = QRectF(x, strip.center().y() - 6, 18, 12)
        if bar is None:
            paint_unavailable(painter, box)
        else:
            paint_bar(painter, box, bar, theme.colours.nth(0))
        painter.setPen(QColor(theme.colours.muted))
        painter.drawText(
            QRectF(x + 22, strip.top(), width, strip.height()), Qt.AlignmentFlag.AlignCenter, label
        )
        x += width + 36


def paint_unavailable(painter: QPainter, box: QRectF) -> None:
    if box.width() > 0:
        painter.fillRect(box, tint(theme.colours.muted, 0.16))


def _paint_name(painter: QPainter, box: QRectF, name: str, ends: str, ink: QColor) -> None:
    for text in (f"{name}  {ends}", name):
        if painter.fontMetrics().horizontalAdvance(text) + 4 <= box.width():
            painter.setPen(ink)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
            return


def _paint_lock(painter: QPainter, centre: QPointF, ink: QColor) -> None:
    painter.setPen(QPen(ink, 1.2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(QRectF(centre.x() - 2, centre.y() - 4.5, 4, 6), 2, 2)
    painter.fillRect(QRectF(centre.x() - 3.5, centre.y() - 1, 7, 5.5), ink)


def _thinned(box: QRectF, share: float) -> QRectF:
    margin = box.height() * (1 - share) / 2
    return box.adjusted(0, margin, 0, -margin)
