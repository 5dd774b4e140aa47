"""Entering one report by keyboard: train, time, Enter."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from railgui.domain.actuals import (
    expected_reports,
    facts_of,
    present_time,
    report_of,
    time_away,
    with_reports,
)
from railgui.domain.clock import format_clock, format_forecast
from railgui.domain.faults import InputError
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Run, Timetable
from railgui.files.actuals import runs_called, typed_time
from railgui.files.cells import CellError
from railgui.ui.document import Document
from railgui.ui.widgets import CommandField, plain_tooltip, row

_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class ReportEntry(QWidget):
    said = Signal(str, str)  # a text, and its role in a notice

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._forecast, self._name = document, Timetable(), ""
        self.train, self.time, self.call = (
            CommandField(placeholderText=tr("Train")),
            CommandField(placeholderText=tr("Time")),
            QComboBox(placeholderText=tr("Station")),
        )
        tips = (
            (self.train, tr("Train"), tr("Type the train, Enter, the time, Enter.")),
            (self.time, tr("Time"), tr("0912 will do for 09:12. Up and Down choose another station.")),
            (self.call, tr("Station"), tr("Choose a call that has been reported to correct it.")),
        )
        for widget, name, tip in tips:
            widget.setAccessibleName(name)
            widget.setToolTip(plain_tooltip(tip))
            widget.installEventFilter(self)
        for field in (self.train, self.time):
            field.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 8)
        self.call.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.call.setMinimumWidth(120)
        self.setLayout(layout := row(self.train, self.time, self.call))
        layout.setStretch(2, 1)
        self.train.textChanged.connect(self._offer_calls)

    def follow(self, forecast: Timetable) -> None:
        """What is being typed stays as it is."""
        self._forecast = forecast

    def begin(self, train: str = "", event: int | None = None) -> None:
        self.train.clear()
        self.train.setText(train)
        if event is not None:
            self.call.setCurrentIndex(self.call.findData(event))
        self.time.setText("")  # `clear` would be a step for the field to undo
        (self.time if train else self.train).setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif event.key() in _STEPS and watched is not self.call and self.call.count():
            self.call.setCurrentIndex(
                min(max(self.call.currentIndex() + _STEPS[Qt.Key(event.key())], 0), self.call.count() - 1)
            )
        elif event.key() == Qt.Key.Key_Escape:
            self.begin()
        else:
            return False
        return True

    def _run(self, name: str) -> Run:
        return self._forecast.runs.get(name) or self._document.project.timetable.runs[name]

    def _offer_calls(self) -> None:
        """Of a train's runs on different days, the one that is nearest to being under way."""
        project, now = self._document.project, present_time(self._document.project)
        names = [
            name
            for name in runs_called(project, self.train.text().strip())
            if project.journeys[name].is_route_of(self._run(name))
        ]
        if now is not None:
            names.sort(key=lambda name: time_away(self._run(name), now))
        self._name = names[0] if names else ""
        self.call.clear()
        if not names:
            return
        run, facts = self._run(self._name), facts_of(project).get(self._name, {})
        for event in range(1, 2 * len(run) - 1):
            self.call.addItem(self._wording(run, event, facts), event)
        expected = expected_reports(project, Timetable({self._name: run}))
        self.call.setCurrentIndex(
            self.call.findData(expected[0].event) if expected else self.call.count() - 1
        )

    def _wording(self, run: Run, event: int, facts: dict[int, int]) -> str:
        call = run[event // 2]
        if event in facts:
            text = tr("{station}: reported out {time}") if event % 2 else tr("{station}: reported in {time}")
        elif event % 2 and event > 1 and not call.dwell:
            text = tr("{station}: passes {time}")
        else:
            text = tr("{station}: leaves {time}") if event % 2 else tr("{station}: arrives {time}")
        expected = call.departure if event % 2 else call.arrival
        time = format_clock(facts[event]) if event in facts else format_forecast(expected)
        return filled(text, station=self._document.project.network.name(call.station), time=time)

    def _enter(self) -> None:
        project, name, event = self._document.project, self._name, self.call.currentData()
        if name not in project.timetable.runs or event is None or event > 2 * len(project.journeys[name].run):
            self.said.emit(tr("There is no train “{name}”.", name=self.train.text()), "conflict")
            self.train.setFocus()
            self.train.selectAll()
            return
        if not self.time.text().strip():
            self.time.setFocus()
            return
        call = self._run(name)[event // 2]
        try:
            time = typed_time(self.time.text(), call.departure if event % 2 else call.arrival)
            reported = with_reports(project, [report_of(project, name, event, time)])
        except (CellError, InputError) as error:
            fault = error if isinstance(error, CellError) else error.faults[0]
            self.said.emit(f"{fault.problem} {fault.remedy}", "conflict")
            self.time.setFocus()
            self.time.selectAll()
            return
        text = (
            tr("{train} left {station} at {time}") if event % 2 else tr("{train} reached {station} at {time}")
        )
        text = filled(text, train=name, station=project.network.name(call.station), time=format_clock(time))
        self._document.edit(text, reported)
        self.said.emit(text, "good")
        self.begin()
