"""What a held mouse button does. Nothing reaches the project before the drop."""

from dataclasses import replace
from functools import partial
from math import ceil

import numpy as np
from PySide6.QtCore import QPointF

from railgui.domain import drags
from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.edits.free_tracks import FreeTracks
from railgui.domain.midnight import furthest_back
from railgui.domain.prayer_stops import mark_run
from railgui.domain.supplements import Supplements
from railgui.domain.text import filled, join_names, tr
from railgui.rules import LiveChecker, Rule, Violation
from railgui.ui.document import Document
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.handles import REACH, Handle
from railgui.ui.graph.knock_on import KnockOnSource
from railgui.ui.graph.readouts import call_heading, signed_minutes
from railgui.ui.graph.sketch import Sketch
from railgui.ui.graph.traces import Traces


class Gesture:
    def __init__(self, document: Document, canvas: GraphCanvas, start: QPointF) -> None:
        assert canvas.drawing is not None
        self.document, self.canvas, self.drawing, self.project = (
            document,
            canvas,
            canvas.drawing,
            document.project,
        )
        # In the graph's units, so that the wheel may zoom in the middle of a drag.
        self.grabbed_time, self.grabbed_offset = canvas.frame.time(start.x()), canvas.frame.offset(start.y())

    def move(self, point: QPointF, alone: bool) -> None:
        """`alone` is whether the key that moves a single time is held."""
        raise NotImplementedError

    def end(self) -> None:
        """Clear away what was shown meanwhile. `drop` follows unless the gesture was cancelled."""
        self.canvas.set_sketch(Sketch())

    def drop(self) -> None:
        """Make the change."""

    def seconds_to(self, point: QPointF) -> float:
        return self.canvas.frame.time(point.x()) - self.grabbed_time


class Pan(Gesture):
    def move(self, point: QPointF, alone: bool) -> None:
        frame = self.canvas.frame
        self.canvas.pan(frame.x(self.grabbed_time) - point.x(), frame.y(self.grabbed_offset) - point.y())


class DragWindow(Gesture):
    """A train without times is drawn from its earliest departure, so that is what moves."""

    def __init__(self, document: Document, canvas: GraphCanvas, start: QPointF, train: str) -> None:
        super().__init__(document, canvas, start)
        self._train, self._seconds = train, 0

    def move(self, point: QPointF, alone: bool) -> None:
        run = self.drawing.run(self._train)
        leaves = run[0].departure
        wanted = drags.snapped(leaves, self.seconds_to(point), drags.snap_step(self.project.settings))
        self._seconds = max(wanted, furthest_back(self.project, self._train, leaves))
        run = drags.shift_train(run, self._seconds)
        readout = (
            tr("Train {train}", train=self._train),
            tr("Earliest departure {time}", time=format_clock(run[0].departure)),
        )
        dragged = self.drawing.traces([(self._train, run)])
        self.canvas.set_sketch(Sketch(dragged, readout=readout, pointer=point))

    def drop(self) -> None:
        label = tr("Move the departure window of train {train}", train=self._train)
        self.document.edit(label, drags.shift_windows(self.project, self._train, self._seconds))


class DragTrain(Gesture):
    """By a handle, or without one the whole train."""

    def __init__(
        self,
        document: Document,
        canvas: GraphCanvas,
        start: QPointF,
        train: str,
        handle: Handle | None,
        knock_on: KnockOnSource,
    ) -> None:
        super().__init__(document, canvas, start)
        self._train, self._handle, self._knock_on = train, handle, knock_on
        self._before = self._run = self.drawing.run(train)
        self._position, self._label = 0, ""
        self._checker = LiveChecker(self.project)
        self._supplements, self._tracks = Supplements(self.project, train), FreeTracks(self.project, train)
        self._others = [found for found in document.violations if train not in found.trains]
        self._shown: tuple[object, Sketch] = (None, Sketch())
        self._traces = Traces(self.drawing.corridor, [(train, self._run)])  # drawn once, unshifted
        self._rooms: list[int] = []
        journey = self.project.journeys.get(train)
        if handle and handle.is_prayer and journey and len(journey.stations) == len(self._run):
            rooms = drags.prayer_rooms(self.project, self._run)
            self._rooms = [position for position in rooms if self._traces.on_corridor[2 * position]]
        if len(self._others) < len(document.violations):
            canvas.set_drawing(self.drawing.with_violations(self._others))

    def move(self, point: QPointF, alone: bool) -> None:
        room = self._room_at(point)
        note = self._retime(self.seconds_to(point), alone) if room is None else self._move_prayer(room)
        state = (self._run, note, self._knock_on.model(self.project))
        if state != self._shown[0]:
            self._shown = (state, self._sketch(note))
        self.canvas.set_sketch(replace(self._shown[1], pointer=point))

    def end(self) -> None:
        super().end()
        self.canvas.set_drawing(self.drawing)
        self.document.set_live_violations(None)

    def drop(self) -> None:
        if self._run != self._before:
            project = drags.with_run(self.project, self._train, self._run)
            self.document.edit(self._label, project, dragged=(self._train, self._position))
            self.canvas.keep_ghost(self._shown[1].ghost)

    def _room_at(self, point: QPointF) -> int | None:
        """The other prayer room that the pointer has carried a prayer stop to."""
        frame = self.canvas.frame
        if not self._rooms or self._handle is None or abs(point.y() - frame.y(self.grabbed_offset)) <= REACH:
            return None
        x, y = frame.pixels(self._traces.segments[2 * np.array(self._rooms)])[:, :2].T
        x += self._handle.x - frame.x(float(self._before[self._handle.position].arrival))
        # By station; the time only tells two visits apart.
        room = self._rooms[int(np.argmin(np.abs(y - point.y()) + np.abs(x - point.x()) / 1e4))]
        return None if room == self._handle.position else room

    def _move_prayer(self, room: int) -> str:
        assert self._handle is not None
        self._run = drags.move_prayer_stop(self.project, self._train, self._handle.position, room)
        self._position, self._label = room, tr("Move a prayer stop of train {train}", train=self._train)
        return tr("The prayer stop moves here.")

    def _retime(self, seconds: float, alone: bool) -> str:
        handle, before = self._handle, self._before
        event = 1 if handle is None else handle.event
        time = drags.event_times(before)[event]
        wanted = drags.snapped(time, seconds, drags.snap_step(self.project.settings))
        self._position = event // 2
        if handle is None:
            move, self._label = (
                partial(drags.shift_train, before),
                tr("Move train {train}", train=self._train),
            )
        elif alone:
            move = partial(drags.shift_one, before, event)
            self._label = tr("Move a time of train {train}", train=self._train)
        else:
            move = partial(drags.shift_call, before, event, supplements=self._supplements)
            self._label = tr("Move a stop of train {train}", train=self._train)
        run = drags.held_at_midnight(self.project, self._train, before, move, wanted)
        self._run = mark_run(self.project.railway, self._train, run)
        moved = drags.event_times(run)[event] - time
        if moved != wanted and not alone and any(call.pinned for call in before):
            return tr("Moved {minutes} min: a pinned time holds it.", minutes=signed_minutes(moved))
        return tr("Moved {minutes} min.", minutes=signed_minutes(moved))

    def _sketch(self, note: str) -> Sketch:
        train = self._train
        run = self._run if self._run == self._before else self._tracks.taken_by(self._run)
        # The pin of the grabbed time goes with it, and no other pinned time moves.
        found = [finding for finding in self._checker.check(train, run) if finding.rule != Rule.PIN]
        self.document.set_live_violations([*found, *self._others])
        readout = [call_heading(self.project, train, run, self._position), note, *_conflict_lines(found)]
        ghost = None
        if model := self._knock_on.model(self.project):
            knock_on = model.of(train, run)
            ghost = self.drawing.planned.delayed(knock_on.delays)
            if knock_on.trains:
                text = tr("Other trains delayed: {count}, by {minutes} min in all.")
                readout.append(filled(text, count=knock_on.trains, minutes=ceil(knock_on.seconds / MINUTE)))
        dragged = self.drawing.traces([(train, run)])
        return Sketch(dragged, self.drawing.place_conflicts(found)[1], ghost, readout=readout)


def _conflict_lines(found: list[Violation]) -> list[str]:
    if not found:
        return [tr("No conflicts.")]
    rules = join_names(dict.fromkeys(finding.rule.label for finding in found))
    return [tr("Conflicts: {count} ({rules}).", count=len(found), rules=rules)]
