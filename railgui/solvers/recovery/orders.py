"""A forecast as orders in plain words: whatever is still to come that the plan does not already say."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.prayer_stops import mark_run
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.recovery.flaws import NEVER
from railgui.solvers.recovery.meetings import moved_meetings
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.rulebook.arcs import Integers

SPEED, HOLD, CONNECTION, ORDER, PRAYER = "speed", "hold", "connection", "order", "prayer"


@dataclass(frozen=True)
class Order:
    time: int
    kind: str
    train: str
    station: str
    text: str

    def __str__(self) -> str:
        return f"{format_clock(self.time)}  {self.text}"


def orders_for(situation: Situation, schedule: Schedule, forecast: Timetable) -> tuple[Order, ...]:
    writer = _Writer(situation, schedule, forecast)
    found = (*writer.meetings(), *writer.prayers(), *writer.holds(), *writer.connections(), *writer.speeds())
    # An order for a run or a wait that has begun applies from now.
    now = situation.project.recovery_settings.now or 0
    in_time_order = sorted(found, key=lambda order: order.time)
    return tuple(replace(order, time=max(order.time, now)) for order in in_time_order)


def _duration(seconds: int) -> str:
    minutes, rest = divmod(seconds, MINUTE)
    if minutes and rest:
        return tr("{minutes} min {seconds} s", minutes=minutes, seconds=rest)
    return tr("{seconds} s", seconds=rest) if rest else tr("{minutes} min", minutes=minutes)


class _Writer:
    def __init__(self, situation: Situation, schedule: Schedule, forecast: Timetable) -> None:
        self._situation, self._layout, self._forecast = situation, situation.layout, forecast
        self._times, self._network = schedule.times, situation.project.network
        self._gain, self._cut = situation.controls_in(schedule.times)
        arcs = np.vstack((situation.order, schedule.arcs))
        tight = arcs[self._times[arcs[:, 0]] + arcs[:, 2] == self._times[arcs[:, 1]]]
        owner = self._layout.owner
        self._pushed_by = {head: tail for tail, head, _ in tight.tolist() if owner[tail] != owner[head]}

    def speeds(self) -> Iterator[Order]:
        """One order for each stretch, from a main station or a hold to the next."""
        legs = np.flatnonzero((self._gain > 0) & ~np.roll(self._situation.past, -1))
        stretch = np.cumsum(self._layout.main | (self._held()[1::2] > 0))
        for _, group in groupby(legs.tolist(), lambda leg: stretch[leg // 2]):
            own = list(group)
            text = tr("Run {train} faster by {duration} from {station} to {other}.")
            yield self._order(SPEED, own[0], text, int(self._gain[own].sum()), self._name(own[-1] + 1))

    def holds(self) -> Iterator[Order]:
        held, layout, times = self._held(), self._layout, self._times
        feeders = {
            departure: arrival
            for arrival, departure, transfer in self._situation.transfers.tolist()
            if times[arrival] + transfer >= times[departure] >= times[arrival]
        }
        for event in np.flatnonzero((held > 0) & ~self._situation.past).tolist():
            cause, other = self._pushed_by.get(event, self._pushed_by.get(event + 1)), ""
            if event % 2 == 0:
                text = tr("Hold {train} outside {station} {duration}, until it can be taken in.")
            elif cause is None and event in feeders:
                text = tr("Hold {train} at {station} {duration} for the connection from {other}.")
                other = layout.train(feeders[event])
            elif cause is None:
                text = tr("Hold {train} at {station} {duration}.")
            elif cause == layout.zero and self._closed_until(event):
                text = tr("Hold {train} at {station} {duration}, until the line to {other} reopens.")
                other = self._name(event + 1)
            elif cause == layout.zero:
                text = tr("Hold {train} at {station} {duration}, so that it does not miss a prayer.")
            elif event not in self._pushed_by and cause % 2:
                text = tr("Hold {train} at {station} {duration}, until a track is free at {other}.")
                other = self._name(event + 1)
            else:
                text, other = tr("Hold {train} at {station} {duration} for {other}."), layout.train(cause)
            yield self._order(HOLD, event, text, int(held[event]), other, int(times[event] - held[event]))

    def connections(self) -> Iterator[Order]:
        for (arrival, departure, transfer), cut in zip(
            self._situation.transfers.tolist(), self._cut.tolist(), strict=True
        ):
            if cut and not self._situation.past[departure]:
                if cut >= transfer:
                    text = tr("Send {train} from {station} without waiting for {other}.")
                else:
                    text = tr(
                        "Send {train} from {station} {duration} before the transfer from {other} is complete."
                    )
                yield self._order(CONNECTION, departure, text, cut, self._layout.train(arrival))

    def meetings(self) -> Iterator[Order]:
        layout, name = self._layout, self._network.name
        for meeting in moved_meetings(layout, self._times):
            if self._situation.past[meeting.second]:
                continue
            one, other = layout.train(meeting.first), layout.train(meeting.second)
            if meeting.forecast is None:
                text = tr("Send {train} from {start} ahead of {other}.")
                if meeting.planned is not None and not meeting.opposing:
                    text = tr("Keep {train} ahead of {other} at {planned}.")
            elif meeting.opposing:
                text = tr("Cross {train} and {other} at {station}.")
                if meeting.planned is not None:
                    text = tr("Cross {train} and {other} at {station} instead of {planned}.")
            else:
                if layout.train(meeting.overtaker) != one:
                    one, other = other, one
                text = tr("Let {train} overtake {other} at {station}.")
                if meeting.planned is not None:
                    text = tr("Let {train} overtake {other} at {station} instead of {planned}.")
            start = layout.station(meeting.first)
            text = text.format(
                train=one,
                other=other,
                start=name(start),
                station=name(meeting.forecast or start),
                planned=name(meeting.planned or start),
            )
            yield Order(meeting.time, ORDER, one, meeting.forecast or start, text)

    def prayers(self) -> Iterator[Order]:
        plan, past = self._layout.graph.timetable, self._situation.past
        railway = self._situation.project.railway
        for train, run in self._forecast.runs.items():
            if run is plan.runs[train]:
                continue
            first = self._layout.graph.first_event[train]
            was, now = (
                [(call.prayer, first + 2 * position) for position, call in enumerate(calls) if call.prayer]
                for calls in (mark_run(railway, train, plan.runs[train]), run)
            )
            dropped = [stop for stop in was if stop not in now]
            for prayer, event in (stop for stop in now if stop not in was):
                moved = next((stop for stop in dropped if stop[0] == prayer), None)
                if moved is None:
                    text = tr("Stop {train} at {station} for the {prayer} prayer.")
                else:
                    text = tr("Stop {train} for the {prayer} prayer at {station} instead of {other}.")
                    dropped.remove(moved)
                if not past[event + 1]:
                    yield self._order(
                        PRAYER, event, text, other=self._name((moved or (0, event))[1]), prayer=tr(prayer)
                    )
            for prayer, event in dropped:
                if not past[event + 1]:
                    text = tr("Train {train} no longer needs the {prayer} prayer stop at {station}.")
                    yield self._order(PRAYER, event, text, prayer=tr(prayer))

    def _held(self) -> Integers:
        """By event: how much later it comes than the train itself could make it."""
        situation, layout = self._situation, self._layout
        needed = situation.normal.copy()
        needed[1::2] = np.maximum(needed, np.where(situation.longest < NEVER, situation.longest, 0))[1::2]
        for train, run in self._forecast.runs.items():
            for position, call in enumerate(run):
                if call.prayer:
                    event = layout.graph.arrival(train, position)
                    stop = situation.project.railway.prayers.stop_seconds(
                        self._network.stations[call.station]
                    )
                    needed[event] = max(needed[event], stop)
        ready = np.roll(self._times + needed, 1)
        ready[layout.starts[:-1] + 1] = 0
        held = self._times - np.maximum(ready, situation.earliest)
        held[layout.starts] = held[layout.starts[1:] - 1] = 0
        return held

    def _closed_until(self, event: int) -> bool:
        leg = self._layout.station(event), self._layout.station(event + 1)
        return any(
            ends == self._times[event] for _, ends in self._situation.project.railway.closed.get(leg, ())
        )

    def _name(self, event: int) -> str:
        return self._network.name(self._layout.station(event))

    def _order(
        self,
        kind: str,
        event: int,
        text: str,
        seconds: int = 0,
        other: str = "",
        time: int | None = None,
        prayer: str = "",
    ) -> Order:
        train = self._layout.train(event)
        text = text.format(
            train=train,
            station=self._name(event),
            duration=_duration(seconds),
            other=other,
            prayer=prayer,
        )
        return Order(
            int(self._times[event]) if time is None else time, kind, train, self._layout.station(event), text
        )
