"""Choosing the date and the routes to import from a GTFS feed."""

import datetime
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCalendar, QDate, QLocale, Qt
from PySide6.QtGui import QColor, QFont, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QGridLayout, QListWidget, QListWidgetItem, QWidget

from railgui.domain.clock import format_date
from railgui.domain.days import WEEK
from railgui.domain.faults import InputError
from railgui.domain.text import is_persian, tr
from railgui.files.published import Choices, Imported
from railgui.ui.importing.dialog import ImportDialog
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_label, set_role

if TYPE_CHECKING:
    from railgui.files.gtfs import Contents

ROUTES_WIDTH = 260


class GtfsDialog(ImportDialog):
    def __init__(self, parent: QWidget | None, path: Path) -> None:
        super().__init__(parent, path, tr("Import a GTFS feed"))
        self.dates: dict[datetime.date, int] = {}
        self.calendar = QCalendarWidget()
        self.calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        self.calendar.setEnabled(False)
        if is_persian():
            self.calendar.setLocale(QLocale("fa_IR"))
            self.calendar.setCalendar(QCalendar(QCalendar.System.Jalali))
        for weekday in Qt.DayOfWeek:
            self.calendar.setWeekdayTextFormat(weekday, _style(theme.colours.muted))
        self.calendar.selectionChanged.connect(self._describe_date)
        self.period = plain_label()
        self.service = plain_label(role="heading")
        self._contents: Contents | None = None
        self.routes = QListWidget()
        self.routes.setSpacing(4)
        self.routes.setFixedWidth(ROUTES_WIDTH)
        self.routes.itemChanged.connect(self._offer_dates)
        self.week.setText(tr("The week from this day"))
        grid = QGridLayout()
        grid.setHorizontalSpacing(14)
        grid.addWidget(self.period, 0, 0)
        grid.addWidget(self.calendar, 1, 0)
        grid.addWidget(self.service, 2, 0)
        grid.addWidget(plain_label(tr("Routes to import"), "heading"), 0, 1)
        grid.addWidget(self.routes, 1, 1, 2, 1)
        self.choices.addLayout(grid)
        self.week.toggled.connect(self._describe_date)
        self.resize(900, 560)
        self.work(tr("Reading the feed's calendar…"), lambda: _contents(path), self._offer)

    @property
    def date(self) -> datetime.date:
        chosen = self.calendar.selectedDate()
        return datetime.date(chosen.year(), chosen.month(), chosen.day())

    def importer(self, choices: Choices) -> Callable[[], Imported]:
        from railgui.files.gtfs import read_gtfs

        path, date, routes = self.path, self.date, self._ticked()
        if self._contents and routes == [route.id for route in self._contents.routes if route.taken]:
            routes = []
        return lambda: read_gtfs(path, date, choices, routes)

    def _ticked(self) -> list[str]:
        items = map(self.routes.item, range(self.routes.count()))
        return [
            item.data(Qt.ItemDataRole.UserRole)
            for item in items
            if item.checkState() is Qt.CheckState.Checked
        ]

    def _offer(self, contents: "Contents") -> None:
        self._contents = contents
        for route in contents.routes:
            item = QListWidgetItem(tr("{route} (trips: {count})", route=route.name, count=route.trips))
            item.setData(Qt.ItemDataRole.UserRole, route.id)
            item.setCheckState(Qt.CheckState.Checked if route.taken else Qt.CheckState.Unchecked)
            self.routes.addItem(item)
        self._offer_dates()

    def _offer_dates(self) -> None:
        had_dates, routes = bool(self.dates), self._ticked()
        self.calendar.setDateTextFormat(QDate(), QTextCharFormat())  # which clears every date's
        try:
            dates = self.dates = self._contents.dates(routes) if self._contents and routes else {}
            self.trouble.say("" if routes else tr("Tick the routes that are trains."), "warning")
        except InputError as error:
            dates = self.dates = {}
            self.trouble.say(str(error), "conflict")
        if not dates:
            self._describe_date()
            return
        first, last = min(dates), max(dates)
        self.period.setText(
            tr(
                "Choose the day to import. Trains run on the dates in bold, from {first} to {last}.",
                first=format_date(first),
                last=format_date(last),
            )
        )
        self.calendar.setDateRange(_qt_date(first), _qt_date(last))
        served = _style(theme.colours.text, QFont.Weight.Bold)
        for date in dates:
            self.calendar.setDateTextFormat(_qt_date(date), served)
        today = datetime.date.today()
        if not had_dates:
            self.calendar.setSelectedDate(
                _qt_date(today if today in dates else max(dates, key=dates.__getitem__))
            )
        self.calendar.setEnabled(True)
        self._describe_date()

    def _describe_date(self) -> None:
        trips, date = self.dates.get(self.date, 0), format_date(self.date)
        if self.week.isChecked():
            trips = sum(self.dates.get(self.date + datetime.timedelta(days=day), 0) for day in range(WEEK))
            self.service.setText(tr("Rail trips in the week from {date}: {count}", date=date, count=trips))
        elif trips:
            self.service.setText(tr("Rail trips on {date}: {count}", date=date, count=trips))
        else:
            self.service.setText(tr("No train runs on {date}.", date=date))
        set_role(self.service, "heading" if trips else "warning")
        self.set_ready(trips > 0)


def _contents(path: Path) -> "Contents":
    from railgui.files.gtfs import Contents

    return Contents(path)


def _qt_date(date: datetime.date) -> QDate:
    return QDate(date.year, date.month, date.day)


def _style(colour: str, weight: QFont.Weight = QFont.Weight.Normal) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setForeground(QColor(colour))
    style.setFontWeight(weight)
    return style
