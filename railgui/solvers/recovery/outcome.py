"""The result of a recovery: the checked forecast, its cost, and what it means for trains and connections."""

from dataclasses import dataclass, field, replace

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.prayer_stops import mark_run
from railgui.domain.recovery import Connection, Strategy
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Pin, Timetable
from railgui.rules import Rule, Violation, check
from railgui.solvers.recovery.costs import Cost, cost_of
from railgui.solvers.recovery.forecasting import Start, followed_forecast
from railgui.solvers.recovery.orders import Order, orders_for
from railgui.solvers.recovery.situation import Situation, delayed_event
from railgui.solvers.rulebook.arcs import Integers

AT_RISK_SECONDS = 2 * MINUTE


@dataclass(frozen=True)
class Transfer:
    """A connection as forecast."""

    connection: Connection
    arrival: int
    departure: int
    feeder_delay: int

    @property
    def spare(self) -> int:
        """Negative when the train leaves before the transfer is complete."""
        return self.departure - self.arrival - self.connection.transfer

    @property
    def at_risk(self) -> bool:
        return self.spare < 0 or (self.feeder_delay > 0 and self.spare < AT_RISK_SECONDS)

    @property
    def state(self) -> str:
        if self.spare < 0:
            return tr("missed") if self.departure <= self.arrival else tr("cut short")
        return tr("at risk") if self.at_risk else tr("safe")


@dataclass(frozen=True)
class Recovery:
    """`status` is `no_solution` with a forecast when the past leaves no way to keep every rule.

    The forecast is then still safe, and `violations` lists the prayers or closures that it misses.
    """

    status: Status
    strategy: Strategy
    forecast: Timetable = field(default_factory=Timetable)
    cost: Cost | None = None
    bound: float | None = None
    seconds: float = 0.0
    total_delay: int = 0  # seconds, summed wherever lateness counts
    worst_delay: int = 0
    transfers: tuple[Transfer, ...] = ()
    orders: tuple[Order, ...] = ()
    violations: tuple[Violation, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def objective(self) -> float | None:
        return None if self.cost is None else round(self.cost.total, 6)

    @property
    def missed(self) -> int:
        return sum(transfer.spare < 0 for transfer in self.transfers)


def outcome(start: Start, strategy: Strategy, with_orders: bool = True) -> Recovery:
    situation, schedule = start.situation, start.schedule
    if schedule is None:
        note = tr(
            "No forecast was found: the trains block each other. Check the delays and the present time."
        )
        return Recovery(Status.NO_SOLUTION, strategy, notes=(note,))
    project, layout, times = situation.project, situation.layout, schedule.times
    forecast = _timetable(situation, times)
    violations = check(project, forecast, recovering=True)
    if unsafe := [found for found in violations if found.rule not in (Rule.PRAYER, Rule.CLOSURE)]:
        return Recovery(Status.NO_SOLUTION, strategy, violations=tuple(unsafe))
    delay = times - layout.planned
    return Recovery(
        status=Status.NO_SOLUTION if violations else Status.FEASIBLE,
        strategy=strategy,
        forecast=forecast,
        cost=cost_of(situation, times),
        total_delay=int(delay[layout.priority > 0].sum()),
        worst_delay=int(delay.max()),
        transfers=tuple(
            Transfer(connection, int(times[arrival]), int(times[departure]), int(delay[arrival]))
            for connection, (arrival, departure, _) in zip(
                situation.connections, situation.transfers, strict=True
            )
        ),
        orders=orders_for(situation, schedule, forecast) if with_orders else (),
        violations=tuple(violations),
        notes=(*start.notes, *_ignored_input(situation, times)),
    )


def _timetable(situation: Situation, times: Integers) -> Timetable:
    project = situation.project
    moved = situation.layout.graph.timetable_at(times[:-1])
    runs = {}
    for train, run in moved.runs.items():
        if run is not project.timetable.runs[train]:
            run = mark_run(project.railway, train, run)
        pinned = any(call.pinned for call in run)
        runs[train] = tuple(call._replace(pinned=Pin.NONE) for call in run) if pinned else run
    return replace(moved, runs=runs)


def _ignored_input(situation: Situation, times: Integers) -> list[str]:
    project, layout = situation.project, situation.layout
    notes: list[str] = []
    if project.recovery_settings.now is None:
        return notes
    if project.forecast and followed_forecast(project, layout) is None:
        notes.append(
            tr("The saved forecast belongs to another plan, so the past is worked out from this one.")
        )
    taken = np.diff(times, prepend=0)
    for delay in project.disturbances:
        if (event := delayed_event(layout, delay)) is None or not situation.past[event]:
            continue
        if (
            times[event] - layout.planned[event] < delay.extra
            and taken[event] < delay.extra + layout.fastest[event - 1]
        ):
            notes.append(
                tr(
                    "The delay of train {train} at {station} lies in the past and changes nothing. Report it further on.",
                    train=delay.train,
                    station=project.network.name(delay.station),
                )
            )
    return notes
