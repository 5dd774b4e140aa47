"""The locomotive panel: plan, read the costs, and try a larger or smaller fleet."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QMenu, QTabWidget

from railgui.domain.duties import duties, has_plan
from railgui.domain.duty_reports import plan_reports
from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.tables import TABLES
from railgui.domain.text import tr, unmarked
from railgui.domain.timetable import Timetable
from railgui.domain.variants import add_variant
from railgui.rules import Rule
from railgui.ui.document import Document, Selection
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.locomotives import jobs
from railgui.ui.panels.locomotives.chart import DutyChart
from railgui.ui.panels.locomotives.figures import amount, key_figures
from railgui.ui.panels.locomotives.overlay import duty_overlay
from railgui.ui.panels.locomotives.rotation_chart import RotationChart
from railgui.ui.panels.tasks import PLAN
from railgui.ui.tables import TableEditor
from railgui.ui.theme import theme
from railgui.ui.widgets import FigureTiles, ReportView, plain_label, plain_tooltip, row, set_role
from railgui.ui.widgets.buttons import Slot

if TYPE_CHECKING:
    from railgui.solvers.locomotives import FleetStudy, LocomotiveResult

_INPUTS = (*PLAN, "locomotives", "haul_costs")


class LocomotivesPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.planning = self.task(tr("Planning locomotives"), done=self._planned, inputs=_INPUTS)
        self.sizing = self.task(tr("Trying other fleets"), done=self._studied, inputs=_INPUTS, preview=False)
        self.explaining = self.task("", jobs.explain, inputs=_INPUTS, validate=False, automatic=True)

        self.summary = plain_label()
        self.figures = FigureTiles()
        self.tables = ReportView()
        self.tables.row_chosen.connect(self._row_chosen)
        self.coloured = QCheckBox(tr("Colour by locomotive"))
        self.linked = QCheckBox(tr("Show turns"))
        for box in (self.coloured, self.linked):
            box.setChecked(True)
            box.toggled.connect(self._show_overlay)
        plan = self.task_button(
            tr("Plan locomotives"),
            self.plan,
            "play",
            primary=True,
            tip=tr("Choose train times, locomotives and light moves together. Pins and locks are kept."),
        )
        study = self.task_button(
            tr("One more or fewer"),
            self._study,
            "variants",
            tip=tr("Plan again with one locomotive of each kind added, and with one removed."),
        )
        self.drop = self.task_button(
            tr("Remove plan"),
            self._remove_plan,
            "delete",
            tip=tr("Keep the train times and forget the duties, light moves and cancellations."),
        )
        self.body.addWidget(self.time_limit_row(plan))
        self.keep_times = QCheckBox(tr("Keep the train times"))
        self.keep_times.setToolTip(
            plain_tooltip(
                tr("Plan only the duties and light moves. A train that gets no locomotive is cancelled.")
            )
        )
        self.body.addWidget(self.keep_times)
        self.body.addLayout(row(study, self.drop, None))
        self.body.addWidget(self.summary)
        self.body.addWidget(self.figures)
        self.body.addLayout(row(self.coloured, self.linked, None))
        self.body.addWidget(self.tables, 1)
        self.add_action(tr("Plan locomotives"), self.plan, "train")

        self.chart = DutyChart(document)
        self.chart.locked.connect(self._locked)
        self.chart.refused.connect(self._refused)
        self.fleet = TableEditor(document, TABLES["Locomotives"])
        self.detail = self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.chart, tr("Duty chart"))
        self.rotations = RotationChart(document)
        self.tabs.addTab(self.rotations, tr("Rotations"))
        self.tabs.addTab(self.fleet, tr("Fleet"))
        self.tabs.addTab(TableEditor(document, TABLES["HaulCosts"]), tr("Haul costs"))
        self._had_fleet: bool | None = None
        theme.changed.connect(self._update)

    def refresh(self) -> None:
        project = self.document.project
        planned = has_plan(project, project.timetable)
        if self._had_fleet is None:
            self._had_fleet = bool(project.locomotives)
            self.tabs.setCurrentWidget(self.chart if self._had_fleet else self.fleet)
        self.chart.refresh()
        self.rotations.refresh()
        self.tabs.setTabVisible(self.tabs.indexOf(self.rotations), project.settings.daily)
        self.keep_times.setVisible(bool(project.timetable.runs))
        self.figures.set_figures(key_figures(project, self._result) if planned else [])
        self.tables.set_reports(self.reports())
        for widget in (self.coloured, self.linked, self.drop):
            widget.setVisible(planned)
        text, role = self._summary()
        self.summary.setText(text)
        set_role(self.summary, role)
        self._show_overlay()

    def reset(self) -> None:
        self._had_fleet = None
        self.keep_times.setChecked(False)
        self.chart.reset_view()
        self.rotations.reset_view()

    def reports(self) -> list[Report]:
        project, result, study = self.document.project, self._result, self.sizing.fresh
        found = []
        if has_plan(project, project.timetable):
            found += plan_reports(project, project.timetable) + (self.explaining.fresh or [])
        if result is not None:
            found += result.comparison()
        return found + ([study.report()] if study else [])

    def extend_train_menu(self, menu: QMenu, train: str, position: int | None) -> None:
        self.chart.add_lock_entries(menu, train)

    @property
    def _result(self) -> "LocomotiveResult | None":
        """The latest result, while its plan is the project's."""
        result = self.planning.fresh
        return (
            result
            if result
            and result.timetable
            and replace(result.timetable, placed={}) == self.document.project.timetable
            else None
        )

    def _summary(self) -> tuple[str, str]:
        project, result = self.document.project, self._result
        broken = [found for found in self.document.violations if found.rule is Rule.LOCOMOTIVE]
        if not project.locomotives:
            return tr(
                "Enter the locomotives under Fleet, below the graph, then plan their duties here."
            ), "muted"
        if not has_plan(project, project.timetable):
            return tr(
                "No duties yet. Planning moves trains within their time windows to suit the locomotives."
            ), "muted"
        if broken:
            text = tr("Broken locomotive rules: {count}. {first}", count=len(broken), first=broken[0].message)
            return text, "conflict"
        if result is None:
            return tr("Drag a train in the duty chart to lock it to another locomotive."), "muted"
        return result.verdict(), "good" if result.status is Status.OPTIMAL else ""

    def _show_overlay(self) -> None:
        project = self.document.project
        overlay = duty_overlay(project, coloured=self.coloured.isChecked(), linked=self.linked.isChecked())
        self.set_overlay(overlay if has_plan(project, project.timetable) else None)

    def plan(self) -> None:
        self.come_forward()
        self.planning.start(partial(jobs.plan, self._keeping_times))

    @property
    def _keeping_times(self) -> bool:
        return self.keep_times.isChecked() and bool(self.document.project.timetable.runs)

    def _study(self) -> None:
        self.sizing.start(partial(jobs.study, self._keeping_times))

    def _planned(self, result: "LocomotiveResult") -> None:
        if (plan := result.timetable) is None:
            role = "info" if result.status is Status.CANCELLED else "conflict"
            self.notice.say("\n".join((result.verdict(), *result.reasons[:4])), role)
        elif result.changes_trains:
            choices: dict[str, Slot] = {tr("Apply"): partial(self._apply, result, plan)}
            if not self._keeping_times:
                choices[tr("Keep the times")] = self._plan_at_present_times
            choices[tr("Discard")] = self._discard
            question = tr("This plan costs {cost} and changes the timetable.", cost=amount(result.objective))
            self.notice.say("\n".join((question, *result.discarded)), "warning", choices)
        else:
            self._apply(result, plan, result.discarded)

    def _apply(self, result: "LocomotiveResult", plan: Timetable, untold: Sequence[str] = ()) -> None:
        self.notice.clear()
        if self.planning.apply(tr("Plan locomotives"), lambda project: replace(project, timetable=plan)):
            self.tabs.setCurrentWidget(self.chart)
            lines, choices = [*untold, *result.notes], dict[str, Slot]()
            if plan.cancelled:
                lines.append(tr("Cancelled trains: {count}.", count=len(plan.cancelled)))
                choices[tr("Show why")] = partial(self.tables.show_sheet, "Cancellations")
            self.notice.say("\n".join(lines), "warning", choices)
        self._update()

    def _plan_at_present_times(self) -> None:
        self.keep_times.setChecked(True)
        self.plan()

    def _discard(self) -> None:
        self.notice.clear()
        self.planning.clear()
        self._update()

    def _studied(self, study: "FleetStudy") -> None:
        self.refresh()
        self.tables.show_sheet(study.report().sheet)

    def _remove_plan(self) -> None:
        project = self.document.project
        self.document.edit(
            tr("Remove locomotive plan"), replace(project, timetable=Timetable(project.timetable.runs))
        )
        self.planning.clear()
        self._update()

    def _locked(self, train: str, locomotive: str) -> None:
        text = tr("Train {train} is locked to {locomotive}.", train=train, locomotive=locomotive)
        self.planning.clear()
        self.notice.say(text, "info", {tr("Plan around it"): self.plan})
        self._update()

    def _refused(self, reason: str) -> None:
        self.notice.say(reason, "warning")

    def _row_chosen(self, report: Report, index: int) -> None:
        project, cells, study = self.document.project, report.rows[index], self.sizing.fresh
        if report.sheet == "Duties":
            self.document.select(Selection(tuple(duties(project, project.timetable)[index].trains)))
        elif report.sheet == "Rotations":
            work = duties(project, project.timetable)
            self.document.select(
                Selection(next(tuple(each.trains) for each in work if each.locomotive.name == cells[3]))
            )
        elif report.sheet == "DutySheets" and cells[2]:
            self.document.select(Selection((str(cells[2]),)))
        elif report.sheet == "Cancellations":
            self.document.select(Selection((str(cells[0]),)))
        elif report.sheet == "FleetSize" and study and (planned := study.options[index].project):
            name = study.options[index].label
            self.notice.say(name, "info", {tr("Open as a variant"): partial(self._adopt, name, planned)})

    def _adopt(self, name: str, planned: Project) -> None:
        self.notice.clear()
        self.sizing.apply(
            tr("Add variant {name}", name=name), lambda project: add_variant(project, unmarked(name), planned)
        )
