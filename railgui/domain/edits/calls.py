"""Edits of one call of a train, as typed in its stop list."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from railgui.domain import drags
from railgui.domain.clock import DAY, format_clock
from railgui.domain.edits.free_tracks import FreeTracks
from railgui.domain.edits.routes import Route, route_of
from railgui.domain.edits.trains import planned_run
from railgui.domain.faults import Fault, InputError
from railgui.domain.journeys import resolve_journeys
from railgui.domain.project import Project
from railgui.domain.supplements import Supplements
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Pin, Run
from railgui.domain.trains import RunTime, Stop, Train


def shown_run(project: Project, train: Train) -> Run:
    """The planned times, or else those of the train alone on the line; empty without run times."""
    journey = project.journeys.get(train.name)
    return planned_run(project, train) or (journey.free_run() if journey else ())


def known_run_times(project: Project, train: Train) -> list[int | None]:
    """For each section of the route, also when some are missing and the train has no journey yet."""
    rows = [row for row in project.run_times if row.train in (train.name, train.train_class)]
    hops = (
        replace(train, origin=start, destination=end, via=())
        for start, end in pairwise(route_of(project.network, train))
    )
    journeys = (
        resolve_journeys(project.network, project.settings, project.railway.cycle, [hop], rows, ())[0].get(
            train.name
        )
        for hop in hops
    )
    return [journey.run[0] if journey else None for journey in journeys]


def stop_row(own: Iterable[Stop], route: Route, position: int) -> Stop | None:
    """Which of a train's own stops holds for a call."""
    rows = {row.visit: row for row in own if row.station == route[position]}
    return rows.get(route[: position + 1].count(route[position])) or rows.get(None)


def set_purpose(project: Project, train: Train, position: int, purpose: str) -> Project:
    own = (stop for stop in project.stops if stop.train == train.name)
    old = stop_row(own, route_of(project.network, train), position)
    return replace(
        project, stops=tuple(replace(r, purpose=purpose) if r is old else r for r in project.stops)
    )


def set_time(project: Project, train: Train, position: int, side: Pin, time: int) -> Project:
    """A departure takes all that follows along; an arrival does so only if it passes the departure."""
    run = shown_run(project, train)
    event = 2 * position + (side is Pin.DEPARTURE)
    old = drags.event_times(run)[event]
    if position and time < DAY:  # 00:10 after 23:50 is tomorrow's
        time += max(0, round((old - time) / DAY)) * DAY
    if time == old:
        return project
    if side is Pin.DEPARTURE:
        run = drags.shift_from(run, position, time - old, supplements=Supplements(project, train.name))
    else:
        if position < len(run) - 1 and time > run[position].departure:
            run = drags.shift_from(run, position, time - run[position].departure)
        run = drags.shift_one(run, event, time - old)
    if drags.event_times(run)[event] != time:
        problem = tr(
            "Train {train} cannot be at {station} at {time}.",
            train=train.name,
            station=project.network.name(run[position].station),
            time=format_clock(time),
        )
        raise InputError(
            Fault(problem, tr("A time cannot come before the one above it, or push a pinned time."))
        )
    return drags.with_run(project, train.name, run)


def set_pinned(project: Project, train: Train, position: int, side: Pin, pinned: bool) -> Project:
    run = shown_run(project, train)
    old = run[position].pinned
    new = old | side if pinned else old & ~side
    if position in (0, len(run) - 1):  # one time, whichever side its pin names
        new = (old or side) if pinned else Pin.NONE
    return project if new == old else drags.with_run(project, train.name, drags.set_pin(run, position, new))


def set_track(project: Project, train: Train, position: int, track: str | None, pinned: bool) -> Project:
    """With no track named, the call takes a free one."""
    run = shown_run(project, train)
    named = project.network.station_tracks.get(run[position].station, {})
    if track is not None and track not in named:
        problem = tr(
            "{station} has no track “{track}”.",
            station=project.network.name(run[position].station),
            track=track,
        )
        raise InputError(Fault(problem, tr("Use one of {tracks}.", tracks=join_names(named))))
    run = drags.set_track(run, position, track, pinned)
    return drags.with_run(
        project, train.name, run if track else FreeTracks(project, train.name).taken_by(run)
    )


def set_run_time(project: Project, train: Train, position: int, seconds: int | None) -> Project:
    """The train's own run time to this call, or with None that of its class or speed. Later times follow."""
    start, end = route_of(project.network, train)[position - 1 : position + 1]
    journey = project.journeys.get(train.name)
    legs = {(start, end)} if seconds is not None else {(start, end), (end, start)}
    own = [row for row in project.run_times if row.train == train.name and (row.start, row.end) in legs]
    rows = [row for row in project.run_times if row not in own]
    if seconds is not None:
        row = RunTime(train.name, start, end, seconds)
        if journey:  # the margins on either side stay as they were
            run, fastest, slowest = (t[position - 1] for t in (journey.run, journey.fastest, journey.slowest))
            row = replace(
                row,
                fastest=max(0, seconds + fastest - run) if fastest < run else None,
                slowest=seconds + slowest - run if slowest > run else None,
            ).with_supplements(
                project.settings, journey.starting[position - 1], journey.braking[position - 1]
            )
        rows.insert(project.run_times.index(own[0]) if own else len(rows), row)
    after = replace(project, run_times=tuple(rows))
    planned, now = planned_run(project, train), after.journeys.get(train.name)
    if not (planned and journey and now):
        return after
    longer = now.run[position - 1] - journey.run[position - 1]
    if any(call.pinned for call in planned[position:]):
        return after  # the checker shows what no longer fits
    moved = (call.shifted(longer) for call in planned[position:])
    return drags.with_run(after, train.name, (*planned[:position], *moved))


def set_prayer(project: Project, train: Train, position: int, prayer: str | None) -> Project:
    """Make a prayer's stop at this call instead of where it is, or with None drop the stop made here."""
    run = shown_run(project, train)
    if run[position].prayer == prayer:
        return project
    project = drags.with_run(project, train.name, run)
    supplements = Supplements(project, train.name)
    if prayer is None:
        booked = project.journeys[train.name].dwell[position]
        return drags.with_run(project, train.name, drags.stand_for(run, position, booked, supplements))
    station = project.network.stations[run[position].station]
    sources = [at for at, call in enumerate(run) if call.prayer == prayer]
    if sources:
        source = min(sources, key=lambda at: abs(at - position))
        run = drags.move_prayer_stop(project, train.name, source, position)
    else:
        needed = max(drags.prayer_seconds(project, station.code, prayer), run[position].dwell)
        run = drags.stand_for(run, position, needed, supplements)
    after = drags.with_run(project, train.name, run)
    if after.timetable.runs[train.name][position].prayer != prayer:
        problem = tr(
            "A stop at {station} at {time} would not serve train {train} for the {prayer} prayer.",
            station=project.network.name(station.code),
            time=format_clock(run[position].arrival),
            train=train.name,
            prayer=tr(prayer),
        )
        raise InputError(
            Fault(problem, tr("Choose a prayer room that it reaches within the prayer's window."))
        )
    return after
