"""What the dispatcher's gestures on the train graph do to a run and to the project.

The times of a run are numbered as events: 2 × position is a call's arrival, the next its departure.
No gesture puts a time before the one that precedes it, or moves a pinned time that was not grabbed.
"""

from dataclasses import replace

from railgui.domain.clock import MINUTE
from railgui.domain.infrastructure import Closure
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.timetable import Pin, Run
from railgui.domain.trains import Stop


def event_times(run: Run) -> list[int]:
    return [time for call in run for time in (call.arrival, call.departure)]


def snapped(time: int, seconds: float) -> int:
    """The shift near `seconds` that puts `time` on a whole minute; none until the pointer has really moved."""
    return 0 if abs(seconds) < MINUTE / 2 else round((time + seconds) / MINUTE) * MINUTE - time


def shift_train(run: Run, seconds: int) -> Run:
    """The whole run, with its run times and dwells unchanged."""
    return run if any(call.pinned for call in run) else tuple(call.shifted(seconds) for call in run)


def shift_from(run: Run, position: int, seconds: int, grabbed: int | None = None) -> Run:
    """A departure and all that follows. The last stop before a pinned time takes up the difference."""
    times, first = event_times(run), 2 * position + 1
    if position:
        seconds = max(seconds, min(0, -run[position].dwell))
    moving = first if grabbed is None else grabbed
    pinned = (event for event in range(moving + 1, len(times) - 1) if _is_pinned(run, event))
    if (end := next(pinned, len(times))) < len(times):
        stops = range((moving + 1) // 2, (end + 1) // 2)
        if not stops:
            return run
        absorbing = next((at for at in reversed(stops) if run[at].dwell > 0), stops[-1])
        end, seconds = 2 * absorbing + 1, min(seconds, max(0, run[absorbing].dwell))
    times[first:end] = [time + seconds for time in times[first:end]]
    return _retimed(run, times)


def shift_call(run: Run, event: int, seconds: int) -> Run:
    """An arrival or a departure and all that follows, with every run time unchanged.

    An arrival moves with the departure before it: earlier, that is the last one that has a stand to give up.
    """
    position = event // 2
    if event % 2 == 0:
        position = max(position - 1, 0)
        while seconds < 0 and position and not run[position].dwell and not run[position].pinned:
            position -= 1
        if _is_pinned(run, 2 * position + 1):
            return run
    return shift_from(run, position, seconds, grabbed=event)


def shift_one(run: Run, event: int, seconds: int) -> Run:
    """One arrival or departure, between its neighbours."""
    times = event_times(run)
    event = min(max(event, 1), len(times) - 2)
    time = times[event] + seconds
    if event < len(times) - 2:
        time = min(time, times[event + 1])
    times[event] = max(time, times[event - 1]) if event > 1 else time
    return _retimed(run, times)


def run_of(project: Project, name: str) -> Run:
    """The planned times of a train or a light move; empty if it has none."""
    timetable = project.timetable
    return timetable.runs.get(name) or next((m.calls for m in timetable.light_moves if m.name == name), ())


def with_run(project: Project, name: str, run: Run) -> Project:
    """The project with other times for a train or a light move, and its prayer stops labelled anew."""
    timetable = project.timetable
    if any(move.name == name for move in timetable.light_moves):
        moves = (replace(move, calls=run) if move.name == name else move for move in timetable.light_moves)
        return replace(project, timetable=replace(timetable, light_moves=tuple(moves)))
    return replace(project, timetable=timetable.with_runs({name: mark_run(project.railway, name, run)}))


def shift_windows(project: Project, name: str, seconds: int) -> Project:
    """Move what is asked of a train: its departure window and, if it has one, its arrival window."""
    trains = (
        train.shifted(max(seconds, -train.earliest_departure)) if train.name == name else train
        for train in project.trains
    )
    return replace(project, trains=tuple(trains))


def set_pin(run: Run, position: int, pin: Pin) -> Run:
    return (*run[:position], run[position]._replace(pinned=pin), *run[position + 1 :])


def set_stop(project: Project, name: str, position: int, dwell: int | None) -> Project:
    """Book a stop at one call, or with None remove it. What follows moves by the change in dwell."""
    journey = project.journeys[name]
    station = journey.stations[position]
    visits = [at for at, code in enumerate(journey.stations[:-1]) if code == station]
    own = {stop.visit: stop for stop in project.stops if (stop.train, stop.station) == (name, station)}
    stops = [stop for stop in project.stops if (stop.train, stop.station) != (name, station)]
    for visit, at in enumerate(visits, 1):
        stop = own.get(visit) or own.get(None)
        if at == position:
            stop = None if dwell is None else replace(stop or Stop(name, station, dwell), dwell=dwell)
        if stop and at:
            stops.append(replace(stop, visit=visit if len(visits) > 1 else None))
    changed = replace(project, stops=tuple(stops))
    run = run_of(project, name)
    if tuple(call.station for call in run) != journey.stations:
        return changed
    call, needed = run[position], dwell or 0
    if call.prayer:
        needed = max(needed, _prayer_seconds(project, station, call.prayer))
    if dwell is not None and dwell >= journey.dwell[position]:
        needed = max(needed, call.dwell)  # a wait that is already there serves as the stop
    return with_run(changed, name, shift_from(run, position, needed - call.dwell))


def move_prayer_stop(project: Project, name: str, source: int, target: int) -> Run:
    """The run with the prayer of one call made at another. The first keeps only its booked dwell."""
    run = run_of(project, name)
    if source == target:
        return run
    prayer = run[source].prayer
    needed = _prayer_seconds(project, run[target].station, prayer or "")
    run = shift_from(run, source, project.journeys[name].dwell[source] - run[source].dwell)
    run = shift_from(run, target, max(0, needed - run[target].dwell))
    labels = {source: None, target: prayer}
    return tuple(call._replace(prayer=labels.get(at, call.prayer)) for at, call in enumerate(run))


def prayer_rooms(project: Project, run: Run) -> list[int]:
    """The positions at which the train could stop to pray."""
    stations = project.network.stations
    calls = enumerate(run[1:-1], 1)
    return [at for at, call in calls if call.station in stations and stations[call.station].prayer_room]


def toggle_prayer_room(project: Project, code: str) -> Project:
    stations = (replace(s, prayer_room=not s.prayer_room) if s.code == code else s for s in project.stations)
    changed = replace(project, stations=tuple(stations))
    railway, runs = changed.railway, project.timetable.runs
    marked = {name: mark_run(railway, name, run) for name, run in runs.items()}
    return replace(changed, timetable=project.timetable.with_runs(marked))


def close_sections(project: Project, route: tuple[str, ...], begins: int, ends: int) -> Project:
    closures = (Closure(route[at], route[at + 1], begins, ends) for at in range(len(route) - 1))
    return replace(project, closures=tuple(dict.fromkeys((*project.closures, *closures))))


def _prayer_seconds(project: Project, code: str, prayer: str) -> int:
    return project.railway.prayers.stop_seconds(project.network.stations[code], prayer)


def _is_pinned(run: Run, event: int) -> bool:
    pinned, at_end = run[event // 2].pinned, event // 2 in (0, len(run) - 1)
    return bool(pinned) if at_end else (Pin.DEPARTURE if event % 2 else Pin.ARRIVAL) in pinned


def _retimed(run: Run, times: list[int]) -> Run:
    times[0], times[-1] = times[1], times[-2]
    pairs = zip(run, times[::2], times[1::2], strict=True)
    return tuple(call._replace(arrival=arrival, departure=departure) for call, arrival, departure in pairs)
