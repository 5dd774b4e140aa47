"""The timetable's key figures, as tiles."""

from typing import TYPE_CHECKING

from railgui.domain.measures import lost_minutes, objective, unbooked_stands
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import isolated, tr
from railgui.solvers.agreement import Runs, whole
from railgui.ui.widgets import Figure

if TYPE_CHECKING:
    from railgui.solvers.timetable import TimetableResult

_UNKNOWN = "–"


def key_figures(
    project: Project, conflicts: int, result: "TimetableResult | None", runs: Runs | None = None
) -> list[Figure]:
    """`result` is the solve that made the project's timetable, if that is still known."""
    plan = project.timetable
    prayers = sum(bool(call.prayer) for run in plan.runs.values() for call in run)

    def shown(value: float | None) -> str:
        return _UNKNOWN if value is None or not plan else f"{value:,.0f}"

    return [
        Figure(
            tr("Lost minutes"),
            shown(lost_minutes(project, plan)),
            tip=tr("Waiting and prayer stops beyond running free, times each train's priority.")
            + "\n"
            + tr(
                "The whole trips, weighted in the same way: {minutes} min.",
                minutes=shown(objective(project, plan)),
            ),
        ),
        _unavoidable(result if plan else None),
        _completeness(project) or _agreement(result, runs),
        Figure(
            tr("Unbooked stands"),
            shown(unbooked_stands(project, plan)),
            tip=tr("How often a train stands where it has neither a booked stop nor a prayer stop."),
        ),
        Figure(tr("Prayer stops"), shown(prayers)),
        Figure(tr("Conflicts"), shown(conflicts), "conflict" if conflicts else "good" if plan else ""),
    ]


def _unavoidable(result: "TimetableResult | None") -> Figure:
    label, tip = (
        tr("Unavoidable"),
        tr("Proved by the last solve: no timetable loses fewer minutes than this."),
    )
    if result is None or result.lost_minutes_bound is None or result.gap is None:
        return Figure(label, _UNKNOWN, tip=tip)
    if result.status == Status.OPTIMAL:
        return Figure(label, tr("All"), "good", tip)
    detail = tr(
        "The other {share} is the gap to this bound, which is weak on a busy line. It does not mean a poor timetable.",
        share=f"{result.gap:.0%}",
    )
    return Figure(label, isolated(f"≥ {whole(result.lost_minutes_bound)}"), tip=f"{tip}\n{detail}")


def _completeness(project: Project) -> Figure | None:
    plan = project.timetable
    wanted = [train.name for train in project.trains if train.name not in plan.cancelled]
    if not plan or (timed := sum(name in plan.runs for name in wanted)) == len(wanted):
        return None
    return Figure(
        tr("Trains with times"), tr("{count} of {total}", count=timed, total=len(wanted)), "warning"
    )


def _agreement(result: "TimetableResult | None", runs: Runs | None) -> Figure:
    label = tr("Runs differ by")
    if result is not None and result.status == Status.OPTIMAL:
        return Figure(tr("Room to improve"), tr("None"), "good", tr("This timetable is proved optimal."))
    if runs is None or len(runs.found) < 2:
        return Figure(
            label, _UNKNOWN, tip=tr("Known once the railway has been solved several times from nothing.")
        )
    return Figure(label, f"{runs.spread / max(runs.found[-1], 1):.0%}", tip=str(runs))
