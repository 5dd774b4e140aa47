"""Getting the search compiled, or loaded from its cache, without making anyone wait blindly."""

import threading
from concurrent.futures import Future
from dataclasses import replace
from functools import cache

import numpy as np

from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.solvers.compiled import compile_for
from railgui.solvers.control import Control
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board

_LOADING_SECONDS = 1.0  # reading the cache takes less; compiling takes far more


def warm_up() -> None:
    """Compile the search, or load it. Later solves then start at once."""
    _compilation().result()


def when_compiled(control: Control) -> Control:
    """Wait for the search, unless stopped. The time spent compiling is given back to the solve."""
    compilation, began, said = _compilation(), control.elapsed, False
    while not control.cancelled:
        try:
            compilation.result(0.05)
            break
        except TimeoutError:
            if not said and control.elapsed - began > _LOADING_SECONDS / 2:
                control.report(
                    tr("Preparing the search for this computer. The first time takes about 20 seconds.")
                )
                said = True
    waited = control.elapsed - began
    return replace(control, time_limit=control.time_limit + waited) if waited > _LOADING_SECONDS else control


@cache
def _compilation() -> Future[None]:
    future: Future[None] = Future()

    def compile_all() -> None:
        try:
            arrays, numbers = Board(Project()).arrays, np.zeros(0, np.int64)
            for function, arguments in (
                (kernels.anneal, (arrays, numbers, 0, 0.0)),
                (kernels.cost_of, (arrays, arrays.best)),
                (kernels.time_best_path, (arrays, 0, 0, 0)),
                (kernels.set_placed, (arrays, numbers, True)),
            ):
                compile_for(function, arguments)
            future.set_result(None)
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=compile_all, name="compiler", daemon=True).start()
    return future
