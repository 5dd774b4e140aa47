"""What can be chosen for each document, and the job that makes its pages."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QSpinBox, QVBoxLayout, QWidget

from railgui.domain.corridors import offered_routes
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import isolated, tr
from railgui.domain.variants import variant_name
from railgui.files import storage
from railgui.files.paper.documents import TITLES, Kind, Request, compose
from railgui.files.paper.model import Step
from railgui.files.paper.workings import Workings
from railgui.ui.file_dialogs import ask_open_path
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.export import drawing_of
from railgui.ui.graph.frame import Span
from railgui.ui.graph.wall import WallPages
from railgui.ui.graph.wall_layout import PAPERS, ROLL, ROLL_WIDTHS, Paper
from railgui.ui.paper.checklist import Checklist
from railgui.ui.paper.pages import Pages
from railgui.ui.paper.tables import TablePages
from railgui.ui.widgets import button, plain_label

Job = Callable[[Step], Pages]  # for a worker


class Options(QWidget):
    changed = Signal()

    def __init__(self, project: Project, title: str) -> None:
        super().__init__()
        self.project, self.title = project, title
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)

    def job(self) -> Job:
        """Raises InputError while something is still to be chosen."""
        raise NotImplementedError


class SheetOptions(Options):
    def __init__(self, project: Project, kind: Kind) -> None:
        super().__init__(project, tr(TITLES[kind]))
        self._kind, workings = kind, Workings(project)
        if kind is Kind.STATION:
            served = (code for code in project.network.stations if code in workings.calls_at)
            labels = {code: isolated(project.network.name(code)) for code in served}
        else:
            labels = {
                name: tr("Train {train}: {route}", train=name, route=workings.ends(name))
                for name in workings.runs
            }
        self.checklist = Checklist(
            labels, tr("Find a station") if kind is Kind.STATION else tr("Find a train")
        )
        self.checklist.changed.connect(self.changed)
        self.column.addWidget(self.checklist)

    def job(self) -> Job:
        chosen = self.checklist.chosen
        if not chosen and self.checklist.list.count():
            raise InputError(Fault(tr("Tick at least one line of the list.")))
        request = (
            Request(self._kind, (), chosen) if self._kind is Kind.STATION else Request(self._kind, chosen)
        )
        return partial(_tables, self.project, request)


class NoticeOptions(Options):
    def __init__(self, project: Project) -> None:
        super().__init__(project, tr(TITLES[Kind.CHANGES]))
        self._others: list[Project | Path] = list(project.variants)
        self.against = QComboBox(minimumContentsLength=12)
        self.against.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.against.addItems([variant_name(other) for other in project.variants])
        self.against.currentIndexChanged.connect(self.changed)
        for widget in (
            plain_label(tr("Changes since")),
            self.against,
            button(tr("Choose a file…"), self._ask, "open"),
        ):
            self.column.addWidget(widget)
        self.column.addStretch()

    def job(self) -> Job:
        project, other = self.project, self._others[self.against.currentIndex()] if self._others else None

        def make(step: Step) -> Pages:
            against = storage.load(other) if isinstance(other, Path) else other
            return _tables(project, Request(Kind.CHANGES, against=against), step)

        return make

    def _ask(self) -> None:
        kinds = {tr("Projects and workbooks"): " ".join(storage.OPENABLE_SUFFIXES)}
        if path := ask_open_path(self, tr("The earlier timetable"), kinds):
            self._others.append(path)
            self.against.addItem(path.name)
            self.against.setCurrentIndex(len(self._others) - 1)


class GraphOptions(Options):
    """The graph on the screen, with whatever is drawn over it, is the first corridor on offer."""

    def __init__(self, project: Project, shown: Drawing | None, span: Span | None) -> None:
        super().__init__(project, tr("Wall graph"))
        self._shown, self._span = shown, span
        first = [shown.corridor.stations] if shown else []
        names = offered_routes(project, first)
        others = (route for route in names if route not in first and route[::-1] not in first)
        self._routes = first if span else [*first, *others]
        self.corridor = QComboBox(minimumContentsLength=12)
        self.corridor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.corridor.addItems([names[route] for route in self._routes])
        self.paper = QComboBox()
        for name in PAPERS:
            self.paper.addItem(tr("Roll") if name == ROLL else name, name)
        self.roll_width = QSpinBox(minimum=ROLL_WIDTHS[0], maximum=ROLL_WIDTHS[-1], value=Paper().roll_width)
        self.hours = QSpinBox(minimum=0, maximum=72)
        self.hours.setSpecialValueText(tr("automatic"))
        self._form = form = QFormLayout()
        form.addRow(tr("Corridor"), self.corridor)
        form.addRow(tr("Paper"), self.paper)
        form.addRow(tr("Roll width (mm)"), self.roll_width)
        form.addRow(tr("Hours a page"), self.hours)
        self.column.addLayout(form)
        self.column.addStretch()
        for signal in (
            self.corridor.currentIndexChanged, self.paper.currentIndexChanged,
            self.roll_width.valueChanged, self.hours.valueChanged,
        ):  # fmt: skip
            signal.connect(self._changed)
        self._changed()

    def job(self) -> Job:
        project, span, index = self.project, self._span, self.corridor.currentIndex()
        shown, route = self._shown if index == 0 else None, self._routes[index] if self._routes else None
        paper = Paper(self.paper.currentData(), self.roll_width.value(), self.hours.value() or None)
        return lambda step: WallPages(shown or drawing_of(project, route), paper, span, step)

    def _changed(self) -> None:
        self._form.setRowVisible(self.roll_width, self.paper.currentData() == ROLL)
        self.changed.emit()


def _tables(project: Project, request: Request, step: Step) -> Pages:
    return TablePages(compose(project, request, step), step)
