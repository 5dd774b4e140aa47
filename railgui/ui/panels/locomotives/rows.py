"""What the duty chart shows: a row for each locomotive, then rows of the trains that have none."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.duties import Activity, Duty, Work, duties
from railgui.domain.fleet import Locomotive
from railgui.domain.project import Project
from railgui.domain.text import tr


class Bar(NamedTuple):
    activity: Activity
    locked_to: str | None = None
    cancelled: bool = False
    duty: str | None = None  # the locomotive whose colour it has
    offset: int = 0  # from its own times to where it is drawn

    @property
    def span(self) -> tuple[int, int]:
        return self.activity.start + self.offset, self.activity.end + self.offset

    @property
    def train(self) -> str | None:
        """The train that a drag of this bar hands over."""
        return self.activity.name if self.activity.work is Work.HAUL else None


@dataclass(frozen=True)
class Row:
    label: str
    locomotive: Locomotive | None = None
    bars: list[Bar] = field(default_factory=list)


def chart_rows(project: Project) -> list[Row]:
    if not project.locomotives:
        return []
    locks = {train.name: train.locked_locomotive for train in project.trains}
    work = duties(project, project.timetable)
    rows = [_duty_row(duty, locks) for duty in work]
    hauled = {train for duty in work for train in duty.trains}
    spare: list[Row] = []
    for bar in sorted(_unhauled(project, hauled), key=lambda bar: bar.activity.start):
        row = next((row for row in spare if row.bars[-1].activity.end <= bar.activity.start), None)
        if row is None:
            spare.append(row := Row("" if spare else tr("No locomotive")))
        row.bars.append(bar)
    return rows + spare


def describe(project: Project, bar: Bar) -> str:
    step, name = bar.activity, project.network.name
    if bar.cancelled:
        text = tr("Train {name} from {origin} to {destination} is cancelled.")
    elif step.work is Work.HAUL:
        text = tr("Train {name}: {origin} {start} to {destination} {end}")
    elif step.work is Work.LIGHT:
        text = tr("Light move {name}: {origin} {start} to {destination} {end}")
    else:
        text = tr("{work} at {origin}: {start} to {end}, {minutes} min")
    lines = [
        text.format(
            name=step.name,
            work=step.work.label,
            origin=name(step.origin),
            destination=name(step.destination),
            start=format_clock(step.start),
            end=format_clock(step.end),
            minutes=format_minutes(step.end - step.start),
        )
    ]
    if bar.locked_to:
        lines.append(tr("Locked to {locomotive}.", locomotive=bar.locked_to))
    return "\n".join(lines)


def _duty_row(duty: Duty, locks: dict[str, str | None]) -> Row:
    unit = duty.locomotive
    bars = [
        Bar(step, locks.get(step.name) if step.work is Work.HAUL else None, duty=unit.name)
        for step in duty.activities()
    ]
    bars.sort(key=lambda bar: bar.train is not None)  # trains lie on top where a turnaround is broken
    return Row(f"{unit.name}  {unit.locomotive_class}".strip(), unit, bars)


def _unhauled(project: Project, hauled: set[str]) -> Iterator[Bar]:
    plan = project.timetable
    for name, journey in project.journeys.items():
        if name not in hauled:
            run = plan.runs.get(name) or journey.free_run()
            step = Activity(
                Work.HAUL, name, run[0].station, run[-1].station, run[0].departure, run[-1].arrival
            )
            yield Bar(step, journey.train.locked_locomotive, name in plan.cancelled)
