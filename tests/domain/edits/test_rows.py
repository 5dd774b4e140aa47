from dataclasses import replace

import pytest

from railgui.domain.edits.network import add_line, join_stations, station_code
from railgui.domain.edits.references import LOCOMOTIVES, SECTIONS, STATIONS, TRAINS, unused_name
from railgui.domain.edits.routes import stations_of
from railgui.domain.edits.rows import add_row, add_rows, change_rows, duplicate_rows, paste_rows
from railgui.domain.edits.suggestions import Focus
from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.validation import validate
from railgui.rules import check
from tests.domain.edits.railways import busy, hauled
from tests.support import at, case, free_timetable


@pytest.mark.parametrize(
    ("table", "position", "old"),
    [(STATIONS, 1, "B"), (STATIONS, 3, "D"), (TRAINS, 0, "1"), (LOCOMOTIVES, 0, "L1")],
)
def test_a_new_name_is_followed_everywhere_and_can_be_changed_back(table, position, old):
    project, key = hauled(), table.key[0]
    renamed = change_rows(project, table, {position: {key: "new"}})
    left = repr(replace(renamed, stations=())).count(repr(old))
    assert (left, validate(renamed)) == (0, [])
    assert change_rows(renamed, table, {position: {key: old}}) == project


def test_a_name_in_use_is_refused():
    with pytest.raises(InputError, match="row 2, column code: “B” is already in use"):
        change_rows(busy(), STATIONS, {0: {"code": "B"}})


def test_rows_pasted_back_in_another_order_keep_their_stops_and_times():
    project = busy()
    first, second, third = map(vars, project.trains)
    after = paste_rows(project, TRAINS, {0: second, 1: first | {"name": "new"}, 2: third}, [first])
    assert [train.name for train in after.trains] == ["1", "2", "3", "new"]
    assert replace(after, trains=after.trains[:3]) == project


def test_a_pasted_column_of_names_renumbers_the_trains():
    after = paste_rows(busy(), TRAINS, {0: {"name": "2"}, 1: {"name": "3"}, 2: {"name": "4"}}, [])
    assert [stop.train for stop in after.stops] == ["2", "2", "3"]
    assert list(after.timetable.runs) == ["2", "3", "4"]
    assert check(after) == []


def test_a_new_destination_keeps_the_shared_times_and_drops_what_is_off_the_route():
    project = busy()
    diverted = change_rows(project, TRAINS, {0: {"destination": "F"}})
    run = diverted.timetable.runs["1"]
    assert (stations_of(run), run[:3]) == (tuple("ABCF"), project.timetable.runs["1"][:3])
    assert [(stop.train, stop.station) for stop in diverted.stops] == [("1", "B"), ("2", "D")]
    assert (diverted.scenarios, diverted.connections, "1" in diverted.forecast.runs) == ((), (), False)
    assert check(diverted) == validate(diverted) == []


def test_swapping_a_trains_ends_one_at_a_time_keeps_its_stops_but_not_its_times():
    halfway = change_rows(busy(), TRAINS, {0: {"origin": "E"}})
    swapped = change_rows(halfway, TRAINS, {0: {"destination": "A"}})
    assert "1" not in halfway.timetable.runs
    assert swapped.stops == busy().stops


@pytest.mark.parametrize(("start", "end"), [("23:30", "24:30"), ("05:00", "06:00"), ("07:45", "09:00")])
def test_a_window_moves_along_with_a_distant_start_and_widens_for_a_near_one(start, end):
    train = change_rows(busy(), TRAINS, {0: {"earliest_departure": at(start)}}).trains[0]
    assert train.latest_departure == at(end)


def test_a_short_cut_diverts_no_train():
    project = busy()
    joined = join_stations(project, "A", "E")
    assert joined.timetable == project.timetable
    assert joined.journeys["1"].stations == tuple("ABCDE")
    assert add_row(joined, TRAINS, {"origin": "A", "destination": "E"}).trains[-1].via == ()


def test_a_railway_of_nothing_but_suggestions_has_a_timetable():
    project = Project()
    for table in (STATIONS, STATIONS, STATIONS, SECTIONS, SECTIONS, TRAINS, TRAINS, TABLES["Stops"]):
        project = add_row(project, table)
    assert [(t.name, t.origin, t.destination) for t in project.trains] == [
        ("101", "S1", "S3"),
        ("103", "S1", "S3"),
    ]
    assert validate(project) == check(project, free_timetable(project)) == []


def test_a_new_train_borrows_run_times_where_sections_have_no_length():
    project = case("prayer-a")
    project = replace(project, sections=tuple(replace(row, length_km=None) for row in project.sections))
    added = add_row(project, TRAINS)
    assert added.journeys[added.trains[-1].name].run == project.journeys[project.trains[-1].name].run


def test_a_new_row_is_about_what_is_selected():
    closure = add_row(busy(), TABLES["Closures"], {}, Focus(section=("C", "F"))).closures[-1]
    stop = add_row(busy(), TABLES["Stops"], {}, Focus("2", "B")).stops[-1]
    assert ((closure.start, closure.end), (stop.train, stop.station)) == (("C", "F"), ("2", "B"))


def test_pasted_stations_get_the_code_or_the_name_they_lack():
    given = [{"name": "Tehran"}, {"name": "Tehran Pars"}, {"code": "QOM"}]
    stations = add_rows(Project(), STATIONS, given).stations
    assert [(s.code, s.name) for s in stations] == [
        ("TEH", "Tehran"),
        ("TEH2", "Tehran Pars"),
        ("QOM", "QOM"),
    ]


def test_a_line_joins_into_stations_that_exist():
    project = add_line(busy(), [("Azna", 4.5), ("E", None)], 2, start="F")
    assert [(s.start, s.end, s.tracks, s.length_km) for s in project.sections[-2:]] == [
        ("F", "AZN", 2, 4.5),
        ("AZN", "E", 2, 10),
    ]
    assert project.timetable == busy().timetable


def test_copies_of_named_rows_get_names_of_their_own():
    assert [unit.name for unit in duplicate_rows(busy(), LOCOMOTIVES, [0, 0]).locomotives] == [
        "L1",
        "L2",
        "L3",
    ]


def test_names_continue_their_series():
    assert [unused_name(name, {name}) for name in ("101", "IC-09", "Express")] == [
        "102",
        "IC-10",
        "Express 2",
    ]
    assert [station_code(name, {"TEH", "TEH2"}) for name in ("Tehran", "قم", "!")] == ["TEH3", "قم", "S"]
