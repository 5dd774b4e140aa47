"""Pages into a file or to a printer. The jobs may run in a worker."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from railgui.domain.text import unmarked
from railgui.files.paper.model import Step
from railgui.files.paper.spreadsheet import require_no_project, workbook_of
from railgui.files.safe_write import write_atomically
from railgui.solvers.control import OutOfTimeError
from railgui.ui.paper.pages import Pages, paint_pages, pdf_of, set_up_page
from railgui.ui.paper.tables import TablePages


def save(pages: Pages, path: Path, step: Step) -> None:
    require_no_project(path)
    if isinstance(pages, TablePages) and path.suffix.lower() == ".xlsx":
        write_atomically(path, workbook_of(pages.document, step))
    else:
        write_atomically(path, pdf_of(pages, step))


def ask_printer(parent: QWidget, pages: Pages) -> Callable[[Step], None] | None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(unmarked(pages.title))
    printer.setFullPage(True)
    set_up_page(printer, pages)
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, pages.count)
    accepted = dialog.exec()
    dialog.deleteLater()
    first, last = (printer.fromPage(), printer.toPage()) if printer.fromPage() else (1, pages.count)

    def job(step: Step) -> None:
        def step_or_abort(doing: str, done: int, total: int) -> None:
            try:
                step(doing, done, total)
            except OutOfTimeError:
                printer.abort()
                raise

        paint_pages(printer, pages, range(first - 1, min(last, pages.count)), step_or_abort)

    return job if accepted else None
