"""The network as it lies on the screen: the view's zoom, and what is at each point."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtGui import QFont, QFontMetrics

from railgui.domain.infrastructure import Section, Station
from railgui.domain.network import Network, station_name
from railgui.ui.network.labels import Wish, place_labels
from railgui.ui.network.schematic import Places, bounds
from railgui.ui.overlays import Shade

BADGE = 16
LONGEST_NAME = 170
_LONGEST_STEP = 130  # pixels to a section, at most, when fitting
_MARGIN = complex(60, 36)
_REACH = 9
_MOST_OVER_TRACK = 12  # names that may hide track in a crowded view


@dataclass
class Scene:
    network: Network = field(default_factory=lambda: Network((), ()))
    sections: tuple[Section, ...] = ()
    places: Places = field(default_factory=dict)
    traffic: Counter[str] = field(default_factory=Counter)  # trains that start or end at each station
    step: float = 1.0  # the length of a typical section, in the units of `places`
    scale: float = _LONGEST_STEP
    origin: complex = 0j  # where on the screen the place (0, 0) is
    labels: dict[str, QRect] = field(default_factory=dict)  # each relative to its station
    shades: dict[frozenset[str], Shade] = field(default_factory=dict)  # from the panel in front
    _widths: dict[tuple[str, bool], int] = field(default_factory=dict)

    @property
    def spacing(self) -> float:
        """Pixels between neighbouring stations."""
        return self.step * self.scale

    @property
    def is_roomy(self) -> bool:
        """Whether there is room for a prayer-room switch beside every name."""
        return self.spacing >= 10

    def point(self, code: str) -> complex:
        return self.origin + self.places[code] * self.scale

    def screen(self, place: complex) -> complex:
        return self.origin + place * self.scale

    def place_at(self, point: complex) -> complex:
        return (point - self.origin) / self.scale

    def fit(self, view: QSize) -> None:
        size = complex(view.width(), view.height())
        corner, extent = bounds(self.places) if self.places else (0j, 0j)
        room = size - 2 * _MARGIN
        limits = ((room.real, extent.real), (room.imag, extent.imag), (_LONGEST_STEP, self.step))
        self.scale = min(max(pixels, 20) / length for pixels, length in limits if length > 0)
        self.origin = size / 2 - (corner + extent / 2) * self.scale

    def zoom(self, factor: float, about: complex) -> None:
        least, most = min(self.spacing, 1), max(self.spacing, 2000)
        factor = max(least, min(self.spacing * factor, most)) / self.spacing
        self.scale *= factor
        self.origin = about + (self.origin - about) * factor

    def is_major(self, station: Station) -> bool:
        return station.main or len(self.network.neighbours[station.code]) != 2

    def radius(self, station: Station) -> float:
        usual = max(1.2, min(self.spacing / 5, 5))
        return usual + 1.3 if self.is_major(station) else usual

    def stations_in(self, view: QSize) -> Iterator[tuple[Station, complex]]:
        width, height = view.width() + _REACH, view.height() + _REACH
        for code, station in self.network.stations.items():
            point = self.point(code)
            if -_REACH < point.real < width and -_REACH < point.imag < height:
                yield station, point

    def sections_in(self, view: QSize) -> Iterator[tuple[Section, complex, complex]]:
        width, height = view.width(), view.height()
        for section in self.sections:
            a, b = self.point(section.start), self.point(section.end)
            beside = (a.real < 0 and b.real < 0) or (a.real > width and b.real > width)
            if not (beside or (a.imag < 0 and b.imag < 0) or (a.imag > height and b.imag > height)):
                yield section, a, b

    def arrange_labels(self, view: QSize, font: QFont, first: Collection[str]) -> None:
        """As many names as fit: those in `first`, then main stations, junctions and ends, busiest first."""

        def rank(shown: tuple[Station, complex]) -> tuple[bool, bool, bool, int]:
            station = shown[0]
            return station.code in first, station.main, self.is_major(station), self.traffic[station.code]

        metrics = {False: QFontMetrics(font), True: QFontMetrics(bold(font))}
        height, roomy = max(BADGE, metrics[True].height()), self.is_roomy
        wishes: list[Wish] = []
        dots = []
        for station, point in sorted(self.stations_in(view), key=rank, reverse=True):
            leading, radius = station.code in first or self.is_major(station), round(self.radius(station))
            if roomy:
                dots.append((point, radius))
            elif not leading:
                continue
            key = (station_name(station), station.main)
            if key not in self._widths:
                self._widths[key] = min(LONGEST_NAME, metrics[station.main].horizontalAdvance(key[0]) + 2)
            size = QSize(self._widths[key] + (BADGE + 2 if self.has_badge(station) else 0), height)
            may_cover = leading and (roomy or len(wishes) < _MOST_OVER_TRACK)
            wishes.append(Wish(station.code, point, size, radius + 5, may_cover))
        placed = place_labels(view, wishes, dots, ((a, b) for _, a, b in self.sections_in(view)))
        self.labels = {code: box.translated(-pixel(self.point(code))) for code, box in placed.items()}

    def has_badge(self, station: Station) -> bool:
        return station.prayer_room or self.is_roomy

    def label_box(self, code: str) -> QRect:
        return self.labels[code].translated(pixel(self.point(code)))

    def badge_box(self, code: str) -> QRect:
        box = self.label_box(code)
        return QRect(box.left(), box.top() + (box.height() - BADGE) // 2, BADGE, BADGE)

    def badge_at(self, point: complex) -> str | None:
        code = self._label_at(point)
        on_badge = (
            code
            and self.has_badge(self.network.stations[code])
            and point.real <= self.badge_box(code).right()
        )
        return code if on_badge else None

    def station_at(self, point: complex) -> str | None:
        place = self.place_at(point)
        code = min(self.places, key=lambda code: abs(self.places[code] - place), default=None)
        if code is not None and abs(self.point(code) - point) <= max(4, min(_REACH, self.spacing / 3)):
            return code
        return self._label_at(point)

    def section_at(self, point: complex) -> tuple[Section, float] | None:
        """The section, and the share of the way along it."""
        place, nearest, found = self.place_at(point), _REACH / self.scale, None
        for section in self.sections:
            start, along = self.places[section.start], self.places[section.end] - self.places[section.start]
            share = max(0.0, min(((place - start) / along).real, 1.0)) if along else 0.5
            if (distance := abs(start + along * share - place)) < nearest:
                nearest, found = distance, (section, share)
        return found

    def _label_at(self, point: complex) -> str | None:
        return next((code for code in self.labels if self.label_box(code).contains(pixel(point))), None)


def pixel(point: complex) -> QPoint:
    limit = 1e8  # far off screen, yet within Qt's integers
    return QPoint(int(max(-limit, min(point.real, limit))), int(max(-limit, min(point.imag, limit))))


def bold(font: QFont) -> QFont:
    result = QFont(font)
    result.setBold(True)
    return result
