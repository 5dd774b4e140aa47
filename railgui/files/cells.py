"""One cell to a field's value and back, for the reader, the writer and the editor."""

import datetime
import re
from dataclasses import dataclass
from typing import Any

from railgui.domain.cell_checks import choice_fault, empty_fault, value_fault
from railgui.domain.clock import MINUTE, decimal_minutes, written_clock
from railgui.domain.columns import Column, Kind
from railgui.domain.faults import Fault
from railgui.domain.text import tr
from railgui.files import aliases
from railgui.files.notation import (
    NO_CONVENTIONS,
    CellError,
    Conventions,
    parse_clock,
    parse_date,
    parse_number,
)
from railgui.files.spelling import fold, name_key, plain, tidy
from railgui.files.weekdays import format_weekdays, parse_weekdays

__all__ = ["CellError", "Unreadable", "format_cell", "is_blank", "parse_cell", "read_value", "text_of"]

LIST_KINDS = (Kind.STATIONS, Kind.NAMES)
TEXT_KINDS = (Kind.TEXT, Kind.STATION, Kind.TRAIN, Kind.TRAIN_OR_CLASS, Kind.LOCOMOTIVE)

_SEPARATORS = ",;،؛\n"
_LIST_ITEM = re.compile(rf'\s*"((?:[^"]|"")*)"\s*(?=[{_SEPARATORS}]|$)|([^{_SEPARATORS}]+)')
_WITH_UNIT = re.compile(r"(.*\d)(\D+)")
_HOURS_LONG = ("max_trip_min", "duration_min", "grace_min")
_DASHES = ("-", "--", "—")
_ERROR_VALUE = re.compile(r"#(REF!|N/A|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!)")


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds a spreadsheet error, or (with no `error`) a formula that was never calculated."""

    error: str = ""

    def __str__(self) -> str:
        return self.error or "="


def parse_cell(column: Column, raw: object, conventions: Conventions = NO_CONVENTIONS) -> Any:
    """The value of typed text or of a spreadsheet's cell, checked against the column's range."""
    value = read_value(column, raw, conventions)
    if fault := value_fault(column, value):
        raise _error(fault)
    return int(value) if column.kind is Kind.CLOCK and value is not None else value


def read_value(column: Column, raw: object, conventions: Conventions = NO_CONVENTIONS) -> Any:
    """As `parse_cell`, but ranges and empty names are left for validation to report."""
    kind = column.kind
    if isinstance(raw, str) and not conventions.verbatim and _ERROR_VALUE.fullmatch(raw):
        raw = Unreadable(raw)
    if isinstance(raw, Unreadable):
        raise _unreadable(raw)
    if kind in TEXT_KINDS:
        return _name(raw, conventions) or ("" if column.required else column.default)
    if kind in LIST_KINDS:
        return _split(text_of(raw), conventions) or column.default or ()
    if is_blank(raw) or (isinstance(raw, str) and plain(raw) in _DASHES):
        if column.required:
            raise _error(empty_fault())
        return column.default
    if isinstance(raw, str):
        raw = _without_unit(column, raw)
    if kind is Kind.CLOCK:
        return parse_clock(raw, conventions)
    if kind is Kind.MINUTES:
        return _duration(column, raw, conventions)
    if kind is Kind.NUMBER:
        return parse_number(raw, conventions.decimal_mark, column.maximum)
    if kind is Kind.INTEGER:
        return _integer(column, raw, conventions)
    if kind is Kind.FLAG:
        return _flag(raw)
    if kind is Kind.WEEKDAYS:
        return parse_weekdays(text_of(raw))
    if kind is Kind.DATE:
        return parse_date(raw, conventions)
    return _choice(column, raw)


def format_cell(column: Column, value: Any) -> str:
    """Text that `parse_cell` reads back to the same value. Keywords are not translated."""
    if value is None:
        return ""
    if column.kind is Kind.CLOCK:
        return written_clock(value)
    if column.kind is Kind.MINUTES:
        return decimal_minutes(value)
    if column.kind is Kind.FLAG:
        return "yes" if value else "no"
    if column.kind is Kind.WEEKDAYS:
        return format_weekdays(value)
    if column.kind in LIST_KINDS:
        return ", ".join(map(_quoted, value))
    return text_of(value)


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not plain(raw))


def text_of(raw: object) -> str:
    """A cell as text; train 100 is not 100.0."""
    if isinstance(raw, float) and raw.is_integer() and abs(raw) < 1e16:
        return str(int(raw))
    return "" if raw is None else str(raw)


def _name(raw: object, conventions: Conventions) -> str:
    return text_of(raw) if conventions.verbatim else tidy(text_of(raw))


def _split(text: str, conventions: Conventions) -> tuple[str, ...]:
    items = (quoted.replace('""', '"') or bare.strip() for quoted, bare in _LIST_ITEM.findall(text))
    return tuple(filter(None, (_name(item, conventions) for item in items)))


def _quoted(name: str) -> str:
    if name != name.strip() or any(mark in name for mark in _SEPARATORS + '"'):
        return '"' + name.replace('"', '""') + '"'
    return name


def _without_unit(column: Column, text: str) -> str:
    """`12.5 min` in a column of minutes. Any other unit stays, and is refused."""
    if match := _WITH_UNIT.fullmatch(text.strip()):
        words = (word for end, words in aliases.UNITS.items() if column.name.endswith(end) for word in words)
        if column.kind in (Kind.NUMBER, Kind.MINUTES) and fold(match[2]) in map(fold, words):
            return match[1]
    return text


def _duration(column: Column, raw: object, conventions: Conventions) -> int:
    # A spreadsheet turns a typed 1:30 into half past one. Only a span that is usually hours long is taken so.
    if (
        isinstance(raw, datetime.time)
        and raw.hour
        and not raw.second
        and not column.name.endswith(_HOURS_LONG)
    ):
        raise CellError(
            tr(
                "“{value}” could be hours and minutes, or minutes and seconds.",
                value=f"{raw.hour}:{raw.minute:02d}",
            ),
            tr("Write minutes as a number, such as 90 or 1.5."),
        )
    if isinstance(raw, str) and raw.count(":") == 1:
        raise CellError(
            tr("“{value}” could be hours and minutes, or minutes and seconds.", value=raw),
            tr("Write minutes, such as 1.5, or all three parts, as in 0:01:30."),
        )
    if isinstance(raw, datetime.time | datetime.timedelta) or (isinstance(raw, str) and ":" in raw):
        return int(parse_clock(raw))
    return round(max(-1e15, min(parse_number(raw, conventions.decimal_mark), 1e15)) * MINUTE)


def _integer(column: Column, raw: object, conventions: Conventions) -> int:
    if column.name == "tracks" and isinstance(raw, str) and fold(raw) in aliases.TRACK_COUNTS:
        return aliases.TRACK_COUNTS[fold(raw)]
    number = parse_number(raw, conventions.decimal_mark, column.maximum)
    if not number.is_integer():
        raise CellError(tr("{value} is not a whole number.", value=raw), tr("Leave out the fraction."))
    return int(number)


def _flag(raw: object) -> bool:
    word = name_key(text_of(raw)).strip(".\ufe0f")
    if word in aliases.YES or word in aliases.NO:
        return word in aliases.YES
    raise CellError(tr("“{value}” is neither yes nor no.", value=text_of(raw)), tr("Write yes or no."))


def _choice(column: Column, raw: object) -> str:
    word = fold(text_of(raw))
    if "no" in column.choices and name_key(text_of(raw)) in aliases.YES | aliases.NO:
        # Yes is the first of the other choices: a timetable that repeats does so daily.
        return next(choice for choice in column.choices if choice != "no") if _flag(raw) else "no"
    for choice in column.choices:
        if word in map(
            fold, (choice, tr(choice), tr(column.caption(choice)), *aliases.CHOICES.get(choice, ()))
        ):
            return choice
    raise _error(choice_fault(column, text_of(raw)))


def _unreadable(cell: Unreadable) -> CellError:
    if cell.error:
        return CellError(
            tr("The cell holds the error {error}.", error=cell.error),
            tr("Mend the formula or type the value."),
        )
    return CellError(
        tr("The cell holds a formula with no stored value."),
        tr("Open the file in Excel or LibreOffice and save it, or type the value."),
    )


def _error(fault: Fault) -> CellError:
    return CellError(fault.problem, fault.remedy)
