from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.domain.infrastructure import Section, Station
from railgui.domain.recovery import Strategy
from railgui.domain.trains import RunTime
from railgui.files.storage import load
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.recovery import as_plan, compare, forecast, recover, warm_up
from railgui.solvers.recovery.folding import Running
from railgui.solvers.recovery.horizon import within
from railgui.solvers.recovery.present import play_out
from railgui.solvers.recovery.retiming import Retimer
from tests.solvers.recovery.delayed_railways import delayed_railway
from tests.solvers.recovery.textbook import Textbook
from tests.support import at, case, free_timetable, real_path

SEEDS = st.integers(0, 10_000)


def solved(project, **options):
    return recover(project, Control(300), **{"rounds": 3, **options})


def with_settings(project, **fields):
    return replace(project, recovery_settings=replace(project.recovery_settings, **fields))


def events_before(timetable, now):
    return {
        (name, position, side, time)
        for name, run in timetable.runs.items()
        for position, call in enumerate(run)
        for side, time in enumerate((call.arrival, call.departure))
        if time < now
    }


@pytest.mark.parametrize(
    ("strategy", "cost", "late"),
    [("none", 8000, 20), ("connections", 5600, 10), ("speed", 1275, 5), ("both", 1125, 0)],
)
def test_the_junction_has_its_known_answers(strategy, cost, late):
    result = solved(case("recovery-junction"), strategy=strategy)
    assert (result.status, result.objective, result.bound) == ("optimal", cost, cost)
    assert result.forecast.runs["Main"][1].departure == at("09:25") + 60 * late


def test_the_junction_in_words():
    result = solved(case("recovery-junction"))
    assert [str(order) for order in result.orders] == [
        "07:10  Train Feeder: run faster from F, to reach J by 09:15.",
        "08:00  Train Main: run faster from A, to reach J by 09:10.",
        "09:25  J: send Main at 09:25, before the transfer from Feeder is complete.",
    ]
    assert (result.cost.delay, result.cost.speed, result.cost.connections) == pytest.approx((500, 325, 300))
    assert (result.total_delay, result.worst_delay, result.missed) == (300, 300, 1)


def test_a_hopeless_connection_costs_its_whole_price_and_no_more():
    project = case("recovery-junction")
    late = replace(project, disturbances=(replace(project.disturbances[1], extra=3 * 3600),))
    result = solved(late, strategy="connections")
    assert result.objective == 180 * 100 + 900
    assert result.orders[0].text == "J: send Main at 09:25, without waiting for Feeder."


@settings(max_examples=40)
@given(SEEDS, st.sampled_from(Strategy), st.booleans())
def test_small_railways_reach_the_optimum_of_the_textbook_model(seed, strategy, reorder):
    project = delayed_railway(seed)
    result = solved(project, strategy=strategy, reorder=reorder)
    assert not check(project, result.forecast, recovering=True)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(Textbook(project, strategy, reorder).optimum(), abs=2e-3)


@settings(max_examples=20)
@given(SEEDS, st.sampled_from(Strategy), st.booleans())
def test_with_braking_and_starting_they_do_too(seed, strategy, reorder):
    project = delayed_railway(seed, supplements=True)
    result, optimum = (
        solved(project, strategy=strategy, reorder=reorder),
        Textbook(project, strategy, reorder).optimum(),
    )
    assert not check(project, result.forecast, recovering=True)
    assert result.bound - 2e-3 <= optimum == pytest.approx(result.objective, abs=2e-3)


@pytest.mark.parametrize(("name", "optimum"), [("A1", 5526), ("A4", 2706), ("A9", 6178), ("B7", 65828)])
def test_real_dispatching_problems_reach_their_published_optima(name, optimum):
    result = solved(load(real_path(f"norway/{name}.xlsx")), reorder=True, rounds=200)
    assert (result.status, result.objective) == ("optimal", optimum)


@settings(max_examples=10)
@given(SEEDS)
def test_folding_does_not_change_the_answer(seed):
    project = delayed_railway(seed, codes="ABCDEFGH")
    assert solved(project).objective == pytest.approx(solved(project, fold=False).objective)


def test_the_sample_folds_to_a_fraction_of_its_calls_at_the_same_cost():
    project, sizes = case("three-routes"), []
    situation, schedule, *_ = play_out(project, Strategy.SPEED, Control())
    for fold in (True, False):
        retimer = Retimer(situation, Control(300), fold)
        retimer.solve(
            situation.order, situation.idle.cut > 0, schedule.times, Running.of(situation, schedule.times)
        )
        sizes.append(retimer.calls_in_model)
    assert sizes[0] < sizes[1] / 3
    assert solved(project).objective == pytest.approx(solved(project, fold=False).objective)


def test_priced_per_stretch_a_halt_changes_nothing_and_gains_follow_run_time():
    project = case("recovery-junction")
    project = replace(
        project,
        stations=(*project.stations, Station("H", "Halt")),
        sections=(Section("A", "H", 2), Section("H", "J", 2), *project.sections[1:]),
        run_times=(
            RunTime("passenger", "A", "H", 14 * 60, 10 * 60),
            RunTime("passenger", "H", "J", 56 * 60, 50 * 60),
            *project.run_times[1:],
        ),
    )
    project = with_settings(replace(project, timetable=free_timetable(project)), speed_cost_per="stretch")
    results = compare(project, Control(300), rounds=3)
    origin, halt, junction = results[Strategy.SPEED].forecast.runs["Main"][:3]
    assert results[Strategy.SPEED].objective == pytest.approx(1275)
    assert (halt.arrival - origin.departure, junction.arrival - halt.departure) == (
        (24 - 1) * 60,
        (56 - 4) * 60,
    )


def test_a_steep_section_is_spared():
    project = case("recovery-junction")
    steep = tuple(
        replace(section, recovery_speed_cost=10.0) if section.start == "F" else section
        for section in project.sections
    )
    result = solved(replace(project, sections=steep), strategy="both")
    # A minute of the feeder saves 100 and 60 of the connection, which is the price of its eighth.
    assert result.forecast.runs["Feeder"][-1].arrival == at("09:30") - 8 * 60


def test_more_controls_never_cost_more():
    project = case("three-routes")
    # The Sari train is late enough for its crossing to be worth moving.
    delays = (replace(d, extra=60 * m) for d, m in zip(project.disturbances, (10, 5, 20), strict=True))
    project = replace(project, disturbances=tuple(delays))
    costs = {
        strategy: result.objective for strategy, result in compare(project, Control(300), rounds=2).items()
    }
    assert costs["none"] == forecast(project).objective
    assert costs["both"] < costs["speed"] < costs["connections"] < costs["none"]
    assert solved(project, reorder=True).objective < costs["both"]


def test_the_horizon_limits_the_controls_and_recedes_over_the_whole_day():
    project = case("three-routes")
    situation = play_out(project, Strategy.BOTH, Control()).situation
    events = situation.layout.events_of("310")
    controlled = [event for event in events if within(situation, 2).boldest.gain[event]]
    assert situation.layout.station(controlled[-1] + 1) == "THR"
    short, whole = solved(project, strategy="speed", horizon=2), solved(project, strategy="speed")
    assert whole.objective <= short.objective < 1.1 * whole.objective
    assert short.status == "feasible"
    assert {order.target for order in short.orders} - {"THR", None}


@settings(max_examples=15)
@given(SEEDS, st.sampled_from(Strategy), st.booleans())
def test_stepping_through_the_day_never_changes_the_past(seed, strategy, reorder):
    project = delayed_railway(seed, trains=4)
    delays = project.disturbances
    project = replace(project, disturbances=delays[:1])
    previous = solved(project, strategy=strategy, reorder=reorder)
    for now in (100, 220, 340):
        project = with_settings(replace(project, forecast=previous.forecast, disturbances=delays), now=now)
        result = solved(project, strategy=strategy, reorder=reorder, horizon=seed % 2)
        assert events_before(result.forecast, now) == events_before(previous.forecast, now)
        assert {found.rule for found in check(project, result.forecast, recovering=True)} <= {
            "prayer",
            "closure",
        }
        assert (result.status == "no_solution") == bool(result.violations)
        previous = result


def test_nothing_is_controlled_before_the_present():
    project = with_settings(case("recovery-junction"), now=at("09:21"))
    result = solved(project)
    assert events_before(result.forecast, at("09:21")) == events_before(
        forecast(project).forecast, at("09:21")
    )
    assert result.forecast.runs["Main"][1].arrival == at("09:20")
    # With 9 of its 140 minutes left, the feeder can make up only that share of its 15.
    assert result.forecast.runs["Feeder"][-1].arrival == at("09:30") - 15 * 60 * 9 // 140


def test_a_stopped_solve_keeps_a_valid_forecast():
    project, control = case("three-routes"), Control(300)
    warm_up()
    control.stop.set()
    result = recover(project, control, reorder=True)
    assert result.status == "cancelled"
    assert not check(project, result.forecast, recovering=True)


@settings(max_examples=10)
@given(SEEDS)
def test_an_adopted_forecast_is_a_valid_plan(seed):
    project = delayed_railway(seed)
    adopted = as_plan(project, solved(project, reorder=True))
    assert not check(adopted)
    assert forecast(adopted).total_delay == 0


def test_the_sample_is_as_described():
    project = case("three-routes")
    assert (len(project.stations), sum(station.main for station in project.stations)) == (90, 14)
    assert [delay.extra // 60 for delay in project.disturbances] == [10, 20, 5]
    to_karaj = project.journeys["310"]
    assert (sum(to_karaj.run[:6]), sum(to_karaj.dwell[:6])) == (71 * 60, 13 * 60)
    assert sum(row.run - row.fastest for row in project.run_times[:6]) == 31 * 60
    assert not check(project)


def test_an_order_to_a_train_under_way_is_timed_from_now():
    first = solved(with_settings(case("recovery-junction"), now=at("08:10"))).orders[0]
    assert (first.kind, first.time) == ("speed", at("08:10"))
