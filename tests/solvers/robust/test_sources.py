from dataclasses import replace

import numpy as np
import pytest

from railgui.domain.faults import InputError
from railgui.domain.recovery import Connection
from railgui.domain.scenarios import DelayDistribution, RecordedCall, RobustSettings, ScenarioDelay
from railgui.domain.settings import Settings
from railgui.domain.trains import Stop
from railgui.solvers.robust.sources import as_rows, fresh_scenarios, scenarios_of
from tests.support import at, line, train

RAILWAY = line(
    "ABCD",
    [train("x", "A", "D", "08:00", train_class="fast"), train("y", "D", "A", "08:00")],
    section={"clearance": 60},
    stops=(Stop("x", "B", 120),),
)


def rows_of(project):
    return {
        (row.scenario, row.train, row.kind, row.station): row.extra
        for row in as_rows(project, scenarios_of(project))
    }


def test_distributions_apply_where_their_rows_say():
    rows = (
        DelayDistribution("dwell", 1, 60, "fixed"),
        DelayDistribution("run", 1, 600, "fixed", longest=90, train="fast", station="C"),
        DelayDistribution("departure", 0, 600),
    )
    project = replace(RAILWAY, delay_distributions=rows, robust_settings=RobustSettings(count=1))
    assert rows_of(project) == {("1", "x", "dwell", "B"): 60, ("1", "x", "run", "C"): 90}


@pytest.mark.parametrize("shape", ["exponential", "uniform"])
def test_draws_are_seeded_have_the_right_mean_and_fresh_ones_differ(shape):
    settings = RobustSettings(count=1000)
    project = replace(
        RAILWAY, delay_distributions=(DelayDistribution("run", 0.25, 240, shape),), robust_settings=settings
    )
    drawn = scenarios_of(project)
    assert drawn.extra.sum() / 6000 == pytest.approx(60, rel=0.1)
    assert np.array_equal(drawn.extra, scenarios_of(project).extra)
    assert not np.array_equal(drawn.extra, fresh_scenarios(project, drawn).extra)
    assert not np.array_equal(
        drawn.extra, scenarios_of(replace(project, robust_settings=replace(settings, seed=1))).extra
    )
    assert np.array_equal(
        drawn.extra, scenarios_of(replace(project, scenarios=as_rows(project, drawn))).extra
    )


def test_fresh_scenarios_from_a_sheet_spare_trains_that_it_never_delays():
    project = replace(
        RAILWAY, scenarios=(ScenarioDelay("1", "x", "run", "A", 60), ScenarioDelay("2", "x", "run", "B", 90))
    )
    fresh = fresh_scenarios(project, scenarios_of(project))
    assert set(fresh.extra.sum(axis=0)) == {0, 60, 90, 150}
    assert not fresh.extra[fresh.first_slot["y"] :].any()


def test_records_give_primary_delays_without_knock_on():
    def call(name, station, *times):
        return RecordedCall("Monday", name, station, *(time and at(time) for time in times))

    records = (
        call("x", "A", None, None, "08:00", "08:04"),
        call("x", "B", "08:10", "08:14", "08:12", "08:17"),
        call("x", "C", "08:22", "08:30", "08:22", "08:30"),
        call("y", "C", "08:10", "08:10", "08:23", "08:31"),  # waits for x, through no fault of its own
        call("y", "A", "08:43", "08:55", None, None),
    )
    assert rows_of(replace(RAILWAY, recorded_times=records)) == {
        ("Monday", "x", "departure", "A"): 240,
        ("Monday", "x", "dwell", "B"): 60,
        ("Monday", "x", "run", "B"): 180,
        ("Monday", "y", "run", "C"): 120,
        ("Monday", "y", "run", "B"): 120,
    }


def test_a_second_visit_has_delays_of_its_own():
    rows = (ScenarioDelay("1", "z", "run", "B", 60), ScenarioDelay("1", "z", "run", "B", 90, visit=2))
    project = line(trains=[train("z", "A", "A", "08:00", via=("C",))], scenarios=rows)
    assert as_rows(project, scenarios_of(project)) == rows


def test_every_faulty_row_is_named():
    rows = (
        ScenarioDelay("1", "x", "run", "D", 60, 0.5),
        ScenarioDelay("1", "x", "run", "A", 60, 0.4),
        ScenarioDelay("2", "x", "departure", "B", 60),
    )
    with pytest.raises(InputError) as raised:
        scenarios_of(replace(RAILWAY, scenarios=rows))
    assert [(fault.row, fault.column) for fault in raised.value.faults] == [
        (2, "station"),
        (3, "probability"),
        (4, "station"),
    ]
    with pytest.raises(InputError, match="RecordedTimes, row 3"):
        scenarios_of(replace(RAILWAY, recorded_times=(RecordedCall("1", "x", "A"),) * 2))


def test_recorded_waits_for_a_feeder_or_a_crossing_interval_and_their_supplements_are_not_primary():
    def call(name, station, *times):
        return RecordedCall("1", name, station, *(time and at(time) for time in times))

    project = line(
        trains=[train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00"), train("z", "B", "C", "08:00")],
        station={"crossing": 240},
        settings=Settings(starting=120, braking=60, repeats="daily"),
        connections=(Connection("x", "z", "B", 300, 1),),
        recorded_times=(
            call("x", "A", None, None, "08:00", "08:00"),
            call("x", "B", None, "08:20", None, None),
            call("y", "B", None, None, "08:17", "08:24"),
            call("y", "A", None, "08:37", None, None),
            call("z", "B", None, None, "08:18", "08:26"),
        ),
    )
    assert rows_of(project) == {("1", "x", "run", "A"): 420, ("1", "z", "departure", "B"): 60}
