"""Random numbers whose state belongs to one search, so that a seed repeats on any thread."""

from typing import Any

import numpy as np

from railgui.solvers.compiled import inlined


@inlined
def uniform(seed: Any) -> float:
    """SplitMix64, scaled to [0, 1)."""
    seed[0] += np.uint64(0x9E3779B97F4A7C15)
    mixed = (seed[0] ^ (seed[0] >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(mixed >> np.uint64(11)) / 9007199254740992.0


@inlined
def below(seed: Any, count: int) -> int:
    return int(uniform(seed) * count)


@inlined
def coin(seed: Any) -> bool:
    return uniform(seed) < 0.5


@inlined
def lateness(seed: Any) -> float:
    """A share of some slack to use: none or all of it a quarter of the time each."""
    return 2 * uniform(seed) - 0.5
