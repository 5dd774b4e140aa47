"""Bad input, described so that the user can find and mend it."""

from collections.abc import Iterable
from dataclasses import dataclass

from railgui.domain.text import join_names, tr

FIRST_DATA_ROW = 2


@dataclass(frozen=True)
class Fault:
    problem: str
    remedy: str = ""
    sheet: str | None = None
    row: int | None = None  # as a spreadsheet counts: a table's first row is FIRST_DATA_ROW
    column: str | None = None

    def __str__(self) -> str:
        place = []
        if self.sheet is not None:
            place.append(tr("Sheet {sheet}", sheet=self.sheet))
        if self.row is not None:
            place.append(tr("row {row}", row=self.row))
        if self.column is not None:
            place.append(tr("column {column}", column=self.column))
        text = f"{self.problem} {self.remedy}".strip()
        return f"{join_names(place)}: {text}" if place else text


class InputError(ValueError):
    """The input cannot be used; `faults` lists every reason found."""

    def __init__(self, faults: Fault | Iterable[Fault]) -> None:
        self.faults = (faults,) if isinstance(faults, Fault) else tuple(faults)
        super().__init__("\n".join(map(str, self.faults)))
