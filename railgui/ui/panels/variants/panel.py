"""The list of variants, and the comparison of the present one with another."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.variants import (
    add_variant,
    all_variants,
    delete_variant,
    rename_variant,
    switch_variant,
    unused_name,
    variant_name,
)
from railgui.rules import check
from railgui.solvers.losses import losses
from railgui.ui.document import Document, Selection
from railgui.ui.icons import icon
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.tasks import PLAN, Task
from railgui.ui.panels.timetable.offers import Offer, Offers
from railgui.ui.panels.variants import comparison, fairness
from railgui.ui.theme import theme
from railgui.ui.widgets import ReportTable, ReportView, ask_text, button, plain_label, row

if TYPE_CHECKING:
    from railgui.solvers.timetable.comparing import Comparison


class VariantsPanel(SolverPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, time_limit=40)
        self.solving: Task[Comparison | None] = self.task(tr("Comparing"), inputs=(*PLAN, "variants"))
        self._checked: tuple[Project, int] | None = None  # the other variant, and its conflicts
        self.list = QListWidget()
        self.list.setObjectName("roomy")
        self.list.setMinimumHeight(70)
        self.list.setMaximumHeight(180)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemActivated.connect(self._switch)
        self.list.currentRowChanged.connect(self._enable)
        self._switch_button = button(
            tr("Switch to"), self._switch, "check", tip=tr("Work on the selected variant")
        )
        self._delete_button = button(tr("Delete"), self._delete, "delete")
        copy = button(
            tr("New variant…"),
            self._copy,
            "copy",
            primary=True,
            tip=tr("Work on a copy of the selected variant"),
        )

        self.other = QComboBox()
        self.other.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.other.activated.connect(self._compare)
        self.overlaid = QCheckBox(tr("Draw it dashed on the graph"))
        self.overlaid.setChecked(True)
        self.overlaid.toggled.connect(self._compare)
        self.figures = ReportTable()
        self.figures.setMinimumHeight(190)
        self._comparing = QWidget()
        chooser = row(plain_label(tr("Compare with"), "heading", wrap=False), self.other)
        chooser.setStretch(1, 1)
        layout = QVBoxLayout(self._comparing)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(chooser)
        layout.addWidget(self.overlaid)
        self.offers = Offers()
        fair_tip = tr(
            "Solve both variants several times with equal effort, to tell the change from the search's luck"
        )
        layout.addWidget(
            self.time_limit_row(self.task_button(tr("Solve both"), self.compare_fairly, "play", tip=fair_tip))
        )
        layout.addWidget(self.offers)
        layout.addWidget(self.figures, 1)
        self.differences = ReportView()
        self.differences.row_chosen.connect(self._select_train)
        self.detail = self.differences

        about = tr("Try an idea on a copy. Each variant has its own network, trains and timetable.")
        self.body.addWidget(plain_label(about, "muted"))
        self.body.addLayout(row(copy, None))
        self.body.addWidget(self.list, 100)
        self.body.addLayout(
            row(self._switch_button, button(tr("Rename…"), self._rename, "edit"), self._delete_button)
        )
        self.body.addWidget(self._comparing, 200)
        self.body.addStretch(1)
        theme.changed.connect(self._update)

    def compare_fairly(self) -> None:
        if (other := self._other()) is not None:
            self.solving.start(partial(fairness.compare, variant_name(other)))

    def refresh(self) -> None:
        project = self.document.project
        present, compared = variant_name(project), self.other.currentText()
        others = [variant_name(other) for other in project.variants]
        self.list.clear()
        for name in sorted([present, *others], key=str.casefold):
            item = QListWidgetItem(
                icon("check", "accent") if name == present else icon("variants", "muted"), name
            )
            font = self.list.font()
            font.setBold(name == present)
            item.setFont(font)
            self.list.addItem(item)
            if name == present:
                self.list.setCurrentItem(item)
        self.other.clear()
        self.other.addItems(others)
        self.other.setCurrentIndex(others.index(compared) if compared in others else len(others) - 1)
        self._comparing.setVisible(bool(others))
        self.want_detail(bool(others))
        self._compare()

    def reports(self) -> list[Report]:
        project, other = self.document.project, self._other()
        if other is None:
            return []
        if self._checked is None or self._checked[0] is not other:
            self._checked = (other, len(check(other)) if other.timetable else 0)
        ours = comparison.key_figures(project, len(self.document.violations))
        return [
            comparison.trains_report(project, other),
            comparison.inputs_report(project, other),
            comparison.figures_report(project, other, ours, comparison.key_figures(other, self._checked[1])),
            *([fairness.runs_report(found)] if (found := self._fair) else []),
        ]

    @property
    def _fair(self) -> "Comparison | None":
        found, other = self.solving.fresh, self._other()
        if found is None or other is None:
            return None
        names = [
            variant_name(each)
            for each in (self.document.project, other, found.ours.project, found.theirs.project)
        ]
        return found if names[:2] == names[2:] else None

    def _offers(self, other: Project) -> Iterator[Offer]:
        project = self.document.project
        if (found := self._fair) is None:
            if project.timetable and other.timetable and project.timetable.runs != other.timetable.runs:
                yield Offer(
                    tr("Some of the difference below may be the search's luck. Solve both to tell."), "muted"
                )
            return
        yield Offer(*fairness.verdict(found))
        if not self.solving.applied and fairness.with_timetables(found, project) != project:
            use = partial(self._use, found)
            yield Offer(
                tr("The figures below are still those of the earlier timetables."),
                "muted",
                tr("Use the new"),
                use,
            )

    def _use(self, found: "Comparison") -> None:
        sides = (side.project for side in (found.ours, found.theirs) if side.lost is not None)
        before = all_variants(self.document.project)
        lost = [text for side in sides for text in losses(before[variant_name(side)], side.timetable)]
        self.solving.apply(tr("Solve both"), partial(fairness.with_timetables, found))
        self.notice.say("\n".join(dict.fromkeys(lost)), "warning")

    def _other(self) -> Project | None:
        variants = self.document.project.variants
        named = (other for other in variants if variant_name(other) == self.other.currentText())
        return next(named, variants[-1] if variants else None)

    def _compare(self) -> None:
        reports, other = self.reports(), self._other()
        self.differences.set_reports(reports)
        self.figures.set_report(reports[2] if reports else None)
        self.offers.set_offers(list(self._offers(other)) if other else [])
        if other is None or not self.overlaid.isChecked():
            self.set_overlay(None)
            return
        ours = self.document.project.timetable.runs
        runs = {
            name: run
            for name, run in other.timetable.runs.items()
            if comparison.runs_differ(ours.get(name, ()), run)
        }
        self.set_overlay(Overlay(lines=[Lines(variant_name(other), runs)]))

    def _select_train(self, report: Report, index: int) -> None:
        train = str(report.rows[index][0])
        if report.sheet == "VariantTrains" and train in self.document.project.journeys:
            self.document.select(Selection(trains=(train,)))

    def _selected(self) -> str:
        item = self.list.currentItem()
        return item.text() if item else variant_name(self.document.project)

    def _enable(self) -> None:
        project = self.document.project
        self._switch_button.setEnabled(self._selected() != variant_name(project))
        self._delete_button.setEnabled(bool(project.variants))

    def _copy(self) -> None:
        source = self._selected()
        suggestion = unused_name(self.document.project, tr("What if"))
        if name := ask_text(self, tr("Name of the copy of {variant}", variant=source), suggestion):
            project = self.document.project
            self._edit(
                tr("Add variant {name}", name=name), add_variant(project, name, all_variants(project)[source])
            )

    def _switch(self) -> None:
        name = self._selected()
        self._edit(tr("Switch to variant {name}", name=name), switch_variant(self.document.project, name))

    def _rename(self) -> None:
        name = self._selected()
        if new_name := ask_text(self, tr("New name of {variant}", variant=name), name):
            try:
                renamed = rename_variant(self.document.project, name, new_name)
            except InputError as error:
                self.show_failure(error)
            else:
                self._edit(tr("Rename variant {name}", name=name), renamed)

    def _delete(self) -> None:
        name = self._selected()
        self._edit(tr("Delete variant {name}", name=name), delete_variant(self.document.project, name))

    def _edit(self, label: str, project: Project) -> None:
        self.notice.clear()
        self.document.edit(label, project)
