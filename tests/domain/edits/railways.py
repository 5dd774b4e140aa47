"""A small railway that uses every table which names a station, a train or a locomotive."""

from dataclasses import replace

from railgui.domain.fleet import HaulCost, Locomotive
from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.recovery import Connection, Disturbance
from railgui.domain.scenarios import DelayDistribution, ScenarioDelay
from railgui.domain.settings import PrayerWindow
from railgui.domain.timetable import LightMove
from railgui.domain.trains import RunTime, Stop
from tests.support import at, free_timetable, line, run, train


def planned(project):
    return replace(project, timetable=free_timetable(project))


def busy():
    """The line A-B-C-D-E with a branch C-F. Train 1 runs A to E, 2 comes back, and 3 runs A to F."""
    project = line(
        "ABCDE",
        [
            train("1", "A", "E", "08:00", "09:00", locomotives=("L1",), locked_locomotive="L1"),
            train("2", "E", "A", "11:00", "12:00", train_class="slow", via=("D",)),
            train("3", "A", "F", "14:00", speed_kmh=70, min_speed_kmh=50),
        ],
        stops=(Stop("1", "B", 30), Stop("1", "D", 120, "crew"), Stop("2", "D", 300)),
        run_times=(
            RunTime("1", "A", "B", 601, 500, 700),
            RunTime("slow", "C", "D", 900),
            RunTime("slow", "D", "E", 960, slowest=1000),
        ),
        closures=(Closure("B", "A", at("01:00"), at("02:00")),),
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("13:00"), station="B"),),
        scenarios=(ScenarioDelay("s", "1", "run", "D", 60),),
        delay_distributions=(DelayDistribution("run", 0.1, 60, train="1", station="B"),),
        disturbances=(Disturbance("1", "dwell", "B", 60),),
        connections=(Connection("1", "2", "D", 60, 5),),
        locomotives=(Locomotive("L1", "A", "E", 0, at("48:00"), 100, 0, 0, 0, 1, 1, 1),),
        haul_costs=(HaulCost("L1", "1", 5),),
    )
    project = planned(
        replace(
            project,
            stations=(*project.stations, Station("F", "F")),
            sections=(*project.sections, Section("C", "F", 1, 7.3)),
        )
    )
    return replace(project, forecast=project.timetable)


def hauled():
    project = busy()
    move = LightMove("L1 light", "L1", run("E 20:00, D 20:06, C 20:12"))
    return replace(project, timetable=replace(project.timetable, hauled_by={"1": "L1"}, light_moves=(move,)))
