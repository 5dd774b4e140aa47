"""Ask how often, and how many times, trains are to be repeated."""

from collections.abc import Sequence

from PySide6.QtWidgets import QDoubleSpinBox, QSpinBox, QWidget

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.limits import MAX_SECONDS, MAX_TRAINS
from railgui.domain.text import tr
from railgui.domain.trains import Train
from railgui.ui.tables.form_dialog import FormDialog

_MOST_COPIES = 999


class RepeatDialog(FormDialog):
    def __init__(self, parent: QWidget, trains: Sequence[Train], existing: int) -> None:
        super().__init__(parent, tr("Repeat trains"), tr("Repeat"))
        self._last = max(train.earliest_departure for train in trains)
        self._chosen, self._existing = len(trains), existing
        self.every = QDoubleSpinBox(minimum=0.5, maximum=7 * 24 * 60, decimals=1, singleStep=5, value=60)
        self.count = QSpinBox(minimum=1, maximum=_MOST_COPIES, value=3)
        self.form.addRow(tr("Every (min)"), self.every)
        self.form.addRow(tr("Copies of each train"), self.count)
        self.every.valueChanged.connect(self._describe)
        self.count.valueChanged.connect(self._describe)
        self.setTabOrder(self.every, self.count)
        self.every.setFocus()
        self.every.selectAll()
        self._describe()

    @property
    def interval(self) -> int:
        return round(self.every.value() * MINUTE)

    def _describe(self) -> None:
        added, last = self._chosen * self.count.value(), self._last + self.interval * self.count.value()
        if last > MAX_SECONDS or self._existing + added > MAX_TRAINS:
            self.say(tr("That is more days or more trains than a project can hold."), acceptable=False)
        else:
            self.say(
                tr("New trains: {count}. The last leaves at {time}.", count=added, time=format_clock(last))
            )
