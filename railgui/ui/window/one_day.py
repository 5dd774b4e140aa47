"""Asking for a date, and taking that day from a timetable that repeats."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated, NamedTuple

from PySide6.QtWidgets import QWidget

from railgui.domain.columns import Column, Kind
from railgui.domain.day_names import weekdays_text
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop
from railgui.ui.errors import show_error
from railgui.ui.waiting import wait_for


class TakenDay(NamedTuple):
    project: Project
    notes: list[Fault]


@dataclass(frozen=True)
class _Wanted:
    date: Annotated[datetime.date, Column("date", Kind.DATE, tr_noop("Date"))]


def ask_one_day(parent: QWidget, plan: Project) -> TakenDay | None:
    from railgui.ui.tables.row_dialog import RowDialog  # which brings in all the editors

    first, last, today = plan.settings.date, plan.settings.valid_until, datetime.date.today()
    wanted = _Wanted(today if first is None or first <= today <= (last or first) else first)
    dialog = RowDialog(
        parent, tr("Take one day"), tr("Take the day"), plan, wanted, ["date"], partial(_about, plan)
    )
    if not dialog.ask():
        return None
    try:
        return wait_for(parent, tr("Taking the day…"), partial(_take, plan, dialog.row.date))
    except InputError as error:
        show_error(parent, error, tr("The day could not be taken"))
        return None


def _about(plan: Project, wanted: _Wanted) -> Sequence[Fault | str]:
    if not plan.settings.daily:
        problem = tr("This timetable does not repeat, so it has no days to take one from.")
        return [Fault(problem, tr("Set repeats to daily."))]
    return [
        tr(
            "That day ({weekday}) opens as a project of its own, for delays and one-off closures. "
            "Trains of other days that meet its trains come along.",
            weekday=weekdays_text([wanted.date.weekday()]),
        )
    ]


def _take(plan: Project, date: datetime.date) -> TakenDay:
    from railgui.domain.dated_day import dated_day
    from railgui.rules.days import day_notes

    day = dated_day(plan, date)
    return TakenDay(day, day_notes(plan, day))
