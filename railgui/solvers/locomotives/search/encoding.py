"""The fleet, the trains and the ways to run light, as the arrays of the compiled search."""

from collections.abc import Sequence
from itertools import pairwise, product
from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.fleet import Model
from railgui.domain.trains import Train
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search import layout
from railgui.solvers.locomotives.search.layout import NOBODY, Roster
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.board import Board

# The price of a failure: well above what any plan can cost.
_MARGIN, _LEAST_FAILURE = 4, 1e6


def encode(problem: Problem, trains: Sequence[Train], board: Board) -> Roster:
    """Adds to the board a spare journey for each light move there can be, and a pattern for each section."""
    fleet = problem.fleet
    starts = {train.destination for train in trains} | {unit.origin for unit in fleet}
    ends = {train.origin for train in trains} | {unit.destination for unit in fleet}
    place = {code: index for index, code in enumerate(sorted(starts | ends))}
    routes = {
        (start, end): problem.light_route(start, end) if start in starts and end in ends else ()
        for start, end in product(place, repeat=2)
    }
    legs = [leg for route in routes.values() for leg in pairwise(route)]
    section = {leg: index for index, leg in enumerate(dict.fromkeys(legs))}
    span = min(unit.available_from for unit in fleet), max(unit.available_until for unit in fleet)
    patterns = _add_patterns(problem, board, list(section), span)
    longest = max(routes.values(), key=len)
    spare = problem.light_journey("", longest, (0,) * (len(longest) - 1), *span) if section else None
    lights = (
        board.add([board.book.course(spare)] * (len(trains) + len(fleet)))
        if spare
        else [NOBODY] * (len(trains) + len(fleet))
    )
    board.arrays.calls["weight"] = board.arrays.trains["weight"] = 1

    hauls, fees, moves = _hauls(problem, trains, len(board.courses), span)
    state = np.zeros(1, layout.STATE)
    state["failure"] = failure = _dearer_than_any_plan(problem, fees)
    railway = problem.project.railway
    state["cycle"] = railway.cycle.length * problem.has_days_off
    jobs = np.zeros(len(trains), layout.JOB)
    for job, train, light in zip(jobs, trains, lights, strict=False):
        job["origin"], job["destination"] = place[train.origin], place[train.destination]
        job["time"], job["priority"] = train.earliest_departure, train.priority
        job["penalty"] = failure if train.cancel_penalty is None else train.cancel_penalty
        job["approach"], job["hauler"], job["days"] = light, NOBODY, railway.days_of(train.name)
    units = _units(problem, place)
    units["home_move"] = lights[len(trains) :]
    light_times = [
        problem.light_time(speed, *ends) if route else None
        for speed in problem.speeds
        for ends, route in routes.items()
    ]
    order = np.zeros((len(fleet) + 2, len(trains) + 1), np.int32)
    return Roster(
        units=units,
        saved_units=units.copy(),
        jobs=jobs,
        moves=moves,
        order=order,
        saved_order=order.copy(),
        legs=np.zeros((len(fleet), 2 * len(trains) + 1), np.int32),
        hauls=hauls,
        fees=fees,
        light=np.array([NEVER if time is None else time for time in light_times], np.int64).reshape(
            -1, len(place), len(place)
        ),
        routes=np.cumsum([0, *(max(len(route) - 1, 0) for route in routes.values())], dtype=np.int64),
        steps=np.array([section[leg] for leg in legs], np.int32),
        section_calls=patterns,
        touched=np.zeros(len(fleet), np.int64),
        loose=np.zeros(layout.MOST_LOOSE, np.int64),
        former=np.zeros(2 * len(trains) + len(fleet), np.int64),
        surplus=np.zeros(2 * len(fleet), np.int64),
        state=state,
    )


def _add_patterns(problem: Problem, board: Board, legs: list[tuple[str, str]], span: tuple[int, int]) -> Any:
    """By speed and leg: the middle call of a move that comes to the leg's start and runs it, free within the span."""
    journeys = [
        problem.light_journey("", (end, start, end), (0, problem.light_leg(speed, start, end) or 0), *span)
        for speed in problem.speeds
        for start, end in legs
    ]
    numbers = board.add(list(map(board.book.course, journeys)))
    for number in numbers:
        calls = board.calls(number)
        calls["arr_min"], calls["dep_min"], calls["arr_max"], calls["dep_max"] = (
            span[0],
            span[0],
            span[1],
            span[1],
        )
        calls["orders_kind"] = 1  # no light move comes back over a section
    return (board.arrays.trains["first"][numbers.start : numbers.stop] + np.int32(1)).reshape(
        len(problem.speeds), -1
    )


def _units(problem: Problem, place: dict[str, int]) -> Any:
    units = np.zeros(len(problem.fleet), layout.UNIT)
    depots: dict[tuple[Model, str], int] = {}
    for row, unit in zip(units, problem.fleet, strict=True):
        row["origin"], row["destination"] = place[unit.origin], place[unit.destination]
        row["first_depot"] = depots.setdefault((unit.model, unit.origin), len(depots))
        row["last_depot"] = depots.setdefault((unit.model, unit.destination), len(depots))
        row["start"], row["until"] = unit.available_from, unit.available_until
        row["couple"], row["release"] = unit.couple, unit.release
        row["speed"] = problem.speeds.index(unit.light_speed_kmh)
        row["moving"], row["standing"] = (
            unit.moving_cost_per_min / MINUTE,
            unit.standing_cost_per_min / MINUTE,
        )
    return units


def _hauls(
    problem: Problem, trains: Sequence[Train], journeys: int, span: tuple[int, int]
) -> tuple[Any, Any, Any]:
    hauls = np.full((len(problem.fleet), len(trains)), NOBODY, np.int32)
    fees = np.zeros(hauls.shape)
    moves = np.zeros(journeys, layout.MOVE)
    moves["job"] = moves["owner"] = NOBODY
    moves["leave_from"], moves["leave_by"] = span
    for job, train in enumerate(trains):
        ways = set()
        for number, unit in enumerate(problem.fleet):
            if haul := problem.haul(unit, train):
                hauls[number, job], fees[number, job] = haul.number, problem.fee(unit, train)
                ways.add(haul)
        for haul in ways:
            move = moves[haul.number]
            move["job"], move["trip"], move["running"] = job, haul.trip, sum(haul.journey.free_runs)
            move["leave_from"], move["leave_by"], move["arrive_from"] = (
                haul.leave_from,
                haul.leave_by,
                haul.arrive_from,
            )
    return hauls, fees, moves


def _dearer_than_any_plan(problem: Problem, fees: Any) -> float:
    duties = sum(
        max(unit.moving_cost_per_min, unit.standing_cost_per_min)
        * abs(unit.available_until - unit.available_from)
        for unit in problem.fleet
    )
    penalties = sum(train.cancel_penalty or 0 for train in problem.trains)
    return float(round(_MARGIN * (duties / MINUTE + penalties + fees.max(axis=0).sum()) + _LEAST_FAILURE))
