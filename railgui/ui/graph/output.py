"""The dialogs for exporting and printing the graph."""

from functools import partial

from PySide6.QtWidgets import QWidget

from railgui.domain.faults import InputError
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.errors import show_error
from railgui.ui.file_dialogs import ask_save_path
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Span
from railgui.ui.waiting import wait_for


def export_graph(parent: QWidget, document: Document, drawing: Drawing | None, span: Span | None) -> None:
    from railgui.ui.graph import export  # which brings in all that makes paper

    if drawing is None:
        document.message.emit(tr("There is no line to draw."))
        return
    kinds = {tr("PNG picture"): ".png", tr("SVG drawing"): ".svg", tr("PDF document"): ".pdf"}
    name = drawing.project.settings.name or tr("Train graph")
    if path := ask_save_path(parent, tr("Export the graph"), name, kinds):
        try:
            saving = tr("Saving {name}…", name=path.name)
            wait_for(parent.window(), saving, partial(export.write_graph, drawing, path, span))
        except (InputError, OSError) as error:
            show_error(parent, error, tr("{name} could not be written", name=path.name))
        else:
            document.message.emit(tr("The graph was written to {name}.", name=path.name))


def print_graph(parent: QWidget, document: Document, drawing: Drawing | None, span: Span | None) -> None:
    from railgui.ui.paper.dialog import PaperDialog

    if drawing is None:
        document.message.emit(tr("There is no line to draw."))
    else:
        PaperDialog(parent, document, drawing, span).open()
