"""The day so far, and the first forecast from the present time on."""

from dataclasses import replace

import numpy as np

from railgui.domain.actuals import present_time
from railgui.domain.orders import PRECEDENCE, Crossing, Order
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.text import tr
from railgui.solvers.control import Control
from railgui.solvers.recovery.facts import up_to_last_report, with_facts
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.forecasting import Start, alone, first_schedule, plain_schedule
from railgui.solvers.recovery.issued import with_issued_controls
from railgui.solvers.recovery.kept_order import consistent
from railgui.solvers.recovery.layout import Layout
from railgui.solvers.recovery.situation import Controls, Situation, delayed_event, situation_of
from railgui.solvers.recovery.tables import CAUSE, DUE
from railgui.solvers.recovery.withdrawals import broken_orders
from railgui.solvers.rulebook.arcs import NEVER, ArcKind, Integers

PATIENCE_SECONDS = 5.0


def play_out(project: Project, strategy: Strategy, control: Control, reorder: bool = False) -> Start:
    """The situation at the present time, and its forecast with as little control as the rules allow."""
    # However short the time limit, there is no advice without a first forecast.
    control = replace(control, time_limit=max(control.time_limit, control.elapsed + PATIENCE_SECONDS))
    extra_days = 0
    while True:
        start = _at_present(_posed(project, extra_days), control)
        situation = start.situation.under(strategy)
        start = (
            start._replace(situation=situation)
            if start.schedule
            else first_schedule(situation, control, reorder)
        )
        if (
            start.schedule is None
            or (start.schedule.times - situation.layout.planned).max() <= situation.overrun
        ):
            return start
        extra_days = 2 * extra_days + 1


def with_same_past(project: Project, start: Start) -> Situation:
    """The situation of a project that differs from the start's only in what is still to come."""
    assert start.schedule is not None
    situation = replace(_posed(project, 0), order=start.situation.order, choices=start.situation.choices)
    return _resumed(situation, start.schedule.times)


def with_crossing(start: Start, crossing: Crossing, strategy: Strategy, control: Control) -> Start:
    """It binds as an order that has no number yet. The start has no schedule if the trains cannot cross there."""
    project, layout = start.situation.project, start.situation.layout
    note = tr(
        "Trains {train} and {other} cannot cross at {station}.",
        train=crossing.train,
        other=crossing.other,
        station=project.network.name(crossing.station),
    )
    events = [layout.departure(name, crossing.station) for name in (crossing.train, crossing.other)]
    if any(event is None or start.situation.past[event] for event in events):
        return Start(start.situation, None, True, (note,))
    due = int(layout.planned[events[0]])
    wanted = Order(due, PRECEDENCE, crossing.train, crossing.station, note, other=crossing.other, until=due)
    situation = with_same_past(replace(project, orders=(*project.orders, wanted)), start).under(strategy)
    found = first_schedule(
        situation, replace(control, time_limit=control.elapsed + PATIENCE_SECONDS), reorder=True
    )
    if found.schedule is None or wanted in broken_orders(found.situation, found.schedule.times):
        return Start(start.situation, None, True, (note,))
    return found


def followed_forecast(project: Project, layout: Layout) -> Integers | None:
    """The times of the project's forecast, if they are the record of a day that has begun without reports."""
    if (
        project.actuals
        or project.recovery_settings.now is None
        or (times := layout.times_of(project.forecast)) is None
    ):
        return None
    return times if (times >= layout.planned).all() else None


def advanced(situation: Situation, now: int, record: Integers) -> Situation:
    """The same problem once the day has gone as in `record` until `now`."""
    origins, boldest = situation.layout.starts[:-1], situation.boldest
    past = up_to_last_report(situation) | (record < now)
    past[origins], past[-1] = past[origins + 1], False
    earliest = np.where(past, record, np.maximum(situation.earliest, now))
    earliest[-1] = 0
    # A train under way can make up time only on what is left of the section.
    gone = np.clip((now - record) / np.maximum(np.diff(record, append=0), 1), 0, 1)
    made_up = np.minimum(situation.controls_in(record).gain, boldest.gain)
    gain = made_up + np.floor((boldest.gain - made_up) * (1 - gone)).astype(np.int64)
    gain[np.roll(past, -1)] = 0
    left = past[situation.transfers[:, 1]]
    taken = ConflictFinder(replace(situation, past=past)).tracks_at(record)
    return replace(
        situation,
        earliest=earliest,
        past=past,
        weight=situation.weight * (earliest >= situation.layout.planned),
        idle=Controls(np.minimum(situation.idle.gain, gain), np.where(left, NEVER, situation.idle.cut)),
        boldest=Controls(gain, np.where(left, NEVER, boldest.cut)),
        tracks=np.where(past[:-1:2, None], taken[:, None], situation.tracks),
        preferred_track=np.where(past[:-1:2], taken, situation.preferred_track),
        order=situation.order[~past[situation.order[:, 1]]],
        turnarounds=situation.turnarounds[~past[situation.turnarounds[:, 1]]],
        issued=situation.issued[~past[situation.issued[:, 1]]],
    )


def _posed(project: Project, extra_days: int) -> Situation:
    return with_facts(with_issued_controls(situation_of(project, extra_days)))


def _at_present(situation: Situation, control: Control) -> Start:
    """It has a schedule only where working out the past has given one for the rest of the day too."""
    project, layout = situation.project, situation.layout
    if (now := present_time(project)) is None:
        return Start(_kept_to(situation), None)
    if (record := followed_forecast(project, layout)) is not None:
        tracks = layout.tracks_of(project.forecast)
        followed = replace(situation, order=layout.order_in(record), guide=record, preferred_track=tracks)
        return Start(_resumed(followed, record), None)
    shown = _as_shown(situation, now)
    past = _estimated(shown, control)
    if past.schedule is None:
        return Start(_resumed(situation, alone(shown).times), None)
    if shown is situation and not past.eased:
        estimated = replace(
            past.situation, past=situation.past, earliest=situation.earliest, boldest=situation.boldest
        )
        return Start(advanced(estimated, now, past.schedule.times), past.schedule)
    if past.notes:  # the order had to be given up, but nobody has been told to keep the one found instead
        return Start(consistent(advanced(situation, now, past.schedule.times)), None)
    return Start(_resumed(replace(situation, order=past.situation.order), past.schedule.times), None)


def _resumed(situation: Situation, record: Integers) -> Situation:
    now = present_time(situation.project)
    return _kept_to(situation if now is None else advanced(situation, now, record))


def _kept_to(situation: Situation) -> Situation:
    return consistent(situation) if situation.project.actuals or situation.project.orders else situation


def _as_shown(situation: Situation, now: int) -> Situation:
    """Without the delays, and the closures unknown to the plan, that have not begun."""
    project, layout, choices = situation.project, situation.layout, situation.choices
    delays = tuple(
        delay for delay in project.disturbances if layout.planned[delayed_event(layout, delay) or 0] < now
    )
    if delays != project.disturbances:
        situation = _posed(replace(project, disturbances=delays), 0)
    news = (
        choices.unmet(layout.planned)
        & (choices.choices[:, CAUSE] != ArcKind.PRAYER)
        & (choices.choices[:, DUE] >= now)
    )
    return replace(situation, choices=choices.without(np.flatnonzero(news))) if news.any() else situation


def _estimated(situation: Situation, control: Control) -> Start:
    """Unreported calls before a report keep clear of other trains if they can. If not, they just fit their own."""
    situation, behind = situation.under(Strategy.NONE), up_to_last_report(situation)
    unreported = behind & ~situation.past
    unreported[situation.layout.starts] = False
    if unreported.any() and (start := plain_schedule(consistent(situation), control)):
        return start
    if behind.any():
        situation = replace(
            situation, past=behind, earliest=np.where(behind, alone(situation).times, situation.earliest)
        )
    situation = _kept_to(situation)
    # A report is a deadline for the trains that were to go first. If their prayers or works leave no time
    # for that, they give up their place there, rather than all trains theirs for the whole day.
    if (deadlines := situation.past[situation.order[:, 1]]).any():
        if start := plain_schedule(situation, control):
            return start
        situation = replace(situation, order=situation.order[~deadlines])
    return first_schedule(situation, control)
