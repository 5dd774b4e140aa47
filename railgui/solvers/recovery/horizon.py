"""The receding horizon: set the controls for the next few main stations of every train, apply the first step, advance.

The order of trains is that of the whole day, since lateness is priced to its end. So a horizon is never cheaper.
"""

from dataclasses import replace

import numpy as np

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.text import tr
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.recovery.controls import retimed
from railgui.solvers.recovery.present import advanced
from railgui.solvers.recovery.retiming import Retimer
from railgui.solvers.recovery.situation import Controls, Schedule, Situation
from railgui.solvers.rulebook.arcs import Flags, Integers

SHORTEST_STEP = 10 * MINUTE


def within(situation: Situation, horizon: int) -> Situation:
    """Controls only inside the horizon. Lateness beyond it is still priced, as the forecast carries it on."""
    inside = _inside(situation, horizon)
    gain, cut = situation.boldest
    limited = Controls(
        np.where(inside, gain, situation.idle.gain),
        np.where(inside[situation.transfers[:, 1]], cut, situation.idle.cut),
    )
    return (
        situation
        if all(map(np.array_equal, limited, situation.boldest))
        else replace(situation, boldest=limited)
    )


def recede(situation: Situation, whole_day: Schedule, horizon: int, control: Control) -> Schedule:
    """The whole day's schedule stands if time runs out, or if its choices need controls beyond the horizon."""
    schedule = whole_day
    while True:
        ahead, began = within(situation, horizon), control.elapsed
        try:
            found = list(retimed(ahead, schedule, Retimer(ahead, control)))
        except OutOfTimeError:
            return whole_day
        if not found:
            return whole_day
        schedule = found[-1]
        if not len(leaving := _leaving_main_stations(situation, schedule, horizon)):
            return schedule
        # Steps grow longer where there is not the time for all of them.
        affordable = np.ptp(leaving) * min(1, 2 * (control.elapsed - began) / max(control.remaining, 1e-3))
        now = int(leaving.min() + max(SHORTEST_STEP, affordable))
        situation = advanced(situation, now, schedule.times)
        control.report(tr("Planning ahead from {time}", time=format_clock(now)))


def _leaving_main_stations(situation: Situation, schedule: Schedule, horizon: int) -> Integers:
    """When the horizon moves on for the trains that are late beyond it."""
    layout, times = situation.layout, schedule.times
    at_main = np.append(np.repeat(layout.main, 2), False) & (np.arange(len(times)) % 2 == 1)
    late = (times > layout.planned) & ~situation.past
    waiting = np.unique(layout.owner[np.roll(late, -1) & ~_inside(situation, horizon)])
    return times[at_main & ~situation.past & np.isin(layout.owner, waiting)]


def _inside(situation: Situation, horizon: int) -> Flags:
    """By event: fewer than `horizon` main stations lie between the train and it."""
    layout = situation.layout
    ahead = layout.main & ~situation.past[1::2]
    ahead[layout.starts[:-1] // 2] = False
    passed = np.repeat(np.cumsum(ahead), 2)
    return np.append(passed - passed[layout.starts[layout.owner[:-1]]] < horizon, True)
