"""Report trouble, see its forecast at once, and ask what to do about it."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtWidgets import QCheckBox, QComboBox, QMenu

from railgui.domain.clock import HOUR
from railgui.domain.project import Project
from railgui.domain.recovery import ADVICE_SECONDS, Strategy
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.variants import add_variant, variant_name
from railgui.rules import Rule
from railgui.solvers.control import Control
from railgui.ui.document import Document, Selection
from railgui.ui.overlays import Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.recovery import pictures
from railgui.ui.panels.recovery.detail import RecoveryDetail
from railgui.ui.panels.recovery.dialogs import ClosureDialog, DelayDialog
from railgui.ui.panels.recovery.present import PresentTime, present_or_first_trouble
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.widgets import (
    FigureTiles,
    Notice,
    ReportView,
    button,
    make_action,
    plain_label,
    plain_tooltip,
    row,
)

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery

INPUTS = (*PLAN, "recovery_settings", "disturbances", "connections", "forecast")


class RecoveryPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, time_limit=round(ADVICE_SECONDS))
        self.forecasting = self.task(
            tr("Forecasting"), _forecast, inputs=INPUTS, automatic=True, validate=False, time_limit=10
        )
        self.advising: Task[dict[Strategy, Recovery]] = self.task(
            tr("Working out orders"), None, self._advised, inputs=INPUTS, validate=False
        )
        self._advise_after_step = False

        self.present = PresentTime(document)
        self.present.refused.connect(lambda text: self.notice.say(text, "conflict"))
        self.present.stepping.connect(self._stepping)
        self.present.stepped.connect(self._stepped)
        self.strategy = QComboBox()
        self.strategy.setAccessibleName(tr("Strategy"))
        for strategy in Strategy:
            self.strategy.addItem(strategy.label, strategy.value)
        self.strategy.setCurrentIndex(list(Strategy).index(Strategy.BOTH))
        self.strategy.currentIndexChanged.connect(self.refresh)
        self.reorder = QCheckBox(tr("Re-order trains"))
        self.reorder.setToolTip(plain_tooltip(tr("Let crossings and overtakings move to other stations.")))
        self.reorder.clicked.connect(self._forget_advice)
        self.tiles, self.verdict, self.warning = FigureTiles(), plain_label(), Notice()
        self.results = ReportView()
        self.results.row_chosen.connect(self._reveal)
        self.adopt_button = button(
            tr("Adopt as a variant"),
            self._adopt,
            "variants",
            tip=tr("Make the times on show the plan of a new variant."),
        )
        self.trouble_buttons = (
            button(tr("Report a delay…"), self.report_delay, "warning"),
            button(tr("Close a section…"), self._close_section, "closure"),
        )
        advise = self.task_button(
            tr("Advise"), self.advise, "play", primary=True, tip=tr("Find orders under the chosen strategy.")
        )
        compare = self.task_button(
            tr("Compare"), self.compare, "chart", tip=tr("Find orders under all four strategies.")
        )

        self.body.addWidget(self.present)
        self.body.addLayout(row(*self.trouble_buttons))
        self.body.addLayout(row(plain_label(tr("Strategy"), wrap=False), self.strategy, None, self.reorder))
        self.body.addWidget(self.time_limit_row(advise, compare))
        for widget in (self.tiles, self.verdict, self.warning):
            self.body.addWidget(widget)
        self.body.addWidget(self.results, 1)
        self.body.addLayout(row(None, self.adopt_button))
        self.detail = self.comparison = RecoveryDetail(document)

    @property
    def advice(self) -> "Recovery | None":
        return (self.advising.fresh or {}).get(Strategy(self.strategy.currentData()))

    @property
    def shown(self) -> "Recovery | None":
        return self.advice or self.forecasting.fresh

    def advise(self) -> None:
        strategy = Strategy(self.strategy.currentData())
        self.advising.start(partial(_advise, strategy=strategy, reorder=self.reorder.isChecked()))

    def compare(self) -> None:
        self.advising.start(partial(_advise, strategy=None, reorder=self.reorder.isChecked()))

    def take_over(self, other: Self) -> None:
        self.strategy.setCurrentIndex(other.strategy.currentIndex())
        self.reorder.setChecked(other.reorder.isChecked())
        super().take_over(other)

    def demonstrate(self) -> None:
        self.compare()

    def extend_train_menu(self, menu: QMenu, train: str, position: int | None) -> None:
        if train in self.document.project.timetable.runs:
            menu.addAction(
                make_action(
                    menu, tr("Report a delay…"), partial(self.report_delay, train, position), "warning"
                )
            )

    def report_delay(self, train: str | None = None, position: int | None = None) -> None:
        project, selection = self.document.project, self.document.selection
        if train is None and selection.trains:
            train, position = selection.trains[0], selection.position
        dialog = DelayDialog(self.window(), project, self._expected() or project.timetable, train, position)
        if dialog.ask():
            delay = dialog.disturbance()
            label = tr("Delay train {train}", train=delay.train)
            self.document.edit(label, replace(project, disturbances=(*project.disturbances, delay)))
            self.come_forward()

    def refresh(self) -> None:
        project, forecast, advice, shown = (
            self.document.project,
            self.forecasting.fresh,
            self.advice,
            self.shown,
        )
        planned = bool(project.timetable.runs)
        self.present.follow(self._expected())
        self.adopt_button.setEnabled(shown is not None and shown.worst_delay > 0)
        for each in self.trouble_buttons:
            each.setEnabled(planned)
        if shown is None and planned and self.forecasting.running and self.results.reports:
            return  # the next forecast is a moment away, and emptying everything would flicker
        usable = shown is not None and shown.cost is not None
        waiting = tr(
            "Working out the forecast. The first time, the search is compiled, which takes a little while."
        )
        unplanned = tr("There is no timetable yet. Solve one first, then report delays here.")
        self.results.placeholder.setText(waiting * self.forecasting.running if planned else unplanned)
        self.tiles.set_figures(pictures.figures_of(shown, advice is not None) if shown and usable else [])
        self.verdict.setText(pictures.verdict(forecast, advice))
        self.warning.say("\n".join(_warnings(project, shown)) if shown else "", "warning")
        self.results.set_reports(self.reports())
        self.comparison.show_results(
            ({Strategy.NONE: forecast} if forecast else {}) | (self.advising.fresh or {})
        )
        self.set_overlay(
            pictures.overlay_of(project, forecast, advice)
            if usable
            else Overlay(now=project.recovery_settings.now)
        )

    def reset(self) -> None:
        self.results.set_reports([])

    def reports(self) -> list[Report]:
        if (shown := self.shown) is None or shown.cost is None:
            return []
        from railgui.solvers.recovery.reports import reports_of, times_report

        project = self.document.project
        reports = reports_of(project, shown, self.advising.fresh if self.advice else None)
        return [
            *(each for each in reports if self.advice or each.sheet not in ("Orders", "Strategies")),
            times_report(project, shown),
        ]

    def _expected(self) -> Timetable:
        return Timetable() if self.shown is None else self.shown.forecast

    def _advised(self, _: object) -> None:
        self.refresh()
        self.results.show_sheet("Orders")
        self.comparison.setCurrentIndex(0)

    def _forget_advice(self) -> None:
        self.advising.clear()
        self._update()

    def _stepping(self) -> None:
        self._advise_after_step = self.advice is not None

    def _stepped(self) -> None:
        if self._advise_after_step:
            self.advising.start()

    def _close_section(self) -> None:
        project = self.document.project
        begins = present_or_first_trouble(project, self._expected())
        dialog = ClosureDialog(self.window(), project, self.document.selection.section, begins)
        if dialog.ask():
            self.document.edit(
                tr("Close a section"), replace(project, closures=(*project.closures, dialog.closure()))
            )

    def _adopt(self) -> None:
        from railgui.solvers.recovery import as_plan

        project, shown = self.document.project, self.shown
        if shown is None:
            return
        adopted = add_variant(project, tr("Recovery"), as_plan(project, shown))
        self.advising.clear()
        self.document.edit(tr("Adopt the recovery as a variant"), adopted)
        outcome = tr("You are now working on the variant {name}.", name=variant_name(adopted))
        if any(found.rule is Rule.LOCOMOTIVE for found in self.document.violations):
            text = tr("{outcome} Its locomotives must be planned again.", outcome=outcome)
            show = partial(self.document.panel_requested.emit, "locomotives")
            self.notice.say(text, "warning", {tr("Go there"): show})
        else:
            self.notice.say(outcome, "good")

    def _reveal(self, report: Report, index: int) -> None:
        shown = self.shown
        if shown is not None and report.sheet == "Orders":
            order = shown.orders[index]
            self.document.select(Selection((order.train,)))
            self.document.reveal_requested.emit(
                (order.station,), order.time - HOUR // 4, order.time + HOUR // 4
            )
        elif shown is not None and report.sheet == "Connection states":
            transfer = shown.transfers[index]
            self.document.select(Selection((transfer.connection.train, transfer.connection.feeder)))
            self.document.reveal_requested.emit(
                (transfer.connection.station,), *sorted((transfer.arrival, transfer.departure))
            )
        elif report.sheet in ("Late trains", "Expected times"):
            self.document.select(Selection((str(report.rows[index][0]),)))


def _warnings(project: Project, shown: "Recovery") -> list[str]:
    warnings = [*shown.notes, *map(str, shown.violations[:3])]
    if project.timetable.hauled_by and shown.worst_delay > 0:
        warnings.append(tr("In these times no train waits for a late locomotive."))
    return warnings


def _forecast(project: Project, control: Control) -> "Recovery | None":
    if not project.timetable.runs:
        return None
    from railgui.solvers.recovery import forecast

    return forecast(project, control)


def _advise(
    project: Project, control: Control, strategy: Strategy | None, reorder: bool
) -> "dict[Strategy, Recovery]":
    from railgui.solvers.recovery import compare, recover

    horizon = project.recovery_settings.horizon
    if strategy is None:
        return compare(project, control, reorder=reorder, horizon=horizon)
    return {strategy: recover(project, control, strategy=strategy, reorder=reorder, horizon=horizon)}
