"""Checking one train again and again while it is dragged."""

from bisect import bisect_left, bisect_right
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TypeVar

from railgui.domain.days import Cycle
from railgui.domain.duties import duties, has_plan
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.rules import locomotives
from railgui.rules.checker import in_time_order, movement_findings, shared_track_findings, train_findings
from railgui.rules.connections import connections
from railgui.rules.occupancy import (
    Hold,
    Occupancy,
    in_order,
    line_margin,
    occupancy,
    station_margin,
    with_echoes,
)
from railgui.rules.violation import Violation

Place = TypeVar("Place")


class LiveChecker:
    """Indexes the project's timetable once; each check then looks only at the train's neighbours."""

    def __init__(self, project: Project) -> None:
        self._project, self._railway = project, project.railway
        self._journeys = project.journeys_in(project.timetable)
        held, cycle = occupancy(self._railway, project.timetable.movements()), self._railway.cycle
        self._tracks = {track: _Index(cycle, holds) for track, holds in held.tracks.items()}
        self._stations = {code: _Index(cycle, holds) for code, holds in held.stations.items()}
        self._arrivals = {code: _Index(cycle, holds) for code, holds in held.arrivals.items()}
        self._planned = has_plan(project, project.timetable)
        self._duties = {leg.name: duty for duty in duties(project, project.timetable) for leg in duty.legs}

    def check(self, train: str, run: Run) -> list[Violation]:
        """The findings that would name this train if it ran so and nothing else changed."""
        project, railway, works = self._project, self._railway, self._railway.works
        near = self._near(occupancy(railway, [(train, run)]))
        found = [
            finding for finding in shared_track_findings(railway, works, near) if train in finding.trains
        ]
        if train in self._journeys:
            found += train_findings(project, works, self._journeys[train], run)
            own = (
                each for each in railway.transfers if train in (each.connection.feeder, each.connection.train)
            )
            found += connections(railway, own, ChainMap({train: run}, project.timetable.runs))  # type: ignore[arg-type]
            if self._planned:
                found += locomotives.assignment(project, project.timetable, self._journeys[train].train, run)
        elif train in self._duties:
            found += movement_findings(railway, works, train, run)
        if run and train in self._duties:
            broken = locomotives.duty_findings(project, self._duties[train].retimed(train, run))
            found += [finding for finding in broken if train in finding.trains]
        return in_time_order(found)

    def _near(self, own: Occupancy) -> Occupancy:
        tracks = self._with_neighbours(own.tracks, self._tracks, line_margin)
        for (start, end), holds in own.tracks.items():
            # With one track closed, the trains of the other track count too.
            if self._railway.works.on((start, end)) and (opposite := self._tracks.get((end, start))):
                opposing = opposite.others_around(holds, line_margin(self._railway.network, (start, end)))
                back = tracks.get((end, start)) or own.tracks.get((end, start), [])
                tracks[end, start] = sorted({*back, *opposing}, key=in_order)
                tracks.setdefault((start, end), holds)
        return Occupancy(
            tracks,
            self._with_neighbours(own.stations, self._stations, station_margin),
            self._with_neighbours(own.arrivals, self._arrivals, station_margin),
        )

    def _with_neighbours(
        self,
        own: Mapping[Place, list[Hold]],
        others: Mapping[Place, "_Index"],
        margin: Callable[[Network, Place], int],
    ) -> dict[Place, list[Hold]]:
        near = {}
        for place, holds in own.items():
            index = others.get(place)
            found = index.others_around(holds, margin(self._railway.network, place)) if index else ()
            if found or len(holds) > 1:  # a hold that is alone breaks no rule
                near[place] = sorted([*holds, *found], key=in_order)
        return near


class _Index:
    def __init__(self, cycle: Cycle, holds: Sequence[Hold]) -> None:
        self._cycle, self._holds = cycle, [hold for hold in holds if not hold.echo]
        self._entries = [hold.enters for hold in self._holds]
        self._longest = max((abs(hold.leaves - hold.enters) for hold in holds), default=0)

    def others_around(self, own: list[Hold], margin: int) -> set[Hold]:
        """The holds of other trains that could touch one train's."""
        near = {
            other
            for hold in own
            for other in self._between(hold.enters - self._longest - margin, max(hold[:2]) + margin)
            if other.train != hold.train
        }
        return {each for other in near for each in with_echoes(self._cycle, other, margin)}

    def _between(self, start: int, end: int) -> Iterator[Hold]:
        seconds = self._cycle.seconds
        for lap in range(start // seconds, end // seconds + 1) if self._cycle.repeats else (0,):
            first = bisect_left(self._entries, start - lap * seconds)
            yield from self._holds[first : bisect_right(self._entries, end - lap * seconds)]
