"""The earlier decisions that a new timetable gives up, in sentences. Every command and button tells them."""

from collections import Counter
from collections.abc import Iterator

from railgui.domain.changes import moved_trains
from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.duties import duties, has_plan
from railgui.domain.project import Project
from railgui.domain.rotations import fleet_needed
from railgui.domain.text import some_names, tr
from railgui.domain.timetable import Timetable
from railgui.domain.waits import Cause


def losses(project: Project, after: Timetable, *, times: bool = False, buffers: bool = True) -> list[str]:
    """Against the project's own timetable. With `times`, that trains have moved is one of them.

    `buffers` do not count for a solver whose job it is to set them.
    """
    if not project.timetable:
        return []
    found = [*_of_trains(project, after), *_of_locomotives(project, after), *_of_closures(project, after)]
    before = _buffers(project, project.timetable) if buffers else None
    if before and (lost := (before - _buffers(project, after)).total()) >= MINUTE:
        found.append(tr("Buffers against delay given up: {minutes} min.", minutes=round(lost / MINUTE)))
    if times and (moved := [each.train for each in moved_trains(project.timetable, after) if each.calls]):
        found.append(tr("Trains given other times: {count}.", count=len(moved)))
    return found


def at_stake(project: Project) -> list[str]:
    """What a timetable made afresh, for the shortest trips, would discard."""
    plan, found = project.timetable, []
    if has_plan(project, plan):
        found.append(tr("the locomotive plan"))
    if plan.cancelled:
        found.append(tr("the cancellation of {trains}", trains=some_names(sorted(plan.cancelled))))
    if (seconds := _buffers(project, plan).total()) >= MINUTE:
        found.append(tr("{minutes} min of buffers against delay", minutes=round(seconds / MINUTE)))
    return found


def _of_trains(project: Project, after: Timetable) -> Iterator[str]:
    before = project.timetable
    if back := before.cancelled & after.runs.keys():
        yield tr("Cancelled trains that run again: {trains}.", trains=some_names(sorted(back)))
    if gone := (before.runs.keys() & project.journeys.keys()) - after.runs.keys():
        yield tr(
            "Trains that no longer run, and lose their times and pins: {trains}.",
            trains=some_names(sorted(gone)),
        )


def _of_locomotives(project: Project, after: Timetable) -> Iterator[str]:
    before, cycle = project.timetable, project.railway.cycle
    if not has_plan(project, before):
        return
    if not has_plan(project, after):
        yield tr("The locomotive plan is removed.")
        return
    if changed := [
        name for name, unit in before.hauled_by.items() if after.hauled_by.get(name, unit) != unit
    ]:
        yield tr("Trains given another locomotive: {trains}.", trains=some_names(sorted(changed)))
    old, new = (
        Counter((move.locomotive, *(call.station for call in move.calls)) for move in plan.light_moves)
        for plan in (before, after)
    )
    if old != new:
        added, dropped = (new - old).total(), (old - new).total()
        yield tr("Light moves added: {added}. Dropped: {dropped}.", added=added, dropped=dropped)
    was, now = (fleet_needed(cycle, duties(project, plan)) for plan in (before, after))
    if cycle.repeats and was and now and was < now:
        yield tr("The rotations now need {now} locomotives instead of {was}.", now=now, was=was)


def _of_closures(project: Project, after: Timetable) -> Iterator[str]:
    for row, time in after.placed.items():
        if (closure := project.closures[row]).placed_at not in (None, time):
            yield tr(
                "The closure of {start}–{end} moves from {old} to {new}.",
                start=project.network.name(closure.start),
                end=project.network.name(closure.end),
                old=format_clock(closure.placed_at or 0),
                new=format_clock(time),
            )


def _buffers(project: Project, timetable: Timetable) -> Counter[str]:
    """By train, the seconds of waiting that no rule asks for. They are buffers where there are delays to meet."""
    seconds: Counter[str] = Counter()
    if timetable.runs and (project.scenarios or project.delay_distributions or project.recorded_times):
        from railgui.solvers.waits import all_waits  # NumPy is slow to import

        for wait in all_waits(project, timetable):
            seconds[wait.train] += wait.seconds * (wait.cause is Cause.MARGIN)
    return +seconds
