"""The line as ordinary trains, and how three choices of buffers fare under the same delays."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import numpy as np

from railgui.domain.clock import HOUR
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime, Stop, Train
from railgui.rules import check
from railgui.solvers.metro.limits import exponential_quantile, recorded_delays
from railgui.solvers.metro.line import Line
from railgui.solvers.robust.playout import playout
from railgui.solvers.robust.scenarios import Scenarios, without_delay

FIRST_DEPARTURE = 6 * HOUR
MOST_TRIPS = 200
ON_TIME_S = 60
_CLASS = tr_noop("metro")
_SIMULATED_CELLS = 4_000_000


@dataclass(frozen=True)
class Trial:
    """One choice of buffers under delay. Times are seconds."""

    buffer_per_direction: float
    cycle: float
    fleet: int
    mean_lateness: float  # at each departure and the last arrival
    end_lateness: float  # at the end of the round trip
    punctuality: float  # the share of those events within ON_TIME_S


def run_times(line: Line, buffers: Sequence[float]) -> list[int]:
    """Whole seconds by block. Rounding the running total keeps the sum of the buffers true to the second."""
    totals = pairwise(map(round, accumulate(buffers, initial=0.0)))
    return [
        max(1, round(block.run_s)) + after - before
        for block, (before, after) in zip(line.blocks, totals, strict=True)
    ]


def service(project: Project, line: Line, buffers: Sequence[float], fleet: int) -> Project:
    """The project with its railway replaced by the line, and one round trip for each train of the fleet.

    Buffers are planned running time. Where a block is critical, the headway grows to what it needs.
    """
    names = [line.blocks[0].start, *(block.end for block in line.blocks)]
    codes = [f"M{number}" for number in range(1, len(names) + 1)]
    legs = list(pairwise(codes))
    runs, planned = run_times(line, [0.0] * len(buffers)), run_times(line, buffers)
    headway = max(line.headway, *planned)
    dwells = [*(block.dwell_s for block in line.blocks[1:]), line.turnback + line.blocks[0].dwell_s]
    trains = tuple(
        Train(
            str(101 + index),
            codes[0],
            codes[0],
            FIRST_DEPARTURE + math.floor(index * headway),
            train_class=tr(_CLASS),
            via=(codes[-1],),
        )
        for index in range(min(fleet, MOST_TRIPS))
    )
    metro = Project(
        settings=replace(project.settings, lateness_at="stops"),
        stations=tuple(
            Station(code, name, main=code in (codes[0], codes[-1]))
            for code, name in zip(codes, names, strict=True)
        ),
        sections=tuple(Section(*leg, 2, round(km, 3)) for leg, km in zip(legs, line.lengths_km, strict=True)),
        trains=trains,
        run_times=tuple(
            RunTime(tr(_CLASS), *leg, run, slowest=slowest)
            for leg, run, slowest in zip(legs, runs, planned, strict=True)
        ),
        stops=tuple(
            Stop(train.name, code, round(dwell))
            for train in trains
            for code, dwell in zip(codes[1:], dwells, strict=True)
        ),
        robust_settings=project.robust_settings,
        recovery_settings=project.recovery_settings,
        metro_settings=project.metro_settings,
        metro=project.metro,
        metro_delays=project.metro_delays,
        variants=project.variants,
    )
    timetable = Timetable(
        {name: replace(journey, run=journey.slowest).free_run() for name, journey in metro.journeys.items()}
    )
    if broken := check(metro, timetable):
        raise RuntimeError(f"The metro service breaks a rule: {broken[0]}")
    return replace(metro, timetable=timetable)


def delay_scenarios(metro: Project, source: str, limits: Sequence[float]) -> Scenarios:
    """Each passage draws one of its block's records, else an exponential delay that the limit covers."""
    random = np.random.default_rng(metro.robust_settings.seed)
    trips, blocks = len(metro.trains), len(limits)
    count = min(metro.robust_settings.fresh_count, max(20, _SIMULATED_CELLS // (4 * trips * blocks)))
    scenarios = without_delay(metro, count)
    firsts, records = np.array(list(scenarios.first_slot.values())), recorded_delays(metro)
    for position, block in enumerate([*range(blocks), *reversed(range(blocks))], 1):
        if source == "delays":
            delays = random.choice(records[block], (trips, count))
        else:
            mean = limits[block] / exponential_quantile(metro.metro_settings.confidence)
            delays = random.exponential(mean, (trips, count))
        scenarios.extra[firsts + 2 * position] = np.rint(delays.clip(max=24 * HOUR))
    return scenarios


def trial(metro: Project, line: Line, buffers: Sequence[float], scenarios: Scenarios) -> Trial:
    stage = playout(metro, metro.timetable, scenarios)
    late = np.maximum(stage.play(scenarios) - stage.graph.planned[:, None], 0)
    judged, total = late[stage.judged], sum(buffers)
    return Trial(
        total,
        line.bare_cycle + 2 * total,
        line.fleet_for(total),
        float(judged.mean()),
        float(late[stage.ends()[1]].mean()),
        float((judged <= ON_TIME_S).mean()),
    )
