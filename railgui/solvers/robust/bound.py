"""A lower bound on the two-stage total."""

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.project import Project
from railgui.solvers.robust.scenarios import Scenarios


def lone_train_bound(project: Project, scenarios: Scenarios, weight: float) -> float:
    """Each train alone on the line, with the one supplement that best suits its own delays."""
    total = 0.0
    for name, journey in project.journeys.items():
        first = scenarios.first_slot[name]
        delays = scenarios.extra[first : first + 2 * len(journey.stations)].sum(axis=0)
        supplements = np.unique(np.append(delays, 0))
        late = np.maximum(delays - supplements[:, None], 0) @ scenarios.probability
        total += journey.train.priority * (journey.free_seconds + float((supplements + weight * late).min()))
    return total / MINUTE
