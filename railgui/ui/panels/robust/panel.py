"""Simulate the timetable under delay as it is edited, and optimise it."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QScrollArea, QSizePolicy, QTabWidget

from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.scenarios import TYPICAL_DELAYS, ScenarioDelay
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.robust import drawing, jobs
from railgui.ui.panels.tasks import PLAN
from railgui.ui.tables import SettingsForm, TableEditor
from railgui.ui.widgets import FigureTiles, ReportView, button, plain_label, row
from railgui.ui.widgets.chart import Chart

_INPUTS = (*PLAN, "scenarios", "delay_distributions", "recorded_times", "robust_settings")
_SHEETS = {"sheet": "Scenarios", "distributions": "DelayDistributions", "records": "RecordedTimes"}
_BANDS, _PLAN_ONLY, _FIRST_SCENARIO = range(3)


class RobustPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, time_limit=30)
        self.simulating = self.task(
            tr("Simulating"),
            jobs.Simulator(),
            inputs=(*_INPUTS, "locomotives"),
            validate=False,
            automatic=True,
        )
        self.optimising = self.task(tr("Optimising"), jobs.optimise, self._optimised, inputs=_INPUTS)
        self.copying = self.task(tr("Drawing the scenarios"), jobs.scenario_rows, self._copy, inputs=_INPUTS)
        settings = next(group for group in SETTING_GROUPS if group.attribute == "robust_settings")

        self.form = SettingsForm(document, settings, ("source", "delay_weight"))
        self.status = plain_label(role="muted")
        self._typical = button(
            tr("Use typical delays"),
            self._use_typical,
            "add",
            tip=tr("Add illustrative delay distributions to start from"),
        )
        self._to_sheet = self.task_button(
            tr("Copy to the sheet"),
            self.copying.start,
            "copy",
            tip=tr("Replace the Scenarios sheet by these scenarios, to edit them one by one"),
        )
        self.tiles = FigureTiles()
        self.shown = QComboBox()
        self.shown.setAccessibleName(tr("On the graph"))
        self.shown.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.shown.currentIndexChanged.connect(self._draw_on_graph)
        showing = row(plain_label(tr("On the graph"), wrap=False), self.shown)
        showing.setStretch(1, 1)
        optimise = self.task_button(
            tr("Optimise"),
            self.optimising.start,
            "play",
            primary=True,
            tip=tr("Choose the order of trains and their time supplements for these delays"),
        )
        self.curve = Chart(
            tr("Click a point to adopt that plan"), tr("Trip time (min)"), tr("Lateness (min)")
        )
        self.curve.point_clicked.connect(self._point_clicked)

        self.body.addWidget(self.form)
        self.body.addLayout(
            row(button(tr("Edit delays"), self._edit_delays, "edit"), self._typical, self._to_sheet, None)
        )
        self.body.addWidget(self.status)
        self.body.addWidget(self.tiles)
        self.body.addLayout(showing)
        self.body.addWidget(self.time_limit_row(optimise))
        self.body.addWidget(self.curve, 100)
        self.body.addStretch(1)

        self.results = ReportView(tr("Results appear here once there are delays and a timetable."))
        self.punctuality = Chart("", tr("Train"), tr("Punctual (%)"))
        self.editors = {source: TableEditor(document, TABLES[sheet]) for source, sheet in _SHEETS.items()}
        more = QScrollArea(widgetResizable=True)
        more.setFrameShape(QScrollArea.Shape.NoFrame)
        more.setWidget(SettingsForm(document, settings, ("count", "seed", "fresh_count", "punctual_within")))
        self.detail = self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.punctuality, tr("Punctuality"))
        for editor in self.editors.values():
            self.tabs.addTab(editor, tr(editor.table.label))
        self.tabs.addTab(more, tr("Settings"))

    def reports(self) -> list[Report]:
        return [
            report
            for task in (self.optimising, self.simulating)
            if task.fresh
            for report in task.fresh.reports
        ]

    def refresh(self) -> None:
        optimised = self.optimising.fresh
        self.curve.setVisible(bool(optimised and optimised.reports))
        if optimised and optimised.reports:
            self.curve.set_series(drawing.trade_off(optimised.result, self.document.project))
        if self.simulating.running and self.simulating.result is not None:
            return  # the last figures stay for the moment, so that nothing flickers during an edit
        simulated = self.simulating.fresh
        simulation = simulated.simulation if simulated else None
        self.status.setText(self._status(simulated))
        self._typical.setVisible(
            simulated is not None
            and simulated.source is None
            and not self.document.project.delay_distributions
        )
        self._to_sheet.setVisible(simulated is not None and simulated.source in ("distributions", "records"))
        self.tiles.set_figures(drawing.key_figures(self.document.project, simulation) if simulation else [])
        self.punctuality.set_series(
            [drawing.punctuality_bars(simulation)] if simulation else [],
            list(simulation.fresh.by_train) if simulation else (),
        )
        self.punctuality.plot.setYRange(0, 100)
        self.results.set_reports(self.reports())
        self._list_scenarios(drawing.scenario_captions(simulation) if simulation else [])
        self._draw_on_graph()

    def _status(self, simulated: jobs.Simulated | None) -> str:
        if simulated is None:
            return tr("Simulating…") if self.simulating.running else tr("The delays cannot be simulated yet.")
        if simulated.source is None:
            return tr("There are no delays yet. Enter scenarios, distributions or recorded times.")
        if simulated.simulation is None:
            return tr(
                "{count} scenarios are ready. Optimise, or solve a timetable to see how it fares.",
                count=simulated.count,
            )
        return tr("The present timetable under {count} scenarios:", count=simulated.count)

    def _list_scenarios(self, captions: list[str]) -> None:
        chosen = self.shown.currentIndex()
        self.shown.blockSignals(True)
        self.shown.clear()
        self.shown.addItems([tr("Delay bands"), tr("The plan only"), *captions])
        self.shown.setCurrentIndex(chosen if 0 <= chosen < self.shown.count() else _BANDS)
        self.shown.blockSignals(False)
        self.shown.setEnabled(bool(captions))

    def _draw_on_graph(self) -> None:
        simulated, chosen = self.simulating.fresh, self.shown.currentIndex()
        if simulated is None or simulated.simulation is None or chosen == _PLAN_ONLY:
            self.set_overlay(None)
        elif chosen == _BANDS:
            self.set_overlay(drawing.delay_bands(simulated.simulation))
        else:
            self.set_overlay(drawing.played_scenario(simulated.simulation, chosen - _FIRST_SCENARIO))

    def _edit_delays(self) -> None:
        simulated, chosen = self.simulating.result, self.document.project.robust_settings.source
        editor = self.editors.get((simulated and simulated.source) or chosen, self.editors["sheet"])
        self.tabs.setCurrentWidget(editor)
        editor.setFocus()

    def _use_typical(self) -> None:
        project = self.document.project
        settings = replace(project.robust_settings, source="distributions")
        self.document.edit(
            tr("Add typical delays"),
            replace(project, delay_distributions=TYPICAL_DELAYS, robust_settings=settings),
        )
        self.tabs.setCurrentWidget(self.editors["distributions"])

    def _copy(self, rows: tuple[ScenarioDelay, ...]) -> None:
        def change(project: Project) -> Project:
            return replace(
                project, scenarios=rows, robust_settings=replace(project.robust_settings, source="sheet")
            )

        if self.copying.apply(tr("Copy the scenarios to the sheet"), change):
            self.tabs.setCurrentWidget(self.editors["sheet"])

    def _optimised(self, optimised: jobs.Optimised) -> None:
        result = optimised.result
        if result.plan is None and result.status == Status.CANCELLED:
            self.notice.say(tr("Stopped before a plan was found."))
            return
        if result.plan is None:
            solve = {tr("Find out why"): lambda: self.document.panel_requested.emit("timetable")}
            self.notice.say(tr("No timetable was found, even without delays."), "conflict", solve)
            return
        outcome = ""
        if result.status == Status.OPTIMAL:
            outcome = tr("This plan is proved optimal for these scenarios.")
        elif (cut := result.fresh_lateness_cut) is not None and cut > 0:
            outcome = tr(
                "On fresh scenarios this plan is {percent}% less late than the deterministic one.",
                percent=f"{100 * cut:.0f}",
            )
        if self._adopt(result.weight, outcome):
            self.results.set_reports(self.reports())
            self.results.show_sheet("RobustComparison")
            self.tabs.setCurrentWidget(self.results)

    def _point_clicked(self, series: int, point: int) -> None:
        if series == 0 and self.optimising.result is not None:
            self.notice.clear()
            self._adopt(list(self.optimising.result.result.all_plans)[point])

    def _adopt(self, weight: float | None, outcome: str = "") -> bool:
        from railgui.solvers.robust.reports import plan_name

        if self.optimising.result is None:
            return False
        timetable = self.optimising.result.result.all_plans[weight].timetable
        drops_duties = self.document.project.timetable.hauled_by and not timetable.hauled_by
        label = tr("Adopt the plan: {plan}", plan=plan_name(weight))
        if not self.optimising.apply(label, lambda project: replace(project, timetable=timetable)):
            return False
        if drops_duties:
            text = tr("{outcome} The locomotive plan no longer fitted, and was removed.", outcome=outcome)
            self.notice.say(text.strip(), "warning")
        else:
            self.notice.say(outcome, "good")
        return True
