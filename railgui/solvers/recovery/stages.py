"""From the first forecast to the advice, with more freedom at each stage.

Each stage begins with the answer of the one before, which is worked out the same way whether or not
another follows. So more freedom is never dearer.
"""

from dataclasses import dataclass, replace

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.orders import Crossing
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.recovery.forecasting import plain_schedule
from railgui.solvers.recovery.kept_order import consistent
from railgui.solvers.recovery.optimiser import Optimiser, without_order
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.recovery.withdrawals import broken_orders, may_withdraw, with_firm_orders_only

KEPT_ORDER_SHARE = 0.4  # of the time that is left after the first forecast
WITHDRAWING_SHARE = 0.35  # of the time that is then left


@dataclass(frozen=True)
class Freedom:
    reorder: bool = False
    horizon: int = 0
    seed: int = 0
    rounds: int | None = None
    fold: bool = True
    previous: Timetable | None = None
    crossing: Crossing | None = None  # where the dispatcher wants two trains to cross


def optimised(
    situation: Situation, start: Schedule, others: list[Schedule], freedom: Freedom, control: Control
) -> Optimiser:
    """`others` are schedules of the same situation under fewer controls."""
    stage = Optimiser(situation, start, control, freedom.fold)
    if not freedom.reorder:
        for other in others:
            stage.offer(other)
    if len(situation.order):
        searching = control.time_limit - control.remaining * (1 - KEPT_ORDER_SHARE)
        stage = _run(situation, stage.best, freedom, replace(control, time_limit=searching))
    withdrawing = freedom.crossing is None and may_withdraw(situation)
    if freedom.reorder or not len(situation.order):
        keeping = replace(
            control, time_limit=control.time_limit - control.remaining * WITHDRAWING_SHARE * withdrawing
        )
        free, best = without_order(situation, stage.best)
        stage = Optimiser(free, best, keeping, freedom.fold)
        for other in others:
            stage.offer(other)
        if freedom.previous and (earlier := _as_before(free, freedom.previous, keeping)):
            stage.offer(earlier)
        stage.run(freedom.seed, freedom.rounds)
    return _withdrawing(stage, freedom, control) if withdrawing else stage


def _run(situation: Situation, start: Schedule, freedom: Freedom, control: Control) -> Optimiser:
    stage = Optimiser(situation, start, control, freedom.fold)
    stage.run(freedom.seed, freedom.rounds)
    return stage


def _as_before(situation: Situation, previous: Timetable, control: Control) -> Schedule | None:
    """The order of trains of the last advice, as far as it still can be kept."""
    if (times := situation.layout.times_of(previous)) is None:
        return None
    order = consistent(replace(situation, order=situation.layout.order_in(times))).order
    start = plain_schedule(replace(situation, order=order, guide=times, idle=situation.boldest), control)
    if start is None or start.schedule is None or start.eased:
        return None
    return without_order(start.situation, start.schedule)[1]


def _withdrawing(kept: Optimiser, freedom: Freedom, control: Control) -> Optimiser:
    """Issued orders give way only if each that does saves the least gain."""
    situation, settings = kept.situation, kept.situation.project.recovery_settings
    free = with_firm_orders_only(situation, kept.best.times)
    start = kept.best._replace(arcs=np.vstack((situation.issued, kept.best.arcs)))
    stage = _run(free, start, freedom, control)
    broken = len(broken_orders(free, stage.best.times)) - len(broken_orders(situation, kept.best.times))
    least_gain = settings.least_gain / MINUTE * settings.delay_cost_per_min
    return stage if stage.cost < kept.cost - broken * least_gain else kept
