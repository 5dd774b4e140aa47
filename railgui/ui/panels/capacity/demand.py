"""The form that says what kind of further trains to look for."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QSpinBox, QVBoxLayout, QWidget

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.corridors import Route
from railgui.domain.project import Project
from railgui.domain.text import some_names, tr
from railgui.solvers.capacity.further import Demand, usual_models
from railgui.solvers.capacity.reports import ends_name
from railgui.ui.paper.checklist import Checklist
from railgui.ui.widgets import button, plain_label, plain_tooltip, row

_NO_LIMIT = -1


class DemandForm(QWidget):
    """Until the user chooses models, it takes the usual ones of the corridor."""

    def __init__(self) -> None:
        super().__init__()
        self.chosen: tuple[str, ...] = ()
        self._project = Project()
        self._route: Route = ()
        self._like: tuple[str, ...] = ()
        self.models = plain_label()
        self.moving = QCheckBox(tr("Existing trains may move within their windows"))
        self.wait = QSpinBox(minimum=_NO_LIMIT, maximum=DAY // MINUTE, value=_NO_LIMIT)
        self.wait.setSpecialValueText(tr("No limit"))
        self.wait.setKeyboardTracking(False)
        self.wait.setToolTip(
            plain_tooltip(tr("What a further train may lose over its whole trip, prayer stops included."))
        )
        models = row(self.models, button(tr("Choose…"), self._choose))
        models.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(models)
        layout.addLayout(row(plain_label(tr("Longest wait (min)"), wrap=False), None, self.wait))
        layout.addWidget(self.moving)

    @property
    def demand(self) -> Demand:
        wait = None if self.wait.value() == _NO_LIMIT else self.wait.value() * MINUTE
        return Demand(self._like, self.moving.isChecked(), wait)

    def follow(self, project: Project, route: Route) -> None:
        self._project, self._route = project, route
        still_there = tuple(name for name in self.chosen if name in project.journeys)
        self._like = still_there or tuple(usual_models(project, route))
        self.models.setText(
            tr("Modelled on {trains}", trains=some_names(self._like))
            if self._like
            else tr("No train runs on this corridor.")
        )

    def take_over(self, other: "DemandForm") -> None:
        self.chosen = other.chosen
        self.moving.setChecked(other.moving.isChecked())
        self.wait.setValue(other.wait.value())

    def _choose(self) -> None:
        network = self._project.network
        labels = {
            name: "  ·  ".join(
                filter(None, (name, each.train.train_class, ends_name(network, each.stations)))
            )
            for name, each in self._project.journeys.items()
        }
        dialog, trains = QDialog(self), Checklist(labels, tr("Find a train"))
        dialog.setWindowTitle(tr("Trains to model the further ones on"))
        for index, name in enumerate(labels):
            state = Qt.CheckState.Checked if name in self._like else Qt.CheckState.Unchecked
            trains.list.item(index).setCheckState(state)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(dialog.accept)
        buttons.rejected.connect(dialog.reject)
        layout = QVBoxLayout(dialog)
        layout.addWidget(trains)
        layout.addWidget(buttons)
        dialog.resize(420, 460)
        if dialog.exec():
            trains.search.clear()
            self.chosen = tuple(trains.chosen)
            self.follow(self._project, self._route)
        dialog.deleteLater()
