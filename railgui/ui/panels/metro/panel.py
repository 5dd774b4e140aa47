"""Edit a metro line and see its buffers, which follow every change."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTabWidget

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.text import tr
from railgui.domain.variants import add_variant
from railgui.solvers.control import Control
from railgui.ui.document import Document
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.metro.charts import BufferChart, SensitivityCharts, trial_summary
from railgui.ui.tables import SettingsForm, TableEditor
from railgui.ui.widgets import Figure, FigureTiles, Notice, ReportTable, ReportView, button, plain_label, row

if TYPE_CHECKING:
    from railgui.solvers.metro import MetroResult

_WARNINGS_SHOWN = 2


def _study(project: Project, control: Control) -> "MetroResult | None":
    if not project.metro:
        return None
    from railgui.solvers.metro import plan_metro

    return plan_metro(project, control)


class MetroPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        inputs = ("metro", "metro_delays", "metro_settings", "robust_settings")
        self.sizing = self.task(
            tr("Sizing the buffers"), _study, inputs=inputs, validate=False, automatic=True
        )
        self.tiles, self.warnings = FigureTiles(), Notice()
        self._hint = plain_label(
            tr("Enter the blocks of one direction in the table Metro line, then the headway and the fleet."),
            "muted",
        )
        self.form = SettingsForm(
            document, next(group for group in SETTING_GROUPS if group.attribute == "metro_settings")
        )
        self._generate = button(
            tr("Show as trains"),
            self._show_as_trains,
            "graph",
            primary=True,
            tip=tr("Put the buffered service on the train graph as ordinary trains"),
        )
        for widget in (self._hint, self.tiles, self.warnings):
            self.body.addWidget(widget)
        self.body.addLayout(row(self._generate, button(tr("Edit the line"), self._edit_line, "edit"), None))
        self.body.addWidget(self.form)
        self.trials = ReportTable()
        self.trials.setMinimumHeight(125)
        self.body.addWidget(self.trials, 100)
        self.body.addStretch(1)

        self.buffers, self.sensitivity = BufferChart(), SensitivityCharts()
        self.results = ReportView(tr("Results appear here once the line is complete."))
        self.line = TableEditor(document, TABLES["Metro"])
        self.detail = self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.buffers, tr("Buffers by block"))
        self.tabs.addTab(self.sensitivity, tr("Fleet and confidence"))
        self.tabs.addTab(self.results, tr("Results"))
        for editor in (self.line, TableEditor(document, TABLES["MetroDelays"])):
            self.tabs.addTab(editor, tr(editor.table.label))
        self.reset()

    def demonstrate(self) -> None:
        self._sample_waiting = True
        self.refresh()

    def reset(self) -> None:
        self._sample_waiting = False
        self.tabs.setCurrentWidget(self.buffers if self.document.project.metro else self.line)

    def reports(self) -> list[Report]:
        if self.sizing.fresh is None:
            return []
        from railgui.solvers.metro.reports import metro_reports

        return metro_reports(self.sizing.fresh)

    def refresh(self) -> None:
        result, project = self.sizing.fresh, self.document.project
        self._generate.setEnabled(result is not None and result.service is not None)
        self._hint.setVisible(not project.metro)
        if self.sizing.running and self.sizing.result is not None:
            return  # the last figures stay for the moment, so that nothing flickers during an edit
        self.tiles.set_figures(_key_figures(result) if result else [])
        warnings = result.warnings if result else []
        if len(warnings) > _WARNINGS_SHOWN:
            more = tr("{count} more are listed under Results.", count=len(warnings) - _WARNINGS_SHOWN)
            warnings = [*warnings[:_WARNINGS_SHOWN], more]
        self.warnings.say(
            "\n".join(warnings), "conflict" if result and result.satisfaction is None else "warning"
        )
        self.trials.setVisible(bool(result and result.trials))
        self.trials.set_report(trial_summary(result) if result else None)
        self.buffers.show_result(result)
        self.sensitivity.show_result(result, project.metro_settings.confidence)
        self.results.set_reports(self.reports())
        if self._sample_waiting and result is not None:
            self._sample_waiting = False
            self._show_as_trains()
            self.document.undo_stack.setClean()  # leaving an untouched sample asks nothing

    def _edit_line(self) -> None:
        self.tabs.setCurrentWidget(self.line)
        self.line.setFocus()

    def _show_as_trains(self) -> None:
        if self.sizing.fresh is None or (service := self.sizing.fresh.service) is None:
            return

        def change(project: Project) -> Project:
            settings = replace(project.settings, lateness_at=service.settings.lateness_at)
            generated = replace(service, settings=settings, variants=project.variants)
            # A railway that is already there is never overwritten.
            return add_variant(project, tr("Metro service"), generated) if project.stations else generated

        if project_has_railway := bool(self.document.project.stations):
            self.document.message.emit(tr("The service is a new variant; the railway that was here is kept."))
        self.sizing.apply(
            tr("Add the metro service as a variant")
            if project_has_railway
            else tr("Generate the metro service"),
            change,
        )


def _key_figures(result: "MetroResult") -> list[Figure]:
    line, level = result.line, result.satisfaction
    bare = Figure(
        tr("Bare cycle (s)"),
        f"{line.bare_cycle:.0f}",
        tip=tr("Both directions with dwells and turnbacks, without buffers."),
    )
    affordable = Figure(
        tr("Affordable (s)"),
        f"{result.fleet * line.headway:.0f}",
        tip=tr(
            "The longest cycle: {fleet} trains × {headway} s.",
            fleet=result.fleet,
            headway=f"{line.headway:g}",
        ),
    )
    if level is None:
        return [Figure(tr("Trains needed"), str(line.fleet_for()), "conflict"), bare, affordable]
    critical = len(result.critical)
    return [
        Figure(
            tr("Share of wanted buffer"),
            f"{level:.3f}",
            tip=tr("The share of its upper limit that every buffer gets (λ)."),
        ),
        Figure(
            tr("Buffer (s)"),
            f"{result.buffer_per_direction:.2f}",
            tip=tr("All buffers of one direction together."),
        ),
        Figure(
            tr("Critical blocks"),
            str(critical),
            "conflict" if critical else "good",
            tr("Blocks whose run time and buffer do not fit the headway."),
        ),
        bare,
        affordable,
        Figure(
            tr("Fleet"),
            str(result.fleet),
            tip=tr("{count} trains would run the bare cycle.", count=line.fleet_for()),
        ),
    ]
