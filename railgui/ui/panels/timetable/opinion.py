"""A second opinion on a solve: more runs from nothing, to see whether they agree."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.agreement import Runs, whole
from railgui.solvers.control import Control
from railgui.ui.panels.timetable.offers import Offer

if TYPE_CHECKING:
    from railgui.solvers.timetable import TimetableResult


@dataclass(frozen=True)
class Opinion:
    runs: Runs  # the first is the solve itself
    best: "TimetableResult"


def ask(first: "TimetableResult", project: Project, control: Control) -> Opinion | None:
    """Each run takes the time limit. One that is stopped does not count."""
    from railgui.solvers.timetable.comparing import RUNS, best_of, independent_run, runs_of

    results = [first]
    for number in range(1, RUNS):
        control.report(tr("Independent run {number} of {count}", number=number + 1, count=RUNS))
        result = independent_run(project, control, control.time_limit, seed=100 * number)
        if control.cancelled:
            break
        results.append(result)
    return Opinion(runs_of(results), best_of(results)) if len(results) > 1 else None


def opinion_offers(
    solved: "TimetableResult | None",
    opinion: Opinion | None,
    start: Callable[[], object],
    use: Callable[[Timetable], object],
) -> Iterator[Offer]:
    if opinion is None:
        if solved is not None and solved.status == Status.FEASIBLE:
            yield Offer(
                tr("More runs would show how much depends on the search's luck."),
                "muted",
                tr("Run twice more"),
                start,
            )
        return
    yield Offer(str(opinion.runs))
    saved = (solved.lost_minutes or 0) - (opinion.best.lost_minutes or 0) if solved else 0
    if (plan := opinion.best.timetable) and round(saved) > 0:
        yield Offer(
            tr("The best of them saves {minutes} min.", minutes=whole(saved)),
            "",
            tr("Use"),
            lambda: use(plan),
        )
