"""Where a forecast holds a train longer than it needs by itself, and why."""

import numpy as np

from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.rulebook.prayers import prayer_stop


class Holds:
    """`ready` and `waits` are by departure: when the train could have left, and how much later it does."""

    def __init__(self, situation: Situation, schedule: Schedule, forecast: Timetable) -> None:
        self._situation, self._times, layout = situation, schedule.times, situation.layout
        needed, times = np.maximum(situation.normal, 0), schedule.times
        for train, run in forecast.runs.items():
            for arrival, call in zip(layout.events_of(train)[::2], run, strict=True):
                if call.prayer:
                    needed[arrival] = max(
                        needed[arrival], prayer_stop(situation.project.railway, call.station, call.prayer)
                    )
        self.ready = np.maximum(np.roll(times + needed, 1), situation.earliest)
        self.waits = times - self.ready
        self.waits[::2] = 0
        arcs = np.vstack((schedule.arcs, situation.order, situation.transfers, situation.required))
        binding = arcs[(times[arcs[:, 0]] + arcs[:, 2] >= times[arcs[:, 1]])]
        self._waits_for = {
            head: tail for tail, head, _ in binding.tolist() if layout.owner[tail] != layout.owner[head]
        }
        self._ordered = set(
            situation.issued[situation.issued[:, 2] >= times[situation.issued[:, 1]], 1].tolist()
        )

    def reason_to_order(self, event: int) -> tuple[str, str | None] | None:
        """The order's words and the other train in them. None for a wait that nobody needs to be told of."""
        layout, network = self._situation.layout, self._situation.project.network
        cause, leg = (
            self._waits_for.get(event, self._waits_for.get(event + 1)),
            (layout.station(event), layout.station(event + 1)),
        )
        if event in self._ordered or not network.joins(*leg):
            return None
        if cause is None:
            return tr("hold {train} until {until}, so that it need not stand at {place}."), None
        if cause == layout.zero:
            if self._waits_for.get(event) == cause and layout.model.book.works.on(leg):
                return tr("hold {train} until {until}, when the works on the line to {place} end."), None
            return tr("hold {train} until {until}, so that it does not miss a prayer."), None
        opposing = cause % 2 == 0 and (layout.station(cause), layout.station(cause - 1)) == leg
        if (
            opposing
            and network.section(*leg).tracks > 1
            and layout.model.book.works.on(leg)
            and event in self._waits_for
        ):
            return tr(
                "hold {train} until {until}, to cross {other}: one track to {place} is closed."
            ), layout.train(cause)
        return None
