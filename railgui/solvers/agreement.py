"""What is known of a timetable's quality: what cannot be avoided, and whether independent runs agree."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr

if TYPE_CHECKING:
    from railgui.solvers.timetable import TimetableResult


@dataclass(frozen=True)
class Runs:
    """The lost minutes of searches of one railway with equal effort. None is a run that left trains out."""

    lost: tuple[float | None, ...]

    @property
    def found(self) -> list[float]:
        return sorted(minutes for minutes in self.lost if minutes is not None)

    @property
    def spread(self) -> float:
        return self.found[-1] - self.found[0] if self.found else 0.0

    def __str__(self) -> str:
        count, found = len(self.lost), self.found
        if len(found) < count:
            return tr(
                "Of {count} independent runs, {found} found a timetable.", count=count, found=len(found)
            )
        if round(found[0]) == round(found[-1]):
            return tr(
                "{count} independent runs agree on {minutes} lost minutes.",
                count=count,
                minutes=whole(found[0]),
            )
        return tr(
            "{count} independent runs lost between {least} and {most} minutes.",
            count=count,
            least=whole(found[0]),
            most=whole(found[-1]),
        )


def whole(minutes: float) -> str:
    return f"{round(minutes):,}"


def known_facts(project: Project, result: "TimetableResult", runs: Runs | None = None) -> Iterator[str]:
    if (lost := result.lost_minutes) is None:
        if result.partial is not None:
            yield trains_that_fit(project, result)
    elif result.status == Status.OPTIMAL:
        yield tr("Lost minutes: {minutes}, all of them unavoidable.", minutes=whole(lost))
    else:
        yield tr(
            "Lost minutes: {minutes}, of which at least {unavoidable} are unavoidable.",
            minutes=whole(lost),
            unavoidable=whole(result.lost_minutes_bound or 0),
        )
    if runs is not None and len(runs.lost) > 1:
        yield str(runs)


def trains_that_fit(project: Project, result: "TimetableResult") -> str:
    count = len(result.partial.runs) if result.partial else 0
    return tr("Trains found to fit together: {count} of {total}.", count=count, total=len(project.trains))
