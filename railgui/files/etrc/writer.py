"""A project as a train graph for qETRC. pyETRC, which knows one line, shows the first."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

from railgui.domain.clock import DAY, written_clock
from railgui.domain.corridors import automatic_routes
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.domain.works import Effect
from railgui.files.etrc import DOWN, MAIN_GRADE, TRACKS_KEY, UP, USUAL_GRADE, WINDOW_KEYS
from railgui.files.published.service import Leg, some_of, unique_names
from railgui.files.safe_write import write_atomically

PASSENGER, FREIGHT = 2, 0
KM_WITHOUT_A_LENGTH = 10

Json = dict[str, object]


def write_etrc(project: Project, path: str | Path) -> list[str]:
    """Returns notes on what the format cannot hold."""
    if not project.network.tracks:
        raise InputError(Fault(tr("There is no line to export."), tr("Add stations and sections first.")))
    graph = _Graph(project)
    first, *others = (graph.line(route) for route in graph.routes)
    runs = {name: run for name in project.journeys if (run := project.timetable.runs.get(name))}
    trains = [graph.train(name, run) for name, run in runs.items()]
    root = {"line": first, "lines": others, "trains": trains, "circuits": [], "config": {}, "markdown": ""}
    write_atomically(path, json.dumps(root, ensure_ascii=False).encode())
    return list(graph.notes(runs))


class _Graph:
    def __init__(self, project: Project) -> None:
        self._project, self._network = project, project.network
        self.routes = automatic_routes(project)
        self._down = {leg for route in reversed(self.routes) for leg in pairwise(route)}
        names = unique_names(station.name or code for code, station in self._network.stations.items())
        self._names = dict(zip(self._network.stations, names, strict=True))
        self._rulers = self._rulers_by_name()
        self._lost_windows: set[frozenset[str]] = set()

    def line(self, route: Sequence[str]) -> Json:
        network, legs = self._network, list(pairwise(route))
        sections = [network.section(*leg) for leg in legs]
        posts = accumulate((section.length_km or KM_WITHOUT_A_LENGTH for section in sections), initial=0.0)
        stations = [
            {
                "zhanming": self._names[code],
                "licheng": round(km, 3),
                "dengji": MAIN_GRADE if network.stations[code].main else USUAL_GRADE,
                "show": True,
                "direction": DOWN | UP,
                "tracks": list(network.station_tracks.get(code, ())),
                TRACKS_KEY: section and section.tracks,
            }
            for code, km, section in zip(route, posts, (None, *sections), strict=True)
        ]
        both_ways = [*legs, *(leg[::-1] for leg in reversed(legs))]
        rulers = [
            {"name": name, "different": True, "nodes": nodes}
            for name, times in self._rulers.items()
            if (nodes := [self._node(leg, **times[leg]) for leg in both_ways if leg in times])
        ]
        name = f"{self._names[route[0]]} – {self._names[route[-1]]}"
        name = (len(self.routes) == 1 and self._project.settings.name) or name
        return {"name": name, "stations": stations, "rulers": rulers, **self._windows(legs)}

    def train(self, name: str, run: Run) -> Json:
        journey = self._project.journeys[name]
        down = len(run) < 2 or (run[0].station, run[1].station) in self._down
        calls = [
            {
                "zhanming": self._names[call.station],
                "ddsj": _clock(call.arrival),
                "cfsj": _clock(call.departure),
                "business": journey.always_stands(position),
                "track": call.track or "",
                "note": call.prayer or "",
            }
            for position, call in enumerate(run)
        ]
        return {
            "checi": [name, name if down else "", "" if down else name],
            "UI": {},
            "type": journey.train.train_class,
            "timetable": calls,
            "sfz": calls[0]["zhanming"],
            "zdz": calls[-1]["zhanming"],
            "shown": True,
            "passenger": PASSENGER if journey.train.passengers else FREIGHT,
        }

    def notes(self, runs: Mapping[str, Run]) -> Iterator[str]:
        project = self._project
        if untimed := [name for name in project.journeys if name not in runs]:
            yield tr("Trains left out because they have no times: {trains}.", trains=some_of(untimed))
        if some_days := [n for n in runs if project.journeys[n].days != project.railway.cycle.every_day]:
            yield tr(
                "The format has no days of running, so these trains run daily in it: {trains}.",
                trains=some_of(some_days),
            )
        if not project.settings.daily or any(closure.days for closure in project.closures):
            yield tr("The format knows one day, which repeats, so every train and closure is daily in it.")
        if self._lost_windows:
            yield tr(
                "The format has two windows a section, each under a day. Sections that lost a closure: {count}.",
                count=len(self._lost_windows),
            )

    def _node(self, leg: Leg, **values: object) -> Json:
        return {"fazhan": self._names[leg[0]], "daozhan": self._names[leg[1]], **values}

    def _rulers_by_name(self) -> dict[str, dict[Leg, dict[str, int]]]:
        """One for each class: its rows of run times or, where it has none, the commonest among its trains."""
        project, settings = self._project, self._project.settings
        seen: dict[tuple[str, Leg], Counter[tuple[int, int, int]]] = defaultdict(Counter)
        for journey in project.journeys.values():
            times = zip(journey.run, journey.starting, journey.braking, strict=True)
            for leg, own in zip(pairwise(journey.stations), times, strict=True):
                seen[journey.train.train_class or tr("Rail"), leg][own] += 1
        chosen = {key: counts.most_common(1)[0][0] for key, counts in seen.items()}
        for row in project.run_times:
            if row.train not in project.journeys:
                starting = settings.starting if row.starting is None else row.starting
                braking = settings.braking if row.braking is None else row.braking
                chosen[row.train, (row.start, row.end)] = row.run, starting, braking
        rulers: dict[str, dict[Leg, dict[str, int]]] = defaultdict(dict)
        for (name, leg), (run, starting, braking) in chosen.items():
            rulers[name][leg] = {"interval": run, "start": starting, "stop": braking}
        return rulers

    def _windows(self, legs: Sequence[Leg]) -> Json:
        nodes: list[list[Json]] = [[] for _ in WINDOW_KEYS]
        for leg in legs:
            closed = [work for work in self._project.railway.works.on(leg) if work.effect is not Effect.SLOW]
            kept = [work for work in closed if work.ends - work.begins < DAY][: len(WINDOW_KEYS)]
            if len(kept) < len(closed):
                self._lost_windows.add(frozenset(leg))
            for listed, work in zip(nodes, kept, strict=False):
                ways = [leg] if work.effect is Effect.ONE_TRACK else [leg, leg[::-1]]
                listed += (
                    self._node(way, begin=_clock(work.begins)[:5], end=_clock(work.ends)[:5]) for way in ways
                )
        return {
            key: {"different": True, "nodes": listed, "downShow": bool(listed), "upShow": bool(listed)}
            for key, listed in zip(WINDOW_KEYS, nodes, strict=True)
        }


def _clock(seconds: int) -> str:
    return f"{written_clock(seconds % DAY)}:00"[:8]
