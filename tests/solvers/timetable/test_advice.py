import pytest

from railgui.domain.drags import toggle_prayer_room
from railgui.domain.settings import PrayerWindow
from railgui.domain.trains import Stop
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import advise
from railgui.solvers.timetable.advice import Works
from tests.support import at, line, train


def long_stop_at_c(rooms):
    """The train must pray 20 min, and stands 15 min at C in any case."""
    project = line(
        "ABCD",
        [train("x", "A", "D", "12:00", prays=True)],
        stops=(Stop("x", "C", 900),),
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("13:00")),),
    )
    for code in rooms:
        project = toggle_prayer_room(project, code)
    return project


def test_praying_during_a_stop_saves_over_the_first_room():
    advice = advise(long_stop_at_c("BC"), Control(600), rounds=300)
    assert [call.station for call in advice.first_room.timetable.runs["x"] if call.prayer] == ["B"]
    assert advice.saved_over_first_room == pytest.approx(15)


def test_a_prayer_room_is_advised_where_the_train_stands_anyway():
    (proposal,) = advise(long_stop_at_c("B"), Control(600), rounds=300).proposals
    assert (proposal.works, proposal.place, proposal.saved_minutes) == (Works.PRAYER_ROOM, ("C",), 15)
    assert check(proposal.project) == []


def test_the_section_where_trains_would_meet_is_the_one_to_double():
    project = line("ABCD", [train("x", "A", "D", "08:00"), train("y", "D", "A", "08:00")])
    (proposal,) = advise(project, Control(600), rounds=300).proposals
    assert (proposal.works, proposal.place, proposal.saved_minutes) == (Works.SECOND_TRACK, ("B", "C"), 10)
