"""Choosing one day of a timetable that repeats, or all of them."""

from PySide6.QtWidgets import QComboBox

from railgui.domain.day_names import day_name
from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.widgets import plain_tooltip


class DayBox(QComboBox):
    """Hidden while every day is the same."""

    def __init__(self, document: Document) -> None:
        super().__init__(maxVisibleItems=16, sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._document = document
        self.setAccessibleName(tr("Day"))
        self.setToolTip(plain_tooltip(tr("Show what is on the line on one day, or all days over each other")))
        self.activated.connect(self._chosen)
        self.hide()

    def follow(self) -> None:
        cycle, days = (
            self._document.project.railway.cycle,
            [*range(self._document.project.railway.cycle.length)],
        )
        if cycle.length == WEEK:
            days.sort(key=lambda day: (cycle.weekday(day) - SATURDAY) % WEEK)
        items = [(tr("All days"), None), *((day_name(cycle, day), day) for day in days)]
        if items != [(self.itemText(index), self.itemData(index)) for index in range(self.count())]:
            self.clear()
            for text, day in items:
                self.addItem(text, day)
        self.setCurrentIndex([day for _, day in items].index(self._document.day))
        self.setVisible(cycle.length > 1)

    def _chosen(self) -> None:
        self._document.show_day(self.currentData())
