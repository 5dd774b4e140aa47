"""Copying a timetable's chosen arcs, and the rulebook's gap tables, into the legs of the order search."""

from statistics import NormalDist
from typing import Any

import numpy as np

from railgui.domain.clock import DAY, HOUR
from railgui.solvers.robust.legs import FIRST_SCENARIO, FIXED_ARC, LEG, LINK, NONE, RULES, Legs
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.scenarios import Scenarios, Seconds
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, Integers
from railgui.solvers.rulebook.book import STANDING
from railgui.solvers.rulebook.model import Resource

_LONGEST_EXTRA = 12 * HOUR  # keeps sums over the lanes inside 32 bits
_RAREST = 0.001  # no buffer is sized for a delay rarer than this
_STOP_BUFFER_PRICE = 0.5  # of one at the end, since later buffers take up part of it


class Encoding:
    """With a `weight` the search plans: departures, stands and buffers are free. Without, it dispatches.

    The day of a timetable that repeats begins at `midnight`, and no move swaps two trains across that moment.
    """

    def __init__(self, stage: Playout, scenarios: Scenarios, weight: float | None, midnight: int = 0) -> None:
        graph, chosen = stage.graph, stage.graph.chosen
        model, cycle, planning = chosen.model, chosen.book.cycle, weight is not None
        self._stage, self._model, self.departures = stage, model, 2 * model.legs + 1
        # By call.
        self.must_stand = model.stands | (chosen.dwells > 0) if planning else chosen.stands
        self._leg_leaving = np.full(len(chosen.calls), NONE, np.int64)
        self._leg_leaving[model.legs] = np.arange(len(model.legs))

        facts = self._facts = np.zeros(len(model.legs), LEG)
        day = (graph.planned[self.departures] - midnight) // DAY * cycle.repeats
        facts["movement"], facts["offset"] = model.movement[model.legs], day * DAY
        facts["first"] = np.diff(facts["movement"], prepend=NONE) != 0
        facts["last"], facts["overnight"] = np.roll(facts["first"], -1), np.roll(day, -1) > day
        facts["days"] = list(map(cycle.before, model.days[model.legs].tolist(), (-day).tolist()))
        self._clock = graph.planned[self.departures] - facts["offset"]
        self.links = np.zeros(len(facts), LINK)
        self.links["ahead"] = self.links["behind"] = NONE
        self.links["release"] = graph.planned[self.departures]

        runs = model.least_runs(self.must_stand) + chosen.extra
        self._set_limits(runs, planning)
        self._set_prices(1.0 if weight is None else weight)
        self.legs = Legs(
            facts,
            np.array([(not model.kept_orders, planning, cycle.length)], RULES),
            self._link_lines(),
            *self._fixed_arcs(),
            self._durations(scenarios, self.departures, chosen.dwells[model.legs]),
            self._durations(scenarios, self.departures + 1, runs[model.legs]),
            np.concatenate([np.zeros(FIRST_SCENARIO), scenarios.probability]),
            np.flatnonzero(facts["first"]),
            *self._stations(planning),
        )

    def _set_limits(self, runs: Integers, planning: bool) -> None:
        """Carried along each route, whatever the order and the stands."""
        graph, facts, leaves = self._stage.graph, self._facts, self.departures
        low = high = graph.planned
        if planning:
            own, caps = graph.chosen.own_arcs(), graph.limits.caps
            own[own[:, 3] == ArcKind.RUN, 2] = runs[self._model.legs]
            alone = Arcs.of(own[np.argsort(own[:, 0])], caps.rows[caps.kind != ArcKind.PASS])
            low, high = alone.earliest(graph.limits.low), alone.latest(graph.limits.high)
        facts["low"], facts["high"] = low[leaves], high[leaves]
        facts["due"], facts["latest_arrival"] = low[leaves + 1], high[leaves + 1]

    def _set_prices(self, weight: float) -> None:
        stage, facts, leaves = self._stage, self._facts, self.departures
        priority = np.zeros(len(stage.held))
        priority[stage.judged] = stage.priority
        facts["trip_price"] = priority[leaves[facts["last"]] + 1][np.cumsum(facts["first"]) - 1]
        facts["leaving_price"], facts["arriving_price"] = (
            weight * priority[leaves],
            weight * priority[leaves + 1],
        )
        # A buffer at the end pays while the train is late more often than once in `weight`.
        on_time = 1 - 1 / max(weight, 1), weight / (weight + _STOP_BUFFER_PRICE)
        at_end, at_stop = (NormalDist().inv_cdf(min(max(share, _RAREST), 1 - _RAREST)) for share in on_time)
        facts["deviations"] = np.where(facts["last"], at_end, at_stop)

    def _link_lines(self) -> Seconds:
        """Returns the cells of their gap tables, by the kind of the second hold and then of the first."""
        facts, links, planned = self._facts, self.links, self._stage.graph.planned
        cells = [np.zeros((0, gaps.CAUSE), np.int64)]
        facts["line"], row = NONE, 0
        for number, line in enumerate(self._model.lines):
            legs = self._leg_leaving[line.holds // 2]
            facts["line"][legs], facts["kind"][legs] = number, line.kinds
            facts["gap_row"][legs] = row + len(line.table) * line.kinds
            facts["reaches_past"][legs] = _reaches_past(line, int(self._model.least[line.holds // 2].min()))
            cells.append(line.table.swapaxes(0, 1)[..., : gaps.CAUSE].reshape(-1, gaps.CAUSE))
            row += len(cells[-1])
            legs = legs[np.lexsort((planned[line.holds + 1] - planned[line.holds], self._clock[legs]))]
            if self._model.book.cycle.repeats:
                links["wraps"][legs[0]], legs = True, np.append(legs, legs[0])
            links["ahead"][legs[1:]], links["behind"][legs[:-1]] = legs[:-1], legs[1:]
        return np.concatenate(cells).astype(np.int32)

    def _fixed_arcs(self) -> tuple[Any, Any]:
        """Every chosen arc from an arrival to a departure that the order on a line does not give."""
        graph, facts = self._stage.graph, self._facts
        arcs = graph.rows[(graph.kind > ArcKind.DWELL) & (graph.tail % 2 == 0) & (graph.head % 2 == 1)]
        feeder, fed = self._leg_leaving[arcs[:, 0] // 2 - 1], self._leg_leaving[arcs[:, 1] // 2]
        causes = [cause for line in self._model.lines for cause in line.table[..., gaps.CAUSE].flat]
        on_line = (facts["line"][feeder] == facts["line"][fed]) & np.isin(arcs[:, 3], causes)
        kept = ~on_line & (feeder != NONE) & (fed != NONE)
        feeder, fed, lag = feeder[kept], fed[kept], arcs[kept, 2]
        wraps = (self._clock[fed] < self._clock[feeder]) | (fed == feeder)

        def listed(field: str, owner: Integers, other: Integers) -> Any:
            rows, by_owner = np.zeros(len(owner), FIXED_ARC), np.argsort(owner)
            rows["leg"], rows["lag"], rows["wraps"] = other, lag, wraps
            starts = np.searchsorted(owner[by_owner], np.arange(len(facts) + 1))
            facts[field], facts[f"{field}_end"] = starts[:-1], starts[1:]
            return rows[by_owner]

        return listed("feeders", fed, feeder), listed("fed", feeder, fed)

    def _stations(self, planning: bool) -> tuple[Integers, Integers]:
        model, facts = self._model, self._facts
        tracks = np.concatenate([course.tracks[:, STANDING] for course in model.courses])
        facts["may_stand"] = (tracks[model.legs] > 0) | (not planning)
        if planning:
            optional = ~self.must_stand[model.legs]
            facts["starting"] = optional * model.starting[model.legs]
            facts["braking"] = optional * model.braking[model.legs - 1]
        facts["station"] = NONE
        stays = [self._leg_leaving[station.stays // 2] for station in model.stations]
        for number, (station, legs) in enumerate(zip(model.stations, stays, strict=True)):
            facts["station"][legs], facts["capacity"][legs] = number, station.named or station.capacity
        return np.cumsum([0, *map(len, stays)]), np.concatenate([np.zeros(0, np.int64), *stays])

    def _durations(self, scenarios: Scenarios, events: Integers, least: Integers) -> Seconds:
        """By lane: the dwell or run that ends in each event."""
        stage, least = self._stage, least[:, None]
        arcs = stage.graph.own_arc[events]
        slots, overlapped = stage.slot[arcs], (stage.graph.lag - stage.base)[arcs, None]
        extra = np.where(slots[:, None] < 0, 0, scenarios.extra[slots].clip(max=_LONGEST_EXTRA))
        return np.hstack([least, least, least + np.maximum(0, extra - overlapped)]).astype(np.int32)


def _reaches_past(line: Resource, shortest_run: int) -> list[bool]:
    """By hold: whether its gap to one of its kind can be longer than a hold of another kind between them takes."""
    clear, kinds = line.table[..., gaps.CLEAR], set(line.kinds.tolist())
    reaches = {
        kind: any(
            line.table[kind, kind, : gaps.CAUSE].max()
            > clear[kind, other] + shortest_run + clear[other, kind]
            for other in kinds - {kind}
        )
        for kind in kinds
    }
    return [reaches[kind] for kind in line.kinds.tolist()]
