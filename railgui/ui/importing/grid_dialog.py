"""Choosing the sheets of a file of grids or call lists, and correcting how each is read."""

import datetime
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.text import tr
from railgui.files.calls.layout import Layout
from railgui.files.calls.roles import Role
from railgui.files.code_pages import CODE_PAGES
from railgui.files.grid.draft import Draft
from railgui.files.grid.marks import Notation
from railgui.files.grid.merging import other_direction
from railgui.files.grid.reader import no_grid, with_other_side
from railgui.files.notation import CellError, parse_date
from railgui.files.published import Choices, Imported
from railgui.files.sheets import CSV_SUFFIXES, Rows
from railgui.files.timetable_sheets import Book, Kind, doubt_note, guess, import_sheets, open_book
from railgui.files.weekdays import parse_weekdays
from railgui.ui.importing.calls_preview import CallsPreview, Tried, tried
from railgui.ui.importing.dialog import ImportDialog
from railgui.ui.importing.grid_preview import GridPreview
from railgui.ui.widgets import Notice, plain_label

SHEETS_WIDTH = 180
_KINDS: tuple[Kind, ...] = ("grid", "calls")

Reading = Draft | Tried


class GridDialog(ImportDialog):
    def __init__(self, parent: QWidget | None, path: Path) -> None:
        super().__init__(parent, path, tr("Import a timetable"))
        self.book = Book(path.stem, {})
        self.readings: dict[str, Reading] = {}
        self._days: dict[str, str] = {}  # by sheet, as typed
        self.sheets = QListWidget()
        self.sheets.setSpacing(3)
        self.sheets.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sheets.currentRowChanged.connect(self._show_sheet)
        self.sheets.itemChanged.connect(self._review)
        self.kinds = [self._kind_choice(kind) for kind in _KINDS]
        self.preview, self.calls = GridPreview(self.kinds[0]), CallsPreview(self.kinds[1])
        self.preview.corrected.connect(self._adopt)
        self.preview.guess_wanted.connect(self._guess_again)
        self.calls.corrected.connect(lambda layout: self._reread(lambda: tried(layout)))
        self.previews = QStackedWidget()
        self.previews.setEnabled(False)
        self.previews.addWidget(self.preview)
        self.previews.addWidget(self.calls)
        self.advice = Notice()

        both = QHBoxLayout()
        both.addWidget(self._side())
        both.addWidget(self.previews, 1)
        self.choices.addLayout(both, 1)
        self.choices.addWidget(self.advice)
        self.resize(1280, 660)
        self._open()

    def importer(self, choices: Choices) -> Callable[[], Imported]:
        book, (days, date) = self.book, self._typed()
        guesses = [
            each.layout if isinstance(each, Tried) else each
            for each in self._ticked().values()
            if each.train_count
        ]
        return lambda: import_sheets(book, guesses, choices, days, date)

    def _side(self) -> QWidget:
        self.days = QLineEdit(placeholderText=tr("Such as Sat-Wed"))
        self.days.textEdited.connect(self._type_days)
        self.date = QLineEdit(placeholderText=tr("Any date"))
        self.date.textEdited.connect(self._review)
        self._date_caption = plain_label(tr("Only trains valid on"), "muted")
        self.encoding = QComboBox()
        self.encoding.addItem(tr("Encoding: automatic"), None)
        for page in ("utf-8", *CODE_PAGES):
            self.encoding.addItem(tr("Encoding: {name}", name=page), page)
        self.encoding.activated.connect(self._open)
        side = QWidget()
        side.setFixedWidth(SHEETS_WIDTH)
        layout = QVBoxLayout(side)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (
            plain_label(tr("Sheets to import"), "heading"), self.sheets,
            plain_label(tr("Days of this sheet's trains"), "muted"), self.days,
            self._date_caption, self.date, self.encoding,
        ):  # fmt: skip
            layout.addWidget(widget)
        self.encoding.setVisible(self.path.suffix.lower() in CSV_SUFFIXES)
        self._offer_date(False)
        return side

    def _kind_choice(self, own: Kind) -> QComboBox:
        def choose(index: int) -> None:
            choice.setCurrentIndex(_KINDS.index(own))  # each preview has its own
            sheet, rows = self._sheet, self.book.sheets[self._sheet]
            self._reread(lambda: _read(sheet, rows, _KINDS[index]))

        choice = QComboBox()
        choice.addItems([tr("A grid"), tr("A row for each call")])
        choice.setCurrentIndex(_KINDS.index(own))
        choice.activated.connect(choose)
        return choice

    @property
    def _sheet(self) -> str:
        return list(self.readings)[self.sheets.currentRow()]

    def _open(self) -> None:
        def job() -> tuple[Book, dict[str, Reading]]:
            book = open_book(path, encoding)
            if not book.candidates:
                raise no_grid()
            return book, {sheet: _read(sheet, rows) for sheet, rows in book.candidates.items()}

        path, encoding = self.path, self.encoding.currentData()
        self.set_ready(False)
        self.work(tr("Looking for timetables…"), job, self._offer)

    def _offer(self, opened: tuple[Book, dict[str, Reading]]) -> None:
        self.readings = {}
        self.sheets.clear()
        self.book, readings = opened
        first = min(
            readings, key=lambda name: (not readings[name].train_count, bool(_trouble(readings[name])))
        )
        ticked = [first]
        if isinstance(draft := readings[first], Draft):
            ticked = [each.grid.sheet for each in with_other_side(draft, self.book.candidates)]
        for sheet, reading in readings.items():
            item = QListWidgetItem(_caption(sheet, reading))
            item.setCheckState(Qt.CheckState.Checked if sheet in ticked else Qt.CheckState.Unchecked)
            self.sheets.addItem(item)
        self.readings = readings
        self.previews.setEnabled(True)
        self.sheets.setCurrentRow(list(readings).index(first))
        self._show_sheet()

    def _ticked(self) -> dict[str, Reading]:
        return {
            sheet: reading
            for number, (sheet, reading) in enumerate(self.readings.items())
            if self.sheets.item(number).checkState() is Qt.CheckState.Checked
        }

    def _show_sheet(self) -> None:
        if not self.readings:
            return
        reading = self.readings[self._sheet]
        if isinstance(reading, Tried):
            self.calls.show_list(reading)
        else:
            self.preview.show_draft(reading)
        self.previews.setCurrentWidget(self.calls if isinstance(reading, Tried) else self.preview)
        self.days.setText(self._days.get(self._sheet, ""))
        self._review()

    def _adopt(self, reading: Reading) -> None:
        self.readings[self._sheet] = reading
        self.sheets.currentItem().setText(_caption(self._sheet, reading))
        self._show_sheet()

    def _reread(self, job: Callable[[], Reading]) -> None:
        self.work(tr("Looking for timetables…"), job, self._adopt, keep_focus=True)

    def _guess_again(self, across: bool, notation: Notation) -> None:
        sheet, rows = self._sheet, self.book.sheets[self._sheet]
        self._reread(lambda: Draft.guessed(sheet, rows, across, notation))

    def _type_days(self, text: str) -> None:
        if self.readings:
            self._days[self._sheet] = text
            self._review()

    def _typed(self) -> tuple[dict[str, tuple[int, ...]], datetime.date | None]:
        days = {
            sheet: parse_weekdays(text)
            for sheet in self._ticked()
            if (text := self._days.get(sheet, "").strip())
        }
        return days, parse_date(
            self.date.text()
        ) if self.date.text().strip() and not self.date.isHidden() else None

    def _offer_date(self, offered: bool) -> None:
        self.date.setVisible(offered)
        self._date_caption.setVisible(offered)

    def _review(self) -> None:
        if not self.readings:
            return
        ticked = self._ticked()
        lists = [each for each in ticked.values() if isinstance(each, Tried)]
        self._offer_date(
            any(each.layout.columns.keys() & {Role.DAY, Role.VALID_FROM, Role.VALID_UNTIL} for each in lists)
        )
        try:
            self._typed()
        except CellError as error:
            self.set_ready(False)
            self.advice.say(str(error), "warning")
            return
        self.set_ready(
            any(each.train_count for each in ticked.values()) and not any(each.troubles for each in lists)
        )
        grids = {sheet: each.times for sheet, each in self.readings.items() if isinstance(each, Draft)}
        others = {sheet: times for sheet, times in grids.items() if sheet not in ticked}
        if trouble := next(filter(None, map(_trouble, (self.readings[self._sheet], *lists))), ""):
            self.advice.say(trouble, "warning")
        elif sheet := other_direction([times for name in ticked for times in grids.get(name, ())], others):
            text = tr("The sheet “{sheet}” seems to hold the other direction.", sheet=sheet)
            self.advice.say(text, "info", {tr("Import it too"): lambda: self._tick(sheet)})
        else:
            self.advice.clear()

    def _tick(self, sheet: str) -> None:
        number = list(self.readings).index(sheet)
        self.sheets.item(number).setCheckState(Qt.CheckState.Checked)
        self.sheets.setCurrentRow(number)


def _read(sheet: str, rows: Rows, kind: Kind | None = None) -> Reading:
    guessed = guess(sheet, rows, kind)
    return tried(guessed) if isinstance(guessed, Layout) else guessed


def _trouble(reading: Reading) -> str:
    if isinstance(reading, Tried):
        return " ".join(fault.problem for fault in reading.troubles)
    if not reading.train_count:
        return tr(
            "No train was found on this sheet. Say how it is laid out, or select its times and read them."
        )
    return doubt_note(reading)


def _caption(sheet: str, reading: Reading) -> str:
    return "\n".join((sheet, tr("Trains: {count}", count=reading.train_count)))
