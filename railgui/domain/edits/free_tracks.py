"""Finding station tracks for one train again and again while its times change."""

from railgui.domain.clock import DAY
from railgui.domain.edits.allocation import Allocation, Stay
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run


class FreeTracks:
    """Indexes the other trains once. None of them is moved, and neither is a pinned track."""

    def __init__(self, project: Project, name: str) -> None:
        self._railway, self._name = project.railway, name
        named = self._railway.network.station_tracks
        self._others: dict[str, list[tuple[int, int, Stay]]] = {code: [] for code in named}
        for other, run in project.timetable.movements() if self._others else ():
            for position, call in enumerate(run[1:-1] if other != name else (), 1):
                if call.station in self._others:
                    self._others[call.station].append(
                        (call.departure, call.dwell, Stay(other, position, call))
                    )

    def taken_by(self, run: Run) -> Run:
        """A call keeps its track while that suits it and is free."""
        calls = list(run)
        for position, call in enumerate(run[1:-1] if self._others else (), 1):
            if call.station not in self._others:
                continue
            own, near = Stay(self._name, position, call), self._near(call)
            if call.dwell or call.track is None or any(stay.call.track == call.track for stay in near):
                tracks = Allocation(self._railway, call.station, [self._name]).of([own, *near])
                calls[position] = call._replace(track=tracks.get(own, call.track))
        return tuple(calls)

    def _near(self, call: Call) -> list[Stay]:
        """At that time of any day; the allocation goes by the days themselves."""
        margin = self._railway.network.stations[call.station].track_reuse + 1
        start, length = call.arrival - margin, call.dwell + 2 * margin
        return [
            stay
            for leaves, dwell, stay in self._others[call.station]
            if (leaves - start) % DAY <= length + dwell
        ]
