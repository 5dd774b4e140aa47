"""The trains at one station, sorted onto its tracks."""

from typing import NamedTuple

from railgui.domain.timetable import Timetable


class Stay(NamedTuple):
    arrival: int
    departure: int
    train: str
    position: int
    track: int | None  # from 0; None for a train that starts or ends here, which holds no track


def stays_at(timetable: Timetable, code: str) -> list[Stay]:
    """In order of arrival, each on the lowest free track. A track is held to the last second."""
    calls = sorted(
        (call.arrival, call.departure, name, position, 0 < position < len(run) - 1)
        for name, run in timetable.movements()
        for position, call in enumerate(run)
        if call.station == code
    )
    held_until: dict[int, int] = {}
    stays = []
    for arrival, departure, name, position, holds in calls:
        track = None
        if holds:
            track = next((track for track, until in held_until.items() if until < arrival), len(held_until))
            held_until[track] = departure
        stays.append(Stay(arrival, departure, name, position, track))
    return stays
