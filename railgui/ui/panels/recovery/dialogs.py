"""Reporting a delay, and closing a section."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QLineEdit, QWidget

from railgui.domain.actuals import facts_of, present_time, time_away
from railgui.domain.clock import HOUR, MINUTE, format_clock, format_forecast, format_minutes
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.recovery import PRESENT_TIME, Disturbance
from railgui.domain.text import filled, isolated, tr
from railgui.domain.timetable import Timetable
from railgui.files.actuals import with_colon
from railgui.files.cells import CellError, parse_cell
from railgui.ui.tables.form_dialog import FormDialog


class DelayDialog(FormDialog):
    """A delay can lie anywhere after the last report. Once the day has been stepped, only in what is to come."""

    def __init__(
        self, parent: QWidget, project: Project, expected: Timetable, train: str | None, position: int | None
    ) -> None:
        super().__init__(parent, tr("Report a delay"), tr("Report"))
        self._project, self._expected, self._facts = project, expected, facts_of(project)
        self.train, self.kind, self.station = QComboBox(), QComboBox(), QComboBox()
        self.minutes = QDoubleSpinBox(minimum=0.1, maximum=2880, decimals=1)
        self.minutes.setValue(10)
        now = present_time(project)
        names = [name for name in expected.runs if any(True for _ in self._ahead(name, "run"))]
        if now is not None:
            names.sort(key=lambda name: time_away(expected.runs[name], now))
        for name in names:
            self.train.addItem(isolated(name), name)
        self.train.setCurrentIndex(max(self.train.findData(train), 0))
        self.kind.addItem(tr("It leaves later than planned"), "departure")
        self.kind.addItem(tr("It stands longer at the station"), "dwell")
        self.kind.addItem(tr("It loses time after the station"), "run")
        self.form.addRow(tr("Train"), self.train)
        self.form.addRow(tr("What happens"), self.kind)
        self.form.addRow(tr("Station"), self.station)
        self.form.addRow(tr("Minutes"), self.minutes)
        if self.train.count() and not list(self._ahead(self.train.currentData(), "departure")):
            self.kind.setCurrentIndex(self.kind.findData("run"))
        self._list_stations(position)
        self.train.currentIndexChanged.connect(lambda: self._list_stations(None))
        self.kind.currentIndexChanged.connect(lambda: self._list_stations(self.station.currentData()))
        self.station.currentIndexChanged.connect(self._explain)
        self.minutes.valueChanged.connect(self._explain)
        self.minutes.setFocus()
        self.minutes.selectAll()

    def disturbance(self) -> Disturbance:
        train, position = self.train.currentData(), self.station.currentData()
        stations = [call.station for call in self._expected.runs[train][: position + 1]]
        visit = stations.count(stations[-1])
        extra = round(self.minutes.value() * MINUTE)
        return Disturbance(train, self.kind.currentData(), stations[-1], extra, visit if visit > 1 else None)

    def _ahead(self, train: str, kind: str) -> Iterator[int]:
        project, run = self._project, self._expected.runs.get(train, ())
        now = project.recovery_settings.now if project.forecast and not project.actuals else None
        for position, call in enumerate(run[:-1]):
            event, time = (
                (2 * position + 2, run[position + 1].arrival)
                if kind == "run"
                else (2 * position + 1, call.departure)
            )
            if event > max(self._facts.get(train, ()), default=0) and (now is None or time >= now):
                yield position

    def _list_stations(self, wanted: int | None) -> None:
        train, network = self.train.currentData(), self._project.network
        self.station.blockSignals(True)
        self.station.clear()
        positions = list(self._ahead(train, self.kind.currentData()))
        # A station that was asked for stays chosen, so that the delay is never booked elsewhere unseen.
        run = self._expected.runs.get(train, ())
        if wanted is not None and wanted < len(run) - 1:
            positions = sorted({*positions, wanted})
        elif wanted is None and (now := present_time(self._project)) is not None:
            wanted = sum(call.departure < now for call in run[:-2])
        for position in positions:
            call = self._expected.runs[train][position]
            text = tr(
                "{station}, {time}", station=network.name(call.station), time=format_forecast(call.departure)
            )
            self.station.addItem(text, position)
        if positions:
            self.station.setCurrentIndex(
                positions.index(min(positions, key=lambda each: abs(each - (wanted or 0))))
            )
        self.station.blockSignals(False)
        self._explain()

    def _explain(self) -> None:
        if not self.station.count():
            self.say(tr("Nothing of this kind is still to come."), acceptable=False)
            return
        delay, name = self.disturbance(), self._project.network.name
        if self.station.currentData() not in self._ahead(delay.train, delay.kind):
            text = tr(
                "Train {train} is already past that. Report the time at which it left {station}, or choose a later station."
            )
            self.say(filled(text, train=delay.train, station=name(delay.station)), acceptable=False)
            return
        text = {
            "departure": tr("Train {train} leaves {station} at least {minutes} min after its planned time."),
            "dwell": tr("Train {train} needs {minutes} min more at {station}."),
            "run": tr("Train {train} needs {minutes} min more from {station} to {following}."),
        }[delay.kind]
        following = self._expected.runs[delay.train][self.station.currentData() + 1].station
        minutes = format_minutes(delay.extra)
        self.say(
            filled(
                text,
                train=delay.train,
                station=name(delay.station),
                minutes=minutes,
                following=name(following),
            )
        )


class ClosureDialog(FormDialog):
    def __init__(
        self, parent: QWidget, project: Project, section: tuple[str, str] | None, begins: int
    ) -> None:
        super().__init__(parent, tr("Close a section"), tr("Close the section"))
        self._sections, name = project.sections, project.network.name
        self.section = QComboBox()
        for index, each in enumerate(project.sections):
            self.section.addItem(tr("{start} – {end}", start=name(each.start), end=name(each.end)))
            if {each.start, each.end} == set(section or ()):
                self.section.setCurrentIndex(index)
        self.begins, self.ends = QLineEdit(format_clock(begins)), QLineEdit(format_clock(begins + HOUR))
        self.form.addRow(tr("Section"), self.section)
        self.form.addRow(tr("Closed from"), self.begins)
        self.form.addRow(tr("Closed until"), self.ends)
        self.begins.textChanged.connect(self._explain)
        self.ends.textChanged.connect(self._explain)
        self.section.setFocus()
        self._explain()

    def closure(self) -> Closure:
        section = self._sections[self.section.currentIndex()]
        column = replace(PRESENT_TIME, required=True)
        begins, ends = (parse_cell(column, with_colon(field.text())) for field in (self.begins, self.ends))
        return Closure(section.start, section.end, begins, ends)

    def _explain(self) -> None:
        try:
            closure = self.closure()
        except CellError as error:
            self.say(f"{error.problem} {error.remedy}", acceptable=False)
            return
        if closure.ends <= closure.begins:
            self.say(
                tr("The closure must end after it begins. Times run past 24:00, as in 26:15."),
                acceptable=False,
            )
        else:
            self.say(
                tr(
                    "Every track is closed for {minutes} min.",
                    minutes=format_minutes(closure.ends - closure.begins),
                )
            )
