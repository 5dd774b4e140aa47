"""The prayers of a span of time as one table, by prayer and station."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from railgui.domain.clock import on_or_after
from railgui.domain.prayer import PrayerTime
from railgui.domain.railway import Railway
from railgui.solvers.rulebook.arcs import NEVER

# A train meets a prayer by leaving its origin from `leave_from` on, by reaching its destination by `arrive_by`,
# or by arriving at a prayer room from `opens` to `closes` and staying for `stop`. No window is open after `ends`.
PRAYER = np.dtype(
    [(name, "i4") for name in ("opens", "closes", "leave_from", "arrive_by", "stop", "ends")], align=True
)


@dataclass(frozen=True)
class PrayerTable:
    times: list[PrayerTime]
    cells: Any
    span: tuple[int, int]  # it holds every prayer between these times

    def rows(self, start: int, end: int) -> range:
        """The prayers that a train on its way between these times may have to meet."""
        open_then = [
            row for row, time in enumerate(self.times) if time.span[0] <= end and time.span[1] >= start
        ]
        return range(open_then[0], open_then[-1] + 1) if open_then else range(0)


def prayer_table(railway: Railway, start: int, end: int) -> PrayerTable:
    stations, step = railway.network.stations, railway.settings.step
    times = sorted(railway.prayers.between(start, end), key=lambda time: time.span) if start <= end else []

    def cell(time: PrayerTime, code: str) -> tuple[int, ...]:
        opens, closes = time.windows.get(code, (NEVER, -NEVER))
        return (
            on_or_after(opens, step),
            closes // step * step,
            on_or_after(time.exempt_leaving_from(code), step),
            time.exempt_arriving_by(code) // step * step,
            prayer_stop(railway, code, time.prayer),
            time.span[1],
        )

    cells = np.array([[cell(time, code) for code in stations] for time in times], PRAYER)
    return PrayerTable(times, cells.reshape(len(times), len(stations)), (start, end))


def prayer_stop(railway: Railway, code: str, prayer: str) -> int:
    seconds = railway.prayers.stop_seconds(railway.network.stations[code], prayer)
    return on_or_after(seconds, railway.settings.step)
