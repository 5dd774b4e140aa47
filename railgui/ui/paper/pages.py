"""Anything that comes in pages, and how it reaches a PDF or a printer."""

from collections.abc import Callable, Sequence
from typing import Protocol

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr, unmarked
from railgui.files.paper.model import Step, no_step

_POINTS_AN_INCH = 72


class Pages(Protocol):
    """Any thread may paint them, and several at once."""

    title: str
    size: QSizeF  # in points, margins included
    count: int
    remark: str  # what to know before printing them

    def paint(self, painter: QPainter, index: int) -> None:
        """With the painter's units in points."""


def pdf_of(pages: Pages, step: Step = no_step) -> bytes:
    def write(device: QIODevice) -> None:
        writer = QPdfWriter(device)
        writer.setTitle(unmarked(pages.title))
        writer.setCreator("RailGUI")
        set_up_page(writer, pages)
        paint_pages(writer, pages, range(pages.count), step)

    return written(write)


def set_up_page(device: QPagedPaintDevice, pages: Pages) -> None:
    sideways = pages.size.width() > pages.size.height()
    paper = QPageSize(pages.size.transposed() if sideways else pages.size, QPageSize.Unit.Point)
    orientation = QPageLayout.Orientation.Landscape if sideways else QPageLayout.Orientation.Portrait
    device.setPageLayout(QPageLayout(paper, orientation, QMarginsF()))


def paint_pages(
    device: QPagedPaintDevice, pages: Pages, indices: Sequence[int], step: Step = no_step
) -> None:
    """At full size, unless a printer has been given smaller paper."""
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(Fault(tr("Printing could not start."), tr("Check the printer, or export a PDF.")))
    full = device.logicalDpiX() / _POINTS_AN_INCH
    fitting = min(device.width() / pages.size.width(), device.height() / pages.size.height())
    scale = full if fitting > 0.99 * full else fitting
    with painter:
        for done, index in enumerate(indices):
            step(tr("Drawing pages"), done, len(indices))
            if done:
                device.newPage()
            painter.save()
            painter.scale(scale, scale)
            pages.paint(painter, index)
            painter.restore()


def written(write: Callable[[QIODevice], object]) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    write(buffer)
    return bytes(buffer.data().data())
