"""What the network canvas says about the thing under the pointer."""

from railgui.domain.text import tr
from railgui.ui.network.scene import Scene


def tooltip_at(scene: Scene, point: complex) -> str:
    network = scene.network
    if code := scene.badge_at(point):
        if network.stations[code].prayer_room:
            return tr("{station} has a prayer room. Click to remove it.", station=network.name(code))
        return tr("{station} has no prayer room. Click to add one.", station=network.name(code))
    if code := scene.station_at(point):
        tracks = network.stations[code].tracks
        lines = [
            f"{network.name(code)} ({code})",
            tr("Tracks: {count}", count=tracks) if tracks else tr("Tracks: unlimited"),
            tr("Drag to move, Shift+drag to join, double-click to rename."),
        ]
    elif found := scene.section_at(point):
        section = found[0]
        shade = scene.shades.get(frozenset((section.start, section.end)))
        lines = [
            f"{network.name(section.start)}–{network.name(section.end)}",
            tr("Single track") if section.tracks == 1 else tr("Double track"),
            "" if section.length_km is None else tr("{length} km", length=f"{section.length_km:g}"),
            shade.tooltip if shade else "",
            tr("Double-click to split it at a new station."),
        ]
    else:
        lines = [tr("Double-click to add a station, joined to the selected one.")]
    return "\n".join(filter(None, lines))
