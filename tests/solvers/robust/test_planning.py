import random
from dataclasses import replace

import pulp
import pytest

from railgui.domain.results import Status
from railgui.domain.scenarios import DelayDistribution, RobustSettings, ScenarioDelay
from railgui.domain.settings import Settings
from railgui.domain.timetable import Pin, Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.linear import solve_linear
from railgui.solvers.robust import exploring, plan_robust, simulate
from railgui.solvers.robust.exact import solve_two_stage
from railgui.solvers.robust.pool import Pool
from railgui.solvers.robust.reordering import reordered_lateness
from railgui.solvers.robust.reports import robust_reports
from railgui.solvers.robust.sources import scenarios_of
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import small_railway
from tests.support import case, line, run, train

DELAYS = (
    DelayDistribution("departure", 0.4, 300),
    DelayDistribution("run", 0.3, 150),
    DelayDistribution("dwell", 0.5, 120),
)


def ample():
    return Control(300)


def delayed_railway(seed, trains=3, count=3, station_tracks=True):
    project = small_railway(seed, trains)
    settings = replace(project.settings, lateness_at=random.Random(seed).choice(["stops", "destination"]))
    stations = (
        project.stations if station_tracks else tuple(replace(each, tracks=None) for each in project.stations)
    )
    return replace(
        project,
        settings=settings,
        stations=stations,
        delay_distributions=DELAYS,
        robust_settings=RobustSettings(3, count=count, seed=seed, fresh_count=20),
    )


@pytest.mark.parametrize(("weight", "total"), [(1, 25), (3, 28.5), (5, 29)])
def test_one_train_gets_the_supplement_that_its_weight_pays_for(weight, total):
    # Four days with 0, 4, 7 and 9 min of delay on a 20 min trip: a minute more pays while weight × P(late) > 1.
    project = line(
        trains=[train("x", "A", "C", "08:00")],
        settings=Settings(lateness_at="destination"),
        scenarios=tuple(
            ScenarioDelay(str(minutes), "x", "run", "A", 60 * minutes) for minutes in (0, 4, 7, 9)
        ),
    )
    result = plan_robust(project, ample(), weight=weight)
    assert result.status == Status.OPTIMAL
    assert result.objective == pytest.approx(total)


def test_the_unreliable_train_is_sent_second():
    # Without delays the express goes first. It often starts 30 min late, and would then hold up the other.
    project = line(
        "AB",
        [train("express", "A", "B", "08:00", "08:10"), train("local", "A", "B", "08:00", "08:10")],
        timetable=Timetable({"express": run("A 08:00, B 08:10"), "local": run("A 08:10, B 08:20")}),
        scenarios=(ScenarioDelay("1", "express", "departure", "A", 1800),),
    )
    result = plan_robust(project, ample(), weight=1, method="search", rounds=20)
    assert result.timetable.runs["local"][0].departure < result.timetable.runs["express"][0].departure
    assert result.plan.fitted.by_train["local"].lateness == 0
    # A dispatcher would let the local go first, on time, and halve the lateness of the poor order.
    kept = simulate(project)
    assert (kept.expected_lateness, *reordered_lateness(project, kept, ample())) == (120, 60)


def whole_programme(stage, scenarios, weight):
    """The fixed-order programme written out, with a time for every event of every scenario."""
    problem, graph = pulp.LpProblem("whole"), stage.graph
    arcs, limits = graph.with_caps, graph.limits
    planned = [
        problem.add_variable(f"p{at}", *map(int, ends))
        for at, ends in enumerate(zip(limits.low, limits.high, strict=True))
    ]
    for tail, head, lag in zip(arcs.tail, arcs.head, arcs.lag.tolist(), strict=True):
        problem += planned[head] - planned[tail] >= lag
    priority = dict(zip(stage.judged.tolist(), stage.priority.tolist(), strict=True))
    cost = [priority[end] * (planned[end] - planned[start]) for start, end in zip(*stage.ends(), strict=True)]
    for day, probability in enumerate(scenarios.probability.tolist()):
        actual = [problem.add_variable(f"a{day}_{at}", 0, None) for at in range(len(planned))]
        for event in stage.held.nonzero()[0]:
            problem += actual[event] >= planned[event]
        for tail, head, lag, base, slot in zip(
            graph.tail, graph.head, graph.lag, stage.base, stage.slot, strict=True
        ):
            problem += actual[head] - actual[tail] >= int(
                max(lag, base + scenarios.extra[slot, day] * (slot >= 0))
            )
        for event, price in priority.items():
            late = problem.add_variable(f"l{day}_{event}", 0, None)
            problem += late >= actual[event] - planned[event]
            cost.append(weight * probability * price * late)
    problem += pulp.lpSum(cost)
    return solve_linear(problem, ample()).objective / 60


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 6, 7, 8, 9, 10, 11])
def test_adding_rows_lazily_reaches_the_optimum_of_the_whole_programme(seed):
    project = delayed_railway(seed, count=6, station_tracks=False)
    found = solve(project, ample(), method="search", rounds=50, explaining=False).timetable
    pool = Pool(project, scenarios_of(project))
    plan = pool.offer(found)
    for weight, timed in zip((3, 1.5), pool.retime(plan.stage, [3, 1.5], ample()), strict=True):
        assert timed.cost(weight) == pytest.approx(whole_programme(plan.stage, pool.scenarios, weight))


def test_the_two_stage_model_confirms_the_search_under_every_rule():
    gaps = []
    for seed in range(10):
        project = delayed_railway(seed)
        search = plan_robust(project, ample(), method="search", rounds=60)
        if search.timetable is None:
            continue
        exact = plan_robust(project, ample(), method="exact")
        assert not check(project, search.timetable)
        assert not check(project, exact.timetable)
        assert max(search.bound, exact.bound) <= min(search.objective, exact.objective) + 1e-3
        if exact.status == Status.OPTIMAL:
            achieved = exact.plan.fitted.total.trip + 3 * exact.reordered[3]
            assert exact.reordering_optimum - 1e-3 <= achieved <= exact.objective + 1e-6
            gaps.append(search.objective / exact.objective - 1)
    assert len(gaps) >= 7
    assert sum(gap < 1e-6 for gap in gaps) >= 0.75 * len(gaps)
    assert sum(gaps) / len(gaps) < 0.02


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 5, 6])
def test_reordering_under_a_given_plan_matches_the_exact_model(seed):
    project = delayed_railway(seed, station_tracks=False)
    found = solve(project, ample(), method="search", rounds=50, explaining=False).timetable
    runs = {
        name: tuple(call._replace(pinned=Pin.BOTH) for call in calls) for name, calls in found.runs.items()
    }
    project = replace(project, timetable=Timetable(runs))
    kept = simulate(project)
    total, scenarios = kept.fitted.cost(1), kept.scenarios
    known = {"known": project.timetable, "known_total": total}
    assert solve_two_stage(project, scenarios, 1, ample(), **known)[0].objective == pytest.approx(total)
    best = solve_two_stage(project, scenarios, 1, ample(), **known, reorder=True)[0].objective
    achieved = kept.fitted.total.trip + reordered_lateness(project, kept, ample()).mean()
    assert best - 1e-6 <= achieved <= total + 1e-6
    assert achieved == pytest.approx(best)


def test_south_18_trades_trip_time_for_far_less_lateness():
    project = case("south-18")
    result = plan_robust(project, ample(), weight=3, compare_weights=[1, 10], rounds=30)
    assert not check(project, result.timetable)
    assert result.bound < result.objective < 26000
    assert result.fresh_lateness_cut > 0.88
    totals = [plan.fitted.total for plan in result.plans.values()]
    assert totals[0].trip < totals[1].trip < totals[2].trip
    assert totals[0].lateness > totals[1].lateness > totals[2].lateness
    assert result.reordered[None] < result.deterministic.expected_lateness
    assert all(
        len(row) == len(report.headers) for report in robust_reports(project, result) for row in report.rows
    )


def test_a_robust_plan_keeps_its_prayers_and_station_tracks():
    settings = RobustSettings(3, count=5, fresh_count=20)
    project = replace(case("mashhad-60"), delay_distributions=DELAYS[:1], robust_settings=settings)
    control = ample()
    plans = []

    def stop_at_the_second_plan(progress):
        plans.extend(filter(None, [progress.timetable]))
        if len(plans) == 2:
            control.stop.set()

    result = plan_robust(project, replace(control, on_progress=stop_at_the_second_plan), rounds=10)
    assert not check(project, result.timetable)
    assert any(call.prayer for calls in result.timetable.runs.values() for call in calls)
    assert result.objective < result.deterministic.fitted.cost(3)


def test_buffers_are_not_left_fitted_to_a_handful_of_draws():
    trains = [train(str(hour), "A", "C", f"{hour}:00") for hour in range(6, 16)]
    project = line(
        trains=trains,
        settings=Settings(lateness_at="destination"),
        delay_distributions=(DelayDistribution("departure", 0.5, 600, "fixed"),),
        robust_settings=RobustSettings(3, count=2, fresh_count=20),
    )
    # Each train is 10 min late every other day, which pays for a buffer, though two draws often miss it.
    result = plan_robust(project, ample(), rounds=5)
    assert result.plan.scenarios.extra.any(axis=1).sum() < len(trains)
    assert (result.plan.fresh.total.lateness, result.added_trip_time) == (0, 100)
    assert result.status == Status.FEASIBLE


def test_the_same_seed_and_rounds_give_the_same_plan():
    project = delayed_railway(1, trains=5)
    first, second = (plan_robust(project, ample(), method="search", seed=4, rounds=30) for _ in range(2))
    assert first.timetable
    assert first.timetable == second.timetable


def test_a_stop_keeps_the_best_plan_so_far():
    control = ample()
    control = replace(control, on_progress=lambda progress: progress.timetable and control.stop.set())
    result = plan_robust(case("south-18"), control, weight=3, compare_weights=[5], rounds=50)
    assert result.status == Status.CANCELLED
    assert list(result.plans) == [3]
    assert not check(case("south-18"), result.timetable)


def test_a_railway_without_a_timetable_says_so():
    trains = [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")]
    result = plan_robust(line("AB", trains, delay_distributions=DELAYS), ample())
    assert (result.status, result.timetable, result.objective) == (Status.INFEASIBLE, None, None)


def test_estimated_supplements_keep_the_rules_and_beat_none():
    project = replace(
        case("mashhad-30"), delay_distributions=DELAYS, robust_settings=RobustSettings(count=10)
    )
    pool = Pool(project, scenarios_of(project))
    plain = pool.offer(solve(project, ample(), rounds=20).timetable)
    pool.estimate(plain, 3)
    assert pool.best(3).figures.lateness < plain.figures.lateness / 2


def test_a_stop_before_the_start_is_reported_as_a_stop():
    control = ample()
    control.stop.set()
    assert plan_robust(case("south-18"), control).status == Status.CANCELLED


def test_a_timetable_too_large_to_explore_in_time_is_only_retimed(monkeypatch):
    project = delayed_railway(1)
    pool = Pool(project, scenarios_of(project))
    plain = pool.offer(solve(project, ample(), method="search", rounds=50).timetable)
    pool.pricing_seconds = 100
    monkeypatch.setattr(exploring, "OrderSearch", lambda *_: pytest.fail("A search was set up."))
    exploring.Explorer(pool, 3, 0, None, False, lambda: None).run(ample(), plain)
    assert pool.best(3).cost(3) < plain.cost(3)
