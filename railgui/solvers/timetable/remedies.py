"""The smallest changes that give a train a path. Each is tried, not guessed."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from railgui.domain.clock import MINUTE, format_date
from railgui.domain.drags import toggle_prayer_room
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.recovery import Connection
from railgui.domain.text import tr
from railgui.domain.timetable import Pin
from railgui.domain.trains import Train
from railgui.rules import Rule
from railgui.rules.lasting import last_workable_date
from railgui.solvers.timetable.improvements import changed_work, lengthened, with_platform, work_name
from railgui.solvers.timetable.result import Remedy
from railgui.solvers.timetable.trials import Trial

_MOST_MINUTES = 12 * 60
_MOST_ROOMS = 3


def remedies(trial: Trial) -> list[Remedy]:
    kinds = (
        _wider_windows,
        _no_pins,
        _prayer_rooms,
        _shorter_validity,
        _better_tracks,
        _lesser_works,
        _shorter_transfers,
    )
    return [remedy for kind in kinds for remedy in kind(trial)]


def _wider_windows(trial: Trial) -> list[Remedy]:
    def fits(widen: Callable[[int], Train], minutes: int) -> bool:
        return trial.path(widen(minutes * MINUTE)) is not None

    project, train, found = trial.project, trial.train, []
    for text, widen in _widenings(train):
        if (minutes := _least(partial(fits, widen))) is not None:
            trains = tuple(
                widen(minutes * MINUTE) if each.name == train.name else each for each in project.trains
            )
            found.append(
                (
                    minutes,
                    Remedy(text.format(train=train.name, minutes=minutes), replace(project, trains=trains)),
                )
            )
    return [remedy for _, remedy in sorted(found, key=lambda pair: pair[0])]


def _widenings(train: Train) -> Iterator[tuple[str, Callable[[int], Train]]]:
    earliest, latest, arrival, trip = (
        train.earliest_departure,
        train.last_departure,
        train.latest_arrival,
        train.max_trip,
    )
    yield (
        tr("Let train {train} leave up to {minutes} min later"),
        lambda by: replace(train, latest_departure=latest + by),
    )
    yield (
        tr("Let train {train} leave up to {minutes} min earlier"),
        lambda by: replace(train, earliest_departure=max(0, earliest - by), latest_departure=latest),
    )
    if arrival is not None:
        yield (
            tr("Let train {train} arrive up to {minutes} min later"),
            lambda by: replace(train, latest_arrival=arrival + by),
        )
    if trip is not None:
        yield (
            tr("Allow train {train} a trip {minutes} min longer"),
            lambda by: replace(train, max_trip=trip + by),
        )


def _no_pins(trial: Trial) -> Iterator[Remedy]:
    project, name = trial.project, trial.train.name
    if any(call.pinned or call.track_pinned for call in trial.pinned) and trial.path(trial.train, ()):
        unpinned = tuple(call._replace(pinned=Pin.NONE, track_pinned=False) for call in trial.pinned)
        changed = replace(project, timetable=project.timetable.with_runs({name: unpinned}))
        yield Remedy(tr("Remove the pins of train {train}", train=name), changed, frees_train=True)


def _prayer_rooms(trial: Trial) -> Iterator[Remedy]:
    if not trial.train.prays or not trial.path(replace(trial.train, prays=False)):
        return
    project, helpful = trial.project, []
    for code in dict.fromkeys(trial.journey.stations[1:-1]):
        if not project.network.stations[code].prayer_room and (
            run := trial.finder.best(trial.journey, trial.pinned, extra_room=code)
        ):
            helpful.append((run[-1].arrival - run[0].departure, code))
    for _, code in sorted(helpful)[:_MOST_ROOMS]:
        text = tr("Add a prayer room at {station}", station=project.network.name(code))
        yield Remedy(text, toggle_prayer_room(project, code))


def _shorter_validity(trial: Trial) -> Iterator[Remedy]:
    project = trial.project
    if trial.train.prays and not trial.best and (date := last_workable_date(project, trial.fits_in)):
        changed = replace(project, settings=replace(project.settings, valid_until=date))
        yield Remedy(tr("Let the timetable be valid until {date} only", date=format_date(date)), changed)


def _better_tracks(trial: Trial) -> Iterator[Remedy]:
    project, texts = trial.project, []
    for finding, run in trial.unsuitable_tracks:
        journey = project.journeys[finding.trains[0]]
        position = next(
            at
            for at, call in enumerate(run)
            if (call.station, call.arrival) == (finding.place[0], finding.start)
        )
        code, name, length = finding.place[0], run[position].track or "", journey.train.length_m or 0
        if (track := project.network.station_tracks[code][name]).length_m and (track.length_m or 0) < length:
            text, project = lengthened(project, track, length)
            texts.append(text)
        needs_platform = finding.rule == Rule.PLATFORM or (
            journey.train.passengers and position in journey.stops
        )
        if needs_platform and not (track := project.network.station_tracks[code][name]).platform:
            text, project = with_platform(project, track)
            texts.append(text)
    if texts:
        yield Remedy(" · ".join(texts), project)


def _lesser_works(trial: Trial) -> Iterator[Remedy]:
    def fits(closure: Closure, minutes: int) -> bool:
        return trial.fits_in(_reopened(project, closure, minutes))

    project = trial.project
    for row in trial.works_in_the_way:
        if not isinstance(row, Closure):
            yield Remedy(tr("Lift {work}", work=work_name(project, row)), changed_work(project, row, None))
        elif (
            minutes := _least(partial(fits, row), -(-(row.duration or row.ends - row.begins) // MINUTE))
        ) is not None:
            ends = {"start": project.network.name(row.start), "end": project.network.name(row.end)}
            text = tr("Reopen {start}–{end} {minutes} min sooner", minutes=minutes, **ends)
            yield Remedy(text, _reopened(project, row, minutes))


def _reopened(project: Project, closure: Closure, minutes: int) -> Project:
    length = (closure.duration or closure.ends - closure.begins) - minutes * MINUTE
    shorter = (
        replace(closure, duration=length)
        if closure.floats
        else replace(closure, ends=closure.begins + length)
    )
    return changed_work(project, closure, shorter if length > 0 else None)


def _shorter_transfers(trial: Trial) -> Iterator[Remedy]:
    def changed(connection: Connection, minutes: int | None) -> Project:
        shorter = minutes is not None and replace(
            connection, transfer=max(0, connection.transfer - minutes * MINUTE)
        )
        rows = (shorter if row == connection else row for row in trial.project.connections)
        return replace(trial.project, connections=tuple(row for row in rows if row))

    def fits(connection: Connection, minutes: int | None) -> bool:
        return trial.fits_in(changed(connection, minutes))

    for row in () if trial.best else trial.project.connections:
        if trial.train.name in (row.feeder, row.train) and fits(row, None):
            minutes = _least(partial(fits, row), -(-row.transfer // MINUTE))
            text = tr("Give up the connection from train {feeder} to train {train}")
            if minutes is not None:
                text = tr("Shorten the transfer from train {feeder} to train {train} by {minutes} min")
            yield Remedy(
                text.format(feeder=row.feeder, train=row.train, minutes=minutes), changed(row, minutes)
            )


def _least(helps: Callable[[int], bool], most: int = _MOST_MINUTES) -> int | None:
    """The fewest minutes that help, by bisection."""
    return bisect_left(range(most + 1), True, 1, key=helps) if helps(most) and not helps(0) else None
