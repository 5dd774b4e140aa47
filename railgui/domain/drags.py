"""What the dispatcher's gestures on the train graph do to a run and to the project.

The times of a run are numbered as events: 2 × position is a call's arrival, the next its departure.
No gesture puts a time before the one that precedes it, or moves a pinned time that was not grabbed.
Given the train's `Supplements`, one that makes or removes a stand adds or removes starting and braking.
"""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import replace

from railgui.domain.clock import MINUTE, on_or_after
from railgui.domain.edits.free_tracks import FreeTracks
from railgui.domain.midnight import furthest_back, on_its_day
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.settings import Settings
from railgui.domain.supplements import Leeway, Supplements
from railgui.domain.timetable import Pin, Run
from railgui.domain.trains import Stop


def event_times(run: Run) -> list[int]:
    return [time for call in run for time in (call.arrival, call.departure)]


def snap_step(settings: Settings) -> int:
    """Seconds are too fine for the mouse."""
    return settings.step if settings.step > 1 else MINUTE


def snapped(time: int, seconds: float, step: int = MINUTE) -> int:
    """The shift near `seconds` that puts `time` on a whole step; none until the pointer has really moved."""
    return 0 if abs(seconds) < step / 2 else round((time + seconds) / step) * step - time


def shift_train(run: Run, seconds: int) -> Run:
    """The whole run, with its run times and dwells unchanged."""
    return run if any(call.pinned for call in run) else tuple(call.shifted(seconds) for call in run)


def shift_from(
    run: Run,
    position: int,
    seconds: int,
    grabbed: int | None = None,
    supplements: Supplements | None = None,
) -> Run:
    """A departure and all that follows. The last stop before a pinned time takes up the difference.

    With a later event `grabbed`, it is that one which moves by `seconds`, or as nearly as a new stand allows.
    """
    times, first, leaves = event_times(run), 2 * position + 1, run[position].departure
    moving = first if grabbed is None else grabbed
    leeway = _leeway(run, position, supplements) if position else Leeway(leaves + seconds, leaves + seconds)
    limits = [seconds] if moving > first else []
    pinned = (event for event in range(moving + 1, len(times) - 1) if _is_pinned(run, event))
    absorbing = None
    if (end := next(pinned, len(times))) < len(times):
        stops = range((moving + 1) // 2, (end + 1) // 2)
        if not stops:
            return run
        absorbing = next((at for at in reversed(stops) if run[at].dwell > 0), stops[-1])
        end = 2 * absorbing + 1
        limits.append(max(0, run[absorbing].dwell))

    def onward(departure: int) -> int:
        return departure - leaves + leeway.onward(departure)

    latest = leaves + (max(seconds, 0) if moving > first else seconds)
    earliest = leeway.passes_from if position else min([leaves + seconds, *(leaves + at for at in limits)])
    departures = range(earliest, max(earliest, latest) + 1)
    fitting = bisect_right(departures, min(limits), key=onward) if limits else len(departures)
    departure = departures[max(fitting - 1, 0)]
    if absorbing is not None and onward(departure) > limits[-1]:
        return run
    times[first - 1 : first + 1] = leeway.arrival(departure), departure
    times[first + 1 : end] = [time + onward(departure) for time in times[first + 1 : end]]
    if absorbing is not None and onward(departure) < 0:
        room = _leeway(run, absorbing, supplements)
        # Starting comes out of the wait, unless the departure is the pinned time itself.
        room = room._replace(after_stand=0) if _is_pinned(run, end) else room
        _stand_within(times, absorbing, room, run[absorbing].arrival)
    return _retimed(run, times)


def stand_for(run: Run, position: int, dwell: int, supplements: Supplements | None = None) -> Run:
    """With that dwell at one call, or as near as pins allow. What follows moves."""
    departure = _leeway(run, position, supplements).departure(dwell)
    return shift_from(run, position, departure - run[position].departure, supplements=supplements)


def shift_call(run: Run, event: int, seconds: int, supplements: Supplements | None = None) -> Run:
    """An arrival or a departure and all that follows, with no run time changed but by starting and braking.

    An arrival moves with the departure before it: earlier, that is the last one that has a stand to give up.
    """
    position = event // 2
    if event % 2 == 0:
        position = max(position - 1, 0)
        while seconds < 0 and position and not run[position].dwell and not run[position].pinned:
            position -= 1
        if _is_pinned(run, 2 * position + 1):
            return run
    return shift_from(run, position, seconds, event, supplements) if seconds else run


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


def held_at_midnight(project: Project, name: str, run: Run, move: Callable[[int], Run], seconds: int) -> Run:
    """`move(seconds)`, or less far if the train would leave before a midnight that it cannot cross."""
    leaves, moved = run[0].departure, move(seconds)
    too_early = leaves + furthest_back(project, name, leaves) - moved[0].departure
    return move(seconds + too_early) if too_early > 0 else moved


def with_run(project: Project, name: str, run: Run) -> Project:
    """The project with other times for a train or a light move: on free tracks, its prayer stops labelled anew."""
    timetable = project.timetable
    run = mark_run(project.railway, name, run)
    if event_times(run) != event_times(run_of(project, name)):
        run = FreeTracks(project, name).taken_by(run)
    if any(move.name == name for move in timetable.light_moves):
        moves = (replace(move, calls=run) if move.name == name else move for move in timetable.light_moves)
        timetable = replace(timetable, light_moves=tuple(moves))
    else:
        timetable = timetable.with_runs({name: run})
    return on_its_day(project, replace(project, timetable=timetable), name)


def shift_windows(project: Project, name: str, seconds: int) -> Project:
    """Move what is asked of a train: its departure window and, if it has one, its arrival window."""
    trains = (
        train.shifted(max(seconds, furthest_back(project, name, train.earliest_departure)))
        if train.name == name
        else train
        for train in project.trains
    )
    return on_its_day(project, replace(project, trains=tuple(trains)), name)


def set_track(run: Run, position: int, track: str | None, pinned: bool) -> Run:
    call = run[position]._replace(track=track, track_pinned=pinned and track is not None)
    return (*run[:position], call, *run[position + 1 :])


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
    call, needed = run[position], changed.journeys[name].dwell[position]
    if call.prayer:
        needed = max(needed, prayer_seconds(project, station, call.prayer))
    if dwell is not None and dwell >= journey.dwell[position]:
        needed = max(needed, call.dwell)  # a wait that is already there serves as the stop
    run = stand_for(run, position, needed, Supplements(changed, name, journey))
    return with_run(
        changed, name, FreeTracks(changed, name).taken_by(run)
    )  # even a wait may now need a platform


def move_prayer_stop(project: Project, name: str, source: int, target: int) -> Run:
    """The run with the prayer of one call made at another. The first keeps only its booked dwell."""
    run = run_of(project, name)
    if source == target:
        return run
    prayer = run[source].prayer
    needed, supplements = (
        prayer_seconds(project, run[target].station, prayer or ""),
        Supplements(project, name),
    )
    run = stand_for(run, source, project.journeys[name].dwell[source], supplements)
    run = stand_for(run, target, max(needed, run[target].dwell), supplements)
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


def prayer_seconds(project: Project, code: str, prayer: str) -> int:
    seconds = project.railway.prayers.stop_seconds(project.network.stations[code], prayer)
    return on_or_after(seconds, project.settings.step)


def _leeway(run: Run, position: int, supplements: Supplements | None) -> Leeway:
    call = run[position]
    leeway = supplements.at(run, position) if supplements else Leeway.plain(call)
    if Pin.ARRIVAL in call.pinned:
        return leeway._replace(passes_from=Leeway.plain(call).passes_from, stands_from=call.arrival)
    return leeway


def _stand_within(times: list[int], position: int, leeway: Leeway, arrived: int) -> None:
    """A train that now comes early and may not leave early brakes and starts within its wait, or runs slowly."""
    arrival, departure = times[2 * position : 2 * position + 2]
    arrival = min(arrival + leeway.stands_from - arrived, departure)
    times[2 * position : 2 * position + 2] = arrival, max(arrival, departure - leeway.after_stand)


def _is_pinned(run: Run, event: int) -> bool:
    pinned, at_end = run[event // 2].pinned, event // 2 in (0, len(run) - 1)
    return bool(pinned) if at_end else (Pin.DEPARTURE if event % 2 else Pin.ARRIVAL) in pinned


def _retimed(run: Run, times: list[int]) -> Run:
    times[0], times[-1] = times[1], times[-2]
    pairs = zip(run, times[::2], times[1::2], strict=True)
    return tuple(call._replace(arrival=arrival, departure=departure) for call, arrival, departure in pairs)
