"""The graph as PNG, SVG, PDF and on paper, always light, with a title and the legend."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize
from PySide6.QtGui import (
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)
from PySide6.QtSvg import QSvgGenerator

from railgui.domain.clock import HOUR, format_clock, format_date
from railgui.domain.corridors import Route, automatic_routes, corridor_along, route_names
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import is_persian, tr, unmarked
from railgui.files.safe_write import write_atomically
from railgui.rules import check
from railgui.ui.graph import legend, sheet
from railgui.ui.graph.brushes import face
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Frame, Span
from railgui.ui.graph.station_axis import paint_station_axis
from railgui.ui.theme import LIGHT

SUFFIXES = (".png", ".svg", ".pdf")
HOURS_PER_PAGE = 8.0
MOST_PAGES = 500

_TITLE_HEIGHT, _MARGIN = 28, 12
_PAGE_HEIGHT = 800  # a page is laid out as a picture this high, whatever the paper


def drawing_of(project: Project, route: Route | None = None) -> Drawing:
    """The project's timetable on a route, by default the busiest corridor."""
    route = route or next(iter(automatic_routes(project)), None)
    if route is None:
        raise InputError(
            Fault(tr("There is no line to draw."), tr("Join two stations by a section."), "Sections")
        )
    violations = check(project) if project.timetable else []
    return Drawing(project, project.timetable, corridor_along(project, route), LIGHT, violations)


def require_picture_suffix(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        problem = tr("The graph cannot be written as {name}.", name=path.name)
        raise InputError(Fault(problem, tr("End the name in .png, .svg or .pdf.")))


def write_graph(drawing: Drawing, path: Path, span: Span | None = None, hours: float | None = None) -> int:
    """All of the graph or a span of it, in the format of the suffix. Returns the number of pages."""
    require_picture_suffix(path)
    if path.suffix.lower() != ".pdf":
        write_atomically(path, (png if path.suffix.lower() == ".png" else svg)(drawing, span))
        return 1
    spans = pages(drawing, span, hours)

    def write(device: QIODevice) -> None:
        writer = QPdfWriter(device)
        writer.setTitle(title(drawing))
        writer.setCreator("RailGUI")
        set_up_page(writer)
        paint_pages(writer, drawing, spans)

    write_atomically(path, _written(write))
    return len(spans)


def png(drawing: Drawing, span: Span | None = None, scale: float = 2) -> bytes:
    span = span or drawing.whole
    size = _picture_size(drawing, span)
    image = QImage(size * scale, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint_page(painter, drawing, span, size)
    return _written(lambda device: QImageWriter(device, b"png").write(image))


def svg(drawing: Drawing, span: Span | None = None) -> bytes:
    shown = span or drawing.whole
    size = _picture_size(drawing, shown)

    def write(device: QIODevice) -> None:
        generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the default version cannot clip
        generator.setOutputDevice(device)
        generator.setResolution(96)
        generator.setSize(size)
        generator.setViewBox(QRectF(0, 0, size.width(), size.height()))
        generator.setTitle(title(drawing))
        generator.setDescription(tr("Train graph"))
        with QPainter(generator) as painter:
            _paint_page(painter, drawing, shown, size)

    return _written(write)


def pages(drawing: Drawing, span: Span | None = None, hours: float | None = None) -> list[Span]:
    """Equal spans from a whole hour. A given span stays on one page unless `hours` is given too."""
    if span is not None and hours is None:
        return [span]
    start, end = drawing.time_span or drawing.whole[:2] if span is None else span[:2]
    if span is None:
        start = start // HOUR * HOUR
    total = max(end - start, 1)
    count = math.ceil(total / ((hours or HOURS_PER_PAGE) * HOUR))
    if count > MOST_PAGES:
        problem = tr("The graph would take {count} pages; the most is {most}.", count=count, most=MOST_PAGES)
        raise InputError(Fault(problem, tr("Put more hours on a page, or export a shorter time.")))
    if count == 1 and hours is None:
        return [drawing.whole]
    step = hours * HOUR if hours else math.ceil(total / count / HOUR) * HOUR
    return [Span(start + page * step, start + (page + 1) * step) for page in range(math.ceil(total / step))]


def set_up_page(device: QPagedPaintDevice) -> None:
    landscape, millimetres = QPageLayout.Orientation.Landscape, QPageLayout.Unit.Millimeter
    device.setPageLayout(
        QPageLayout(QPageSize(QPageSize.PageSizeId.A4), landscape, QMarginsF(6, 6, 6, 6), millimetres)
    )


def paint_pages(
    device: QPagedPaintDevice, drawing: Drawing, spans: Sequence[Span], only: range | None = None
) -> None:
    """`only` holds page numbers, from 1."""
    scale = device.height() / max(_PAGE_HEIGHT, _picture_size(drawing, spans[0]).height() - 60)
    size = QSize(int(device.width() / scale), int(device.height() / scale))
    numbers = [number for number in range(1, len(spans) + 1) if only is None or number in only]
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(Fault(tr("Printing could not start."), tr("Check the printer, or export a PDF.")))
    with painter:
        painter.scale(scale, scale)
        for number in numbers:
            if number != numbers[0]:
                device.newPage()
            folio = tr("Page {page} of {pages}", page=number, pages=len(spans)) if len(spans) > 1 else ""
            _paint_page(painter, drawing, spans[number - 1], size, folio)


def title(drawing: Drawing) -> str:
    project, settings = drawing.project, drawing.project.settings
    parts = (settings.name, settings.variant, *route_names(project.network, [drawing.corridor.stations]))
    return unmarked("  ·  ".join(part for part in parts if part))


def _paint_page(painter: QPainter, drawing: Drawing, span: Span, size: QSize, folio: str = "") -> None:
    drawing = drawing if drawing.colours is LIGHT else replace(drawing, colours=LIGHT)
    sheet.prepare(painter)
    page = QRectF(0, 0, size.width(), size.height())
    painter.fillRect(page, LIGHT.paper)
    box = page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
    entries = legend.entries(drawing)
    height = min(legend.height(entries, box.width()), 8 * legend.ROW_HEIGHT)
    frame = Frame(sheet.plot_within(box.adjusted(0, _TITLE_HEIGHT, 0, -height - 8), drawing), span)
    sheet.paint_plot(painter, drawing, frame, page)
    paint_station_axis(painter, drawing, frame, clickable=False)
    legend.paint_legend(painter, entries, box.adjusted(0, box.height() - height, 0, 0), LIGHT.text)

    start, end = (format_clock(max(0, round(time / 60) * 60)) for time in span[:2])
    date = drawing.project.settings.date
    parts = (date and format_date(date), tr("From {start} to {end}", start=start, end=end), folio)
    note, heading, y = "  ·  ".join(part for part in parts if part), face(16, bold=True), box.top() + 10
    edges, first = (box.left(), box.right()), int(is_persian())  # the title stands where reading begins
    face(12).write(painter, edges[1 - first], y, note, LIGHT.muted, anchor=1 - first)
    room = box.width() - face(12).width(note) - 24
    heading.write(painter, edges[first], y, heading.elided(title(drawing), room), LIGHT.text, anchor=first)


def _picture_size(drawing: Drawing, span: Span) -> QSize:
    """Wide enough for the ten-minute lines, and high enough for every name."""
    stations = len(drawing.corridor.stations) * (span.bottom - span.top)
    width, height = (span.end - span.start) / HOUR * 56 + 180, stations * 14 + 150
    return QSize(int(min(max(width, 1300), 5000)), int(min(max(height, 700), 2400)))


def _written(write: Callable[[QIODevice], object]) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    write(buffer)
    return bytes(buffer.data().data())
