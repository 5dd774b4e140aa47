"""The cells of a recognised sheet as values, with a fault for each that cannot be read."""

from dataclasses import dataclass, field, replace
from typing import Any

from railgui.domain.columns import Column, Kind
from railgui.domain.faults import Fault
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.files.cells import TEXT_KINDS, CellError, is_blank, read_value, text_of
from railgui.files.notation import Conventions, Dated
from railgui.files.workbook.headers import Vocabulary, is_skipped
from railgui.files.workbook.recognition import Source
from railgui.files.workbook.records import SETTING_COLUMNS, Record

_DATES = [column for column in SETTING_COLUMNS if column.kind is Kind.DATE]


@dataclass
class ParsedSettings:
    values: dict[str, Any] = field(default_factory=dict)
    numbers: dict[str, int] = field(default_factory=dict)  # each setting's row
    faults: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)


def parse_settings(source: Source, conventions: Conventions) -> ParsedSettings:
    parsed, vocabulary, places = ParsedSettings(), Vocabulary(SETTING_COLUMNS), source.layout.places
    rows = [
        (number, row[places["setting"]], row[places["value"]])
        for number, row in source.layout.data_rows(source.rows)
    ]
    named = {vocabulary.find(name) for _, name, _ in rows}
    # The date comes first, since a setting that is a time may name its day.
    for number, cell, raw in sorted(rows, key=lambda row: vocabulary.find(row[1]) not in _DATES):
        name = text_of(cell).strip()
        if column := vocabulary.find(name):
            try:
                first_day = parsed.values.get("date") or conventions.first_day
                value = read_value(column, raw, replace(conventions, first_day=first_day))
                value = int(value) if isinstance(value, Dated) else value
                if parsed.values.setdefault(column.name, value) != value:
                    raise CellError(
                        tr(
                            "{setting} is already set in row {row}.",
                            setting=name,
                            row=parsed.numbers[column.name],
                        ),
                        tr("Delete one of the two rows."),
                    )
                parsed.numbers.setdefault(column.name, number)
            except CellError as error:
                parsed.faults.append(Fault(error.problem, error.remedy, source.title, number, column.name))
        elif is_skipped(name) or is_blank(raw):
            continue
        elif meant := vocabulary.meant_by(name, [each for each in SETTING_COLUMNS if each not in named]):
            problem = tr("There is no setting “{name}”. Is it {setting}?", name=name, setting=meant.name)
            remedy = tr("Correct the name, or start it with # to have it ignored.")
            parsed.faults.append(Fault(problem, remedy, source.title, number, "setting"))
        else:
            problem = tr("“{name}” is not a setting that RailGUI reads, and was ignored.", name=name)
            parsed.notes.append(Fault(problem, "", source.title, number, "setting"))
    return parsed


def parse_rows(
    table: Table, source: Source, conventions: Conventions
) -> tuple[list[Record], list[int], list[Fault]]:
    """The records, their row numbers and the faults. A bad cell gets a stand-in, so that its row still counts."""
    numbered = list(source.layout.data_rows(source.rows))
    numbers = [number for number, _ in numbered]
    faults: list[Fault] = []
    columns = []
    for column in table.columns:
        if (place := source.layout.places.get(column.name)) is None:
            columns.append([_stand_in(column)] * len(numbered))
            continue
        known: dict[tuple[type, object], Any] = {}  # a long sheet repeats few values
        values = []
        for number, row in numbered:
            key = (type(row[place]), row[place])
            try:
                if key not in known:
                    known[key] = read_value(column, row[place], conventions)
                values.append(known[key])
            except CellError as error:
                faults.append(Fault(error.problem, error.remedy, source.title, number, column.name))
                values.append(_stand_in(column))
        columns.append(values)
    fields = [column.field for column in table.columns]
    records = [dict(zip(fields, values, strict=True)) for values in zip(*columns, strict=True)]
    if "arrival" in fields and table.sheet != "Actuals":  # a report may be still to come
        reported = {fault.row for fault in faults}
        faults += (
            Fault(
                tr("The call has no time."),
                tr("Give an arrival or a departure."),
                source.title,
                number,
                "departure",
            )
            for number, record in zip(numbers, records, strict=True)
            if record["arrival"] is None and record["departure"] is None and number not in reported
        )
    return records, numbers, faults


def _stand_in(column: Column) -> Any:
    if not column.required:
        return column.default
    return "" if column.kind in TEXT_KINDS else column.choices[0] if column.kind is Kind.CHOICE else 1
