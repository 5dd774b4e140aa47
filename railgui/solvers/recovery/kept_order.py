"""The order that trains keep without being told: the plan's, as far as facts and issued orders leave it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from railgui.domain.orders import PRECEDENCE, standing_orders
from railgui.solvers.recovery.issued import binding_orders, on_same_line
from railgui.solvers.recovery.layout import NO_ARCS, Layout
from railgui.solvers.recovery.search import Search
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import Integers


def consistent(situation: Situation) -> Situation:
    """Turnarounds come first, then the issued orders, and then what is left of the kept order."""
    search = Search(replace(situation, turnarounds=NO_ARCS, issued=NO_ARCS, order=NO_ARCS), situation.idle)

    def fitting(groups: Iterator[Integers]) -> Integers:
        to_come = [arcs[~situation.past[arcs[:, 1]]] for arcs in groups]
        return np.vstack(
            [NO_ARCS, *(arcs for arcs in to_come if search.keep_those_that_fit(arcs, len(arcs)).all())]
        )

    turnarounds = situation.turnarounds[search.keep_those_that_fit(situation.turnarounds)]
    issued = fitting(arcs for _, arcs in binding_orders(situation))
    search.least_cost()
    ahead = fitting(_staying_ahead(situation.layout, *pair) for pair in _overtakings(situation, search.times))
    order = situation.order[~situation.past[situation.order[:, :2]].all(axis=1)]
    order = np.vstack((ahead, order[search.keep_those_that_fit(order)]))
    return replace(situation, turnarounds=turnarounds, issued=issued, order=order)


def _overtakings(situation: Situation, earliest: Integers) -> list[tuple[int, int]]:
    """For two trains of one direction: their last departures onto a line of which the order is settled, the first first.

    Only pairs that are then out of the plan's order are listed.
    """
    layout, planned, last, settled = situation.layout, situation.layout.planned, {}, []
    for _, events, kinds, *_ in layout.model.lines:
        before = (
            situation.past[events, None]
            & (earliest[events, None] < earliest[events])
            & (kinds[:, None] == kinds)
        )
        settled.append(events[np.argwhere(before)])
    pairs = np.vstack([NO_ARCS[:, :2], *settled])
    turned = pairs[planned[pairs[:, 0]] > planned[pairs[:, 1]]].tolist()
    for order in standing_orders(situation.project.orders):
        event = (
            layout.departure(order.train, order.station, order.visit) if order.kind == PRECEDENCE else None
        )
        if (
            event is not None
            and (other := on_same_line(layout, event, order.other))
            and layout.station(other) == order.station
        ):
            turned.append([other, event])
    for first, second in sorted(turned, key=lambda pair: earliest[pair[0]]):
        last[frozenset(layout.owner[[first, second]].tolist())] = first, second
    return [pair for pair in last.values() if not _overtaken_again(situation, earliest, *pair)]


def _overtaken_again(situation: Situation, earliest: Integers, first: int, second: int) -> bool:
    return any(
        situation.past[behind] and earliest[behind] < earliest[ahead]
        for ahead, behind in _onwards(situation.layout, first, second)
    )


def _staying_ahead(layout: Layout, first: int, second: int) -> Integers:
    """A train that has overtaken does not wait to be overtaken again, though the plan has it behind."""
    turned = (
        pair for pair in _onwards(layout, first, second) if layout.planned[pair[0]] > layout.planned[pair[1]]
    )
    return np.array([arc for pair in turned for arc in layout.in_order(*pair)], np.int64).reshape(-1, 3)


def _onwards(layout: Layout, first: int, second: int) -> Iterator[tuple[int, int]]:
    """For as long as the two take the same lines."""
    while layout.line_of[first] == layout.line_of[second] >= 0:
        yield first, second
        first, second = first + 2, second + 2
