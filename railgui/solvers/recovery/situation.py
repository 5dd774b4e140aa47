"""One recovery problem: the plan, the delays, the connections, and the past that cannot change."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.recovery import Connection, Disturbance, Strategy
from railgui.domain.text import tr
from railgui.solvers.recovery.constraints import Choices
from railgui.solvers.recovery.layout import NO_ARCS, Layout, choices_within, layout_of
from railgui.solvers.rulebook.arcs import ANY_TRACK, NEVER, Flags, Floats, Integers
from railgui.solvers.rulebook.turnarounds import turnarounds


class Schedule(NamedTuple):
    """Times without a conflict, and the arcs chosen to resolve conflicts on the way to them."""

    times: Integers
    arcs: Integers

    @property
    def decisions(self) -> Integers:
        """The arcs without those that lengthen a run, which hold only at the speeds of these times."""
        return self.arcs[~lengthen_runs(self.arcs, len(self.times) - 1)]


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
    idle: Controls  # what happens without further orders,
    boldest: Controls  # and the most of each control that may be used
    weight: Floats
    speed_cost: Floats  # multiplies the square of a step's gain
    connections: tuple[Connection, ...]
    transfers: Integers  # the arc of each connection
    turnarounds: Integers
    issued: Integers  # the arcs of issued orders
    order: Integers  # the arcs of the order that is kept; none when re-ordering
    guide: Integers  # the times that had that order
    tracks: Integers  # by call, as `Course.tracks`
    preferred_track: Integers  # by call, as a bit
    issued_track: Integers  # or ANY_TRACK
    choices: Choices
    overrun: int  # the choices hold the prayers of trains up to this late

    @property
    def has_controls(self) -> bool:
        return any((most > least).any() for most, least in zip(self.boldest, self.idle, strict=True))

    @property
    def required(self) -> Integers:
        """The arcs that hold in any order of the trains."""
        return np.vstack((self.turnarounds, self.issued))

    def own_arcs(self, gain: Integers) -> Integers:
        """Each train's steps. Arcs back over the sections make it wait at stations, not on the line."""
        steps = np.flatnonzero((self.normal >= 0) & ~(self.past & np.roll(self.past, -1)))
        legs = np.flatnonzero((self.longest < NEVER) & ~self.past)[::-1]
        forward = np.column_stack((steps, steps + 1, (self.normal - gain)[steps]))
        return np.vstack((forward, np.column_stack((legs + 1, legs, -self.longest[legs]))))

    def transfer_arcs(self, cut: Integers) -> Integers:
        arcs = self.transfers.copy()
        arcs[:, 2] -= cut
        return arcs

    def controls_in(self, times: Integers, supplements: Integers | None = None) -> Controls:
        """Supplements are those of the times, unless given."""
        tail, head, lag = self.transfers.T
        needed = self.normal + (self.layout.supplements(times) if supplements is None else supplements)
        gain = np.where(self.normal >= 0, needed - np.diff(times, append=0), 0)
        gain[::2] = 0
        return Controls(np.maximum(gain, 0), np.maximum(times[tail] + lag - times[head], 0))

    def under(self, strategy: Strategy) -> "Situation":
        gain = self.boldest.gain if strategy.speeds else self.idle.gain
        return replace(
            self, boldest=Controls(gain, self.boldest.cut if strategy.breaks_connections else self.idle.cut)
        )


def situation_of(project: Project, extra_days: int = 0) -> Situation:
    """The whole day with both controls and the plan's order, before any report or order."""
    layout, settings = layout_of(project), project.recovery_settings
    earliest, normal, longest = layout.planned.copy(), layout.normal.copy(), layout.slowest.copy()
    for delay, event in _delays(project, layout):
        if delay.kind == "departure" or event == layout.events_of(delay.train)[1]:
            earliest[event] += delay.extra
        else:
            normal[event - 1] += delay.extra
            longest[event - 1] += delay.extra if delay.kind == "run" else 0
    connections, transfers = _connections(project, layout)
    longest_delay = max(
        [delay.extra for delay in project.disturbances] + [row.ends - row.begins for row in project.closures],
        default=0,
    )
    overrun = (2 * longest_delay // DAY + 1 + 2 * extra_days) * DAY // 2
    # A train that must stand where no track suits it does so, and the checker reports it.
    tracks = np.where(
        (layout.tracks == 0) & ((normal[:-1:2] > 0) | layout.model.stands)[:, None], ANY_TRACK, layout.tracks
    )
    named = np.array([max(1, len(own)) for own in layout.model.book.places.named])[layout.model.station]
    turns = [
        (layout.events_of(turn.before)[-2], layout.events_of(turn.after)[1], turn.lag)
        for turn in turnarounds(project.railway, layout.chosen.duties)
    ]
    return Situation(
        project=project,
        layout=layout,
        earliest=earliest,
        past=np.zeros(len(earliest), np.bool_),
        normal=normal,
        longest=longest,
        idle=Controls(np.zeros_like(normal), np.zeros(len(transfers), np.int64)),
        boldest=Controls(layout.margin, np.full(len(transfers), NEVER)),
        weight=layout.priority * settings.delay_cost_per_min / MINUTE,
        speed_cost=_speed_costs(project, layout) / MINUTE**2,
        connections=connections,
        transfers=transfers,
        turnarounds=np.array(turns, np.int64).reshape(-1, 3),
        issued=NO_ARCS,
        order=layout.planned_order,
        guide=layout.planned,
        tracks=tracks & ((1 << named) - 1)[:, None],
        preferred_track=1 << np.maximum(layout.chosen.tracks, 0),
        issued_track=np.full(len(layout.stations), ANY_TRACK),
        choices=choices_within(layout, overrun),
        overrun=overrun,
    )


def lengthen_runs(arcs: Integers, zero: int) -> Flags:
    return (arcs[:, 0] % 2 == 1) & (arcs[:, 1] == arcs[:, 0] + 1) & (arcs[:, 1] != zero)


def delayed_event(layout: Layout, delay: Disturbance) -> int | None:
    """The first event that the disturbance makes late."""
    event = layout.departure(delay.train, delay.station, delay.visit)
    return None if event is None else event + (delay.kind == "run")


def _delays(project: Project, layout: Layout) -> list[tuple[Disturbance, int]]:
    found, faults = [], []
    for row, delay in enumerate(project.disturbances, FIRST_DATA_ROW):
        if (event := delayed_event(layout, delay)) is not None:
            found.append((delay, event))
        elif delay.train not in project.timetable.cancelled:
            problem = tr("Train {train} does not leave {station}.", train=delay.train, station=delay.station)
            remedy = tr("Name a station on its route, before the destination.")
            faults.append(Fault(problem, remedy, "Disturbances", row, "station"))
    if faults:
        raise InputError(faults)
    return found


def _connections(project: Project, layout: Layout) -> tuple[tuple[Connection, ...], Integers]:
    found = list(layout.model.connections())
    connections = tuple(transfer.connection for transfer, _ in found)
    faults = [
        Fault(
            tr(
                "Train {feeder} does not reach {station}, or train {train} does not leave it.",
                feeder=each.feeder,
                station=each.station,
                train=each.train,
            ),
            tr("Name a station on both routes."),
            "Connections",
            row,
            "station",
        )
        for row, each in enumerate(project.connections, FIRST_DATA_ROW)
        if each not in connections and project.timetable.cancelled.isdisjoint((each.feeder, each.train))
    ]
    if faults:
        raise InputError(faults)
    return connections, np.array([arc for _, arc in found], np.int64).reshape(-1, 3)


def _speed_costs(project: Project, layout: Layout) -> Floats:
    """Priced per stretch, a section with a share s of the stretch's run time costs 1 / s times as much.

    Sharing V in proportion to run time is then cheapest, and costs what V would on one section.
    """
    costs = np.nan_to_num(layout.speed_cost, nan=project.recovery_settings.speed_cost)
    if project.recovery_settings.speed_cost_per == "stretch":
        run, stretch = np.maximum(layout.normal[1::2], 0), np.cumsum(layout.main)
        costs[1::2] *= np.bincount(stretch, run)[stretch] / np.maximum(run, 1)
    return costs
