"""How a field of a row is kept in a sheet. Fields carry their `Column` in `Annotated`."""

from dataclasses import MISSING, dataclass, fields, replace
from enum import Enum, auto
from functools import cache
from typing import Any, get_type_hints


class Kind(Enum):
    TEXT = auto()
    INTEGER = auto()
    NUMBER = auto()
    FLAG = auto()
    CHOICE = auto()
    CLOCK = auto()  # seconds from the first midnight, shown as 26:15
    MINUTES = auto()  # whole seconds inside, minutes in the sheet
    DATE = auto()
    STATION = auto()  # a station's code
    STATIONS = auto()  # a tuple of station codes
    TRAIN = auto()
    TRAIN_OR_CLASS = auto()
    LOCOMOTIVE = auto()
    NAMES = auto()  # a tuple of texts
    WEEKDAYS = auto()  # a tuple of numbers, with Monday as 0


@dataclass(frozen=True)
class Column:
    name: str  # the header in a sheet; never translated, never renamed
    kind: Kind
    label: str  # label and help are translated where they are shown
    help: str = ""
    choices: tuple[str, ...] = ()
    minimum: float | None = None  # limits are in the field's own unit
    maximum: float | None = None
    positive: bool = False
    captions: tuple[str, ...] = ()  # what the window shows for each choice, if not the word itself
    # `columns_of` takes these three from the dataclass field.
    field: str = ""
    required: bool = False
    default: Any = None

    def caption(self, choice: str) -> str:
        """Untranslated."""
        return dict(zip(self.choices, self.captions, strict=False)).get(choice, choice)


@cache
def columns_of(row_type: type) -> tuple[Column, ...]:
    hints = get_type_hints(row_type, include_extras=True)
    return tuple(
        replace(
            hints[field.name].__metadata__[0],
            field=field.name,
            required=field.default is MISSING,
            default=None if field.default is MISSING else field.default,
        )
        for field in fields(row_type)
    )
