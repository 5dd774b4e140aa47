"""Duties for a repair: every train is hauled, and as many as can be keep their locomotive."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from railgui.domain.fleet import HaulCost
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import LightMove, Timetable
from railgui.solvers.control import Control
from railgui.solvers.locomotives.planning import Planning
from railgui.solvers.locomotives.reasons import cancellations, obstacles

_CHANGE_MINUTES = 120.0  # of running light, which are as bad as giving one train another locomotive
_ROUNDS, _ROUNDS_PER_TRAIN = 3000, 300
_FIRST_SHARE, _FLOW_SHARE = 0.5, 0.5  # of the time that is left


class Mending:
    """Train times are free as far as the project's windows and pins leave them so."""

    def __init__(self, project: Project, control: Control, seed: int) -> None:
        self._published, priced = project.timetable, _priced_by_change(project)
        self._planning = planning = Planning(priced, control.part(control.remaining))
        rounds = _ROUNDS + _ROUNDS_PER_TRAIN * len(project.trains)
        planning.search(control.part(_FIRST_SHARE * control.remaining), rounds, seed, [self._published])
        if planning.best is None and not control.over:
            planning.sketch(control.part(_FLOW_SHARE * control.remaining), 0.0)
            planning.search(control, rounds, seed + 1, [self._published], workers=2)

    @property
    def plan(self) -> Timetable | None:
        best = self._planning.best
        return best and replace(best, light_moves=tuple(_with_old_names(best, self._published)))

    def obstacles(self) -> list[tuple[str, str]]:
        """Each a train, where one is to blame, and the reason."""
        planning = self._planning
        nearest = planning.nearest.timetable() if planning.nearest else None
        left_out = cancellations(planning.project, nearest, planning.blank) if nearest else ()
        return [
            (train, tr("Train {train} gets no locomotive. {reason}", train=train, reason=reason))
            for train, _, reason in left_out
        ] or [("", reason) for reason in obstacles(planning.blank, nearest)]


def _priced_by_change(project: Project) -> Project:
    prices = {"assignment_cost": _CHANGE_MINUTES, "moving_cost_per_min": 1.0, "standing_cost_per_min": 0.0}
    return replace(
        project,
        trains=tuple(replace(train, cancel_penalty=None) for train in project.trains),
        locomotives=tuple(replace(unit, **prices) for unit in project.locomotives),  # type: ignore[arg-type]
        haul_costs=tuple(HaulCost(unit, train, 0.0) for train, unit in project.timetable.hauled_by.items()),
    )


def _with_old_names(plan: Timetable, published: Timetable) -> Iterator[LightMove]:
    """A light move that the locomotive already made keeps its name, and no other takes an old one."""
    old = list(published.light_moves)
    taken = {*plan.runs, *published.cancelled, *(move.name for move in old)}
    for move in plan.light_moves:
        same = [each for each in old if (each.locomotive, _route(each)) == (move.locomotive, _route(move))]
        if same:
            old.remove(
                nearest := min(same, key=lambda each: abs(each.calls[0].departure - move.calls[0].departure))
            )
            name = nearest.name
        else:
            name = next(name for number in count(1) if (name := f"{move.locomotive}/{number}") not in taken)
        taken.add(name)
        yield replace(move, name=name)


def _route(move: LightMove) -> list[str]:
    return [call.station for call in move.calls]
