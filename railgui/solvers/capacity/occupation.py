"""The occupation of a corridor: as a whole, between its main stations, and section by section."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from railgui.domain.corridors import Route, automatic_routes
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.solvers.capacity.compression import Compression, compress
from railgui.solvers.capacity.limits import period_of
from railgui.solvers.capacity.sections import SectionUse, busiest_by_hour, section_uses
from railgui.solvers.rulebook.chosen import Chosen


@dataclass(frozen=True)
class Occupation:
    corridor: Compression
    stretches: tuple[
        Compression, ...
    ]  # between main stations and junctions; none if that is the whole corridor
    network: Mapping[frozenset[str], SectionUse]  # every section that has trains, by its ends

    @property
    def sections(self) -> list[SectionUse]:
        """Those of the corridor, in its order."""
        legs = dict.fromkeys(map(frozenset, pairwise(self.corridor.route)))
        return [self.network[ends] for ends in legs if ends in self.network]

    @property
    def limiting(self) -> SectionUse | None:
        return max(self.sections, key=lambda use: use.share, default=None)

    @property
    def busiest(self) -> SectionUse | None:
        """The section with the highest peak."""
        return max(self.sections, key=lambda use: (use.peak, use.share), default=None)

    @property
    def hourly(self) -> tuple[float, ...]:
        """For each hour, the share of whichever section is fullest then."""
        return busiest_by_hour([use.hourly for use in self.sections])


def occupation(project: Project, route: Route | None = None) -> Occupation:
    """Of the project's timetable, by default on the busiest corridor."""
    route = route or busiest_route(project)
    chosen, period = Chosen(project, project.timetable), period_of(project)
    uses = section_uses(chosen)

    def compressed(part: Route) -> Compression:
        own = (uses.get(frozenset(leg)) for leg in pairwise(part))
        # With weekdays, compression alone would spread a busy day's trains over the quiet days.
        busiest_day = max((use.needed for use in own if use), default=0) * (chosen.book.cycle.length > 1)
        return compress(chosen, part, period, busiest_day)

    parts = [part for part in _stretches(project, route) if part != route]
    return Occupation(compressed(route), tuple(map(compressed, parts)), uses)


def busiest_route(project: Project) -> Route:
    if not (routes := automatic_routes(project)):
        raise InputError(
            Fault(tr("There is no line to measure."), tr("Join two stations by a section."), "Sections")
        )
    return routes[0]


def _stretches(project: Project, route: Route) -> Iterator[Route]:
    network = project.network
    cuts = [
        at
        for at, code in enumerate(route)
        if at in (0, len(route) - 1) or network.stations[code].main or len(network.neighbours[code]) > 2
    ]
    return (route[first : last + 1] for first, last in pairwise(cuts))
