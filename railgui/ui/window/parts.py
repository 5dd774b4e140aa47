"""The views and panels of the window. Each is imported and built when first needed."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QStackedWidget, QWidget

from railgui.domain.text import tr, tr_noop
from railgui.ui.document import Document
from railgui.ui.widgets import make_action


@dataclass(frozen=True)
class Part:
    name: str
    label: str  # on its button
    title: str
    icon: str
    module: str  # under railgui.ui
    widget: str  # a class there, which takes the document


VIEWS = (
    Part("graph", tr_noop("Graph"), tr_noop("Train graph"), "graph", "graph", "GraphView"),
    Part("network", tr_noop("Network"), tr_noop("Stations and sections"), "network", "network", "NetworkEditor"),
    Part("trains", tr_noop("Trains"), tr_noop("Trains and stops"), "train", "tables", "TrainsEditor"),
    Part("data", tr_noop("Data"), tr_noop("Settings and all tables"), "table", "tables", "SheetsEditor"),
    Part("charts", tr_noop("Charts"), tr_noop("Station tracks and waiting"), "chart", "charts", "ChartsView"),
)  # fmt: skip
PANELS = (
    Part("timetable", tr_noop("Timetable"), tr_noop("Timetable"), "timetable", "panels.timetable", "TimetablePanel"),
    Part("conflicts", tr_noop("Conflicts"), tr_noop("Conflicts"), "warning", "panels.conflicts", "ConflictsPanel"),
    Part("variants", tr_noop("Variants"), tr_noop("What-if variants"), "variants", "panels.variants", "VariantsPanel"),
    Part("robust", tr_noop("Robust"), tr_noop("Robust timetable"), "robust", "panels.robust", "RobustPanel"),
    Part("recovery", tr_noop("Recovery"), tr_noop("Delay recovery"), "recovery", "panels.recovery", "RecoveryPanel"),
    Part(
        "locomotives", tr_noop("Locomotives"), tr_noop("Locomotives"), "locomotive",
        "panels.locomotives", "LocomotivesPanel",
    ),
    Part("metro", tr_noop("Metro"), tr_noop("Metro buffers"), "metro", "panels.metro", "MetroPanel"),
    Part("works", tr_noop("Works"), tr_noop("Engineering works"), "closure", "panels.works", "WorksPanel"),
    Part("capacity", tr_noop("Capacity"), tr_noop("Line capacity"), "capacity", "panels.capacity", "CapacityPanel"),
)  # fmt: skip


class PartStack(QStackedWidget):
    """One of several parts in front, with a checkable action for each."""

    built = Signal(QWidget)
    chosen = Signal(str)

    def __init__(self, document: Document, parts: tuple[Part, ...], modifier: str) -> None:
        super().__init__()
        self.parts = {part.name: part for part in parts}
        self.widgets: dict[str, Any] = {}
        self.current = ""
        self.group = QActionGroup(self)
        self._document = document
        for number, part in enumerate(parts, 1):
            action = make_action(
                self, tr(part.title), lambda name=part.name: self.choose(name),  # type: ignore[misc]
                part.icon, f"{modifier}+{number}",
            )  # fmt: skip
            action.setIconText(tr(part.label))
            action.setCheckable(True)
            self.group.addAction(action)

    def get(self, name: str) -> Any:
        if name not in self.widgets:
            part = self.parts[name]
            widget = getattr(import_module(f"railgui.ui.{part.module}"), part.widget)(self._document)
            widget.setObjectName(name)
            self.widgets[name] = widget
            self.addWidget(widget)
            self.built.emit(widget)
        return self.widgets[name]

    def choose(self, name: str) -> Any:
        widget = self.get(name)
        self.current = name
        self.group.actions()[list(self.parts).index(name)].setChecked(True)
        self.setCurrentWidget(widget)
        self.chosen.emit(name)
        return widget
