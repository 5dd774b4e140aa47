from dataclasses import replace

import pytest

from railgui.domain.drags import toggle_prayer_room
from railgui.rules import check
from railgui.solvers.agreement import Runs
from railgui.solvers.control import Control
from railgui.solvers.timetable import advise
from railgui.solvers.timetable.comparing import compare
from railgui.solvers.timetable.improvements import doubled
from tests.support import case, line, train


def test_a_real_change_is_measured_exactly():
    project = line("ABCD", [train("x", "A", "D", "08:00"), train("y", "D", "A", "08:00")])
    found = compare(doubled(project, project.sections[1])[1], project, Control(600), rounds=100)
    assert (found.change, found.spread) == (-10, 0)
    assert not check(found.ours.project) and not check(found.theirs.project)


def test_the_same_railway_twice_shows_no_change_though_its_runs_differ():
    project = case("mashhad-16")
    found = compare(project, project, Control(600), rounds=20)
    assert found.change == 0 < found.spread


@pytest.mark.parametrize("seed", [0, 10])
def test_taking_a_prayer_room_away_never_saves(seed):
    project = case("mashhad-16")
    room = next(station.code for station in project.stations[1:] if station.prayer_room)
    assert compare(toggle_prayer_room(project, room), project, Control(600), seed=seed, rounds=20).change >= 0


def test_a_variant_without_a_timetable_has_no_change_and_a_stop_no_result():
    clash = line("AB", [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")])
    found = compare(clash, replace(clash, trains=clash.trains[:1]), Control(600), rounds=20)
    assert (found.change, found.theirs.lost) == (None, 0)
    assert str(found.ours.runs) == "Of 3 independent runs, 0 found a timetable."
    stopped = Control(600)
    stopped.stop.set()
    assert compare(clash, clash, stopped) is None


def test_advice_tells_the_spread_of_runs_that_change_nothing():
    advice = advise(case("south-18"), Control(600), rounds=30)
    assert advice.spread > 0 and advice.proposals
    assert [row[2] for row in advice.report().rows] == [
        proposal.saved_minutes > advice.spread for proposal in advice.proposals
    ]


def test_runs_in_words():
    assert str(Runs((1200.2, 1199.9))) == "2 independent runs agree on 1,200 lost minutes."
    assert str(Runs((30, 10, 20))) == "3 independent runs lost between 10 and 30 minutes."
