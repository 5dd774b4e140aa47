"""Every choice that a model leaves open, for times within given bounds. One function a rule."""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.works import Effect
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import ANY_TRACK, NEVER, Arc, ArcKind, Choice, Integers, Longer, Option
from railgui.solvers.rulebook.book import PASSING, PRAYING, STANDING, Course
from railgui.solvers.rulebook.model import Model, Resource


class Bounds(NamedTuple):
    """By event."""

    low: Integers
    high: Integers


class Pair(NamedTuple):
    """Two holds that may meet, by the events with which they begin."""

    one: int
    other: int
    shift: int  # turns the other's times into the one's
    days: int  # the one's, on which the other runs too


def stands_or_passes(model: Model, course: Course) -> Iterator[Choice]:
    for position in range(1, len(course.least)):
        if not course.stands[position]:
            arrival, tracks = model.first_event[course.name] + 2 * position, course.tracks[position]
            braking, starting = int(course.braking[position - 1]), int(course.starting[position])
            passing = Option((Arc(arrival + 1, arrival, 0),))
            standing = Option(
                longer=(Longer(arrival - 1, braking), Longer(arrival + 1, starting)),
                call=arrival,
                tracks=ANY_TRACK if tracks[STANDING] == tracks[PASSING] else int(tracks[STANDING]),
            )
            yield Choice(
                ArcKind.PASS, (course.name,), (passing, standing) if tracks[STANDING] else (passing,)
            )


def works(model: Model, course: Course, bounds: Bounds) -> Iterator[Choice]:
    """Which opening between closures and restrictions each run takes."""
    for position in model.book.legs_with_works(course):
        leaves = model.first_event[course.name] + 2 * position + 1
        options = []
        for opening in model.book.openings(
            course, position, int(bounds.low[leaves]), int(bounds.high[leaves + 1])
        ):
            arcs = (
                *_within(model, leaves, opening.leave_from, opening.leave_by),
                *_within(model, leaves + 1, -NEVER, opening.arrive_by),
            )
            options.append(
                Option(arcs, (Longer(leaves, opening.extra, opening.extra),) * bool(opening.extra))
            )
        yield Choice(ArcKind.WORKS, (course.name,), tuple(options))


def prayers(model: Model, course: Course, start: int, end: int) -> Iterator[Choice]:
    """For each prayer between two times: leave late enough, arrive early enough, or stop at one of the rooms."""
    if not course.journey.train.prays:
        return
    table, events, stations = model.book.prayers(start, end), model.events_of(course), course.route.station
    rooms = model.book.prayer_rooms(course)
    for row in table.rows(start, end):
        cells = table.cells[row, stations]
        options = [
            Option(_within(model, events[1], int(cells["leave_from"][0]), NEVER)),
            Option(_within(model, events[-2], -NEVER, int(cells["arrive_by"][-1]))),
        ]
        for position, (opens, closes, stop) in zip(
            rooms, cells[["opens", "closes", "stop"]][rooms].tolist(), strict=True
        ):
            if opens <= closes:
                arrival = events[2 * position]
                arcs = (*_within(model, arrival, opens, closes), Arc(arrival, arrival + 1, stop))
                named = bool(model.book.places.named[stations[position]])
                tracks = int(course.tracks[position, PRAYING]) if named else ANY_TRACK
                options.append(Option(arcs, call=arrival, tracks=tracks))
        yield Choice(ArcKind.PRAYER, (course.name,), tuple(options))


def orders(model: Model, resource: Resource, bounds: Bounds) -> Iterator[Choice]:
    """Which of two holds comes first."""
    kinds = dict(zip(resource.holds.tolist(), resource.kinds.tolist(), strict=True))
    table, on_line = resource.table.tolist(), len(resource.place) == 2
    for pair in pairs(model, resource.holds, int(resource.table[..., : gaps.CAUSE].max()), bounds):
        one, other, shift, _ = pair
        first, second = table[kinds[one]][kinds[other]], table[kinds[other]][kinds[one]]
        options = Option(apart(one, other, -shift, first)), Option(apart(other, one, shift, second))
        if options[0].arcs and options[1].arcs:
            names = model.course_at(one).name, model.course_at(other).name
            yield Choice(ArcKind(first[gaps.CAUSE]), names, options, pair[:3] if on_line else None)


def one_track_orders(model: Model, bounds: Bounds) -> Iterator[Choice]:
    """Opposing trains take turns on a double line with one track closed, unless one keeps out of the closure."""
    cycle = model.book.cycle
    for section, begins, ends, days in _one_track_closures(model):
        for choice in orders(model, model.opposing(section), bounds):
            assert choice.pair is not None
            one, other, shift = choice.pair
            together = int(model.days[one // 2]) & cycle.before(int(model.days[other // 2]), shift // DAY)
            earliest, latest = int(bounds.low[begins[0]]) + begins[1], int(bounds.high[ends[0]]) + ends[1]
            for moved in cycle.shifts(int(bounds.low[one]) - latest, int(bounds.high[one + 1]) - earliest):
                if together & cycle.before(days, moved // DAY):
                    outside = [
                        Option((arc,))
                        for leaves, own in ((one, moved), (other, moved - shift))
                        for arc in (
                            Arc(leaves + 1, begins[0], -begins[1] - own),
                            Arc(ends[0], leaves, ends[1] + own),
                        )
                    ]
                    yield Choice(ArcKind.CROSSING, choice.movements, (*choice.options, *outside))


def pairs(model: Model, holds: Integers, reach: int, bounds: Bounds) -> Iterator[Pair]:
    """Holds of different runs that can come within `reach` of each other on some day."""
    cycle = model.book.cycle
    listed = zip(
        *(column.tolist() for column in (holds, bounds.low[holds], bounds.high[holds + 1] + reach)),
        *(column[holds // 2].tolist() for column in (model.movement, model.days)),
        strict=True,
    )
    for (one, low, high, movement, days), (
        other,
        its_low,
        its_high,
        its_movement,
        its_days,
    ) in combinations_with_replacement(listed, 2):
        # One hold lasts into its own next day only if it is a run of a day or more, or a stay that the checker refuses.
        if one == other and (one % 2 == 0 or model.most[one // 2] + reach <= DAY):
            continue
        for shift in cycle.shifts(max(low - its_high, 1) if one == other else low - its_high, high - its_low):
            if (shift or movement != its_movement) and (
                common := days & cycle.before(its_days, shift // DAY)
            ):
                yield Pair(one, other, shift, common)


def _one_track_closures(model: Model) -> Iterator[tuple[int, tuple[int, int], tuple[int, int], int]]:
    """Each one's section, its beginning and end as an event and the time after it, and its days."""
    book, step = model.book, model.book.step
    for number, section in enumerate(book.places.sections):
        for work in book.works.on((section.start, section.end)):
            if work.effect is Effect.ONE_TRACK:
                begins, ends = work.begins - work.begins % step, work.ends + -work.ends % step
                yield number, (model.zero, begins), (model.zero, ends), work.days
    for course in model.courses:
        if book.closes_one_track(course):
            events = model.events_of(course)
            yield int(course.route.section[0]), (events[1], 0), (events[2], 0), course.journey.days


def apart(first: int, second: int, shift: int, gap: list[int]) -> tuple[Arc, ...]:
    """`shift` turns the first's times into the second's."""
    ends = ((first, second), (first + 1, second + 1), (first + 1, second))
    return tuple(Arc(*own, lag + shift) for own, lag in zip(ends, gap, strict=False) if lag != gaps.NO_GAP)


def _within(model: Model, event: int, earliest: int, latest: int) -> tuple[Arc, ...]:
    arcs = Arc(model.zero, event, earliest), Arc(event, model.zero, -latest)
    return tuple(arc for arc in arcs if arc.lag > -NEVER // 2)
