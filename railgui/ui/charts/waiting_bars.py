"""Waiting as a list of bars, the longest first, each divided by cause."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from railgui.domain.clock import format_minutes
from railgui.domain.text import tr
from railgui.domain.waits import Cause
from railgui.ui.document import Selection
from railgui.ui.graph.backdrop import blend
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_tooltip

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_SERIES = {
    Cause.CROSSING: 0,
    Cause.OVERTAKING: 1,
    Cause.FULL_STATION: 2,
    Cause.PRAYER: 3,
    Cause.FOLLOWING: 5,
    Cause.CONNECTION: 4,
    Cause.PRAYER_WINDOW: 6,
    Cause.FIXED_TIME: 7,
}
# There are more causes than colours that everyone can tell apart, so these take a paler shade of another.
_KIN = {
    Cause.INTERVAL: Cause.CROSSING,
    Cause.STANDING: Cause.OVERTAKING,
    Cause.RESTRICTION: Cause.CLOSURE,
    Cause.TURNAROUND: Cause.FOLLOWING,
    Cause.AVAILABILITY: Cause.PRAYER_WINDOW,
}


class Bar(NamedTuple):
    name: str
    seconds: Counter[Cause]
    selection: Selection  # what a click on it selects


def cause_colour(cause: Cause) -> str:
    colours = theme.colours
    if cause in _SERIES:
        return colours.nth(_SERIES[cause])
    if cause in _KIN:
        return blend(cause_colour(_KIN[cause]), colours.paper, 0.5).name()
    return colours.conflict if cause == Cause.CLOSURE else colours.disabled


class WaitingBars(QTableView):
    chosen = Signal(object)  # a Selection

    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_BarPainter(self._model))
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(12)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.clicked.connect(self._choose)
        self.activated.connect(self._choose)

    @property
    def bars(self) -> Sequence[Bar]:
        return self._model.bars

    def set_bars(self, bars: Sequence[Bar]) -> None:
        model, width = self._model, self.fontMetrics().horizontalAdvance
        model.beginResetModel()
        model.bars = sorted(bars, key=lambda bar: -bar.seconds.total())
        model.name_width = max((width(bar.name) for bar in bars), default=0)
        model.total_width = max((width(format_minutes(bar.seconds.total())) for bar in bars), default=0)
        model.endResetModel()

    def follow(self, selection: Selection) -> None:
        section = set(selection.section or ())
        for index, bar in enumerate(self.bars):
            trains, ends = bar.selection.trains, set(bar.selection.section or ())
            if (trains and trains == selection.trains) or (ends and ends == section):
                self.setCurrentIndex(self._model.index(index))
                return
        self.clearSelection()

    def _choose(self, index: QModelIndex) -> None:
        self.chosen.emit(self.bars[index.row()].selection)


class _Model(QAbstractListModel):
    bars: Sequence[Bar] = ()
    name_width = total_width = 0

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.bars)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        bar = self.bars[index.row()]
        if role == Qt.ItemDataRole.ToolTipRole:
            parts = bar.seconds.most_common()
            lines = (tr("{cause}: {minutes} min", cause=c.label, minutes=format_minutes(s)) for c, s in parts)
            return plain_tooltip("\n".join((bar.name, *lines)))
        return bar.name if role == Qt.ItemDataRole.DisplayRole else None


class _BarPainter(QStyledItemDelegate):
    def __init__(self, model: _Model) -> None:
        super().__init__(model)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, colours, middle = self._model, theme.colours, Qt.AlignmentFlag.AlignVCenter
        bar, box = model.bars[index.row()], QRectF(option.rect).adjusted(6, 0, -6, 0)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.selection)
        names = min(model.name_width + 2, int(box.width() * 0.5))
        painter.save()
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        painter.setFont(option.font)
        painter.setPen(colours.text)
        name = option.fontMetrics.elidedText(bar.name, Qt.TextElideMode.ElideMiddle, names)
        painter.drawText(
            QRectF(box.left(), box.top(), names, box.height()), middle | Qt.AlignmentFlag.AlignRight, name
        )
        box.setLeft(box.left() + names + 8)
        scale = (box.width() - model.total_width - 6) / max(model.bars[0].seconds.total(), 1)
        for cause in Cause:
            width = bar.seconds[cause] * scale
            painter.fillRect(QRectF(box.left(), box.top() + 3, width, box.height() - 6), cause_colour(cause))
            box.setLeft(box.left() + width)
        painter.setPen(colours.muted)
        painter.drawText(box.adjusted(4, 0, 4, 0), middle, format_minutes(bar.seconds.total()))
        painter.restore()
