"""The whole buffer study of a line: λ, critical blocks, sensitivity and a simulated service."""

import math
from dataclasses import dataclass, field, replace

from railgui.domain.metro import MetroBlock
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.solvers.control import Control
from railgui.solvers.metro.limits import limit_source, upper_limits
from railgui.solvers.metro.line import Line, line_of
from railgui.solvers.metro.programme import satisfaction
from railgui.solvers.metro.service import Trial, delay_scenarios, run_times, service, trial

_CONFIDENCES = (0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99)
_FLEETS_SHOWN = 10


@dataclass(frozen=True)
class CriticalBlock:
    block: MetroBlock
    needs: float  # run time and the buffer to the train ahead, in seconds
    parts: int  # equal parts that would each fit the headway

    def __str__(self) -> str:
        return tr(
            "Block {start}–{end} needs {seconds} s with its buffer, more than the headway. "
            "Lengthen the headway to {headway} s, or split the block into {parts}.",
            start=self.block.start,
            end=self.block.end,
            seconds=f"{self.needs:.1f}",
            headway=math.ceil(self.needs),
            parts=self.parts,
        )


@dataclass(frozen=True)
class MetroResult:
    status: Status
    line: Line
    fleet: int
    source: str  # of the limits
    limits: tuple[float, ...]
    satisfaction: float | None  # None: the fleet is too small
    by_fleet: dict[int, float]
    by_confidence: dict[float, float] = field(default_factory=dict)
    trials: dict[str, Trial] = field(default_factory=dict)  # of `none`, `rule` and `fuzzy` buffers
    service: Project | None = None  # the project with the buffered service as its railway and timetable
    seconds: float = 0.0

    @property
    def buffers(self) -> tuple[float, ...]:
        """By block. The train's own buffer and the one to the train ahead share a limit, so they are equal."""
        return tuple((self.satisfaction or 0) * limit for limit in self.limits)

    @property
    def buffer_per_direction(self) -> float:
        return sum(self.buffers)

    @property
    def critical(self) -> list[CriticalBlock]:
        headway, blocks = self.line.headway, self.line.blocks
        needs = [block.run_s + buffer for block, buffer in zip(blocks, self.buffers, strict=True)]
        return [
            CriticalBlock(block, seconds, math.ceil(seconds / headway))
            for block, seconds in zip(blocks, needs, strict=True)
            if seconds > headway + 1e-6
        ]

    @property
    def warnings(self) -> list[str]:
        line, found = self.line, []
        if self.satisfaction is None:
            found.append(
                tr(
                    "A fleet of {fleet} cannot run the bare cycle of {cycle} s at a headway of {headway} s: "
                    "{needed} trains are needed, or a headway of {longer} s.",
                    fleet=self.fleet,
                    cycle=f"{line.bare_cycle:g}",
                    headway=f"{line.headway:g}",
                    needed=line.fleet_for(),
                    longer=math.ceil(line.bare_cycle / self.fleet),
                )
            )
        if line.demand_headway is not None and line.headway > line.demand_headway:
            found.append(
                tr(
                    "The peak demand needs a train every {headway} s or sooner.",
                    headway=f"{line.demand_headway:g}",
                )
            )
        return [*found, *map(str, self.critical)]


def plan_metro(project: Project, control: Control | None = None) -> MetroResult:
    """Size the buffers of the project's metro line. Raises `InputError` when the line is incomplete."""
    control = control or Control()
    line, source = line_of(project), limit_source(project)
    limits = upper_limits(project, source)
    fleet = project.metro_settings.fleet or line.fleet_for(sum(limits))
    control.report(tr("Sizing the buffers"))
    level = satisfaction(line, fleet, limits)
    first = max(line.fleet_for(), fleet - _FLEETS_SHOWN // 2)
    by_fleet = {size: satisfaction(line, size, limits) or 0.0 for size in range(first, first + _FLEETS_SHOWN)}
    result = MetroResult(Status.INFEASIBLE, line, fleet, source, limits, level, by_fleet)
    if level is None:
        return replace(result, seconds=control.elapsed)
    by_confidence = {
        confidence: satisfaction(line, fleet, upper_limits(project, source, confidence)) or 0.0
        for confidence in sorted({*_CONFIDENCES, project.metro_settings.confidence})
    }
    control.report(tr("Simulating the service"))
    choices = {"none": (0.0,) * len(limits), "rule": line.rule_of_thumb, "fuzzy": result.buffers}
    # All three run at one headway, the longest that any needs, or the comparison would be unfair.
    shared = replace(
        line, headway=max(line.headway, *(max(run_times(line, each)) for each in choices.values()))
    )
    services = {name: service(project, shared, buffers, fleet) for name, buffers in choices.items()}
    scenarios = delay_scenarios(services["fuzzy"], source, limits)
    trials = {name: trial(services[name], line, buffers, scenarios) for name, buffers in choices.items()}
    return replace(
        result,
        status=Status.OPTIMAL,
        by_confidence=by_confidence,
        trials=trials,
        service=services["fuzzy"] if shared == line else service(project, line, result.buffers, fleet),
        seconds=control.elapsed,
    )
