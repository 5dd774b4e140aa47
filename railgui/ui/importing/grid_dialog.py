"""Choosing the sheets of a grid file, and correcting how each is read."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.files.grid import import_blocks, open_grids
from railgui.files.grid.draft import Draft
from railgui.files.grid.marks import Notation
from railgui.files.grid.merging import other_direction
from railgui.files.published import Imported
from railgui.ui.importing.dialog import ImportDialog
from railgui.ui.importing.grid_preview import GridPreview
from railgui.ui.widgets import Notice, plain_label

SHEETS_WIDTH = 200


class GridDialog(ImportDialog):
    def __init__(self, parent: QWidget | None, path: Path) -> None:
        super().__init__(parent, path, tr("Import a timetable grid"))
        self.drafts: list[Draft] = []
        self.sheets = QListWidget()
        self.sheets.setSpacing(3)
        self.sheets.setFixedWidth(SHEETS_WIDTH)
        self.sheets.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sheets.currentRowChanged.connect(self._show_sheet)
        self.sheets.itemChanged.connect(self._review)
        self.preview = GridPreview()
        self.preview.setEnabled(False)
        self.preview.corrected.connect(self._adopt)
        self.preview.guess_wanted.connect(self._guess_again)
        self.advice = Notice()

        side, both = QVBoxLayout(), QHBoxLayout()
        side.addWidget(plain_label(tr("Sheets to import"), "heading"))
        side.addWidget(self.sheets)
        both.addLayout(side)
        both.addWidget(self.preview, 1)
        self.choices.addLayout(both, 1)
        self.choices.addWidget(self.advice)
        self.resize(1240, 660)
        self.work(
            tr("Looking for timetables…"),
            lambda: [Draft.guessed(sheet, rows) for sheet, rows in open_grids(path).items()],
            self._offer,
        )

    def importer(self, freedom: int) -> Callable[[], Imported]:
        name, blocks = self.path.stem, [block for draft in self._ticked() for block in draft.blocks]
        return lambda: import_blocks(name, blocks, freedom)

    def _ticked(self) -> list[Draft]:
        states = (self.sheets.item(number).checkState() for number in range(self.sheets.count()))
        return [
            draft for draft, state in zip(self.drafts, states, strict=False) if state is Qt.CheckState.Checked
        ]

    def _offer(self, drafts: list[Draft]) -> None:
        self.drafts = drafts
        first = next((number for number, draft in enumerate(drafts) if draft.train_count), 0)
        for number, draft in enumerate(drafts):
            item = QListWidgetItem(_caption(draft))
            item.setCheckState(Qt.CheckState.Checked if number == first else Qt.CheckState.Unchecked)
            self.sheets.addItem(item)
        self.preview.setEnabled(True)
        self.sheets.setCurrentRow(first)

    def _show_sheet(self, number: int) -> None:
        if number >= 0:
            self.preview.show_draft(self.drafts[number])
            self._review()

    def _adopt(self, draft: Draft) -> None:
        number = self.sheets.currentRow()
        self.drafts[number] = draft
        self.sheets.item(number).setText(_caption(draft))
        self._show_sheet(number)

    def _guess_again(self, across: bool, notation: Notation) -> None:
        grid = self.drafts[self.sheets.currentRow()].grid
        self.work(
            tr("Looking for timetables…"),
            lambda: Draft.guessed(grid.sheet, grid.rows, across, notation),
            self._adopt,
        )

    def _review(self) -> None:
        ticked = self._ticked()
        self.set_ready(any(draft.train_count for draft in ticked))
        others = {draft.grid.sheet: draft.times for draft in self.drafts if draft not in ticked}
        if not self.drafts[self.sheets.currentRow()].train_count:
            text = tr(
                "No train was found on this sheet. Say how it is laid out, or select its times and read them."
            )
            self.advice.say(text, "warning")
        elif sheet := other_direction([times for draft in ticked for times in draft.times], others):
            text = tr("The sheet “{sheet}” seems to hold the other direction.", sheet=sheet)
            self.advice.say(text, "info", {tr("Import it too"): lambda: self._tick(sheet)})
        else:
            self.advice.clear()

    def _tick(self, sheet: str) -> None:
        number = [draft.grid.sheet for draft in self.drafts].index(sheet)
        self.sheets.item(number).setCheckState(Qt.CheckState.Checked)
        self.sheets.setCurrentRow(number)


def _caption(draft: Draft) -> str:
    return "\n".join((draft.grid.sheet, tr("Trains: {count}", count=draft.train_count)))
