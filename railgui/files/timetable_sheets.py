"""A spreadsheet or CSV file that holds a published timetable, as a grid or as a call list."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from railgui.domain.faults import Fault, InputError
from railgui.domain.tables import TABLES
from railgui.domain.text import tr
from railgui.files.calls.guessing import guess_layout, is_call_list
from railgui.files.calls.layout import Layout
from railgui.files.calls.reader import CallList
from railgui.files.calls.roles import Role
from railgui.files.calls.service import import_calls
from railgui.files.calls.values import Times
from railgui.files.cells import text_of
from railgui.files.code_pages import EncodingError, code_page_of, decoded
from railgui.files.grid.draft import Draft
from railgui.files.grid.reader import doubt_about, import_blocks, no_grid, with_other_side
from railgui.files.published import DEFAULTS, Choices, Imported
from railgui.files.published.service import some_of, unknown_name
from railgui.files.reading import read_bytes
from railgui.files.sheets import CSV_SUFFIXES, SPREADSHEET_SUFFIXES, Rows, Sheet, parse_sheets
from railgui.files.spelling import name_key
from railgui.files.storage import Opened, open_file
from railgui.files.workbook.recognition import table_named

# In an exported workbook these stand beside the grids, and hold times too.
_NOT_PUBLISHED = {*TABLES, "Settings", "Summary", "Forecast", "PrayerStops", "Timetable"}

_MAY_LIST_CALLS = (None, "Timetable", "Stops", "Trains")

Kind = Literal["grid", "calls"]
Guess = Draft | Layout


@dataclass(frozen=True)
class SheetChoices:
    """What the user may say about the sheets in place of a guess."""

    sheets: Sequence[str] = ()
    kind: Kind | None = None
    columns: Mapping[Role, str] = field(default_factory=dict)  # a header or a letter; empty for none
    times: Times | None = None
    days: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # by sheet; under "" for all
    encoding: str | None = None
    date: datetime.date | None = None  # on which the trains of a call list must be valid


NOTHING_SAID = SheetChoices()


@dataclass(frozen=True)
class Book:
    name: str
    sheets: dict[str, Rows]
    notes: tuple[str, ...] = ()

    @property
    def candidates(self) -> dict[str, Rows]:
        """The sheets that may hold a published timetable."""
        skipped = _NOT_PUBLISHED if "Stations" in self.sheets and "Trains" in self.sheets else set()
        return {name: rows for name, rows in self.sheets.items() if rows and rows[0] and name not in skipped}

    def sheet_called(self, name: str) -> str:
        for sheet in (name, *self.sheets):
            if sheet in self.sheets and name_key(sheet) == name_key(name):
                return sheet
        raise unknown_name(tr("There is no sheet called {sheet}.", sheet=name), name, list(self.sheets))


def open_book(path: str | Path, encoding: str | None = None) -> Book:
    path, notes = Path(path), []
    data = read_bytes(path)
    if path.suffix.lower() in CSV_SUFFIXES and not data.startswith((b"PK\3\4", b"\xd0\xcf")):
        if encoding is None and (encoding := code_page_of(data, path.name)):
            notes.append(
                tr(
                    "The text is taken to be in the code page {encoding}, which fits its headers.",
                    encoding=encoding,
                )
            )
        if encoding:
            data = decoded(data, encoding, path.name).encode()
    return Book(path.stem, parse_sheets(data, path, fill_merged=True), tuple(notes))


def guess(sheet: str, rows: Rows, kind: Kind | None = None) -> Guess:
    if kind != "grid" and (is_call_list(layout := guess_layout(sheet, rows)) or kind == "calls"):
        return layout
    return Draft.guessed(sheet, rows)


def is_published(path: str | Path, trains: Collection[str] = ()) -> bool:
    """Whether a file is a timetable to import, which might be taken for a project's table or be refused as one.

    A CSV list of the calls of an open project's `trains` is that project's table.
    """
    path = Path(path)
    is_text = path.suffix.lower() in CSV_SUFFIXES
    try:
        if not is_text and path.suffix.lower() not in SPREADSHEET_SUFFIXES:
            return False
        book = open_book(path)
    except InputError as error:
        return isinstance(error, EncodingError)
    if sum(table_named(sheet) is not None for sheet in book.sheets) > 1:
        return False
    layouts = (
        guess_layout(sheet, rows)
        for sheet, rows in book.candidates.items()
        if table_named(sheet) in _MAY_LIST_CALLS
    )
    if (layout := next(filter(is_call_list, layouts), None)) is None:
        return bool(book.notes)
    names = (
        layout.table.column(layout.columns[Role.TRAIN])
        if is_text and Role.TRAIN in layout.columns
        else [None]
    )
    return not all(text_of(name) in trains for name in names)


def open_unless_published(path: str | Path) -> Opened | None:
    """As `open_file`, but None for a timetable that is to be imported instead."""
    try:
        opened = open_file(path)
    except InputError:
        if is_published(path):
            return None
        raise
    return None if (opened.faults or not opened.project.trains) and is_published(path) else opened


def read_timetable(
    path: str | Path, said: SheetChoices = NOTHING_SAID, choices: Choices = DEFAULTS
) -> Imported:
    """The named sheets merged into one project; with none named, the first sheet that clearly holds a timetable."""
    book = open_book(path, said.encoding)
    kind = said.kind or ("calls" if said.columns or said.times else None)
    if said.sheets:
        names = dict.fromkeys(map(book.sheet_called, said.sheets))
        if empty := [name for name in names if not any(book.sheets[name])]:
            raise no_grid(empty[0])
        guesses = [guess(name, book.sheets[name], kind) for name in names]
    else:
        guesses = _first_timetable(book, kind)
    guesses = [_corrected(each, said) if isinstance(each, Layout) else each for each in guesses]
    days = dict.fromkeys(book.sheets, said.days.get("", ()))
    days |= {book.sheet_called(name): own for name, own in said.days.items() if name}
    imported = import_sheets(book, guesses, choices, days, said.date)
    read = set(map(sheet_of, guesses))
    if not said.sheets and (others := [name for name in book.candidates if name not in read]):
        note = tr("These sheets were not read: {sheets}.", sheets=some_of(others, 12))
        return Imported(imported.project, (note, *imported.assumptions))
    return imported


def import_sheets(
    book: Book,
    guesses: Sequence[Guess],
    choices: Choices,
    days: Mapping[str, tuple[int, ...]],
    date: datetime.date | None = None,
) -> Imported:
    drafts = [each for each in guesses if isinstance(each, Draft)]
    layouts = [each for each in guesses if isinstance(each, Layout)]
    if empty := [draft for draft in drafts if not draft.train_count]:
        raise no_grid(empty[0].grid.sheet)
    if drafts and layouts:
        problem = tr("Grids and call lists cannot be imported together.")
        raise InputError(Fault(problem, tr("Choose sheets of one kind.")))
    if layouts:
        project, notes = import_calls(
            book.name, [CallList(layout, date) for layout in layouts], choices, days
        )
    else:
        project, notes = import_blocks(
            book.name, [block for draft in drafts for block in draft.blocks], choices, days
        )
    doubts = [doubt_note(draft) for draft in drafts]
    if hidden := [name for name in map(sheet_of, guesses) if _has_hidden(Sheet.of(book.sheets[name]))]:
        doubts.append(
            tr("What is hidden in these sheets was read all the same: {sheets}.", sheets=some_of(hidden))
        )
    if date and project.settings.date is None:
        project = replace(project, settings=replace(project.settings, date=date))
    return Imported(project, (*book.notes, *filter(None, doubts), *notes))


def sheet_of(guessed: Guess) -> str:
    return guessed.grid.sheet if isinstance(guessed, Draft) else guessed.table.sheet


def doubt_note(draft: Draft) -> str:
    doubt = doubt_about(draft)
    return doubt and tr(
        "Sheet {sheet} is not clearly a timetable. {doubt}", sheet=draft.grid.sheet, doubt=doubt
    )


def _first_timetable(book: Book, kind: Kind | None) -> list[Guess]:
    doubtful: list[Fault] = []
    guesses = []
    for sheet, rows in book.candidates.items():
        guessed = guess(sheet, rows, kind)
        if isinstance(guessed, Layout):
            if is_call_list(guessed):
                return [guessed]
            guesses.append(guessed)
        elif guessed.train_count:
            if kind == "grid" or not (doubt := doubt_note(guessed)):
                return list(with_other_side(guessed, book.candidates))
            remedy = tr(
                "If it is one, look it over in the preview, or say which kind with --layout grid or --layout calls."
            )
            doubtful.append(Fault(doubt, remedy))
    if guesses:
        return [guesses[0]]
    raise InputError(doubtful) if doubtful else no_grid()


def _has_hidden(sheet: Sheet) -> bool:
    rows = (row for span in sheet.scan.hidden_rows for row in sheet[span.start : span.stop])
    columns = (row[span.start : span.stop] for span in sheet.scan.hidden_columns for row in sheet)
    return sheet.hidden or any(map(any, rows)) or any(map(any, columns))


def _corrected(layout: Layout, said: SheetChoices) -> Layout:
    for role, name in said.columns.items():
        layout = layout.with_column(role, layout.table.column_called(name) if name else None)
    return replace(layout, chosen_times=said.times)
