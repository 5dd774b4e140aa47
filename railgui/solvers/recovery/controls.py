"""The best speeds and connections for the choices that a schedule has made."""

from collections.abc import Iterator

import numpy as np

from railgui.solvers.recovery.constraints import kept_by
from railgui.solvers.recovery.costs import cost_of
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.folding import Running
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.retiming import Retimer
from railgui.solvers.recovery.search import TOLERANCE
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.rulebook.arcs import Flags, Integers

CONNECTION_PASSES = 2


def retimed(situation: Situation, schedule: Schedule, retimer: Retimer) -> Iterator[Schedule]:
    """Each is cheaper than the one before. Connections are given up one at a time while it pays."""
    known, finder = schedule.times, ConflictFinder(situation)
    running = Running.of(situation, known)
    arcs = np.vstack(
        (
            situation.order if len(situation.order) else situation.layout.order_in(known),
            real(schedule.decisions),
        )
    )
    arcs = arcs[~situation.past[arcs[:, 1]]]
    ordered = int((~situation.past[situation.order[:, 1]]).sum())

    def resolve_as_known(times: Integers) -> Integers:
        chosen = [each[kept_by(known, each).argmax()] for each in finder.resolutions_of(times)]
        return real(np.vstack([NO_ARCS, *chosen]))

    optional = situation.boldest.cut > situation.idle.cut
    dropped = optional & (situation.controls_in(known).cut > situation.transfers[:, 2])
    cost, times = np.inf, known
    for connection in (None, *np.tile(np.flatnonzero(optional), CONNECTION_PASSES)):
        trial = dropped.copy()
        if connection is not None:
            if not (dropped[connection] or _holds_train(situation, times)[connection]):
                continue
            trial[connection] ^= True
        solved = retimer.solve(arcs, trial, times, running, resolve_as_known)
        if solved and (found := cost_of(situation, solved[0]).total) < cost - TOLERANCE:
            dropped, cost, (times, arcs) = trial, found, solved
            yield Schedule(times, arcs[ordered:])


def real(arcs: Integers) -> Integers:
    return arcs[arcs[:, 0] != arcs[:, 1]]


def _holds_train(situation: Situation, times: Integers) -> Flags:
    tail, head, lag = situation.transfers.T
    return (times[head] > situation.earliest[head]) & (times[tail] + lag >= times[head])
