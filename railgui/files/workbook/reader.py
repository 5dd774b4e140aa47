"""From the cells of a workbook or a CSV file to a project, with every fault at its place in the file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from railgui.domain.clock import format_date
from railgui.domain.columns import Kind
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.remarks import remarks
from railgui.domain.tables import TABLES
from railgui.domain.text import tr
from railgui.domain.validation import count_faults, size_faults, validate
from railgui.files.sheets import Rows
from railgui.files.workbook.conventions import conventions_of
from railgui.files.workbook.manifest import MANIFEST, read_manifest
from railgui.files.workbook.midnight import wrapped_times
from railgui.files.workbook.parsing import ParsedSettings, parse_rows, parse_settings
from railgui.files.workbook.recognition import SHEET_NAMES, recognise
from railgui.files.workbook.records import (
    ROW_TABLES,
    SETTINGS,
    CallRow,
    LightCallRow,
    Record,
    Records,
    grouped,
    merged,
    records_of,
    with_records,
    with_settings,
)
from railgui.files.workbook.references import resolve_references, resolve_tracks, unify_groups

# Without these, nothing else can be judged.
_FOUNDATIONS = {"Stations", "Sections", "Trains", "RunTimes"}


@dataclass(frozen=True)
class Reading:
    project: Project
    sheets: tuple[str, ...]  # the tables that the file held
    notes: tuple[Fault, ...]
    faults: tuple[Fault, ...]


def read_tables(
    sheets: Mapping[str, Rows], name: str, base: Project | None = None, *, keep_rows: bool = False
) -> Reading:
    """The file's tables take the place of those of `base`, or with `keep_rows` add to them.

    Raises InputError, with every fault, if something in the file could not be read. Faults of sense
    alone, such as an unknown station, are returned with the project.
    """
    return _Reader(sheets, name, base or Project()).read(keep_rows)


class _Reader:
    def __init__(self, sheets: Mapping[str, Rows], name: str, base: Project) -> None:
        self.manifest = read_manifest(sheets.get(MANIFEST, []), name)
        self.found = recognise(sheets, name, self.manifest.results)
        self.base = replace(base, variants=base.variants or self.manifest.variants)
        self.faults, self.notes = self.found.faults, self.found.notes
        self.settings = ParsedSettings()
        self.records: Records = {}
        self.numbers: dict[str, Sequence[int | None]] = {}  # each record's row in the file
        self.orders: dict[str, list[int]] = {}

    def read(self, keep_rows: bool) -> Reading:
        self._parse()
        kept = (
            {sheet: records_of(self.base, ROW_TABLES[sheet]) for sheet in self.records} if keep_rows else {}
        )
        self._resolve_names(kept)
        self._unwrap_midnight()
        for sheet, rows in kept.items():
            self._keep(sheet, rows)
        project = self._label_prayers(with_records(self.base, self.records))
        faults = [*self.faults, *self._faults_of_sense(project)]
        titles = [source.title for source in self.found.sources.values()]
        faults.sort(
            key=lambda each: (titles.index(each.sheet) if each.sheet in titles else -1, each.row or 0)
        )
        if self.faults:
            raise InputError(faults)
        if not faults:
            self.notes += map(self._in_file, remarks(project))
        return Reading(project, tuple(self.found.sources), tuple(self.notes), tuple(faults))

    def _parse(self) -> None:
        sources = self.found.sources
        conventions = conventions_of(sources, self.manifest)
        if SETTINGS in sources:
            self.settings = parse_settings(sources[SETTINGS], conventions)
            self.faults += self.settings.faults
            self.notes += self.settings.notes
            self.base = with_settings(self.base, self.settings.values)
        if self.base.settings.date is not None:
            conventions = replace(conventions, first_day=self.base.settings.date)
        elif conventions.first_day is not None:
            note = tr(
                "Times are counted from {date}, the earliest date in the file.",
                date=format_date(conventions.first_day),
            )
            self.notes.append(Fault(note))
        for sheet in SHEET_NAMES:
            if sheet in sources and sheet != SETTINGS:
                rows, self.numbers[sheet], faults = parse_rows(ROW_TABLES[sheet], sources[sheet], conventions)
                self.records[sheet] = rows
                self.faults += faults

    def _inputs(self, kept: Records | None = None) -> Project:
        tables = {sheet: rows for sheet, rows in self.records.items() if sheet in TABLES}
        return with_records(
            self.base, {sheet: (kept or {}).get(sheet, []) + rows for sheet, rows in tables.items()}
        )

    def _keep(self, sheet: str, old: list[Record]) -> None:
        new, numbers = self.records[sheet], self.numbers[sheet]
        rows = merged(ROW_TABLES[sheet], old, new)
        self.records[sheet] = [row for _, row in rows]
        self.numbers[sheet] = [None if position is None else numbers[position] for position, _ in rows]

    def _resolve_names(self, kept: Records) -> None:
        if not self.manifest.exported:
            unify_groups(self.records, self.base)
        project = self._inputs(kept)
        if too_large := count_faults(project):
            raise InputError(too_large)
        for sheet, position, column, fault in resolve_references(self.records, project):
            self.faults.append(self._at(fault, sheet, position, column))
        if project.station_tracks:
            resolve_tracks(self.records, self._inputs(kept))

    def _unwrap_midnight(self) -> None:
        noted = set()
        for sheet, position, field, time in wrapped_times(self.records, cache(self._inputs)):
            self.records[sheet][position][field] = time
            if sheet not in noted:
                noted.add(sheet)
                column = next(each.name for each in ROW_TABLES[sheet].columns if each.field == field)
                note = Fault(
                    tr("Times that start again at midnight, here first, were read as the next day's.")
                )
                self.notes.append(self._at(note, sheet, position, column))
        for sheet, rows in self.records.items():
            for field in (column.field for column in ROW_TABLES[sheet].columns if column.kind is Kind.CLOCK):
                for row in rows:
                    if row[field] is not None:
                        row[field] = int(row[field])  # no longer `Dated`

    def _label_prayers(self, project: Project) -> Project:
        for sheet, source in self.found.sources.items():
            table = ROW_TABLES.get(sheet)
            unlabelled = table and table.row_type is CallRow and "prayer" not in source.layout.places
            if table and unlabelled and not size_faults(project):
                project = table.put(project, mark_prayers(project, table.of(project)))
        return project

    def _faults_of_sense(self, project: Project) -> list[Fault]:
        """Validation's faults at their rows in the file, less those that only echo an unread cell."""
        sources = self.found.sources
        broken = self.found.lost | {
            sheet for sheet, source in sources.items() if source.layout.missing and self.records.get(sheet)
        }
        if broken & _FOUNDATIONS:
            return []
        unread = {(fault.sheet, fault.row, fault.column) for fault in self.faults}
        unread_rows = {(sheet, row) for sheet, row, _ in unread}
        kept = []
        for fault in validate(project):
            sheet = fault.sheet or ""
            if sheet in broken:
                continue
            fault = self._in_file(fault)
            if (fault.sheet, fault.row, fault.column) in unread:
                continue
            # A row with a stand-in may seem out of order, but an unknown name in it is still unknown.
            if (fault.sheet, fault.row) in unread_rows and not _names_something(sheet, fault.column):
                continue
            kept.append(fault)
        return kept

    def _in_file(self, fault: Fault) -> Fault:
        """A fault placed in the project, moved to its sheet and row in the file."""
        sheet, sources = fault.sheet or "", self.found.sources
        if sheet == SETTINGS and sheet in sources:
            return replace(
                fault, sheet=sources[sheet].title, row=self.settings.numbers.get(fault.column or "")
            )
        if sheet not in self.records or fault.row is None:
            return fault
        if sheet not in self.orders:
            self.orders[sheet] = self._row_order(sheet)
        return self._at(fault, sheet, self.orders[sheet][fault.row - FIRST_DATA_ROW], fault.column)

    def _row_order(self, sheet: str) -> list[int]:
        """The file's records in the order in which the project holds them."""
        rows, row_type = self.records[sheet], ROW_TABLES[sheet].row_type
        if row_type in (CallRow, LightCallRow):
            groups = grouped(rows, "train") if row_type is CallRow else grouped(rows, "move", "locomotive")
            return [position for positions in groups.values() for position in positions]
        return list(range(len(rows)))

    def _at(self, fault: Fault, sheet: str, position: int, column: str | None) -> Fault:
        return replace(
            fault, sheet=self.found.sources[sheet].title, row=self.numbers[sheet][position], column=column
        )


def _names_something(sheet: str, column: str | None) -> bool:
    kinds = {each.name: each.kind for each in ROW_TABLES[sheet].columns} if sheet in ROW_TABLES else {}
    return kinds.get(column or "") in (Kind.STATION, Kind.STATIONS, Kind.TRAIN)
