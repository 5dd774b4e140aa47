"""Drawing, changing and removing works: the tools, the form, and one labelled undo step for each."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import Enum, auto

from PySide6.QtWidgets import QLineEdit, QWidget

from railgui.domain.clock import MINUTE, on_or_after
from railgui.domain.edits import work_rows
from railgui.domain.edits.work_rows import Row, WorkKey
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.validation import validate
from railgui.domain.works import Restriction
from railgui.ui.document import Document, Selection
from railgui.ui.work_text import about_work

_USUAL_EXTRA = 5 * MINUTE


class Tool(Enum):
    CLOSURE = auto()
    ONE_TRACK = auto()
    FLOATING = auto()
    RESTRICTION = auto()

    def row(self, start: str, end: str, begins: int, ends: int) -> Row:
        """With a first guess at what the form will ask for."""
        if self is Tool.RESTRICTION:
            return Restriction(start, end, _USUAL_EXTRA, begins, ends)
        if self is Tool.FLOATING:
            half = min(on_or_after((ends - begins) // 2, 5 * MINUTE), ends - begins)
            return Closure(start, end, begins, ends, duration=half, placed_at=begins)
        return Closure(start, end, begins, ends, "one" if self is Tool.ONE_TRACK else "all")


def add_work(parent: QWidget, document: Document, row: Row, route: Sequence[str]) -> None:
    """A plain closure is all there in the drawing; any other work opens the form."""
    slows = isinstance(row, Restriction)
    label = tr("Add a speed restriction") if slows else tr("Add a closure")
    if isinstance(row, Restriction) or row.floats:
        asked = _ask(
            parent, document.project, label, tr("Add"), row, lambda p, new: work_rows.add_along(p, new, route)
        )
        if asked is None:
            return
        row = asked
    before, table = document.project, work_rows.table_for(row)
    document.edit(label, work_rows.add_along(before, row, route))
    if document.project is not before:
        document.select(Selection(work=WorkKey(table, len(table.of(before)))))
    elif not work_rows.fits_section(before, row, (row.start, row.end)):
        document.message.emit(tr("Only a double line can have one of its tracks closed."))


def edit_work(parent: QWidget, document: Document, key: WorkKey) -> None:
    if (row := key.row(document.project)) is not None:
        label = tr("Change a speed restriction") if isinstance(row, Restriction) else tr("Change a closure")
        row = _ask(
            parent, document.project, label, tr("Change"), row, lambda p, new: work_rows.with_row(p, key, new)
        )
        if row is not None and key.row(document.project) is not None:
            document.edit(label, work_rows.with_row(document.project, key, row))


def remove_work(document: Document, key: WorkKey | None) -> None:
    if key is not None and (row := key.row(document.project)) is not None:
        label = tr("Remove a speed restriction") if isinstance(row, Restriction) else tr("Remove a closure")
        document.select(replace(document.selection, work=None))
        document.edit(label, work_rows.with_row(document.project, key, None))


def _ask(
    parent: QWidget,
    project: Project,
    title: str,
    answer: str,
    row: Row,
    put: Callable[[Project, Row], Project],
) -> Row | None:
    from railgui.ui.tables.row_dialog import RowDialog

    table = work_rows.table_for(row)
    # The railway alone is quick to validate at every key.
    bare = Project(settings=project.settings, stations=project.stations, sections=project.sections)
    bare = table.put(bare, table.of(project))

    def judge(new: Row) -> Sequence[Fault | str]:
        changed = put(bare, _placed(new))
        own = {at for at, each in enumerate(table.of(changed), FIRST_DATA_ROW) if each not in table.of(bare)}
        faults = [fault for fault in validate(changed) if fault.sheet == table.sheet and fault.row in own]
        return faults or about_work(project, _placed(new))[1:]

    fields = ["extra", "speed_kmh", "length_km"] if isinstance(row, Restriction) else ["duration", "tracks"]
    fields += ["begins", "ends", "days"] if project.settings.daily else ["begins", "ends"]
    dialog = RowDialog(parent, title, answer, project, row, fields, judge)
    if isinstance(row, Restriction):
        dialog.exclude("extra", "speed_kmh")
    elif isinstance(duration := dialog.editors["duration"], QLineEdit):
        duration.setPlaceholderText(tr("the whole period"))
    return _placed(dialog.row) if dialog.ask() else None


def _placed(row: Row) -> Row:
    if isinstance(row, Restriction):
        return row
    if not row.floats:
        return replace(row, placed_at=None)
    return work_rows.placed_near(row, row.begins if row.placed_at is None else row.placed_at)
