"""What the optimiser saves over the rule used by hand, and which change to the line helps most."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TypeVar

from railgui.domain.drags import toggle_prayer_room
from railgui.domain.infrastructure import StationTrack
from railgui.domain.project import Project
from railgui.domain.results import Cell, Report
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.domain.waits import Cause, Wait
from railgui.solvers.control import Control
from railgui.solvers.timetable.comparing import GENTLE_HEAT, RUNS, best_for, best_of, runs_of
from railgui.solvers.timetable.improvements import Improvement, doubled, lengthened, with_one_more_track
from railgui.solvers.timetable.paths import PathFinder
from railgui.solvers.timetable.result import TimetableResult
from railgui.solvers.timetable.search.compiling import when_compiled
from railgui.solvers.timetable.solving import solve
from railgui.solvers.waits import all_waits

Place = TypeVar("Place")

_CONFIRMED, _CONFIRMED_AT_STATIONS = 3, 2  # of each kind
_FOR_A_TRAIN = (Cause.CROSSING, Cause.OVERTAKING, Cause.FOLLOWING, Cause.FULL_STATION)
_PRAYER_RUNS = 2
_FULL_SOLVE_SHARE = 0.2


class Works(StrEnum):
    PRAYER_ROOM = "prayer_room"
    SECOND_TRACK = "second_track"
    LONGER_LOOP = "longer_loop"
    STATION_TRACK = "station_track"


@dataclass(frozen=True)
class Proposal:
    works: Works
    place: tuple[str, ...]
    text: str
    saved_minutes: float
    project: Project  # with the change made, and the timetable that shows the saving


@dataclass(frozen=True)
class Advice:
    base: TimetableResult  # the railway as it is
    first_room: TimetableResult | None = None  # None where no train prays
    proposals: tuple[Proposal, ...] = ()  # the largest saving first
    spread: float = 0.0  # in weighted minutes, between equal turns on the railway as it is
    chosen_rooms: TimetableResult | None = None  # after the same effort as `first_room`
    prayer_spread: float = 0.0  # between the runs of either

    def is_clear(self, saved: float) -> bool:
        return saved > self.spread

    @property
    def saved_over_first_room(self) -> float | None:
        by_hand, chosen = self.first_room, self.chosen_rooms
        if by_hand is None or by_hand.objective is None:
            return None
        if chosen is None or chosen.objective is None:
            return 0.0
        return max(0.0, by_hand.objective - chosen.objective)

    def report(self) -> Report:
        rows: list[tuple[Cell, ...]] = [
            (proposal.text, round(proposal.saved_minutes), self.is_clear(proposal.saved_minutes))
            for proposal in self.proposals
        ]
        if (saved := self.saved_over_first_room) is not None:
            rows.insert(
                0,
                (
                    tr("Chosen prayer stops, against the first prayer room"),
                    round(saved),
                    saved > self.prayer_spread,
                ),
            )
        headers = (tr("Change"), tr("Weighted minutes saved"), tr("Beyond the spread between runs"))
        return Report("Advice", tr("Advice"), headers, rows)


def advise(project: Project, control: Control, *, seed: int = 0, rounds: int | None = None) -> Advice:
    """Candidates are ranked by an estimate, and the best few confirmed by solving again.

    Each starts from the same timetable and is only gently re-arranged. The unchanged railway gets several
    such turns: a saving counts from the best of them, and their spread shows what luck alone can do.
    """
    control = when_compiled(control)
    turn = _FULL_SOLVE_SHARE * control.remaining

    def solved(
        case: Project,
        seconds: float,
        start: Timetable | None,
        heat: float = 1,
        run: int = 0,
        first_room: bool = False,
    ) -> TimetableResult:
        part = control.part(seconds)
        return solve(
            case,
            part,
            method="search",
            seed=seed + run,
            rounds=rounds,
            start=start,
            heat=heat,
            first_room=first_room,
        )

    by_hand, chosen = [], []
    for run in range(_PRAYER_RUNS * any(train.prays for train in project.trains)):
        control.report(tr("Solving with each stop at the first prayer room"))
        by_hand.append(solved(project, turn / _PRAYER_RUNS, None, run=run, first_room=True))
        chosen.append(solved(project, turn / _PRAYER_RUNS, None, run=run))
    control.report(tr("Solving the railway as it is"))
    if known := best_for(project, [project.timetable, *(each.timetable for each in (*by_hand, *chosen))]):
        base = solved(project, turn / 2, known, GENTLE_HEAT)
    else:
        base = solved(project, turn, project.timetable)
    advice = Advice(base)
    if by_hand:
        spread = max(runs_of(by_hand).spread, runs_of(chosen).spread)
        advice = Advice(base, best_of(by_hand), chosen_rooms=best_of(chosen), prayer_spread=spread)
    if (plan := base.timetable) is None or control.cancelled:
        return advice
    waits = all_waits(project, plan)
    candidates = [
        *_prayer_rooms(project, plan, control.part(turn / 2)),
        *_second_tracks(project, waits),
        *_station_tracks(project, waits),
        *_longer_loops(project, waits),
    ]
    if not candidates:
        return advice
    turn = control.remaining / (len(candidates) + RUNS)
    unchanged = [solved(project, turn, plan, GENTLE_HEAT, number) for number in range(RUNS)]
    base, proposals = best_of([base, *unchanged]), []
    for candidate in candidates:
        control.report(candidate.text)
        result = solved(candidate.project, turn, plan, GENTLE_HEAT)
        if (
            result.timetable
            and result.objective is not None
            and base.objective is not None
            and not control.cancelled
        ):
            # A timetable that runs just as well without the change owes it nothing.
            saved = (
                0.0 if best_for(project, [result.timetable]) else max(0.0, base.objective - result.objective)
            )
            changed = replace(candidate.project, timetable=result.timetable)
            proposals.append(replace(candidate, saved_minutes=saved, project=changed))
    proposals.sort(key=lambda proposal: -proposal.saved_minutes)
    return replace(advice, base=base, proposals=tuple(proposals), spread=runs_of(unchanged).spread)


def _prayer_rooms(project: Project, plan: Timetable, control: Control) -> Iterator[Proposal]:
    """Ranked by what each praying train would gain, alone and among the others."""
    network, gains = project.network, Counter[str]()
    placed = replace(project, timetable=plan)
    finders = (PathFinder(placed), PathFinder(placed, plan.runs))
    praying = [name for name, run in plan.runs.items() if any(call.prayer for call in run)]
    random.Random(0).shuffle(praying)  # a fair sample, if time runs out
    for name in praying:
        if gains and control.over:
            break
        journey, pinned = project.journeys[name], project.timetable.runs.get(name, ())
        finders[1].release(name)
        for finder in finders:
            if (without := finder.best(journey, pinned)) is None:
                continue
            for code in dict.fromkeys(journey.stations[1:-1]):
                if not network.stations[code].prayer_room and (
                    run := finder.best(journey, pinned, extra_room=code)
                ):
                    gains[code] += round(journey.train.priority * (_trip(without) - _trip(run)))
        finders[1].occupy(name, plan.runs[name])
    for code, _ in (+gains).most_common(_CONFIRMED):
        text = tr("Add a prayer room at {station}", station=network.name(code))
        yield Proposal(Works.PRAYER_ROOM, (code,), text, 0, toggle_prayer_room(project, code))


def _second_tracks(project: Project, waits: list[Wait]) -> Iterator[Proposal]:
    """Ranked by the waiting for crossings that each single-track section causes."""
    crossings = (wait for wait in waits if wait.cause == Cause.CROSSING)
    waiting = _weighted(project, ((project.network.section(*wait.place), wait) for wait in crossings))
    for section in [section for section in waiting if section.tracks == 1][:_CONFIRMED]:
        yield _proposal(Works.SECOND_TRACK, (section.start, section.end), doubled(project, section))


def _station_tracks(project: Project, waits: list[Wait]) -> Iterator[Proposal]:
    """Ranked by the waiting for a full station, and for crossings beside one that has no loop."""
    stations = project.network.stations
    causes = (
        (code, wait)
        for wait in waits
        for code in wait.place
        if wait.cause == Cause.FULL_STATION or (wait.cause in _FOR_A_TRAIN and stations[code].tracks == 1)
    )
    for code in _weighted(project, causes)[:_CONFIRMED_AT_STATIONS]:
        yield _proposal(Works.STATION_TRACK, (code,), with_one_more_track(project, code))


def _longer_loops(project: Project, waits: list[Wait]) -> Iterator[Proposal]:
    """Ranked by the waiting for each other near a station with a track too short for one of the two trains."""
    named, causes, needed = project.network.station_tracks, [], dict[StationTrack, float]()
    for wait in waits:
        pair = [project.journeys[name].train for name in (wait.train, wait.other) if name in project.journeys]
        length = max(train.length_m or 0 for train in pair)
        for code in {wait.station, *wait.place} & named.keys() if wait.cause in _FOR_A_TRAIN else ():
            if short := [track for track in named[code].values() if (track.length_m or length) < length]:
                longest = max(short, key=lambda track: track.length_m or 0)
                needed[longest] = max(length, needed.get(longest, 0))
                causes.append((longest, wait))
    for track in _weighted(project, causes)[:_CONFIRMED_AT_STATIONS]:
        yield _proposal(Works.LONGER_LOOP, (track.station,), lengthened(project, track, needed[track]))


def _weighted(project: Project, causes: Iterable[tuple[Place, Wait]]) -> list[Place]:
    """The places, by the weighted waiting that is laid to them, the most first."""
    waiting = Counter[Place]()
    for place, wait in causes:
        waiting[place] += round(project.journeys[wait.train].train.priority * wait.seconds)
    return sorted(+waiting, key=lambda place: (-waiting[place], repr(place)))


def _proposal(works: Works, place: tuple[str, ...], improvement: Improvement) -> Proposal:
    return Proposal(works, place, improvement[0], 0, improvement[1])


def _trip(run: Run) -> int:
    return run[-1].arrival - run[0].departure
