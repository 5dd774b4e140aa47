"""The panel that lists the works and tells what one costs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu

from railgui.domain.edits.work_rows import Row, WorkKey, all_works, placed_near, with_row
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.ui.document import Document, Selection
from railgui.ui.graph.work_edits import edit_work, remove_work
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.panels.timetable.offers import Offer, Offers
from railgui.ui.panels.variants.comparison import runs_differ
from railgui.ui.panels.works import jobs
from railgui.ui.panels.works.start_chart import StartChart, starts_report
from railgui.ui.widgets import (
    Figure,
    FigureTiles,
    ReportView,
    make_action,
    plain_label,
    plain_tooltip,
    row,
    tool_button,
)
from railgui.ui.work_text import about_work

if TYPE_CHECKING:
    from railgui.solvers.timetable import WorkCost

_MOST_ROWS_IN_SIGHT = 4


class WorksPanel(SolverPanel):
    """It stays on the last work selected, while the user looks at the trains that it affects."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.costing: Task[jobs.Costed] = self.task(tr("Working out the cost"), inputs=PLAN, preview=False)
        self.trying: Task[jobs.Starts] = self.task(tr("Trying starting times"), inputs=PLAN, preview=False)
        self.key: WorkKey | None = document.selection.work
        self._keys: list[WorkKey] = []
        self.hint = plain_label(role="muted")
        self.list = QListWidget()
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAlternatingRowColors(True)
        self.list.setAccessibleName(tr("Works"))
        self._edits = [
            make_action(self, tr("Change…"), self._edit, "edit"),
            make_action(self, tr("Remove"), lambda: remove_work(document, self.key), "delete"),
        ]
        cost_tip = tr("The trains affected and the minutes lost against the plan without it, by least change")
        self._cost_button = self.task_button(
            tr("Work out the cost"), self.cost, "play", primary=True, tip=cost_tip
        )
        starts_tip = tr("For a floating closure: its cost at each time in its window")
        self._starts_button = self.task_button(
            tr("Cost by starting time"), self.try_starts, "chart", tip=starts_tip
        )
        self.tiles, self.offers, self.chart = FigureTiles(2), Offers(), StartChart()
        self.tables = self.detail = ReportView()
        self.body.addWidget(self.hint)
        self.body.addWidget(self.list)
        self.body.addWidget(self.time_limit_row(self._cost_button))
        self.body.addLayout(row(self._starts_button, None, *map(tool_button, self._edits)))
        for widget in (self.tiles, self.offers, self.chart):
            self.body.addWidget(widget)
        self.body.addStretch()

        self.list.currentRowChanged.connect(self._choose)
        self.list.itemClicked.connect(lambda: self._choose(self.list.currentRow()))
        self.list.itemDoubleClicked.connect(self._edit)
        self.chart.start_chosen.connect(self._place)
        self.tables.row_chosen.connect(self._row_chosen)
        self.busy_changed.connect(self._enable)
        document.selection_changed.connect(self._follow_selection)

    def cost(self) -> None:
        self.come_forward()
        if self.key is not None:
            self.costing.start(partial(jobs.cost, self.key))

    def try_starts(self) -> None:
        self.come_forward()
        if self.key is not None:
            self.trying.start(partial(jobs.starts, self.key))

    def extend_work_menu(self, menu: QMenu) -> None:
        if self.document.project.timetable and not self.busy:
            menu.addAction(make_action(menu, tr("Work out the cost"), self.cost, "play"))
            if self._floating is not None:
                menu.addAction(make_action(menu, tr("Cost by starting time"), self.try_starts, "chart"))

    def reports(self) -> list[Report]:
        cost, costs = self._cost, self._costs
        return [
            *([cost.report()] if cost and cost.trains else []),
            *([starts_report(costs)] if costs else []),
        ]

    def reset(self) -> None:
        self.key = None

    def take_over(self, other: Self) -> None:
        self.key = other.key
        super().take_over(other)

    def refresh(self) -> None:
        project = self.document.project
        works = all_works(project)
        if self.key not in works:
            self.key = next(iter(works), None)
        self._list(project, works)
        self.hint.setText(_hint(project, works))
        self._enable()
        cost, floating = self._cost, self._floating
        self.tiles.setVisible(cost is not None and cost.minutes is not None)
        if cost is not None and cost.minutes is not None:
            tip = tr("Weighted by each train's priority.")
            lost = Figure(tr("Lost minutes"), f"{cost.minutes:,.0f}", tip=tip)
            self.tiles.set_figures([lost, Figure(tr("Trains affected"), str(len(cost.trains)))])
        moved = _moved_runs(project, cost.project) if cost else {}
        self.set_overlay(Overlay([Lines(tr("With room for the work"), moved)]) if moved else None)
        self.offers.set_offers(list(self._offers(cost)))
        self.chart.setVisible(bool(self._costs))
        self.chart.show_costs(self._costs, floating.placed_at if floating else None)
        self.tables.set_reports(self.reports())
        self.want_detail(bool(cost and cost.trains))

    @property
    def _cost(self) -> "WorkCost | None":
        found = self.costing.fresh
        return found.cost if found and found.key == self.key else None

    @property
    def _costs(self) -> list[tuple[int, float | None]]:
        found = self.trying.fresh
        return found.costs if found and found.key == self.key else []

    @property
    def _floating(self) -> Closure | None:
        work = self.key and self.key.row(self.document.project)
        return work if isinstance(work, Closure) and work.floats else None

    def _list(self, project: Project, works: dict[WorkKey, Row]) -> None:
        self._keys, scrolled = list(works), self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        for work in works.values():
            heading, *details = about_work(project, work)
            item = QListWidgetItem(f"{heading}\n{'  ·  '.join(details)}", self.list)
            item.setSizeHint(QSize(0, 2 * self.fontMetrics().lineSpacing() + 8))
            item.setToolTip(plain_tooltip("\n".join([heading, *details])))
        self.list.setVisible(bool(works))
        if self.key is not None:
            self.list.setFixedHeight(min(len(works), _MOST_ROWS_IN_SIGHT) * self.list.sizeHintForRow(0) + 6)
            self.list.verticalScrollBar().setValue(scrolled)
            self.list.setCurrentRow(self._keys.index(self.key))
        self.list.blockSignals(False)

    def _offers(self, cost: "WorkCost | None") -> Iterator[Offer]:
        if cost is not None and cost.minutes is None:
            yield Offer(
                tr("No way was found to make room for it. Solve to see what is in the way."), "conflict"
            )
        elif cost is not None and cost.project != self.document.project and not self.costing.applied:
            yield Offer(
                tr("The plan that makes room is dashed on the graph."),
                "",
                tr("Use"),
                partial(self._use, cost),
            )
        if (tried := self.trying.fresh) is None or tried.key != self.key:
            return
        if tried.cut_short:
            yield Offer(tr("Not every start was tried. Allow more time to see the whole window."), "warning")
        elif not tried.costs:
            yield Offer(tr("No start could be tried. Repair the timetable, or allow more time."), "warning")
        if tried.costs:
            yield Offer(tr("Click a point to place the closure there; Repair then makes room."), "muted")

    def _enable(self) -> None:
        ready = self.key is not None and bool(self.document.project.timetable) and not self.busy
        self._cost_button.setEnabled(ready)
        self._starts_button.setEnabled(ready and self._floating is not None)
        for action in self._edits:
            action.setEnabled(self.key is not None)

    def _follow_selection(self) -> None:
        if self.document.selection.work not in (None, self.key):
            self.key = self.document.selection.work
            self._update()

    def _choose(self, index: int) -> None:
        if index >= 0:
            self.document.select(Selection(work=self._keys[index]))

    def _edit(self) -> None:
        if self.key is not None:
            edit_work(self, self.document, self.key)

    def _use(self, cost: "WorkCost") -> None:
        plan = cost.project
        self.costing.apply(
            tr("Make room for a work"),
            lambda project: replace(project, timetable=plan.timetable, closures=plan.closures),
        )

    def _place(self, start: int) -> None:
        if (key := self.key) is not None and (closure := self._floating) is not None:
            self.trying.apply(
                tr("Place a closure"), partial(with_row, key=key, row=placed_near(closure, start))
            )

    def _row_chosen(self, report: Report, index: int) -> None:
        if (cost := self._cost) is not None and report.sheet == cost.report().sheet:
            self.document.select(Selection((cost.trains[index][0],)))


def _hint(project: Project, works: dict[WorkKey, Row]) -> str:
    if not works:
        return tr(
            "Draw a closure or a speed restriction with the tools above the graph, and see here what it costs."
        )
    if not project.timetable:
        return tr("Solve first: a work's cost is measured against a timetable.")
    return tr("Choose a work here or on the graph.")


def _moved_runs(before: Project, after: Project) -> dict[str, Run]:
    runs = before.timetable.runs
    return {name: run for name, run in after.timetable.runs.items() if runs_differ(run, runs.get(name, ()))}
