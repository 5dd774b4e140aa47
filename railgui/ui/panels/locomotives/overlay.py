"""The duties as the train graph shows them."""

from itertools import pairwise

from PySide6.QtGui import QColor

from railgui.domain.clock import format_minutes
from railgui.domain.duties import duties
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.overlays import Link, Overlay
from railgui.ui.theme import theme

_MOST_IN_LEGEND = 12
_HUE_TURN = 0.11  # for each time the theme's colours run out


def locomotive_colours(project: Project) -> dict[str, str]:
    series = theme.colours.series
    colours = {}
    for index, unit in enumerate(project.locomotives):
        lap, place = divmod(index, len(series))
        colour = QColor(series[place])
        if lap:
            hue = (colour.hsvHueF() + lap * _HUE_TURN) % 1
            colour = QColor.fromHsvF(hue, max(colour.hsvSaturationF(), 0.45), max(colour.valueF(), 0.6))
        colours[unit.name] = colour.name()
    return colours


def duty_overlay(project: Project, *, coloured: bool, linked: bool) -> Overlay:
    colours = locomotive_colours(project)
    working = [duty for duty in duties(project, project.timetable) if duty.legs]
    links = []
    for duty in working if linked else ():
        name = duty.locomotive.name
        for before, after in pairwise(duty.legs):
            if (station := after.calls[0].station) == before.calls[-1].station:
                spare = duty.begins(after) - duty.ends(before)
                if spare < 0:
                    text = tr("{locomotive} turns from {first} to {second} with {minutes} min too little.")
                else:
                    text = tr("{locomotive} turns from {first} to {second} with {minutes} min to spare.")
                tip = text.format(
                    locomotive=name, first=before.name, second=after.name, minutes=format_minutes(abs(spare))
                )
                colour = colours[name] if coloured and spare >= 0 else None
                links.append(Link(station, before.arrival, after.departure, tip, spare < 0, colour))
    shown = working if coloured else []
    legend = {duty.locomotive.name: colours[duty.locomotive.name] for duty in shown}
    return Overlay(
        links=links,
        links_legend=tr("Locomotive turns") if links else "",
        at_risk_legend=tr("Broken duty"),
        train_colours={leg.name: colours[duty.locomotive.name] for duty in shown for leg in duty.legs},
        colour_legend=legend if len(legend) <= _MOST_IN_LEGEND else {},
    )
