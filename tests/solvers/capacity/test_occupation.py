"""Every figure here is worked out on paper. A section of `line` takes 10 min at 60 km/h."""

from dataclasses import replace

import pytest

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Stop
from railgui.rules import check
from railgui.solvers.capacity.occupation import occupation
from tests.support import at, case, free_timetable, line, run, train

CLEAR = {"clearance": 120}
HEADWAYS = {
    "section": {"signalling": "headway"},
    "station": {"arrival_headway": 180, "departure_headway": 180},
}


@pytest.fixture(params=["no", "daily"])
def settings(request):
    return Settings(repeats=request.param)


def timed(project, **runs):
    project = replace(
        project, timetable=free_timetable(project).with_runs({k: run(v) for k, v in runs.items()})
    )
    assert not check(project)
    return project


def minutes(project, route=None):
    return occupation(project, route).corridor.needed / MINUTE


def test_one_train_each_way_holds_the_whole_line_in_turn():
    """59 min and 2 to clear, twice; the longest section takes 28 + 2, twice."""
    found = occupation(case("capacity-line"))
    assert (found.corridor.needed, found.corridor.period) == (122 * MINUTE, DAY)
    assert [use.needed / MINUTE for use in found.sections] == [40, 60, 30]
    assert found.limiting.ends == ("B", "C") and found.limiting.share == 60 / 1440
    assert (found.busiest.peak_start, found.busiest.peak) == (at("08:00"), pytest.approx(60 / 180))
    assert sum(found.limiting.hourly) == pytest.approx(1)


def test_trains_of_one_direction_follow_a_block_apart(settings):
    trains = [train(str(hour), "A", "D", f"{hour}:00") for hour in (6, 9, 15)]
    found = occupation(timed(line("ABCD", trains, section=CLEAR, settings=settings)))
    assert found.corridor.needed == 3 * 12 * MINUTE
    assert [own[0].departure / MINUTE for own in found.corridor.runs.values()] == [0, 12, 24]


def test_a_fast_train_behind_a_slow_one_costs_their_difference(settings):
    """Slow takes 40 min and fast 20: fast leaves 23 min after slow, and slow 3 min after fast."""
    trains = [train("slow", "A", "C", "08:00", speed_kmh=30), train("fast", "A", "C", "12:00")]
    found = occupation(timed(line("ABC", trains, tracks=2, settings=settings, **HEADWAYS)))
    assert (found.corridor.needed, found.limiting.needed) == (26 * MINUTE, 16 * MINUTE)


def test_the_tracks_of_a_double_line_are_counted_apart(settings):
    trains = [train("1", "A", "C", "08:00"), train("3", "A", "C", "09:00"), train("2", "C", "A", "08:00")]
    found = occupation(timed(line("ABC", trains, tracks=2, section=CLEAR, settings=settings)))
    assert (found.corridor.needed, found.limiting.trains) == (24 * MINUTE, 2)


def test_a_crossing_stays_where_it_is_and_needless_waiting_goes(settings):
    """Both reach B after 10 min and leave 2 min later, and their sections are clear 12 min after that."""
    trains = [train("x", "A", "C", "08:00"), train("y", "C", "A", "08:20")]
    project = line("ABC", trains, section=CLEAR, settings=settings)
    found = occupation(
        timed(project, x="A 08:00, B 08:10-08:40, C 08:50", y="C 08:20, B 08:30-08:35, A 08:45")
    )
    assert found.corridor.needed == 24 * MINUTE
    x, y = found.corridor.runs.values()
    assert x[1].arrival < y[1].departure and y[1].arrival < x[1].departure


def test_a_booked_stop_is_kept(settings):
    """With one track at B, each train holds it for its 15 min and one second."""
    trains = [train("1", "A", "C", "08:00"), train("3", "A", "C", "10:00")]
    stops = (Stop("1", "B", 900), Stop("3", "B", 900))
    project = timed(line("ABC", trains, station={"tracks": 1}, stops=stops, settings=settings))
    assert occupation(project).corridor.needed == 2 * 901


def test_only_the_chosen_stretch_counts_and_main_stations_divide_it(settings):
    project = line("ABCD", [train("x", "A", "D", "08:00"), train("y", "D", "A", "12:00")], settings=settings)
    stations = tuple(replace(each, main=each.code == "B") for each in project.stations)
    project = timed(replace(project, stations=stations))
    assert [part.needed / MINUTE for part in occupation(project).stretches] == [20, 40]
    assert (minutes(project), minutes(project, ("D", "C"))) == (60, 20)


def test_a_train_over_midnight_is_in_order_with_the_next_mornings():
    trains = [train("night", "A", "D", "23:45"), train("day", "D", "A", "06:00")]
    found = occupation(timed(line("ABCD", trains, section=CLEAR, settings=Settings(repeats="daily"))))
    assert found.corridor.needed == 64 * MINUTE and len(found.hourly) == 24
    assert found.sections[1].hourly[0] == pytest.approx(7 / 60)


def test_with_weekdays_the_busiest_day_counts():
    trains = [train(str(day), "A", "B", f"{8 + day}:00", days=(day // 2,)) for day in range(3)]
    found = occupation(timed(line("AB", trains, settings=Settings(repeats="daily"))))
    assert (found.corridor.needed, found.limiting.trains) == (20 * MINUTE, 2)


def test_a_plan_of_several_days_is_measured_over_them():
    trains = [train(str(hour), "A", "B", f"{hour}:00") for hour in range(0, 72, 6)]
    found = occupation(timed(line("AB", trains)))
    assert (found.corridor.needed, found.corridor.period) == (2 * HOUR, 3 * DAY)


def test_conflicts_and_empty_corridors_still_give_figures(settings):
    project = line("ABCD", [train("x", "A", "C", "08:00"), train("y", "C", "A", "08:05")], settings=settings)
    project = replace(project, timetable=free_timetable(project))
    assert check(project) and occupation(project).limiting.needed == 20 * MINUTE
    for empty in (occupation(project, ("C", "D")), occupation(replace(project, timetable=Timetable()))):
        assert (empty.corridor.share, empty.limiting) == (0, None)
