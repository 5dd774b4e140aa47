"""Telling the user what went wrong, without closing anything."""

import logging
import traceback
from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from railgui.domain.faults import Fault, InputError
from railgui.domain.results import Report
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr
from railgui.ui.user_folders import log_path
from railgui.ui.widgets.labels import plain_label
from railgui.ui.widgets.report_table import ReportTable

log = logging.getLogger("railgui")


class _ProblemDialog(QDialog):
    def __init__(self, parent: QWidget | None, heading: str, content: Sequence[QWidget], text: str) -> None:
        super().__init__(parent)
        self.text = text
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("RailGUI")
        self.setMinimumWidth(480)
        self._buttons = buttons = QDialogButtonBox()
        buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._copy)
        close = buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        for widget in (plain_label(heading, "heading"), *content, buttons):
            layout.addWidget(widget)
        close.setDefault(True)
        close.setFocus()

    def offer(self, caption: str, remedy: Callable[[], object]) -> None:
        """A button that closes the dialog and tries something else."""
        self._buttons.addButton(caption, QDialogButtonBox.ButtonRole.AcceptRole).clicked.connect(self.accept)
        self.accepted.connect(lambda: QTimer.singleShot(0, remedy))

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.text)


class FaultDialog(_ProblemDialog):
    """Every fault of some input, each with its place and remedy."""

    def __init__(self, parent: QWidget | None, heading: str, faults: Sequence[Fault]) -> None:
        self.faults = tuple(faults)
        text = "\n".join(map(str, faults))
        if len(faults) == 1:
            super().__init__(parent, heading, [plain_label(text)], text)
            return
        headers = (tr("Sheet"), tr("Row"), tr("Column"), tr("Problem and remedy"))
        rows = [(f.sheet, f.row, f.column, f"{f.problem} {f.remedy}".strip()) for f in faults]
        table = ReportTable(Report("Faults", heading, headers, rows))
        super().__init__(parent, heading, [table], text)
        self.resize(820, 420)


class UnexpectedErrorDialog(_ProblemDialog):
    def __init__(self, parent: QWidget | None, error: BaseException) -> None:
        text = "".join(traceback.format_exception(error))
        advice = tr(
            "Your project is still open; it is wise to save it now. The details are also in {path}.",
            path=log_path(),
        )
        details = QPlainTextEdit(text, readOnly=True)
        details.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        super().__init__(parent, tr("Something unexpected went wrong"), [plain_label(advice), details], text)
        self.resize(700, 380)


def table_of(fault: Fault) -> Table | None:
    """The table or group of settings in which the fault can be mended."""
    groups = (
        group
        for group in SETTING_GROUPS
        if group.sheet == fault.sheet and any(column.name == fault.column for column in group.columns)
    )
    return TABLES.get(fault.sheet or "") or next(groups, None)


def show_faults(parent: QObject | None, faults: Sequence[Fault], heading: str = "") -> None:
    """Returns at once; the dialog stays until it is closed."""
    FaultDialog(_window_of(parent), heading or tr("This input cannot be used"), faults).open()


def show_error(parent: QObject | None, error: BaseException, heading: str = "") -> None:
    """Bad input and file trouble are explained; anything else is logged and shown with its traceback."""
    if isinstance(error, InputError):
        show_faults(parent, error.faults, heading)
    elif isinstance(error, OSError):
        log.warning("File error", exc_info=error)
        show_faults(parent, [Fault(str(error))], heading or tr("The file could not be used"))
    else:
        log.error("Unexpected error", exc_info=error)
        # An error in a timer or a repaint repeats; one dialog is enough.
        shown = QApplication.topLevelWidgets()
        if not any(isinstance(other, UnexpectedErrorDialog) and other.isVisible() for other in shown):
            UnexpectedErrorDialog(_window_of(parent), error).show()


def _window_of(owner: QObject | None) -> QWidget | None:
    while owner is not None and not isinstance(owner, QWidget):
        owner = owner.parent()
    return owner.window() if owner is not None else QApplication.activeWindow()
