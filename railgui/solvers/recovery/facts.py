"""Reported times as facts. Unreported calls before a report get the room that they need to fit it."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from railgui.domain.actuals import facts_of
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.recovery.tables import LEAVES, STARTING
from railgui.solvers.rulebook.arcs import NEVER, Flags


def with_facts(situation: Situation) -> Situation:
    """Only the reported events are then past. A report takes the place of any delay before it."""
    if not situation.project.actuals:
        return situation
    layout = situation.layout
    fitted = replace(
        situation,
        earliest=situation.earliest.copy(),
        normal=situation.normal.copy(),
        past=situation.past.copy(),
    )
    for train, own in facts_of(situation.project).items():
        if train in layout.model.first_event:
            first = layout.events_of(train).start
            _fit(fitted, first, sorted((first + event, time) for event, time in own.items()))
    behind = up_to_last_report(fitted)
    cut = np.where(behind[situation.transfers[:, 1]], NEVER, situation.idle.cut)
    ahead = ~np.roll(behind, -1)
    return replace(
        fitted,
        idle=situation.idle._replace(gain=situation.idle.gain * ahead, cut=cut),
        boldest=situation.boldest._replace(gain=situation.boldest.gain * ahead),
        speed_cost=situation.speed_cost * ahead,
    )


def up_to_last_report(situation: Situation) -> Flags:
    """By event: it, or a later one of its train, is past."""
    owner, events = situation.layout.owner, np.arange(len(situation.past))
    last = np.full(owner[-1] + 1, -1)
    np.maximum.at(last, owner[situation.past], events[situation.past])
    return events <= last[owner]


def _fit(situation: Situation, first: int, facts: list[tuple[int, int]]) -> None:
    layout, earliest, normal = situation.layout, situation.earliest, situation.normal
    spare = {facts[-1][0]: NEVER}
    for (event, time), (following, then) in pairwise(facts):
        steps = slice(event, following)
        for least in (layout.normal[steps], layout.fastest[steps], 0):
            # Each step gives up its share of what is too much, first of its delay and then of its run time.
            room = np.cumsum(np.maximum(normal[steps] - least, 0))
            if (excess := min(normal[steps].sum() - (then - time), room[-1])) > 0:
                normal[steps] -= np.diff(room * excess // room[-1], prepend=0)
        spare[event] = then - time - int(normal[steps].sum())
    starting = dict(
        layout.runs.runs[
            (layout.runs.runs[:, LEAVES] >= first) & (layout.runs.runs[:, LEAVES] <= facts[-1][0])
        ][:, [LEAVES, STARTING]].tolist()
    )
    since = first
    for event, time in facts:
        latest = time - np.cumsum(normal[since:event][::-1])[::-1]
        earliest[since:event] = np.minimum(earliest[since:event], latest)
        if since < event and spare[event] < starting.get(
            event, 0
        ):  # it has had no time to start, so it passed
            earliest[event - 1] = latest[-1]
        earliest[event], situation.past[event], since = time, True, event + 1
