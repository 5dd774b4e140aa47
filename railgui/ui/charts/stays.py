"""The trains at one station, each in a row of the occupation chart."""

from collections.abc import Iterator
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.text import tr
from railgui.domain.timetable import Call
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.readouts import track_label

_MOST_EMPTY_ROWS = 12


class Stay(NamedTuple):
    """With its times as they are drawn: where time wraps, a call has a stay for each place."""

    arrival: int
    departure: int
    train: str
    position: int
    row: int = 0
    pinned: bool = False


class Row(NamedTuple):
    label: str
    track: str | None = None  # its name, if it has one
    is_track: bool = True
    lacking: bool = False  # for the trains that have no track


def stays_at(drawing: Drawing, code: str) -> tuple[list[Row], list[Stay]]:
    """In order of arrival. A train that starts or ends here holds no track."""
    network, through, ends = drawing.project.network, [], []
    for stay, call, holds in sorted(_calls_at(drawing, code), key=lambda found: found[0]):
        if holds:
            through.append((stay, call))
        else:
            ends.append(stay)
    if code in network.station_tracks:
        rows, stays = _on_named_tracks(drawing, code, through)
    else:
        rows, stays = _in_lanes(drawing, network.stations[code].tracks, through)
    if ends:
        stays += [stay._replace(row=len(rows)) for stay in ends]
        rows.append(Row(tr("Starts or ends"), is_track=False))
    return rows, sorted(stays)


def _calls_at(drawing: Drawing, code: str) -> Iterator[tuple[Stay, Call, bool]]:
    for name, run in drawing.timetable.movements():
        days = drawing.project.railway.days_of(name)
        for position, call in enumerate(run):
            for shift in (
                drawing.laps.shifts(call.arrival, call.departure, days) if call.station == code else ()
            ):
                stay = Stay(call.arrival + shift, call.departure + shift, name, position)
                yield stay, call, 0 < position < len(run) - 1


def _on_named_tracks(
    drawing: Drawing, code: str, calls: list[tuple[Stay, Call]]
) -> tuple[list[Row], list[Stay]]:
    named = drawing.project.network.station_tracks[code]
    rows, numbers = [Row(track_label(track), name) for name, track in named.items()], list(named)
    if any(call.track not in named for _, call in calls):
        rows.append(Row(tr("No track"), lacking=True))
    stays = [
        stay._replace(row=numbers.index(call.track), pinned=bool(call.kept_track))
        if call.track in named
        else stay._replace(row=len(named))
        for stay, call in calls
    ]
    return rows, stays


def _in_lanes(
    drawing: Drawing, tracks: int | None, calls: list[tuple[Stay, Call]]
) -> tuple[list[Row], list[Stay]]:
    """Each in the first row in which it covers no train that is there on the same day."""
    railway, stays = drawing.project.railway, []
    there: list[tuple[Stay, int]] = []
    for stay, call in calls:
        days = railway.cycle.before(railway.days_of(stay.train), (stay.arrival - call.arrival) // DAY)
        there = [pair for pair in there if pair[0].departure >= stay.arrival]
        taken = {other.row for other, theirs in there if days & theirs}
        stays.append(stay._replace(row=min({*range(len(taken) + 1)} - taken)))
        there.append((stays[-1], days))
    count = max([min(tracks or 0, _MOST_EMPTY_ROWS), *(stay.row + 1 for stay in stays)])
    rows = [
        Row(tr("Track {number}", number=row + 1))
        if tracks is None or row < tracks
        else Row(tr("No track free"), lacking=True)
        for row in range(count)
    ]
    return rows, stays
