from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from railgui.domain.faults import InputError
from railgui.domain.metro import MetroBlock, MetroDelay, MetroSettings
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.validation import validate
from railgui.rules import check
from railgui.solvers.metro import plan_metro
from railgui.solvers.metro.line import line_of
from railgui.solvers.metro.programme import satisfaction
from railgui.solvers.metro.reports import metro_reports
from tests.support import case


def karaj(**settings):
    project = case("metro-karaj")
    return replace(project, metro_settings=replace(project.metro_settings, **settings))


def short_line(limits=(20, 40), delays=(), **settings):
    """A bare cycle of 2 × (100 + 120 + 30 + 50) = 600 s."""
    return Project(
        metro=(
            MetroBlock("A", "B", 100, 0, max_buffer_s=limits[0]),
            MetroBlock("B", "C", 120, 30, max_buffer_s=limits[1]),
        ),
        metro_delays=tuple(delays),
        metro_settings=MetroSettings(**{"headway_s": 180, "fleet": 4, "turnback_s": 50, **settings}),
    )


def test_karaj_gives_the_published_answer():
    result = plan_metro(karaj())
    assert (result.status, result.line.bare_cycle, result.source) == (Status.OPTIMAL, 3002, "load")
    assert round(result.satisfaction, 3) == 0.453
    assert 122.4 <= result.buffer_per_direction <= 122.5
    assert round(sum(result.line.lengths_km), 2) == 13.4
    assert not result.warnings
    assert list(result.by_fleet.values()) == sorted(set(result.by_fleet.values()))
    assert list(result.by_confidence.values()) == sorted(set(result.by_confidence.values()), reverse=True)
    assert result.by_confidence[0.95] == result.by_fleet[23] == result.satisfaction
    assert all(len(row) == len(report.headers) for report in metro_reports(result) for row in report.rows)


def test_the_service_is_an_ordinary_valid_timetable_and_buffers_help():
    result = plan_metro(karaj())
    service = result.service
    assert not validate(service)
    assert not check(service)
    first, second = (service.timetable.runs[name] for name in ("101", "102"))
    assert len(service.trains) == 23
    assert second[0].departure - first[0].departure == 150
    assert first[-1].arrival - first[0].departure + 170 == 3002 + 2 * 122
    none, rule, fuzzy = (result.trials[name] for name in ("none", "rule", "fuzzy"))
    assert none.mean_lateness > rule.mean_lateness > fuzzy.mean_lateness > 0


def test_a_fleet_too_small_says_how_many_trains_are_needed():
    result = plan_metro(karaj(fleet=20))
    assert (result.status, result.satisfaction) == (Status.INFEASIBLE, None)
    assert "21 trains are needed" in result.warnings[0]


@given(st.lists(st.integers(0, 90), min_size=2, max_size=2), st.integers(4, 9))
def test_the_programme_agrees_with_its_closed_form(limits, fleet):
    slack = fleet * 180 - 600
    assert satisfaction(line_of(short_line()), fleet, limits) == pytest.approx(
        slack / (slack + 2 * sum(limits))
    )


def test_a_fleet_that_just_runs_the_bare_cycle_affords_no_buffer():
    assert plan_metro(short_line(headway_s=150)).buffers == (0, 0)


def test_limits_from_recorded_delays_follow_the_confidence():
    delays = [
        MetroDelay(*ends, seconds * factor)
        for ends, factor in (("AB", 1), ("CB", 2))
        for seconds in range(1, 21)
    ]
    assert plan_metro(short_line((None, None), delays)).limits == (19, 38)
    assert plan_metro(short_line(delays=delays, limits=(None, None), confidence=0.5)).limits == (10, 20)
    assert plan_metro(short_line(delays=delays)).source == "given"


def test_a_critical_block_is_named_with_both_remedies():
    # λ = 180 / (180 + 120), so B–C needs 120 + 0.6 × 40 s.
    result = plan_metro(short_line(headway_s=130, fleet=6))
    (warning,) = result.warnings
    assert "B–C" in warning
    assert "headway to 144 s" in warning
    assert "split the block into 2" in warning
    assert not check(result.service)


def test_headway_and_fleet_follow_from_demand():
    result = plan_metro(short_line(headway_s=None, fleet=None, peak_demand=24000, train_capacity=1000))
    assert (result.line.headway, result.fleet) == (150, 5)  # ⌈(600 + 120) / 150⌉
    assert "every 150 s" in plan_metro(short_line(peak_demand=24000, train_capacity=1000)).warnings[0]


@pytest.mark.parametrize(
    ("project", "place"),
    [
        (short_line(headway_s=None), ("Settings", None, "metro_headway_s")),
        (short_line((20, None)), ("Metro", 3, "max_buffer_s")),
        (short_line((None, None)), ("Metro", None, "max_buffer_s")),
        (short_line((None, None), [MetroDelay("A", "C", 1)]), ("MetroDelays", 2, "from")),
        (replace(short_line(), metro=short_line().metro[::-1]), ("Metro", 3, "from")),
        (Project(), ("Metro", None, None)),
    ],
)
def test_an_incomplete_line_is_refused_with_its_place(project, place):
    with pytest.raises(InputError) as raised:
        plan_metro(project)
    fault = raised.value.faults[0]
    assert (fault.sheet, fault.row, fault.column) == place
