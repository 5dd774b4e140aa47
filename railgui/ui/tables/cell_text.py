"""Cells as the dispatcher reads and types them: stations go by name, though tables keep their codes."""

import re
from collections import Counter
from functools import cached_property
from typing import Any

from railgui.domain.clock import format_clock, format_date
from railgui.domain.columns import Column, Kind
from railgui.domain.day_names import weekdays_text
from railgui.domain.network import station_name
from railgui.domain.project import Project
from railgui.domain.text import join_names, tr
from railgui.files.cells import CellError, format_cell, parse_cell
from railgui.files.spelling import name_key

_NAMES_LISTED = 5
LISTED_KINDS = (Kind.CHOICE, Kind.STATION, Kind.TRAIN, Kind.TRAIN_OR_CLASS, Kind.LOCOMOTIVE)


class CellText:
    def __init__(self, project: Project) -> None:
        self._project = project

    def shown(self, column: Column, value: Any) -> str:
        """Text that `parse` turns into the value again."""
        if value is None:
            return ""
        if column.kind is Kind.STATION:
            return self.station_labels.get(value, value)
        if column.kind is Kind.CHOICE:
            return tr(column.caption(value))
        if column.kind is Kind.DATE:
            return format_date(value)
        if column.kind is Kind.CLOCK:
            return format_clock(value)
        if column.kind is Kind.WEEKDAYS:
            return weekdays_text(value)
        return format_cell(column, value)

    def parse(self, column: Column, text: str) -> Any:
        """Raises `CellError`."""
        text = text.strip()
        if column.kind is Kind.STATION and text:
            return self._station(text)
        value = parse_cell(column, text)
        return tuple(map(self._station, value)) if column.kind is Kind.STATIONS else value

    def is_valid(self, column: Column, text: str) -> bool:
        try:
            self.parse(column, text)
        except CellError:
            return False
        return True

    def choices(self, column: Column) -> list[str]:
        """What a drop-down list offers."""
        project = self._project
        trains = [train.name for train in project.trains]
        classes = sorted({train.train_class for train in project.trains} - {""})
        listed = {
            Kind.CHOICE: [tr(column.caption(choice)) for choice in column.choices],
            Kind.STATION: list(self.station_labels.values()),
            Kind.TRAIN: trains,
            Kind.TRAIN_OR_CLASS: classes + trains,
            Kind.LOCOMOTIVE: [locomotive.name for locomotive in project.locomotives],
        }[column.kind]
        return listed if column.required or column.default is not None else ["", *listed]

    @cached_property
    def station_labels(self) -> dict[str, str]:
        """Names by code, with the code added where the name alone could mean another station."""
        names = {station.code: station_name(station) for station in self._project.stations}
        counts = Counter(names.values())
        return {
            code: name if counts[name] == 1 and (name == code or name not in names) else f"{name} ({code})"
            for code, name in names.items()
        }

    @cached_property
    def _codes(self) -> dict[str, str]:
        labels = self.station_labels
        return {label: code for code, label in labels.items()} | {code: code for code in labels}

    @cached_property
    def _spellings(self) -> dict[str, set[str]]:
        spellings: dict[str, set[str]] = {}
        for station in self._project.stations:
            for name in (station.code, station.name, station.name_fa):
                spellings.setdefault(name_key(name), set()).add(station.code)
        return spellings

    def _station(self, text: str) -> str:
        if text in self._codes:
            return self._codes[text]
        codes = self._spellings.get(name_key(text), set())
        if len(codes) == 1:
            return next(iter(codes))
        if not codes:
            problem = tr("There is no station “{name}”.", name=text)
            raise CellError(problem, tr("Use a station's code or name, or add the station first."))
        listed = join_names(sorted(codes)[:_NAMES_LISTED])
        problem = tr("More than one station is called “{name}”.", name=text)
        raise CellError(problem, tr("Use one of the codes {codes}.", codes=listed))


def natural_key(text: str) -> list[tuple[int, str]]:
    """Sorts train 9 before train 10."""
    return [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d{0,18})(\D*)", name_key(text))]
