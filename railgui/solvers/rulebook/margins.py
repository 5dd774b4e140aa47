"""The same railway with wider gaps between trains, for a search that should leave margins."""

from collections.abc import Mapping
from dataclasses import replace

from railgui.domain.project import Project


def with_wider_gaps(project: Project, margin: int, held_longer: Mapping[frozenset[str], int]) -> Project:
    """Each gap on a section or between arrivals grows by `margin`. Sections, by their ends, may be held longer too."""

    def crossing(code: str, seconds: int | None) -> int | None:
        longer = (held_longer.get(frozenset((code, other)), 0) for other in project.network.neighbours[code])
        return None if seconds is None else seconds + margin + max(longer, default=0)

    sections = tuple(
        replace(at, clearance=at.clearance + margin + held_longer.get(frozenset((at.start, at.end)), 0))
        for at in project.sections
    )
    stations = tuple(
        replace(
            at,
            arrival_headway=at.arrival_headway + margin,
            departure_headway=at.departure_headway + margin,
            crossing=crossing(at.code, at.crossing),
            opposing_arrival=at.opposing_arrival and at.opposing_arrival + margin,
        )
        for at in project.stations
    )
    return replace(project, sections=sections, stations=stations)
