"""The plan as arrays by event: everything that stays the same while delays come and go."""

from collections import deque
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from railgui.domain.actuals import position_of
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.recovery.constraints import Choices, Places, Runs, choices_of, places_of, runs_of
from railgui.solvers.recovery.tables import BRAKING, EXTRA, LEAVES, SLOWED, STARTING
from railgui.solvers.rulebook.arcs import NEVER, Arc, Flags, Floats, Integers
from railgui.solvers.rulebook.book import PASSING, STANDING
from railgui.solvers.rulebook.choices import apart
from railgui.solvers.rulebook.chosen import Chosen
from railgui.solvers.rulebook.model import Model
from railgui.solvers.rulebook.sequences import order_arcs

NO_ARCS = np.zeros((0, 3), np.int64)


@dataclass(frozen=True, eq=False)
class Layout:
    """Events are numbered as in the rulebook's `Model`, with the clock's zero last.

    A step leads from an event to the train's next: a dwell, or a run over a section.
    """

    chosen: Chosen
    names: tuple[str, ...]
    starts: Integers  # each train's first event, and then the zero
    owner: Integers
    stations: tuple[str, ...]  # by call, which is event // 2
    main: Flags  # by call; both ends of a route count
    planned: Integers
    priority: Floats  # by event, and zero where lateness does not count
    normal: Integers  # by step, without `supplements`, and with -NEVER after a train's last event
    fastest: Integers
    slowest: Integers
    speed_cost: Floats  # by step: the section's own, else NaN
    tracks: Integers  # by call, as `Course.tracks`
    places: Places
    runs: Runs

    @property
    def model(self) -> Model:
        return self.chosen.model

    @property
    def plan(self) -> Timetable:
        return self.chosen.timetable

    @property
    def zero(self) -> int:
        return len(self.planned) - 1

    @cached_property
    def margin(self) -> Integers:
        """By step: the most that can be made up."""
        return np.maximum(self.normal - self.fastest, 0)

    @cached_property
    def planned_order(self) -> Integers:
        return self.order_in(self.planned)

    @cached_property
    def line_of(self) -> Integers:
        """By departure: its number among the model's lines, and otherwise -1."""
        numbers = np.full(len(self.planned), -1)
        for number, line in enumerate(self.model.lines):
            numbers[line.holds] = number
        return numbers

    def in_order(self, first: int, second: int) -> tuple[Arc, ...]:
        """The arcs that send one departure before another onto the same line."""
        kinds = self.model.direction[[first // 2, second // 2]]
        return apart(first, second, 0, self.model.lines[self.line_of[first]].table[tuple(kinds)].tolist())

    def train(self, event: int) -> str:
        return self.names[self.owner[event]]

    def station(self, event: int) -> str:
        return self.stations[event // 2]

    def events_of(self, train: str) -> range:
        first = self.model.first_event[train]
        return range(first, int(self.starts[self.owner[first] + 1]))

    def route(self, train: str) -> tuple[str, ...]:
        events = self.events_of(train)
        return self.stations[events.start // 2 : events.stop // 2]

    def departure(self, train: str | None, station: str | None, visit: int | None = None) -> int | None:
        """None if the train does not run, or does not leave the station that often."""
        if train is None or station is None or train not in self.model.first_event:
            return None
        position = position_of(self.route(train)[:-1], station, visit)
        return None if position is None else self.events_of(train)[2 * position + 1]

    def times_of(self, timetable: Timetable) -> Integers | None:
        """The times of another timetable, if it has the same trains on the same routes."""
        runs = {name: run for name, run in timetable.movements() if run}
        calls = [call for name in self.names for call in runs.get(name, ())]
        if len(runs) != len(self.names) or tuple(call.station for call in calls) != self.stations:
            return None
        return np.array([time for call in calls for time in (call.arrival, call.departure)] + [0], np.int64)

    def tracks_of(self, timetable: Timetable) -> Integers:
        """By call of such a timetable: the bit of its named track, or of the first."""
        places, runs = self.model.book.places, dict(timetable.movements())
        if not any(places.named):
            return np.ones(len(self.stations), np.int64)
        numbers = [places.track_number(call) for name in self.names for call in runs[name]]
        return 1 << np.maximum(np.array(numbers, np.int64), 0)

    def order_in(self, times: Integers) -> Integers:
        """The arcs that keep these times' order of trains on every running line. Stations are left free."""
        blocks = (order_arcs(self.model, line, times)[:, :3] for line in self.model.lines)
        arcs = np.vstack([NO_ARCS, *blocks])
        return arcs[np.argsort(times[arcs[:, 1]], kind="stable")]

    def supplements(self, times: Integers) -> Integers:
        """By step: what restrictions add at these times, and stands where the train could have passed."""
        (runs, slowings), extra = self.runs, np.zeros_like(times)
        leaves = runs[:, LEAVES]
        extra[leaves] = runs[:, STARTING] * (times[leaves] > times[leaves - 1])
        extra[leaves] += runs[:, BRAKING] * (times[leaves + 2] > times[leaves + 1])
        slowed, begins, ends, seconds = slowings.T
        np.add.at(extra, slowed, seconds * ((begins <= times[slowed]) & (times[slowed] <= ends)))
        return extra


@lru_cache(maxsize=3)
def choices_within(layout: Layout, overrun: int) -> Choices:
    return choices_of(layout.model, layout.planned, overrun)


_recent: deque[tuple[Project, Layout]] = deque(maxlen=3)


def layout_of(project: Project) -> Layout:
    for known, layout in tuple(_recent):
        same_plan = known.timetable == project.timetable and known.locomotives == project.locomotives
        if known.railway is project.railway and same_plan:
            return layout
    _require_plan(project)
    layout = _build(project)
    _recent.appendleft((project, layout))
    return layout


def _build(project: Project) -> Layout:
    chosen = Chosen(replace(project, timetable=Timetable()), project.timetable)  # no pin binds a forecast
    model, planned = chosen.model, np.append(chosen.times, 0)
    runs, legs = runs_of(model), 2 * model.legs + 1
    normal, slowest = np.full(len(planned), -NEVER), np.full(len(planned), NEVER)
    normal[:-1:2], normal[legs] = model.dwell, model.least_runs(model.stands)[model.legs]
    restricted = np.zeros_like(planned)
    np.maximum.at(restricted, runs.slowings[:, SLOWED], runs.slowings[:, EXTRA])
    slowest[legs] = np.maximum(np.diff(planned)[legs], model.most[model.legs] + restricted[legs])
    gain, priority, speed_cost = np.zeros_like(planned), np.zeros(len(planned)), np.full(len(planned), np.nan)
    tracks = np.vstack([course.tracks for course in model.courses])
    tracks[model.stands, PASSING] = tracks[model.stands, STANDING]
    for course in model.courses:
        if course.name not in chosen.on_route:
            continue
        journey, events = course.journey, model.events_of(course)
        own = slice(events[1], events[-1], 2)
        gain[own] = np.subtract(journey.run, journey.fastest)
        speed_cost[own] = np.array([section.recovery_speed_cost for section in journey.sections], float)
        stops = (0, *journey.stops) if project.settings.lateness_at == "stops" else ()
        priority[[events[-2], *(events[2 * position + 1] for position in stops)]] = journey.train.priority
    starts = np.array([*model.first_event.values(), model.zero])
    stations = tuple(call.station for call in chosen.calls)
    # Where no station is marked as main, none is minor.
    mains = {station.code for station in project.stations if station.main} or set(stations)
    main = np.array([code in mains for code in stations])
    main[starts[:-1] // 2] = main[starts[1:] // 2 - 1] = True
    layout = Layout(
        chosen, tuple(model.first_event), starts, np.append(np.repeat(model.movement, 2), len(starts) - 1),
        stations, main, planned, priority, normal, normal - gain, slowest, speed_cost, tracks,
        places_of(model, planned), runs,
    )  # fmt: skip
    # A light move's own times hold the restrictions that it was planned to meet.
    light = np.append([name not in chosen.on_route for name in layout.names], False)[layout.owner]
    for lengths in (layout.normal, layout.fastest):
        lengths[legs] = np.maximum(lengths - layout.supplements(planned) * light, 0)[legs]
    return layout


def _require_plan(project: Project) -> None:
    plan, remedy = project.timetable, tr("Solve the timetable first.")
    if not plan.runs:
        raise InputError(Fault(tr("There is no timetable to recover."), remedy, "Timetable"))
    if project.settings.daily:
        problem = tr("This timetable repeats, and delays belong to one date.")
        remedy = tr("Take one day from it, or give the date with --date.")
        raise InputError(Fault(problem, remedy, "Settings", column="repeats"))
    faults = [
        Fault(tr("Train {train} has no times along its route.", train=name), remedy, "Timetable")
        for name, journey in project.journeys.items()
        if name not in plan.cancelled and not journey.is_route_of(plan.runs.get(name, ()))
    ]
    if faults := project.railway.faults or faults:
        raise InputError(faults)
