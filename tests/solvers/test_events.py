from railgui.domain.timetable import Timetable
from railgui.rules import SAFETY_RULES, check
from railgui.solvers.events import event_graph
from tests.support import free_timetable, line, run, train

CROSSING = line(
    trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:00")], section={"clearance": 60}
)


def test_a_delay_passes_to_the_train_that_waits_for_the_crossing():
    plan = Timetable(
        {"x": run("A 08:00, B 08:10-08:11, C 08:21"), "y": run("C 08:00, B 08:10-08:11, A 08:21")}
    )
    graph = event_graph(CROSSING, plan)
    assert graph.timetable_at(graph.propagate(graph.planned)) == plan
    earliest = graph.planned.copy()
    earliest[graph.departure("x", 0)] += 300
    assert graph.timetable_at(graph.propagate(earliest)).runs == {
        "x": run("A 08:05, B 08:15, C 08:25"),
        "y": run("C 08:00, B 08:10-08:16, A 08:26"),
    }


def test_a_plan_with_conflicts_is_played_first_come_first_served():
    trains = [train(str(n), *("AD", "DA")[n % 2], f"08:{3 * n}") for n in range(6)]
    project = line("ABCD", trains, section={"clearance": 60})
    graph = event_graph(project, free_timetable(project))
    played = graph.timetable_at(graph.propagate(graph.planned))
    assert not [found for found in check(project, played) if found.rule in SAFETY_RULES]


def test_a_long_headway_holds_across_an_opposing_train():
    trains = [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:10"), train("z", "A", "B", "08:20")]
    project = line("AB", trains, station={"departure_headway": 1800}, section={"signalling": "headway"})
    graph = event_graph(project, free_timetable(project))
    assert graph.timetable_at(graph.propagate(graph.planned)).runs["z"] == run("A 08:30, B 08:40")
