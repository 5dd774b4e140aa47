"""A forecast as a plan of its own."""

from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import on_or_after
from railgui.domain.duties import Duty, duties, has_plan
from railgui.domain.fleet import Locomotive
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import RunTime, Train
from railgui.rules.works import restricted_by
from railgui.solvers.recovery.outcome import Recovery


def as_plan(project: Project, result: Recovery) -> Project:
    """Windows, run times, transfers and the locomotives' hours are eased just enough for the forecast to obey them.

    The delays, reports and orders are spent, and a connection that was missed altogether is gone.
    """
    forecast, step = result.forecast, project.settings.step
    grid = step if has_plan(project, forecast) else 1
    if grid > 1:  # light moves are timed on the steps, so the plan stays on them
        forecast = _rounded_up(forecast, grid)
    elif any(time % step for _, run in forecast.movements() for call in run for time in call[1:3]):
        project = replace(project, settings=replace(project.settings, times_on="seconds"))
    return replace(
        project,
        trains=tuple(_widened(train, forecast.runs.get(train.name, ())) for train in project.trains),
        run_times=_eased_run_times(project, forecast),
        locomotives=tuple(map(_eased_hours, project.locomotives, duties(project, forecast))),
        timetable=forecast,
        forecast=Timetable(),
        disturbances=(),
        actuals=(),
        orders=(),
        connections=tuple(
            replace(
                each.connection,
                transfer=min(each.connection.transfer, (each.departure - each.arrival) // grid * grid),
            )
            for each in result.transfers
            if each.departure >= each.arrival
        ),
    )


def _rounded_up(forecast: Timetable, step: int) -> Timetable:
    """This keeps every gap that is a whole number of steps."""

    def rounded(run: Run) -> Run:
        return tuple(
            call._replace(
                arrival=on_or_after(call.arrival, step), departure=on_or_after(call.departure, step)
            )
            for call in run
        )

    return replace(
        forecast,
        runs={name: rounded(run) for name, run in forecast.runs.items()},
        light_moves=tuple(replace(move, calls=rounded(move.calls)) for move in forecast.light_moves),
    )


def _eased_hours(unit: Locomotive, duty: Duty) -> Locomotive:
    """After a swap it also ends at another station."""
    if not duty.legs:
        return unit
    return replace(
        unit,
        destination=duty.legs[-1].calls[-1].station,
        available_from=min(unit.available_from, duty.start),
        available_until=max(unit.available_until, duty.end),
    )


def _eased_run_times(project: Project, forecast: Timetable) -> tuple[RunTime, ...]:
    rows = {(row.train, row.start, row.end): row for row in project.run_times}
    for name, journey in project.journeys.items():
        run, legs = forecast.runs.get(name, ()), list(pairwise(journey.stations))
        stands = [call.dwell > 0 or journey.always_stands(at) for at, call in enumerate(run)]
        eased: dict[tuple[str, str], RunTime] = {}
        for at, (here, there) in enumerate(pairwise(run)):
            slowed = restricted_by(project.railway.works, journey.days, here, there, journey.run[at])
            taken, starting, braking = (
                there.arrival - here.departure - slowed,
                journey.starting[at],
                journey.braking[at],
            )
            most, least = taken - starting * stands[at] - braking * stands[at + 1], taken - starting - braking
            if most < journey.run[at] or least > journey.slowest[at]:
                row = eased.get(legs[at]) or _usual(journey, at)
                quickest = max(min(row.run, most), 0)
                eased[legs[at]] = replace(
                    row,
                    run=quickest,
                    fastest=min(journey.fastest[at], quickest),
                    slowest=max(row.slowest or 0, least),
                )
        # A row serves both directions, so a train that comes back needs its old times spelt out.
        back = {leg: _usual(journey, at) for at, leg in enumerate(legs) if leg[::-1] in eased}
        rows |= {(name, *leg): row for leg, row in (back | eased).items()}
    return tuple(rows.values())


def _usual(journey: Journey, at: int) -> RunTime:
    times = (
        own[at] for own in (journey.run, journey.fastest, journey.slowest, journey.starting, journey.braking)
    )
    return RunTime(journey.train.name, journey.stations[at], journey.stations[at + 1], *times)


def _widened(train: Train, run: Run) -> Train:
    if not run:
        return train
    departure, arrival = run[0].departure, run[-1].arrival
    return replace(
        train,
        latest_departure=departure if departure > train.last_departure else train.latest_departure,
        latest_arrival=train.latest_arrival and max(train.latest_arrival, arrival),
        max_trip=train.max_trip and max(train.max_trip, arrival - departure),
    )
