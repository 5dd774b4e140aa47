"""A locomotive plan in the chosen arcs, in the waits, and in the checking of forecasts."""

from dataclasses import replace

from railgui.domain.duties import duties
from railgui.domain.rotations import fleet_needed
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.rules import Rule, check
from railgui.solvers.events import event_graph
from railgui.solvers.waits import WaitExplainer
from tests.fleets import locomotive, planned_shuttle
from tests.support import at, line, run, train

PROJECT = planned_shuttle()


def delayed(project, name, seconds):
    graph = event_graph(project, project.timetable)
    earliest = graph.planned.copy()
    earliest[graph.departure(name, 0)] += seconds
    return graph.timetable_at(graph.propagate(earliest))


def test_a_delay_passes_to_the_locomotives_next_train():
    assert delayed(PROJECT, "Out", 600).runs["Back"] == run("C 08:45, B 08:55, A 09:05")


def test_a_delay_passes_from_a_light_move_with_only_the_coupling_between():
    assert delayed(PROJECT, "L2/1", 600).runs["Late"] == run("B 10:10, A 10:20")


def test_a_delay_passes_to_the_next_days_duty():
    project = line(
        settings=Settings(repeats="daily"),
        trains=[train("Out", "A", "B", "00:30"), train("Back", "B", "A", "23:50")],
        locomotives=(locomotive("L", "A", until="25:00"),),
        timetable=Timetable(
            {"Out": run("A 00:30, B 00:40"), "Back": run("B 23:50, A 24:00")}, {"Out": "L", "Back": "L"}
        ),
    )
    late = delayed(project, "Back", 20 * 60)
    assert late.runs["Out"][0].departure == at("00:35")
    assert fleet_needed(project.railway.cycle, duties(project, late)) == 1


def test_the_limits_hold_each_leg_within_its_locomotives_hours():
    fleet = (locomotive("L1", "A", start="07:55", until="09:30"), *PROJECT.locomotives[1:])
    trains = (replace(PROJECT.trains[0], earliest_departure=at("07:00")), *PROJECT.trains[1:])
    project = replace(PROJECT, locomotives=fleet, trains=trains)
    graph = event_graph(project, project.timetable)
    assert graph.limits.low[graph.departure("Out", 0)] == at("08:00")
    assert graph.limits.high[graph.arrival("Back", 2)] == at("09:20")
    assert WaitExplainer(project).answer("Out", 0) == ["60 min until its locomotive is available at A."]


def test_a_wait_for_the_locomotive_is_named():
    assert WaitExplainer(PROJECT).answer("Back", 0)[-1].endswith("for its locomotive from Out at C.")


def test_a_forecast_keeps_turnarounds_but_not_hours():
    plan = PROJECT.timetable
    hasty = plan.with_runs({"Out": run("A 08:05, B 08:15, C 08:25")})
    for forecast in (hasty, Timetable(hasty.runs)):
        (found,) = check(PROJECT, forecast, recovering=True)
        assert (found.rule, found.trains, found.shortfall) == (Rule.LOCOMOTIVE, ("Out", "Back"), 300)
    assert check(PROJECT, delayed(PROJECT, "Late", 15 * 3600), recovering=True) == []


def test_a_forecast_needs_each_locomotive_where_its_train_is():
    forecast = replace(PROJECT.timetable, hauled_by={"Out": "L3", "Back": "L1", "Late": "L2"})
    assert {found.trains for found in check(PROJECT, forecast, recovering=True)} == {("Out",), ("Back",)}
