"""One recovery problem: the plan, the delays, the connections, and the past that cannot change."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.recovery import Connection, Disturbance, Strategy
from railgui.domain.text import tr
from railgui.solvers.recovery.duties import duty_tables
from railgui.solvers.recovery.flaws import NEVER
from railgui.solvers.recovery.layout import Flags, Layout, layout_of, track_order
from railgui.solvers.recovery.pushing import Floats
from railgui.solvers.rulebook.arcs import Integers

NO_ARCS = np.zeros((0, 3), np.int64)


class Schedule(NamedTuple):
    """Times without a flaw, and the arcs chosen to mend flaws on the way to them."""

    times: Integers
    arcs: Integers


class Controls(NamedTuple):
    gain: Integers  # by step: seconds made up
    cut: Integers  # by connection: seconds that the train leaves before the transfer is complete


@dataclass(frozen=True, eq=False)
class Situation:
    """Arrays are by event or step, as in `Layout`; costs are per second."""

    project: Project
    layout: Layout
    earliest: Integers
    past: Flags  # these events stay at their earliest
    normal: Integers  # the length of each step, delays included
    longest: Integers  # NEVER where the train may wait
    boldest: Controls  # the most of each control that may be used
    weight: Floats
    speed_cost: Floats  # multiplies the square of a step's gain
    connections: tuple[Connection, ...]
    transfers: Integers  # the arc of each connection
    order: Integers  # the arcs of the order that is kept; none when re-ordering
    guide: Integers  # the times that had that order
    duties: Integers
    ways: Integers
    overrun: int  # the duties hold the prayers of trains up to this late

    @cached_property
    def idle(self) -> Controls:
        """No speeding, and a wait for every connection whose train has not yet left."""
        return Controls(np.zeros_like(self.normal), np.where(self.past[self.transfers[:, 1]], NEVER, 0))

    @property
    def has_controls(self) -> bool:
        return bool(self.boldest.gain.any() or (self.boldest.cut > self.idle.cut).any())

    def own_arcs(self, gain: Integers) -> Integers:
        """Each train's steps. Arcs back over the sections make it wait at stations, not on the line."""
        steps = np.flatnonzero((self.normal >= 0) & ~np.roll(self.past, -1))
        legs = np.flatnonzero((self.longest < NEVER) & ~self.past)[::-1]
        forward = np.column_stack((steps, steps + 1, (self.normal - gain)[steps]))
        return np.vstack((forward, np.column_stack((legs + 1, legs, -self.longest[legs]))))

    def transfer_arcs(self, cut: Integers) -> Integers:
        arcs = self.transfers.copy()
        arcs[:, 2] -= cut
        return arcs

    def controls_in(self, times: Integers) -> Controls:
        tail, head, lag = self.transfers.T
        gain = np.where(self.normal >= 0, self.normal - np.diff(times, append=0), 0)
        gain[::2] = 0
        return Controls(np.maximum(gain, 0), np.maximum(times[tail] + lag - times[head], 0))

    def order_in(self, times: Integers) -> Integers:
        return track_order(self.project, self.layout, self.layout.graph.timetable_at(times[:-1]))

    def under(self, strategy: Strategy) -> "Situation":
        gain = self.boldest.gain if strategy.speeds else self.idle.gain
        return replace(
            self, boldest=Controls(gain, self.boldest.cut if strategy.breaks_connections else self.idle.cut)
        )

    def at(self, now: int, record: Integers) -> "Situation":
        """The same problem once the day has gone as in `record` until `now`."""
        past = self.past | (record < now)
        past[self.layout.starts[:-1]] = past[self.layout.starts[:-1] + 1]
        past[-1] = False
        earliest = np.where(past, record, np.maximum(self.earliest, now))
        earliest[-1] = 0
        # A train under way can make up time only on what is left of the section.
        gone = np.clip((now - record) / np.maximum(np.diff(record, append=0), 1), 0, 1)
        made_up = np.minimum(self.controls_in(record).gain, self.boldest.gain)
        gain = made_up + np.floor((self.boldest.gain - made_up) * (1 - gone)).astype(np.int64)
        gain[np.roll(past, -1)] = 0
        cut = np.where(past[self.transfers[:, 1]], NEVER, self.boldest.cut)
        order = self.order[~past[self.order[:, 1]]]
        return replace(self, earliest=earliest, past=past, boldest=Controls(gain, cut), order=order)


def situation_of(
    project: Project,
    extra_days: int = 0,
    known: tuple[Sequence[Disturbance], Sequence[Closure]] | None = None,
) -> Situation:
    """The whole day with both controls and the plan's order; if only some trouble is `known`, with that."""
    disturbances, closures = known or (project.disturbances, project.closures)
    layout, settings = layout_of(project), project.recovery_settings
    earliest, normal, longest = layout.planned.copy(), layout.normal.copy(), layout.slowest.copy()
    faults = []
    for row, delay in enumerate(disturbances, FIRST_DATA_ROW):
        if delay.train in project.timetable.cancelled:
            continue
        if (event := delayed_event(layout, delay)) is None:
            problem = tr("Train {train} does not leave {station}.", train=delay.train, station=delay.station)
            remedy = tr("Name a station on its route, before the destination.")
            faults.append(Fault(problem, remedy, "Disturbances", row, "station"))
        elif delays_departure(layout, delay, event):
            earliest[event] += delay.extra
        else:
            normal[event - 1] += delay.extra
            longest[event - 1] += delay.extra if delay.kind == "run" else 0
    connections, transfers = [], []
    for row, connection in enumerate(project.connections, FIRST_DATA_ROW):
        if project.timetable.cancelled.intersection((connection.feeder, connection.train)):
            continue
        if arc := _transfer_arc(layout, connection):
            connections.append(connection)
            transfers.append(arc)
        else:
            problem = tr(
                "Train {feeder} does not reach {station}, or train {train} does not leave it.",
                feeder=connection.feeder,
                station=connection.station,
                train=connection.train,
            )
            faults.append(Fault(problem, tr("Name a station on both routes."), "Connections", row, "station"))
    if faults:
        raise InputError(faults)
    longest_delay = max(
        [delay.extra for delay in disturbances] + [row.ends - row.begins for row in closures],
        default=0,
    )
    overrun = (2 * longest_delay // DAY + 1 + 2 * extra_days) * DAY // 2
    duties, ways = duty_tables(project.railway, layout, closures, overrun)
    return Situation(
        project=project,
        layout=layout,
        earliest=earliest,
        past=np.zeros(len(earliest), np.bool_),
        normal=normal,
        longest=longest,
        boldest=Controls(np.maximum(layout.normal - layout.fastest, 0), np.full(len(transfers), NEVER)),
        weight=layout.priority * settings.delay_cost_per_min / MINUTE,
        speed_cost=_speed_costs(project, layout) / MINUTE**2,
        connections=tuple(connections),
        transfers=np.array(transfers, np.int64).reshape(-1, 3),
        order=track_order(project, layout, project.timetable),
        guide=layout.planned,
        duties=duties,
        ways=ways,
        overrun=overrun,
    )


def delayed_event(layout: Layout, delay: Disturbance) -> int | None:
    """The first event that the disturbance makes late."""
    visits = _events_at(layout, delay.train, delay.station, slice(1, -1, 2))
    if len(visits) < (delay.visit or 1):
        return None
    return visits[(delay.visit or 1) - 1] + (delay.kind == "run")


def delays_departure(layout: Layout, delay: Disturbance, event: int) -> bool:
    """Whether it counts from the planned departure, not from the train's event before."""
    return delay.kind == "departure" or event == layout.events_of(delay.train)[1]


def _events_at(layout: Layout, train: str, station: str, among: slice) -> list[int]:
    if train not in layout.graph.first_event:
        return []
    return [event for event in layout.events_of(train)[among] if layout.station(event) == station]


def _transfer_arc(layout: Layout, connection: Connection) -> tuple[int, int, int] | None:
    """Where a route comes to the station twice, the visits that the plan joins most closely."""
    arcs = [
        (arrival, departure, connection.transfer)
        for arrival in _events_at(layout, connection.feeder, connection.station, slice(2, None, 2))
        for departure in _events_at(layout, connection.train, connection.station, slice(1, -1, 2))
    ]

    def slack(arc: tuple[int, int, int]) -> tuple[bool, int]:
        seconds = int(layout.planned[arc[1]] - layout.planned[arc[0]]) - arc[2]
        return seconds < 0, abs(seconds)

    return min(arcs, key=slack, default=None)


def _speed_costs(project: Project, layout: Layout) -> Floats:
    """Priced per stretch, a section with a share s of the stretch's run time costs 1 / s times as much.

    Sharing V in proportion to run time is then cheapest, and costs what V would on one section.
    """
    costs = np.nan_to_num(layout.speed_cost, nan=project.recovery_settings.speed_cost)
    if project.recovery_settings.speed_cost_per == "stretch":
        run, stretch = np.maximum(layout.normal[1::2], 0), np.cumsum(layout.main)
        costs[1::2] *= np.bincount(stretch, run)[stretch] / np.maximum(run, 1)
    return costs
