"""Getting code compiled, or loaded from its cache, without making anyone wait blindly."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache

from railgui.domain.text import tr
from railgui.solvers.control import Control

_LOADING_SECONDS = 1.0  # reading the cache takes less; compiling takes far more


@cache
def in_background(compile_all: Callable[[], object]) -> Future[object]:
    """Runs once, on a thread that never delays the program's exit."""
    future: Future[object] = Future()

    def work() -> None:
        try:
            future.set_result(compile_all())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=work, name="compiler", daemon=True).start()
    return future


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
