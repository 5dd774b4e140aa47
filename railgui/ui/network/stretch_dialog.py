"""Setting single or double track on every section between two stations."""

from itertools import pairwise

from PySide6.QtWidgets import QComboBox, QWidget

from railgui.domain.corridors import automatic_routes, best_route_for
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.tables.form_dialog import FormDialog


class StretchDialog(FormDialog):
    """It starts with the whole line that the selected station or section is on."""

    def __init__(self, parent: QWidget, project: Project, selected: tuple[str, ...]) -> None:
        super().__init__(parent, tr("Set the tracks of a stretch"), tr("Set tracks"))
        self._network = network = project.network
        routes = automatic_routes(project)
        line = best_route_for(routes, selected) or routes[0]
        others = sorted(network.stations.keys() - set(line), key=network.name)
        self.start, self.end, self.tracks = QComboBox(), QComboBox(), QComboBox()
        for choice, code in ((self.start, line[0]), (self.end, line[-1])):
            for each in dict.fromkeys((*line, *others)):
                choice.addItem(network.name(each), each)
            choice.setCurrentIndex(choice.findData(code))
        self.tracks.addItems([tr("Single track"), tr("Double track")])
        for caption, choice in ((tr("From"), self.start), (tr("To"), self.end), (tr("Tracks"), self.tracks)):
            self.form.addRow(caption, choice)
            choice.currentIndexChanged.connect(self._describe)
        self._describe()

    @property
    def route(self) -> tuple[str, ...]:
        return self._network.route((self.start.currentData(), self.end.currentData())) or ()

    @property
    def track_count(self) -> int:
        return self.tracks.currentIndex() + 1

    def _describe(self) -> None:
        sections = [self._network.section(*leg) for leg in pairwise(self.route)]
        changed = sum(section.tracks != self.track_count for section in sections)
        if sections:
            text = tr(
                "Sections on the shortest way: {count}. To be changed: {changed}.",
                count=len(sections),
                changed=changed,
            )
        else:
            text = tr("Choose two stations that a line joins.")
        self.say(text, changed > 0)
