"""What a set of times costs. It follows from the times alone, however they were found."""

from dataclasses import dataclass

import numpy as np

from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import Floats, Integers


@dataclass(frozen=True)
class Cost:
    delay: float
    speed: float
    connections: float

    @property
    def total(self) -> float:
        return self.delay + self.speed + self.connections


def cost_of(situation: Situation, times: Integers) -> Cost:
    gain, cut = situation.controls_in(times)
    return Cost(
        delay=float(situation.weight @ (times - situation.layout.planned)),
        speed=float(situation.speed_cost @ gain**2),
        connections=float(miss_costs(situation, cut).sum()),
    )


def miss_costs(situation: Situation, cut: Integers) -> Floats:
    whole = np.array([connection.miss_cost for connection in situation.connections], float)
    return whole * np.minimum(1, cut / np.maximum(situation.transfers[:, 2], 1))
