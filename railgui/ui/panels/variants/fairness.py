"""Comparing two variants after equal effort, and saying what the difference is worth."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import join_names, tr
from railgui.domain.variants import all_variants, variant_name
from railgui.solvers.agreement import whole
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.timetable.comparing import Comparison


def compare(other: str, project: Project, control: Control) -> "Comparison | None":
    from railgui.solvers.timetable import comparing

    variants = all_variants(project)
    if other not in variants or other == variant_name(project):
        raise InputError(Fault(tr("Choose another variant to compare with.")))
    return comparing.compare(variants[variant_name(project)], variants[other], control)


def verdict(found: "Comparison") -> tuple[str, str]:
    """The sentence and its role."""
    names = {"variant": variant_name(found.ours.project), "other": variant_name(found.theirs.project)}
    if (change := found.change) is None:
        failed = join_names(
            variant_name(side.project) for side in (found.ours, found.theirs) if side.lost is None
        )
        return tr("No timetable with every train was found for {variant}.", variant=failed), "warning"
    if not round(change):
        return tr("After equal effort, {variant} and {other} lose the same.", **names), ""
    if change < 0:
        text = tr(
            "After equal effort, {variant} loses {minutes} min less than {other}.",
            minutes=whole(-change),
            **names,
        )
    else:
        text = tr(
            "After equal effort, {variant} loses {minutes} min more than {other}.",
            minutes=whole(change),
            **names,
        )
    if found.spread == math.inf:
        return f"{text} {tr('Too few runs found a timetable to tell that from luck.')}", "warning"
    if abs(change) <= found.spread:
        doubt = tr(
            "That is within the {spread} min between runs, so it may be luck.", spread=whole(found.spread)
        )
        return f"{text} {doubt}", "warning"
    return f"{text} {tr('Runs differ by only {spread} min.', spread=whole(found.spread))}", ""


def runs_report(found: "Comparison") -> Report:
    sides = (found.ours, found.theirs)
    headers = (tr("Lost minutes"), *(variant_name(side.project) for side in sides))
    rows = [
        (label, *(None if minutes is None else round(minutes) for minutes in pair))
        for label, pair in _rows(found)
    ]
    return Report("VariantRuns", tr("After equal effort"), headers, rows)


def with_timetables(found: "Comparison", project: Project) -> Project:
    """Each of the two variants with the timetable that was found for it."""
    solved = {
        variant_name(side.project): side.project
        for side in (found.ours, found.theirs)
        if side.lost is not None
    }

    def taking(variant: Project) -> Project:
        own = solved.get(variant_name(variant), variant)
        return replace(variant, timetable=own.timetable, closures=own.closures)

    return replace(taking(project), variants=tuple(map(taking, project.variants)))


def _rows(found: "Comparison") -> Iterator[tuple[str, tuple[float | None, float | None]]]:
    for number, pair in enumerate(zip(found.ours.runs.lost, found.theirs.runs.lost, strict=True), 1):
        yield tr("Run {number}", number=number), pair
    yield tr("Best known"), (found.ours.lost, found.theirs.lost)
