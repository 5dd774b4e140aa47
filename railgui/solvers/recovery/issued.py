"""What the orders that have been issued ask of later forecasts."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from railgui.domain.orders import (
    CONNECTION,
    PRAYER,
    PRECEDENCE,
    SPEED,
    TRACK,
    WITHDRAWAL,
    Order,
    standing_orders,
)
from railgui.domain.timetable import Call
from railgui.solvers.recovery.layout import NO_ARCS, Layout
from railgui.solvers.recovery.situation import Controls, Situation
from railgui.solvers.rulebook.arcs import NEVER, Integers


def with_issued_controls(situation: Situation) -> Situation:
    """Trains make up the time that they were told to, leave without their feeders, and take their tracks."""
    layout, (gain, cut) = situation.layout, (control.copy() for control in situation.idle)
    preferred, issued = situation.preferred_track.copy(), situation.issued_track.copy()
    for order in standing_orders(situation.project.orders):
        if (event := layout.departure(order.train, order.station, order.visit)) is None:
            continue
        if order.kind == SPEED:
            steps = slice(event, target_of(layout, order))
            room = np.cumsum(np.append(0, layout.margin[steps]))
            gain[steps] = np.diff(room * min(order.length or 0, room[-1]) // max(room[-1], 1))
        elif order.kind == CONNECTION:
            feeders = np.array([each.feeder == order.other for each in situation.connections], np.bool_)
            cut[feeders & (situation.transfers[:, 1] == event)] = NEVER
        elif order.kind == TRACK and (bit := track_bit(layout, order)):
            preferred[event // 2] = issued[event // 2] = bit
    return replace(situation, idle=Controls(gain, cut), preferred_track=preferred, issued_track=issued)


def length_to_cover(layout: Layout, gain: Integers, steps: slice) -> int:
    """For a speed order, whose length is shared among its steps by their margins.

    The sum of the gains would not do: time made up after a crossing or a prayer's deadline comes too late for it.
    """
    margin = layout.margin[steps]
    shares = -(-gain[steps] * margin.sum() // np.maximum(margin, 1))
    return int(min(shares.max(), margin.sum()))


def binding_orders(situation: Situation) -> Iterator[tuple[Order, Integers]]:
    """With their arcs, the latest first, since it overrules any before it."""
    layout, orders = situation.layout, situation.project.orders
    standing, by_number = standing_orders(orders), {order.number: order for order in orders}
    for order in reversed(orders):
        if (
            order.kind == WITHDRAWAL
            and (earlier := by_number.get(order.withdraws))
            and earlier.until is not None
        ):
            # The train was held until the order was withdrawn.
            arcs = _arcs(layout, replace(earlier, kind=WITHDRAWAL, until=min(earlier.until, order.time)))
        else:
            arcs = _arcs(layout, order) if order in standing else NO_ARCS
        if len(arcs):
            yield order, arcs


def target_of(layout: Layout, order: Order) -> int:
    """The arrival with which a speed order ends."""
    event = layout.departure(order.train, order.station, order.visit) or 0
    arrivals = range(event + 1, layout.events_of(order.train).stop, 2)
    return next((arrival for arrival in arrivals if layout.station(arrival) == order.target), event)


def track_bit(layout: Layout, order: Order) -> int:
    """0 if the station has no such track."""
    number = layout.model.book.places.track_number(Call(order.station, 0, 0, track=order.track))
    return 1 << number if number >= 0 else 0


def _arcs(layout: Layout, order: Order) -> Integers:
    if (event := layout.departure(order.train, order.station, order.visit)) is None:
        return NO_ARCS
    arcs: list[tuple[int, int, int]] = [] if order.until is None else [(layout.zero, event, order.until)]
    if order.kind == PRAYER and order.length:
        arcs.append((event - 1, event, order.length))
    if order.kind == PRECEDENCE and (other := on_same_line(layout, event, order.other)) is not None:
        arcs += layout.in_order(other, event)
        meet_here = order.until is not None and event - 2 in layout.events_of(order.train)
        if meet_here and (other := on_same_line(layout, event - 2, order.other)) is not None:
            arcs += layout.in_order(event - 2, other)
        # Without this, a train that has not reported would be thought to have gone ahead before it was told.
        if (ahead := layout.departure(order.other, order.ahead_from)) is not None:
            arcs.append((layout.zero, ahead, order.issued_at or order.time))
    return np.array(arcs, np.int64).reshape(-1, 3)


def on_same_line(layout: Layout, event: int, other: str | None) -> int | None:
    """The other train's departure onto the line that begins with the event."""
    theirs = layout.events_of(other) if other is not None and other in layout.model.first_event else range(0)
    shared = [each for each in theirs[1::2] if layout.line_of[each] == layout.line_of[event] >= 0]
    return min(shared, key=lambda each: abs(layout.planned[each] - layout.planned[event]), default=None)
