"""The mixed-integer model: continuous times, and a binary for each option of the rulebook's choices."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
import pulp

from railgui.domain.clock import MINUTE
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.rulebook import choices
from railgui.solvers.rulebook.arcs import ANY_TRACK, Arc, ArcKind, Choice, Option
from railgui.solvers.rulebook.book import PASSING, STANDING, Course, Rulebook
from railgui.solvers.rulebook.bounds import horizon, implied_bounds
from railgui.solvers.rulebook.model import Model
from railgui.solvers.timetable.big_m import BigM, Moment, certain, fixed
from railgui.solvers.timetable.separation import Separation, afters

# Rounding every time down from this far above keeps each whole-step gap between two, whatever HiGHS's tolerance.
_ROUNDING_LIFT = 0.37


def on_step(value: float, step: int) -> int:
    return math.floor(value / step + _ROUNDING_LIFT) * step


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
        placing: bool = True,
    ) -> None:
        self.project, self.book = (
            project,
            Rulebook(project, placing=project.railway.works.placed if placing else ()),
        )
        self.journeys = project.journeys if journeys is None else journeys
        self.model = Model(self.book, [*map(self.book.course, self.journeys.values()), *self.book.floating])
        self.problem = pulp.LpProblem("timetable", pulp.LpMinimize) if problem is None else problem
        self.big_m, self._absent = BigM(self.problem), absent or {}
        self.moments: list[Moment] = []  # by event
        self.tracks: dict[int, dict[int, Any]] = {}  # by arrival and named track
        self.taken: list[
            tuple[ArcKind, Option, Any]
        ] = []  # each train's own options, with what is 1 if taken
        # By departure: what stands and restrictions add to the least and the most time of the run.
        self.added_least: dict[int, Any] = defaultdict(int)
        self.added_most: dict[int, Any] = defaultdict(int)
        for number, course in enumerate(self.model.courses):
            self.add_times(number, course, (arrive_by or {}).get(course.name))
        self.moments.append(fixed(0))
        bounds = choices.Bounds(*np.array([moment[1:] for moment in self.moments], np.int64).T)
        for course in self.model.courses:
            if control is not None and control.over:
                raise OutOfTimeError
            self.add_tracks(course)
            self.add_own_choices(course, bounds, prayers_until)
            self.add_running_and_dwell(course)
        self.add_trips_and_connections()
        separation = Separation(self.big_m, self.model, self.moments, self.tracks, self.absent, control)
        separation.add_orders()
        separation.add_one_track_orders()
        separation.add_station_tracks()
        if problem is None:
            self.problem += self.trip_minutes()

    def arrival(self, name: str, position: int) -> Moment:
        return self.moments[self.model.first_event[name] + 2 * position]

    def departure(self, name: str, position: int) -> Moment:
        return self.moments[self.model.first_event[name] + 2 * position + 1]

    def absent(self, *names: str) -> Any:
        return sum(self._absent.get(name, 0) for name in names)

    def trip_minutes(self) -> Any:
        return pulp.lpSum(
            journey.train.priority
            / MINUTE
            * (self.arrival(name, len(journey.run)).value - self.departure(name, 0).value)
            for name, journey in self.journeys.items()
        )

    def add_times(self, number: int, course: Course, arrive_by: int | None) -> None:
        if arrive_by is None:
            arrive_by = horizon(self.book.railway, course.journey, course.pinned)
        low, high = (
            side.tolist() for side in implied_bounds(course.journey, course.pinned, self.book.step, arrive_by)
        )
        own = [
            self.big_m.moment(
                f"{'leave' if event % 2 else 'arrive'}_{number}_{event // 2}", low[event], high[event]
            )
            for event in range(1, len(low) - 1)
        ]
        self.moments += [own[0], *own, own[-1]]

    def add_tracks(self, course: Course) -> None:
        for position in range(1, len(course.least)):
            if named := self.book.places.named[course.route.station[position]]:
                allowed = course.tracks[position, STANDING if course.stands[position] else PASSING]
                on = {
                    track: self.big_m.binary("track") for track in range(len(named)) if allowed >> track & 1
                }
                self.tracks[self.model.first_event[course.name] + 2 * position] = on
                self.big_m.at_least(sum(on.values()) + self.absent(course.name), 1)
                self.big_m.at_least(-sum(on.values()), -1)

    def add_own_choices(self, course: Course, bounds: choices.Bounds, prayers_until: int | None) -> None:
        model, events = self.model, self.model.events_of(course)
        start, end = int(bounds.low[events[1]]), int(bounds.high[events[-2]])
        for choice in (
            *choices.stands_or_passes(model, course),
            *choices.works(model, course, bounds),
            *choices.prayers(model, course, start, end if prayers_until is None else min(end, prayers_until)),
        ):
            self.add_choice(choice)

    def add_choice(self, choice: Choice) -> None:
        conditions = [afters(self.moments, option.arcs) for option in choice.options]
        for option, condition in zip(choice.options, conditions, strict=True):
            if certain(condition) and not option.longer and option.tracks == ANY_TRACK:
                self.taken.append((choice.kind, option, 1))
                return
        chosen = self.big_m.one_of(choice.kind.name.lower(), conditions, self.absent(*choice.movements))
        for option, taken in zip(choice.options, chosen, strict=True):
            self.taken.append((choice.kind, option, taken))
            for departure, least, most in option.longer:
                self.added_least[departure] += least * taken
                self.added_most[departure] += most * taken
            if option.tracks != ANY_TRACK:
                suitable = (
                    on for track, on in self.tracks[option.call].items() if option.tracks >> track & 1
                )
                self.big_m.at_least(sum(suitable) - taken + self.absent(*choice.movements), 0)
            # A stop is also stated without a big-M, so that the relaxation already pays for it.
            for tail, head, lag in option.arcs:
                if head == tail + 1 < self.model.zero and lag > 0 and not self._absent:
                    self.problem += self.moments[head].value - self.moments[tail].value >= lag * taken

    def add_running_and_dwell(self, course: Course) -> None:
        model, moments, unless = self.model, self.moments, self.absent(course.name)
        least = course.least + course.starting * course.stands[:-1] + course.braking * course.stands[1:]
        for leaves, shortest, longest in zip(
            model.events_of(course)[1:-1:2], least.tolist(), course.most.tolist(), strict=True
        ):
            taken = moments[leaves + 1].value - moments[leaves].value
            if leaves in self.added_least:
                # An absent train's options mean nothing, and must not lengthen it beyond its bounds.
                self.problem += (
                    taken + moments[leaves + 1].high * unless >= shortest + self.added_least[leaves]
                )
            if shortest == longest and leaves not in self.added_least:
                self.problem += taken == shortest
            else:
                self.problem += taken >= shortest
                self.problem += taken <= longest + self.added_most.get(leaves, 0)
            if leaves > model.first_event[course.name] + 1:
                self.big_m.require(afters(moments, [Arc(leaves - 1, leaves, int(model.dwell[leaves // 2]))]))

    def add_trips_and_connections(self) -> None:
        for arc in (*self.model.longest_trips(), *(arc for _, arc in self.model.connections())):
            names = {self.model.course_at(event).name for event in arc[:2]}
            self.big_m.require(afters(self.moments, [arc]), self.absent(*sorted(names)))

    def timetable(self) -> Timetable:
        def seconds(moment: Moment) -> int:
            value = moment.value.varValue
            return moment.low if value is None else on_step(value, self.book.step)

        def track(arrival: int) -> int:
            on = self.tracks.get(arrival, {})
            return max(on, key=lambda number: on[number].varValue or 0, default=0)

        def timed(course: Course) -> tuple[Course, list[list[int]]]:
            events = self.model.events_of(course)
            times = [seconds(self.moments[event]) for event in events]
            return course, [times[::2], times[1::2], list(map(track, events[::2]))]

        return self.book.timetable(map(timed, self.model.courses))

    def start_from(self, timetable: Timetable) -> dict[Any, float]:
        """The binaries of a known timetable; HiGHS completes the rest."""
        times: dict[int, int] = {}
        start: dict[Any, float] = {}
        for course in self.model.courses:
            events = self.model.events_of(course)
            if course.closure is not None:
                begins = self.project.works_in(timetable).placed[course.closure] or 0
                times |= {
                    id(self.moments[events[1]]): begins,
                    id(self.moments[events[2]]): begins + int(course.least[0]),
                }
                continue
            for arrival, call in zip(events[::2], timetable.runs[course.name], strict=True):
                times |= {
                    id(self.moments[arrival]): call.arrival,
                    id(self.moments[arrival + 1]): call.departure,
                }
                taken = self.book.places.track_number(call)
                start |= {on: float(track == taken) for track, on in self.tracks.get(arrival, {}).items()}
        return start | self.big_m.binaries_at(lambda moment: times.get(id(moment), moment.low))
