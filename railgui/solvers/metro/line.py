"""A metro line's headway, fleet and bare cycle, given or derived."""

import math
from dataclasses import dataclass
from itertools import pairwise

from railgui.domain.clock import HOUR
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.metro import MetroBlock
from railgui.domain.project import Project
from railgui.domain.text import tr

RULE_OF_THUMB_S_PER_KM = 5


@dataclass(frozen=True)
class Line:
    """Times are seconds. The blocks are those of one direction; trains come back over the same ones."""

    blocks: tuple[MetroBlock, ...]
    turnback: float
    headway: float
    demand_headway: float | None  # the longest that carries the peak demand
    lengths_km: tuple[float, ...]

    @property
    def bare_cycle(self) -> float:
        return 2 * (sum(block.run_s + block.dwell_s for block in self.blocks) + self.turnback)

    @property
    def rule_of_thumb(self) -> tuple[float, ...]:
        return tuple(RULE_OF_THUMB_S_PER_KM * length for length in self.lengths_km)

    def fleet_for(self, buffer_per_direction: float = 0) -> int:
        return math.ceil((self.bare_cycle + 2 * buffer_per_direction) / self.headway - 1e-9)


def line_of(project: Project) -> Line:
    blocks, settings = project.metro, project.metro_settings
    faults = []
    if not blocks:
        faults.append(
            Fault(tr("The metro line has no blocks."), tr("Add a row for each block, in order."), "Metro")
        )
    for row, (before, block) in enumerate(pairwise(blocks), FIRST_DATA_ROW + 1):
        if before.end != block.start:
            problem = tr(
                "This block starts at {start}, but the one before ends at {end}.",
                start=block.start,
                end=before.end,
            )
            faults.append(
                Fault(problem, tr("List the blocks of one direction, in order."), "Metro", row, "from")
            )
    demand = settings.peak_demand or max((block.passengers_per_hour or 0 for block in blocks), default=0)
    demand_headway = None
    if demand and settings.train_capacity:
        demand_headway = max(1, math.floor(HOUR * settings.train_capacity / demand))
    headway = settings.headway_s or demand_headway
    if headway is None:
        remedy = tr("Set metro_headway_s, or metro_train_capacity and the peak demand.")
        faults.append(
            Fault(tr("The metro line has no headway."), remedy, "Settings", column="metro_headway_s")
        )
    if faults or headway is None:
        raise InputError(faults)
    lengths = tuple(block.length_km or block.run_s / HOUR * settings.speed_kmh for block in blocks)
    return Line(blocks, settings.turnback_s, headway, demand_headway, lengths)
