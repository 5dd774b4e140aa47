"""Trying one train against the others, with this or that changed: what reasons and remedies are made of."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR
from railgui.domain.edits.work_rows import Row
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import Train
from railgui.rules import LiveChecker, Rule, Violation, check
from railgui.solvers.control import Control
from railgui.solvers.timetable.improvements import changed_work
from railgui.solvers.timetable.paths import PathFinder
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.start import alone, fill

_UNSUITABLE = (Rule.TRACK_LENGTH, Rule.PLATFORM)
_NEAR_STATIONS, _SEARCH_ROUNDS, _SEARCH_SECONDS = 3, 1000, 0.5
_LIKELY_WAIT = 2 * HOUR  # a work that begins later than this after a free run would end is not in the way


class Trial:
    def __init__(self, project: Project, journey: Journey, others: Mapping[str, Run]) -> None:
        self.project, self.journey, self.train = project, journey, journey.train
        self.pinned = project.timetable.runs.get(journey.train.name, ())
        start, end = (
            self.train.earliest_departure - DAY // 2,
            self.train.last_departure + journey.free_seconds + DAY,
        )
        linked = {name for row in project.connections for name in (row.feeder, row.train)}
        self.others = {
            name: run
            for name, run in others.items()
            if project.settings.daily
            or name in linked
            or (run[-1].arrival > start and run[0].departure < end)
        }
        self.finder = PathFinder(project, self.others)

    @cached_property
    def best(self) -> Run | None:
        return self.path(self.train)

    def path(self, train: Train, pinned: Run | None = None) -> Run | None:
        """For another row of the same train."""
        return self.finder.best(replace(self.journey, train=train), self.pinned if pinned is None else pinned)

    def fits_in(self, changed: Project) -> bool:
        return (
            PathFinder(changed, self.others).best(changed.journeys[self.train.name], self.pinned) is not None
        )

    def findings(self, run: Run) -> list[Violation]:
        return LiveChecker(replace(self.project, timetable=Timetable(self.others))).check(
            self.train.name, run
        )

    @cached_property
    def unsuitable_tracks(self) -> list[tuple[Violation, Run]]:
        """What stands in the way of a timetable with this train at as few stations as possible, each with its run."""
        named = self.project.network.station_tracks
        stations = [code for code in dict.fromkeys(self.journey.stations[1:-1]) if code in named]
        if self.best or not stations:
            return []
        runs = self._on_any_track(stations) or self._rearranged(stations)
        findings = check(self.project, Timetable(runs)) if runs else []
        return [(each, runs[each.trains[0]]) for each in findings if each.rule in _UNSUITABLE]

    def _on_any_track(self, stations: list[str]) -> dict[str, Run]:
        if not (run := self.finder.best(self.journey, self.pinned, any_track=stations)):
            return {}
        needed = list(dict.fromkeys(each.place[0] for each in self.findings(run) if each.rule in _UNSUITABLE))
        for code in tuple(needed):
            fewer = [other for other in needed if other != code]
            if simpler := self.finder.best(self.journey, self.pinned, any_track=fewer):
                needed, run = fewer, simpler
        return {self.train.name: run}

    def _rearranged(self, stations: list[str]) -> dict[str, Run]:
        """The others may have to move too: search briefly, with each station near the first conflict made perfect."""
        project, route = self.project, self.journey.stations
        conflicts = [each for each in self.findings(self.journey.free_run()) if len(set(each.trains)) > 1]
        if not conflicts:
            return {}
        there = [route.index(code) for code in conflicts[0].place]
        trains = tuple(
            row for row in project.trains if row.name in self.others or row.name == self.train.name
        )
        for code in sorted(stations, key=lambda code: sum(abs(route.index(code) - at) for at in there))[
            :_NEAR_STATIONS
        ]:
            tracks = tuple(
                replace(row, length_m=None, platform=True) if row.station == code else row
                for row in project.station_tracks
            )
            if tracks == project.station_tracks:
                continue
            known = Timetable(self.others)
            start = alone(replace(project, trains=trains, station_tracks=tracks), known)
            fill(start, known)
            search = Annealing(start.board, start.runnable)
            search.run(
                Control(_SEARCH_SECONDS), _SEARCH_ROUNDS, after_stage=partial(getattr, search, "whole")
            )
            if search.whole:
                return dict(search.timetable().runs)
        return {}

    @cached_property
    def works_in_the_way(self) -> list[Row]:
        """Each of these is enough to leave the train without a path."""
        return (
            []
            if self.best
            else [
                row for row in self._works_on_route() if self.fits_in(changed_work(self.project, row, None))
            ]
        )

    def _works_on_route(self) -> Iterator[Row]:
        start, end = (
            self.train.earliest_departure,
            self.train.last_departure + self.journey.free_seconds + _LIKELY_WAIT,
        )
        legs, works = pairwise(self.journey.stations), self.project.railway.works
        return iter(
            dict.fromkeys(
                work.row for leg in legs for work in works.during(leg, self.journey.days, start, end)
            )
        )
