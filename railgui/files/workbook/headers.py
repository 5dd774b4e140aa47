"""Finding a table in a sheet: its header row, and which header is which column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from railgui.domain.columns import Column
from railgui.domain.faults import Fault
from railgui.domain.text import tr
from railgui.files import aliases
from railgui.files.cells import is_blank, text_of
from railgui.files.sheets import Caption, Rows, Sheet
from railgui.files.spelling import fold, nearest

IGNORE_MARK = "#"  # a header, setting or sheet name that starts so is skipped without a word

_HEADER_SEARCH_ROWS = 100


class Vocabulary:
    """The names by which a set of columns, or of settings, is known."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self._known: dict[str, Column] = {}
        for column in columns:
            units = next((words for end, words in aliases.UNITS.items() if column.name.endswith(end)), ())
            for alias in aliases.COLUMNS.get(column.name, ()):
                self._known |= {fold(alias + unit): column for unit in ("", *units)}
        labels = [(fold(label), column) for column in columns for label in (column.label, tr(column.label))]
        owners = {key: {column.name for other, column in labels if other == key} for key, _ in labels}
        self._known |= {key: column for key, column in labels if len(owners[key]) == 1}
        self._known |= {fold(column.name): column for column in columns}

    def find(self, header: object) -> Column | None:
        if not isinstance(header, str) or is_skipped(header):
            return None
        return self._known.get(fold(header))

    def meant_by(self, header: str, absent: Sequence[Column]) -> Column | None:
        """The absent column that an unknown header is probably a misspelling or a shortening of."""
        word, names = fold(header), {fold(column.name): column for column in absent}
        others = {key: column for key, column in self._known.items() if column in absent}
        shortened = (name for name in names if len(word) >= 4 and name.startswith(word))
        swapped = (name for name in names if sorted(name) == sorted(word))
        key = (
            nearest(word, names)
            or next(shortened, None)
            or next(swapped, None)
            or nearest(word, others, 0.85)
        )
        return others.get(key or "")


@dataclass
class Layout:
    vocabulary: Vocabulary
    header: int  # index of the header row
    places: dict[str, int] = field(default_factory=dict)  # column name to index
    faults: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)

    @property
    def missing(self) -> list[Column]:
        return [each for each in self.vocabulary.columns if each.required and each.name not in self.places]

    def data_rows(self, rows: Rows) -> Iterator[tuple[int, list[object]]]:
        """Each row of data with its number, past blank rows, captions and repeats of the header."""
        places, find = self.places, self.vocabulary.find
        first_name, first = next(iter(places.items()))
        row_number = Sheet.of(rows).row_number
        for index, row in enumerate(rows[self.header + 1 :], self.header + 1):
            if is_blank(row[first]) and all(is_blank(row[place]) for place in places.values()):
                continue
            if (column := find(row[first])) and column.name == first_name:
                named = (find(row[place]) for place in places.values())
                if (
                    sum(bool(each and each.name == name) for each, name in zip(named, places, strict=True))
                    > 1
                ):
                    continue
            if Caption not in map(type, row):
                yield row_number(index), row


def is_skipped(name: str) -> bool:
    return name.lstrip().startswith(IGNORE_MARK)


def find_layout(vocabulary: Vocabulary, sheet: str, rows: Rows) -> Layout | None:
    """The header is the first of the rows that name the most columns; None if no row names two."""
    counts = [len({vocabulary.find(cell) for cell in row} - {None}) for row in rows[:_HEADER_SEARCH_ROWS]]
    if max(counts, default=0) < 2:
        return None
    layout = Layout(vocabulary, counts.index(max(counts)))
    headers = rows[layout.header]
    found = {place: column for place, cell in enumerate(headers) if (column := vocabulary.find(cell))}
    exact = {place for place, column in found.items() if fold(str(headers[place])) == fold(column.name)}
    unused = [place for place in range(len(headers)) if place not in found]
    for place in sorted(found, key=lambda place: place not in exact):
        first = layout.places.setdefault(found[place].name, place)
        if first == place or all(row[place] in (None, row[first]) for row in rows[layout.header + 1 :]):
            continue
        if first in exact and place not in exact:
            unused.append(place)
        else:
            problem = tr("Two columns with different contents stand for {column}.", column=found[place].name)
            remedy = tr("Delete or rename one of them.")
            layout.faults.append(
                Fault(problem, remedy, sheet, Sheet.of(rows).row_number(layout.header), str(headers[place]))
            )
    _report_unused(layout, sheet, rows, unused)
    return layout


def hidden_notes(layout: Layout, title: str, rows: Rows) -> Iterator[Fault]:
    """What is read although the user may not see it."""
    sheet = Sheet.of(rows)
    if sheet.hidden and any(layout.data_rows(rows)):
        remedy = tr("To leave it out, start its name with #.")
        yield Fault(tr("This sheet is hidden, and was read all the same."), remedy, title)
    hidden = {sheet.row_number(at) for span in sheet.scan.hidden_rows for at in span[: len(rows)]}
    if hidden and (numbers := [number for number, _ in layout.data_rows(rows) if number in hidden]):
        problem = tr("Hidden rows, here first, were read all the same: {count}.", count=len(numbers))
        yield Fault(problem, tr("To leave them out, delete them."), title, numbers[0])
    for name, place in layout.places.items():
        unseen = any(place in span for span in sheet.scan.hidden_columns)
        if unseen and not all(is_blank(row[place]) for _, row in layout.data_rows(rows)):
            remedy = tr("To leave it out, start its name with #.")
            yield Fault(tr("This column is hidden, and was read all the same."), remedy, title, column=name)


def _report_unused(layout: Layout, sheet: str, rows: Rows, unused: Sequence[int]) -> None:
    number, vocabulary = Sheet.of(rows).row_number(layout.header), layout.vocabulary
    absent = [column for column in vocabulary.columns if column.name not in layout.places]
    missing = layout.missing
    for place in unused:
        header = text_of(rows[layout.header][place]).strip()
        if is_skipped(header):
            continue
        if header and (meant := vocabulary.meant_by(header, absent)):
            missing = [column for column in missing if column != meant]
            problem = tr("There is no column “{header}”. Is it {column}?", header=header, column=meant.name)
            remedy = tr("Correct the name, or start it with # to have it ignored.")
            layout.faults.append(Fault(problem, remedy, sheet, number, header))
        elif header:
            problem = tr("This column is not one that RailGUI reads, and was ignored.")
            layout.notes.append(Fault(problem, "", sheet, number, header))
        elif not all(is_blank(row[place]) for _, row in layout.data_rows(rows)):
            problem = tr("This column has no header, and was ignored.")
            layout.notes.append(Fault(problem, "", sheet, number, Sheet.of(rows).column_letter(place)))
    if any(layout.data_rows(rows)):
        for column in missing:
            problem = tr("The required column {column} is missing.", column=column.name)
            layout.faults.append(Fault(problem, tr("Add it."), sheet, number, column.name))
