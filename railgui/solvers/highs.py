"""Calling HiGHS so that its failures are heard and a stop is obeyed."""

from typing import Any

import highspy
import numpy as np

from railgui.solvers.control import Control
from railgui.solvers.rulebook.arcs import Arcs, Floats, Integers

_FIRST_SLICE_SECONDS, _SLICE_GROWTH = 0.4, 1.2
_DEVEX = 1  # pricing; the default works out its weights again whenever rows are added
_Verdict = highspy.HighsModelStatus
_BROKEN = (
    _Verdict.kUnbounded,
    _Verdict.kLoadError,
    _Verdict.kModelError,
    _Verdict.kPresolveError,
    _Verdict.kPostsolveError,
)


class BrokenModelError(RuntimeError):
    """HiGHS refused a model, or found it unbounded. This is a fault of the program, never of the input."""


def checked(status: Any) -> None:
    if status == highspy.HighsStatus.kError:
        raise BrokenModelError("HiGHS refused a model or an option.")


def silent_highs() -> Any:
    highs = highspy.Highs()
    checked(highs.setOptionValue("output_flag", False))
    return highs


def stop_with(highs: Any, control: Control) -> None:
    """A linear programme listens to other callbacks than a mixed-integer one."""
    for callback in (highs.cbSimplexInterrupt, highs.cbIpmInterrupt):
        callback.subscribe(lambda event: event.interrupt(control.over))


def verdict(highs: Any) -> Any:
    """The model's status after a run."""
    status = highs.getModelStatus()
    if status in _BROKEN:
        raise BrokenModelError(f"HiGHS ended with: {highs.modelStatusToString(status)}")
    return status


def solve_in_slices(highs: Any, control: Control) -> bool:
    """Whether a linear programme reached its optimum. It looks at the stop request between slices of time.

    Unlike the callbacks of `stop_with`, this never waits for the interpreter while other threads hold it.
    """
    checked(highs.setOptionValue("solver", "simplex"))
    checked(highs.setOptionValue("presolve", "off"))  # which could not resume
    checked(highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX))
    status, seconds = _Verdict.kTimeLimit, _FIRST_SLICE_SECONDS
    while status == _Verdict.kTimeLimit and not control.over:
        checked(highs.setOptionValue("time_limit", highs.getRunTime() + min(seconds, control.remaining)))
        highs.run()
        status, seconds = verdict(highs), seconds * _SLICE_GROWTH
    return bool(status == _Verdict.kOptimal)


def add_rows(highs: Any, columns: Integers, factors: tuple[float, ...], least: Integers | Floats) -> None:
    """For each row of `columns`: the sum of factors × those variables is at least `least`."""
    count, width = columns.shape
    starts, most = np.arange(count, dtype=np.int32) * width, np.full(count, highspy.kHighsInf)
    entries = columns.ravel().astype(np.int32)
    checked(
        highs.addRows(
            count, least.astype(float), most, count * width, starts, entries, np.tile(factors, count)
        )
    )


def add_sparse_rows(
    highs: Any, rows: Integers, columns: Integers, factors: Floats, least: Integers, most: Floats
) -> None:
    """Entry by entry, in any order. Each row's sum lies between `least` and `most`."""
    by_row = np.argsort(rows, kind="stable")
    starts = np.searchsorted(rows[by_row], np.arange(len(least))).astype(np.int32)
    entries = columns[by_row].astype(np.int32)
    checked(highs.addRows(len(least), least.astype(float), most, len(rows), starts, entries, factors[by_row]))


def add_arcs(highs: Any, arcs: Arcs) -> None:
    """The first variables are the events' times. An arc round the day to its own event binds nothing."""
    real = arcs.head != arcs.tail
    add_rows(highs, np.column_stack((arcs.head, arcs.tail))[real], (1.0, -1.0), arcs.lag[real])
