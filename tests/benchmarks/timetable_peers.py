"""General solvers on the same problem: the textbook model in HiGHS, and a CP-SAT model."""

from collections import defaultdict
from dataclasses import replace
from itertools import combinations, pairwise
from math import gcd

from railgui.domain.clock import HOUR
from railgui.domain.timetable import Call, Timetable
from railgui.rules import check
from railgui.solvers.rulebook.bounds import implied_bounds

LONGEST_WAIT = 6 * HOUR  # more than any train waits in a good timetable; a tight limit helps both


def _arrive_by(journey):
    return journey.train.last_departure + journey.free_seconds + LONGEST_WAIT


def highs(project, control, seed, found):
    """As in textbooks, station tracks are left out, which makes its problem easier."""
    from railgui.solvers.linear import solve_linear
    from railgui.solvers.timetable.exact import OutOfTimeError, TimetableModel

    project = replace(project, stations=tuple(replace(station, tracks=None) for station in project.stations))
    try:
        arrive_by = {name: _arrive_by(journey) for name, journey in project.journeys.items()}
        model = TimetableModel(project, arrive_by=arrive_by, control=control)
    except OutOfTimeError:
        return None
    options = {"random_seed": seed}
    return solve_linear(
        model.problem, control, options=options, on_solution=lambda: found(model.timetable())
    ).bound


def cp_sat(project, control, seed, found):
    from ortools.sat.python import cp_model

    built = _CpSatModel(project, cp_model.CpModel())

    class Watcher(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            self.latest = built.timetable(self.value)
            found(self.latest)

    solver, watcher = cp_model.CpSolver(), Watcher()
    watcher.latest = None
    solver.parameters.max_time_in_seconds = control.remaining
    solver.parameters.num_workers, solver.parameters.random_seed = 2, seed
    solver.solve(built.model, watcher)
    assert watcher.latest is None or not check(project, watcher.latest)
    return solver.best_objective_bound * built.unit / 60


class _CpSatModel:
    """Intervals with no-overlap and cumulative constraints, in whole minutes where the data allow."""

    def __init__(self, project, model):
        self.project, self.model, network = project, model, project.network
        steps = [
            time
            for journey in project.journeys.values()
            for time in (*journey.run, *journey.dwell, journey.train.earliest_departure)
        ]
        self.unit = unit = gcd(60, *steps, *(section.clearance for section in project.sections))
        self.arrivals, self.departures = {}, {}
        legs, stays = defaultdict(list), defaultdict(list)
        for name, journey in project.journeys.items():
            low, high = (side // unit for side in implied_bounds(journey, (), 1, _arrive_by(journey)))
            arrive_from, arrive_by, leave_from, leave_by = low[::2], high[::2], low[1::2], high[1::2]
            departures = self.departures[name] = [
                model.new_int_var(*ends, "") for ends in zip(leave_from, leave_by, strict=True)
            ]
            arrivals = self.arrivals[name] = [departures[0]]
            for index, leg in enumerate(pairwise(journey.stations)):
                run = journey.run[index] // unit
                if journey.slowest[index] // unit > run:
                    run = model.new_int_var(run, journey.slowest[index] // unit, "")
                    arrivals.append(model.new_int_var(arrive_from[index + 1], arrive_by[index + 1], ""))
                    model.add(arrivals[-1] == departures[index] + run)
                else:
                    arrivals.append(departures[index] + run)
                legs[network.tracks[leg]].append((departures[index], run, arrivals[-1], leg))
                if index:
                    dwell = model.new_int_var(journey.dwell[index] // unit, LONGEST_WAIT // unit, "")
                    stays[leg[0]].append(
                        model.new_interval_var(arrivals[index], dwell + 1, departures[index] + 1, "")
                    )
            if journey.train.prays:
                self._add_prayers(journey, arrivals, departures)
        for track, users in legs.items():
            self._add_signalling(network.section(*track), users)
        for code, held in stays.items():
            if network.stations[code].tracks:
                model.add_cumulative(held, [1] * len(held), network.stations[code].tracks)
        model.minimize(
            sum(
                int(journey.train.priority) * (self.arrivals[name][-1] - self.departures[name][0])
                for name, journey in project.journeys.items()
            )
        )

    def _add_signalling(self, section, users):
        model, clearance, stations = self.model, section.clearance // self.unit, self.project.network.stations
        if section.signalling == "block":
            model.add_no_overlap(
                [
                    model.new_interval_var(enters, run + clearance, leaves + clearance, "")
                    for enters, run, leaves, _ in users
                ]
            )
            return
        for one, other in combinations(users, 2):
            first = model.new_bool_var("")
            for (enters, _, leaves, leg), (next_enters, _, next_leaves, next_leg), holds in (
                (one, other, first),
                (other, one, ~first),
            ):
                if leg == next_leg:
                    model.add(
                        next_enters >= enters + stations[leg[0]].departure_headway // self.unit
                    ).only_enforce_if(holds)
                    model.add(
                        next_leaves >= leaves + stations[leg[1]].arrival_headway // self.unit
                    ).only_enforce_if(holds)
                else:
                    model.add(next_enters >= leaves + clearance).only_enforce_if(holds)

    def _add_prayers(self, journey, arrivals, departures):
        model, unit, calendar = self.model, self.unit, self.project.railway.prayers
        for time in calendar.between(journey.train.earliest_departure, _arrive_by(journey)):
            ways = [
                [departures[0] >= -(-time.exempt_leaving_from(journey.stations[0]) // unit)],
                [arrivals[-1] <= time.exempt_arriving_by(journey.stations[-1]) // unit],
            ]
            for index, code in enumerate(journey.stations[1:-1], 1):
                station, (opens, closes) = self.project.network.stations[code], time.windows[code]
                if station.prayer_room:
                    stop = (
                        departures[index] - arrivals[index]
                        >= calendar.stop_seconds(station, time.prayer) // unit
                    )
                    ways.append(
                        [arrivals[index] >= -(-opens // unit), arrivals[index] <= closes // unit, stop]
                    )
            chosen = [model.new_bool_var("") for _ in ways]
            model.add_bool_or(chosen)
            for choice, conditions in zip(chosen, ways, strict=True):
                for condition in conditions:
                    model.add(condition).only_enforce_if(choice)

    def timetable(self, value):
        def run(name, stations):
            arrivals = [value(time) * self.unit for time in self.arrivals[name]]
            departures = [value(time) * self.unit for time in self.departures[name][:-1]] + arrivals[-1:]
            return tuple(map(Call, stations, arrivals, departures))

        return Timetable(
            {name: run(name, journey.stations) for name, journey in self.project.journeys.items()}
        )
