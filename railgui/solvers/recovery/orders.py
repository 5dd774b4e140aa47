"""A forecast as orders: whatever is still to come that neither the plan nor an issued order says.

A train waits for its planned crossing, for the train ahead and for its feeder without being told.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from railgui.domain import orders as kinds
from railgui.domain.actuals import present_time, visit_at
from railgui.domain.clock import MINUTE, format_clock, on_or_after
from railgui.domain.orders import Order, addressed, standing_orders
from railgui.domain.prayer_stops import mark_run
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.recovery.holds import Holds
from railgui.solvers.recovery.issued import length_to_cover
from railgui.solvers.recovery.meetings import Change, Meeting, moved_meetings
from railgui.solvers.recovery.situation import Schedule, Situation
from railgui.solvers.recovery.swaps import Swap
from railgui.solvers.recovery.withdrawals import broken_orders
from railgui.solvers.rulebook.prayers import prayer_stop

LEAST_SPEED_ORDER = MINUTE  # less than this is within what a driver does unasked
LEAST_HOLD = MINUTE


def orders_for(
    situation: Situation, schedule: Schedule, forecast: Timetable, swaps: Sequence[Swap] = ()
) -> tuple[Order, ...]:
    writer = _Writer(situation, schedule, forecast)
    found = (
        *writer.meetings(), *writer.prayers(), *writer.holds(), *writer.connections(),
        *writer.tracks(), *writer.swaps(swaps), *writer.speeds(),
    )  # fmt: skip
    said = {order.subject for order in writer.standing if order.kind != kinds.SPEED}
    new = sorted((order for order in found if order.subject not in said), key=lambda order: order.time)
    return (*writer.withdrawals(), *new)


class _Writer:
    def __init__(self, situation: Situation, schedule: Schedule, forecast: Timetable) -> None:
        self._situation, self._layout, self._forecast = situation, situation.layout, forecast
        self._times, self._past, self._network = schedule.times, situation.past, situation.project.network
        self._gain, self._cut = situation.controls_in(schedule.times)
        self._holds, self._now = Holds(situation, schedule, forecast), present_time(situation.project)
        # An order without a number is one that the dispatcher is only trying out.
        standing = standing_orders(situation.project.orders)
        self._broken = [order for order in broken_orders(situation, schedule.times) if order.number]
        self._tried = [order for order in standing if not order.number and order.kind == kinds.PRECEDENCE]
        self.standing = [order for order in standing if order.number and order not in self._broken]

    def withdrawals(self) -> Iterator[Order]:
        for order in self._broken:
            yield kinds.withdrawal(
                order, self._network.name(order.station), order.time if self._now is None else self._now
            )

    def meetings(self) -> Iterator[Order]:
        layout = self._layout
        said = {
            (order.other, order.train, order.station)
            for order in self.standing
            if order.kind == kinds.PRECEDENCE
        }
        for meeting in self._meetings():
            held, ahead = meeting.held, meeting.ahead_from
            mirrored = (
                meeting.change is Change.CROSSING
                and (layout.train(held), meeting.other, layout.station(held)) in said
            )
            if not (self._past[held] or mirrored):
                yield self._order(
                    kinds.PRECEDENCE, held, _meeting_text(meeting), min(self._times[ahead], self._holds.ready[held]),
                    place=self._network.name(meeting.planned or layout.station(held)),
                    other=meeting.other,
                    until=None if meeting.change is Change.STAYS_AHEAD else self._minute(held),
                    ahead_from=layout.station(ahead) if layout.train(ahead) == meeting.other and not self._past[ahead] else None,
                )  # fmt: skip

    def holds(self) -> Iterator[Order]:
        for event in np.flatnonzero((self._holds.waits >= LEAST_HOLD) & ~self._past).tolist():
            if reason := self._holds.reason_to_order(event):
                text, other = reason
                yield self._order(
                    kinds.HOLD,
                    event,
                    text,
                    self._holds.ready[event],
                    self._name(event + 1),
                    other=other,
                    until=self._minute(event),
                )

    def connections(self) -> Iterator[Order]:
        for (arrival, departure, transfer), cut in zip(
            self._situation.transfers.tolist(), self._cut.tolist(), strict=True
        ):
            if cut and not self._past[departure]:
                text = tr("send {train} at {until}, before the transfer from {other} is complete.")
                if cut >= transfer:
                    text = tr("send {train} at {until}, without waiting for {other}.")
                yield self._order(
                    kinds.CONNECTION,
                    departure,
                    text,
                    other=self._layout.train(arrival),
                    until=self._minute(departure),
                )

    def speeds(self) -> Iterator[Order]:
        """One order a train. One that has been told already is told again only to make up the least gain more."""
        layout, gain = self._layout, self._gain * ~np.roll(self._past, -1)
        ordered = self._situation.idle.gain
        for _, group in groupby(np.flatnonzero(gain).tolist(), layout.owner.__getitem__):
            legs = list(group)
            more = np.maximum(gain[legs] - ordered[legs], 0).sum()
            told = ordered[layout.events_of(layout.train(legs[0]))].any()
            if more >= LEAST_SPEED_ORDER + told * self._situation.project.recovery_settings.least_gain:
                text, last = tr("run faster from {station}, to reach {place} by {time}."), legs[-1] + 1
                by = format_clock(on_or_after(int(self._times[last]), MINUTE))
                yield self._order(
                    kinds.SPEED,
                    legs[0],
                    text,
                    None,
                    self._name(last),
                    by,
                    length=length_to_cover(layout, gain, slice(legs[0], last)),
                    target=layout.station(last),
                )

    def prayers(self) -> Iterator[Order]:
        plan, railway = self._layout.plan, self._situation.project.railway
        for train, run in self._forecast.runs.items():
            if run is plan.runs[train]:
                continue
            events = self._layout.events_of(train)
            was, now = (
                [
                    (call.prayer, events[2 * position + 1])
                    for position, call in enumerate(calls)
                    if call.prayer
                ]
                for calls in (mark_run(railway, train, plan.runs[train]), run)
            )
            dropped = {prayer: event for prayer, event in was if (prayer, event) not in now}
            for prayer, event in (stop for stop in now if stop not in was):
                text, moved = tr("stop {train} for the {prayer} prayer."), dropped.pop(prayer, None)
                if moved is not None:
                    text = tr("stop {train} for the {prayer} prayer, instead of at {place}.")
                if not self._past[event]:
                    length = prayer_stop(railway, self._layout.station(event), prayer)
                    yield self._order(
                        kinds.PRAYER,
                        event,
                        text,
                        self._times[event - 1],
                        self._name(moved or event),
                        prayer=tr(prayer),
                        length=length,
                    )
            for prayer, event in dropped.items():
                if not self._past[event]:
                    text = tr("do not stop {train} for the {prayer} prayer.")
                    if self._comes_after_prayer(event, prayer):
                        text = tr("do not stop {train} for the {prayer} prayer, whose time will be over.")
                    yield self._order(kinds.PRAYER, event, text, self._times[event - 1], prayer=tr(prayer))

    def _comes_after_prayer(self, event: int, prayer: str) -> bool:
        planned, station = int(self._layout.planned[event - 1]), self._layout.station(event)
        return any(
            time.prayer == prayer and time.windows.get(station, time.span)[1] < self._times[event - 1]
            for time in self._situation.project.railway.prayers.between(planned, planned)
        )

    def tracks(self) -> Iterator[Order]:
        for train, run in self._forecast.movements() if self._network.station_tracks else ():
            for event, call in zip(self._layout.events_of(train)[1::2], run, strict=True):
                planned = self._layout.chosen.calls[event // 2].track
                if call.track != planned and not self._past[event - 1]:
                    text = (
                        tr("take {train} on track {track} instead of {place}.")
                        if planned
                        else tr("take {train} on track {track}.")
                    )
                    yield self._order(
                        kinds.TRACK, event, text, self._times[event - 1], planned or "", track=call.track
                    )

    def swaps(self, swaps: Sequence[Swap]) -> Iterator[Order]:
        for train, locomotive, other in swaps:
            event, text = (
                self._layout.events_of(train)[1],
                tr("send {train} at {until} with locomotive {locomotive}."),
            )
            if other is not None:
                text = tr(
                    "send {train} at {until} with locomotive {locomotive}, and give its own to {other}."
                )
            yield self._order(
                kinds.LOCOMOTIVE, event, text, other=other, until=self._minute(event), locomotive=locomotive
            )

    def _meetings(self) -> list[Meeting]:
        """A crossing that the dispatcher wants is ordered even where the plan has it, so that it stays there."""
        layout, found = self._layout, list(moved_meetings(self._layout, self._times))
        known = [({layout.train(each.held), each.other}, layout.station(each.held)) for each in found]
        for order in self._tried:
            events = [layout.departure(name, order.station) or 0 for name in (order.train, order.other)]
            if all(events) and ({order.train, order.other}, order.station) not in known:
                held, going = sorted(events, key=lambda event: self._times[event - 1])
                found.append(Meeting(Change.CROSSING, held, layout.train(going), None, held))
        return found

    def _minute(self, event: int) -> int:
        """Rounded down, so that issuing the order changes no forecast."""
        return int(self._times[event]) // MINUTE * MINUTE

    def _name(self, event: int) -> str:
        return self._network.name(self._layout.station(event))

    def _order(
        self,
        kind: str,
        event: int,
        text: str,
        start: int | None = None,
        place: str = "",
        time: str = "",
        prayer: str = "",
        **fields: Any,
    ) -> Order:
        """It is about the call that ends with `event`, and applies from `start` or from now."""
        layout, begins = self._layout, int(self._times[event] if start is None else start)
        train = layout.train(event)
        visit = visit_at(layout.route(train), (event - layout.events_of(train).start) // 2)
        begins = begins if self._now is None else max(begins, self._now)
        order = Order(
            begins // MINUTE * MINUTE, kind, train, layout.station(event), "", visit=visit, **fields
        )
        words = vars(order) | {"station": self._name(event), "until": format_clock(order.until or 0)}
        text = text.format_map(words | {"place": place, "time": time, "prayer": prayer})
        return replace(order, text=addressed(order, self._name(event), text))


def _meeting_text(meeting: Meeting) -> str:
    if meeting.change is Change.CROSSING:
        if meeting.planned is None:
            return tr("hold {train} until {until}, to cross {other}.")
        return tr("hold {train} until {until}, to cross {other} here instead of at {place}.")
    if meeting.change is Change.OVERTAKING:
        if meeting.planned is None:
            return tr("hold {train} until {until}, to let {other} overtake.")
        return tr("hold {train} until {until}, to let {other} overtake here instead of at {place}.")
    if meeting.change is Change.STAYS_AHEAD:
        return tr("send {other} ahead of {train}.")
    return tr("hold {train} until {until}, to let {other} go first.")
