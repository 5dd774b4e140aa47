"""The result of a recovery: the checked forecast, its cost, and what it means for trains and connections."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from railgui.domain.actuals import present_time
from railgui.domain.clock import MINUTE
from railgui.domain.orders import Order
from railgui.domain.prayer_stops import mark_run
from railgui.domain.recovery import Connection, Strategy
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.rules import Rule, Violation, check
from railgui.solvers.recovery.costs import Cost, cost_of
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.forecasting import Start
from railgui.solvers.recovery.orders import orders_for
from railgui.solvers.recovery.present import followed_forecast
from railgui.solvers.recovery.situation import Situation, delayed_event
from railgui.solvers.recovery.swaps import Swap
from railgui.solvers.rulebook.arcs import Integers

AT_RISK_SECONDS = 2 * MINUTE
# What a delay can make unavoidable, and what is wrong with the plan whatever its times.
_REPORTED_RULES = (Rule.PRAYER, Rule.CLOSURE, Rule.TRACK_LENGTH, Rule.PLATFORM, Rule.LOCOMOTIVE)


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

    The forecast is then still safe, and `violations` lists what it misses, such as a prayer.
    """

    status: Status
    strategy: Strategy
    forecast: Timetable = field(default_factory=Timetable)
    cost: Cost | None = None
    bound: float | None = None
    seconds: float = 0.0
    total_delay: int = 0  # seconds, summed wherever lateness counts
    delays: Mapping[str, int] = field(default_factory=dict)  # the same, by train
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


def outcome(
    start: Start, strategy: Strategy, swaps: Sequence[Swap] = (), with_orders: bool = True
) -> Recovery:
    situation, schedule = start.situation, start.schedule
    if schedule is None:
        note = tr(
            "No forecast was found: the trains block each other. Check the delays and the present time."
        )
        return Recovery(Status.NO_SOLUTION, strategy, notes=start.notes or (note,))
    project, layout, times = situation.project, situation.layout, schedule.times
    forecast = _timetable(situation, times)
    violations, now = check(project, forecast, recovering=True), present_time(project)
    # Reports are facts, so what they break is only noted.
    happened = [found for found in violations if project.actuals and now is not None and found.start <= now]
    violations = [found for found in violations if found not in happened]
    if unsafe := [found for found in violations if found.rule not in _REPORTED_RULES]:
        return Recovery(Status.NO_SOLUTION, strategy, violations=tuple(unsafe))
    delay = np.maximum(times - layout.planned, 0)
    return Recovery(
        status=Status.NO_SOLUTION if violations else Status.FEASIBLE,
        strategy=strategy,
        forecast=forecast,
        cost=cost_of(situation, times),
        total_delay=int(delay[layout.priority > 0].sum()),
        delays=dict(
            zip(
                layout.names,
                np.add.reduceat(delay * (layout.priority > 0), layout.starts[:-1]).tolist(),
                strict=True,
            )
        ),
        worst_delay=int(delay.max()),
        transfers=tuple(
            Transfer(connection, int(times[arrival]), int(times[departure]), int(delay[arrival]))
            for connection, (arrival, departure, _) in zip(
                situation.connections, situation.transfers, strict=True
            )
        ),
        orders=orders_for(situation, schedule, forecast, swaps) if with_orders else (),
        violations=tuple(violations),
        notes=(
            *start.notes,
            *_ignored_input(situation, times),
            *(tr("By the reports: {finding}", finding=found) for found in reversed(happened)),
        ),
    )


def _timetable(situation: Situation, times: Integers) -> Timetable:
    """Without pins. A run that has not changed is the plan's own."""
    layout, plan = situation.layout, situation.layout.plan
    tracks = np.log2(ConflictFinder(situation).tracks_at(times)).astype(np.int64)

    def as_forecast(name: str, planned: Run) -> Run:
        events = layout.events_of(name) if planned else range(0)
        calls, own = slice(events.start // 2, events.stop // 2), times[events.start : events.stop]
        if not planned or (
            np.array_equal(own, layout.planned[events.start : events.stop])
            and np.array_equal(tracks[calls], layout.chosen.tracks[calls])
            and not any(call.pinned or call.track_pinned for call in planned)
        ):
            return planned
        run = layout.model.book.run(
            layout.model.station[calls].tolist(),
            own[::2].tolist(),
            own[1::2].tolist(),
            tracks[calls].tolist(),
        )
        labelled = tuple(
            call._replace(prayer=due.prayer) if due.prayer else call
            for call, due in zip(run, planned, strict=True)
        )
        return mark_run(situation.project.railway, name, labelled)

    return replace(
        plan,
        runs={name: as_forecast(name, run) for name, run in plan.runs.items()},
        light_moves=tuple(
            replace(move, calls=as_forecast(move.name, move.calls)) for move in plan.light_moves
        ),
    )


def _ignored_input(situation: Situation, times: Integers) -> Iterator[str]:
    project, layout = situation.project, situation.layout
    if project.recovery_settings.now is None or project.actuals:
        return
    if project.forecast and followed_forecast(project, layout) is None:
        yield tr("The saved forecast belongs to another plan, so the past is worked out from this one.")
    taken = np.diff(times, prepend=0)
    for delay in project.disturbances:
        if (event := delayed_event(layout, delay)) is None or not situation.past[event]:
            continue
        if (
            times[event] - layout.planned[event] < delay.extra
            and taken[event] < delay.extra + layout.fastest[event - 1]
        ):
            yield tr(
                "The delay of train {train} at {station} lies in the past and changes nothing. Report it further on.",
                train=delay.train,
                station=project.network.name(delay.station),
            )
