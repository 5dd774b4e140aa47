"""Deleting rows, after saying what else that affects."""

from collections.abc import Collection

from PySide6.QtWidgets import QWidget

from railgui.domain.edits.references import LOCOMOTIVES, SECTIONS, STATIONS, TRAINS
from railgui.domain.edits.removal import consequences, delete_rows
from railgui.domain.project import Project
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.widgets import confirm


def delete_with_consent(
    parent: QWidget, document: Document, table: Table, positions: Collection[int]
) -> None:
    before = document.project
    after, label = delete_rows(before, table, positions), _label(before, table, positions)
    if effects := consequences(before, after, table):
        heading = tr("{action}? This also changes the following.", action=label)
        if not confirm(parent, "\n".join([heading, "", *(f"• {line}" for line in effects)]), tr("Delete")):
            return
    if document.project is before:
        document.edit(label, after)
    else:
        document.message.emit(tr("The project changed meanwhile, so nothing was deleted."))


def _label(project: Project, table: Table, positions: Collection[int]) -> str:
    if len(positions) > 1:
        return tr("Delete {count} rows of {table}", count=len(positions), table=tr(table.label))
    row, name = table.of(project)[next(iter(positions))], project.network.name
    if table is STATIONS:
        return tr("Delete station {name}", name=name(row.code))
    if table is SECTIONS:
        return tr("Delete section {start}–{end}", start=name(row.start), end=name(row.end))
    if table is TRAINS:
        return tr("Delete train {name}", name=row.name)
    if table is LOCOMOTIVES:
        return tr("Delete locomotive {name}", name=row.name)
    return tr("Delete a row of {table}", table=tr(table.label))
