"""A lower bound on the two-stage total."""

from collections.abc import Mapping

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.journeys import Journey
from railgui.solvers.robust.scenarios import Scenarios


def lone_train_bound(trains: Mapping[str, Journey], scenarios: Scenarios, weight: float) -> float:
    """Each train alone on the line, with the one buffer that best suits its own delays."""
    total = 0.0
    for name, journey in trains.items():
        first = scenarios.first_slot[name]
        delays = scenarios.extra[first : first + 2 * len(journey.stations)].sum(axis=0)
        buffers = np.unique(np.append(delays, 0))
        late = np.maximum(delays - buffers[:, None], 0) @ scenarios.probability
        total += journey.train.priority * (journey.free_seconds + float((buffers + weight * late).min()))
    return total / MINUTE
