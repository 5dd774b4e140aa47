"""Obstacles, paths and advice, put into words and offers."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.ui.overlays import Lines
from railgui.ui.panels.timetable.jobs import Notes, Paths
from railgui.ui.panels.timetable.offers import Offer
from railgui.ui.theme import theme

if TYPE_CHECKING:
    from railgui.solvers.timetable import Advice, Obstacle, Remedy
    from railgui.solvers.timetable.advice import Proposal

_MOST_OBSTACLES = 12


def obstacle_offers(obstacles: Sequence["Obstacle"], apply: Callable[["Remedy"], object]) -> Iterator[Offer]:
    for obstacle in obstacles[:_MOST_OBSTACLES]:
        yield Offer(obstacle.reason, "conflict")
        for remedy in obstacle.remedies:
            yield Offer(remedy.text, "", tr("Apply"), partial(apply, remedy))
    if (more := len(obstacles) - _MOST_OBSTACLES) > 0:
        yield Offer(tr("More trains without a path: {count}.", count=more), "muted")


def note_offers(notes: Notes, repeat_daily: Callable[[], object]) -> Iterator[Offer]:
    if notes.next_day is not None:
        yield Offer(notes.next_day.problem, "warning", tr("Repeat daily"), repeat_daily)
    # Stops that fail at once are conflicts, which have their own list.
    if (lasts := notes.lasting) is not None and lasts.fails_on != lasts.first_date:
        yield Offer(str(lasts), "muted")


def path_offers(paths: Paths, use: Callable[[Run], object]) -> Iterator[Offer]:
    if paths.runs:
        yield Offer(tr("Paths for train {train}", train=paths.train), "heading")
    for number, run in enumerate(paths.runs, 1):
        lost = run[-1].arrival - run[0].departure - paths.project.journeys[paths.train].free_seconds
        text = tr(
            "Path {number}: leaves {leaves}, arrives {arrives}, waits {minutes} min",
            number=number,
            leaves=format_clock(run[0].departure),
            arrives=format_clock(run[-1].arrival),
            minutes=format_minutes(lost),
        )
        yield Offer(text, "", tr("Use"), partial(use, run))


def path_lines(paths: Paths) -> Iterator[Lines]:
    for number, run in enumerate(paths.runs, 1):
        legend = tr("Path {number}", number=number)
        yield Lines(legend, {paths.train: run}, "dashed", theme.colours.nth(1 + number), on_top=number == 1)


def advice_offers(advice: "Advice", try_out: Callable[["Proposal"], object]) -> Iterator[Offer]:
    if advice.base.timetable is None:
        text = tr("Advice needs a timetable with every train. Solve first to see what is in the way.")
        yield Offer(text, "warning")
        return
    if (saved := advice.saved_over_first_room) is not None:
        text = tr(
            "Choosing the prayer stops saves {minutes} weighted min over stopping at the first prayer room.",
            minutes=round(saved),
        )
        if round(saved) and saved <= advice.prayer_spread:
            doubt = tr(
                "That is within the {spread} min between runs, so it may be luck.",
                spread=round(advice.prayer_spread),
            )
            text = f"{text} {doubt}"
        yield Offer(text)
    elif advice.first_room is not None:
        yield Offer(tr("No timetable was found in which every train stops at the first prayer room."))
    useful = [proposal for proposal in advice.proposals if round(proposal.saved_minutes)]
    if any(advice.is_clear(proposal.saved_minutes) for proposal in useful):
        yield Offer(tr("Confirmed by solving again"), "heading")
    else:
        yield Offer(tr("No new prayer room, longer loop or further track was found to help."), "muted")
    for proposal in useful:
        minutes = round(proposal.saved_minutes)
        text = tr("{change}: saves {minutes} min", change=proposal.text, minutes=minutes)
        if not (clear := advice.is_clear(proposal.saved_minutes)):
            text = tr(
                "{saving}, within the {spread} min between runs", saving=text, spread=round(advice.spread)
            )
        yield Offer(text, "" if clear else "muted", tr("Try as a variant"), partial(try_out, proposal))
