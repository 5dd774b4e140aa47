"""The conflicts of some times and the tracks that suit them, for callers in Python."""

import numpy as np

from railgui.solvers.recovery import tables
from railgui.solvers.recovery.conflicts import find_conflicts
from railgui.solvers.recovery.resolutions import list_resolutions
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import Integers

WIDEST = 48  # conflicts examined at a node, at most


class ConflictFinder:
    """Trains make up `gain` on each step; by default as much as they may."""

    def __init__(self, situation: Situation, gain: Integers | None = None) -> None:
        layout, choices = situation.layout, situation.choices.choices
        places, holds, gaps = layout.places
        issued = situation.tracks & situation.issued_track[:, None]
        stays = np.zeros((len(layout.stations) * bool(places[:, tables.NAMED].any()), 6), np.int64)
        stays[:, tables.PREFERRED] = situation.preferred_track[: len(stays)]
        self._situation = situation
        self.rules = tables.Rules(
            layout.owner, situation.past, places, holds.copy(), gaps, *situation.choices, *layout.runs,
            situation.normal - (situation.boldest.gain if gain is None else gain), situation.longest,
            np.where(issued > 0, issued, situation.tracks), stays, np.array([tables.THOROUGH, False], np.int64),
        )  # fmt: skip
        self.conflicts = np.zeros((4 * len(holds) + len(choices), 7), np.int64)
        most = max(
            (places[:, tables.CAPACITY].max(initial=1) + 1) ** 2,
            (choices[:, tables.END_OPTION] - choices[:, tables.FIRST_OPTION]).max(initial=0),
        )
        # Listing stops at half full, so the last conflict's resolutions fit.
        self.resolutions = np.zeros((2 * max(most, 2 * WIDEST) + 2, tables.RESOLUTION_ARCS, 3), np.int64)

    @property
    def doubted(self) -> bool:
        """Some list of resolutions may have been incomplete, so nothing is proved."""
        return bool(self.rules.switches[tables.DOUBTED])

    def resolutions_of(self, times: Integers, gain: Integers | None = None) -> list[Integers]:
        """For each conflict of the times, earliest first, its resolutions."""
        rules = self.rules if gain is None else self.rules._replace(least=self._situation.normal - gain)
        count = find_conflicts(rules, times, self.conflicts)
        return [
            self.resolutions[
                : list_resolutions(rules, times, self.conflicts, conflict, self.resolutions, 0)
            ].copy()
            for conflict in np.argsort(self.conflicts[:count, tables.WHEN], kind="stable").tolist()
        ]

    def tracks_at(self, times: Integers) -> Integers:
        """By call: the bit of its track, which is the preferred one wherever that will do."""
        if not len(self.rules.stays):
            return self._situation.preferred_track
        find_conflicts(self.rules, times, self.conflicts)
        taken = self.rules.stays[:, tables.TAKEN]
        return np.where(taken > 0, taken, self._situation.preferred_track)
