"""Whether one value suits its column, whatever the rest of the project holds."""

from typing import Any

from railgui.domain import limits
from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.columns import Column, Kind
from railgui.domain.faults import Fault
from railgui.domain.text import join_names, tr

_NUMERIC = (Kind.INTEGER, Kind.NUMBER, Kind.MINUTES)


def value_fault(column: Column, value: Any) -> Fault | None:
    """What is wrong with the value, without a place; None if nothing is."""
    if value is None or value == "":
        # A station without a name goes by its code.
        return empty_fault() if column.required and column.name != "name" else None
    if column.kind in _NUMERIC:
        return _range_fault(column, value)
    if column.kind is Kind.CLOCK and abs(value) > limits.MAX_SECONDS:
        return Fault(
            tr("{time} is beyond the limit of {days} days.", time=format_clock(value), days=limits.MAX_DAYS),
            tr("Count times from midnight of the first day."),
        )
    if column.kind is Kind.CHOICE and value not in column.choices:
        return choice_fault(column, value)
    if column.kind is Kind.DATE and not limits.FIRST_YEAR <= value.year <= limits.LAST_YEAR:
        return Fault(
            tr("The year {year} is out of range.", year=value.year),
            tr(
                "Use a date from {first} to {last}, or type a Solar Hijri date as text.",
                first=limits.FIRST_YEAR,
                last=limits.LAST_YEAR,
            ),
        )
    if isinstance(value, str) and len(value) > limits.MAX_TEXT:
        return Fault(
            tr("The text is longer than the limit of {limit} characters.", limit=limits.MAX_TEXT),
            tr("Shorten it."),
        )
    return None


def empty_fault() -> Fault:
    return Fault(tr("A value is required here."), tr("Fill in the cell."))


def choice_fault(column: Column, value: object) -> Fault:
    return Fault(
        tr("“{value}” is not one of the choices.", value=value),
        tr("Use one of: {choices}.", choices=join_names(map(tr, column.choices))),
    )


def _range_fault(column: Column, value: float) -> Fault | None:
    unit, ceiling = (MINUTE, limits.MAX_SECONDS) if column.kind is Kind.MINUTES else (1, limits.MAX_NUMBER)
    low = -ceiling if column.minimum is None else column.minimum
    high = ceiling if column.maximum is None else column.maximum
    if column.positive and value <= 0:
        remedy = tr("Use a number above 0.")
    elif low <= value <= high:
        return None
    elif column.minimum is not None and column.maximum is not None:
        remedy = tr("Use a number from {low} to {high}.", low=f"{low / unit:g}", high=f"{high / unit:g}")
    elif value < low:
        remedy = tr("Use {low} or more.", low=f"{low / unit:g}")
    else:
        remedy = tr("Use {high} or less.", high=f"{high / unit:g}")
    return Fault(tr("{value} is out of range.", value=f"{value / unit:g}"), remedy)
