"""The panel that tells how full a corridor is, and how many more trains it can take."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Self

from PySide6.QtWidgets import QComboBox, QSizePolicy

from railgui.domain.corridors import Route, automatic_routes, route_names
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr, unmarked
from railgui.domain.variants import add_variant
from railgui.solvers.capacity import reports
from railgui.ui.document import Document, Selection
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.capacity import jobs, pictures
from railgui.ui.panels.capacity.compressed import CompressedGraph
from railgui.ui.panels.capacity.demand import DemandForm
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.panels.timetable.offers import Offer, Offers
from railgui.ui.theme import theme
from railgui.ui.widgets import FigureTiles, ReportView, button, plain_label, row

if TYPE_CHECKING:
    from railgui.solvers.capacity.advice import CapacityAdvice
    from railgui.solvers.capacity.occupation import Occupation
    from railgui.solvers.capacity.saturation import Saturation


class CapacityPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.route: Route = ()
        self._routes: tuple[Route, ...] = ()
        self.measuring: Task[Occupation | None] = self.task(
            "",
            lambda project, control: jobs.measure(self.route, project, control),
            inputs=PLAN,
            automatic=True,
        )
        self.filling: Task[Saturation] = self.task(tr("Adding trains"), inputs=PLAN)
        self.advising: Task[CapacityAdvice] = self.task(tr("Working out advice"), inputs=PLAN)
        self.filling.started.connect(self.advising.clear)

        self.corridor = QComboBox()
        self.corridor.setAccessibleName(tr("Corridor"))
        self.corridor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.corridor.activated.connect(self._choose)
        self._compressed = button(tr("Compressed graph"), self.show_compressed, "graph")
        self.tiles, self.summary, self.chart = FigureTiles(), plain_label(), pictures.HoursChart()
        self.form, self.offers = DemandForm(), Offers()
        self.tables = self.detail = ReportView()
        self.tables.row_chosen.connect(self._row_chosen)
        fill_tip = tr("Find the most further trains that fit, at any time of day, under all the rules")
        advice_tip = tr("How many more a new loop, a longer loop or a second track would let through")
        top = row(self.corridor, self._compressed)
        top.setStretch(0, 1)
        self.body.addLayout(top)
        for widget in (self.tiles, self.summary, plain_label(tr("Further trains"), "heading"), self.form):
            self.body.addWidget(widget)
        self.body.addWidget(
            self.time_limit_row(
                self.task_button(tr("Fill"), self.fill, "play", primary=True, tip=fill_tip),
                self.task_button(tr("Advice"), self.advise, "chart", tip=advice_tip),
            )
        )
        self.body.addWidget(self.offers)
        self.body.addWidget(self.chart)
        self.body.addStretch()
        self.busy_changed.connect(self.form.setDisabled)
        theme.changed.connect(self._update)

    def fill(self) -> None:
        self.filling.start(partial(jobs.saturate, self.form.demand))

    def advise(self) -> None:
        self.advising.start(partial(jobs.advise, self.form.demand, self._saturation))

    def show_compressed(self) -> None:
        if (found := self._occupation) is not None:
            CompressedGraph(self, self.document, found).show()

    def reports(self) -> list[Report]:
        found, result, advice = self._occupation, self._saturation, self.advising.fresh
        return [
            *(reports.occupation_reports(self.document.project.network, found) if found else []),
            *([reports.added_report(result)] if result and result.models else []),
            *([reports.advice_report(advice)] if advice and advice.gains else []),
        ]

    def reset(self) -> None:
        self.route, self.form.chosen = (), ()

    def take_over(self, other: Self) -> None:
        self.route = other.route
        self.form.take_over(other.form)
        super().take_over(other)

    def refresh(self) -> None:
        project = self.document.project
        self._list_corridors(project)
        self.form.follow(project, self.route)
        found = self._occupation
        measured = found is not None and found.limiting is not None
        self._compressed.setEnabled(measured)
        self.tiles.setVisible(measured)
        self.chart.setVisible(measured)
        if found is not None:
            self.tiles.set_figures(pictures.tiles(found))
            self.chart.show_hours(found)
            self.summary.setText("\n".join(reports.occupation_sentences(project.network, found)))
        elif project.timetable:
            self.summary.setText(tr("Measuring…") if self.measuring.running else "")
        else:
            self.summary.setText(tr("Solve first: occupation is measured on a timetable."))
        self.offers.set_offers(list(self._offers()))
        self.set_overlay(replace(pictures.shading(found) if found else Overlay(), lines=list(self._lines())))
        self.tables.set_reports(tables := self.reports())
        self.want_detail(bool(tables) or (self.measuring.running and self.detail_wanted))

    @property
    def _occupation(self) -> "Occupation | None":
        found = self.measuring.fresh
        return found if found and found.corridor.route == self.route else None

    @property
    def _saturation(self) -> "Saturation | None":
        """Advice may have found more room on the line as it is."""
        return advice.base if (advice := self.advising.fresh) else self.filling.fresh

    def _list_corridors(self, project: Project) -> None:
        self._routes = automatic_routes(project)
        self.corridor.clear()
        self.corridor.addItems(route_names(project.network, self._routes))
        if self.route in self._routes:
            self.corridor.setCurrentIndex(self._routes.index(self.route))
        elif self._routes:
            self.route = self._routes[0]
            self.measuring.start()

    def _choose(self, index: int) -> None:
        self.route, self.form.chosen = self._routes[index], ()
        self.measuring.start()
        self._update()

    def _offers(self) -> Iterator[Offer]:
        if (result := self._saturation) is None:
            return
        headline, *details = reports.saturation_sentences(result)
        if result.models:
            adopt = partial(self._adopt, tr("With further trains"), result)
            yield Offer(headline, "heading", tr("Adopt as a variant"), adopt)
        else:
            yield Offer(headline, "heading" if result.project else "conflict")
        if result.project and result.before.timetable != self.document.project.timetable:
            details.insert(0, reports.planning_note(self.document.project))
        if details:
            yield Offer(" ".join(details), "muted")
        if (advice := self.advising.fresh) is None or result.project is None:
            return
        useful = [gain for gain in advice.gains if gain.more]
        if any(map(advice.is_clear, useful)):
            yield Offer(tr("Confirmed by solving again"), "heading")
        else:
            yield Offer(
                tr("No single new loop, longer loop or second track was found to let more through."), "muted"
            )
        for gain in useful:
            text, role = reports.gain_sentence(advice, gain), "" if advice.is_clear(gain) else "muted"
            yield Offer(text, role, tr("Try as a variant"), partial(self._adopt, gain.text, gain.result))

    def _lines(self) -> Iterator[Lines]:
        if (result := self._saturation) is None or result.project is None:
            return
        plan, runs = self.document.project.timetable.runs, result.project.timetable.runs
        if result.models:
            yield Lines(
                tr("Further trains"),
                {name: runs[name] for name in result.models},
                "dashed",
                theme.colours.text,
            )
        if moved := {
            name: run for name, run in runs.items() if name not in result.models and run != plan.get(name)
        }:
            yield Lines(tr("Existing trains, moved"), moved, "dotted")

    def _adopt(self, name: str, result: "Saturation") -> None:
        project, name = self.document.project, unmarked(name)
        plan = {table: getattr(result.project, table) for table in PLAN if table != "settings"}
        for task in (self.filling, self.advising):
            task.clear()
        self.document.edit(name, add_variant(project, name, replace(project, **plan)))
        self.notice.say(tr("You are now working on the variant “{name}”.", name=name), "good")

    def _row_chosen(self, report: Report, index: int) -> None:
        if report.sheet == "CapacitySections" and (found := self._occupation) is not None:
            self.document.select(Selection(section=found.sections[index].ends))
