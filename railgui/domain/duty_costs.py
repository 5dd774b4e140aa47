"""What a locomotive plan costs."""

from collections.abc import Mapping
from dataclasses import astuple, dataclass

from railgui.domain.clock import MINUTE
from railgui.domain.duties import Duty, duties
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable


@dataclass(frozen=True)
class Costs:
    assignment: float = 0.0
    hauling: float = 0.0  # moving with a train
    light_running: float = 0.0
    standing: float = 0.0  # the rest of each duty: stops, coupling, inspection and waiting
    cancellation: float = 0.0

    @property
    def total(self) -> float:
        return round(sum(astuple(self)), 6)

    def __add__(self, other: "Costs") -> "Costs":
        return Costs(*map(sum, zip(astuple(self), astuple(other), strict=True)))


def pair_costs(project: Project) -> dict[tuple[str, str], float]:
    """The assignment costs given for a locomotive and a train."""
    return {(row.locomotive, row.train): row.cost for row in project.haul_costs}


def duty_costs(duty: Duty, pairs: Mapping[tuple[str, str], float]) -> Costs:
    unit = duty.locomotive
    hauling = sum(leg.moving_seconds for leg in duty.legs if leg.hauls)
    light = sum(leg.moving_seconds for leg in duty.legs if not leg.hauls)
    return Costs(
        assignment=sum(pairs.get((unit.name, train), unit.assignment_cost) for train in duty.trains),
        hauling=unit.moving_cost_per_min * hauling / MINUTE,
        light_running=unit.moving_cost_per_min * light / MINUTE,
        standing=unit.standing_cost_per_min * (duty.seconds - hauling - light) / MINUTE,
    )


def plan_costs(project: Project, timetable: Timetable) -> Costs:
    pairs = pair_costs(project)
    penalties = sum(
        train.cancel_penalty or 0 for train in project.trains if train.name in timetable.cancelled
    )
    return sum(
        (duty_costs(duty, pairs) for duty in duties(project, timetable)), Costs(cancellation=penalties)
    )
