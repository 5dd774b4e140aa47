"""How many more trains a new loop, a longer loop or a second track lets through, confirmed by saturating again."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, pairwise

from railgui.domain.edits.references import unused_name
from railgui.domain.edits.sections import split_section
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules import Rule, check
from railgui.solvers.capacity.further import Path
from railgui.solvers.capacity.saturation import Saturation, saturate
from railgui.solvers.capacity.sections import section_uses
from railgui.solvers.control import Control
from railgui.solvers.rulebook.chosen import Chosen
from railgui.solvers.timetable.improvements import Improvement, doubled, lengthened, with_one_more_track

Change = Callable[[Project], Improvement]

_OF_EACH_KIND = 2
_UNCHANGED_TURNS = 2


@dataclass(frozen=True)
class Gain:
    text: str
    more: int  # trains beyond those that fit without the change
    result: Saturation


@dataclass(frozen=True)
class CapacityAdvice:
    base: Saturation  # the best found for the line as it is
    spread: int = 0  # between equal turns on that line; a gain no larger may be the search's luck
    gains: tuple[Gain, ...] = ()  # the largest first

    def is_clear(self, gain: Gain) -> bool:
        return gain.more > self.spread


def advise(base: Saturation, control: Control, *, seed: int = 0, passes: int | None = None) -> CapacityAdvice:
    """Each change at the fullest sections gets one turn from the saturated timetable, and so does the unchanged line."""
    if base.existing is None or base.project is None or not (changes := list(_changes(base, base.project))):
        return CapacityAdvice(base)
    existing, saturated = base.existing, base.project
    turns = len(changes) + _UNCHANGED_TURNS * (base.added != base.bound)
    seconds = control.remaining / turns

    def turn(project: Project, known: list[Path], number: int) -> Saturation:
        part = replace(control.part(seconds), time_limit=seconds)
        return saturate(project, base.demand, part, seed=seed + number, passes=passes, known=known)

    control.report(tr("Solving the railway as it is"))
    unchanged = [turn(existing, base.paths, number + 1) for number in range(turns - len(changes))]
    counts = [len(each.models) for each in (base, *unchanged)]
    best = replace(max((base, *unchanged), key=lambda each: len(each.models)), before=base.before)
    gains = []
    for change in changes:
        text, changed = change(existing)
        control.report(text)
        result = turn(changed, _still_fitting(base, change(saturated)[1], changed), 1)
        if control.cancelled:
            break
        gains.append(Gain(text, max(0, len(result.models) - max(counts)), result))
    return CapacityAdvice(best, max(counts) - min(counts), tuple(sorted(gains, key=lambda gain: -gain.more)))


def with_loop(project: Project, section: Section) -> Improvement:
    """A station of two tracks half-way, with the intervals of the one at the section's start."""
    network = project.network
    beside, code = network.stations[section.start], unused_name("LOOP", network.stations)
    station = Station(
        code,
        tr("New loop"),
        tracks=2,
        arrival_headway=beside.arrival_headway,
        departure_headway=beside.departure_headway,
        crossing=beside.crossing,
        opposing_arrival=beside.opposing_arrival,
        track_reuse=beside.track_reuse,
    )
    text = tr(
        "Build a loop half-way along {start}–{end}",
        start=network.name(section.start),
        end=network.name(section.end),
    )
    return text, split_section(project, section.start, section.end, station)


def _changes(base: Saturation, project: Project) -> Iterator[Change]:
    network, journeys = project.network, [project.journeys[name] for name in base.demand.like]
    uses = section_uses(Chosen(project, project.timetable))
    legs = dict.fromkeys(frozenset(leg) for journey in journeys for leg in pairwise(journey.stations))
    fullest = sorted((uses[ends] for ends in legs if ends in uses), key=lambda use: -use.share)
    sections = [network.section(*use.ends) for use in fullest]
    # A station matters as much as the fullest section beside it.
    passed = {code for journey in journeys for code in journey.stations[1:-1]}
    codes = [code for code in dict.fromkeys(code for use in fullest for code in use.ends) if code in passed]
    length = max(journey.train.length_m or 0 for journey in journeys)
    short = (
        [
            track
            for track in network.station_tracks.get(code, {}).values()
            if (track.length_m or length) < length
        ]
        for code in codes
    )
    kinds: tuple[Iterator[Change], ...] = (
        (partial(doubled, section=each) for each in sections if each.tracks == 1),
        (partial(with_loop, section=each) for each in sections),
        (partial(with_one_more_track, code=code) for code in codes if network.stations[code].tracks == 1),
        (
            partial(lengthened, track=max(tracks, key=lambda track: track.length_m or 0), length_m=length)
            for tracks in short
            if tracks
        ),
    )
    for kind in kinds:
        yield from islice(kind, _OF_EACH_KIND)


def _still_fitting(base: Saturation, saturated: Project, existing: Project) -> list[Path]:
    """Splitting a section rounds its run times, which can bring trains into conflict."""
    broken = {name for each in check(saturated) if each.rule != Rule.LOCOMOTIVE for name in each.trains}
    if broken and any(each.rule != Rule.LOCOMOTIVE for each in check(existing)):
        return []
    runs = saturated.timetable.runs
    return [Path(like, runs[name]) for name, like in base.models.items() if name not in broken]
