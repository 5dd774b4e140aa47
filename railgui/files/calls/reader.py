"""Call lists, as a project."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from railgui.domain.clock import DAY, HOUR, MINUTE, format_date
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Pin
from railgui.files.calls.entries import Entries
from railgui.files.calls.layout import Layout
from railgui.files.calls.ordering import Ordering, Timed
from railgui.files.calls.roles import Role
from railgui.files.calls.runs import Entry, Listed
from railgui.files.calls.values import Times, duration_of, example_of, platform_of
from railgui.files.grid.layout import column_letters
from railgui.files.grid.marks import number_of
from railgui.files.notation import CellError
from railgui.files.published.running_days import marked_days, running_days
from railgui.files.published.service import (
    PublishedCall,
    PublishedTrain,
    days_of,
    merged_calls,
    some_of,
)

MOST_PASSED_OVER = 0.25
LONGEST_SUPPLEMENT_MIN = 10  # a larger number is in seconds
NAMED = 30
LEAP, LEAP_IN_STEPS = 5 * HOUR, 12


class CallList:
    """One sheet's trains. Their calls name stations by `Entry.station`. `ignored` holds rows that lost a time."""

    def __init__(self, layout: Layout, date: datetime.date | None = None) -> None:
        """With a `date`, only the trains whose period of validity includes it."""
        if questions := layout.questions():
            raise InputError(questions)
        self.layout, self._date = layout, date
        self._entries = Entries(layout)
        listed = [train for train in self._entries.trains if date is None or train.valid_on(date)]
        self._lapsed = len(self._entries.trains) - len(listed)
        self._ordering = Ordering(listed)
        self.journeys = self._ordering.journeys
        self._late = sorted(
            e.row for journey in self.journeys for e, visit in journey if e.times and not visit
        )
        self.ignored = {*self._late, *self._entries.nameless, *(row for row, _ in self._entries.unreadable)}
        self._has_dwells = any(
            v and v.departure > v.arrival for journey in self.journeys for _, v in journey[1:-1]
        )
        self._units = {role: self._unit(role) for role in (Role.STARTING, Role.BRAKING)}
        self._brakes_ahead = self._braking_is_for_next_call()
        self._unread_days: dict[str, list[str]] = defaultdict(list)
        self._short: list[str] = []
        self.trains = list(self._trains(listed))
        self._leaping = [train.name for train in self.trains if _leaps(train)]

    def doubts(self) -> Iterator[Fault]:
        """Reasons to think that the columns are not what they are taken for."""
        table = self.layout.table
        remedy = tr(
            "Check which column is which, in the preview or with --column, and how the times are written."
        )
        both = [e.times for journey in self.journeys for e, _ in journey if len(set(e.times)) > 1]
        if 2 * sum((departure - arrival) % DAY > DAY / 2 for arrival, departure in both) > len(both):
            problem = tr("Most rows leave before they arrive, as if a row were a section and not a call.")
            yield Fault(problem, remedy, table.sheet)
        elif len(self.ignored) > max(1, MOST_PASSED_OVER * len(table.body)):
            problem = tr(
                "Of {rows} rows, {count} hold no call that follows on from the train's last. This is the first.",
                rows=len(table.body),
                count=len(self.ignored),
            )
            yield Fault(problem, remedy, table.sheet, min(self.ignored))
        elif len(self._leaping) > MOST_PASSED_OVER * len(self.trains):
            problem = tr(
                "These trains take hours over one step, as if several were read as one: {trains}.",
                trains=some_of(self._leaping),
            )
            yield Fault(problem, remedy, table.sheet)
        elif not self.trains and self._lapsed and self._date:
            yield Fault(tr("No train runs on {date}.", date=format_date(self._date)), "", table.sheet)
        elif len(self.trains) <= len(self._short) // 2:
            yield Fault(tr("Few trains, or none, have times at two stations."), remedy, table.sheet)

    def notes(self) -> Iterator[str]:
        for note in self._notes():
            yield tr("Sheet {sheet}: {note}", sheet=self.layout.table.sheet, note=note)

    def _notes(self) -> Iterator[str]:
        layout, entries = self.layout, self._entries
        columns = [
            f"{role.label} = {layout.table.title(layout.columns[role])}"
            for role in Role
            if role in layout.columns
        ]
        yield tr("a row for each call, with the columns {columns}.", columns=join_names(columns))
        table = layout.table
        read = {*layout.columns.values(), *(() if Role.DAYS in layout.columns else table.weekdays)}
        if unread := [
            table.title(at) for at in range(len(table.headers)) if at not in read and any(table.column(at))
        ]:
            yield tr("these columns were not read: {columns}.", columns=some_of(unread, NAMED))
        if layout.times not in (None, Times.CLOCK):
            yield tr("numbers are read as “{times}”.", times=example_of(layout.times or Times.CLOCK))
        if self._short:
            yield tr(
                "trains left out for lack of times at two stations ({count}): {trains}.",
                count=len(self._short),
                trains=some_of(self._short, NAMED),
            )
        cells = [f"{column_letters(layout.columns[role])}{row}" for row, role in entries.unreadable]
        for places, text in (
            (cells, tr("these cells could not be read, and were passed over: {places}.")),
            (self._late, tr("the times in these rows are out of order, and were passed over: {places}.")),
            (entries.nameless, tr("these rows name no train or no station, and were passed over: {places}.")),
            (self._leaping, tr("these trains take hours over one step, and are worth a look: {places}.")),
            (entries.repeated, tr("these rows repeat an earlier one, and count once: {places}.")),
            (entries.continued, tr("these rows name no train, and belong to the one above: {places}.")),
        ):
            if places:
                yield text.format(places=some_of([str(place) for place in places], 12))
        if self._ordering.by_time:
            yield tr("the rows are not in order of travel, so each train's calls were sorted by time.")
        if self._has_dwells:
            yield tr(
                "a train that leaves when it arrives passes the station. At its two ends a train keeps one time."
            )
        if any(marked_days(train.text(Role.DAYS)) for train in entries.trains):
            yield tr("days of running that are marked by place or by number count from Monday.")
        for days, trains in self._unread_days.items():
            yield tr(
                "“{days}” names no days of the week, so these trains run every day: {trains}.",
                days=days,
                trains=some_of(trains),
            )
        if self._lapsed and self._date:
            yield tr(
                "trains left out as not valid on {date}: {count}.",
                date=format_date(self._date),
                count=self._lapsed,
            )
        elif self._date is None and layout.columns.keys() & {Role.VALID_FROM, Role.VALID_UNTIL}:
            yield tr(
                "trains of every period of validity are taken. Give a date to take only those valid on it."
            )

    def _trains(self, listed: Sequence[Listed]) -> Iterator[PublishedTrain]:
        for train, journey in zip(listed, self.journeys, strict=True):
            calls = merged_calls(self._calls(journey))
            if len(calls) < 2:
                self._short.append(f"{train.name} ({train.id})" if train.id else train.name)
                continue
            try:
                days = days_of(running_days(train.text(Role.DAYS)))
            except CellError:
                days = ()
                self._unread_days[train.text(Role.DAYS)].append(train.name)
            usual = tr("Stopping") if all(call.stops for call in calls[1:-1]) else tr("Express")
            yield PublishedTrain(train.name, train.text(Role.CLASS) or usual, calls, days)

    def _calls(self, journey: Timed) -> Iterator[PublishedCall]:
        for (entry, visit), (following, _) in pairwise([*journey, journey[-1]]):
            call = PublishedCall(
                entry.station,
                track=platform_of(entry.cells.get(Role.PLATFORM)),
                starting=self._supplement(entry, Role.STARTING),
                braking=self._supplement(entry if self._brakes_ahead else following, Role.BRAKING),
            )
            if visit is None:
                yield call._replace(stops=entry.row in self.ignored)
                continue
            given = (
                Pin.DEPARTURE
                if entry.arrival is None
                else Pin.ARRIVAL
                if entry.departure is None
                else Pin.BOTH
            )
            if not self._has_dwells and not entry.passes and given is Pin.BOTH:
                given = Pin.DEPARTURE  # a list without dwells gives one time, and calls it both
            stops = not entry.passes and (visit.departure > visit.arrival or given is not Pin.BOTH)
            yield call._replace(arrival=visit.arrival, departure=visit.departure, stops=stops, given=given)

    def _supplement(self, entry: Entry, role: Role) -> int | None:
        return duration_of(entry.cells.get(role), self._units[role])

    def _unit(self, role: Role) -> int:
        numbers = (number_of(entry.cells.get(role)) for journey in self.journeys for entry, _ in journey)
        return 1 if max(filter(None, numbers), default=0) > LONGEST_SUPPLEMENT_MIN else MINUTE

    def _braking_is_for_next_call(self) -> bool:
        """Some lists put it in the row of the stop, and some in the row before, with the section that leads there."""
        votes = 0
        for journey in self.journeys:
            stands = [bool(visit and visit.departure > visit.arrival) for _, visit in journey[:-1]] + [
                True,
                False,
            ]
            votes += sum(
                stands[at + 1] - stands[at]
                for at, (e, _) in enumerate(journey)
                if self._supplement(e, Role.BRAKING)
            )
        return votes > 0


def _leaps(train: PublishedTrain) -> bool:
    """Whether it comes to some station twice, and one step takes hours and far longer than the others."""
    times = [call.departure for call in train.calls if call.departure is not None]
    steps = [later - earlier for earlier, later in pairwise(times)]
    returns = len({call.station for call in train.calls}) < len(train.calls)
    return returns and max(steps) > max(LEAP, LEAP_IN_STEPS * median(steps))
