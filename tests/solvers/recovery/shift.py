"""A day in closed loop: delays become known as they begin, trains report, and a policy decides the order."""

import random
import time
from dataclasses import dataclass, field, replace

import numpy as np

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.desk import due_orders, issued
from railgui.domain.recovery import Actual, Disturbance, Strategy
from railgui.solvers.control import Control
from railgui.solvers.recovery import recover
from railgui.solvers.recovery.forecasting import FOLLOW_GUIDE, first_schedule
from railgui.solvers.recovery.layout import NO_ARCS, layout_of
from railgui.solvers.recovery.present import advanced, play_out
from railgui.solvers.recovery.search import Search
from railgui.solvers.recovery.situation import delayed_event
from railgui.solvers.recovery.tables import PLAIN

REFRESH = HOUR  # of the advice, at the latest
FIRST_COME_NODES = 20_000


@dataclass
class Shift:
    project: object = None
    times: object = None
    advice: object = None  # the last forecast
    began: int | None = None  # with the first delay
    refreshes: list = field(default_factory=list)  # wall and processor seconds
    deadlocks: int = 0  # times that first come, first served found no way on, and the last order was kept

    @property
    def lateness(self):
        """Minutes at destinations, origins and stops, whatever the priority."""
        layout = layout_of(self.project)
        return (self.times - layout.planned)[layout.priority > 0].sum() / MINUTE


def random_delays(day, seed, share=0.4, mean=20 * MINUTE):
    """This share of the day's own trains each lose an exponential time, from the origin or on one section."""
    draw, delays = random.Random(seed), []
    for name, run in day.timetable.runs.items():
        if "(" not in name and draw.random() < share:
            kind, seconds = (
                draw.choice(("departure", "run")),
                round(min(draw.expovariate(1 / mean), 4 * mean)),
            )
            delays.append(
                Disturbance(
                    name, kind, (run[0] if kind == "departure" else draw.choice(run[:-1])).station, seconds
                )
            )
    return tuple(delays)


def played(day, delays, policy, control=Control, **options):
    """`policy` is advice, planned or first come. Under each, every late train runs as fast as it may."""
    layout, shift, known, previous = layout_of(day), Shift(), (), None
    project, times, now = day, layout.planned, 0
    while True:
        begins = {
            delay: int(times[delayed_event(layout, delay) - (delay.kind == "run")])
            for delay in delays
            if delay not in known
        }
        watching = policy == "advice" and bool((times != layout.planned)[times >= now].any())
        if not begins and not watching:
            return replace(shift, project=project, times=times, advice=previous)
        now = max(now, min([*begins.values(), *[now + REFRESH] * watching]))
        shift.began = now if shift.began is None else shift.began
        known += tuple(delay for delay, time in begins.items() if time <= now)
        settings = replace(project.recovery_settings, now=now)
        project = replace(
            project, disturbances=known, actuals=_reports(layout, times, now), recovery_settings=settings
        )
        if policy == "advice":
            began = time.perf_counter(), time.process_time()
            advice = recover(project, control(), strategy="speed", reorder=True, previous=previous, **options)
            shift.refreshes.append((time.perf_counter() - began[0], time.process_time() - began[1]))
            assert advice.cost is not None, (now, advice.notes, advice.violations)
            project, previous = issued(project, due_orders(project, advice.orders)), advice.forecast
        times = _run_on(project, policy, times, shift)


def foreseen(day, delays, control, advised):
    """With every delay known beforehand. The search may begin from the order of the `advised` shift."""
    project = replace(day, disturbances=delays)
    forecast = recover(project, control, strategy="speed", reorder=True, previous=advised.advice).forecast
    return Shift(project, layout_of(day).times_of(forecast))


def _run_on(project, policy, record, shift):
    """The trains keep the issued orders and otherwise the plan's order, or go as they come."""
    situation = play_out(project, Strategy.SPEED, Control()).situation
    # What has not been reported has not happened.
    situation = advanced(
        replace(situation, past=situation.past & (record < project.recovery_settings.now)),
        project.recovery_settings.now,
        record,
    )
    situation = replace(situation, idle=situation.boldest._replace(cut=situation.idle.cut))
    if policy == "first come":
        search = Search(replace(situation, order=NO_ARCS), situation.idle)
        search.begin(manner=PLAIN, out_of_turn=FOLLOW_GUIDE)
        search.run(FIRST_COME_NODES, first_only=True)
        if search.best is not None:
            return search.best.times
        shift.deadlocks += 1
        order = situation.layout.order_in(record)
        situation = replace(situation, order=order[~situation.past[order[:, 1]]])
    return first_schedule(situation, Control()).schedule.times


def _reports(layout, times, now):
    clock, rows = np.where(times < now, times, None).tolist(), []
    for name in layout.names:
        events = layout.events_of(name)
        for event in events[::2]:
            arrival, departure = clock[event] if event != events[0] else None, clock[event + 1]
            if arrival is not None or departure is not None:
                rows.append(Actual(name, layout.station(event), arrival, departure))
    return tuple(rows)
