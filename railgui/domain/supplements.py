"""What starting and braking do to a run when an edit makes or removes a stand."""

from typing import NamedTuple

from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run


class Leeway(NamedTuple):
    """How one call can be retimed without making the sections on either side too fast."""

    passes_from: int  # the earliest that the train can be there
    stands_from: int  # its arrival if it stands; up to then it only comes up slowly
    after_pass: int = 0  # what the next section gains, or with a minus loses, if it passes
    after_stand: int = 0

    def arrival(self, departure: int) -> int:
        return min(departure, self.stands_from)

    def onward(self, departure: int) -> int:
        return self.after_stand if departure > self.stands_from else self.after_pass

    def departure(self, dwell: int) -> int:
        return self.stands_from + dwell if dwell else self.passes_from

    @classmethod
    def plain(cls, call: Call) -> "Leeway":
        return cls(min(call.arrival, call.departure), call.arrival)


class Supplements:
    """Of one train. `timed_for` is the journey that its times were made for, if its stops have just changed."""

    def __init__(self, project: Project, name: str, timed_for: Journey | None = None) -> None:
        self._journey, self._works = project.journeys_in(project.timetable).get(name), project.railway.works
        self._timed_for = timed_for or self._journey

    def at(self, run: Run, position: int) -> Leeway:
        """Time that a section has to spare counts towards its supplement."""
        journey, call = self._journey, run[position]
        if not (journey and journey.is_route_of(run) and 0 < position < len(run) - 1 and call.dwell >= 0):
            return Leeway.plain(call)
        braking, starting = journey.braking[position - 1], journey.starting[position]
        before, after = self._spare(journey, run, position - 1), self._spare(journey, run, position)
        if self._stands(run, position):
            passes_from, stands_from = call.arrival - _within(braking + before, braking), call.arrival
            after_pass, after_stand = -_within(starting + after, starting), 0
        else:
            passes_from = call.arrival - _within(before, braking)
            stands_from = passes_from + braking
            after_pass, after_stand = 0, starting - _within(after, starting)
        if journey.always_stands(position):
            return Leeway(stands_from, stands_from, after_stand, after_stand)
        return Leeway(passes_from, stands_from, after_pass, after_stand)

    def _stands(self, run: Run, position: int) -> bool:
        return run[position].dwell > 0 or bool(self._timed_for and self._timed_for.always_stands(position))

    def _spare(self, journey: Journey, run: Run, section: int) -> int:
        here, there, least = run[section], run[section + 1], journey.run[section]
        slow = self._works.restricting((here.station, there.station), journey.days, here.departure)
        least += sum(self._works.extra(work, journey.run[section]) for work in slow)
        least += journey.starting[section] * self._stands(run, section)
        least += journey.braking[section] * self._stands(run, section + 1)
        return there.arrival - here.departure - least


def _within(seconds: int, most: int) -> int:
    return min(max(seconds, 0), most)
