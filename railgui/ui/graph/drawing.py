"""Everything one state of the graph shows, worked out once and then painted at any zoom."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from railgui.domain.clock import DAY, HOUR
from railgui.domain.corridors import Corridor
from railgui.domain.edits.work_rows import WorkKey
from railgui.domain.prayer import PrayerTime
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.rules import Rule, Violation
from railgui.solvers.waits import WaitExplainer
from railgui.ui.graph.frame import Floats, Span
from railgui.ui.graph.laps import USUAL_REACH, Laps
from railgui.ui.graph.traces import Indices, Traces
from railgui.ui.graph.works import WorkBox, work_boxes
from railgui.ui.overlays import Bands, Lines, Overlay
from railgui.ui.theme import Colours


@dataclass(eq=False)
class Drawing:
    project: Project
    timetable: Timetable
    corridor: Corridor
    colours: Colours
    violations: Sequence[Violation] = ()
    overlays: Sequence[Overlay] = ()
    day: int | None = None  # of a timetable that repeats; None: all its days at once
    reach: tuple[float, float] = USUAL_REACH

    def __post_init__(self) -> None:
        self.laps = Laps(self.project.railway.cycle, self.day, self.reach)
        self._bands: dict[object, Floats] = {}
        self._pens: WeakKeyDictionary[Traces, tuple[list[tuple[str, bool]], Indices]] = WeakKeyDictionary()

    def traces(self, movements: Iterable[tuple[str, Run]]) -> Traces:
        return Traces(self.corridor, movements, self._shifts)

    @cached_property
    def planned(self) -> Traces:
        timetable = mark_prayers(self.project, self.timetable) if self.shows_prayers else self.timetable
        return self.traces(timetable.movements())

    @cached_property
    def untimed(self) -> Traces:
        """Trains without times, at their free run from the earliest departure."""
        timetable = self.timetable
        journeys = self.project.journeys.items()
        waiting = (pair for pair in journeys if not timetable.runs.get(pair[0]))
        runs = ((name, journey.free_run()) for name, journey in waiting if name not in timetable.cancelled)
        return self.traces(runs)

    def run(self, name: str) -> Run:
        return self.planned.runs.get(name) or self.untimed.runs.get(name, ())

    @cached_property
    def waits(self) -> WaitExplainer:
        return WaitExplainer(self.project, self.timetable)

    @cached_property
    def light_moves(self) -> frozenset[str]:
        return frozenset(move.name for move in self.timetable.light_moves)

    @cached_property
    def overlay_lines(self) -> list[tuple[Lines, Traces]]:
        every = (lines for overlay in self.overlays for lines in overlay.lines)
        return [(lines, self.traces(lines.runs.items())) for lines in every]

    @cached_property
    def numbered_lines(self) -> list[Traces]:
        return [traces for lines, traces in self.overlay_lines if lines.numbered]

    @property
    def faint_plan(self) -> bool:
        return any(overlay.faint_plan for overlay in self.overlays)

    @cached_property
    def overlay_bands(self) -> list[tuple[Bands, Traces, Traces]]:
        """With the early and the late runs numbered alike."""
        found = []
        for bands in (bands for overlay in self.overlays for bands in overlay.bands):
            names = [
                name for name, run in bands.early.items() if 0 < len(bands.late.get(name, ())) == len(run)
            ]
            found.append((bands, *self._edges(bands, names)))
        return found

    @cached_property
    def starred(self) -> frozenset[str]:
        """The trains that do not run every day, where all days are drawn together."""
        cycle, journeys = self.laps.cycle, self.project.journeys
        if self.day is not None or cycle.length == 1:
            return frozenset()
        return frozenset(name for name, journey in journeys.items() if journey.days != cycle.every_day)

    def colour(self, name: str) -> str:
        return self._train_colours.get(name, self.colours.muted)

    def by_colour(self, traces: Traces, events: Indices) -> Iterable[tuple[str, bool, Indices]]:
        """The events in groups that share a pen: its colour, and whether they are light moves."""
        if traces not in self._pens:
            keys = [(self.colour(name), name in self.light_moves) for name in traces.names]
            numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
            self._pens[traces] = list(numbers), np.array([numbers[key] for key in keys], int)[traces.owner]
        pens, pen_of = self._pens[traces]
        used = pen_of[events]
        return ((colour, light, events[used == number]) for number, (colour, light) in enumerate(pens))

    @cached_property
    def colour_legend(self) -> dict[str, str]:
        """What the colours of the trains on this corridor stand for."""
        return self.legend_for({*self.planned.shown_names, *self.untimed.shown_names})

    def legend_for(self, shown: set[str]) -> dict[str, str]:
        recoloured = {name for overlay in self.overlays for name in overlay.train_colours}
        legend = {name: colour for overlay in self.overlays for name, colour in overlay.colour_legend.items()}
        for train in self.project.trains:
            if train.name in shown and train.name not in recoloured:
                legend.setdefault(train.train_class or tr("Train"), self.colour(train.name))
        return legend

    @cached_property
    def conflicts(self) -> tuple[list[Violation], Floats]:
        return self.place_conflicts(self.violations)

    def with_violations(self, violations: Sequence[Violation]) -> "Drawing":
        """A copy that shares all else that has been worked out."""
        other = copy(self)
        other.violations, other.conflicts = violations, self.place_conflicts(violations)
        return other

    def without_work(self, key: WorkKey) -> "Drawing":
        other = copy(self)
        other.works = [box for box in self.works if box.key != key]
        return other

    def place_conflicts(self, violations: Iterable[Violation]) -> tuple[list[Violation], Floats]:
        """Those on the corridor, with the corners of each as (time, offset, time, offset)."""
        placed = []
        for violation in violations:
            offsets = () if violation.rule == Rule.ROUTE else self.corridor.offsets_of(violation.place)
            places = [offsets] if len(violation.place) == 2 and offsets else [(at, at) for at in offsets]
            days = violation.days_in(self.project.railway)
            placed += [(violation, (violation.start, top, violation.end, end), days) for top, end in places]
        return self.laps.boxes(placed)

    @cached_property
    def works(self) -> list[WorkBox]:
        return work_boxes(self.project.works_in(self.timetable), self.corridor, self.laps)

    @cached_property
    def shows_prayers(self) -> bool:
        return bool(self.project.prayer_windows) or any(train.prays for train in self.project.trains)

    def prayer_times(self, start: float, end: float) -> list[PrayerTime]:
        return self.project.railway.prayers.between(int(start), int(end)) if self.shows_prayers else []

    def prayer_band(self, time: PrayerTime) -> Floats:
        """A row of (opens, offset, closes, offset) for each station that has a window."""
        key = (time.prayer, time.span)
        if key not in self._bands:
            places = zip(self.corridor.stations, self.corridor.offsets, strict=True)
            windows = [(time.windows[code], at) for code, at in places if code in time.windows]
            rows = [(opens, at, max(opens, closes), at) for (opens, closes), at in windows]
            self._bands[key] = np.array(rows, float).reshape(-1, 4)
        return self._bands[key]

    @cached_property
    def time_span(self) -> tuple[float, float] | None:
        """Of the lines; where time wraps, of what lies between the two midnights."""
        every = (self.planned, self.untimed, *(traces for _, traces in self.overlay_lines))
        times = np.vstack([traces.segments[traces.drawn][:, ::2] for traces in every])
        if self.laps.cycle.repeats:
            times = times[(times.max(axis=1) > 0) & (times.min(axis=1) < DAY)].clip(0, DAY)
        return (float(times.min()), float(times.max())) if times.size else None

    @property
    def whole(self) -> Span:
        """Every train, with room after those that will be later once they have times."""
        if self.time_span is None:
            return Span(0, DAY)
        start, end = self.time_span
        if self.laps.cycle.repeats and end - start > DAY / 2:
            return Span(0, DAY)
        margin = min(max((end - start) * 0.025, 300), HOUR)
        return Span(start - margin, end + margin * (4 if self.untimed.names else 1))

    def _shifts(self, name: str, run: Run) -> list[int]:
        return self.laps.shifts(run[0].departure, run[-1].arrival, self.project.railway.days_of(name))

    def _edges(self, bands: Bands, names: Sequence[str]) -> tuple[Traces, Traces]:
        shifts = {name: self._shifts(name, bands.early[name] + bands.late[name]) for name in names}
        early, late = (
            Traces(self.corridor, ((name, runs[name]) for name in names), lambda name, _: shifts[name])
            for runs in (bands.early, bands.late)
        )
        return early, late

    @cached_property
    def _train_colours(self) -> dict[str, str]:
        trains = self.project.trains
        classes = {name: index for index, name in enumerate(sorted({t.train_class for t in trains}))}
        colours = {train.name: self.colours.nth(classes[train.train_class]) for train in trains}
        for overlay in self.overlays:
            colours.update(overlay.train_colours)
        return colours
