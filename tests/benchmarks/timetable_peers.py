"""General solvers on the same problem: the textbook model in HiGHS, and a CP-SAT model.

Each passes its timetables to `found`, and returns its lower bound if it has one.
"""

from dataclasses import replace

from railgui.domain.clock import HOUR, MINUTE
from railgui.solvers.control import OutOfTimeError
from railgui.solvers.rulebook.bounds import last_fixed_time
from tests.benchmarks.cp_sat_model import CpSatModel
from tests.benchmarks.cp_sat_separation import keep_apart

LONGEST_WAIT = 6 * HOUR  # more than any train waits in a good timetable; a tight limit helps both
DISPATCHING_SHARE = 0.5  # of CP-SAT's time, at most, for its first timetable
DISPATCHING = {
    "stop_after_first_solution": True,
    "num_workers": 1,
    "linearization_level": 0,
    "cp_model_probing_level": 0,
    "max_presolve_iterations": 1,
    "symmetry_level": 0,
}


def _arrive_by(project, journey):
    pinned = project.timetable.runs.get(journey.train.name, ())
    return last_fixed_time(project.railway, journey, pinned) + journey.free_seconds + LONGEST_WAIT


def highs(project, control, seed, found):
    """As in textbooks, station tracks are left out, which makes its problem easier."""
    from railgui.solvers.linear import solve_linear
    from railgui.solvers.timetable.exact import TimetableModel

    stations = tuple(replace(station, tracks=None) for station in project.stations)
    project = replace(project, stations=stations, station_tracks=())
    try:
        arrive_by = {name: _arrive_by(project, journey) for name, journey in project.journeys.items()}
        model = TimetableModel(project, arrive_by=arrive_by, control=control)
    except OutOfTimeError:
        return None
    options = {"random_seed": seed}
    return solve_linear(
        model.problem, control, options=options, on_solution=lambda: found(model.timetable())
    ).bound


def cp_sat(project, control, seed, found):
    """Its bound holds for timetables on the model's unit of time, within the longest wait."""
    from ortools.sat.python import cp_model

    try:
        built = CpSatModel(project, cp_model.CpModel(), _arrive_by, control)
        keep_apart(built)
    except OutOfTimeError:
        return None

    class Watcher(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found(built.timetable(self.value))

    def run(seconds, **parameters):
        solver = cp_model.CpSolver()
        for name, value in {"max_time_in_seconds": seconds, "random_seed": seed, **parameters}.items():
            setattr(solver.parameters, name, value)
        status = solver.solve(built.cp, Watcher())
        # Every case has a timetable, so either answer is a fault of the model and must not pass for "none".
        assert status not in (cp_model.MODEL_INVALID, cp_model.INFEASIBLE), built.cp.validate() or status
        return solver

    # Left to itself CP-SAT is slow to find any daily timetable, so it first dispatches events in order of time.
    built.cp.add_decision_strategy(built.times[:-1], cp_model.CHOOSE_LOWEST_MIN, cp_model.SELECT_MIN_VALUE)
    first = run(DISPATCHING_SHARE * control.remaining, search_branching=cp_model.FIXED_SEARCH, **DISPATCHING)
    built.cp.proto.search_strategy.clear()
    for index, value in enumerate(first.response_proto.solution):
        built.cp.add_hint(built.cp.get_int_var_from_proto_index(index), value)
    return run(control.remaining, num_workers=2).best_objective_bound * built.unit / MINUTE
