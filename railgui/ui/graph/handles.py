"""The places at which a selected train can be grabbed."""

from math import hypot
from typing import NamedTuple

from PySide6.QtCore import QPointF

from railgui.domain.timetable import Run
from railgui.ui.graph.frame import Frame
from railgui.ui.graph.traces import Traces

REACH = 6  # pixels from a line or a handle within which the pointer is on it

# A call without a stop gets a handle only where that leaves line enough to grab the whole train by.
_ROOM_FOR_A_PASS = 26
_ROOM_FOR_TWO = 8


class Handle(NamedTuple):
    position: int
    is_arrival: bool
    x: float
    y: float
    is_prayer: bool = False

    @property
    def event(self) -> int:
        return 2 * self.position + (not self.is_arrival)


def handles_of(traces: Traces, frame: Frame, chosen: int | None = None) -> list[Handle]:
    """On each line in view of the one train of `traces`. The `chosen` call always has a handle."""
    in_view = dict.fromkeys(traces.line[traces.visible(frame)].tolist())
    return [handle for line in in_view for handle in _along(traces, traces.events_of(line), frame, chosen)]


def _along(traces: Traces, events: slice, frame: Frame, chosen: int | None) -> list[Handle]:
    run: Run = traces.runs[traces.names[0]]
    stands, shown = (
        frame.pixels(traces.segments[events][::2]).tolist(),
        traces.on_corridor[events][::2].tolist(),
    )
    found = []
    for position, (call, (arrives, y, leaves, _)) in enumerate(zip(run, stands, strict=True)):
        if not shown[position]:
            continue
        if position in (0, len(run) - 1):
            found.append(Handle(position, position > 0, leaves, y))
            continue
        before, after = stands[position - 1], stands[position + 1]
        gaps = hypot(arrives - before[2], y - before[1]), hypot(after[0] - leaves, after[1] - y)
        if call.dwell or call.pinned or position == chosen or not any(gap < _ROOM_FOR_A_PASS for gap in gaps):
            found.append(Handle(position, False, leaves, y))
        if leaves - arrives >= _ROOM_FOR_TWO:
            found.append(Handle(position, True, arrives, y))
        if call.prayer:
            found.append(Handle(position, False, (arrives + leaves) / 2, y, is_prayer=True))
    return found


def handle_at(handles: list[Handle], point: QPointF) -> Handle | None:
    def distance(handle: Handle) -> float:
        return hypot(handle.x - point.x(), handle.y - point.y())

    nearest = min(handles, key=distance, default=None)
    return nearest if nearest is not None and distance(nearest) <= REACH else None
