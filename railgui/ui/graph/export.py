"""The graph as PNG, SVG or PDF, always light, with a title and the legend."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QIODevice, QRectF, QSize
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from railgui.domain.clock import HOUR, format_clock, format_date
from railgui.domain.corridors import Route, automatic_routes, corridor_along, route_names
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr, unmarked
from railgui.files.safe_write import write_atomically
from railgui.rules import check
from railgui.ui.graph import legend, sheet
from railgui.ui.graph.brushes import face
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Frame, Span
from railgui.ui.graph.station_axis import paint_station_axis
from railgui.ui.graph.wall import WallPages
from railgui.ui.graph.wall_layout import Paper
from railgui.ui.paper.pages import pdf_of, written
from railgui.ui.theme import LIGHT

SUFFIXES = (".png", ".svg", ".pdf")

_TITLE_HEIGHT, _MARGIN = 28, 12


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


def write_graph(
    drawing: Drawing, path: Path, span: Span | None = None, paper: Paper | None = None
) -> WallPages | None:
    """All of the graph or a span of it, in the format of the suffix. A PDF is the wall graph, whose pages are returned."""
    require_picture_suffix(path)
    if path.suffix.lower() != ".pdf":
        write_atomically(path, (png if path.suffix.lower() == ".png" else svg)(drawing, span))
        return None
    pages = WallPages(drawing, paper or Paper(), span)
    write_atomically(path, pdf_of(pages))
    return pages


def png(drawing: Drawing, span: Span | None = None, scale: float = 2) -> bytes:
    span = span or drawing.whole
    size = _picture_size(drawing, span)
    image = QImage(size * scale, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint_page(painter, drawing, span, size)
    return written(lambda device: QImageWriter(device, b"png").write(image))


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

    return written(write)


def title(drawing: Drawing) -> str:
    project, settings = drawing.project, drawing.project.settings
    parts = (settings.name, settings.variant, *route_names(project.network, [drawing.corridor.stations]))
    return unmarked("  ·  ".join(part for part in parts if part))


def _paint_page(painter: QPainter, drawing: Drawing, span: Span, size: QSize) -> None:
    drawing = replace(drawing, colours=LIGHT, reach=span[:2])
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
    parts = (format_date(date) if date else "", tr("From {start} to {end}", start=start, end=end))
    sheet.paint_heading(
        painter, box, face(16, bold=True), title(drawing), "  ·  ".join(filter(None, parts)), LIGHT
    )


def _picture_size(drawing: Drawing, span: Span) -> QSize:
    """Wide enough for the ten-minute lines, and high enough for every name."""
    stations = len(drawing.corridor.stations) * (span.bottom - span.top)
    width, height = (span.end - span.start) / HOUR * 56 + 180, stations * 14 + 150
    return QSize(int(min(max(width, 1300), 5000)), int(min(max(height, 700), 2400)))
