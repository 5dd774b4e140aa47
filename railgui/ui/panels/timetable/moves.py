"""What a repair has moved: a line for each train, and its old run on the graph."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from railgui.domain.changes import MovedTrain
from railgui.domain.text import tr
from railgui.ui.document import Document, Selection
from railgui.ui.overlays import Lines
from railgui.ui.panels.timetable.offers import Offer

if TYPE_CHECKING:
    from railgui.solvers.timetable import RepairResult

_MOST_LISTED = 40


def move_offers(result: "RepairResult", document: Document) -> Iterator[Offer]:
    if result.moved:
        yield Offer(tr("Moved trains"), "heading")
    for moved in result.moved[:_MOST_LISTED]:
        yield Offer(moved.describe(result.project.network), "", tr("Show"), partial(_show, document, moved))
    if (more := len(result.moved) - _MOST_LISTED) > 0:
        yield Offer(
            tr("More moved trains: {count}. An exported workbook lists them all.", count=more), "muted"
        )


def old_lines(result: "RepairResult") -> list[Lines]:
    runs = {moved.train: moved.old for moved in result.moved if moved.calls}
    return [Lines(tr("Before the repair"), runs)] if runs else []


def _show(document: Document, moved: MovedTrain) -> None:
    calls = [call for pair in moved.calls for call in pair] or moved.new
    document.select(Selection((moved.train,)))
    document.reveal_requested.emit(
        tuple(dict.fromkeys(call.station for call in calls)),
        min(call.arrival for call in calls),
        max(call.departure for call in calls),
    )
