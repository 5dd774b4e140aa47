"""Which trains one timetable runs otherwise than another: where, and by how much."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from railgui.domain.clock import format_minutes
from railgui.domain.network import Network
from railgui.domain.results import Cell, Clock, Minutes, Report
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Call, Run, Timetable


class MovedCall(NamedTuple):
    old: Call
    new: Call

    @property
    def shift(self) -> int:
        """The larger of the arrival's and the departure's; later is positive."""
        return max(self.new.departure - self.old.departure, self.new.arrival - self.old.arrival, key=abs)


@dataclass(frozen=True)
class MovedTrain:
    train: str
    old: Run  # empty if it had no times on its route
    new: Run
    old_locomotive: str | None
    new_locomotive: str | None

    @property
    def calls(self) -> list[MovedCall]:
        """Those with another time or track."""
        pairs = (MovedCall(*pair) for pair in zip(self.old, self.new, strict=False))
        return [each for each in pairs if each.shift or each.old.track != each.new.track]

    @property
    def largest_shift(self) -> int:
        return max((call.shift for call in self.calls), key=abs, default=0)

    def describe(self, network: Network) -> str:
        return tr("{train}: {changes}", train=self.train, changes=join_names(self._parts(network)))

    def _parts(self, network: Network) -> Iterator[str]:
        if not self.old:
            yield tr("new times")
        if timed := [call for call in self.calls if call.shift]:
            ends = dict.fromkeys(network.name(call.new.station) for call in (timed[0], timed[-1]))
            texts = {
                (True, True): tr("{minutes} min later at {place}"),
                (True, False): tr("up to {minutes} min later at {place}"),
                (False, True): tr("{minutes} min earlier at {place}"),
                (False, False): tr("up to {minutes} min earlier at {place}"),
            }
            text = texts[self.largest_shift > 0, all(call.shift == timed[0].shift for call in timed)]
            yield text.format(minutes=format_minutes(abs(self.largest_shift)), place="–".join(ends))
        for old, new in self.calls:
            if old.track != new.track and new.track:
                yield tr("track {track} at {station}", track=new.track, station=network.name(new.station))
        if self.new_locomotive and self.old_locomotive != self.new_locomotive:
            yield tr("hauled by {locomotive}", locomotive=self.new_locomotive)


def moved_trains(before: Timetable, after: Timetable) -> list[MovedTrain]:
    """Of the trains that run afterwards; the largest shift first."""
    found = []
    for name, new in after.runs.items():
        old = before.runs.get(name, ())
        if old is not new and [call.station for call in old] != [call.station for call in new]:
            old = ()
        moved = MovedTrain(name, old, new, before.hauled_by.get(name), after.hauled_by.get(name))
        if (
            not old
            or (old is not new and moved.calls)
            or moved.new_locomotive not in (None, moved.old_locomotive)
        ):
            found.append(moved)
    return sorted(found, key=lambda each: -abs(each.largest_shift))


def change_reports(network: Network, moved: Sequence[MovedTrain]) -> list[Report]:
    """A row for each train, and one for each call."""
    headers = (
        tr("Train"), tr("From"), tr("To"), tr("Largest shift (min)"), tr("Departure (min)"), tr("Arrival (min)"),
        tr("Locomotive"),
    )  # fmt: skip
    call_headers = (
        tr("Train"), tr("Station"), tr("Old arrival"), tr("New arrival"), tr("Old departure"), tr("New departure"),
        tr("Largest shift (min)"), tr("Old track"), tr("New track"),
    )  # fmt: skip
    calls = [_call_row(network, each.train, call) for each in moved for call in each.calls]
    return [
        Report("MovedTrains", tr("Moved trains"), headers, [_train_row(network, each) for each in moved]),
        Report("MovedCalls", tr("Moved calls"), call_headers, calls),
    ]


def _train_row(network: Network, moved: MovedTrain) -> Sequence[Cell]:
    old, new = moved.old, moved.new
    calls = [call.new for call in moved.calls] or new
    shifts = (
        map(
            Minutes.of,
            (moved.largest_shift, new[0].departure - old[0].departure, new[-1].arrival - old[-1].arrival),
        )
        if old
        else (tr("new times"), None, None)
    )
    hauler = moved.new_locomotive if moved.new_locomotive != moved.old_locomotive else None
    return moved.train, network.name(calls[0].station), network.name(calls[-1].station), *shifts, hauler


def _call_row(network: Network, train: str, call: MovedCall) -> Sequence[Cell]:
    old, new = call
    times = map(Clock, (old.arrival, new.arrival, old.departure, new.departure))
    return train, network.name(new.station), *times, Minutes.of(call.shift), old.track, new.track
