"""Advice that keeps itself up to date, and the dispatcher's trial of another crossing."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QSizePolicy

from railgui.domain.desk import issued
from railgui.domain.orders import PRECEDENCE, Crossing, Order
from railgui.domain.recovery import Strategy
from railgui.domain.text import tr
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.recovery import jobs, pictures
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.widgets import Notice, plain_tooltip

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery

INPUTS = (*PLAN, "recovery_settings", "disturbances", "forecast", "actuals", "locomotives", "orders")


class Adviser(QObject):
    """Once advice has been asked for, or the day has reports or orders, it follows every change."""

    changed = Signal()
    advised = Signal(bool)  # whether all strategies were compared

    def __init__(self, panel: SolverPanel) -> None:
        super().__init__(panel)
        self._panel, self._document = panel, panel.document
        self.task: Task[dict[Strategy, Recovery]] = panel.task(
            tr("Working out orders"), None, self._advised, inputs=INPUTS, validate=False
        )
        self._trial: Task[dict[Strategy, Recovery]] = panel.task(
            tr("Trying the crossing"), None, self._tried, inputs=INPUTS, validate=False
        )
        self._asked = False
        self._overruling: tuple[Crossing, float] | None = None  # with the cost of the advice
        self.strategy, self.reorder, self.overruled = QComboBox(), QCheckBox(tr("Re-order trains")), Notice()
        self.strategy.setAccessibleName(tr("Strategy"))
        self.strategy.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for strategy in Strategy:
            self.strategy.addItem(strategy.label, strategy.value)
        self.strategy.setCurrentIndex(list(Strategy).index(Strategy.BOTH))
        self.strategy.currentIndexChanged.connect(self._strategy_chosen)
        self.reorder.setChecked(True)
        self.reorder.setToolTip(plain_tooltip(tr("Let crossings and overtakings move to other stations.")))
        self.reorder.clicked.connect(self._start_again)

    @property
    def advice(self) -> "Recovery | None":
        """With the crossing that the dispatcher is trying, if there is one."""
        return (self._trial.fresh or {}).get(self._chosen) or (self.task.fresh or {}).get(self._chosen)

    @property
    def renewing(self) -> bool:
        """The last advice is out of date, and the next is a moment away."""
        return self.advice is None and self.task.running and bool(self.task.result)

    @property
    def proposals(self) -> tuple[tuple[Order, ...], bool]:
        """The orders, and whether they may be issued. Issuing one does not stop the others of the same advice."""
        if self.advice is not None:
            return self.advice.orders, True
        project, before, last = self._document.project, self.task.snapshot, self._last
        only_issued = (
            project.orders[: len(before.orders)] == before.orders
            and replace(before, orders=project.orders) == project
        )
        return (last.orders if last and self.renewing else ()), only_issued

    def keep_up(self) -> None:
        project = self._document.project
        if jobs.can_recover(project) and (self._asked or project.actuals or project.orders) and self.task.due:
            self.advise()
        if self._trial.fresh is None:
            self.overruled.clear()

    def advise(self) -> None:
        self._asked = True
        self._trial.clear()
        self.task.start(self._job())

    def compare(self) -> None:
        self._trial.clear()
        self.task.start(partial(jobs.compare, reorder=self.reorder.isChecked()))

    def try_crossing(self, crossing: Crossing, shown: "Recovery | None") -> None:
        shown = (self.task.fresh or {}).get(self._chosen) or shown
        if shown is None or shown.objective is None or self._panel.busy:
            self._panel.notice.say(tr("The advice is being worked out. Try again in a moment."))
            return
        self._overruling = crossing, shown.objective
        self._trial.start(partial(self._job(), crossing=crossing))

    def take_over(self, other: "Adviser") -> None:
        self.strategy.setCurrentIndex(other.strategy.currentIndex())
        self.reorder.setChecked(other.reorder.isChecked())
        self._asked = other._asked
        other._trial.clear()

    def forget(self) -> None:
        self._asked = False
        self.task.clear()

    @property
    def _chosen(self) -> Strategy:
        return Strategy(self.strategy.currentData())

    @property
    def _last(self) -> "Recovery | None":
        return (self.task.result or {}).get(self._chosen)

    def _job(self) -> "partial[dict[Strategy, Recovery]]":
        previous = self._last.forecast if self._last else None
        return partial(
            jobs.advise, strategy=self._chosen, reorder=self.reorder.isChecked(), previous=previous
        )

    def _advised(self, results: "dict[Strategy, Recovery]") -> None:
        self.advised.emit(len(results) > 1)

    def _tried(self, results: "dict[Strategy, Recovery]") -> None:
        (result,) = results.values()
        if result.objective is None or self._overruling is None:
            self._trial.clear()
            self._panel.notice.say("\n".join(result.notes), "warning")
            return
        crossing, before = self._overruling
        text = pictures.overruling(self._document.project, crossing, result.objective, before)
        self.overruled.say(
            text,
            "info",
            {tr("Order it"): partial(self._order, crossing, result), tr("Discard"): self._end_trial},
        )

    def _order(self, crossing: Crossing, result: "Recovery") -> None:
        """With the withdrawals that it needs. The rest follows as advice."""
        pair = {crossing.train, crossing.other}
        own = [
            replace(order, firm=True)
            for order in result.orders
            if order.kind == PRECEDENCE and {order.train, order.other} == pair
        ]
        self._end_trial()
        self._document.edit(
            tr("Issue orders"),
            issued(self._document.project, [*(order for order in result.orders if order.withdraws), *own]),
        )

    def _end_trial(self) -> None:
        self._trial.clear()
        self.changed.emit()

    def _strategy_chosen(self) -> None:
        if self._asked and self.advice is None:
            self.task.clear()
        self.changed.emit()

    def _start_again(self) -> None:
        self.task.clear()
        self._end_trial()
