"""The entries of the graph's right-click menu."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QInputDialog, QMenu, QVBoxLayout, QWidget

from railgui.domain import drags
from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.infrastructure import StationTrack
from railgui.domain.prayer_stops import mark_run
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Pin, Run
from railgui.ui.document import Document
from railgui.ui.graph import edits
from railgui.ui.graph.readouts import track_label
from railgui.ui.widgets.labels import menu_text, plain_label

_USUAL_DWELLS = (1, 2, 3, 5, 10, 15, 20, 30)


def add_entry(menu: QMenu, text: str, slot: Callable[[], object], checked: bool | None = None) -> QAction:
    action = menu.addAction(menu_text(text))
    action.setCheckable(checked is not None)
    action.setChecked(bool(checked))
    action.triggered.connect(lambda: slot())
    return action


def show_answer(parent: QWidget, lines: list[str], at: QPoint) -> None:
    """A heading and its sentences, in a box that stays until the next click or Esc."""
    box = QFrame(parent, Qt.WindowType.Popup)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setFrameShape(QFrame.Shape.Box)
    layout = QVBoxLayout(box)
    for index, line in enumerate(lines):
        layout.addWidget(plain_label(line, "" if index else "heading"))
    box.setFixedSize(420, layout.totalHeightForWidth(420))
    screen = parent.screen().availableGeometry()
    box.move(min(at.x() + 12, screen.right() - box.width()), min(at.y() + 12, screen.bottom() - box.height()))
    box.show()


def add_train_entries(menu: QMenu, document: Document, train: str, run: Run, position: int) -> None:
    """`run` is the train as drawn."""
    journey = document.project.journeys.get(train)
    if journey is None:
        return
    timed = bool(document.project.timetable.runs.get(train))
    if journey.stations == tuple(call.station for call in run) and 0 < position < len(run) - 1:
        _add_stop_entries(menu, document, train, position)
        if run[position].prayer:
            _add_prayer_entries(menu, document, train, run, position)
        if timed and (named := document.project.network.station_tracks.get(run[position].station)):
            title = tr("Track at {station}", station=document.project.network.name(run[position].station))
            add_track_entries(menu.addMenu(menu_text(title)), document, train, position, named)
    if timed:
        menu.addSeparator()
        _add_pin_entries(menu, document, train, run, position)
        leaves, window = run[0].departure, journey.train
        if outside := leaves - min(max(leaves, window.earliest_departure), window.last_departure):
            move = partial(edits.move_window, document, train, outside)
            add_entry(
                menu, tr("Move the departure window to take in {time}", time=format_clock(leaves)), move
            )


def add_track_entries(
    menu: QMenu, document: Document, train: str, position: int, tracks: Mapping[str, StationTrack]
) -> None:
    """A track that the dispatcher chooses is pinned, or the next solve would choose again."""
    call, put = (
        drags.run_of(document.project, train)[position],
        partial(edits.set_track, document, train, position),
    )
    for name, track in tracks.items():
        add_entry(menu, track_label(track), partial(put, name, True), name == call.track)
    if call.track in tracks:
        menu.addSeparator()
        add_entry(
            menu, tr("Pin the track"), partial(put, call.track, not call.track_pinned), call.track_pinned
        )


def _add_stop_entries(menu: QMenu, document: Document, train: str, position: int) -> None:
    journey = document.project.journeys[train]
    station, stops = document.project.network.name(journey.stations[position]), position in journey.stops
    set_dwell = partial(edits.set_stop, document, train, position)

    parent = menu.parentWidget()

    def ask() -> None:
        question, now = tr("Dwell (min)"), journey.dwell[position] / MINUTE
        minutes, given = QInputDialog.getDouble(parent, "RailGUI", question, now, 0, 1440, 2)
        if given:
            set_dwell(round(minutes * MINUTE))

    title = tr("Change the stop at {station}") if stops else tr("Add a stop at {station}")
    dwells = menu.addMenu(menu_text(filled(title, station=station)))
    for minutes in _USUAL_DWELLS:
        present = stops and journey.dwell[position] == minutes * MINUTE
        add_entry(
            dwells,
            tr("{minutes} min", minutes=minutes),
            partial(set_dwell, minutes * MINUTE),
            present or None,
        )
    add_entry(dwells, tr("Other…"), ask)
    if stops:
        add_entry(menu, tr("Remove the stop at {station}", station=station), partial(set_dwell, None))


def _add_prayer_entries(menu: QMenu, document: Document, train: str, run: Run, position: int) -> None:
    """Only the prayer rooms that the train would reach inside the window."""
    project = document.project
    rooms = menu.addMenu(tr("Move the prayer stop to"))
    for room in drags.prayer_rooms(project, run):
        call = mark_run(project.railway, train, drags.move_prayer_stop(project, train, position, room))[room]
        if room != position and call.prayer == run[position].prayer:
            station = project.network.name(call.station)
            text = tr("{station} at {time}", station=station, time=format_clock(call.arrival))
            add_entry(rooms, text, partial(edits.move_prayer_stop, document, train, position, room))
    rooms.setEnabled(not rooms.isEmpty())


def _add_pin_entries(menu: QMenu, document: Document, train: str, run: Run, position: int) -> None:
    call, pin = run[position], partial(edits.pin_call, document, train, position)
    station = document.project.network.name(call.station)
    if position in (0, len(run) - 1):
        toggle = partial(pin, Pin.NONE if call.pinned else Pin.BOTH)
        add_entry(menu, tr("Pin the time at {station}", station=station), toggle, bool(call.pinned))
    else:
        for side, text in (
            (Pin.ARRIVAL, tr("Pin the arrival at {station}", station=station)),
            (Pin.DEPARTURE, tr("Pin the departure from {station}", station=station)),
        ):
            add_entry(menu, text, partial(pin, call.pinned ^ side), side in call.pinned)
    if not all(call.pinned for call in run):
        add_entry(menu, tr("Pin the whole train"), partial(edits.pin_train, document, train, True))
    if any(call.pinned or call.track_pinned for call in run):
        add_entry(menu, tr("Remove all its pins"), partial(edits.pin_train, document, train, False))
