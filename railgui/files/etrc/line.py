"""The lines of a pyETRC file: stations, sections, rulers and maintenance windows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.network import Network
from railgui.domain.text import tr
from railgui.domain.trains import RunTime
from railgui.files.etrc import DOWN, MAIN_GRADE, TRACKS_KEY, UP, USUAL_GRADE, WINDOW_KEYS
from railgui.files.etrc.node import Node
from railgui.files.published.service import Leg, Link, link, named_station, some_of


class Railways:
    """Lines that name the same station are joined there."""

    def __init__(self, lines: Sequence[Node]) -> None:
        self.stations: dict[str, Station] = {}
        self.station_tracks: dict[str, list[str]] = {}
        self.sections: dict[Link, Leg] = {}
        self.lengths: dict[Link, float] = {}
        self.tracks: dict[Link, int] = {}
        self._unused: list[str] = []
        for line in lines:
            self._add(line["stations"].items())
        sections = (Section(*leg, 2, self.lengths.get(ends)) for ends, leg in self.sections.items())
        self.network = Network(self.stations.values(), sections)
        self._by_place = {name.partition("::")[0]: name for name in reversed(self.stations)}
        rows = {
            row[:3]: row for line in lines for ruler in line["rulers"].items() for row in self._ruler(ruler)
        }
        self.rulers = [
            RunTime(*row[:4], starting=row[4] or None, braking=row[5] or None) for row in rows.values()
        ]
        self.closures = list(dict.fromkeys(closure for line in lines for closure in self._closures(line)))

    def station(self, name: str) -> str | None:
        """A name may add one of the station's yards, after two colons, or leave it out."""
        if name in self.stations:
            return name
        place, _, yard = name.partition("::")
        return (place if place in self.stations else None) if yard else self._by_place.get(place)

    def notes(self) -> Iterator[str]:
        if unused := [name for name in self._unused if name not in self.stations]:
            yield tr(
                "Stations left out because the file lets no train through them: {stations}.",
                stations=some_of(unused, 12),
            )
        if self.closures:
            yield tr("Maintenance windows that became daily closures: {count}.", count=len(self.closures))

    def _add(self, stations: Sequence[Node]) -> None:
        directions = [int(station["direction"].number(DOWN | UP)) for station in stations]
        for station, direction in zip(stations, directions, strict=True):
            name = station["zhanming"].name()
            if not direction & (DOWN | UP):
                self._unused.append(name)
                continue
            main = station["dengji"].number(USUAL_GRADE) <= MAIN_GRADE
            self.stations.setdefault(name, replace(named_station(name), main=main))
            tracks = station["tracks"]
            listed = (
                tracks.value.split() if isinstance(tracks.value, str) else [t.text() for t in tracks.items()]
            )
            if any(listed):
                self.station_tracks.setdefault(name, list(filter(None, listed)))
        for way in (DOWN, UP):
            through = [
                station for station, direction in zip(stations, directions, strict=True) if direction & way
            ]
            for here, there in pairwise(through):
                leg = here["zhanming"].name(), there["zhanming"].name()
                if leg[0] != leg[1] and (ends := link(*leg)) not in self.sections:
                    self.sections[ends] = leg
                    if length := abs(there["licheng"].number() - here["licheng"].number()):
                        self.lengths[ends] = length
                    if there[TRACKS_KEY].value in (1, 2):
                        self.tracks[ends] = int(there[TRACKS_KEY].number())

    def _legs(self, nodes: Node) -> Iterator[tuple[Leg, Node]]:
        """Unless the two directions are `different`, a node serves for both."""
        for node in nodes["nodes"].items():
            start, end = (self.station(node[key].text()) for key in ("fazhan", "daozhan"))
            if start and end and self.network.joins(start, end):
                yield (start, end), node
                if not nodes["different"].value:
                    yield (end, start), node

    def _ruler(self, ruler: Node) -> Iterator[tuple[str, str, str, int, int, int]]:
        for leg, node in self._legs(ruler):
            run, starting, braking = (
                max(0, round(node[key].number(0))) for key in ("interval", "start", "stop")
            )
            if run:
                yield ruler["name"].text() or tr("Rail"), *leg, run, starting, braking

    def _closures(self, line: Node) -> Iterator[Closure]:
        """A window in one direction closes one track."""
        ways: dict[tuple[Link, int, int], set[Leg]] = defaultdict(set)
        for key in WINDOW_KEYS:
            for leg, node in self._legs(line[key]):
                if node["begin"].text() != node["end"].text():
                    begins, ends = node["begin"].time(), node["end"].time()
                    ways[link(*leg), begins, begins + (ends - begins) % DAY].add(leg)
        for (section, begins, ends), legs in ways.items():
            yield Closure(*self.sections[section], begins, ends, "all" if len(legs) > 1 else "one")
