"""From a solver's bare times to a timetable that may be shown: labelled, pinned, and checked."""

from collections import Counter
from collections.abc import Iterable, Mapping

from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.rules import Violation, check


class RejectedTimetableError(RuntimeError):
    """A solver's timetable broke a rule. This is a fault of the program, never of the input."""


def finished(project: Project, bare: Timetable) -> Timetable:
    """The timetable may leave trains out; those it has must keep every rule."""
    runs = {name: with_pins(run, project.timetable.runs.get(name, ())) for name, run in bare.runs.items()}
    timetable = mark_prayers(project, Timetable(runs, placed=bare.placed))
    if broken := [finding for finding in check(project, timetable) if runs.keys() & finding.trains]:
        raise RejectedTimetableError(f"The checker rejected a solved timetable: {broken[0]}")
    return timetable


def with_pins(run: Run, pinned: Run) -> Run:
    pins = {position: call for position, call in enumerate(pinned) if call.pinned or call.track_pinned}
    if not pins:
        return run
    return tuple(
        call._replace(pinned=pin.pinned, track_pinned=pin.track_pinned)
        if (pin := pins.get(position)) and pin.station == call.station
        else call
        for position, call in enumerate(run)
    )


def sound_runs(project: Project, timetable: Timetable) -> dict[str, Run]:
    """Runs that break no rule together."""
    runs = {name: run for name, run in timetable.runs.items() if name in project.journeys}
    findings = check(project, Timetable(runs, placed=timetable.placed)) if runs else []
    return without_conflicts(runs, findings)


def without_conflicts(runs: Mapping[str, Run], findings: Iterable[Violation]) -> dict[str, Run]:
    """Of trains in conflict, those in the most conflicts are left out."""
    conflicts = [set(finding.trains) for finding in findings if finding.trains]
    dropped = {name for trains in conflicts if len(trains) == 1 for name in trains}
    counts = Counter(name for trains in conflicts if not trains & dropped for name in trains)
    for trains in sorted(conflicts, key=lambda trains: -max(counts[name] for name in trains)):
        if not trains & dropped:
            dropped.add(max(sorted(trains), key=counts.__getitem__))
    return {name: run for name, run in runs.items() if name not in dropped}
