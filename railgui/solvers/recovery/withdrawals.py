"""The issued orders that still have to be carried out, and those that a forecast does not keep."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from railgui.domain.orders import TRACK, WITHDRAWAL, Order, standing_orders
from railgui.solvers.recovery.constraints import kept_by
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.issued import binding_orders, track_bit
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import ANY_TRACK, Integers


def may_withdraw(situation: Situation) -> bool:
    """Whether an order that is not firm restricts what is still to come."""
    return any(not order.firm for order, _ in (*_holding(situation), *_for_tracks(situation)))


def with_firm_orders_only(situation: Situation, times: Integers) -> Situation:
    """Of those, the ones that these times keep."""
    firm = (arcs for order, arcs in _holding(situation) if order.firm and kept_by(times, arcs))
    return replace(
        situation,
        issued=np.vstack([NO_ARCS, *firm]),
        issued_track=np.full_like(situation.issued_track, ANY_TRACK),
    )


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
