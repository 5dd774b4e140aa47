"""Changes to the line that remedies and advice propose. Each gives its wording and the project with it made."""

from dataclasses import replace
from itertools import count

from railgui.domain.edits.work_rows import Row, WorkKey, table_for, with_row
from railgui.domain.infrastructure import Section, StationTrack
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.works import Restriction

Improvement = tuple[str, Project]


def doubled(project: Project, section: Section) -> Improvement:
    sections = tuple(replace(each, tracks=2) if each == section else each for each in project.sections)
    name = project.network.name
    text = tr("Double the track {start}–{end}", start=name(section.start), end=name(section.end))
    return text, replace(project, sections=sections)


def lengthened(project: Project, track: StationTrack, length_m: float) -> Improvement:
    station = project.network.name(track.station)
    text = tr(
        "Lengthen track {track} at {station} to {length} m",
        track=track.name,
        station=station,
        length=f"{length_m:g}",
    )
    return text, _with_track(project, track, replace(track, length_m=length_m))


def with_platform(project: Project, track: StationTrack) -> Improvement:
    text = tr(
        "Give track {track} at {station} a platform",
        track=track.name,
        station=project.network.name(track.station),
    )
    return text, _with_track(project, track, replace(track, platform=True))


def with_one_more_track(project: Project, code: str) -> Improvement:
    """A named track is as long as the station's longest, and has a platform if any has."""
    text = tr("Add a track at {station}", station=project.network.name(code))
    if not (named := project.network.station_tracks.get(code)):
        stations = (
            replace(each, tracks=each.tracks + 1) if each.code == code and each.tracks else each
            for each in project.stations
        )
        return text, replace(project, stations=tuple(stations))
    name = next(str(number) for number in count(len(named) + 1) if str(number) not in named)
    lengths = [track.length_m or 0 for track in named.values()]
    added = StationTrack(
        code, name, max(lengths) if all(lengths) else None, any(track.platform for track in named.values())
    )
    return text, replace(project, station_tracks=(*project.station_tracks, added))


def changed_work(project: Project, old: Row, new: Row | None) -> Project:
    """With another closure or restriction in place of one, or with None without it."""
    table = table_for(old)
    return with_row(project, WorkKey(table, table.of(project).index(old)), new)


def work_name(project: Project, row: Row) -> str:
    """For the middle of a sentence."""
    ends = {"start": project.network.name(row.start), "end": project.network.name(row.end)}
    if isinstance(row, Restriction):
        return tr("the speed restriction on {start}–{end}", **ends)
    if row.tracks == "one":
        return tr("the closure of one track of {start}–{end}", **ends)
    return tr("the closure of {start}–{end}", **ends)


def _with_track(project: Project, old: StationTrack, new: StationTrack) -> Project:
    return replace(
        project, station_tracks=tuple(new if row == old else row for row in project.station_tracks)
    )
