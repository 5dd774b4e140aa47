"""Choose which names fit, and on which side of its station each goes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QRect, QSize

_CELL = 3  # pixels


@dataclass(frozen=True)
class Wish:
    code: str
    point: complex
    size: QSize
    gap: int  # from the middle of the station
    may_cover_track: bool


def place_labels(
    view: QSize,
    wishes: Iterable[Wish],
    dots: Iterable[tuple[complex, int]],
    lines: Iterable[tuple[complex, complex]],
) -> dict[str, QRect]:
    """Earlier wishes come first. No label leaves the view, or touches another label or one of the dots."""
    taken, track, written = _Raster(view), _Raster(view), _Raster(view)
    for point, radius in dots:
        taken.mark(int(point.real) - radius, int(point.imag) - radius, 2 * radius, 2 * radius)
    for start, end in lines:
        track.mark_line(start, end)
    labels = {}
    for wish in wishes:
        x, y, width, height = (
            int(wish.point.real),
            int(wish.point.imag),
            wish.size.width(),
            wish.size.height(),
        )
        free = [
            (left, top)
            for left, top in _corners(wish)
            if 0 <= left < view.width() - width and 0 <= top < view.height() - height
            if taken.is_free(left, top, width, height)
        ]
        fallback = free[0] if free and wish.may_cover_track else None
        corner = next((corner for corner in free if track.is_free(*corner, width, height)), fallback)
        if corner and written.is_free(max(x, 0), max(y, 0), 0, 0):  # a station under a name gets none
            labels[wish.code] = QRect(*corner, width, height)
            written.mark(*corner, width, height)
            taken.mark(x - _CELL, y - _CELL, 2 * _CELL, 2 * _CELL)
            taken.mark(corner[0] - _CELL, corner[1], width + 2 * _CELL, height)
    return labels


def _corners(wish: Wish) -> Iterator[tuple[int, int]]:
    x, y, gap = int(wish.point.real), int(wish.point.imag), wish.gap
    width, height = wish.size.width(), wish.size.height()
    above, below, right, left = y - gap - height, y + gap, x + gap, x - gap - width
    yield from ((x - width // 2, above), (x - width // 2, below))
    yield from ((right, y - height // 2), (left, y - height // 2))
    yield from (
        (x + gap // 2, above),
        (x + gap // 2, below),
        (left + gap // 2, above),
        (left + gap // 2, below),
    )


class _Raster:
    """Which cells of the view are in use; each row is the bits of one integer."""

    def __init__(self, view: QSize) -> None:
        self._width = view.width()
        self._rows = [0] * (view.height() // _CELL + 1)

    def mark(self, x: int, y: int, width: int, height: int) -> None:
        mask = self._mask(max(x, 0), x + width)
        for row in range(max(0, y // _CELL), min(len(self._rows), (y + height) // _CELL + 1)):
            self._rows[row] |= mask

    def mark_line(self, start: complex, end: complex) -> None:
        top, bottom = (start, end) if start.imag <= end.imag else (end, start)
        rise = bottom.imag - top.imag
        for row in range(max(0, int(top.imag) // _CELL), min(len(self._rows), int(bottom.imag) // _CELL + 1)):
            enters, leaves = top.real, bottom.real
            if rise >= _CELL:
                slope = (bottom.real - top.real) / rise
                enters = top.real + slope * max(0, row * _CELL - top.imag)
                leaves = top.real + slope * min(rise, (row + 1) * _CELL - top.imag)
            self._rows[row] |= self._mask(max(0, int(min(enters, leaves))), int(max(enters, leaves)))

    def is_free(self, x: int, y: int, width: int, height: int) -> bool:
        mask = self._mask(x, x + width)
        return not any(row & mask for row in self._rows[y // _CELL : (y + height) // _CELL + 1])

    def _mask(self, left: int, right: int) -> int:
        right = min(right, self._width)
        return (2 << right // _CELL) - (1 << left // _CELL) if left <= right else 0
