"""The mixed-integer model: continuous times, and a binary for each choice of order or of prayer stop."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise
from typing import Any

import pulp

from railgui.domain.clock import MINUTE
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Timetable
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.timetable.limits import horizon, time_limits
from railgui.solvers.timetable.precedence import After, Moment, Option, Precedences, fixed

Visit = tuple[str, int]  # a train, and the position of a call or of the leg that leaves it


class TimetableModel:
    """Times are seconds, the objective is in weighted minutes.

    `arrive_by` limits each train's last arrival, and with it the size of the model. Another model can
    build on this one: pass its own `journeys` (light moves too), and in `absent` a binary for each one
    that may not run; `problem` is then shared, and its objective is left alone.
    """

    def __init__(
        self,
        project: Project,
        *,
        arrive_by: Mapping[str, int] | None = None,
        prayers_until: int | None = None,
        journeys: Mapping[str, Journey] | None = None,
        problem: pulp.LpProblem | None = None,
        absent: Mapping[str, Any] | None = None,
        control: Control | None = None,
    ) -> None:
        self.project, self.network = project, project.network
        self.journeys = project.journeys if journeys is None else journeys
        self.problem = pulp.LpProblem("timetable", pulp.LpMinimize) if problem is None else problem
        self.order = Precedences(self.problem)
        self.arrival: dict[Visit, Moment] = {}
        self.departure: dict[Visit, Moment] = {}
        self._absent, self._control = absent or {}, control
        for number, journey in enumerate(self.journeys.values()):
            self._check_time()
            self.add_windows_and_pins(number, journey, (arrive_by or {}).get(journey.train.name))
            self.add_running_and_dwell(journey)
            self.add_closures(journey)
            self.add_prayers(journey, prayers_until)
        self.add_signalling()
        self.add_station_tracks()
        if not project.settings.overtaking:
            self.add_kept_order()
        if problem is None:
            self.problem += self.trip_minutes()

    def trip_minutes(self) -> Any:
        return pulp.lpSum(
            journey.train.priority
            / MINUTE
            * (self.arrival[name, len(journey.run)].value - self.departure[name, 0].value)
            for name, journey in self.journeys.items()
        )

    def add_windows_and_pins(self, number: int, journey: Journey, arrive_by: int | None) -> None:
        name, last = journey.train.name, len(journey.run)
        pinned = self.project.timetable.runs.get(name, ())
        if arrive_by is None:
            arrive_by = horizon(self.project.railway, journey, pinned)
        limits = zip(*(side.tolist() for side in time_limits(journey, pinned, arrive_by)), strict=True)
        for position, (arrive_from, arrive_to, leave_from, leave_to) in enumerate(limits):
            if position > 0:
                self.arrival[name, position] = self.order.moment(
                    f"arrive_{number}_{position}", arrive_from, arrive_to
                )
            if position < last:
                self.departure[name, position] = self.order.moment(
                    f"leave_{number}_{position}", leave_from, leave_to
                )
        if journey.train.max_trip is not None:
            trip = After(self.departure[name, 0], self.arrival[name, last], -journey.train.max_trip)
            self.order.require([trip], self._unless(name))

    def add_running_and_dwell(self, journey: Journey) -> None:
        name = journey.train.name
        for position, (run, slowest) in enumerate(zip(journey.run, journey.slowest, strict=True)):
            taken = self.arrival[name, position + 1].value - self.departure[name, position].value
            if run == slowest:
                self.problem += taken == run
            else:
                self.problem += taken >= run
                self.problem += taken <= slowest
            if position:
                self.order.require([self._dwell((name, position), journey.dwell[position])])

    def add_closures(self, journey: Journey) -> None:
        name = journey.train.name
        for position, leg in enumerate(pairwise(journey.stations)):
            for begins, ends in self.project.railway.closed.get(leg, ()):
                before = After(fixed(begins), self.arrival[name, position + 1])
                after = After(self.departure[name, position], fixed(ends))
                self.order.one_of("before_closure", [[before], [after]], self._unless(name))

    def add_prayers(self, journey: Journey, until: int | None) -> None:
        if not journey.train.prays:
            return
        name, calendar = journey.train.name, self.project.railway.prayers
        leaves, arrives = self.departure[name, 0], self.arrival[name, len(journey.run)]
        for time in calendar.between(leaves.low, arrives.high if until is None else min(until, arrives.high)):
            start, end = time.windows.get(journey.stations[0]), time.windows.get(journey.stations[-1])
            options: list[Option] = [
                [After(leaves, fixed(calendar.exempt_if_leaving_from(start) if start else time.span[1] + 1))],
                [After(fixed(calendar.exempt_if_arriving_by(end) if end else time.span[0] - 1), arrives)],
            ]
            for position, code in enumerate(journey.stations[1:-1], 1):
                station, arrival = self.network.stations[code], self.arrival[name, position]
                if station.prayer_room and (window := time.windows.get(code)):
                    stop = self._dwell((name, position), calendar.stop_seconds(station))
                    options.append([After(arrival, fixed(window[0])), After(fixed(window[1]), arrival), stop])
            self._add_prayer_choice(name, options)

    def _add_prayer_choice(self, name: str, options: list[Option]) -> None:
        """Written without a big-M on the dwell, so that the relaxation already pays for the stop."""
        if any(all(after.worst_miss <= 0 for after in option) for option in options):
            return
        chosen = []
        for option in options:
            if all(after.possible for after in option):
                chosen.append(self.order.binary("prayer", option))
                self.order.require(option[:2], 1 - chosen[-1])
                for stop in option[2:]:
                    self.problem += stop.later.value - stop.earlier.value >= stop.gap * chosen[-1]
        if chosen:
            self.problem += pulp.lpSum(chosen) + self._unless(name) >= 1
        else:
            self.order.impossible(self._unless(name))

    def add_signalling(self) -> None:
        users = defaultdict(list)
        for name, journey in self.journeys.items():
            for position, leg in enumerate(pairwise(journey.stations)):
                users[self.network.tracks[leg]].append((name, position))
        goes_first = {}
        for legs in users.values():
            for one, other in self._pairs(legs):
                options = [self._ahead(one, other), self._ahead(other, one)]
                if (first := self.order.one_of("ahead", options, self._unless(one[0], other[0]))) is not None:
                    goes_first[one, other] = first
        # Opposing trains cross once: who is first on a section was first on the one before it too.
        for ((name, position), (rival, its_position)), first in goes_first.items():
            earlier = goes_first.get(((name, position - 1), (rival, its_position + 1)))
            if earlier is not None and self.journeys[name].run[position - 1] > 0:
                self.problem += earlier >= first

    def add_station_tracks(self) -> None:
        """Each arrival counts those who came before it and have not left."""
        for code, visits in self._visits().items():
            tracks = self.network.stations[code].tracks
            if tracks is None or len(visits) <= tracks:
                continue
            found = defaultdict(list)
            for one, other in self._pairs(visits):
                if self._gone(one, other).worst_miss <= 0 or self._gone(other, one).worst_miss <= 0:
                    continue
                unless = self._unless(one[0], other[0])
                first = self.order.binary("arrives_first", [After(self.arrival[other], self.arrival[one])])
                self.order.require([After(self.arrival[other], self.arrival[one])], 1 - first)
                self.order.require([After(self.arrival[one], self.arrival[other], 1)], first)
                for early, late, came_first in ((one, other, first), (other, one, 1 - first)):
                    there = self.problem.add_variable(f"{first.name}_there_{int(early == one)}", 0, 1)
                    self.problem += (
                        there >= came_first - self.order.indicator("gone", self._gone(early, late)) - unless
                    )
                    found[late].append(there)
            for others in found.values():
                if len(others) >= tracks:
                    self.problem += pulp.lpSum(others) <= tracks - 1

    def add_kept_order(self) -> None:
        for visits in self._visits().values():
            for one, other in self._pairs(visits):
                if self._way(one) == self._way(other):
                    options = [
                        [After(self.arrival[b], self.arrival[a]), After(self.departure[b], self.departure[a])]
                        for a, b in ((one, other), (other, one))
                    ]
                    self.order.one_of("keeps_ahead", options, self._unless(one[0], other[0]))

    def timetable(self) -> Timetable:
        """The solved times. Rounding all of them the same way keeps every whole-second gap between two."""

        def seconds(moment: Moment) -> int:
            value = moment.value.varValue
            return moment.low if value is None else math.floor(value + 0.37)

        def call(visit: Visit, station: str) -> Call:
            arrival = self.arrival.get(visit) or self.departure[visit]
            return Call(station, seconds(arrival), seconds(self.departure.get(visit) or arrival))

        return Timetable(
            {
                name: tuple(call((name, position), code) for position, code in enumerate(journey.stations))
                for name, journey in self.journeys.items()
            }
        )

    def start_from(self, timetable: Timetable) -> dict[Any, float]:
        """The binaries of a known timetable; HiGHS completes the rest."""
        times = {
            id(at): timetable.runs[name][position].arrival for (name, position), at in self.arrival.items()
        }
        times |= {
            id(at): timetable.runs[name][position].departure
            for (name, position), at in self.departure.items()
        }
        return self.order.choices_at(lambda moment: times.get(id(moment), moment.low))

    def _ahead(self, first: Visit, second: Visit) -> Option:
        (name, position), (other, its_position) = first, second
        journey = self.journeys[name]
        section, (start, end) = journey.sections[position], journey.stations[position : position + 2]
        leaves = self.arrival[name, position + 1]
        if section.signalling == "block" or self.journeys[other].stations[its_position] != start:
            return [After(self.departure[second], leaves, section.clearance)]
        return [
            After(
                self.departure[second], self.departure[first], self.network.stations[start].departure_headway
            ),
            After(self.arrival[other, its_position + 1], leaves, self.network.stations[end].arrival_headway),
        ]

    def _dwell(self, visit: Visit, seconds: int) -> After:
        return After(self.departure[visit], self.arrival[visit], seconds)

    def _gone(self, early: Visit, late: Visit) -> After:
        return After(self.arrival[late], self.departure[early], 1)

    def _way(self, visit: Visit) -> tuple[str, ...]:
        return self.journeys[visit[0]].stations[visit[1] - 1 : visit[1] + 2]

    def _visits(self) -> dict[str, list[Visit]]:
        visits = defaultdict(list)
        for name, journey in self.journeys.items():
            for position, code in enumerate(journey.stations[1:-1], 1):
                visits[code].append((name, position))
        return visits

    def _pairs(self, visits: list[Visit]) -> Iterator[tuple[Visit, Visit]]:
        for one, other in combinations(visits, 2):
            if one[0] != other[0]:
                self._check_time()
                yield one, other

    def _unless(self, *names: str) -> Any:
        return sum(self._absent.get(name, 0) for name in names)

    def _check_time(self) -> None:
        if self._control is not None and self._control.over:
            raise OutOfTimeError
