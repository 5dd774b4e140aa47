"""Which sheet of a file holds which table."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from railgui.domain.columns import Column, Kind
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import join_names, tr, tr_noop
from railgui.files import aliases
from railgui.files.cells import is_blank
from railgui.files.sheets import Rows
from railgui.files.spelling import fold, nearest
from railgui.files.workbook.headers import Layout, Vocabulary, find_layout, hidden_notes, is_skipped
from railgui.files.workbook.records import ROW_TABLES, SETTING_COLUMNS, SETTINGS

SETTINGS_HEADERS = (
    Column("setting", Kind.TEXT, tr_noop("Setting"), required=True),
    Column("value", Kind.TEXT, tr_noop("Value"), required=True),
)
SHEET_NAMES = (SETTINGS, *ROW_TABLES)


class NoTablesError(InputError):
    """No sheet is one of the workbook's tables. The file may still be a timetable grid."""


@dataclass(frozen=True)
class Source:
    title: str  # the sheet's name in the file
    rows: Rows
    layout: Layout


@dataclass
class Recognised:
    sources: dict[str, Source] = field(default_factory=dict)  # by table
    lost: set[str] = field(default_factory=set)  # tables that the file seems to hold but that cannot be read
    faults: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)


def table_named(title: str) -> str | None:
    word = fold(title)
    for sheet in SHEET_NAMES:
        label = ROW_TABLES[sheet].label if sheet in ROW_TABLES else tr_noop("Settings")
        if word in map(fold, (sheet, label, tr(label), *aliases.SHEETS.get(sheet, ()))):
            return sheet
    return None


def recognise(sheets: Mapping[str, Rows], name: str, results: Collection[str] = ()) -> Recognised:
    """`results` are sheets known to be output. A file's only sheet may be known by its headers alone."""
    filled = {
        title: rows
        for title, rows in sheets.items()
        if title not in results and not is_skipped(title) and not all(is_blank(c) for r in rows for c in r)
    }
    tables = {title: table_named(title) for title in filled}
    if list(tables.values()) == [None]:
        tables = {title: _table_by_headers(title, rows) for title, rows in filled.items()}
    found = Recognised()
    for title, rows in filled.items():
        if sheet := tables[title]:
            _add(found, sheet, title, rows)
        else:
            _add_unknown(found, title, rows, [sheet for sheet in SHEET_NAMES if sheet not in tables.values()])
    if not found.sources:
        problem = tr("{file} holds none of the tables that RailGUI reads.", file=name)
        remedy = tr(
            "Start from the template, which has every sheet and column, or import it as a timetable grid."
        )
        raise NoTablesError([*found.faults, Fault(problem, remedy)])
    return found


def _layout(sheet: str, title: str, rows: Rows) -> Layout | None:
    if sheet != SETTINGS:
        return find_layout(Vocabulary(ROW_TABLES[sheet].columns), title, rows)
    headers, settings = Vocabulary(SETTINGS_HEADERS), Vocabulary(SETTING_COLUMNS)
    if layout := find_layout(headers, title, rows):
        return layout
    # Settings are often typed without a header: a name, and its value beside it.
    for index, row in enumerate(rows):
        for place, cell in enumerate(row[:-1]):
            if settings.find(cell) and not settings.find(row[place + 1]):
                return Layout(headers, index - 1, {"setting": place, "value": place + 1})
    return None


def _add(found: Recognised, sheet: str, title: str, rows: Rows) -> None:
    if sheet in found.sources:
        problem = tr(
            "This sheet and {other} both stand for {table}.", other=found.sources[sheet].title, table=sheet
        )
        found.faults.append(Fault(problem, tr("Delete or rename one of them."), title))
    elif layout := _layout(sheet, title, rows):
        found.sources[sheet] = Source(title, rows, layout)
        found.faults += layout.faults
        found.notes += (*layout.notes, *hidden_notes(layout, title, rows))
    else:
        columns = SETTINGS_HEADERS if sheet == SETTINGS else ROW_TABLES[sheet].columns
        required = join_names(column.name for column in columns if column.required)
        remedy = tr("Put the column names above the data; these are required: {columns}.", columns=required)
        found.faults.append(Fault(tr("No header row was found."), remedy, title, 1))
        found.lost.add(sheet)


def _add_unknown(found: Recognised, title: str, rows: Rows, absent: list[str]) -> None:
    # "Old closures" is set aside on purpose; "Closuers" is a slip.
    word = fold(title)
    names = {fold(sheet): sheet for sheet in absent if fold(sheet) not in word or len(word) == len(sheet) + 1}
    meant = names.get(nearest(word, names) or "")
    if meant and _layout(meant, title, rows):
        problem = tr("There is no table “{title}”. Is it {table}?", title=title, table=meant)
        found.faults.append(
            Fault(problem, tr("Correct the name, or start it with # to have it ignored."), title)
        )
        found.lost.add(meant)
    else:
        found.notes.append(Fault(tr("This sheet is not one that RailGUI reads, and was ignored."), "", title))


def _table_by_headers(title: str, rows: Rows) -> str | None:
    scores = {}
    for sheet in SHEET_NAMES:
        # A forecast and actual times have a timetable's columns, so only their names can mark them.
        layout = None if sheet.startswith(("Forecast", "Actuals")) else _layout(sheet, title, rows)
        if layout and "setting" in layout.places and not layout.vocabulary.find(rows[layout.header][0]):
            continue
        if layout and len(layout.places) > len(layout.missing):
            scores[sheet] = (len(layout.places) - len(layout.missing), -len(layout.missing))
    best = [sheet for sheet, score in scores.items() if score == max(scores.values())]
    return best[0] if len(best) == 1 else None
