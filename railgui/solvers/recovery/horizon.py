"""The receding horizon: optimise the next few main stations of every train, apply the first step, advance."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.text import tr
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.recovery.layout import Flags
from railgui.solvers.recovery.optimiser import Optimiser
from railgui.solvers.recovery.situation import Controls, Schedule, Situation

SHORTEST_STEP = 10 * MINUTE


def within(situation: Situation, horizon: int) -> Situation:
    """Controls only inside the horizon. Lateness beyond it is still priced, as the forecast carries it on."""
    inside = _inside(situation, horizon)
    gain, cut = situation.boldest
    limited = Controls(gain * inside, np.where(inside[situation.transfers[:, 1]], cut, situation.idle.cut))
    return (
        situation
        if all(map(np.array_equal, limited, situation.boldest))
        else replace(situation, boldest=limited)
    )


def recede(situation: Situation, schedule: Schedule, horizon: int, control: Control, seed: int) -> Schedule:
    """Play the day on from a first optimisation. No step makes the forecast dearer."""
    layout, last_step = situation.layout, 0.0
    at_main = np.append(np.repeat(layout.main, 2), False) & (np.arange(len(layout.planned)) % 2 == 1)
    while not control.over:
        times = schedule.times
        late = (times > layout.planned) & ~situation.past
        waiting = np.unique(layout.owner[np.roll(late, -1) & ~_inside(situation, horizon)])
        # The horizon of a train moves on when it has left a main station.
        leaving = times[at_main & ~situation.past & np.isin(layout.owner, waiting)]
        if not len(leaving):
            break
        # Steps grow longer where there is not the time for all of them.
        affordable = (leaving.max() - leaving.min()) * min(1, last_step / max(control.remaining, 1e-3))
        now, began = int(leaving.min() + max(SHORTEST_STEP, affordable)), control.elapsed
        situation = situation.at(now, times)
        optimiser = Optimiser(within(situation, horizon), schedule, replace(control, on_progress=None))
        with suppress(OutOfTimeError):
            optimiser.touch_up(seed)
        schedule, last_step = optimiser.best, control.elapsed - began
        control.report(tr("Planning ahead from {time}", time=format_clock(now)), optimiser.cost)
    return schedule


def _inside(situation: Situation, horizon: int) -> Flags:
    """By event: fewer than `horizon` main stations lie between the train and it."""
    layout = situation.layout
    ahead = layout.main & ~situation.past[1::2]
    ahead[layout.starts[:-1] // 2] = False
    passed = np.repeat(np.cumsum(ahead), 2)
    return np.append(passed - passed[layout.starts[layout.owner[:-1]]] < horizon, True)
