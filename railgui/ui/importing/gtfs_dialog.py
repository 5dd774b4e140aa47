"""Choosing the date to import from a GTFS feed."""

import datetime
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QCalendar, QDate, QLocale, Qt
from PySide6.QtGui import QColor, QFont, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QWidget

from railgui.domain.clock import format_date
from railgui.domain.text import is_persian, tr
from railgui.files.published import Imported
from railgui.ui.importing.dialog import ImportDialog
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_label, set_role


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
        for widget in (self.period, self.calendar, self.service):
            self.choices.addWidget(widget)
        self.resize(640, 560)
        self.work(tr("Reading the feed's calendar…"), lambda: _service_dates(path), self._offer)

    @property
    def date(self) -> datetime.date:
        chosen = self.calendar.selectedDate()
        return datetime.date(chosen.year(), chosen.month(), chosen.day())

    def importer(self, freedom: int) -> Callable[[], Imported]:
        from railgui.files.gtfs import read_gtfs

        path, date = self.path, self.date
        return lambda: read_gtfs(path, date, freedom=freedom)

    def _offer(self, dates: dict[datetime.date, int]) -> None:
        self.dates = dates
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
        self.calendar.setSelectedDate(
            _qt_date(today if today in dates else max(dates, key=dates.__getitem__))
        )
        self.calendar.setEnabled(True)
        self._describe_date()

    def _describe_date(self) -> None:
        trips, date = self.dates.get(self.date, 0), format_date(self.date)
        if trips:
            self.service.setText(tr("Rail trips on {date}: {count}", date=date, count=trips))
        else:
            self.service.setText(tr("No train runs on {date}.", date=date))
        set_role(self.service, "heading" if trips else "warning")
        self.set_ready(trips > 0)


def _service_dates(path: Path) -> dict[datetime.date, int]:
    from railgui.files.gtfs import service_dates

    return service_dates(path)


def _qt_date(date: datetime.date) -> QDate:
    return QDate(date.year, date.month, date.day)


def _style(colour: str, weight: QFont.Weight = QFont.Weight.Normal) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setForeground(QColor(colour))
    style.setFontWeight(weight)
    return style
