"""Why a train has no path, in railway words, and the smallest changes that give it one."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR, MINUTE, format_clock
from railgui.domain.drags import toggle_prayer_room
from railgui.domain.infrastructure import Closure
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.domain.trains import Train
from railgui.rules import SAFETY_RULES, LiveChecker, Rule
from railgui.solvers.control import Control
from railgui.solvers.timetable.paths import PathFinder
from railgui.solvers.timetable.result import Obstacle, Remedy
from railgui.solvers.timetable.validity import with_last_date

_MOST_MINUTES = 12 * 60
_MOST_ROOMS = 3
_EXPLAINING_SECONDS = 1.5


def explain(project: Project, partial: Timetable, control: Control) -> tuple[Obstacle, ...]:
    """One obstacle for each train that the partial timetable lacks. Remedies are tried, not guessed."""
    obstacles: list[Obstacle] = []
    began = control.elapsed
    for name in project.journeys:
        if name in partial.runs:
            continue
        if obstacles and (control.cancelled or control.elapsed - began > _EXPLAINING_SECONDS):
            obstacles.append(Obstacle(name, tr("No path was found for train {train} either.", train=name)))
        else:
            obstacles.append(obstacle_for(project, name, partial))
    return tuple(obstacles)


def obstacle_for(project: Project, train: str, others: Timetable) -> Obstacle:
    project = replace(project, timetable=replace(project.timetable, placed=others.placed))
    case = _Case(project, project.journeys[train], others.without({train}))
    return with_last_date(project, Obstacle(train, case.reason(), tuple(case.remedies())))


def pinned_reason(name: str) -> str:
    return tr(
        "The pinned times of train {train} cannot be kept with its windows, run times, stops and prayers.",
        train=name,
    )


class _Case:
    def __init__(self, project: Project, journey: Journey, partial: Timetable) -> None:
        self._project, self._journey, self._train = project, journey, journey.train
        self._pinned = project.timetable.runs.get(journey.train.name, ())
        self._empty_line = PathFinder(project)
        self._alone = self._empty_line.best(journey, self._pinned)
        start, end = (
            journey.train.earliest_departure - DAY // 2,
            journey.train.last_departure + journey.free_seconds + DAY,
        )
        self._others: Mapping[str, Run] = {
            name: run
            for name, run in partial.runs.items()
            if run[-1].arrival > start and run[0].departure < end
        }
        self._finder = PathFinder(project, self._others)

    def reason(self) -> str:
        train, name = self._train, self._train.name
        if self._alone is not None:
            return self._crowded_out(self._alone)
        if self._runs_alone(train, ()):
            return pinned_reason(name)
        unhurried = replace(train, latest_arrival=None, max_trip=None)
        if run := self._runs_alone(unhurried, self._pinned):
            return tr(
                "Train {train} cannot arrive in time: even alone it leaves at {leaves} and reaches {station} at {arrives}.",
                train=name,
                leaves=format_clock(run[0].departure),
                station=self._project.network.name(train.destination),
                arrives=format_clock(run[-1].arrival),
            )
        if train.prays and (run := self._runs_alone(replace(unhurried, prays=False), ())):
            return self._missed_prayer(run) or tr(
                "Train {train} cannot make all its prayer stops.", train=name
            )
        return tr(
            "Train {train} cannot leave between {first} and {last}: the line is closed, or its limits contradict each other.",
            train=name,
            first=format_clock(train.earliest_departure),
            last=format_clock(train.last_departure),
        )

    def remedies(self) -> Iterator[Remedy]:
        """Changes that fit the train among the others; failing that, those that let it run at all."""
        remedies = list(self._remedies(self._finder, self._others))
        yield from remedies or (self._remedies(self._empty_line, {}) if self._alone is None else ())

    def _remedies(self, finder: PathFinder, others: Mapping[str, Run]) -> Iterator[Remedy]:
        project, train = self._project, self._train
        found = []
        for text, widen in self._widenings():
            minutes = _least(lambda by, widen=widen: self._fits(finder, widen(by * MINUTE)))  # type: ignore[misc]
            if minutes is not None:
                trains = tuple(widen(minutes * MINUTE) if each is train else each for each in project.trains)
                found.append(
                    (
                        minutes,
                        Remedy(
                            text.format(train=train.name, minutes=minutes), replace(project, trains=trains)
                        ),
                    )
                )
        yield from (remedy for _, remedy in sorted(found, key=lambda pair: pair[0]))
        if any(call.pinned for call in self._pinned) and finder.best(self._journey):
            unpinned = tuple(call._replace(pinned=Pin.NONE) for call in self._pinned)
            timetable = project.timetable.with_runs({train.name: unpinned})
            yield Remedy(
                tr("Remove the pins of train {train}", train=train.name),
                replace(project, timetable=timetable),
                frees_train=True,
            )
        if train.prays and self._fits(finder, replace(train, prays=False)):
            yield from self._prayer_rooms(finder)
        yield from self._reopenings(others)

    def _widenings(self) -> Iterator[tuple[str, Callable[[int], Train]]]:
        train = self._train
        earliest, latest, arrival, trip = (
            train.earliest_departure,
            train.last_departure,
            train.latest_arrival,
            train.max_trip,
        )
        yield (
            tr("Let train {train} leave up to {minutes} min later"),
            lambda by: replace(train, latest_departure=latest + by),
        )
        yield (
            tr("Let train {train} leave up to {minutes} min earlier"),
            lambda by: replace(train, earliest_departure=max(0, earliest - by), latest_departure=latest),
        )
        if arrival is not None:
            yield (
                tr("Let train {train} arrive up to {minutes} min later"),
                lambda by: replace(train, latest_arrival=arrival + by),
            )
        if trip is not None:
            yield (
                tr("Allow train {train} a trip {minutes} min longer"),
                lambda by: replace(train, max_trip=trip + by),
            )

    def _prayer_rooms(self, finder: PathFinder) -> Iterator[Remedy]:
        project, helpful = self._project, []
        for code in dict.fromkeys(self._journey.stations[1:-1]):
            if not project.network.stations[code].prayer_room and (
                run := finder.best(self._journey, self._pinned, extra_room=code)
            ):
                helpful.append((run[-1].arrival - run[0].departure, code))
        for _, code in sorted(helpful)[:_MOST_ROOMS]:
            text = tr("Add a prayer room at {station}", station=project.network.name(code))
            yield Remedy(text, toggle_prayer_room(project, code))

    def _reopenings(self, others: Mapping[str, Run]) -> Iterator[Remedy]:
        project, legs = self._project, {frozenset(leg) for leg in pairwise(self._journey.stations)}
        start, end = (
            self._train.earliest_departure,
            self._train.last_departure + self._journey.free_seconds + 2 * HOUR,
        )
        for closure in project.closures:
            if (
                frozenset((closure.start, closure.end)) not in legs
                or closure.ends < start
                or closure.begins > end
            ):
                continue

            def shortened(minutes: int, closure: Closure = closure) -> Project:
                shorter = replace(closure, ends=closure.ends - minutes * MINUTE)
                closures = (shorter if each is closure else each for each in project.closures)
                return replace(project, closures=tuple(each for each in closures if each.ends > each.begins))

            minutes = _least(
                lambda by: self._fits(PathFinder(shortened(by), others), self._train),
                -((closure.begins - closure.ends) // MINUTE),
            )
            if minutes is not None:
                names = {
                    "start": project.network.name(closure.start),
                    "end": project.network.name(closure.end),
                }
                yield Remedy(
                    tr("Reopen {start}–{end} {minutes} min sooner", minutes=minutes, **names),
                    shortened(minutes),
                )

    def _crowded_out(self, alone: Run) -> str:
        project, train = self._project, self._train
        if train.prays and (
            run := self._finder.best(replace(self._journey, train=replace(train, prays=False)), self._pinned)
        ):
            missed = self._missed_prayer(run)
            if missed:
                return tr("{reason} Other trains hold it up on the way.", reason=missed)
        findings = LiveChecker(replace(project, timetable=Timetable(self._others))).check(train.name, alone)
        first = next((finding for finding in findings if finding.rule in SAFETY_RULES), None)
        if first is None:
            return tr("The search ended before train {train} was given a path.", train=train.name)
        return tr(
            "Train {train} finds no free path leaving between {first} and {last}. On its best one: {conflict}",
            train=train.name,
            first=format_clock(train.earliest_departure),
            last=format_clock(train.last_departure),
            conflict=first.message,
        )

    def _missed_prayer(self, run: Run) -> str | None:
        """The first window in which the run, made without prayers, comes to no prayer room."""
        project = self._project
        rooms = [call for call in run[1:-1] if project.network.stations[call.station].prayer_room]
        findings = LiveChecker(replace(project, timetable=Timetable())).check(self._train.name, run)
        missed = [finding for finding in findings if finding.rule == Rule.PRAYER]
        times = project.railway.prayers.between(run[0].departure, run[-1].arrival)
        shortest_first = sorted(times, key=lambda time: time.span[1] - time.span[0])
        for time in shortest_first if missed else ():
            opens, closes = time.windows.get(
                min(run, key=lambda call: abs(call.arrival - time.span[0])).station, time.span
            )
            reached = any(opens <= call.arrival <= closes for call in rooms)
            if not reached and run[0].departure < closes and run[-1].arrival > opens:
                return tr(
                    "Train {train} reaches no prayer room between {opens} and {closes}.",
                    train=self._train.name,
                    opens=format_clock(opens),
                    closes=format_clock(closes),
                )
        return missed[0].message if missed else None

    def _runs_alone(self, train: Train, pinned: Run) -> Run | None:
        return self._empty_line.best(replace(self._journey, train=train), pinned)

    def _fits(self, finder: PathFinder, train: Train) -> bool:
        return finder.best(replace(self._journey, train=train), self._pinned) is not None


def _least(helps: Callable[[int], bool], most: int = _MOST_MINUTES) -> int | None:
    """The fewest minutes that help, by bisection."""
    return bisect_left(range(most + 1), True, 1, key=helps) if helps(most) and not helps(0) else None
