"""What every method needs to know: who may haul which train and how fast, and how to run light."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from railgui.domain.duties import fleet_of, light_seconds
from railgui.domain.duty_costs import pair_costs
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.fleet import Locomotive
from railgui.domain.journeys import Journey, plain_journey
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import LightMove, Run, Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import require_valid
from railgui.solvers.rulebook.book import Rulebook
from railgui.solvers.timetable.finishing import with_pins
from railgui.solvers.timetable.floating import without_a_place
from railgui.solvers.timetable.search.board import Board


@dataclass(frozen=True, eq=False)
class Haul:
    """A train behind a locomotive of some speed, with its limits when it has the line to itself."""

    journey: Journey
    number: int  # on the board
    trip: int  # the shortest, prayer stops included
    leave_from: int
    leave_by: int
    arrive_from: int

    @property
    def arrive_earliest(self) -> int:
        return max(self.leave_from + self.trip, self.arrive_from)


class Problem:
    """Floating closures that the project has not placed are at `places`, or else left out."""

    def __init__(self, project: Project, places: Mapping[int, int] | None = None) -> None:
        self.project, self.places = project, places or {}
        self.trains, self.fleet = project.trains, fleet_of(project)
        self.unplaced = without_a_place(project)
        works = project.railway.works.with_placed({row: self.places.get(row) for row in self.unplaced})
        self.board = Board(Rulebook(project, works))
        every_day = project.railway.cycle.every_day
        self.has_days_off = any(journey.days != every_day for journey in project.journeys.values())
        self.speeds = sorted({unit.light_speed_kmh for unit in self.fleet})
        self._fees = pair_costs(project)
        self._hauls: dict[tuple[str, float], Haul | None] = {}
        self._legs: dict[tuple[float, str, str], int | None] = {}
        self._light: dict[tuple[float, str, str], int | None] = {}
        self._least: dict[tuple[float, str], dict[str, int]] = {}
        self._add_hauls()

    def haul(self, unit: Locomotive, train: Train) -> Haul | None:
        """None if the locomotive may not haul the train, or the train then has no path even alone."""
        return self._hauls[train.name, unit.light_speed_kmh] if unit.may_haul(train) else None

    def fee(self, unit: Locomotive, train: Train) -> float:
        return self._fees.get((unit.name, train.name), unit.assignment_cost)

    def kind(self, unit: Locomotive) -> Hashable:
        """Equal for locomotives that can stand in for each other."""
        fees = tuple(self.fee(unit, train) if unit.may_haul(train) else None for train in self.trains)
        return replace(unit, name=""), fees

    def light_route(self, start: str, end: str) -> tuple[str, ...]:
        return self.project.network.route((start, end)) or ()

    def light_leg(self, speed: float, start: str, end: str) -> int | None:
        if (speed, start, end) not in self._legs:
            self._legs[speed, start, end] = light_seconds(self.project, speed, start, end)
        return self._legs[speed, start, end]

    def light_time(self, speed: float, start: str, end: str) -> int | None:
        """Over the shortest route, without waits. None where there is no way."""
        if (speed, start, end) not in self._light:
            route = self.light_route(start, end)
            legs = [self.light_leg(speed, *leg) for leg in pairwise(route)]
            self._light[speed, start, end] = None if not route or None in legs else sum(filter(None, legs))
        return self._light[speed, start, end]

    def least_light_time(self, speed: float, start: str, end: str) -> int | None:
        """Over any route. Speed limits can make a longer one quicker."""
        if (speed, start) not in self._least:
            reached = self.project.network.nearest_first(
                start, lambda section: self.light_leg(speed, section.start, section.end) or 0
            )
            self._least[speed, start] = {code: int(seconds) for code, _, seconds in reached}
        return self._least[speed, start].get(end)

    def light_journey(
        self, name: str, route: tuple[str, ...], run: tuple[int, ...], start: int, until: int
    ) -> Journey:
        """A light move in the form of a train, which may leave between the two times."""
        train = Train(name, route[0], route[-1], start, until)
        return plain_journey(self.project.network, train, route, run, self.project.railway.cycle.every_day)

    def plan(self, duties: dict[str, list[tuple[str | None, Run]]]) -> Timetable:
        """The timetable of each locomotive's legs in order: a train's name, or None, with its calls."""
        runs, hauled_by, moves = {}, {}, []
        taken = {train.name for train in self.trains}
        for unit, legs in duties.items():
            count = 1
            for train, run in legs:
                if train is not None:
                    runs[train] = with_pins(run, self.project.timetable.runs.get(train, ()))
                    hauled_by[train] = unit
                    continue
                while (name := f"{unit}/{count}") in taken:
                    count += 1
                taken.add(name)
                moves.append(LightMove(name, unit, run))
        running = [train.name for train in self.trains if train.name in runs]
        plan = Timetable(
            {name: runs[name] for name in running},
            {name: hauled_by[name] for name in running},
            tuple(moves),
            frozenset(train.name for train in self.trains if train.name not in runs),
            self.places,
        )
        return mark_prayers(self.project, plan)

    def has_path_alone(self, journey: Journey) -> bool:
        return self.board.find(self._add([journey])[0])

    def _add(self, journeys: list[Journey]) -> range:
        return self.board.add(list(map(self.board.book.course, journeys)))

    def _add_hauls(self) -> None:
        """Speeds that give a train the same run times share one journey on the board."""
        ways: dict[tuple[str, tuple[int, ...]], tuple[Journey, list[float]]] = {}
        for name, journey in self.project.journeys.items():
            for speed in sorted(
                {unit.light_speed_kmh for unit in self.fleet if unit.may_haul(journey.train)}
            ):
                slowed = journey.limited_to(speed, self.project.settings.step)
                ways.setdefault((name, slowed.run), (slowed, []))[1].append(speed)
        numbers = self._add([journey for journey, _ in ways.values()]) if ways else range(0)
        for number, (journey, speeds) in zip(numbers, ways.values(), strict=True):
            haul = self._alone(journey, number)
            self._hauls.update({(journey.train.name, speed): haul for speed in speeds})

    def _alone(self, journey: Journey, number: int) -> Haul | None:
        if not self.board.find(number):
            return None
        first, last = self.board.calls(number)[[0, -1]]
        trip = int(last["arr"] - first["dep"])
        leave_by = min(int(first["dep_max"]), int(last["arr_max"]) - trip)
        return Haul(journey, number, trip, int(first["dep_min"]), leave_by, int(last["arr_min"]))


def require_plannable(project: Project) -> None:
    """Planning needs trains, locomotives, and a way to time their light moves."""
    require_valid(project)
    if not project.trains:
        raise InputError(Fault(tr("There are no trains to haul."), tr("Add a train first."), "Trains"))
    if not project.locomotives:
        remedy = tr("Add a row for each locomotive.")
        raise InputError(Fault(tr("There are no locomotives to plan."), remedy, "Locomotives"))
    faults = [
        Fault(
            tr(
                "Light moves between {start} and {end} cannot be timed.", start=section.start, end=section.end
            ),
            tr("Give the section a length."),
            "Sections",
            row,
            "length_km",
        )
        for row, section in enumerate(project.sections, FIRST_DATA_ROW)
        if light_seconds(project, 1, section.start, section.end) is None
    ]
    if faults:
        raise InputError(faults)
