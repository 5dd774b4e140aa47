"""Dragging a forecast's crossing to another station."""

import numpy as np
from PySide6.QtCore import QPointF

from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.gestures import Gesture
from railgui.ui.graph.sketch import Sketch
from railgui.ui.overlays import Spot

_GUIDE_PIXELS = 60  # to each side, along the station that it would go to


class DragSpot(Gesture):
    def __init__(self, document: Document, canvas: GraphCanvas, start: QPointF, spot: Spot) -> None:
        super().__init__(document, canvas, start)
        self._spot, self._station = spot, spot.station
        offsets_of = self.drawing.corridor.offsets_of
        self._places = [
            (offset, code) for code in (spot.station, *spot.stations) for offset in offsets_of((code,))
        ]

    def move(self, point: QPointF, alone: bool) -> None:
        frame, time = self.canvas.frame, self._spot.time
        offset, self._station = min(self._places, key=lambda place: abs(frame.y(place[0]) - point.y()))
        reach = _GUIDE_PIXELS / frame.pixels_per_second
        guide = np.array(
            [(time, self.grabbed_offset, time, offset), (time - reach, offset, time + reach, offset)]
        )
        readout = (
            tr("Cross at {station}", station=self.project.network.name(self._station)),
            tr("Let go to see what that costs."),
        )
        self.canvas.set_sketch(Sketch(ghost=guide, readout=readout, pointer=point))

    def drop(self) -> None:
        if self._spot.move is not None and self._station != self._spot.station:
            self._spot.move(self._station)
