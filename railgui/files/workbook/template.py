"""An empty workbook that explains itself: a guide, a note on each header, and drop-down lists."""

from collections.abc import Iterator

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from railgui.domain.columns import Column, Kind
from railgui.domain.project import Project
from railgui.domain.text import is_persian, tr, tr_noop
from railgui.files.cells import LIST_KINDS, TEXT_KINDS, format_cell
from railgui.files.spelling import fold
from railgui.files.workbook.input_sheets import cell_value
from railgui.files.workbook.pages import (
    ACCENT,
    BODY,
    HEADER,
    HEADING,
    PALE,
    TITLE,
    Book,
    Page,
    Styled,
    fitting_widths,
)
from railgui.files.workbook.records import ROW_TABLES, SETTING_COLUMNS, SETTINGS, settings_of

GUIDE = "#Guide"  # the mark keeps the reader away

_OUTPUT_ONLY = ("Assignments", "LightMoves", "Forecast", "ForecastAssignments", "ForecastLightMoves")
_LAST_ROW = 5000
_OPTIONAL = HEADER._replace(fill=PALE, colour=ACCENT)
_NAMED_IN = {Kind.STATION: "Stations", Kind.TRAIN: "Trains", Kind.LOCOMOTIVE: "Locomotives"}
_FORMS = {
    Kind.TEXT: tr_noop("text"),
    Kind.INTEGER: tr_noop("whole number"),
    Kind.NUMBER: tr_noop("number"),
    Kind.FLAG: tr_noop("yes or no"),
    Kind.CLOCK: tr_noop("time"),
    Kind.MINUTES: tr_noop("minutes"),
    Kind.DATE: tr_noop("date"),
    Kind.STATION: tr_noop("station"),
    Kind.STATIONS: tr_noop("list of stations"),
    Kind.TRAIN: tr_noop("train"),
    Kind.TRAIN_OR_CLASS: tr_noop("train or class"),
    Kind.LOCOMOTIVE: tr_noop("locomotive"),
    Kind.WEEKDAYS: tr_noop("days of the week"),
    Kind.NAMES: tr_noop("list of names"),
}


def template_bytes() -> bytes:
    book = Book()
    _add_guide(book)
    _add_settings(book)
    for sheet, columns in _sheets():
        if sheet != SETTINGS:
            _add_table(book, sheet, columns)
    return book.to_bytes()


def describe(column: Column) -> tuple[str, str, str]:
    """What a column takes, what a blank cell gives, and what the column means."""
    form = ", ".join(column.choices) if column.kind is Kind.CHOICE else tr(_FORMS[column.kind])
    blank = tr("required") if column.required else format_cell(column, column.default)
    label = tr(column.label)
    repeats_name = fold(label) == fold(column.name)
    parts = (None if repeats_name else f"{label}.", tr(column.help) if column.help else None)
    return form, blank, " ".join(filter(None, parts))


def _sheets() -> Iterator[tuple[str, tuple[Column, ...]]]:
    yield SETTINGS, SETTING_COLUMNS
    yield from ((sheet, table.columns) for sheet, table in ROW_TABLES.items() if sheet not in _OUTPUT_ONLY)


def _add_guide(book: Book) -> None:
    page = book.add_page(GUIDE, right_to_left=is_persian(), tab=ACCENT)
    page.set_widths([30, 26, 12, 75])
    page.sheet.sheet_view.showGridLines = False
    page.add([tr("How to fill in this workbook")], TITLE, height=26)
    for line in (
        tr("For a timetable, fill in Stations, Sections and Trains. Leave the sheets you do not need empty."),
        tr("Each train needs run times: give it a speed and the sections a length, or fill in RunTimes."),
        tr("For prayer stops, set the date and the stations' coordinates, or fill in PrayerWindows."),
        tr("For trains that run every day or on set days, choose daily for the setting repeats."),
        tr("Dark headers are required. A blank cell under a pale header takes the default."),
        tr("Write times as 06:05 or 06:05:30. They run past 24:00: 26:15 is 02:15 on the second day."),
        tr("Select a cell to see what it takes. A sheet or column whose name starts with # is ignored."),
    ):
        page.add([line])
    for sheet, columns in _sheets():
        page.add()
        page.add([sheet], HEADING, height=20)
        page.add([tr("Name"), tr("Takes"), tr("If blank"), tr("Meaning")], HEADER)
        for column in columns:
            page.add([column.name, *describe(column)], BODY._replace(wrap=True))


def _add_settings(book: Book) -> None:
    page, values = book.add_page(SETTINGS), settings_of(Project())
    page.set_widths([34, 30])
    page.sheet.freeze_panes = "A2"
    page.add(["setting", "value"], HEADER, height=20)
    for column in SETTING_COLUMNS:
        page.add([column.name, cell_value(column, values[column.name])])
        _guide_entry(page, column, f"B{len(page.rows)}")


def _add_table(book: Book, sheet: str, columns: tuple[Column, ...]) -> None:
    page = book.add_page(sheet)
    page.set_widths([max(width, 14) for width in fitting_widths([column.name for column in columns], [])])
    page.sheet.freeze_panes = "A2"
    for number, column in enumerate(columns, 1):
        letter = get_column_letter(number)
        # Text format keeps 007 from becoming 7, and 1-2 from becoming a date.
        # Times get no format, since with one a typed 8.30 would become 199:12.
        if column.kind in (*TEXT_KINDS, *LIST_KINDS, Kind.WEEKDAYS):
            page.sheet.column_dimensions[letter].number_format = "@"
        _guide_entry(page, column, f"{letter}2:{letter}{_LAST_ROW}")
    page.add([Styled(column.name, HEADER if column.required else _OPTIONAL) for column in columns], height=20)


def _guide_entry(page: Page, column: Column, cells: str) -> None:
    """A prompt for the cells and, where the choices are known, a list to pick from."""
    form, _, meaning = describe(column)
    validation = DataValidation(allow_blank=True, showInputMessage=True)
    validation.promptTitle, validation.prompt = column.name[:32], f"{meaning}\n({form})".strip()[:255]
    choices = ("yes", "no") if column.kind is Kind.FLAG else column.choices
    if column.kind is Kind.INTEGER and (column.minimum, column.maximum) == (1, 2):
        choices = ("1", "2")
    if choices:
        validation.type, validation.formula1 = "list", '"' + ",".join(choices) + '"'
    elif column.kind in _NAMED_IN:
        validation.type, validation.formula1 = "list", f"{_NAMED_IN[column.kind]}!$A$2:$A${_LAST_ROW}"
    validation.add(cells)
    page.sheet.add_data_validation(validation)
