"""The charts of a buffer study."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QHBoxLayout, QWidget

from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.ui.widgets.chart import Chart, Series

if TYPE_CHECKING:
    from railgui.solvers.metro import MetroResult


class BufferChart(Chart):
    def __init__(self) -> None:
        super().__init__("", "", tr("Seconds"))

    def show_result(self, result: "MetroResult | None") -> None:
        if result is None:
            self.set_series([])
            return
        blocks, critical = result.line.blocks, [each.block for each in result.critical]
        places = range(len(blocks))
        series = [
            Series(tr("Upper limit"), places, result.limits, "bars", "disabled"),
            Series(tr("Fuzzy buffers"), places, result.buffers, "bars", 0),
            Series(tr("5 s per km"), places, result.line.rule_of_thumb, "bars", 1),
        ]
        if marked := [place for place in places if blocks[place] in critical]:
            heights = [result.buffers[place] for place in marked]
            series.append(
                Series(
                    tr("Critical block"),
                    marked,
                    heights,
                    "points",
                    "conflict",
                    [str(each) for each in result.critical],
                )
            )
        self.set_series(series, [f"{block.start}–{block.end}" for block in blocks])


class SensitivityCharts(QWidget):
    """λ against fleet and against confidence, with the present choice marked."""

    def __init__(self) -> None:
        super().__init__()
        self.by_fleet = Chart("", tr("Fleet"), tr("Share of wanted buffer"))
        self.by_confidence = Chart("", tr("Confidence (%)"), tr("Share of wanted buffer"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.by_fleet)
        layout.addWidget(self.by_confidence)

    def show_result(self, result: "MetroResult | None", confidence: float) -> None:
        if result is None:
            self.by_fleet.set_series([])
            self.by_confidence.set_series([])
            return
        fleets = list(result.by_fleet)
        self.by_fleet.set_series(
            _curve(
                "",
                {fleets.index(fleet): level for fleet, level in result.by_fleet.items()},
                result.fleet - fleets[0],
            ),
            [str(fleet) for fleet in fleets],
        )
        name = "" if result.source == "delays" else tr("Assuming exponential delays")
        levels = {100 * share: level for share, level in result.by_confidence.items()}
        self.by_confidence.set_series(_curve(name, levels, 100 * confidence) if levels else [])


def trial_summary(result: "MetroResult") -> Report:
    """The simulated services, narrow enough for the side panel."""
    from railgui.solvers.metro.reports import trial_names

    rows = [
        (trial_names()[name], trial.fleet, round(trial.mean_lateness, 1), round(100 * trial.punctuality))
        for name, trial in result.trials.items()
    ]
    headers = (tr("Under delay"), tr("Trains"), tr("Late (s)"), tr("Punctual (%)"))
    return Report("MetroSimulation", tr("Simulated services"), headers, rows)


def _curve(name: str, levels: dict[float, float], present: float) -> list[Series]:
    tips = [f"λ = {level:.3f}" for level in levels.values()]
    series = [Series(name, list(levels), list(levels.values()), "line+points", 0, tips)]
    if present in levels:
        series.append(
            Series(
                tr("Present choice"),
                [present],
                [levels[present]],
                "points",
                1,
                [f"λ = {levels[present]:.3f}"],
            )
        )
    return series
