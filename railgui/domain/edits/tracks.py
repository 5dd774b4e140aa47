"""Name the tracks of stations, and put the calls on them."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from railgui.domain.edits.allocation import Allocation, Stay
from railgui.domain.edits.references import STATIONS, map_rows, map_timetables
from railgui.domain.infrastructure import StationTrack
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.timetable import Call, Run, Timetable

TrackName = tuple[str, str]  # a station's code and one of its tracks


def usual_track_count(project: Project, code: str) -> int:
    """The station's own count; without one, each running line that reaches it and a loop beside each."""
    network = project.network
    lines = max((section.tracks for section in network.neighbours[code].values()), default=1)
    return network.stations[code].tracks or 2 * lines


def with_usual_tracks(
    project: Project,
    codes: Collection[str],
    *,
    count: int | None = None,
    platforms: int | None = None,
    length_m: float | None = None,
) -> Project:
    """Give each station tracks 1, 2, … in place of any it has, and put its calls on them.

    The first `platforms` tracks have one; by default all. `count` is by default `usual_track_count`.
    """
    counts = {
        code: count or usual_track_count(project, code) for code in project.network.stations if code in codes
    }
    rows = (
        StationTrack(code, str(number), length_m, platforms is None or number <= platforms)
        for code, tracks in counts.items()
        for number in range(1, tracks + 1)
    )
    others = (row for row in project.station_tracks if row.station not in counts)
    after = map_rows(project, STATIONS, lambda row: replace(row, tracks=counts.get(row.code, row.tracks)))
    return follow_tracks(project, replace(after, station_tracks=(*others, *rows)))


def follow_tracks(before: Project, after: Project, names: Mapping[TrackName, str] | None = None) -> Project:
    """Calls follow a track to its new name, and leave one that is gone for a free one."""
    old, new = before.network.station_tracks, after.network.station_tracks
    changed = {code for code in {*old, *new} if old.get(code) != new.get(code)}
    changed.update(code for (code, track), name in (names or {}).items() if name != track)

    def followed(call: Call) -> Call:
        if call.station not in changed or call.track is None:
            return call
        track = (names or {}).get((call.station, call.track), call.track)
        if track in new.get(call.station, ()):
            return call._replace(track=track)
        return call._replace(track=None, track_pinned=False)

    def on_new_tracks(timetable: Timetable) -> Timetable:
        return _with_calls(
            timetable, {name: tuple(map(followed, run)) for name, run in timetable.movements()}
        )

    return with_free_tracks(map_timetables(after, on_new_tracks), changed) if changed else after


def with_free_tracks(
    project: Project, codes: Collection[str] | None = None, trains: Collection[str] | None = None
) -> Project:
    """Move the calls at these stations, of these trains, that lack a suitable free track. No time changes.

    Pinned tracks stay. A call for which nothing is free takes the best there is, and the checker reports it.
    """
    named = project.network.station_tracks
    wanted = {code for code in named if codes is None or code in codes}
    if not wanted:
        return project
    return map_timetables(project, lambda each: _on_free_tracks(project.railway, each, wanted, trains))


def _on_free_tracks(
    railway: Railway, timetable: Timetable, codes: Collection[str], trains: Collection[str] | None
) -> Timetable:
    stays: dict[str, list[Stay]] = {code: [] for code in codes}
    for name, run in timetable.movements():
        for position, call in enumerate(run[1:-1], 1):
            stays.get(call.station, []).append(Stay(name, position, call))
    runs = {name: list(run) for name, run in timetable.movements()}
    for code, own in stays.items():
        for stay, track in Allocation(railway, code, trains).of(own).items():
            runs[stay.train][stay.position] = stay.call._replace(track=track)
    return _with_calls(timetable, {name: tuple(run) for name, run in runs.items()})


def _with_calls(timetable: Timetable, runs: Mapping[str, Run]) -> Timetable:
    changed = {name: runs[name] for name, run in timetable.runs.items() if runs[name] != run}
    moves = tuple(replace(move, calls=runs[move.name]) for move in timetable.light_moves)
    return replace(timetable.with_runs(changed), light_moves=moves)
