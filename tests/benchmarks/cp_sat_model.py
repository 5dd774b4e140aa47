"""The timetable problem for CP-SAT: the rulebook's events as integers, and its choices as literals."""

from collections import defaultdict
from math import gcd, lcm

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import OutOfTimeError
from railgui.solvers.rulebook import choices, gaps
from railgui.solvers.rulebook.arcs import ANY_TRACK, Arc, ArcKind
from railgui.solvers.rulebook.book import PASSING, STANDING, Rulebook
from railgui.solvers.rulebook.bounds import implied_bounds
from railgui.solvers.rulebook.model import Model


class CpSatModel:
    """Each train's own rules and the objective, in whole minutes where the data allow."""

    def __init__(self, project, cp, arrive_by, control):
        self.cp, self._control = cp, control
        book = self.book = Rulebook(project, placing=project.railway.works.placed)
        model = self.model = Model(book, [*map(book.course, project.journeys.values()), *book.floating])
        sides = [
            implied_bounds(course.journey, course.pinned, book.step, arrive_by(project, course.journey))
            for course in model.courses
        ]
        self.bounds = choices.Bounds(*(np.concatenate([*side, [0]]) for side in zip(*sides, strict=True)))
        own_choices = [choice for course in model.courses for choice in self._choices_of(course)]
        self.unit = self._coarsest_unit(own_choices)
        self.low, self.high = self.units(self.bounds.low).tolist(), (self.bounds.high // self.unit).tolist()
        self.times = []  # by event
        self.lengths = {}  # by event: the time until the train's next
        self.tracks = {}  # by arrival and named track
        self._added_least, self._added_most = defaultdict(int), defaultdict(int)  # by departure
        for course in model.courses:
            self._add_times(course)
            self._add_tracks(course)
        self.times.append(0)
        for choice in own_choices:
            self.add_choice(choice)
        for course in model.courses:
            self._add_running_and_dwell(course)
        for arc in (*model.longest_trips(), *(arc for _, arc in model.connections())):
            self._add_arc(arc)
        cp.minimize(sum(map(self._weighted_trip, model.courses)))

    def units(self, seconds):
        return -(-seconds // self.unit)

    def check_time(self):
        if self._control.over:
            raise OutOfTimeError

    def add_choice(self, choice):
        self.check_time()
        options = [option for option in choice.options if all(map(self._possible, option.arcs))]
        for option in options:
            if all(map(self._certain, option.arcs)) and not option.longer and option.tracks == ANY_TRACK:
                return
        for option, taken in zip(options, self._one_of(len(options)), strict=True):
            arcs = option.arcs
            if choice.kind is ArcKind.PASS and option.longer:  # a stand of no time would be a second pass
                arcs = (Arc(option.call, option.call + 1, 1),)
            for arc in arcs:
                self._add_arc(arc, taken)
            for departure, least, most in option.longer:
                self._added_least[departure] += least // self.unit * taken
                self._added_most[departure] += most // self.unit * taken
            if option.tracks != ANY_TRACK:
                suitable = [
                    on for track, on in self.tracks[option.call].items() if option.tracks >> track & 1
                ]
                self.cp.add_bool_or([~taken, *suitable])

    def timetable(self, value):
        def timed(course):
            events = self.model.events_of(course)
            times = [value(self.times[event]) * self.unit for event in events]
            tracks = [
                next((track for track, on in self.tracks.get(arrival, {}).items() if value(on)), 0)
                for arrival in events[::2]
            ]
            return course, [times[::2], times[1::2], tracks]

        return self.book.timetable(map(timed, self.model.courses))

    def _choices_of(self, course):
        self.check_time()
        model, events = self.model, self.model.events_of(course)
        yield from choices.stands_or_passes(model, course)
        yield from choices.works(model, course, self.bounds)
        start, end = int(self.bounds.low[events[1]]), int(self.bounds.high[events[-2]])
        yield from choices.prayers(model, course, start, end)

    def _coarsest_unit(self, own_choices):
        model = self.model
        lags = np.concatenate(
            [
                *(model.least, model.starting, model.braking, model.dwell, self.bounds.low),
                *(resource.table[..., : gaps.CAUSE].ravel() for resource in model.resources),
            ]
        )
        extras = (longer.least for each in own_choices for option in each.options for longer in option.longer)
        return lcm(self.book.step, gcd(MINUTE, *lags[lags != gaps.NO_GAP].tolist(), *extras))

    def _add_times(self, course):
        events = self.model.events_of(course)[1:-1]
        own = [self.cp.new_int_var(self.low[event], self.high[event], "") for event in events]
        self.times += [own[0], *own, own[-1]]

    def _add_tracks(self, course):
        for position in range(1, len(course.least)):
            if named := self.book.places.named[course.route.station[position]]:
                allowed = course.tracks[position, STANDING if course.stands[position] else PASSING]
                tracks = [track for track in range(len(named)) if allowed >> track & 1]
                arrival = self.model.first_event[course.name] + 2 * position
                self.tracks[arrival] = dict(zip(tracks, self._one_of(len(tracks)), strict=True))

    def _add_running_and_dwell(self, course):
        self.check_time()
        least = course.least + course.starting * course.stands[:-1] + course.braking * course.stands[1:]
        departures = self.model.events_of(course)[1:-1:2]
        for leaves, shortest, longest in zip(
            departures, self.units(least).tolist(), (course.most // self.unit).tolist(), strict=True
        ):
            if leaves in self._added_least:
                run = self._add_length(leaves, shortest)
                self.cp.add(run >= shortest + self._added_least[leaves])
                self.cp.add(run <= longest + self._added_most[leaves])
            else:
                self._add_length(leaves, shortest, longest)
            if leaves != departures[0]:
                self._add_length(leaves - 1, self.units(int(self.model.dwell[leaves // 2])))

    def _add_length(self, event, least, most=None):
        most = self.high[event + 1] - self.low[event] if most is None else most
        length = self.lengths[event] = least if least == most else self.cp.new_int_var(least, most, "")
        self.cp.add(self.times[event + 1] == self.times[event] + length)
        return length

    def _weighted_trip(self, course):
        events, priority = self.model.events_of(course), course.journey.train.priority
        weight = int(priority) if priority == int(priority) else priority
        return weight * (self.times[events[-2]] - self.times[events[1]])

    def _one_of(self, count):
        if count == 2:
            first = self.cp.new_bool_var("")
            return [first, ~first]
        literals = [self.cp.new_bool_var("") for _ in range(count)]
        self.cp.add_exactly_one(literals)
        return literals

    def _add_arc(self, arc, *conditions):
        if not self._certain(arc):
            kept = self.cp.add(self.times[arc.head] - self.times[arc.tail] >= self.units(arc.lag))
            kept.only_enforce_if(conditions)

    def _possible(self, arc):
        return self.high[arc.head] - self.low[arc.tail] >= self.units(arc.lag)

    def _certain(self, arc):
        return self.low[arc.head] - self.high[arc.tail] >= self.units(arc.lag)
