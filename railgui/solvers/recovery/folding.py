"""Minor stations where nothing interacts fold into one stretch between the calls that are kept.

Run times and dwells add up. The price of making up time on a stretch is that of its cheapest
seconds, so folding changes the size of the programme and never its answer.
"""

from typing import NamedTuple

import numpy as np

from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import NEVER, Flags, Floats, Integers


class Prices(NamedTuple):
    """Each second that can be made up on a stretch, cheapest first."""

    step: Integers
    total: Floats  # of the first n seconds, from n = 0


class Running(NamedTuple):
    """What is settled before speeds are chosen. Both are by step."""

    supplements: Integers
    passes: Flags  # a stand here would cost more, so there is none

    @classmethod
    def of(cls, situation: Situation, times: Integers) -> "Running":
        passes = np.zeros(len(times), np.bool_)
        passes[:-1:2] = ~situation.layout.model.stands & (times[1::2] == times[:-1:2])
        return cls(situation.layout.supplements(times), passes)


class Folding:
    """`kept` marks calls, and holds both ends of every route of which it holds anything."""

    def __init__(
        self, situation: Situation, running: Running, kept: Flags, known: dict[tuple[int, int], Prices]
    ) -> None:
        self._situation, self._lengths = situation, np.maximum(situation.normal, 0) + running.supplements
        # By step: the most that it may take. A train that has left can wait on the line.
        self._most = np.where(situation.past, NEVER, situation.longest)
        self._most[::2] = np.where(running.passes, 0, NEVER)[::2]
        self.events = np.flatnonzero(np.repeat(kept, 2))
        leaving, reaching = self.events[1:-1:2], self.events[2::2]
        owner = situation.layout.owner
        ahead = (owner[leaving] == owner[reaching]) & ~situation.past[reaching]
        self.start, self.end = leaving[ahead], reaching[ahead]
        self.normal, self.longest = self._summed(self._lengths), self._summed(self._most)
        stretches = list(zip(self.start.tolist(), self.end.tolist(), strict=True))
        known.update((ends, _prices(situation, *ends)) for ends in stretches if ends not in known)
        prices = [known[ends] for ends in stretches]
        self.most_gain = np.array([len(own.step) for own in prices], np.int64)
        self._steps = [own.step for own in prices]
        self._totals = np.concatenate([np.zeros(0), *(own.total for own in prices)])
        self._offsets = np.cumsum(self.most_gain + 1) - self.most_gain - 1

    def fold(self, gain: Integers) -> Integers:
        return np.minimum(self._summed(gain), self.most_gain)

    def price(self, gains: Integers) -> Floats:
        """`gains` has a row for each stretch."""
        return self._totals[self._offsets[:, None] + gains]

    def unfold(self, kept_times: Integers, gains: Integers) -> Integers:
        """All times, with each stretch's gain shared back and any wait as late as it may be."""
        situation = self._situation
        times, size = situation.earliest.copy(), len(situation.earliest)
        times[self.events] = kept_times
        shares = [steps[:gain] for steps, gain in zip(self._steps, gains.tolist(), strict=True) if gain]
        gain = np.bincount(np.concatenate([np.zeros(0, np.int64), *shares]), minlength=size)
        lengths = self._lengths - gain
        waits = times[self.end] - times[self.start] - self._summed(lengths)
        for stretch in np.flatnonzero((waits > 0) & (self.end > self.start + 1)):
            self._spread(lengths, slice(self.start[stretch], self.end[stretch]), waits[stretch])
        elapsed = np.append(0, np.cumsum(lengths))
        counts = self.end - self.start - 1
        begun = np.repeat(self.start, counts)
        inner = begun + 1 + np.arange(len(begun)) - np.repeat(np.cumsum(counts) - counts, counts)
        times[inner] = times[begun] + elapsed[inner] - elapsed[begun]
        return times

    def _summed(self, by_step: Integers) -> Integers:
        so_far = np.append(0, np.cumsum(by_step))
        return so_far[self.end] - so_far[self.start]

    def _spread(self, lengths: Integers, steps: slice, wait: int) -> None:
        """At the last station where the train may stand; with none, it runs slowly, on the last sections first."""
        room = np.maximum(self._most[steps] - lengths[steps], 0)
        if (self._most[steps][1::2] > 0).any():
            room[::2] = 0
        lengths[steps] += np.diff(np.minimum(np.cumsum(room[::-1]), wait), prepend=0)[::-1]


def _prices(situation: Situation, start: int, end: int) -> Prices:
    """Seconds of equal price are taken in proportion to run time."""
    limits = situation.boldest.gain[start:end]
    step = np.repeat(np.arange(start, end), limits)
    second = np.arange(len(step)) - np.repeat(np.cumsum(limits) - limits, limits)
    price = situation.speed_cost[step] * (2 * second + 1)
    order = np.lexsort(((second + 0.5) / situation.layout.normal[step], price))
    return Prices(step[order], np.append(0, np.cumsum(price[order])))
