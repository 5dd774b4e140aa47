"""Getting the order search compiled before a solve's clock counts."""

import threading
from dataclasses import replace

import numpy as np

from railgui.domain.text import tr
from railgui.solvers.compiled import compile_for
from railgui.solvers.control import Control
from railgui.solvers.robust.annealing import anneal
from railgui.solvers.robust.legs import Legs, empty_journal, empty_order
from railgui.solvers.robust.settling import settle_all

_LOADING_SECONDS = 1.0


def warm_up() -> None:
    """Compile the search, or load it from the cache."""
    order, journal, numbers = empty_order(2, 3), empty_journal(2, 3), np.zeros(2, np.int64)
    legs = Legs(
        order.links,
        np.zeros((2, 2)),
        order.leaves,
        order.leaves,
        order.cost,
        numbers,
        numbers,
        numbers,
        True,
        True,
    )
    compile_for(settle_all, (legs, order, journal))
    compile_for(anneal, (legs, order, journal, order, 0, 0.0, 0))


def when_ready(control: Control) -> Control:
    """Wait for `warm_up`, unless stopped. A long wait is given back to the solve."""
    compiler, began = threading.Thread(target=warm_up, name="compiler", daemon=True), control.elapsed
    compiler.start()
    while compiler.is_alive() and not control.cancelled:
        compiler.join(0.1)
        if control.elapsed - began > _LOADING_SECONDS:
            control.report(
                tr("Preparing the robust search for this computer. The first time takes about 10 seconds.")
            )
    waited = control.elapsed - began
    return replace(control, time_limit=control.time_limit + waited) if waited > _LOADING_SECONDS else control
