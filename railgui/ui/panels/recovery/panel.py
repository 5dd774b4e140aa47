"""Report trouble, see its forecast at once, and ask what to do about it."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtWidgets import QMenu

from railgui.domain.actuals import present_time
from railgui.domain.clock import HOUR
from railgui.domain.orders import Order, standing_orders
from railgui.domain.project import Project
from railgui.domain.recovery import ADVICE_SECONDS, Strategy
from railgui.domain.results import Report
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Timetable
from railgui.domain.variants import add_variant, variant_name
from railgui.rules import Rule
from railgui.ui.document import Document, Selection
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.recovery import jobs, pictures
from railgui.ui.panels.recovery.advising import INPUTS, Adviser
from railgui.ui.panels.recovery.detail import RecoveryDetail
from railgui.ui.panels.recovery.dialogs import ClosureDialog, DelayDialog
from railgui.ui.panels.recovery.present import PresentTime, present_or_first_trouble
from railgui.ui.widgets import (
    FigureTiles,
    Notice,
    ReportView,
    button,
    make_action,
    plain_label,
    row,
)
from railgui.ui.widgets.labels import menu_text

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery


class RecoveryPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, time_limit=round(ADVICE_SECONDS))
        self.forecasting = self.task(
            tr("Forecasting"), jobs.forecast, inputs=INPUTS, automatic=True, validate=False, time_limit=10
        )
        self.adviser = adviser = Adviser(self)
        adviser.changed.connect(self._update)
        adviser.advised.connect(self._advised)
        self.present = PresentTime(document)
        self.present.refused.connect(lambda text: self.notice.say(text, "conflict"))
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
        self.day_offer = Notice()
        advise = self.task_button(
            tr("Advise"),
            adviser.advise,
            "play",
            primary=True,
            tip=tr("Find orders under the chosen strategy."),
        )
        compare = self.task_button(
            tr("Compare"), self.compare, "chart", tip=tr("Find orders under all four strategies.")
        )

        self.body.addWidget(self.day_offer)
        self.body.addWidget(self.present)
        self.body.addLayout(row(*self.trouble_buttons))
        self.body.addLayout(choices := row(adviser.strategy, adviser.reorder))
        choices.setStretch(0, 1)
        self.body.addWidget(self.time_limit_row(advise, compare))
        for widget in (self.tiles, self.verdict, adviser.overruled, self.warning):
            self.body.addWidget(widget)
        self.body.addWidget(self.results, 1)
        self.body.addLayout(row(None, self.adopt_button))
        self.detail = self.comparison = RecoveryDetail(document)
        self.desk, self.orders = self.comparison.reports_due, self.comparison.orders
        self.orders.chosen.connect(self._reveal_order)
        self.add_action(
            tr("Report a time"), self.report_time, "edit", "F4", tr("Enter when a train arrived or left")
        )

    @property
    def advice(self) -> "Recovery | None":
        return self.adviser.advice

    @property
    def shown(self) -> "Recovery | None":
        return self.advice or self.forecasting.fresh

    def compare(self) -> None:
        self.adviser.compare()
        self.comparison.setCurrentWidget(self.comparison.strategies)

    def take_over(self, other: Self) -> None:
        self.adviser.take_over(other.adviser)
        super().take_over(other)
        self.present.live.setChecked(other.present.live.isChecked())
        self.desk.follow_file(other.desk.feed.path)
        other.reset()

    def demonstrate(self) -> None:
        self.compare()

    def extend_train_menu(self, menu: QMenu, train: str, position: int | None) -> None:
        project = self.document.project
        if not (run := project.timetable.runs.get(train)) or project.settings.daily:
            return
        menu.addAction(
            make_action(menu, tr("Report a delay…"), partial(self.report_delay, train, position), "warning")
        )
        texts = (tr("Report its arrival at {station}"), tr("Report its departure from {station}"))
        for event in (
            () if position is None else range(max(2 * position, 1), min(2 * position + 2, 2 * len(run) - 1))
        ):
            text = menu_text(filled(texts[event % 2], station=project.network.name(run[event // 2].station)))
            menu.addAction(make_action(menu, text, partial(self.report_time, train, event), "edit"))

    def report_time(self, train: str = "", event: int | None = None) -> None:
        self.come_forward()
        self.comparison.setCurrentWidget(self.comparison.desk)
        self.desk.entry.begin(train, event)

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
        project, forecast, shown = self.document.project, self.forecasting.fresh, self.shown
        possible = jobs.can_recover(project)
        self.adviser.keep_up()
        self.present.follow(self._expected())
        self.adopt_button.setEnabled(shown is not None and shown.worst_delay > 0)
        for each in (*self.trouble_buttons, self.present, self.comparison.desk):
            each.setEnabled(possible)
        self._offer_a_day(project)
        self.orders.show_advice(*self.adviser.proposals)
        if shown is None and possible and self.forecasting.running and self.results.reports:
            return  # the next forecast is a moment away, and emptying everything would flicker
        self.desk.show_forecast(self._expected())
        self.comparison.review.follow(self._expected())
        if self.adviser.renewing and possible:
            return  # and so is the next advice
        self._show(project, forecast, self.advice)

    def reset(self) -> None:
        self.adviser.forget()
        self.results.set_reports([])
        self.present.live.setChecked(False)
        self.desk.reset()

    def reports(self) -> list[Report]:
        return [*self._tables(), *self.comparison.review.reports()]

    def _show(self, project: Project, forecast: "Recovery | None", advice: "Recovery | None") -> None:
        shown = advice or forecast
        waiting = tr(
            "Working out the forecast. The first time, the search is compiled, which takes a little while."
        )
        unplanned = tr("There is no timetable yet. Solve one first, then report delays here.")
        self.results.placeholder.setText(
            waiting * self.forecasting.running if project.timetable.runs else unplanned
        )
        self.tiles.set_figures(pictures.figures_of(shown, advice is not None) if shown and shown.cost else [])
        self.verdict.setText(pictures.verdict(forecast, advice, bool(standing_orders(project.orders))))
        self.warning.say(pictures.warnings(shown) if shown else "", "warning")
        self.results.set_reports(self._tables())
        self.comparison.show_results(
            ({Strategy.NONE: forecast} if forecast else {}) | (self.adviser.task.fresh or {})
        )
        self.set_overlay(
            pictures.overlay_of(
                project, forecast, advice, lambda crossing: self.adviser.try_crossing(crossing, self.shown)
            )
        )

    def _tables(self) -> list[Report]:
        if (shown := self.shown) is None or shown.cost is None:
            return []
        from railgui.solvers.recovery.reports import reports_of, times_report

        project = self.document.project
        orders, strategies, late, *others = reports_of(
            project, shown, self.adviser.task.fresh if self.advice else None
        )
        late = replace(late, optional=(3, 5, 4))  # the worst delay, the time due, the destination
        return [late, *others, times_report(project, shown), *((orders, strategies) if self.advice else ())]

    def _offer_a_day(self, project: Project) -> None:
        text = (
            tr("This timetable repeats, and delays belong to one date.")
            if project.settings.daily and project.timetable.runs
            else ""
        )
        if text != self.day_offer.text():
            self.day_offer.say(text, "info", {tr("Take one day…"): self.document.one_day_requested.emit})

    def _expected(self) -> Timetable:
        return Timetable() if self.shown is None else self.shown.forecast

    def _advised(self, compared: bool) -> None:
        """At the desk the orders of the next hour are under the graph, and those of the whole day can wait."""
        self.refresh()
        if compared or present_time(self.document.project) is None:
            self.results.show_sheet("Orders")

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
        self.adviser.forget()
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
            self._reveal_order(shown.orders[index])
        elif shown is not None and report.sheet == "Connection states":
            transfer = shown.transfers[index]
            self.document.select(Selection((transfer.connection.train, transfer.connection.feeder)))
            self.document.reveal_requested.emit(
                (transfer.connection.station,), *sorted((transfer.arrival, transfer.departure))
            )
        elif report.sheet in ("Late trains", "Expected times"):
            self.document.select(Selection((str(report.rows[index][0]),)))

    def _reveal_order(self, order: Order) -> None:
        self.document.select(Selection((order.train,)))
        self.document.reveal_requested.emit(
            (order.station,), order.time - HOUR // 4, (order.until or order.time) + HOUR // 4
        )
