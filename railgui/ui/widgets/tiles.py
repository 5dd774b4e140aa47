"""Key figures, each large on a tile of its own."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QFrame, QGridLayout, QSizePolicy, QVBoxLayout, QWidget

from railgui.ui.widgets.labels import plain_label, plain_tooltip


class Figure(NamedTuple):
    label: str
    value: str
    role: str = ""  # good, warning or conflict
    tip: str = ""


class FigureTiles(QWidget):
    def __init__(self, columns: int = 3, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.figures: tuple[Figure, ...] = ()
        self._columns = columns
        self._tiles: list[QFrame] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(6)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def set_figures(self, figures: Sequence[Figure]) -> None:
        if tuple(figures) == self.figures:
            return
        self.figures = tuple(figures)
        for tile in self._tiles:
            self._grid.removeWidget(tile)
            tile.hide()
            tile.deleteLater()
        self._tiles = [_tile(figure) for figure in figures]
        for index, tile in enumerate(self._tiles):
            self._grid.addWidget(tile, *divmod(index, self._columns))
        for column in range(self._columns):
            self._grid.setColumnStretch(column, int(column < len(figures)))

    def value(self, label: str) -> str:
        return next(figure.value for figure in self.figures if figure.label == label)


def _tile(figure: Figure) -> QFrame:
    tile = QFrame()
    tile.setObjectName("tile")
    tile.setToolTip(plain_tooltip(figure.tip))
    value = plain_label(figure.value, figure.role, wrap=False)
    value.setObjectName("figure")
    layout = QVBoxLayout(tile)
    layout.setContentsMargins(9, 5, 6, 6)
    layout.setSpacing(0)
    layout.addWidget(value)
    layout.addWidget(plain_label(figure.label, "muted"))
    layout.addStretch()
    return tile
