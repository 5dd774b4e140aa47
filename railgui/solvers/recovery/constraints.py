"""The rulebook's resources, stations, choices and supplements, laid out as `tables` describes."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import HOUR
from railgui.solvers.recovery.tables import END_OPTION, FIRST_OPTION, RESOLUTION_ARCS
from railgui.solvers.rulebook import choices, gaps
from railgui.solvers.rulebook.arcs import NEVER, Choice, Flags, Integers
from railgui.solvers.rulebook.model import Model

EARLIEST_REPORT = 3 * HOUR  # before the plan; the prayers of a train that is earlier still are not followed
FAR = NEVER // 4  # a time that no train reaches, and that still counts as a bound


class Places(NamedTuple):
    places: Integers
    holds: Integers
    gaps: Integers


class Runs(NamedTuple):
    runs: Integers
    slowings: Integers


class Choices(NamedTuple):
    choices: Integers
    options: Integers
    needs: Integers

    def without(self, rows: Integers) -> "Choices":
        return self._replace(choices=np.delete(self.choices, rows, 0))

    def options_of(self, row: int) -> Integers:
        return self.options[self.choices[row, FIRST_OPTION] : self.choices[row, END_OPTION]]

    def unmet(self, times: Integers) -> Flags:
        so_far = np.append(0, np.cumsum(kept_by(times, self.options)))
        return so_far[self.choices[:, END_OPTION]] == so_far[self.choices[:, FIRST_OPTION]]


def kept_by(times: Integers, arcs: Integers) -> Flags:
    """For each set of arcs, whether the times keep them all."""
    return np.asarray((times[arcs[..., 0]] + arcs[..., 2] <= times[arcs[..., 1]]).all(axis=-1))


def places_of(model: Model, times: Integers) -> Places:
    rows, holds, cells = [], [np.zeros((0, 2), np.int64)], [np.zeros((0, gaps.CAUSE), np.int64)]
    first = first_gap = 0

    def add(events: Integers, kinds: Integers, *columns: int) -> None:
        nonlocal first
        rows.append((first, first := first + len(events), *columns))
        holds.append(np.column_stack((events, kinds))[np.argsort(times[events], kind="stable")])

    for _, events, kinds, table, ordered_by in model.resources:
        cells.append(table[..., : gaps.CAUSE].reshape(-1, gaps.CAUSE))
        add(events, kinds, int(cells[-1].max()), first_gap, len(table), ordered_by, 0, 0)
        first_gap += len(cells[-1])
    for _, stays, capacity, reuse, named in model.stations:
        if named or capacity < len(stays):
            add(stays, np.zeros_like(stays), reuse, 0, 0, gaps.ENTRY, named or capacity, named)
    return Places(np.array(rows, np.int64).reshape(-1, 8), np.vstack(holds), np.vstack(cells))


def runs_of(model: Model) -> Runs:
    """Supplements count here only at calls where the train may pass."""
    starting, braking = model.starting * ~model.stands, model.braking * ~np.roll(model.stands, -1)
    slowings = np.array(list(dict.fromkeys(_slowings(model))), np.int64).reshape(-1, 4)
    legs = np.union1d(np.flatnonzero(starting + braking), slowings[:, 0] // 2)
    ends = (np.searchsorted(slowings[:, 0], 2 * legs + 1, side) for side in ("left", "right"))  # type: ignore[call-overload]
    return Runs(np.column_stack((2 * legs + 1, starting[legs], braking[legs], *ends)), slowings)


def choices_of(model: Model, planned: Integers, overrun: int) -> Choices:
    """Prayers, works and one-track working, for trains that are at most `overrun` seconds late."""
    arcs: list[tuple[tuple[int, int, int], ...]] = []
    needs: list[tuple[int, int]] = []
    rows, unused = [], ((model.zero, model.zero, 0),) * RESOLUTION_ARCS
    for choice, event, due in _choices(model, planned, overrun):
        rows.append((len(arcs), len(arcs) + len(choice.options), event, due, choice.kind))
        arcs += ((*option.arcs, *unused)[:RESOLUTION_ARCS] for option in choice.options)
        needs += ((option.call // 2, option.tracks) for option in choice.options)
    return Choices(
        np.array(rows, np.int64).reshape(-1, 5),
        np.array(arcs, np.int64).reshape(-1, RESOLUTION_ARCS, 3),
        np.array(needs, np.int64).reshape(-1, 2),
    )


def _slowings(model: Model) -> Iterator[tuple[int, int, int, int]]:
    book = model.book
    for course in model.courses:
        for position in book.legs_with_works(course):
            leaves = model.first_event[course.name] + 2 * position + 1
            for opening in book.openings(course, position, -FAR, FAR):
                if opening.extra:
                    yield leaves, opening.leave_from, opening.leave_by + book.step - 1, opening.extra


def _choices(model: Model, planned: Integers, overrun: int) -> Iterator[tuple[Choice, int, int]]:
    """Each with an event of its train, and about when it falls due."""
    near = choices.Bounds(planned - EARLIEST_REPORT, planned + overrun)
    anywhen = choices.Bounds(np.full_like(planned, -FAR), np.full_like(planned, FAR))
    if any(course.journey.train.prays for course in model.courses):
        model.book.prayers(int(near.low[:-1].min()), int(near.high.max()))
    for course in model.courses:
        events = model.events_of(course)
        for choice in choices.prayers(model, course, int(near.low[events[1]]), int(near.high[events[-2]])):
            opening = (arc.lag for option in choice.options for arc in option.arcs if arc.tail == model.zero)
            yield choice, events[1], min(opening, default=-NEVER)
        for position, choice in zip(
            model.book.legs_with_works(course), choices.works(model, course, anywhen), strict=True
        ):
            yield choice, events[2 * position + 1], _closes(model, choice, planned)
    for choice in choices.one_track_orders(model, near):
        yield choice, choice.options[0].arcs[0].head, _closes(model, choice, planned)


def _closes(model: Model, choice: Choice, planned: Integers) -> int:
    """The beginning of the last closure that the plan does not get past beforehand."""
    limits = (arc for option in choice.options for arc in option.arcs if arc.head == model.zero)
    return max((-lag for tail, _, lag in limits if tail % 2 == 0 and planned[tail] > -lag), default=-NEVER)
