"""What planning locomotives gives back."""

from dataclasses import dataclass

from railgui.domain.duties import duties
from railgui.domain.duty_costs import Costs, plan_costs
from railgui.domain.duty_reports import cost_lines, plan_reports, rotation_notes
from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.rotations import fleet_needed
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.locomotives.buffers import TimeChange
from railgui.solvers.locomotives.reasons import Cancellation, report_of


@dataclass(frozen=True, kw_only=True)
class LocomotiveResult:
    project: Project  # the input
    status: Status
    seconds: float
    timetable: Timetable | None = None  # with its duties, and no broken rule
    bound: float | None = None  # no plan costs less
    timetable_first: Timetable | None = None  # the plan whose train times were fixed before its duties
    cancellations: tuple[Cancellation, ...] = ()
    reasons: tuple[str, ...] = ()  # why there is no plan
    time_change: TimeChange | None = None
    discarded: tuple[str, ...] = ()  # the earlier decisions that the plan gives up

    @property
    def costs(self) -> Costs | None:
        return None if self.timetable is None else plan_costs(self.project, self.timetable)

    @property
    def objective(self) -> float | None:
        return None if self.costs is None else self.costs.total

    @property
    def timetable_first_cost(self) -> float | None:
        return None if self.timetable_first is None else plan_costs(self.project, self.timetable_first).total

    @property
    def saving(self) -> float | None:
        together, apart = self.objective, self.timetable_first_cost
        return None if together is None or apart is None else round(apart - together, 6)

    @property
    def gap(self) -> float | None:
        """The share of the cost that a better plan might still save."""
        if self.objective is None or self.bound is None:
            return None
        return max(0.0, 1 - self.bound / self.objective) if self.objective else 0.0

    @property
    def fleet_needed(self) -> int | None:
        """Where the timetable repeats, the locomotives that its rotations take; else those that have a duty."""
        plan = self.timetable
        return None if plan is None else fleet_needed(self.project.railway.cycle, duties(self.project, plan))

    @property
    def added_lateness(self) -> float | None:
        """Expected, in weighted minutes, over the project's own timetable. None without one, or without scenarios."""
        return None if self.time_change is None else self.time_change.added_lateness

    @property
    def changes_trains(self) -> bool:
        """Whether a train that had times is moved or cancelled."""
        plan, change = self.timetable, self.time_change
        return bool(
            plan and change and (change.trains or plan.cancelled & self.project.timetable.runs.keys())
        )

    @property
    def notes(self) -> list[str]:
        return [] if self.timetable is None else rotation_notes(self.project, self.timetable)

    def verdict(self) -> str:
        if self.status is Status.INFEASIBLE:
            return tr("No plan keeps every rule.")
        if self.timetable is None and self.status is Status.CANCELLED:
            return tr("Planning was stopped before there was a plan.")
        if self.gap is None:
            return tr("No plan was found in the time given.")
        if self.status is Status.OPTIMAL:
            return tr("This plan is proved to be the cheapest.")
        return tr(
            "No plan is more than {percent}% cheaper than this one.", percent=f"{100 * self.gap + 0.05:.1f}"
        )

    def comparison(self) -> list[Report]:
        """The costs beside those of planning the timetable first, where both plans exist."""
        if self.costs is None or self.timetable_first is None:
            return []
        pairs = zip(
            cost_lines(plan_costs(self.project, self.timetable_first)), cost_lines(self.costs), strict=True
        )
        rows = [
            (item, round(apart, 2), round(joint, 2), round(apart - joint, 2))
            for (item, apart), (_, joint) in pairs
        ]
        headers = (tr("Item"), tr("Timetable first"), tr("Together"), tr("Saving"))
        return [Report("TimetableFirst", tr("Saving over timetable first"), headers, rows)]

    def reports(self) -> list[Report]:
        if self.timetable is None:
            return []
        why = [report_of(self.cancellations)] if self.cancellations else []
        return plan_reports(self.project, self.timetable) + why + self.comparison()
