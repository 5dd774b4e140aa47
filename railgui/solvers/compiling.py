"""Getting code compiled, or loaded from its cache, without making anyone wait blindly."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache

from railgui.domain.text import tr
from railgui.solvers import precompile
from railgui.solvers.compiler_processes import processes
from railgui.solvers.control import Control

_THREAD = "compiler"
_LOADING_SECONDS = 1.0  # reading the cache takes less; compiling takes far more


def begin_all(on_error: Callable[[Exception], object]) -> None:
    """For the window: load the first solver, and have every solver compiled by processes that never hold it up."""

    def work() -> None:
        first, *others = precompile.SOLVERS
        try:
            precompile.warm_up(first)
            for solver in others:
                processes.compile(solver, urgent=False)
        except Exception as error:
            on_error(error)

    processes.allow()
    threading.Thread(target=work, name=_THREAD, daemon=True).start()


def end_all() -> bool:
    """False if a thread is still at it. That cannot be interrupted, and Python must not shut down beneath it."""
    processes.end()
    return all(thread.name != _THREAD for thread in threading.enumerate())


@cache
def in_background(compile_all: Callable[[], object]) -> Future[None]:
    """Runs once, on a thread that never delays the program's exit. `compile_all` lies in its solver's package."""
    future: Future[None] = Future()

    def work() -> None:
        try:
            _prepare(compile_all)
            future.set_result(None)
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=work, name=_THREAD, daemon=True).start()
    return future


def _prepare(compile_all: Callable[[], object]) -> None:
    from railgui.solvers import code_cache  # Numba is slow to import

    solver = compile_all.__module__.split(".")[2]
    for needed in precompile.SOLVERS[solver]:
        precompile.warm_up(needed)
    processes.compile(solver)
    compile_all()
    code_cache.note(solver)


def waited_for(compile_all: Callable[[], object], control: Control) -> Control:
    """Wait for the compiler, unless stopped. After compiling, the solve's time starts afresh."""
    compilation, began, said = in_background(compile_all), control.elapsed, False
    while not control.cancelled:
        try:
            compilation.result(0.05)
            break
        except TimeoutError:
            if not said and control.elapsed - began > _LOADING_SECONDS / 2:
                control.report(
                    tr("Preparing the search for this computer. The first time takes up to a minute.")
                )
                said = True
    if control.elapsed - began <= _LOADING_SECONDS:
        return control
    return control.afresh()
