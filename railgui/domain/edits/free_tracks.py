"""Finding station tracks for one train again and again while its times change."""

from collections.abc import Iterator

from railgui.domain.clock import DAY
from railgui.domain.edits.allocation import Allocation, Stay
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run


class FreeTracks:
    """Indexes the other trains once. None of them is moved, and neither is a pinned track."""

    def __init__(self, project: Project, name: str) -> None:
        self._railway, self._name = project.railway, name
        self._others: dict[str, list[Stay]] = {code: [] for code in self._railway.network.station_tracks}
        for other, run in project.timetable.movements() if self._others else ():
            for position, call in enumerate(run[1:-1] if other != name else (), 1):
                if call.station in self._others:
                    self._others[call.station].append(Stay(other, position, call))

    def taken_by(self, run: Run) -> Run:
        """A call keeps its track while that suits it and is free."""
        calls = list(run)
        for position, call in enumerate(run[1:-1] if self._others else (), 1):
            if call.station not in self._others:
                continue
            own, near = Stay(self._name, position, call), list(self._near(call))
            if near or call.dwell or call.track is None:
                tracks = Allocation(self._railway, call.station, [self._name]).of([own, *near])
                calls[position] = call._replace(track=tracks.get(own, call.track))
        return tuple(calls)

    def _near(self, call: Call) -> Iterator[Stay]:
        """At that time of any day; the allocation goes by the days themselves."""
        margin = self._railway.network.stations[call.station].track_reuse + 1
        start, length = call.arrival - margin, call.dwell + 2 * margin
        for stay in self._others[call.station]:
            other = stay.call
            if (other.departure - start) % DAY <= length + other.departure - other.arrival:
                yield stay
