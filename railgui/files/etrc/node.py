"""A value in a JSON file that knows where it is, so that a fault can say."""

import json
import math
from pathlib import Path

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.cells import text_of
from railgui.files.notation import CellError, parse_clock
from railgui.files.reading import decode, read_bytes
from railgui.files.spelling import tidy


class Node:
    def __init__(self, value: object, place: str = "") -> None:
        self.value, self.place = value, place

    @classmethod
    def read(cls, path: Path) -> "Node":
        try:
            return cls(json.loads(decode(read_bytes(path), path.name, legacy=False)))
        except InputError:
            raise
        except (ValueError, RecursionError) as error:
            problem = tr("{file} could not be read: {reason}.", file=path.name, reason=error)
            raise InputError(Fault(problem, tr("Save it again from qETRC or pyETRC."))) from None

    def __getitem__(self, key: str) -> "Node":
        return Node(
            self.value.get(key) if isinstance(self.value, dict) else None, f"{self.place}.{key}".lstrip(".")
        )

    def items(self) -> list["Node"]:
        if self.value is not None and not isinstance(self.value, list):
            raise self._wrong(tr("a list"))
        return [Node(item, f"{self.place}[{index}]") for index, item in enumerate(self.value or ())]

    def text(self) -> str:
        if isinstance(self.value, list | dict):
            raise self._wrong(tr("a name"))
        return tidy(text_of(self.value))

    def name(self) -> str:
        if not self.text():
            raise self._wrong(tr("a name"))
        return self.text()

    def number(self, default: float | None = None) -> float:
        if self.value is None and default is not None:
            return default
        try:
            number = float(text_of(self.value))
        except ValueError:
            number = math.nan
        if not abs(number) < limits.MAX_NUMBER:
            raise self._wrong(tr("a number"))
        return number

    def time(self) -> int:
        try:
            if isinstance(self.value, str) and ":" in self.value:
                return int(parse_clock(self.value))
        except CellError:
            pass
        raise self._wrong(tr("a time such as 06:05:00"))

    def _wrong(self, wanted: str) -> InputError:
        problem = tr(
            "{place} is “{value}”, and should be {wanted}.",
            place=self.place,
            value=text_of(self.value)[:40],
            wanted=wanted,
        )
        return InputError(Fault(problem, tr("Correct it in qETRC or pyETRC, or in a text editor.")))
