"""Which trains the book shows on each direction of each corridor."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from railgui.domain.corridors import Leg, Route, automatic_routes
from railgui.domain.text import tr, unmarked
from railgui.domain.timetable import Run
from railgui.files.paper.workings import Workings
from railgui.files.workbook.pages import LONGEST_SHEET_NAME

_MOST_TRAINS_ACROSS = 1000


@dataclass(frozen=True)
class Stretch:
    """The calls from `first` to `last` of one movement, which lie along a grid from station `offset` on."""

    name: str
    run: Run
    first: int
    last: int
    offset: int

    def position(self, station: int) -> int | None:
        position = self.first + station - self.offset
        return position if self.first <= position <= self.last else None


@dataclass(frozen=True)
class Grid:
    title: str
    sheet: str
    route: Route
    stretches: Sequence[Stretch]


def grids(workings: Workings, trains: Collection[str] = ()) -> Iterator[Grid]:
    """Busiest corridor first. A later corridor leaves out the trains that only share track with an earlier one."""
    project = workings.project
    runs = {name: run for name, run in workings.runs.items() if not trains or name in trains}
    users: dict[Leg, list[tuple[str, int]]] = {}
    for name, run in runs.items():
        for position, leg in enumerate(pairwise(call.station for call in run)):
            users.setdefault(leg, []).append((name, position))
    shown: set[tuple[str, int]] = set()
    for corridor in automatic_routes(project):
        for route in (corridor, corridor[::-1]):
            stretches = []
            for offset, leg in enumerate(pairwise(route)):
                for name, position in users.get(leg, ()):
                    if (name, position) not in shown:
                        stretches.append(stretch := _stretch(name, runs[name], position, route, offset))
                        shown.update((name, at) for at in range(stretch.first, stretch.last))
            stretches.sort(
                key=lambda each: (workings.on_the_clock(each.run[each.first].departure), each.name)
            )
            ends = route[:2] if route[0] == route[-1] else (route[0], route[-1])
            start, end = map(project.network.name, ends)
            sheet = title = tr("{start} to {end}", start=start, end=end)
            if len(unmarked(title)) > LONGEST_SHEET_NAME:  # shorten both names, rather than lose the second
                sheet = tr("{start} to {end}", start=start[:13].rstrip(), end=end[:13].rstrip())
            for first in range(0, len(stretches), _MOST_TRAINS_ACROSS):
                across = stretches[first : first + _MOST_TRAINS_ACROSS]
                yield Grid(title, sheet, route, across)


def _stretch(name: str, run: Run, position: int, route: Route, offset: int) -> Stretch:
    first, last, shift = position, position + 1, offset - position
    while first > 0 and first + shift > 0 and run[first - 1].station == route[first - 1 + shift]:
        first -= 1
    while last + 1 < min(len(run), len(route) - shift) and run[last + 1].station == route[last + 1 + shift]:
        last += 1
    return Stretch(name, run, first, last, first + shift)
