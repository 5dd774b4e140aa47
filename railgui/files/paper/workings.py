"""How each train works, in the words that every document uses."""

from collections.abc import Iterator, Sequence
from enum import Enum
from functools import cached_property
from itertools import accumulate, pairwise

from railgui.domain.clock import DAY, MINUTE, on_or_after
from railgui.domain.day_names import days_text
from railgui.domain.meetings import Meeting, Meetings, Way, meetings
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.text import join_names, tr, tr_noop
from railgui.domain.timetable import Call
from railgui.files.paper.model import in_words


class StopKind(Enum):
    PASSENGER = tr_noop("Passenger")
    PRAYER = tr_noop("Prayer")
    CROSSING = tr_noop("Crossing")
    TECHNICAL = tr_noop("Technical")


_MEETINGS = {
    Way.CROSSES: tr_noop("Crosses {trains}"),
    Way.OVERTAKES: tr_noop("Overtakes {trains}"),
    Way.IS_OVERTAKEN: tr_noop("Overtaken by {trains}"),
}


class Workings:
    """Of trains and light moves alike. `later` moves days on to a station's own day."""

    def __init__(self, project: Project) -> None:
        self.project, self.cycle, self.network = project, project.railway.cycle, project.network
        timetable = project.timetable
        marked = mark_prayers(project, timetable)
        self.runs = {name: run for name, run in marked.movements() if run and name not in timetable.cancelled}
        self.trains = {train.name: train for train in project.trains}
        self._light = {move.name: move.locomotive for move in timetable.light_moves}
        self._purposes = {(stop.train, stop.station, stop.visit): stop.purpose for stop in project.stops}

    @cached_property
    def meetings(self) -> Meetings:
        return meetings(self.project)

    @cached_property
    def calls_at(self) -> dict[str, list[tuple[str, int]]]:
        found: dict[str, list[tuple[str, int]]] = {}
        for name, run in self.runs.items():
            for position, call in enumerate(run):
                found.setdefault(call.station, []).append((name, position))
        return found

    def on_the_clock(self, seconds: int) -> int:
        """By which trains are put in order."""
        return seconds % DAY if self.cycle.repeats else seconds

    def kind(self, name: str) -> str:
        train = self.trains.get(name)
        return tr("light move") if name in self._light else train.train_class if train else ""

    def locomotive(self, name: str) -> str:
        train, hauled_by = self.trains.get(name), self.project.timetable.hauled_by
        return self._light.get(name) or hauled_by.get(name) or (train and train.locked_locomotive) or ""

    def ends(self, name: str) -> str:
        start, end = (self.network.name(self.runs[name][at].station) for at in (0, -1))
        return tr("{start} to {end}", start=start, end=end)

    def days(self, days: int, later: int = 0) -> str:
        return days_text(self.cycle, self.cycle.before(days, -later), self.project.settings.date)

    def running_days(self, name: str, later: int = 0) -> str:
        """Empty in a timetable that does not repeat."""
        return self.days(self.project.railway.days_of(name), later) if self.cycle.repeats else ""

    def only_on(self, text: str, name: str, days: int, later: int = 0) -> str:
        """The text, with its days unless they are all of the train's."""
        if days == self.project.railway.days_of(name):
            return text
        return tr("{text} ({days})", text=text, days=self.days(days, later))

    def kilometres(self, stations: Sequence[str]) -> list[float | None]:
        """From the first station, as far as every length is known."""
        network, lengths = self.network, []
        for leg in pairwise(stations):
            if not network.joins(*leg) or (length := network.section(*leg).length_km) is None:
                break
            lengths.append(length)
        known = [round(km, 1) for km in accumulate(lengths, initial=0.0)] if lengths else []
        return [*known, *[None] * (len(stations) - len(known))]

    def stands(self, name: str, position: int) -> bool:
        run = self.runs[name]
        return position in (0, len(run) - 1) or run[position].dwell != 0 or self._is_booked(name, position)

    def stop_kinds(self, name: str, position: int) -> list[StopKind]:
        """Why the train stands on its way. A stand for no other reason, as to be overtaken, is technical."""
        run = self.runs[name]
        if position in (0, len(run) - 1) or not self.stands(name, position):
            return []
        booked = self._is_booked(name, position)
        reasons = {
            StopKind.PASSENGER: booked and self.trains[name].passengers,
            StopKind.PRAYER: run[position].prayer,
            StopKind.CROSSING: any(
                each.way is Way.CROSSES for each in self.meetings.get((name, position), ())
            ),
            StopKind.TECHNICAL: booked and not self.trains[name].passengers,
        }
        return [kind for kind, holds in reasons.items() if holds] or [StopKind.TECHNICAL]

    def stop_text(self, name: str, position: int) -> str:
        kinds, call = self.stop_kinds(name, position), self.runs[name][position]
        words = [tr(kind.value) for kind in kinds if kind is not StopKind.PRAYER]
        if self._is_booked(name, position):
            visit = sum(each.station == call.station for each in self.runs[name][: position + 1])
            purposes = self._purposes
            purpose = purposes.get((name, call.station, visit), purposes.get((name, call.station, None)))
            words += [purpose] if purpose and purpose.casefold() not in map(str.casefold, words) else []
        return join_names([*words, self._prayer(call)] if StopKind.PRAYER in kinds else words)

    def met(self, name: str, position: int, later: int = 0) -> Iterator[tuple[Way, str]]:
        """The other trains of each kind of meeting at a call."""
        here: Sequence[Meeting] = self.meetings.get((name, position), ())
        for way in Way if here else ():
            days: dict[str, int] = {}
            for meeting in here:
                if meeting.way is way:
                    days[meeting.other] = days.get(meeting.other, 0) | meeting.days
            if days:
                yield way, join_names(self.only_on(other, name, days[other], later) for other in sorted(days))

    def meetings_text(self, name: str, position: int, later: int = 0) -> str:
        return "\n".join(tr(_MEETINGS[way], trains=others) for way, others in self.met(name, position, later))

    def _is_booked(self, name: str, position: int) -> bool:
        journey = self.project.journeys.get(name)
        return (
            journey is not None
            and position in journey.stops
            and len(journey.stations) == len(self.runs[name])
        )

    def _prayer(self, call: Call) -> str:
        times = self.project.railway.prayers.between(call.arrival, call.arrival)
        windows = (time.windows.get(call.station) for time in times if time.prayer == call.prayer)
        window = next((each for each in windows if each and each[0] <= call.arrival <= each[1]), None)
        if window is None:  # a label on a light move, which no rule asks for
            return tr(StopKind.PRAYER.value)
        # Only the whole minutes inside the window, so that the paper never allows more than the rule does.
        opens = min(on_or_after(window[0], MINUTE), call.arrival)
        closes = max(window[1] // MINUTE * MINUTE, call.arrival)
        return tr(
            "Prayer ({prayer} {opens}–{closes})",
            prayer=tr(call.prayer or ""),
            opens=in_words(opens % DAY),
            closes=in_words(closes % DAY),
        )
