"""The project file: versioned JSON that holds any project, finished or not."""

import datetime
import json
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from railgui import __version__
from railgui.domain.clock import MINUTE
from railgui.domain.columns import Column, Kind
from railgui.domain.days import WEEK
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr
from railgui.domain.timetable import Call, LightMove, Pin, Run, Timetable
from railgui.files import migrations
from railgui.files.cells import LIST_KINDS
from railgui.files.reading import decode

_FORMAT = "railgui"
_TIMETABLES = {"Timetable": "timetable", "Forecast": "forecast"}
_MALFORMED = (TypeError, ValueError, KeyError, AttributeError, OverflowError, RecursionError)


def encode_project(project: Project) -> bytes:
    document = {
        "format": _FORMAT,
        "version": migrations.FORMAT_VERSION,
        "written_by": __version__,
        "project": _encode(project, Project()),
        "variants": [_encode(variant, project) for variant in project.variants],
    }
    # NumPy's numbers reach a project from the solvers. A lone surrogate becomes a JSON escape.
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":"), default=lambda value: value.item())
    return (text + "\n").encode(errors="backslashreplace")


def decode_project(data: bytes, name: str) -> Project:
    try:
        document = json.loads(decode(data, name, legacy=False))
        if document["format"] != _FORMAT:
            raise ValueError(document["format"])
        document = migrations.upgraded(document, name)
        project = _decode(document["project"], Project())
        return replace(project, variants=tuple(_decode(part, project) for part in document["variants"]))
    except InputError:
        raise
    except _MALFORMED as error:
        problem = tr("{file} is damaged, or is not a RailGUI project file.", file=name)
        raise InputError(Fault(problem, tr("Open an earlier copy of it."))) from error


def _encode(project: Project, base: Project) -> dict[str, Any]:
    """The settings, and each table that differs from the base's."""
    parts: dict[str, Any] = {"Settings": {}}
    for group in SETTING_GROUPS:
        parts["Settings"] |= _encode_row(group, group.of(project))
    for sheet, table in TABLES.items():
        if table.of(project) != table.of(base):
            parts[sheet] = [_encode_row(table, row) for row in table.of(project)]
    for sheet, attribute in _TIMETABLES.items():
        if (timetable := getattr(project, attribute)) != getattr(base, attribute):
            parts[sheet] = {
                "runs": {train: _encode_run(run) for train, run in timetable.runs.items()},
                "hauled_by": dict(timetable.hauled_by),
                "light_moves": [
                    [move.name, move.locomotive, _encode_run(move.calls)] for move in timetable.light_moves
                ],
                "cancelled": sorted(timetable.cancelled),
            }
    return parts


def _decode(parts: dict[str, Any], base: Project) -> Project:
    settings = dict(parts.get("Settings", {}))
    changes: dict[str, Any] = {"variants": ()}
    for group in SETTING_GROUPS:
        own = {column.name: settings.pop(column.name) for column in group.columns if column.name in settings}
        changes[group.attribute] = _decode_row(group, own, None)
    if settings:
        raise _unknown(next(iter(settings)), "Settings")
    for sheet, content in parts.items():
        if table := TABLES.get(sheet):
            rows = enumerate(content, FIRST_DATA_ROW)
            changes[table.attribute] = tuple(_decode_row(table, row, number) for number, row in rows)
        elif sheet in _TIMETABLES:
            changes[_TIMETABLES[sheet]] = Timetable(
                {train: _decode_run(run) for train, run in content["runs"].items()},
                {train: _text(locomotive) for train, locomotive in content["hauled_by"].items()},
                tuple(
                    LightMove(_text(name), _text(locomotive), _decode_run(run))
                    for name, locomotive, run in content["light_moves"]
                ),
                frozenset(_texts(content["cancelled"])),
            )
        elif sheet != "Settings":
            raise _unknown(sheet, None)
    return replace(base, **changes)


def _encode_row(table: Table, row: object) -> dict[str, Any]:
    encoded = {}
    for column in table.columns:
        value = getattr(row, column.field)
        if value is not None and column.kind is Kind.MINUTES:
            value = value // MINUTE if value % MINUTE == 0 else round(value / MINUTE, 4)
        elif isinstance(value, datetime.date):
            value = value.isoformat()
        # Defaults are written too, so that a later change of default cannot change a saved project.
        if value is not None or column.default is not None or column.required:
            encoded[column.name] = value
    return encoded


def _decode_row(table: Table, row: dict[str, Any], number: int | None) -> Any:
    values = {}
    for column in table.columns:
        try:
            if column.name in row or column.required:
                values[column.field] = _decode_value(column, row[column.name])
        except _MALFORMED:
            problem = tr("The project file holds no usable value here.")
            raise InputError(
                Fault(problem, tr("Open an earlier copy of it."), table.sheet, number, column.name)
            ) from None
    if len(values) < len(row):
        raise _unknown(min(row.keys() - {column.name for column in table.columns}), table.sheet)
    return table.row_type(**values)


def _decode_value(column: Column, value: Any) -> Any:
    if value is None and column.default is None and not column.required:
        return None
    return _DECODERS.get(column.kind, _text)(value)


def _encode_run(run: Run) -> list[Any]:
    return [
        call if call.track or call.track_pinned else call[:5] if call.prayer or call.pinned else call[:3]
        for call in run
    ]


def _decode_run(calls: list[Any]) -> Run:
    return tuple(_decode_call(*call) for call in calls)


def _decode_call(
    station: Any,
    arrival: Any,
    departure: Any,
    prayer: Any = None,
    pinned: Any = None,
    track: Any = None,
    kept: Any = False,
) -> Call:
    return Call(
        _text(station),
        _whole(arrival),
        _whole(departure),
        None if prayer is None else _text(prayer),
        Pin(pinned) & Pin.BOTH if pinned else Pin.NONE,
        None if track is None else _text(track),
        _of_type(kept, bool),
    )


def _unknown(name: str, sheet: str | None) -> InputError:
    problem = tr("The project file holds “{name}”, which this version does not know.", name=name)
    return InputError(Fault(problem, tr("Install the newer version to open it."), sheet))


def _of_type(value: Any, *types: type) -> Any:
    if type(value) not in types:
        raise TypeError(value)
    return value


def _text(value: Any) -> str:
    return _of_type(value, str)


def _texts(value: Any) -> tuple[str, ...]:
    return tuple(map(_text, _of_type(value, list)))


def _number(value: Any) -> float:
    if not math.isfinite(_of_type(value, int, float)):
        raise ValueError(value)
    return float(value)


def _whole(value: Any) -> int:
    return value if type(value) is int else round(_number(value))


_DECODERS: dict[Kind, Callable[[Any], Any]] = {
    Kind.INTEGER: _whole,
    Kind.NUMBER: _number,
    Kind.FLAG: lambda value: _of_type(value, bool),
    Kind.CLOCK: _whole,
    Kind.MINUTES: lambda value: round(_number(value) * MINUTE),
    Kind.WEEKDAYS: lambda value: tuple(_whole(day) % WEEK for day in _of_type(value, list)),
    Kind.DATE: datetime.date.fromisoformat,
    **dict.fromkeys(LIST_KINDS, _texts),
}
