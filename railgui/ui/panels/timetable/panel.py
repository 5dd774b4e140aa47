"""The panel in which the dispatcher solves, repairs and adds trains."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from PySide6.QtWidgets import QCheckBox, QComboBox, QMenu

from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.text import join_names, tr, unmarked
from railgui.domain.timetable import Run, Timetable
from railgui.domain.variants import add_variant
from railgui.solvers.agreement import trains_that_fit
from railgui.solvers.control import Control
from railgui.solvers.losses import at_stake
from railgui.ui.document import Document, Selection
from railgui.ui.file_dialogs import ask_save_path
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.panels.timetable import jobs, opinion
from railgui.ui.panels.timetable.figures import key_figures
from railgui.ui.panels.timetable.moves import move_offers, old_lines
from railgui.ui.panels.timetable.new_train import NewTrainDialog
from railgui.ui.panels.timetable.offers import Offer, Offers
from railgui.ui.panels.timetable.outcomes import (
    advice_offers,
    note_offers,
    obstacle_offers,
    path_lines,
    path_offers,
)
from railgui.ui.widgets import FigureTiles, make_action, plain_label, row
from railgui.ui.widgets.chart import Chart, Series

if TYPE_CHECKING:
    from railgui.solvers.timetable import Advice, Remedy, RepairResult, TimetableResult
    from railgui.solvers.timetable.advice import Proposal

_REPAIR_SECONDS = 3
_ADVICE_SOLVES = 3  # advice takes this many time limits


class TimetablePanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.solving: Task[jobs.Solved] = self.task(tr("Solving"), done=self._solved, inputs=PLAN)
        self.repairing: Task[RepairResult] = self.task(
            tr("Repairing"), done=self._repaired, inputs=(*PLAN, "locomotives"), time_limit=_REPAIR_SECONDS
        )
        self.asking: Task[opinion.Opinion | None] = self.task(tr("Solving again"), inputs=PLAN)
        self.solving.started.connect(self.asking.clear)
        self.pathing: Task[jobs.Paths] = self.task(tr("Finding paths"), inputs=PLAN)
        self.advising: Task[Advice] = self.task(tr("Working out advice"), self._advice_job, inputs=PLAN)
        self.exporting = self.task(tr("Writing the model"), done=self._exported, inputs=())
        self.noting: Task[jobs.Notes] = self.task("", jobs.notes, inputs=PLAN, validate=False, automatic=True)
        self._shown: Task | None = None
        for task in (self.solving, self.repairing, self.pathing, self.advising):
            task.started.connect(partial(self._show, task))

        repair_tip = tr(
            "Keep the pins and what was just dragged, and clear every conflict with the least change"
        )
        adding_tip = tr("Find the best paths for one more train, moving nobody else")
        advice_tip = tr(
            "What chosen prayer stops save, and where a prayer room, a longer loop or another track would help most"
        )
        self._starters = [
            self.add_action(
                tr("Solve"), self.solve, "play", "F5", tr("Find the best timetable"), toolbar=True
            ),
            self.add_action(tr("Repair"), self.repair, "repair", "F6", repair_tip, toolbar=True),
            self.add_action(tr("Add a train…"), self.add_train, "train", "F7", adding_tip, toolbar=True),
            self.add_action(tr("Export the exact model…"), self.export_model, "export"),
        ]
        self.busy_changed.connect(self._enable_actions)

        self.method = QComboBox()
        self.method.addItem(tr("Search, then prove"), "auto")
        self.method.addItem(tr("Search only"), "search")
        self.method.addItem(tr("Exact model only (small cases)"), "exact")
        self.tiles, self.offers, self.notes = FigureTiles(), Offers(), Offers()
        self.opinion = Offers()
        self.chart = Chart(tr("How the search went"), tr("Seconds"), tr("Lost minutes"))
        self.chart.setFixedHeight(190)
        self.chart.hide()
        self.body.addWidget(
            self.time_limit_row(self.task_button(tr("Solve"), self.solve, "play", primary=True))
        )
        self.body.addLayout(row(plain_label(tr("Method"), wrap=False), None, self.method))
        self.body.addWidget(self.tiles)
        self.body.addWidget(self.opinion)
        self.body.addLayout(
            row(
                self.task_button(tr("Repair"), self.repair, "repair", tip=repair_tip),
                self.task_button(tr("Add a train…"), self.add_train, "train", tip=adding_tip),
                self.task_button(tr("Advice"), self.advising.start, "chart", tip=advice_tip),
            )
        )
        self.never_earlier = QCheckBox(tr("Repair: never leave a stop early"))
        self.body.addWidget(self.never_earlier)
        self.body.addWidget(self.offers)
        self.body.addWidget(self.notes)
        self.body.addWidget(self.chart)
        self.body.addStretch()

    def solve(self) -> None:
        self.come_forward()
        if not (stake := at_stake(self.document.project)):
            self._start_solve()
            return
        text = tr(
            "Solve starts afresh and discards {decisions}. Repair keeps what it can.",
            decisions=join_names(stake),
        )
        self.notice.say(
            text, "warning", {tr("Solve anyway"): self._start_solve, tr("Cancel"): self.notice.clear}
        )

    def _start_solve(self) -> None:
        self.solving.start(partial(jobs.solve, self.method.currentData()))

    def second_opinion(self) -> None:
        if (solved := self.solving.result) is not None:
            self.asking.start(partial(opinion.ask, solved.result))

    def repair(self) -> None:
        self.come_forward()
        project = self.document.project
        if (project.timetable or not project.trains) and not self.document.violations:
            self.notice.say(tr("There is no conflict to repair."), "good")
        else:
            self._start_repair()

    def add_train(self) -> None:
        self.come_forward()
        if not self.document.project.trains:
            self.notice.say(tr("Enter the first train in the Trains view; later ones can be modelled on it."))
            return
        dialog = NewTrainDialog(self, self.document.project, next(iter(self.document.selection.trains), None))
        if dialog.exec() and dialog.chosen is not None:
            self.find_paths(*dialog.chosen)
        dialog.deleteLater()

    def find_paths(self, train: str, prepare: Callable[[Project], Project] = lambda project: project) -> None:
        self.come_forward()
        self.pathing.start(partial(jobs.find_paths, train, prepare))

    def export_model(self) -> None:
        kinds = {tr("LP files"): ".lp", tr("MPS files"): ".mps"}
        if path := ask_save_path(self, tr("Export the exact model"), "timetable", kinds):
            self.come_forward()
            self.exporting.start(partial(jobs.export_model, path))

    def extend_train_menu(self, menu: QMenu, train: str, position: int | None) -> None:
        if train in self.document.project.journeys and not self.busy:
            menu.addAction(
                make_action(menu, tr("Find other paths"), partial(self.find_paths, train), "search")
            )

    def reports(self) -> list[Report]:
        found = [advice.report()] if (advice := self.advising.fresh) and advice.base.timetable else []
        repaired = self.repairing.fresh
        return found + (
            repaired.reports() if repaired and _is_plan_of(self.document.project, repaired.timetable) else []
        )

    def reset(self) -> None:
        self._shown = None

    def refresh(self) -> None:
        project, solved = self.document.project, self.solving.fresh
        if solved is not None and not _is_plan_of(project, solved.result.timetable):
            solved = None
        self._show_figures(solved.result if solved else None)
        offers, lines = self._offers()
        self.offers.set_offers(offers)
        notes = self.noting.result if project.timetable and not offers else None
        self.notes.set_offers(list(note_offers(notes, self._repeat_daily)) if notes else [])
        self.set_overlay(Overlay(lines) if lines else None)
        self.chart.setVisible(solved is not None and len(solved.history) > 2 and not offers)
        if solved is not None and solved.history:
            history = [*solved.history, (solved.result.seconds, solved.history[-1][1])]
            lost = [value - solved.result.free_objective for _, value in history]
            self.chart.set_series([Series("", [seconds - history[0][0] for seconds, _ in history], lost)])

    def _show_figures(self, result: "TimetableResult | None") -> None:
        project, asked = self.document.project, self.asking.fresh
        if asked is not None and _is_plan_of(project, asked.best.timetable):
            result = asked.best
        self.tiles.set_figures(
            key_figures(project, len(self.document.violations), result, asked.runs if asked else None)
        )
        use = partial(self._adopt, self.asking, tr("Solve"))
        offers = opinion.opinion_offers(result, asked, self.second_opinion, use)
        self.opinion.set_offers(list(offers))

    def _repeat_daily(self) -> None:
        project = self.document.project
        self.document.edit(
            tr("Repeat daily"), replace(project, settings=replace(project.settings, repeats="daily"))
        )

    def _advice_job(self, project: Project, control: Control) -> "Advice":
        return jobs.advise(project, replace(control, time_limit=_ADVICE_SOLVES * control.time_limit))

    def take_over(self, other: Self) -> None:
        self._shown = other._shown and self.tasks[other.tasks.index(other._shown)]
        super().take_over(other)

    def _show(self, task: Task) -> None:
        self._shown = task
        self.offers.set_offers([])
        self.set_overlay(None)

    def _enable_actions(self, busy: bool) -> None:
        self.method.setEnabled(not busy)
        self.opinion.setEnabled(not busy)
        for action in self._starters:
            action.setEnabled(not busy)

    def _solved(self, solved: jobs.Solved) -> None:
        result = solved.result
        if result.timetable is None:
            self._say_unsolved(result)
            if result.partial and not self.document.project.timetable:
                self._adopt(self.solving, tr("Use the partial timetable"), result.partial)
        elif self._adopt(self.solving, tr("Solve"), result.timetable):
            texts = {
                Status.OPTIMAL: tr("Solved in {seconds} s, and proved optimal."),
                Status.FEASIBLE: tr(
                    "Solved in {seconds} s: every rule is kept. A longer search may lose fewer minutes."
                ),
                Status.CANCELLED: tr(
                    "Stopped after {seconds} s. The best timetable so far keeps every rule."
                ),
            }
            self._say_done(texts[result.status].format(seconds=f"{result.seconds:.1f}"), solved.discarded)

    def _repaired(self, result: "RepairResult") -> None:
        if result.timetable is None:
            self._say_unsolved(result)
        elif self._adopt(self.repairing, tr("Repair"), result.timetable):
            text = tr("Every conflict is cleared. Trains moved: {count}.", count=len(result.moved))
            self._say_done(text, result.discarded)

    def _exported(self, path: Path) -> None:
        self.notice.say(tr("The model was written to {name}.", name=path.name), "good")

    def _say_done(self, text: str, discarded: list[str]) -> None:
        self.notice.say("\n".join((text, *discarded)), "warning" if discarded else "good")

    def _say_unsolved(self, result: "TimetableResult") -> None:
        texts = {
            Status.INFEASIBLE: tr("No timetable can keep every rule."),
            Status.NO_SOLUTION: tr("No timetable with every train was found in the time allowed."),
            Status.CANCELLED: tr("Stopped before every train had a path."),
        }
        fitting = [trains_that_fit(self.document.project, result)] if result.partial else []
        self.notice.say(" ".join((texts[result.status], *fitting)), "conflict")

    def _adopt(self, task: Task, label: str, timetable: Timetable) -> bool:
        def change(project: Project) -> Project:
            # A train that the solve left out keeps its times if they hold the dispatcher's pins.
            pinned = {
                name: run for name, run in project.timetable.runs.items() if any(call.pinned for call in run)
            }
            names = {train.name for train in project.trains}
            runs = {name: run for name, run in {**pinned, **timetable.runs}.items() if name in names}
            return replace(project, timetable=replace(timetable, runs=runs))

        return task.apply(label, change)

    def _start_repair(self) -> None:
        self.repairing.start(partial(jobs.repair, self.document.last_dragged, self.never_earlier.isChecked()))

    def _offers(self) -> tuple[list[Offer], list[Lines]]:
        task = self._shown
        if task is None or task.running or (outcome := task.fresh) is None:
            return [], []
        if task is self.advising:
            return list(advice_offers(outcome, self._try_out)), []
        if task is self.pathing:
            apply = partial(self._apply_remedy, partial(self.find_paths, outcome.train))
            offers = list(path_offers(outcome, partial(self._use_path, outcome)))
            return [*obstacle_offers(outcome.obstacles, apply), *offers], list(path_lines(outcome))
        if task is self.repairing and _is_plan_of(self.document.project, outcome.timetable):
            return list(move_offers(outcome, self.document)), old_lines(outcome)
        result, again = (
            (outcome.result, self._start_solve) if task is self.solving else (outcome, self._start_repair)
        )
        offers = list(obstacle_offers(result.obstacles, partial(self._apply_remedy, again)))
        if not result.partial or result.partial.runs == self.document.project.timetable.runs:
            return offers, []
        text = tr("Trains that fit together: {count}, dashed on the graph.", count=len(result.partial.runs))
        take = partial(self._adopt, task, tr("Use the partial timetable"), result.partial)
        offers.append(Offer(text, "muted", tr("Use"), take))
        return offers, [Lines(tr("Partial timetable"), result.partial.runs)]

    def _apply_remedy(self, again: Callable[[], object], remedy: "Remedy") -> None:
        document = self.document
        if remedy.frees_train:
            document.last_dragged = None
        document.edit(remedy.text, _with_inputs_of(document.project, remedy.project), document.last_dragged)
        again()

    def _use_path(self, paths: jobs.Paths, run: Run) -> None:
        changed = replace(paths.project, timetable=paths.project.timetable.with_runs({paths.train: run}))
        label = tr("Give train {train} a path", train=paths.train)
        self.pathing.apply(label, lambda project: _with_inputs_of(project, changed))
        self.pathing.clear()
        self.document.select(Selection((paths.train,)))
        self._update()

    def _try_out(self, proposal: "Proposal") -> None:
        project, name = self.document.project, unmarked(proposal.text)
        self.document.edit(name, add_variant(project, name, _with_inputs_of(project, proposal.project)))


def _is_plan_of(project: Project, timetable: Timetable | None) -> bool:
    """A project moves the places of floating closures from the timetable into their own rows."""
    return timetable is not None and replace(timetable, placed={}) == project.timetable


def _with_inputs_of(project: Project, changed: Project) -> Project:
    """Edits to other tables, made since the solve, stay."""
    return replace(project, **{name: getattr(changed, name) for name in PLAN if name != "settings"})
