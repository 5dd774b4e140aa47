"""The cost of a floating closure by the time at which it starts."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Signal

from railgui.domain.clock import format_clock
from railgui.domain.results import Clock, Report
from railgui.domain.text import tr
from railgui.ui.widgets.chart import Chart, Series

Costs = Sequence[tuple[int, float | None]]


def starts_report(costs: Costs) -> Report:
    rows = [(Clock(start), tr("No room") if cost is None else round(cost)) for start, cost in costs]
    return Report("CostByStart", tr("Cost by starting time"), (tr("Start"), tr("Lost minutes")), rows)


class StartChart(Chart):
    start_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(tr("Cost by starting time"), y_label=tr("Lost minutes"))
        self._costs: Costs = ()
        self.setFixedHeight(210)
        self.point_clicked.connect(self._chosen)

    def show_costs(self, costs: Costs, placed_at: int | None) -> None:
        """A start at which nothing fits is marked above all the others."""
        self._costs = costs
        found = {at: cost for at, (_, cost) in enumerate(costs) if cost is not None}
        above = 1.15 * max([1.0, *found.values()])
        blocked = [at for at in range(len(costs)) if at not in found]
        series = [Series("", list(found), list(found.values()), "line+points", 0, self._tips(list(found)))]
        if blocked:
            series.append(
                Series(
                    tr("No room"), blocked, [above] * len(blocked), "points", "conflict", self._tips(blocked)
                )
            )
        starts = [start for start, _ in costs]
        if placed_at is not None and starts and starts[0] <= placed_at <= starts[-1]:
            x = float(np.interp(placed_at, starts, range(len(starts))))
            series.insert(0, Series(tr("Placed here"), [x, x], [0, above], "dashed", 1))
        self.set_series(series, [format_clock(start) for start, _ in costs])

    def _tips(self, points: Sequence[int]) -> list[str]:
        return [
            tr("From {start}: no room was found.", start=format_clock(start))
            if cost is None
            else tr("From {start}: {minutes} min lost.", start=format_clock(start), minutes=round(cost))
            for start, cost in map(self._costs.__getitem__, points)
        ]

    def _chosen(self, series: int, point: int) -> None:
        self.start_chosen.emit(self._costs[int(self.series[series].x[point])][0])
