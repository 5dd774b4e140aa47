"""The area under the graph: the desk, the strategies side by side, the day so far, and the input tables."""

from collections.abc import Mapping
from itertools import pairwise
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QScrollArea, QSplitter, QTabWidget, QVBoxLayout, QWidget

from railgui.domain.clock import MINUTE
from railgui.domain.recovery import Strategy
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.text import isolated, tr
from railgui.ui.document import Document
from railgui.ui.panels.recovery.day_review import DayReview
from railgui.ui.panels.recovery.order_list import OrderList
from railgui.ui.panels.recovery.pictures import side_by_side
from railgui.ui.panels.recovery.reports_due import ReportsDue
from railgui.ui.tables import SettingsForm, TableEditor
from railgui.ui.widgets import ReportTable, plain_label, row
from railgui.ui.widgets.chart import Chart, Series

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery


class RecoveryDetail(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._chosen = ""  # by the user; otherwise the chart shows the train that is most late
        self._results: Mapping[Strategy, Recovery] = {}
        self.table, self.train = ReportTable(), QComboBox()
        self.table.setSortingEnabled(False)
        self.train.setAccessibleName(tr("Train"))
        self.train.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chart = Chart(y_label=tr("Late (min)"))
        self.chart.view.setMinimumHeight(90)
        route = QWidget()
        layout = QVBoxLayout(route)
        layout.setContentsMargins(6, 2, 4, 2)
        layout.setSpacing(2)
        layout.addLayout(
            row(plain_label(tr("Delay along the route of"), "heading", wrap=False), self.train, None)
        )
        layout.addWidget(self.chart, 1)
        comparison = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        comparison.addWidget(self.table)
        comparison.addWidget(route)
        comparison.setSizes([1450, 1000])
        self.setDocumentMode(True)
        self.reports_due, self.orders, self.review = (
            ReportsDue(document),
            OrderList(document),
            DayReview(document),
        )
        self.desk, self.strategies = (
            QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False),
            comparison,
        )
        self.desk.addWidget(self.reports_due)
        self.desk.addWidget(self.orders)
        self.desk.setSizes([900, 1200])
        self.addTab(self.desk, tr("Desk"))
        self.addTab(comparison, tr("Strategies"))
        self.addTab(self.review, tr("The day"))
        self.editors = {
            sheet: TableEditor(document, TABLES[sheet])
            for sheet in ("Actuals", "Disturbances", "Closures", "Connections")
        }
        for sheet, editor in self.editors.items():
            self.addTab(editor, tr(TABLES[sheet].label))
        group = next(group for group in SETTING_GROUPS if group.attribute == "recovery_settings")
        fields = (
            "delay_cost_per_min",
            "speed_cost",
            "speed_cost_per",
            "least_gain",
            "overdue_after",
            "horizon",
        )
        self.settings = SettingsForm(document, group, fields, explained=True)
        self.settings.setContentsMargins(10, 8, 10, 4)
        page = QScrollArea(widgetResizable=True)
        page.setWidget(self.settings)
        self.addTab(page, tr("Costs and horizon"))
        self.train.currentIndexChanged.connect(self._draw)
        self.train.activated.connect(lambda: self._choose(self.train.currentData()))
        document.selection_changed.connect(self._follow_selection)

    def show_results(self, results: Mapping[Strategy, "Recovery"]) -> None:
        self._results = {strategy: result for strategy, result in results.items() if result.cost is not None}
        self.table.set_report(side_by_side(self._results) if self._results else None)
        plan, chosen = self._document.project.timetable.runs, self._chosen
        forecast = next(iter(self._results.values())).forecast.runs if self._results else {}
        delays = {
            name: sum(call.departure - due.departure for call, due in zip(run, plan[name], strict=True))
            for name, run in forecast.items()
        }
        self.train.blockSignals(True)
        self.train.clear()
        for name in sorted(delays, key=lambda name: -delays[name]):
            self.train.addItem(isolated(name), name)
        if delays.get(chosen):
            self.train.setCurrentText(isolated(chosen))
        self.train.blockSignals(False)
        self._draw()

    def _follow_selection(self) -> None:
        for train in self._document.selection.trains[:1]:
            self._choose(train)

    def _choose(self, train: str) -> None:
        self._chosen = train
        self.train.setCurrentText(isolated(train))

    def _draw(self) -> None:
        project, train = self._document.project, self.train.currentData()
        plan, series = project.timetable.runs.get(train, ()), []
        stations = project.network.stations
        # Main stations stand evenly along the axis, and the others are spread between them.
        mains = [
            at for at, call in enumerate(plan) if at in (0, len(plan) - 1) or stations[call.station].main
        ]
        mains = mains if any(station.main for station in project.stations) else list(range(len(plan)))
        x = [
            number + (at - first) / (last - first)
            for number, (first, last) in enumerate(pairwise(mains))
            for at in range(first, last)
            for _ in range(2)
        ] + [len(mains) - 1] * 2
        for strategy, result in self._results.items():
            run = result.forecast.runs.get(train, ())
            if not plan or len(run) != len(plan):
                continue
            # A step at a station is time lost or won there; a slope is time lost or won on the line.
            late = [
                seconds / MINUTE
                for call, due in zip(run, plan, strict=True)
                for seconds in (call.arrival - due.arrival, call.departure - due.departure)
            ]
            colour = list(Strategy).index(strategy)
            series.append(
                Series(strategy.label, x, late, "dashed" if strategy.breaks_connections else "line", colour)
            )
        self.chart.set_series(
            series, [project.network.name(plan[at].station) for at in mains] if series else ()
        )
        self.chart.plot.setXRange(0, max(1, len(mains) - 1), padding=0.1)
        self.chart.plot.setYRange(0, max([1.0, *(max(each.y) for each in series)]))
