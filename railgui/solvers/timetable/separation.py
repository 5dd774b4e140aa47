"""The constraints of an exact model that keep trains apart, for one set of times."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pulp

from railgui.domain.clock import DAY
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.rulebook import choices
from railgui.solvers.rulebook.arcs import Arc, Choice
from railgui.solvers.rulebook.choices import Bounds, Pair
from railgui.solvers.rulebook.model import Model, StationTracks
from railgui.solvers.timetable.big_m import After, BigM, Moment, certain


def afters(moments: Sequence[Moment], arcs: Iterable[Arc]) -> list[After]:
    return [After(moments[head], moments[tail], lag) for tail, head, lag in arcs]


class Separation:
    """`tracks` holds, by arrival at a station with named tracks, what is 1 for each track that may be taken.

    With `like`, trains keep the order that they have in those other times. Times that are not `on_steps`
    may differ by single seconds.
    """

    def __init__(
        self,
        big_m: BigM,
        model: Model,
        moments: Sequence[Moment],
        tracks: Mapping[int, Mapping[int, Any]],
        absent: Callable[..., Any],
        control: Control | None,
        like: Sequence[Moment] | None = None,
        on_steps: bool = True,
    ) -> None:
        self._tick = model.book.step if on_steps else 1
        self._big_m, self._model, self._moments, self._tracks = big_m, model, moments, tracks
        self._absent, self._control, self._like = absent, control, like
        self._bounds = Bounds(*np.array([moment[1:] for moment in moments], np.int64).T)

    def add_orders(self) -> None:
        goes_first = {}
        for resource in self._model.resources:
            for choice in choices.orders(self._model, resource, self._bounds):
                first = self._add_order(choice, self._like)
                if choice.pair and not isinstance(first, int):
                    goes_first[choice.pair] = first
        # Opposing trains cross once: who is first on a section was first on the one before it too.
        for (one, other, shift), first in goes_first.items():
            earlier = goes_first.get((one - 2, other + 2, shift))
            if earlier is not None and self._model.least[one // 2 - 1] > 0:
                self._big_m.problem += earlier >= first

    def add_one_track_orders(self) -> None:
        for choice in choices.one_track_orders(self._model, self._bounds):
            self._add_order(choice, None)

    def add_station_tracks(self) -> None:
        for station in self._model.stations:
            pairs = choices.pairs(self._model, station.stays, station.reuse, self._bounds)
            meeting = [
                pair for pair in pairs if not any(certain([gone]) for gone in self._gone(station, pair))
            ]
            (self._add_named_tracks if station.named else self._add_count)(station, meeting)

    def _add_order(self, choice: Choice, like: Sequence[Moment] | None) -> Any:
        self._check_time()
        conditions = [
            afters(self._moments, option.arcs) + (afters(like, option.arcs) if like else [])
            for option in choice.options
        ]
        if any(map(certain, conditions)):
            return 0
        return self._big_m.one_of("ahead", conditions, self._absent(*choice.movements))[0]

    def _add_named_tracks(self, station: StationTracks, pairs: list[Pair]) -> None:
        for pair in pairs:
            self._check_time()
            ours, theirs = self._tracks[pair.one], self._tracks[pair.other]
            if shared := ours.keys() & theirs.keys():
                apart = sum(self._big_m.indicator("gone", gone) for gone in self._gone(station, pair))
                for track in sorted(shared):
                    self._big_m.at_least(apart + self._absent_of(pair) - ours[track] - theirs[track], -1)

    def _add_count(self, station: StationTracks, pairs: list[Pair]) -> None:
        """Each arrival counts those who came before it and have not left, on each of its days."""
        big_m, cycle = self._big_m, self._model.book.cycle
        if len(station.stays) <= station.capacity and not cycle.repeats:
            return
        found = defaultdict(list)
        for pair in pairs:
            self._check_time()
            one, other = self._moments[pair.one], self._moments[pair.other]
            order = [
                [After(other, one, -pair.shift)],
                [After(one, other, pair.shift + self._tick)],
            ]
            came_first = big_m.one_of("arrives_first", order)
            finds = (pair.other, cycle.before(pair.days, -pair.shift // DAY)), (pair.one, pair.days)
            for first, gone, (late, days) in zip(came_first, self._gone(station, pair), finds, strict=True):
                there = big_m.share("there")
                big_m.problem += there >= first - big_m.indicator("gone", gone) - self._absent_of(pair)
                found[late].append((there, days))
        for others in found.values():
            on_days = {
                tuple(at for at, (_, days) in enumerate(others) if days >> day & 1)
                for day in range(cycle.length)
            }
            for together in sorted(on_days):
                if len(together) >= station.capacity:
                    big_m.problem += pulp.lpSum(others[at][0] for at in together) <= station.capacity - 1

    def _gone(self, station: StationTracks, pair: Pair) -> list[After]:
        """The one has left before the other arrives, and the other way round."""
        one, other, shift, _ = pair
        return afters(
            self._moments,
            (Arc(one + 1, other, station.reuse - shift), Arc(other + 1, one, station.reuse + shift)),
        )

    def _absent_of(self, pair: Pair) -> Any:
        return self._absent(*(self._model.course_at(event).name for event in pair[:2]))

    def _check_time(self) -> None:
        if self._control is not None and self._control.over:
            raise OutOfTimeError
