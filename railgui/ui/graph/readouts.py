"""What the graph says about the thing under the pointer. The first line is the heading."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF

from railgui.domain.clock import DAY, MINUTE, format_clock, format_minutes
from railgui.domain.day_names import days_text
from railgui.domain.infrastructure import StationTrack
from railgui.domain.project import Project
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Run
from railgui.ui.graph.backdrop import CONFLICT_SIZE
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.handles import REACH
from railgui.ui.graph.lines import placed_links
from railgui.ui.graph.traces import Hit
from railgui.ui.graph.works import boxes_at
from railgui.ui.work_text import about_work

_MOST_CONFLICTS = 3


def signed_minutes(seconds: int) -> str:
    return ("+" if seconds > 0 else "−" if seconds < 0 else "") + format_minutes(abs(seconds))


def call_heading(project: Project, train: str, run: Run, position: int) -> str:
    call = run[position]
    station, arrival, departure = (
        project.network.name(call.station),
        format_clock(call.arrival),
        format_clock(call.departure),
    )
    if position == 0:
        text = tr("Train {train} leaves {station} at {departure}")
    elif position == len(run) - 1:
        text = tr("Train {train} reaches {station} at {arrival}")
    elif call.dwell:
        text = tr("Train {train} stands at {station} from {arrival} to {departure}")
    else:
        text = tr("Train {train} passes {station} at {departure}")
    return filled(text, train=train, station=station, arrival=arrival, departure=departure)


def about_train(drawing: Drawing, hit: Hit) -> list[str]:
    run, name = drawing.run(hit.train), drawing.project.network.name
    if hit.running:
        here, there = run[hit.position], run[hit.position + 1]
        lines = [
            tr("Train {train} to {destination}", train=hit.train, destination=name(run[-1].station)),
            tr(
                "Leaves {start} at {departure} and reaches {end} at {arrival}.",
                start=name(here.station),
                departure=format_clock(here.departure),
                end=name(there.station),
                arrival=format_clock(there.arrival),
            ),
        ]
    else:
        lines = [call_heading(drawing.project, hit.train, run, hit.position)]
        if (track := run[hit.position].track) is not None:
            text = (
                tr("On track {track}, pinned.") if run[hit.position].kept_track else tr("On track {track}.")
            )
            lines.append(filled(text, track=track))
    railway = drawing.project.railway
    if (days := railway.days_of(hit.train)) != railway.cycle.every_day:
        lines.append(tr("Sets out: {days}.", days=days_text(railway.cycle, days, railway.settings.date)))
    if hit.train not in drawing.planned.runs:
        return [*lines, tr("It has no times yet. This is its free run from the earliest departure.")]
    if locomotive := drawing.timetable.hauled_by.get(hit.train):
        lines.append(tr("Hauled by {locomotive}.", locomotive=locomotive))
    return lines + drawing.waits.answer(hit.train, hit.position, hit.running)


def about_conflicts(drawing: Drawing, frame: Frame, point: QPointF) -> list[str]:
    violations, corners = drawing.conflicts
    under = _under(frame.pixels(corners), point, CONFLICT_SIZE)
    return [violations[index].message for index in under[:_MOST_CONFLICTS]]


def about_marks(drawing: Drawing, frame: Frame, point: QPointF) -> list[str]:
    """A panel's link or line, or a work."""
    name = drawing.project.network.name
    for link, box in placed_links(drawing, frame):
        if link.tooltip and box.adjusted(-2, -3, 2, 0).contains(point):
            return [name(link.station), link.tooltip]
    for lines, traces in drawing.overlay_lines:
        if hit := traces.hit(frame, point, REACH):
            return [
                lines.legend,
                call_heading(drawing.project, hit.train, traces.runs[hit.train], hit.nearest),
            ]
    for work in boxes_at(drawing.works, frame, point):
        if row := work.key.row(
            replace(drawing.project, timetable=drawing.timetable)
        ):  # placed as it is drawn
            return about_work(drawing.project, row)
    return []


def track_label(track: StationTrack) -> str:
    parts = [tr("Track {number}", number=track.name)]
    if track.length_m is not None:
        parts.append(tr("{length} m", length=f"{track.length_m:g}"))
    return " · ".join([*parts, *([] if track.platform else [tr("no platform")])])


def about_station(drawing: Drawing, code: str) -> list[str]:
    network = drawing.project.network
    station = network.stations[code]
    return [
        tr("{name} ({code})", name=network.name(code), code=code),
        tr("Tracks: {count}", count=tr("unlimited") if station.tracks is None else station.tracks),
        *map(track_label, network.station_tracks.get(code, {}).values()),
        tr("Click the crescent to remove its prayer room.")
        if station.prayer_room
        else tr("Click the ring to flag a prayer room."),
    ]


def about_place(drawing: Drawing, frame: Frame, point: QPointF) -> str:
    """The time and the nearest station, with its prayer window if one is open."""
    time = round(frame.time(point.x()) / MINUTE) * MINUTE
    midnight = time - time % DAY if drawing.laps.cycle.repeats else 0
    code = drawing.corridor.stations[nearest_row(drawing, frame, point)]
    text = tr("{time} at {station}")
    values = {"time": format_clock(time - midnight), "station": drawing.project.network.name(code)}
    for prayer in drawing.prayer_times(time, time):
        opens, closes = prayer.windows.get(code, (0, -1))
        if opens <= time <= closes:
            text = tr("{time} at {station} ({prayer} {opens}–{closes})")
            values |= {
                "prayer": tr(prayer.prayer),
                "opens": format_clock(opens - midnight),
                "closes": format_clock(closes - midnight),
            }
    return filled(text, **values)


def nearest_row(drawing: Drawing, frame: Frame, point: QPointF) -> int:
    return int(np.argmin(np.abs(np.array(drawing.corridor.offsets) - frame.offset(point.y()))))


def _under(corners: Floats, point: QPointF, least: float) -> list[int]:
    first, second = corners[:, :2], corners[:, 2:]
    away = np.abs((first + second) / 2 - np.array((point.x(), point.y())))
    return np.flatnonzero((away <= np.maximum(np.abs(second - first), least) / 2).all(axis=1)).tolist()
