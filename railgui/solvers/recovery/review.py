"""The day as it has gone so far: punctuality, and where and why time was lost.

Time that a train loses is knock-on as far as another train explains it, by the rulebook's arcs in the order in
which the trains really ran. The rest is primary.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from railgui.domain.actuals import facts_of, present_time
from railgui.domain.clock import MINUTE
from railgui.domain.desk import heading, orders_sheet
from railgui.domain.project import Project
from railgui.domain.results import Cell, ForecastClock, Minutes, Report
from railgui.domain.text import tr, tr_noop
from railgui.domain.timetable import Timetable
from railgui.solvers.recovery.situation import Situation, situation_of
from railgui.solvers.rulebook.arcs import NEVER, ArcKind, Arcs, Integers
from railgui.solvers.rulebook.chosen import Chosen

_KNOCK_ON: dict[int, str] = {
    ArcKind.CROSSING: tr_noop("Waiting to cross"),
    ArcKind.FOLLOWING: tr_noop("Behind another train"),
    ArcKind.INTERVAL: tr_noop("Station interval"),
    ArcKind.STATION: tr_noop("Full station"),
    ArcKind.CONNECTION: tr_noop("Waiting for a feeder"),
    ArcKind.TURNAROUND: tr_noop("Waiting for a locomotive"),
    ArcKind.PRAYER: tr_noop("Prayer stop"),
    ArcKind.PASS: tr_noop("Braking and starting"),
}


class Loss(NamedTuple):
    train: str
    place: str
    cause: str
    primary: int  # seconds
    knock_on: int


def review_of(project: Project, forecast: Timetable) -> list[Report]:
    """From the part of a forecast that lies in the past."""
    now = present_time(project)
    losses = [] if now is None else list(losses_in(project, forecast, now))
    ends = {name: (run[-1], project.timetable.runs[name][-1]) for name, run in forecast.runs.items() if run}
    late = {
        name: call.arrival - due.arrival
        for name, (call, due) in ends.items()
        if now is not None and call.arrival <= now
    }
    return [
        _punctuality(project, late),
        _by_train(project, forecast, losses, late),
        _summed(
            project, "Delay by place", tr("Delay by place"), tr("Place"), losses, lambda loss: loss.place
        ),
        _summed(
            project, "Delay by cause", tr("Delay by cause"), tr("Cause"), losses, lambda loss: loss.cause
        ),
        orders_sheet(project, project.orders, tr("Log of orders")),
    ]


def losses_in(project: Project, forecast: Timetable, now: int) -> Iterator[Loss]:
    situation = situation_of(project)
    layout, times = situation.layout, situation.layout.times_of(forecast)
    if times is None:
        return
    first = np.isin(np.arange(len(times)), layout.starts[:-1] + 1)
    before = np.where(first, -NEVER, np.roll(times, 1))
    lost = times - np.maximum(layout.planned, before + np.roll(layout.normal, 1))
    # Delays that were reported as such are primary, whatever else would have held the train as well.
    ready = np.maximum(situation.earliest, before + np.roll(situation.normal, 1))
    held_until, cause, closed_until = _explanations(situation, forecast, times)
    works = np.clip(np.minimum(times, closed_until) - ready, 0, None)
    knock_on = np.clip(np.minimum(times, held_until) - ready - works, 0, None)
    counted = (lost > 0) & (times <= now) & (np.roll(layout.normal, 1) >= 0) & (layout.normal >= 0)
    name = project.network.name
    for event in np.flatnonzero(counted).tolist():
        train, place, own = (
            layout.train(event),
            name(layout.station(event)),
            tr("Late from the origin") if first[event] else tr("Longer stop"),
        )
        if event % 2 == 0:
            ends_of = layout.model.book.places.sections[layout.model.section[event // 2 - 1]]
            place, own = (
                tr("{start} – {end}", start=name(ends_of.start), end=name(ends_of.end)),
                tr("Longer run"),
            )
        if knock_on[event]:
            yield Loss(
                train,
                place,
                tr(_KNOCK_ON.get(cause[event], _KNOCK_ON[ArcKind.FOLLOWING])),
                0,
                int(knock_on[event]),
            )
        for text, seconds in (
            (tr("Works"), works[event]),
            (own, lost[event] - works[event] - knock_on[event]),
        ):
            if seconds > 0:
                yield Loss(train, place, text, int(seconds), 0)


def _explanations(
    situation: Situation, forecast: Timetable, times: Integers
) -> tuple[Integers, Integers, Integers]:
    """By event: until when other trains, stands and prayers held it, the kind of the last, and until when works did."""
    layout, chosen = situation.layout, Chosen(replace(situation.project, timetable=Timetable()), forecast)
    arcs = Arcs.of(*(arcs for _, arcs in chosen.arcs_between_trains()))
    heeded = times[arcs.tail] <= times[arcs.head]
    head, until, kind = arcs.head[heeded], (times[arcs.tail] + arcs.lag)[heeded], arcs.kind[heeded]
    legs, extra, steps = 2 * layout.model.legs + 1, layout.supplements(times), np.diff(times, append=0)
    arriving, praying = head % 2 == 0, 2 * np.flatnonzero(chosen.dwells > layout.model.dwell)
    explained = (
        (head, until, kind),
        # What keeps a train out of a station holds it at the one before.
        (head[arriving] - 1, until[arriving] - steps[head[arriving] - 1], kind[arriving]),
        (praying + 1, times[praying] + chosen.dwells[praying // 2], np.full(len(praying), ArcKind.PRAYER)),
        (legs + 1, (times + situation.normal + extra)[legs], np.full(len(legs), ArcKind.PASS)),
    )
    head, until, kind = map(np.concatenate, zip(*explained, strict=True))
    held_until, cause, closed_until = (np.full(len(times), -NEVER) for _ in range(3))
    rising = np.argsort(until, kind="stable")
    held_until[head[rising]], cause[head[rising]] = until[rising], kind[rising]
    for leg, opening in chosen.openings.items():
        closed_until[2 * leg + 1] = opening.leave_from
        closed_until[2 * leg + 2] = times[2 * leg + 1] + situation.normal[2 * leg + 1] + opening.extra
    return held_until, cause, closed_until


def _punctuality(project: Project, late: dict[str, int]) -> Report:
    within, facts = project.robust_settings.punctual_within, facts_of(project)
    groups: dict[str, list[str]] = {tr("All trains"): list(late)}
    for name in late:
        if train_class := project.journeys[name].train.train_class:
            groups.setdefault(train_class, []).append(name)
    rows: list[tuple[Cell, ...]] = []
    for group, names in groups.items():
        punctual = sum(late[name] <= within for name in names)
        reported = sum(2 * len(project.journeys[name].run) in facts.get(name, ()) for name in names)
        mean = Minutes.of(sum(max(late[name], 0) for name in names) / len(names)) if names else None
        rows.append(
            (
                group,
                len(names),
                reported,
                punctual,
                round(100 * punctual / len(names), 1) if names else None,
                mean,
            )
        )
    headers = (
        tr("Class"), tr("Arrived"), tr("Of them reported"), tr("Within {minutes} min", minutes=f"{within / MINUTE:g}"),
        tr("Punctual (%)"), tr("Mean delay (min)"),
    )  # fmt: skip
    return Report("Punctuality", heading(project, tr("Punctuality")), headers, rows)


def _by_train(project: Project, forecast: Timetable, losses: list[Loss], late: dict[str, int]) -> Report:
    sums = _sums(losses, lambda loss: loss.train)
    rows: list[tuple[Cell, ...]] = [
        (
            name,
            *map(Minutes.of, sums.get(name, (0, 0))),
            *(
                (ForecastClock(forecast.runs[name][-1].arrival), Minutes.of(late[name]))
                if name in late
                else (None, None)
            ),
        )
        for name in {**sums, **late}
    ]
    headers = (tr("Train"), tr("Primary (min)"), tr("Knock-on (min)"), tr("Arrived"), tr("Late (min)"))
    return Report("Delay by train", heading(project, tr("Delay by train")), headers, rows)


def _summed(
    project: Project, sheet: str, title: str, header: str, losses: list[Loss], key: Callable[[Loss], str]
) -> Report:
    rows: list[tuple[Cell, ...]] = [(name, *map(Minutes.of, own)) for name, own in _sums(losses, key).items()]
    return Report(sheet, heading(project, title), (header, tr("Primary (min)"), tr("Knock-on (min)")), rows)


def _sums(losses: list[Loss], key: Callable[[Loss], str]) -> dict[str, list[int]]:
    """Primary and knock-on seconds, the largest first."""
    sums: dict[str, list[int]] = defaultdict(lambda: [0, 0])
    for loss in losses:
        sums[key(loss)][0] += loss.primary
        sums[key(loss)][1] += loss.knock_on
    return dict(sorted(sums.items(), key=lambda pair: -sum(pair[1])))
