"""Which trains a stage of the search tries, and how often."""

from typing import Any

import numpy as np

from railgui.solvers.timetable.search.layout import UNPLACED_COST, Arrays

_IMPATIENCE = 20  # temperature units by which each stage raises the cost of a train without a path
_MOST_ABSENCE = UNPLACED_COST / 10
_LEAST_LOSS = 0.3  # temperature units, added to each train's
_USUAL_LOSS = 2.0  # temperature units; a train that loses this much is tried at the plain temperature
_TRIES_POWER, _HEAT_POWER = 0.8, 0.45  # of a train's loss


def losses(arrays: Arrays, numbers: Any) -> Any:
    """What each of these placed trains loses to the others, in weighted seconds."""
    trains, calls = arrays.trains[numbers], arrays.calls
    trips = calls["arr"][trains["last"]] - calls["dep"][trains["first"]]
    return calls["weight"][trains["first"]] * np.maximum(trips - trains["alone"], 0)


def unplaced(arrays: Arrays, numbers: Any) -> Any:
    return numbers[arrays.calls["placed"][arrays.trains["first"][numbers]] == 0]


def focus(arrays: Arrays, free: Any, unit: float) -> Any:
    """The free trains, still in order of time, each as many times as it deserves.

    Trains without a path get half of the tries, and count for more the longer they have had none.
    """
    missing = unplaced(arrays, free)
    if arrays.setup["repairing"][0]:
        free = _moved(arrays, free)
    if not len(missing):
        return free if arrays.setup["repairing"][0] else _by_loss(arrays, free, unit)
    absence = arrays.trains["absence"]
    absence[missing] = np.minimum(absence[missing] + _IMPATIENCE * unit, _MOST_ABSENCE)
    arrays.state["best_cost"] = np.inf
    return np.column_stack([free, np.resize(missing, len(free))]).ravel()


def _by_loss(arrays: Arrays, free: Any, unit: float) -> Any:
    """A train that loses much has much to gain, so it is tried more often, and at a higher temperature."""
    loss = losses(arrays, free) / unit + _LEAST_LOSS
    arrays.trains["heat"][free] = (loss / _USUAL_LOSS) ** _HEAT_POWER
    tries = loss**_TRIES_POWER
    return np.repeat(free, np.ceil(2 * tries / tries.mean()).astype(np.int64))


def _moved(arrays: Arrays, free: Any) -> Any:
    """A repair has nothing to gain from a train that stands where it was."""
    calls = arrays.calls
    changed = (calls["line"] > 0) & ((calls["dep"] != calls["dep_wanted"]) | (calls["placed"] == 0))
    changed |= (calls["weight"] > 0) & (calls["origin"] == 0) & (calls["arr"] != calls["arr_wanted"])
    changed |= (calls["line"] > 0) & (calls["track"] != calls["track_wanted"])
    moved = free[np.isin(free, calls["train"][changed])]
    return moved if len(moved) else free
