from dataclasses import replace

from railgui.domain.infrastructure import Section
from railgui.domain.trains import RunTime, Stop
from tests.support import line, train


def test_the_shortest_route_is_taken_unless_via_says_otherwise():
    project = line("ABCD", [train("short", "A", "C", "08:00"), train("long", "A", "C", "08:00", via=("D",))])
    project = replace(project, sections=(*project.sections, Section("A", "D", 1, 25)))
    assert project.journeys["short"].stations == tuple("ABC")
    assert project.journeys["long"].stations == tuple("ADC")


def test_a_trains_row_beats_its_class_which_beats_its_speed():
    rows = (RunTime("slow", "A", "B", 900), RunTime("slow", "C", "B", 800), RunTime("x", "B", "A", 700))
    project = line("ABCD", [train("x", "A", "D", "08:00", train_class="slow")], run_times=rows)
    assert project.journeys["x"].run == (700, 800, 600)


def test_a_stop_can_belong_to_one_of_two_visits():
    project = line(trains=[train("x", "A", "A", "08:00", via=("C",))], stops=(Stop("x", "B", 60, visit=2),))
    assert project.journeys["x"].dwell == (0, 0, 0, 60, 0)


def test_a_train_without_run_times_is_a_fault_with_its_row():
    project = line(trains=[train("x", "A", "C", "08:00"), train("y", "A", "C", "08:00", speed_kmh=None)])
    assert list(project.journeys) == ["x"]
    assert [(fault.sheet, fault.row) for fault in project.railway.faults] == [("Trains", 3)]
