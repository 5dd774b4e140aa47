"""The five models in random orders on random railways: each keeps the others' decisions, or says what it gives up."""

import datetime
import random
from collections import Counter
from dataclasses import replace

import pytest

from railgui.domain.dated_day import dated_day
from railgui.domain.drags import shift_from, with_run
from railgui.domain.recovery import Disturbance
from railgui.domain.scenarios import ScenarioDelay
from railgui.rules import check
from railgui.solvers import recovery
from railgui.solvers.control import Control
from railgui.solvers.locomotives import plan_locomotives
from railgui.solvers.losses import losses
from railgui.solvers.robust import plan_robust
from railgui.solvers.timetable import repair, solve
from tests.solvers.locomotives.random_fleets import operating_fleet

SATURDAY = datetime.date(2026, 3, 21)


def solving(project, draw):
    result = solve(
        project, Control(600), method="search", rounds=500, start=project.timetable, explaining=False
    )
    return project, result.timetable, result.timetable and losses(project, result.timetable)


def hauling(project, draw):
    keep = not check(project) and draw.random() < 0.3
    result = plan_locomotives(project, Control(600), method="search", rounds=1000, keep_times=keep)
    if keep and result.timetable:
        assert all(
            result.timetable.runs.get(name, run) == run for name, run in project.timetable.runs.items()
        )
    return project, result.timetable, result.discarded


def buffering(project, draw):
    if len(project.timetable.cancelled) == len(project.trains):
        return project, None, ()
    result = plan_robust(project, Control(600), method="search", rounds=200)
    return project, result.timetable, result.discarded


def repairing(project, draw):
    if runs := project.timetable.runs:
        name = draw.choice(sorted(runs))
        project = with_run(project, name, shift_from(runs[name], 1, draw.choice([120, 300, 600])))
    result = repair(project, Control(1.5))
    assert result.timetable is not None or result.obstacles
    return project, result.timetable, result.discarded


def recovering(project, draw):
    """The forecast becomes the plan. Of a timetable that repeats, one day is recovered and then set aside."""
    day = dated_day(project, SATURDAY) if project.settings.daily else project
    if not day.timetable.runs:
        return project, None, ()
    name = draw.choice(sorted(day.timetable.runs))
    delay = Disturbance(name, "departure", day.journeys[name].stations[0], draw.choice([300, 1500]))
    day = replace(day, disturbances=(delay,))
    result = recovery.recover(day, Control(600), reorder=draw.random() < 0.5, rounds=200)
    assert result.forecast and check(day, result.forecast, recovering=True) == list(result.violations)
    assert result.forecast.cancelled == day.timetable.cancelled
    orders = " ".join(order.text for order in result.orders)
    assert all(
        unit == day.timetable.hauled_by[name] or unit in orders
        for name, unit in result.forecast.hauled_by.items()
    )
    assert result.forecast.hauled_by.keys() == day.timetable.hauled_by.keys()
    if project.settings.daily or result.violations:
        return project, None, ()
    adopted = recovery.as_plan(day, result)
    return adopted, adopted.timetable, ()


def unreported(project, plan, discarded):
    """Worked out apart from `losses`."""
    before, said = project.timetable, " ".join(discarded)
    places = {
        row: time for row, time in plan.placed.items() if project.closures[row].placed_at not in (None, time)
    }
    changes = {
        "locomotive plan is removed": before.hauled_by and not (plan.hauled_by or plan.cancelled),
        "another locomotive": any(
            plan.hauled_by.get(name, unit) != unit for name, unit in before.hauled_by.items()
        ),
        "run again": before.cancelled & plan.runs.keys(),
        "no longer run": before.runs.keys() - plan.runs.keys(),
        "closure": before and places,
    }
    return [words for words, changed in changes.items() if changed and words not in said]


def run_steps(seed):
    draw, project = random.Random(seed), operating_fleet(seed, trains=4, locomotives=3)
    delays = tuple(
        ScenarioDelay(str(number), train.name, "departure", train.origin, draw.choice([120, 600]))
        for number, train in enumerate(project.trains)
    )
    project = replace(project, scenarios=delays, settings=replace(project.settings, date=SATURDAY))
    later = [hauling, buffering, repairing, recovering]
    steps = [draw.choice([solving, hauling]), *draw.sample([solving, *later], 5), *draw.sample(later, 2)]
    done = Counter()
    for step in steps:
        given, plan, discarded = step(project, draw)
        if plan is not None:
            assert check(given, plan) == [], step.__name__
            assert unreported(given, plan, discarded) == [], step.__name__
            project = replace(given, timetable=plan)
            done[step.__name__] += 1
    return done


@pytest.mark.parametrize("first", [0, 4])
def test_every_step_leaves_a_sound_plan_and_reports_what_it_gave_up(first):
    done = sum(map(run_steps, range(first, first + 4)), Counter())
    assert done.keys() >= {"solving", "hauling", "buffering", "repairing", "recovering"}
