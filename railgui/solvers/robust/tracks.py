"""Choosing named station tracks so that the trains on each lie far apart."""

from dataclasses import replace

import numpy as np

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.robust.playout import Playout
from railgui.solvers.rulebook.arcs import NEVER, Flags, Integers
from railgui.solvers.rulebook.book import PASSING, PRAYING, STANDING
from railgui.solvers.rulebook.chosen import Chosen
from railgui.solvers.rulebook.model import StationTracks

_AMPLE = 30 * MINUTE  # between two trains on one track; no train changes its track for more
_SWEEPS = 3


def rearranged(stage: Playout, times: Integers, stands: Flags) -> Playout:
    """The stage in the order of these times, with these stands, on the tracks that suit them."""
    chosen, timetable = stage.graph.chosen, stage.graph.timetable_at(times)
    if named := [station for station in chosen.model.stations if station.named]:
        use = np.where(
            [bool(call.prayer) for call in chosen.calls], PRAYING, np.where(stands, STANDING, PASSING)
        )
        allowed = np.concatenate([course.tracks for course in chosen.model.courses])[np.arange(len(use)), use]
        tracks = chosen.tracks.copy()
        for station in named:
            calls = station.stays // 2
            suits = allowed[calls, None] >> np.arange(station.named) & 1 > 0
            tracks[calls] = _spread(_room_between(chosen, station, times), suits, tracks[calls])
        timetable = _on_tracks(chosen, timetable, tracks)
    return stage.rearranged(timetable, stands)


def _room_between(chosen: Chosen, station: StationTracks, times: Integers) -> Integers:
    """By two stays: the seconds between them, on the days on which they come nearest."""
    cycle, days = chosen.book.cycle, chosen.model.days[station.stays // 2]
    arrives, leaves = times[station.stays], times[station.stays + 1]
    apart = (arrives[:, None] - arrives + DAY // 2) // DAY * cycle.repeats
    room = np.maximum(arrives + apart * DAY - leaves[:, None], arrives[:, None] - leaves - apart * DAY)
    for count in np.unique(apart).tolist():
        theirs = np.array([cycle.before(own, count) for own in days.tolist()], np.int64)
        room[(apart == count) & (days[:, None] & theirs == 0)] = _AMPLE
    np.fill_diagonal(room, _AMPLE)
    return room.clip(max=_AMPLE)


def _spread(room: Integers, suits: Flags, tracks: Integers) -> Integers:
    """Each train in turn moves to the track on which its nearest neighbour is furthest, if that is a gain."""
    numbers = np.arange(suits.shape[1])[:, None]
    for _ in range(_SWEEPS):
        nearest = np.where(tracks[:, None] == tracks, room, _AMPLE).min(axis=1)
        nearest[~suits[np.arange(len(tracks)), tracks]] = -NEVER
        before = tracks.copy()
        for stay in np.argsort(nearest, kind="stable")[: np.count_nonzero(nearest < _AMPLE)]:
            offered = np.where(
                suits[stay], np.where(numbers == tracks, room[stay], _AMPLE).min(axis=1), -NEVER
            )
            if offered.max() > offered[tracks[stay]]:
                tracks[stay] = offered.argmax()
        if np.array_equal(tracks, before):
            break
    return tracks


def _on_tracks(chosen: Chosen, timetable: Timetable, tracks: Integers) -> Timetable:
    model, changed = chosen.model, np.flatnonzero(tracks != chosen.tracks).tolist()
    runs = {name: list(run) for name, run in timetable.movements()}
    for call in changed:
        name = model.course_at(2 * call).name
        position = call - model.first_event[name] // 2
        track = chosen.book.places.track_name(int(model.station[call]), int(tracks[call]))
        runs[name][position] = runs[name][position]._replace(track=track)
    moved: dict[str, Run] = {name: tuple(run) for name, run in runs.items()}
    return replace(
        timetable,
        runs={name: moved[name] for name in timetable.runs},
        light_moves=tuple(replace(move, calls=moved[move.name]) for move in timetable.light_moves),
    )
