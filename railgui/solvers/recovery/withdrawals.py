"""The issued orders that still have to be carried out, and those that a forecast does not keep."""

from collections.abc import Iterator

from railgui.domain.orders import TRACK, WITHDRAWAL, Order, standing_orders
from railgui.solvers.recovery.constraints import kept_by
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.issued import binding_orders, track_bit
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import Integers


def orders_in_force(situation: Situation) -> list[Order]:
    """Those that restrict what is still to come."""
    return [order for order, _ in (*_holding(situation), *_for_tracks(situation))]


def broken_orders(situation: Situation, times: Integers) -> list[Order]:
    broken = [order for order, arcs in _holding(situation) if not kept_by(times, arcs)]
    if tracked := list(_for_tracks(situation)):
        tracks = ConflictFinder(situation).tracks_at(times)
        broken += (order for order, call in tracked if tracks[call] != track_bit(situation.layout, order))
    return sorted(broken, key=lambda order: order.number or 0)


def _holding(situation: Situation) -> Iterator[tuple[Order, Integers]]:
    for order, arcs in binding_orders(situation):
        event = situation.layout.departure(order.train, order.station, order.visit)
        if order.kind != WITHDRAWAL and not situation.past[event]:
            yield order, arcs[~situation.past[arcs[:, 1]]]


def _for_tracks(situation: Situation) -> Iterator[tuple[Order, int]]:
    for order in standing_orders(situation.project.orders):
        event = situation.layout.departure(order.train, order.station, order.visit)
        if order.kind == TRACK and event is not None and not situation.past[event - 1]:
            yield order, event // 2
