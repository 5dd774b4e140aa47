"""Occupation, further trains and advice as sentences and tables."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from railgui.domain.clock import HOUR, MINUTE, format_clock
from railgui.domain.duties import has_plan
from railgui.domain.measures import objective
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Minutes, Report, Status
from railgui.domain.text import join_names, tr
from railgui.solvers.capacity.limits import DAY_LIMIT, MOST_ADDED, PEAK_HOURS, PEAK_LIMIT

if TYPE_CHECKING:
    from railgui.solvers.capacity.advice import CapacityAdvice, Gain
    from railgui.solvers.capacity.occupation import Occupation
    from railgui.solvers.capacity.saturation import Saturation


def percent(share: float) -> str:
    return f"{share:.0%}"


def ends_name(network: Network, stations: tuple[str, ...]) -> str:
    return tr("{start}–{end}", start=network.name(stations[0]), end=network.name(stations[-1]))


def occupation_sentences(network: Network, found: "Occupation") -> Iterator[str]:
    if (limiting := found.limiting) is None or (busiest := found.busiest) is None:
        yield tr("No train with times runs on this corridor.")
        return
    yield tr(
        "The limiting section is {section}, at {share} of the day. The usual limit is {limit}.",
        section=ends_name(network, limiting.ends),
        share=percent(limiting.share),
        limit=percent(DAY_LIMIT),
    )
    yield tr(
        "The busiest hours are {start} to {end} on {section}, at {share}. The usual limit is {limit}.",
        start=format_clock(busiest.peak_start),
        end=format_clock(busiest.peak_start + PEAK_HOURS * HOUR),
        section=ends_name(network, busiest.ends),
        share=percent(busiest.peak),
        limit=percent(PEAK_LIMIT),
    )
    if found.corridor.share > DAY_LIMIT > limiting.share:
        yield tr(
            "The corridor's figure is high because their order ties the trains together. More may still fit between them."
        )


def saturation_sentences(result: "Saturation") -> Iterator[str]:
    if result.project is None or result.existing is None:
        yield tr("The existing trains have no timetable without conflicts. Solve to see what is in the way.")
        return
    counts = Counter(result.models.values())
    mix = join_names(
        tr("{count} like {train}", count=counts[name], train=name) for name in result.demand.like
    )
    yield tr("Further trains that fit: {count} ({mix}).", count=len(result.models), mix=mix)
    if result.status == Status.OPTIMAL:
        yield tr("No more can fit; that is proved.")
    elif len(result.models) >= MOST_ADDED:
        yield tr("Counting stopped there. Check that the line has its headways.")
    if lost := _lost_minutes(result):
        yield tr(
            "On average each loses {minutes} min against running free.",
            minutes=round(sum(lost.values()) / len(lost)),
        )
    before, after = result.before, result.existing
    if (longer := round(objective(after, after.timetable) - objective(before, before.timetable))) > 0:
        yield tr("The existing trains lose {minutes} weighted min more.", minutes=longer)
    if has_plan(before, before.timetable):
        kept = has_plan(after, after.timetable)
        yield (
            tr("The further trains have no locomotives yet.")
            if kept
            else tr("The locomotive plan is removed.")
        )


def planning_note(project: Project) -> str:
    """For when trains were added to another timetable than the project's."""
    if project.timetable:
        return tr(
            "The timetable lacked trains or had conflicts, so it was repaired before trains were added."
        )
    return tr("There was no timetable, so one was made first.")


def gain_sentence(advice: "CapacityAdvice", gain: "Gain") -> str:
    if not gain.more:
        return tr("{change}: no more trains", change=gain.text)
    if advice.is_clear(gain):
        return tr("{change}: {count} more", change=gain.text, count=gain.more)
    return tr("{change}: {count} more, within the spread between runs", change=gain.text, count=gain.more)


def occupation_reports(network: Network, found: "Occupation") -> list[Report]:
    needed, share = tr("Time needed (min)"), tr("Occupation (%)")
    sections: list[tuple[Cell, ...]] = [
        (
            ends_name(network, use.ends),
            network.section(*use.ends).tracks,
            use.trains,
            Minutes.of(use.needed),
            _hundredths(use.share),
            Clock(use.peak_start),
            _hundredths(use.peak),
            use.share > DAY_LIMIT or use.peak > PEAK_LIMIT,
        )
        for use in found.sections
    ]
    peak = tr("Busiest hours from"), tr("Peak (%)"), tr("Over a limit")
    stretches = [
        (
            ends_name(network, each.route),
            len(each.runs),
            Minutes.of(each.needed),
            Minutes.of(each.period),
            _hundredths(each.share),
        )
        for each in (found.corridor, *found.stretches)
    ]
    return [
        Report(
            "CapacitySections",
            tr("Occupation of each section"),
            (tr("Section"), tr("Tracks"), tr("Trains"), needed, share, *peak),
            sections,
        ),
        Report(
            "CapacityCompressed",
            tr("The corridor and its stretches, compressed"),
            (tr("Stretch"), tr("Trains"), needed, tr("Period (min)"), share),
            stretches,
        ),
        Report(
            "CapacityHours",
            tr("The fullest section in each hour"),
            (tr("Hour"), tr("Section"), share),
            list(_hours(network, found)),
        ),
    ]


def added_report(result: "Saturation") -> Report:
    rows = [
        (name, like, Clock(run[0].departure), Clock(run[-1].arrival), Minutes.of(lost * MINUTE))
        for (name, lost), (like, run) in zip(_lost_minutes(result).items(), result.paths, strict=True)
    ]
    headers = (tr("Train"), tr("Modelled on"), tr("Departure"), tr("Arrival"), tr("Lost (min)"))
    return Report("CapacityAdded", tr("Further trains"), headers, sorted(rows, key=lambda row: row[2]))


def advice_report(advice: "CapacityAdvice") -> Report:
    headers = (tr("Change"), tr("Further trains"), tr("More than now"), tr("Beyond the spread between runs"))
    rows = [(gain.text, gain.result.added, gain.more, advice.is_clear(gain)) for gain in advice.gains]
    return Report("CapacityAdvice", tr("What would let more through"), headers, rows)


def _hours(network: Network, found: "Occupation") -> Iterator[tuple[Cell, ...]]:
    for hour, share in enumerate(found.hourly):
        use = next((use for use in found.sections if share and use.hourly[hour : hour + 1] == (share,)), None)
        yield Clock(hour * HOUR), ends_name(network, use.ends) if use else None, _hundredths(share)


def _lost_minutes(result: "Saturation") -> dict[str, float]:
    journeys = result.before.journeys
    return {
        name: (run[-1].arrival - run[0].departure - journeys[like].free_seconds) / MINUTE
        for name, (like, run) in zip(result.models, result.paths, strict=True)
    }


def _hundredths(share: float) -> float:
    return round(100 * share, 1)
