"""The timetable's key figures, as tiles."""

from typing import TYPE_CHECKING

from railgui.domain.measures import lost_minutes, objective, unbooked_stands
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.widgets import Figure

if TYPE_CHECKING:
    from railgui.solvers.timetable import TimetableResult

_UNKNOWN = "–"


def key_figures(project: Project, conflicts: int, result: "TimetableResult | None") -> list[Figure]:
    """`result` is the solve that made the project's timetable, if that is still known."""
    plan = project.timetable
    prayers = sum(bool(call.prayer) for run in plan.runs.values() for call in run)
    bound, gap = (result.lost_minutes_bound, result.gap) if result else (None, None)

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
        Figure(
            tr("Unbooked stands"),
            shown(unbooked_stands(project, plan)),
            tip=tr("How often a train stands where it has neither a booked stop nor a prayer stop."),
        ),
        Figure(tr("Prayer stops"), shown(prayers)),
        Figure(
            tr("Lower bound"),
            shown(bound),
            tip=tr("Proved by the last solve: no timetable loses fewer minutes than this."),
        ),
        Figure(
            tr("Gap"),
            _UNKNOWN if gap is None else f"{gap:.0%}",
            "good" if gap == 0 else "",
            tr(
                "The share of the lost minutes that is not proved unavoidable. The true room for improvement is usually far less."
            ),
        ),
        Figure(tr("Conflicts"), shown(conflicts), "conflict" if conflicts else "good" if plan else ""),
    ]
