"""Occupation as tiles, colours and a chart."""

from typing import TYPE_CHECKING

from railgui.domain.clock import HOUR, format_clock
from railgui.domain.text import tr
from railgui.solvers.capacity.limits import DAY_LIMIT, PEAK_HOURS, PEAK_LIMIT
from railgui.solvers.capacity.reports import percent
from railgui.ui.overlays import Overlay, Shade
from railgui.ui.theme import theme
from railgui.ui.widgets import Figure
from railgui.ui.widgets.chart import Chart, Series

if TYPE_CHECKING:
    from railgui.solvers.capacity.occupation import Occupation

# Each step is darker than the last, so that the order shows without the hues.
_LIGHT_STEPS = ("#cfe8d5", "#f3dd7a", "#f2994a", "#d7191c")
_DARK_STEPS = ("#24483a", "#7d7324", "#c9762a", "#ff5a52")
_STEP = DAY_LIMIT / (len(_LIGHT_STEPS) - 1)


def tiles(found: "Occupation") -> list[Figure]:
    day, peak = (found.limiting.share, found.busiest.peak) if found.limiting and found.busiest else (0.0, 0.0)
    return [
        Figure(
            tr("Limiting section"),
            percent(day),
            "conflict" if day > DAY_LIMIT else "good",
            tr("The share of the day for which the fullest section is held, at the least headways."),
        ),
        Figure(
            tr("Busiest hours"),
            percent(peak),
            "conflict" if peak > PEAK_LIMIT else "good",
            tr("The same for the fullest {count} hours in a row on any section.", count=PEAK_HOURS),
        ),
        Figure(
            tr("Whole corridor"),
            percent(found.corridor.share),
            tip=tr("The time that all its trains need when pushed together in their order, after UIC 406."),
        ),
    ]


def shading(found: "Occupation") -> Overlay:
    steps = _DARK_STEPS if theme.colours.dark else _LIGHT_STEPS
    shades = {
        ends: Shade(
            steps[sum(use.share > _STEP * step + 1e-9 for step in range(1, len(steps)))],
            tr(
                "Occupation: {day} of the day, {peak} at the peak",
                day=percent(use.share),
                peak=percent(use.peak),
            ),
        )
        for ends, use in found.network.items()
    }
    names = [tr("Occupied up to {share}", share=percent(_STEP))]
    names += [tr("To {share}", share=percent(_STEP * step)) for step in range(2, len(steps))]
    names.append(tr("Over {share}", share=percent(DAY_LIMIT)))
    return Overlay(shades=shades, shade_legend=dict(zip(names, steps, strict=True)))


class HoursChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("The fullest section in each hour"), y_label="%")
        self.setFixedHeight(150)

    def show_hours(self, found: "Occupation") -> None:
        hours = range(len(found.hourly))
        bars = Series("", hours, [100 * share for share in found.hourly], "bars", 0)
        self.set_series([bars], [format_clock(hour * HOUR) for hour in hours])
