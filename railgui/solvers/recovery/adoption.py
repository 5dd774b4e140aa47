"""A forecast as a plan of its own."""

from dataclasses import replace
from itertools import pairwise

from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import RunTime, Train
from railgui.solvers.recovery.outcome import Recovery


def as_plan(project: Project, result: Recovery) -> Project:
    """Windows, run times and transfers are eased just enough for the forecast to obey them.

    The delays are spent, and a connection that was missed altogether is gone.
    """
    forecast = result.forecast
    run_times = {(row.train, row.start, row.end): row for row in project.run_times}
    for name, journey in project.journeys.items():
        run = forecast.runs.get(name, ())
        for position, (here, there) in enumerate(pairwise(run)):
            taken, key = there.arrival - here.departure, (name, here.station, there.station)
            if not journey.run[position] <= taken <= journey.slowest[position]:
                usual = RunTime(
                    *key, journey.run[position], journey.fastest[position], journey.slowest[position]
                )
                row = run_times.get(key, usual)
                run_times[key] = replace(
                    usual, run=min(row.run, taken), slowest=max(row.slowest or row.run, taken)
                )
                # A row serves both directions, so a train that comes back needs its old times spelt out.
                back = there.station, here.station
                for other, leg in enumerate(pairwise(journey.stations)):
                    if leg == back:
                        times = journey.run[other], journey.fastest[other], journey.slowest[other]
                        run_times.setdefault((name, *back), RunTime(name, *back, *times))
    return replace(
        project,
        trains=tuple(_widened(train, forecast.runs.get(train.name, ())) for train in project.trains),
        run_times=tuple(run_times.values()),
        timetable=forecast,
        forecast=Timetable(),
        disturbances=(),
        connections=tuple(
            replace(each.connection, transfer=each.connection.transfer + min(each.spare, 0))
            for each in result.transfers
            if each.departure >= each.arrival
        ),
    )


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
