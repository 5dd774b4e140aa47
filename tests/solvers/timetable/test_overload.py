"""When the trains hardly fit, or do not."""

from dataclasses import replace

import pytest

from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import tight_railway
from tests.support import case, line, train


def solved(project, rounds=1000, **options):
    return solve(project, Control(600), rounds=rounds, **options)


def test_an_express_is_kept_before_a_freight():
    assert list(solved(case("overload-priority")).partial.runs) == ["Express"]


def test_a_pinned_train_is_kept_and_the_new_one_is_offered_a_move():
    result = solved(case("pinned-evicted"))
    assert list(result.partial.runs) == ["Old"]
    assert "NEW leave up to 5 min" in result.obstacles[0].remedies[0].text


@pytest.mark.parametrize(
    ("fields", "kept"),
    [
        ({"priority": 3}, {"middle"}),
        ({"priority": 1.5}, {"first", "last"}),
        ({"priority": 9, "cancel_penalty": 1}, {"first", "last"}),
    ],
)
def test_one_train_against_the_two_that_it_blocks(fields, kept):
    trains = [
        train("first", "A", "B", "08:00"),
        train("last", "A", "B", "08:10"),
        train("middle", "A", "B", "08:05", **fields),
    ]
    assert set(solved(line("AB", trains), method="search").partial.runs) == kept


def test_a_squeezed_line_keeps_its_expresses():
    project = case("south-30")
    trains = tuple(
        replace(
            row,
            latest_departure=None,
            latest_arrival=row.earliest_departure + project.journeys[row.name].free_seconds + 3600,
        )
        for row in project.trains
    )
    kept = solved(replace(project, trains=trains), 4000, method="search", explaining=False).partial.runs
    priorities = [project.journeys[name].train.priority for name in kept]
    assert priorities.count(max(priorities)) >= 11 > priorities.count(min(priorities))


@pytest.mark.parametrize("seed", range(12))
def test_a_timetable_is_found_within_tight_deadlines(seed):
    project = tight_railway(seed)
    result = solved(project, 6000, method="search", explaining=False)
    assert result.timetable is not None
    assert check(project, result.timetable) == []
