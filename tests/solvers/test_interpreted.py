"""Each search gives the same answer as plain Python, where a debugger can follow it."""

import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from railgui.domain.recovery import Disturbance
from railgui.domain.scenarios import ScenarioDelay
from railgui.domain.timetable import Timetable
from railgui.solvers import locomotives, recovery, robust, timetable
from railgui.solvers.control import Control
from tests.fleets import planned_shuttle
from tests.solvers.timetable.test_negotiation import agreement
from tests.solvers.timetable.test_teamwork import filled
from tests.support import line, train

SEARCH = {"method": "search", "rounds": 5}


def crossing(**tables):
    trains = [
        train("1", "A", "C", "08:00", "08:00"),
        train("2", "C", "A", "08:05", "08:05"),
        train("3", "A", "C", "08:15", "08:30"),
    ]
    return line(trains=trains, **tables)


def answer(solver):
    control = Control(600)
    if solver == "locomotives":
        return locomotives.plan_locomotives(
            replace(planned_shuttle(), timetable=Timetable()), control, **SEARCH
        ).timetable
    if solver == "robust":
        late = crossing(scenarios=(ScenarioDelay("late", "1", "departure", "A", 600),))
        return robust.plan_robust(late, control, **SEARCH).timetable
    plan = timetable.solve(crossing(), control, **SEARCH).timetable
    if solver == "negotiation":
        board, free, _ = filled(crossing(), plan)
        return board.timetable(agreement(board, free))
    if solver == "recovery":
        late = crossing(timetable=plan, disturbances=(Disturbance("1", "departure", "A", 1200),))
        return recovery.recover(late, control, reorder=True, rounds=5).forecast
    return plan


@pytest.mark.parametrize("solver", ["timetable", "negotiation", "robust", "locomotives", "recovery"])
def test_a_search_runs_without_compiling(solver):
    program = f"from tests.solvers.test_interpreted import answer; print(dict(answer({solver!r}).runs))"
    printed = subprocess.check_output(
        [sys.executable, "-W", "error::RuntimeWarning", "-c", program],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"NUMBA_DISABLE_JIT": "1"},
        text=True,
    )
    runs = dict(answer(solver).runs)
    assert len(runs) == 3
    assert printed.strip() == str(runs)
