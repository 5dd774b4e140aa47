"""Compiling the timetable search ahead of its use."""

import math

import numpy as np

from railgui.domain.project import Project
from railgui.solvers.cheapest_times import cheapest_times
from railgui.solvers.compiled import compile_for
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.rulebook.arcs import Arcs
from railgui.solvers.rulebook.book import Rulebook
from railgui.solvers.timetable.negotiation.grid import grid_for
from railgui.solvers.timetable.negotiation.kernels import negotiate
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board


def warm_up() -> None:
    """Compile the search, or load it. Later solves then start at once."""
    in_background(_compile_all).result()


def when_compiled(control: Control) -> Control:
    return waited_for(_compile_all, control)


def _compile_all() -> None:
    board, numbers = Board(Rulebook(Project())), np.zeros(0, np.int64)
    arrays = board.arrays
    cheapest_times(Arcs.of(), numbers, numbers, np.zeros(0), numbers, Control(math.inf))
    compile_for(kernels.anneal, (arrays, numbers, 0, 0.0))
    compile_for(negotiate, (arrays, grid_for(board, np.random.default_rng()), numbers, 0))
    compile_for(kernels.borrow_all, (arrays, arrays.best, numbers))
    compile_for(kernels.borrow_better, (arrays, arrays.best, numbers))
    compile_for(kernels.cost_of, (arrays, arrays.best))
    compile_for(kernels.time_best_path, (arrays, 0, 0, 0))
    compile_for(kernels.set_placed, (arrays, numbers, True))
