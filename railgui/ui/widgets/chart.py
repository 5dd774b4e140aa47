"""A small chart of lines and bars in the colours of the theme."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, Literal

import pyqtgraph as pg
from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from railgui.ui.theme import theme
from railgui.ui.widgets.labels import plain_label, plain_tooltip


@dataclass(frozen=True)
class Series:
    name: str  # for the legend; may be empty
    x: Sequence[float]
    y: Sequence[float]
    kind: Literal["line", "dashed", "points", "line+points", "bars"] = "line"
    colour: int | str | None = None  # the theme's nth, or a role such as "conflict"; None: by position
    tips: Sequence[str] = ()  # one for each point


class Chart(QWidget):
    """Several series of bars stand side by side. `plot` is pyqtgraph's, for anything more."""

    point_clicked = Signal(int, int)  # index of the series, index of the point

    def __init__(
        self, title: str = "", x_label: str = "", y_label: str = "", parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self.series: tuple[Series, ...] = ()
        self._labels = {"bottom": x_label, "left": y_label}
        self._items: list[Any] = []
        self.title = plain_label(title, "heading")
        self._legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.view = pg.PlotWidget()
        self.view.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.view.setMinimumHeight(120)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plot = self.view.getPlotItem()
        self.plot.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # it does not follow its view
        self.plot.setMenuEnabled(False)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.plot.showGrid(x=False, y=True, alpha=0.5)
        self.plot.setContentsMargins(2, 8, 12, 2)
        self.plot.setAxisItems({"bottom": _NamedAxis("bottom")})
        for side in self._labels:  # only now: on a labelled axis this call itself rescales 0.45 to 450
            self.plot.getAxis(side).enableAutoSIPrefix(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.title)
        layout.addWidget(self.view, 1)
        layout.addWidget(self._legend)
        self.title.setVisible(bool(title))
        theme.changed.connect(self._draw)
        self._draw()

    def sizeHint(self) -> QSize:
        return QSize(340, 210)

    def set_series(self, series: Sequence[Series], categories: Sequence[str] = ()) -> None:
        """`categories` name x = 0, 1, 2, … and are thinned where they would overlap."""
        self.series = tuple(series)
        self.plot.getAxis("bottom").set_names(categories)
        self._draw()

    def _draw(self) -> None:
        colours = theme.colours
        self.view.setBackground(colours.paper)
        for side, label in self._labels.items():
            axis = self.plot.getAxis(side)
            axis.setZValue(-1000)  # the grid goes behind the bars
            axis.setPen(colours.grid)
            axis.setTextPen(colours.muted)
            axis.setStyle(maxTickLevel=1)
            axis.setLabel(escape(label) or None, color=colours.muted)
        for item in self._items:
            self.plot.removeItem(item)
        self._items = [item for index in range(len(self.series)) for item in self._items_of(index)]
        for item in self._items:
            self.plot.addItem(item)
        self.plot.enableAutoRange()
        keys = [
            f'<span style="color:{self._colour(index)}">■</span>&nbsp;{escape(series.name).replace(" ", "&nbsp;")}'
            for index, series in enumerate(self.series)
            if series.name
        ]
        self._legend.setText(" &nbsp; ".join(keys))
        self._legend.setVisible(bool(keys))

    def _colour(self, index: int) -> str:
        colour = self.series[index].colour
        if isinstance(colour, str):
            return getattr(theme.colours, colour, colour)
        return theme.colours.nth(index if colour is None else colour)

    def _items_of(self, index: int) -> list[Any]:
        series, colour = self.series[index], self._colour(index)
        x, y = list(series.x), list(series.y)
        if not x:
            return []
        if series.kind == "bars":
            group = [place for place, other in enumerate(self.series) if other.kind == "bars"]
            width = 0.8 / len(group)
            x = [value - 0.4 + width * (group.index(index) + 0.5) for value in x]
            return [pg.BarGraphItem(x=x, height=y, width=width, brush=colour, pen=pg.mkPen(None))]
        items = []
        if series.kind != "points":
            style = Qt.PenStyle.DashLine if series.kind == "dashed" else Qt.PenStyle.SolidLine
            items.append(pg.PlotCurveItem(x, y, pen=pg.mkPen(colour, width=2, style=style), antialias=True))
        if "points" in series.kind:
            points = pg.ScatterPlotItem(
                x, y, data=list(range(len(x))), size=10, brush=colour, pen=theme.colours.paper, antialias=True,
                hoverable=True, hoverSize=14,
                tip=(lambda x, y, data: plain_tooltip(series.tips[data])) if series.tips else None,
            )  # fmt: skip
            points.sigClicked.connect(lambda _, spots, *rest: self.point_clicked.emit(index, spots[0].data()))
            items.append(points)
        return items


class _NamedAxis(pg.AxisItem):
    _names: Sequence[str] = ()

    def set_names(self, names: Sequence[str]) -> None:
        self._names = names
        self.picture = None
        self.update()

    def tickValues(self, low: float, high: float, size: float) -> Any:
        if not self._names:
            return super().tickValues(low, high, size)
        metrics = self.scene().views()[0].fontMetrics()
        widest = max(metrics.horizontalAdvance(name) for name in self._names) + 8
        step = int(widest * (high - low) / max(size, 1)) + 1
        return [(step, list(range(0, len(self._names), step)))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> Any:
        if not self._names:
            return super().tickStrings(values, scale, spacing)
        return [self._names[int(value)] for value in values]
