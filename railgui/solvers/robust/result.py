"""What the robust optimiser returns."""

from dataclasses import dataclass, field

from railgui.domain.results import Status
from railgui.domain.timetable import Timetable
from railgui.solvers.robust.simulation import Simulation


@dataclass(frozen=True)
class RobustResult:
    status: Status
    weight: float
    seconds: float
    bound: float | None = None
    deterministic: Simulation | None = None  # the shortest timetable found, under the delays
    plans: dict[float, Simulation] = field(default_factory=dict)  # by weight, lowest first
    # Expected lateness when trains may be re-ordered in each scenario: by weight, None for the deterministic plan.
    reordered: dict[float | None, float] = field(default_factory=dict)
    reordering_optimum: float | None = (
        None  # the proved total of the whole model with re-ordering; small cases only
    )
    discarded: tuple[str, ...] = ()  # in sentences, the earlier decisions that the plan gives up

    @property
    def plan(self) -> Simulation | None:
        return self.plans.get(self.weight)

    @property
    def all_plans(self) -> dict[float | None, Simulation]:
        """The deterministic plan under None, then one for each weight."""
        return {} if self.deterministic is None else dict([(None, self.deterministic), *self.plans.items()])

    @property
    def timetable(self) -> Timetable | None:
        return None if self.plan is None else self.plan.timetable

    @property
    def objective(self) -> float | None:
        """Trip time + weight × expected lateness."""
        return None if self.plan is None else self.plan.fitted.cost(self.weight)

    @property
    def added_trip_time(self) -> float | None:
        """The plan's price, in weighted minutes over the deterministic plan."""
        if self.plan is None or self.deterministic is None:
            return None
        return self.plan.fitted.total.trip - self.deterministic.fitted.total.trip

    @property
    def fresh_lateness_cut(self) -> float | None:
        """The share of the deterministic plan's lateness that the plan avoids, on fresh scenarios."""
        if self.plan is None or self.deterministic is None or not self.deterministic.fresh.total.lateness:
            return None
        return 1 - self.plan.fresh.total.lateness / self.deterministic.fresh.total.lateness
