"""The route of the selected train, call by call."""

from dataclasses import replace

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QVBoxLayout

from railgui.domain.clock import format_minutes
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.tables.calls_model import CallsModel
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.fault_line import FaultLine
from railgui.ui.tables.grid_view import GridView
from railgui.ui.widgets import plain_label, row


class StopList(DocumentView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.model = CallsModel(document)
        self.view = GridView(self.model)
        self.view.setAccessibleName(tr("Stop list"))
        self.view.horizontalHeader().setStretchLastSection(True)
        self.title = plain_label(role="heading", wrap=False)
        self.note = plain_label(role="muted")
        self.fault_line = FaultLine()
        heading = row(self.title)
        heading.setSpacing(12)
        heading.addWidget(self.note, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(heading)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.fault_line)
        self.model.refused.connect(self.fault_line.refuse)
        self.model.entered.connect(self.fault_line.hide)
        self.view.selectionModel().currentRowChanged.connect(self._choose_call)

    def refresh(self) -> None:
        name = next(iter(self.document.selection.trains), None)
        train = next((train for train in self.document.project.trains if train.name == name), None)
        other = train is None or self.model.train is None or train.name != self.model.train.name
        self.model.show_train(train)
        self.view.hide_columns(self.model.unused_columns)
        self.view.fit_columns(shrink=other)
        self.fault_line.hide()
        self.title.setText(tr("Stops of train {train}", train=name) if train else tr("Stop list"))
        self.note.setText(self._summary())

    def follow_selection(self) -> None:
        selection, train = self.document.selection, self.model.train
        if selection.trains[:1] != ((train.name,) if train else ()):
            self.refresh()
        position, current = selection.position, self.view.currentIndex()
        if position is not None and position < len(self.model.rows) and position != current.row():
            self.view.setCurrentIndex(self.model.index(position, max(0, current.column())))

    def _choose_call(self, current: QModelIndex) -> None:
        selection = self.document.selection
        if current.isValid() and current.row() != selection.position:
            station = self.model.rows[current.row()].station
            self.document.select(replace(selection, station=station, section=None, position=current.row()))

    def _summary(self) -> str:
        rows = self.model.rows
        if self.model.train is None:
            return tr("Select a train to see its route, stops and times.")
        if not rows:
            return tr("No sections lead from its origin to its destination.")
        if rows[0].departure is None or rows[-1].arrival is None:
            return tr("Some run times are missing: type them here, or give the train a speed.")
        minutes = format_minutes(rows[-1].arrival - rows[0].departure)
        if self.model.is_planned:
            return tr("Trip time: {minutes} min", minutes=minutes)
        return tr("Not in the timetable yet. Alone on the line it takes {minutes} min.", minutes=minutes)
