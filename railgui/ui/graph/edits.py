"""The edits that the graph's keys and menus make, each one labelled undo step."""

from functools import partial

from railgui.domain import drags
from railgui.domain.supplements import Supplements
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Pin, Run
from railgui.ui.document import Document


def editable(document: Document) -> bool:
    """While a solver's best so far is drawn, the lines are not the project's."""
    if document.preview is not None:
        document.message.emit(tr("Stop the solver before you change the timetable."))
    return document.preview is None


def nudge(document: Document, seconds: int) -> None:
    """The selected call and all that follows, or else the selected trains."""
    project, selection = document.project, document.selection
    if not selection.trains or not editable(document):
        return
    position = selection.position if len(selection.trains) == 1 else None
    for name in selection.trains:
        run = drags.run_of(project, name)
        if not run:
            project = drags.shift_windows(project, name, seconds)
            continue
        move = partial(drags.shift_train, run)
        if position is not None and position < len(run):
            event = min(2 * position + 1, 2 * len(run) - 2)
            move = partial(drags.shift_call, run, event, supplements=Supplements(project, name))
        project = drags.with_run(project, name, drags.held_at_midnight(project, name, run, move, seconds))
    if project == document.project:
        document.message.emit(tr("It cannot move further: a pinned time or its own arrival holds it."))
    first = selection.trains[0]
    label = tr("Nudge train {train}", train=first) if len(selection.trains) == 1 else tr("Nudge trains")
    document.edit(label, project, dragged=(first, position or 0) if drags.run_of(project, first) else None)


def toggle_selected_pin(document: Document) -> None:
    """The selected call, or else the whole train."""
    selection = document.selection
    run = document.project.timetable.runs.get(selection.trains[0], ()) if selection.trains else ()
    if not run:
        document.message.emit(tr("Select a train that has times, or one of its calls, to pin it."))
    elif selection.position is None or selection.position >= len(run):
        pin_train(document, selection.trains[0], not any(call.pinned for call in run))
    else:
        pin = Pin.NONE if run[selection.position].pinned else Pin.BOTH
        pin_call(document, selection.trains[0], selection.position, pin)


def pin_call(document: Document, train: str, position: int, pin: Pin) -> None:
    run = drags.run_of(document.project, train)
    text = tr("Pin train {train} at {station}") if pin else tr("Unpin train {train} at {station}")
    label = filled(text, train=train, station=document.project.network.name(run[position].station))
    _set_run(document, label, train, drags.set_pin(run, position, pin), document.last_dragged)


def pin_train(document: Document, train: str, pinned: bool) -> None:
    pin = Pin.BOTH if pinned else Pin.NONE
    calls = drags.run_of(document.project, train)
    run = tuple(call._replace(pinned=pin, track_pinned=pinned and call.track_pinned) for call in calls)
    label = tr("Pin train {train}", train=train) if pinned else tr("Unpin train {train}", train=train)
    _set_run(document, label, train, run, document.last_dragged)


def set_stop(document: Document, train: str, position: int, dwell: int | None) -> None:
    project = document.project
    journey = project.journeys[train]
    if dwell is None:
        text = tr("Remove the stop of train {train} at {station}")
    elif position in journey.stops:
        text = tr("Change the stop of train {train} at {station}")
    else:
        text = tr("Stop train {train} at {station}")
    label = filled(text, train=train, station=project.network.name(journey.stations[position]))
    dragged = (train, position) if drags.run_of(project, train) else None
    document.edit(label, drags.set_stop(project, train, position, dwell), dragged)


def move_prayer_stop(document: Document, train: str, source: int, target: int) -> None:
    run = drags.move_prayer_stop(document.project, train, source, target)
    _set_run(document, tr("Move a prayer stop of train {train}", train=train), train, run, (train, target))


def move_window(document: Document, train: str, seconds: int) -> None:
    label = tr("Move the departure window of train {train}", train=train)
    document.edit(label, drags.shift_windows(document.project, train, seconds), document.last_dragged)


def toggle_prayer_room(document: Document, code: str) -> None:
    network = document.project.network
    flagged = network.stations[code].prayer_room
    text = tr("Remove the prayer room at {station}") if flagged else tr("Add a prayer room at {station}")
    document.edit(filled(text, station=network.name(code)), drags.toggle_prayer_room(document.project, code))


def set_track(document: Document, train: str, position: int, track: str | None, pinned: bool) -> None:
    run = drags.run_of(document.project, train)
    if track != run[position].track:
        text = tr("Put train {train} on track {track} at {station}")
    elif pinned:
        text = tr("Pin the track of train {train} at {station}")
    else:
        text = tr("Unpin the track of train {train} at {station}")
    label = filled(
        text, train=train, track=track, station=document.project.network.name(run[position].station)
    )
    _set_run(document, label, train, drags.set_track(run, position, track, pinned), document.last_dragged)


def _set_run(document: Document, label: str, train: str, run: Run, dragged: tuple[str, int] | None) -> None:
    if editable(document):
        document.edit(label, drags.with_run(document.project, train, run), dragged)
