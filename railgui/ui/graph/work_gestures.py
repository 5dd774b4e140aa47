"""Drawing, moving and resizing works with the mouse."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF

from railgui.domain.clock import DAY
from railgui.domain.days import WEEK
from railgui.domain.drags import snap_step
from railgui.domain.edits import work_rows
from railgui.domain.edits.work_rows import Edge, Row
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.works import Works
from railgui.ui.document import Document
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.gestures import Gesture
from railgui.ui.graph.handles import REACH
from railgui.ui.graph.laps import Laps
from railgui.ui.graph.sketch import Sketch
from railgui.ui.graph.work_edits import Tool, add_work
from railgui.ui.graph.works import Look, WorkBox, edge_at, work_boxes
from railgui.ui.work_text import about_work


class _WorkGesture(Gesture):
    def section_at(self, offset: float) -> int:
        offsets = self.drawing.corridor.offsets
        return int(np.clip(np.searchsorted(offsets, offset) - 1, 0, len(offsets) - 2))

    def show(self, rows: list[Row], readout: list[str], point: QPointF) -> None:
        """The rows as they would be drawn, without working out a new railway at every step."""
        railway, laps = self.project.railway, self.drawing.laps
        closures = [row for row in rows if isinstance(row, Closure)]
        restrictions = [row for row in rows if not isinstance(row, Closure)]
        alone = Works(railway.network, laps.cycle, railway.settings.step, closures, restrictions)
        boxes = work_boxes(alone, self.drawing.corridor, laps)
        self.canvas.set_sketch(Sketch(works=boxes, readout=readout, pointer=point))


class DrawWork(_WorkGesture):
    def __init__(self, document: Document, canvas: GraphCanvas, start: QPointF, tool: Tool) -> None:
        super().__init__(document, canvas, start)
        self._tool = tool
        self._drawn: tuple[Row, tuple[str, ...]] | None = None

    def move(self, point: QPointF, alone: bool) -> None:
        frame, project = self.canvas.frame, self.project
        top, bottom = sorted((self.grabbed_offset, frame.offset(point.y())))
        # A drag from one station's line to another's takes what lies between, and no more.
        inset = min(3 / frame.corridor_pixels, (bottom - top) / 2)
        route = self.drawing.corridor.stations[
            self.section_at(top + inset) : self.section_at(bottom - inset) + 2
        ]
        step = snap_step(project.settings)
        begins, ends = sorted(
            round(time / step) * step for time in (self.grabbed_time, frame.time(point.x()))
        )
        begins, ends, days = _on_its_day(project, self.drawing.laps, begins, ends)
        row = replace(self._tool.row(route[0], route[1], begins, ends), days=days)
        self._drawn = (row, route) if begins < ends else None
        rows = [
            replace(row, start=a, end=b)
            for a, b in pairwise(route)
            if work_rows.fits_section(project, row, (a, b))
        ]
        readout = about_work(project, replace(row, end=route[-1]))
        self.show(
            rows, readout if rows else [tr("Only a double line can have one of its tracks closed.")], point
        )

    def drop(self) -> None:
        if self._drawn is not None:
            add_work(self.canvas, self.document, *self._drawn)


class DragWork(_WorkGesture):
    """By an edge it changes length. By its middle it moves, to other times and to other sections."""

    def __init__(self, document: Document, canvas: GraphCanvas, start: QPointF, box: WorkBox) -> None:
        super().__init__(document, canvas, start)
        row = box.key.row(self.project)
        assert row is not None
        self._box, self._edge = box, edge_at(box, canvas.frame, start)
        self._before = self._row = row
        canvas.set_drawing(self.drawing.without_work(box.key))

    def move(self, point: QPointF, alone: bool) -> None:
        row, settings, seconds = self._before, self.project.settings, self.seconds_to(point)
        if isinstance(row, Closure) and row.floats and self._box.look is not Look.WINDOW:
            row = work_rows.with_place_moved(settings, row, self._edge, seconds)
        else:
            row = work_rows.with_times_moved(settings, row, self._edge, seconds)
        self._row = self._on_section_at(row, point) if self._edge is Edge.BOTH else row
        self.show([self._row], about_work(self.project, self._row), point)

    def end(self) -> None:
        super().end()
        self.canvas.set_drawing(self.drawing)

    def drop(self) -> None:
        if self._row != self._before:
            closed = isinstance(self._row, Closure)
            label = tr("Change a closure") if closed else tr("Change a speed restriction")
            self.document.edit(label, work_rows.with_row(self.project, self._box.key, self._row))

    def _on_section_at(self, row: Row, point: QPointF) -> Row:
        """Sections can be only a few pixels high, so a slip of the hand must not change them."""
        frame, stations = self.canvas.frame, self.drawing.corridor.stations
        if frame.y(self._box.corners[1]) - REACH <= point.y() <= frame.y(self._box.corners[3]) + REACH:
            return row
        section = self.section_at(frame.offset(point.y()))
        start, end = stations[section : section + 2]
        return (
            replace(row, start=start, end=end)
            if work_rows.fits_section(self.project, row, (start, end))
            else row
        )


def _on_its_day(project: Project, laps: Laps, begins: int, ends: int) -> tuple[int, int, tuple[int, ...]]:
    """What is drawn while one weekday is shown holds on that weekday only."""
    if not project.settings.daily:
        first = min([0, *(train.earliest_departure // DAY * DAY for train in project.trains)])
        return max(begins, first), max(ends, first), ()
    days = begins // DAY
    weekly = laps.day is not None and laps.cycle.length % WEEK == 0
    return (
        begins - days * DAY,
        ends - days * DAY,
        (laps.cycle.weekday((laps.day or 0) + days),) if weekly else (),
    )
