"""Checking one train again and again while it is dragged."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from railgui.domain.duties import duties, has_plan
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.rules import locomotives, one_train
from railgui.rules.between_trains import separation
from railgui.rules.checker import in_time_order, shared_track_findings, train_findings
from railgui.rules.occupancy import Hold, Occupancy, occupancy
from railgui.rules.violation import Violation


class LiveChecker:
    """Indexes the project's timetable once; each check then looks only at the train's neighbours."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._journeys = project.journeys_in(project.timetable)
        held = occupancy(project.network, project.timetable.movements())
        self._tracks = {track: _Index(holds) for track, holds in held.tracks.items()}
        self._stations = {code: _Index(holds) for code, holds in held.stations.items()}
        self._planned = has_plan(project, project.timetable)
        self._duties = {leg.name: duty for duty in duties(project, project.timetable) for leg in duty.legs}

    def check(self, train: str, run: Run) -> list[Violation]:
        """The findings that would name this train if it ran so and nothing else changed."""
        project, network = self._project, self._project.network
        own = occupancy(network, [(train, run)])
        near = Occupancy(
            {
                track: self._tracks.get(track, _NOBODY).around(holds, separation(network, *track))
                for track, holds in own.tracks.items()
            },
            {
                code: self._stations.get(code, _NOBODY).around(holds, 0)
                for code, holds in own.stations.items()
            },
        )
        found = [finding for finding in shared_track_findings(project, near) if train in finding.trains]
        if train in self._journeys:
            found += train_findings(project, self._journeys[train], run)
            if self._planned:
                found += locomotives.assignment(project, project.timetable, self._journeys[train].train, run)
        elif train in self._duties:
            found += one_train.closures(project.railway, train, run)
        if run and train in self._duties:
            broken = locomotives.duty_findings(project, self._duties[train].retimed(train, run))
            found += [finding for finding in broken if train in finding.trains]
        return in_time_order(found)


class _Index:
    def __init__(self, holds: Sequence[Hold]) -> None:
        self._holds = holds
        self._entries = [hold.enters for hold in holds]
        self._longest = max((abs(hold.leaves - hold.enters) for hold in holds), default=0)

    def around(self, own: list[Hold], margin: int) -> list[Hold]:
        """One train's holds, with those of others that could touch them."""
        first = bisect_left(self._entries, own[0].enters - self._longest - margin)
        last = bisect_right(self._entries, max(max(hold.enters, hold.leaves) for hold in own) + margin)
        return sorted(own + [hold for hold in self._holds[first:last] if hold.train != own[0].train])


_NOBODY = _Index(())
