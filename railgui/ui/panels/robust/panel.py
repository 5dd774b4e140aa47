"""Simulate the timetable under delay as it is edited, and optimise it."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QComboBox, QScrollArea, QSizePolicy, QTabWidget

from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.scenarios import TYPICAL_DELAYS, ScenarioDelay
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.text import tr
from railgui.solvers.losses import losses
from railgui.ui.document import Document
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.robust import drawing, jobs
from railgui.ui.panels.tasks import PLAN
from railgui.ui.tables import SettingsForm, TableEditor
from railgui.ui.widgets import FigureTiles, ReportView, button, plain_label, row
from railgui.ui.widgets.chart import Chart

if TYPE_CHECKING:
    from railgui.solvers.robust import RobustResult

_INPUTS = (*PLAN, "scenarios", "delay_distributions", "recorded_times", "robust_settings", "locomotives")
_SHEETS = {"sheet": "Scenarios", "distributions": "DelayDistributions", "records": "RecordedTimes"}
_BANDS, _PLAN_ONLY, _FIRST_SCENARIO = range(3)


class RobustPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, time_limit=30)
        self.simulating = self.task(
            tr("Simulating"),
            jobs.Simulator(),
            inputs=_INPUTS,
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
        self.growth = plain_label(role="warning")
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
            tip=tr("Choose the order of trains and their buffers for these delays"),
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
        self.body.addWidget(self.growth)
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
        self.growth.setText(" ".join(simulated.notes) if simulated else "")
        self.growth.setVisible(bool(self.growth.text()))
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
        self.results.set_reports(self.reports())
        self.results.show_sheet("RobustComparison")
        self.tabs.setCurrentWidget(self.results)
        self._offer(result, result.weight)

    def _point_clicked(self, series: int, point: int) -> None:
        if series == 0 and self.optimising.result is not None:
            result = self.optimising.result.result
            self._offer(result, list(result.all_plans)[point])

    def _offer(self, result: "RobustResult", weight: float | None) -> None:
        """Adopt the plan, asking first if that would undo an earlier decision."""
        from railgui.solvers.robust.reports import gain_and_price, plan_name

        project, timetable = self.document.project, result.all_plans[weight].timetable
        lines = [] if weight is None else gain_and_price(self.optimising.snapshot, result, weight)

        def adopt() -> None:
            label = tr("Adopt the plan: {plan}", plan=plan_name(weight))
            self.notice.clear()
            if self.optimising.apply(label, lambda project: replace(project, timetable=timetable)):
                self.notice.say(" ".join(lines), "good")

        # A result that no longer fits the project is held back anyway, and speaks of the project as it was.
        before = self.optimising.snapshot if self.optimising.stale else project
        if discarded := losses(before, timetable, buffers=False):
            question = "\n".join((*lines, tr("Adopting it undoes earlier decisions:"), *discarded))
            self.notice.say(
                question, "warning", {tr("Adopt"): adopt, tr("Keep the present plan"): self.notice.clear}
            )
        else:
            adopt()
