"""Why a train has no path, in railway words."""

from dataclasses import replace

from railgui.domain.clock import format_clock, format_date
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.rules import SAFETY_RULES, Rule
from railgui.rules.lasting import last_workable_date
from railgui.solvers.control import Control
from railgui.solvers.timetable.improvements import work_name
from railgui.solvers.timetable.remedies import remedies
from railgui.solvers.timetable.result import Obstacle
from railgui.solvers.timetable.trials import Trial

_EXPLAINING_SECONDS = 1.5


def explain(project: Project, partial: Timetable, control: Control) -> tuple[Obstacle, ...]:
    """One obstacle for each train that the partial timetable lacks. Remedies are tried, not guessed."""
    obstacles: list[Obstacle] = []
    began = control.elapsed
    for name in project.journeys:
        if name in partial.runs:
            continue
        if obstacles and (control.cancelled or control.elapsed - began > _EXPLAINING_SECONDS):
            obstacles.append(Obstacle(name, tr("No path was found for train {train} either.", train=name)))
        else:
            obstacles.append(obstacle_for(project, name, partial))
    return tuple(obstacles)


def obstacle_for(project: Project, train: str, others: Timetable) -> Obstacle:
    """Its remedies fit the train among the others; failing that, they let it run at all."""
    project = replace(project, timetable=replace(project.timetable, placed=others.placed))
    journey = project.journeys[train]
    alone, among = (
        Trial(project, journey, {}),
        Trial(project, journey, dict(others.without({train}).movements())),
    )
    if alone.best is not None:
        return Obstacle(train, _crowded_out(among, alone.best), tuple(remedies(among)))
    return Obstacle(train, _even_alone(alone), tuple(remedies(among) or remedies(alone)))


def pinned_reason(name: str) -> str:
    return tr(
        "The pinned times of train {train} cannot be kept with its windows, run times, stops and prayers.",
        train=name,
    )


def _even_alone(trial: Trial) -> str:
    project, train, name = trial.project, trial.train, trial.train.name
    if trial.path(train, ()):
        return pinned_reason(name)
    if reason := _tracks_or_works(trial):
        return reason
    if train.prays and (date := last_workable_date(project, trial.fits_in)):
        return tr(
            "No one timetable keeps the prayer stops of train {train} beyond {date}.",
            train=name,
            date=format_date(date),
        )
    unhurried = replace(train, latest_arrival=None, max_trip=None)
    if run := trial.path(unhurried):
        return tr(
            "Train {train} cannot arrive in time: even alone it leaves at {leaves} and reaches {station} at {arrives}.",
            train=name,
            leaves=format_clock(run[0].departure),
            station=project.network.name(train.destination),
            arrives=format_clock(run[-1].arrival),
        )
    if train.prays and (run := trial.path(replace(unhurried, prays=False), ())):
        return _missed_prayer(trial, run) or tr("Train {train} cannot make all its prayer stops.", train=name)
    free = trial.findings(trial.journey.free_run())
    if own := [finding for finding in free if finding.trains == (name, name) or finding.rule == Rule.STEP]:
        return _on_its_best_path(trial, own[0].message)
    return tr(
        "Train {train} cannot leave between {first} and {last}: the line is closed, or its limits contradict each other.",
        train=name,
        first=format_clock(train.earliest_departure),
        last=format_clock(train.last_departure),
    )


def _crowded_out(trial: Trial, alone: Run) -> str:
    train = trial.train
    if reason := _tracks_or_works(trial):
        return reason
    if (
        train.prays
        and (run := trial.path(replace(train, prays=False)))
        and (missed := _missed_prayer(trial, run))
    ):
        return tr("{reason} Other trains hold it up on the way.", reason=missed)
    findings = trial.findings(alone)
    in_the_way = [each for each in findings if each.rule == Rule.CONNECTION] + [
        each for each in findings if each.rule in SAFETY_RULES
    ]
    if not in_the_way:
        return tr("The search ended before train {train} was given a path.", train=train.name)
    return _on_its_best_path(trial, in_the_way[0].message)


def _tracks_or_works(trial: Trial) -> str | None:
    name = trial.train.name
    if trial.unsuitable_tracks:
        lack = trial.unsuitable_tracks[0][0].message
        return tr("Train {train} has a path only with a better track: {lack}", train=name, lack=lack)
    if works := trial.works_in_the_way:
        return tr(
            "Train {train} has a path only without {work}.",
            train=name,
            work=work_name(trial.project, works[0]),
        )
    return None


def _on_its_best_path(trial: Trial, conflict: str) -> str:
    return tr(
        "Train {train} finds no free path leaving between {first} and {last}. On its best one: {conflict}",
        train=trial.train.name,
        first=format_clock(trial.train.earliest_departure),
        last=format_clock(trial.train.last_departure),
        conflict=conflict,
    )


def _missed_prayer(trial: Trial, run: Run) -> str | None:
    """The first window in which the run, made without prayers, comes to no prayer room."""
    project = trial.project
    rooms = [call for call in run[1:-1] if project.network.stations[call.station].prayer_room]
    findings = trial.findings(run)
    missed = [finding for finding in findings if finding.rule == Rule.PRAYER]
    times = project.railway.prayers.between(run[0].departure, run[-1].arrival)
    shortest_first = sorted(times, key=lambda time: time.span[1] - time.span[0])
    for time in shortest_first if missed else ():
        opens, closes = time.windows.get(
            min(run, key=lambda call: abs(call.arrival - time.span[0])).station, time.span
        )
        reached = any(opens <= call.arrival <= closes for call in rooms)
        if not reached and run[0].departure < closes and run[-1].arrival > opens:
            return tr(
                "Train {train} reaches no prayer room between {opens} and {closes}.",
                train=trial.train.name,
                opens=format_clock(opens),
                closes=format_clock(closes),
            )
    return missed[0].message if missed else None
