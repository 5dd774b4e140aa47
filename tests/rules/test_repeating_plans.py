"""The three ways of judging a repeating plan agree: whole, train by train, and written out day by day."""

import datetime
import random

import pytest

from railgui.domain.clock import DAY
from railgui.domain.dated_day import dated_day, written_out
from railgui.rules import LiveChecker, Rule, check
from tests.rules.repeating_plans import random_run, repeating_plan

SEEDS = pytest.mark.parametrize("seed", range(30))
RUN_IN = 5  # days; no train here is under way for longer


def without_days(found):
    trains = sorted(name.split(" (")[0] for name in found.trains)
    return found.rule, *trains, *found.place, found.start % DAY, found.shortfall


@SEEDS
def test_the_live_check_finds_what_the_full_check_finds(seed):
    project = repeating_plan(seed)
    live = LiveChecker(project)
    for name in project.journeys:
        moved = random_run(random.Random(seed), project, name)
        whole = [
            each for each in check(project, project.timetable.with_runs({name: moved})) if name in each.trains
        ]
        assert [(each, each.days) for each in live.check(name, moved)] == [
            (each, each.days) for each in whole
        ]


@SEEDS
def test_written_out_as_ordinary_trains_it_breaks_the_same_rules(seed):
    project = repeating_plan(seed)
    cycle = project.railway.cycle
    found = check(written_out(project, -RUN_IN, cycle.length + 2 * RUN_IN))
    inside = {without_days(each) for each in found if 0 <= each.start - RUN_IN * DAY < cycle.seconds}
    assert inside == set(map(without_days, check(project)))


@SEEDS
def test_a_dated_day_breaks_no_rule_that_the_plan_keeps(seed):
    project = repeating_plan(seed)
    day = dated_day(project, project.settings.date + datetime.timedelta(days=seed))
    # How many trains crowd a station depends on which of them the day holds.
    found = {without_days(each) for each in check(day) if each.rule is not Rule.STATION_TRACKS}
    assert found <= set(map(without_days, check(project)))
