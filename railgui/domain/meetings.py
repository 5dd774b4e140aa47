"""Where trains cross and overtake: what a driver and a station master must be told of other trains."""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import count
from typing import NamedTuple

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.timetable import Call
from railgui.domain.works import Effect

# At an end of single track two trains need not be in the station together for one to depend on the other.
CLOSE_AT_AN_END = 10 * MINUTE


class Way(Enum):
    CROSSES = auto()
    OVERTAKES = auto()
    IS_OVERTAKEN = auto()


class Meeting(NamedTuple):
    way: Way
    other: str
    days: int  # of the train whose call this is: those on which it leaves its origin


Meetings = dict[tuple[str, int], list[Meeting]]  # by movement and position of the call


class _Visit(NamedTuple):
    name: str
    position: int
    days: int
    before: Call | None
    call: Call
    after: Call | None


def meetings(project: Project) -> Meetings:
    """Every meeting twice, once for each train. In a timetable that repeats, between runs of any two days."""
    railway, cycle = project.railway, project.railway.cycle
    visits: dict[str, list[_Visit]] = {}
    for name, run in project.timetable.movements():
        days, padded = railway.days_of(name), (None, *run, None)
        for at, call in enumerate(run):
            visits.setdefault(call.station, []).append(
                _Visit(name, at, days, padded[at], call, padded[at + 2])
            )
    found: Meetings = {}
    for own in visits.values():
        for one, other, days_later in _close_pairs(own, cycle.repeats):
            common = one.days & cycle.before(other.days, days_later)
            for ours, theirs, days in _ways(railway, one, _shifted(other, days_later * DAY), common):
                found.setdefault(one[:2], []).append(Meeting(ours, other.name, days))
                found.setdefault(other[:2], []).append(
                    Meeting(theirs, one.name, cycle.before(days, -days_later))
                )
    return found


def _close_pairs(visits: list[_Visit], repeats: bool) -> Iterator[tuple[_Visit, _Visit, int]]:
    """Each visit with those that begin before it is long over, and how many days later the second train set out."""
    ordered = sorted(visits, key=lambda visit: visit.call.arrival % DAY if repeats else visit.call.arrival)
    for index, one in enumerate(ordered):
        for later in count(index + 1) if repeats else range(index + 1, len(ordered)):
            laps, place = divmod(later, len(ordered))
            other = ordered[place]
            days = laps + one.call.arrival // DAY - other.call.arrival // DAY if repeats else 0
            if other.call.arrival + days * DAY > one.call.departure + CLOSE_AT_AN_END:
                break
            if days or one.name != other.name:
                yield one, other, days


def _ways(railway: Railway, one: _Visit, other: _Visit, days: int) -> Iterator[tuple[Way, Way, int]]:
    if not days:
        return
    if crossing := _crossing_days(railway, one, other, days):
        yield Way.CROSSES, Way.CROSSES, crossing
    elif _overtakes(one, other):
        yield Way.OVERTAKES, Way.IS_OVERTAKEN, days
    elif _overtakes(other, one):
        yield Way.IS_OVERTAKEN, Way.OVERTAKES, days


def _crossing_days(railway: Railway, one: _Visit, other: _Visit, days: int) -> int:
    """One comes off a single track, which the other then takes the opposite way."""
    pairs = (one, other), (other, one)
    single = [_single_days(railway, coming, going, days) for coming, going in pairs]
    waits = [going.call.departure - coming.call.arrival for coming, going in pairs]
    if min(waits) >= 0:  # they are in the station together
        return single[0] | single[1]
    # With single track on the other side too, they have crossed at the next station and not here.
    side = int(waits[1] >= 0)
    return single[side] & ~single[1 - side] if waits[side] <= CLOSE_AT_AN_END else 0


def _single_days(railway: Railway, coming: _Visit, going: _Visit, days: int) -> int:
    """Those on which the two share one track: always, or because the second track is closed."""
    if coming.before is None or going.after is None or coming.before.station != going.after.station:
        return 0
    leg = coming.before.station, coming.call.station
    if not railway.network.joins(*leg):
        return 0
    if railway.network.section(*leg).tracks == 1:
        return days
    # Both are on the section inside a closure that begins before the first is off it and ends after the last is on.
    last_on = max(coming.before.departure, going.call.departure)
    first_off = min(coming.call.arrival, going.after.arrival)
    found = 0
    for work in railway.works.during(leg, days, min(first_off, last_on), max(first_off, last_on)):
        if work.effect is Effect.ONE_TRACK and work.begins < first_off and last_on < work.ends:
            found |= work.days
    return found


def _overtakes(fast: _Visit, slow: _Visit) -> bool:
    """It comes in later and leaves sooner, on a way that the two share. The sections' times settle a tie."""
    if fast.before is None or fast.after is None or slow.before is None or slow.after is None:
        return False
    return (
        (fast.before.station == slow.before.station or fast.after.station == slow.after.station)
        and (fast.call.arrival, fast.before.departure) > (slow.call.arrival, slow.before.departure)
        and (fast.call.departure, fast.after.arrival) < (slow.call.departure, slow.after.arrival)
    )


def _shifted(visit: _Visit, seconds: int) -> _Visit:
    if not seconds:
        return visit
    before, after = (call and call.shifted(seconds) for call in (visit.before, visit.after))
    return visit._replace(before=before, call=visit.call.shifted(seconds), after=after)
