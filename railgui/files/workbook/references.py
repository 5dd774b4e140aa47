"""Stations, trains and locomotives named loosely: in another case or script, or a station by its name."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from railgui.domain.columns import Kind
from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.text import join_names, tr
from railgui.files.cells import LIST_KINDS
from railgui.files.spelling import name_key
from railgui.files.workbook.records import ROW_TABLES, Records

# Free text that groups rows, so that two spellings of it would split a group.
_GROUPING_COLUMNS = ("class", "scenario", "day", "from", "to")


@dataclass
class _Index:
    """Exact identifiers first, then exact names, then each of them loosely."""

    identifiers: set[str]
    others: list[dict[str, list[str]]] = field(default_factory=list)

    @classmethod
    def of(cls, identifiers: Iterable[str], names: Iterable[tuple[str, str]] = ()) -> "_Index":
        index = cls(set(identifiers), [{}, {}, {}])
        for identifier in sorted(index.identifiers):
            index.others[1].setdefault(name_key(identifier), []).append(identifier)
        for name, identifier in names:
            index.others[0].setdefault(name, []).append(identifier)
            index.others[2].setdefault(name_key(name), []).append(identifier)
        return index

    def matches(self, text: str) -> list[str]:
        keys = (text, name_key(text), name_key(text))
        found = next((names[key] for names, key in zip(self.others, keys, strict=True) if key in names), [])
        return list(dict.fromkeys(found))


def unify_groups(records: Records, project: Project) -> None:
    """Give every spelling of a class, a scenario or a metro station the first one's form."""
    spellings = {(True, name_key(train.train_class)): train.train_class for train in project.trains}
    for sheet, rows in records.items():
        for column in ROW_TABLES[sheet].columns:
            if column.kind is Kind.TEXT and column.name in _GROUPING_COLUMNS:
                for row in rows:
                    text = row[column.field]
                    row[column.field] = spellings.setdefault((column.name == "class", name_key(text)), text)


def resolve_references(records: Records, project: Project) -> Iterator[tuple[str, int, str, Fault]]:
    """Put identifiers in place of loose names. Yields the sheet, position and column of each ambiguous one."""
    indexes = name_indexes(project)
    for sheet, rows in records.items():
        for column in ROW_TABLES[sheet].columns:
            if (index := indexes.get(column.kind)) is None:
                continue
            listed = column.kind in LIST_KINDS
            for position, row in enumerate(rows):
                value = row[column.field]
                if not value or value in index.identifiers:
                    continue
                resolved = []
                for text in value if listed else (value,):
                    matches = [text] if text in index.identifiers else index.matches(text)
                    resolved.append(matches[0] if len(matches) == 1 else text)
                    if len(matches) > 1:
                        problem = tr(
                            "“{name}” could be any of {codes}.", name=text, codes=join_names(matches)
                        )
                        yield sheet, position, column.name, Fault(problem, tr("Write the one that is meant."))
                row[column.field] = tuple(resolved) if listed else resolved[0]


def resolve_tracks(records: Records, project: Project) -> None:
    """Spell each call's track as its station does."""
    named = {code: _Index.of(tracks) for code, tracks in project.network.station_tracks.items()}
    for row in (row for rows in records.values() for row in rows if row.get("track")):
        index = named.get(row["station"])
        if index and row["track"] not in index.identifiers and len(found := index.matches(row["track"])) == 1:
            row["track"] = found[0]


def name_indexes(project: Project) -> dict[Kind, _Index]:
    stations = _Index.of(
        (station.code for station in project.stations),
        ((name, each.code) for each in project.stations for name in (each.name, each.name_fa) if name),
    )
    trains = [train.name for train in project.trains]
    locomotives = [locomotive.name for locomotive in project.locomotives]
    return {
        Kind.STATION: stations,
        Kind.STATIONS: stations,
        Kind.TRAIN: _Index.of(trains),
        Kind.TRAIN_OR_CLASS: _Index.of([*trains, *(train.train_class for train in project.trains)]),
        Kind.LOCOMOTIVE: _Index.of(locomotives),
        Kind.NAMES: _Index.of([*locomotives, *(each.locomotive_class for each in project.locomotives)]),
    }
