from dataclasses import replace

from railgui.domain.edits.references import LOCOMOTIVES, SECTIONS, STATIONS, TRAINS
from railgui.domain.edits.removal import consequences, delete_rows
from railgui.domain.validation import validate
from railgui.rules import check
from tests.domain.edits.railways import busy, hauled
from tests.support import at, line


def deleted(project, table, *positions):
    after = delete_rows(project, table, positions)
    return after, consequences(project, after, table)


def test_a_train_takes_its_rows_with_it():
    after, said = deleted(hauled(), TRAINS, 0)
    assert "'1'" not in repr(after)
    assert after.delay_distributions == ()  # a blank train would have meant every train
    assert {"Rows deleted from Stops: 2", "Times taken out of the timetable: 1"} <= set(said)


def test_the_line_closes_up_over_a_station_on_it():
    after, said = deleted(busy(), STATIONS, 1)
    assert after.network.section("A", "C").length_km == 20
    assert "Trains that no longer call there: 1, 2, 3" in said
    assert "Rows deleted from Prayer windows: 1" in said
    assert validate(after) == check(after) == []


def test_trains_are_cut_short_at_a_deleted_terminus():
    after, said = deleted(busy(), STATIONS, 0, 1)
    assert (after.trains[0].origin, after.trains[0].earliest_departure) == ("C", at("08:20:31"))
    assert after.timetable.runs["1"] == busy().timetable.runs["1"][2:]
    assert "Trains that start or end at another station: 1, 2, 3" in said
    assert "Rows deleted from Locomotives: 1" in said
    assert check(after) == []


def test_trains_lose_their_route_and_times_with_a_section_but_stay():
    after, said = deleted(hauled(), SECTIONS, 3)
    assert (len(after.trains), list(after.timetable.runs), after.timetable.light_moves) == (3, ["3"], ())
    assert "Trains left without a route: 1, 2" in said
    assert [fault.row for fault in validate(after) if fault.sheet == "Trains"] == [2, 3]


def test_a_train_that_only_a_deleted_locomotive_may_haul_is_not_opened_to_all():
    after, said = deleted(hauled(), LOCOMOTIVES, 0)
    assert (after.trains[0].locomotives, after.trains[0].locked_locomotive) == (("L1",), None)
    assert said == [
        "Trains left without a locomotive: 1",
        "Rows deleted from Haul costs: 1",
        "Light moves deleted: 1",
    ]


def test_deleting_every_station_leaves_nothing_that_names_one():
    after, said = deleted(hauled(), STATIONS, *range(6))
    assert (after.trains, after.sections, bool(after.timetable), bool(after.forecast)) == (
        (),
        (),
        False,
        False,
    )
    assert "Trains deleted: 1, 2, 3" in said
    assert validate(after) == []


def test_something_unused_needs_no_warning():
    assert deleted(replace(line("AB"), sections=()), STATIONS, 0)[1] == []
