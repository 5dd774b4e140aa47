"""One sheet of a grid file: its cells, and the controls that correct what was guessed."""

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.files.grid.draft import Draft
from railgui.files.grid.marks import Notation
from railgui.ui.importing.grid_cells import CellsModel, cells_view, legend
from railgui.ui.importing.grid_lines import LinesView
from railgui.ui.widgets import button, plain_label, row

LISTS_WIDTH = 320


class GridPreview(QWidget):
    corrected = Signal(object)  # the new draft
    guess_wanted = Signal(bool, object)  # whether stations run across, and the notation

    def __init__(self, kind: QWidget) -> None:
        super().__init__()
        self.draft: Draft | None = None
        self._model: CellsModel | None = None
        self.orientation = QComboBox()
        self.orientation.addItems([tr("Stations down, trains across"), tr("Stations across, trains down")])
        self.notation = QComboBox()
        for notation, example in (
            (Notation.CLOCK, "17:20"),
            (Notation.DOTTED, "17.20"),
            (Notation.COMPACT, "1720"),
            (Notation.HALF_DAYS, "5:20p"),
            (Notation.FRACTION, "0.7222"),
        ):
            self.notation.addItem(tr("Times like {example}", example=example), notation)
        for choice in (self.orientation, self.notation):
            choice.activated.connect(self._ask_for_guess)
        tip = tr("If a table was missed or cut short, drag over its times and press this.")
        self.mark = button(tr("Read selected cells"), self._use_selection, tip=tip)
        self.mark.setAutoDefault(False)
        self.mark.setEnabled(False)

        self.cells = cells_view()
        self.stations, self.trains = LinesView("stations"), LinesView("trains")
        self.lists = QTabWidget()
        self.lists.addTab(self.stations, tr("Stations"))
        self.lists.addTab(self.trains, tr("Trains"))
        for view in (self.stations, self.trains):
            view.lines.corrected.connect(self.corrected)
        hint = plain_label(
            tr("Untick what does not belong. Neighbours with one name are an arrival and a departure."),
            "muted",
        )

        sheet, lists = QVBoxLayout(), QVBoxLayout()
        sheet.addLayout(row(kind, self.orientation, self.notation, None))
        sheet.addWidget(self.cells)
        sheet.addLayout(row(*legend(), None, self.mark))
        for widget in (self.lists, hint):
            widget.setFixedWidth(LISTS_WIDTH)
            lists.addWidget(widget)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(sheet, 1)
        layout.addLayout(lists)

    def show_draft(self, draft: Draft) -> None:
        self.draft = draft
        self.orientation.setCurrentIndex(int(draft.grid.across))
        self.notation.setCurrentIndex(self.notation.findData(draft.grid.notation))
        self.stations.lines.show(draft)
        self.trains.lines.show(draft)
        if self._model is not None and self._model.grid is draft.grid:
            self._model.colour_by(draft)
            return
        old, self._model = self._model, CellsModel(draft, self)
        self.cells.setModel(self._model)
        self.cells.resizeColumnsToContents()
        self.cells.selectionModel().currentChanged.connect(self._point_at)
        self.cells.selectionModel().selectionChanged.connect(self._offer_marking)
        self._offer_marking()
        if old is not None:
            old.deleteLater()

    def _ask_for_guess(self) -> None:
        self.guess_wanted.emit(bool(self.orientation.currentIndex()), self.notation.currentData())

    def _point_at(self, index: QModelIndex) -> None:
        if self.draft is not None:
            station, train = self.draft.grid.turned(index.row(), index.column())
            self.stations.point_at(station)
            self.trains.point_at(train)

    def _selected(self) -> tuple[range, range]:
        selection = self.cells.selectionModel().selection()
        parts = [selection.at(number) for number in range(selection.count())]
        if not parts:
            return range(0), range(0)
        rows = range(min(part.top() for part in parts), max(part.bottom() for part in parts) + 1)
        return rows, range(min(part.left() for part in parts), max(part.right() for part in parts) + 1)

    def _offer_marking(self) -> None:
        rows, columns = self._selected()
        self.mark.setEnabled(len(rows) * len(columns) > 1)

    def _use_selection(self) -> None:
        if self.draft is not None:
            draft = self.draft.with_table_over(*self._selected())
            self.cells.clearSelection()
            self.corrected.emit(draft)
