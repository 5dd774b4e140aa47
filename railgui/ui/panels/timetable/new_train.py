"""Asking which train to find a path for."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from railgui.domain.clock import HOUR, format_clock
from railgui.domain.edits.references import unused_name
from railgui.domain.edits.trains import NUMBER_STEP, taken_names, with_speeds
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.text import tr
from railgui.domain.trains import Train
from railgui.files.cells import CellError, parse_cell
from railgui.ui.graph.station_box import StationBox
from railgui.ui.widgets import plain_label


class NewTrainDialog(QDialog):
    """The new train takes its class, speeds, stops and prayers from an existing one."""

    def __init__(self, parent: QWidget, project: Project, like: str | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a train"))
        self.setMinimumWidth(400)
        self._project = project
        self.chosen: tuple[str, Callable[[Project], Project]] | None = None  # its name, and how to add it
        self.like, self.origin, self.destination = QComboBox(), StationBox(), StationBox()
        self.name, self.earliest, self.latest = QLineEdit(), QLineEdit(), QLineEdit()
        self.problem = plain_label(role="conflict")
        self.like.addItems([train.name for train in project.trains])
        for box in (self.origin, self.destination):
            box.set_network(project.network)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Find paths"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(
            plain_label(tr("Finds the best paths through the timetable. No other train moves."), "muted")
        )
        form.addRow(tr("Runs and stops like"), self.like)
        form.addRow(tr("Train"), self.name)
        form.addRow(tr("Origin"), self.origin)
        form.addRow(tr("Destination"), self.destination)
        form.addRow(tr("Earliest departure"), self.earliest)
        form.addRow(tr("Latest departure"), self.latest)
        form.addRow(self.problem)
        form.addRow(buttons)
        self.like.setCurrentText(like or "")
        self.like.currentIndexChanged.connect(self._suggest)
        self._suggest()

    def accept(self) -> None:
        model, name = self._project.trains[self.like.currentIndex()], self.name.text().strip()
        column = next(column for column in TABLES["Trains"].columns if column.field == "earliest_departure")
        try:
            earliest, latest = (parse_cell(column, field.text()) for field in (self.earliest, self.latest))
        except CellError as error:
            self.problem.setText(f"{error.problem} {error.remedy}")
            return
        train = replace(
            model.shifted(earliest - model.earliest_departure), name=name, latest_departure=latest
        )
        ends = self.origin.typed_code(), self.destination.typed_code()
        if ends != (model.origin, model.destination):
            via = model.via[::-1] if ends == (model.destination, model.origin) else ()
            train = replace(train, origin=ends[0], destination=ends[1], via=via, max_trip=None)
        train = replace(train, earliest_arrival=None, latest_arrival=None, locked_locomotive=None)
        if not name or name in taken_names(self._project):
            self.problem.setText(tr("Give the train a name that no train or class has."))
        elif latest < earliest:
            self.problem.setText(tr("The latest departure is before the earliest."))
        elif unknown := [code for code in ends if code not in self._project.network.stations]:
            self.problem.setText(tr("No station is called {name}.", name=unknown[0]))
        elif len(self._project.network.route((train.origin, *train.via, train.destination)) or ()) < 2:
            self.problem.setText(tr("No route joins these two stations."))
        else:
            self.chosen = name, partial(_added, train, model.name)
            super().accept()

    def _suggest(self) -> None:
        model = self._project.trains[self.like.currentIndex()]
        self.name.setText(unused_name(model.name, taken_names(self._project), NUMBER_STEP))
        self.origin.set_code(model.origin)
        self.destination.set_code(model.destination)
        self.earliest.setText(format_clock(model.earliest_departure))
        self.latest.setText(format_clock(model.earliest_departure + 3 * HOUR))


def _added(train: Train, model: str, project: Project) -> Project:
    route = project.network.route((train.origin, *train.via, train.destination)) or ()
    stops = (
        replace(row, train=train.name)
        for row in project.stops
        if row.train == model and row.station in route[1:-1]
    )
    run_times = (replace(row, train=train.name) for row in project.run_times if row.train == model)
    project = replace(
        project,
        trains=(*project.trains, train),
        stops=(*project.stops, *stops),
        run_times=(*project.run_times, *run_times),
    )
    return with_speeds(project, [train.name])
