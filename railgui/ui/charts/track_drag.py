"""Carrying a train to another track in the occupation chart."""

from railgui.domain import drags
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules import LiveChecker, Rule
from railgui.ui.charts.stays import Row, Stay

_MOST_FINDINGS = 3


class TrackDrag:
    def __init__(self, project: Project, stay: Stay) -> None:
        self.stay = self.carried = stay
        self._run, self._checker = drags.run_of(project, stay.train), LiveChecker(project)
        self.readout: list[str] = []

    def to(self, number: int, row: Row) -> None:
        """The readout has what the checker would find at this station."""
        if row.track is None or (self.readout and number == self.carried.row):
            return
        train, position = self.stay.train, self.stay.position
        self.carried = self.stay._replace(row=number)
        place = (self._run[position].station,)
        found = self._checker.check(train, drags.set_track(self._run, position, row.track, True))
        messages = [each.message for each in found if each.place == place and each.rule is not Rule.PIN]
        heading = tr("Train {train} on track {track}", train=train, track=row.track)
        self.readout = [heading, *(messages[:_MOST_FINDINGS] or [tr("No conflicts.")])]
