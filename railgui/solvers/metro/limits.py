"""The upper limit of each block's buffers: given, from recorded delays, or from passenger load."""

import math
from collections.abc import Iterator

import numpy as np

from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr

_SHARE_BY_RUN_TIME = 0.75
_SUREST = 0.999  # exponential delays have no limit at a confidence of 1


def limit_source(project: Project) -> str:
    """`given`, `delays` or `load`: the one chosen, else the first whose input is complete."""
    if (chosen := project.metro_settings.limits) != "auto":
        if faults := list(_missing(project, chosen)):
            raise InputError(faults)
        return chosen
    for source in ("given", "delays", "load"):
        if not any(_missing(project, source)):
            return source
    if project.metro_delays:
        raise InputError(_missing(project, "delays"))
    if any(block.max_buffer_s is not None for block in project.metro):
        raise InputError(_missing(project, "given"))
    remedy = tr(
        "Give every block a max_buffer_s, or recorded delays, or its passengers and the setting metro_buffer_s_per_passenger."
    )
    raise InputError(
        Fault(tr("Nothing says how large the buffers may be."), remedy, "Metro", column="max_buffer_s")
    )


def upper_limits(project: Project, source: str, confidence: float | None = None) -> tuple[float, ...]:
    """Seconds by block, for one direction.

    Without recorded delays, another confidence than the project's is answered as if delays were
    exponential and the limits covered the project's.
    """
    blocks, settings = project.metro, project.metro_settings
    confidence = settings.confidence if confidence is None else confidence
    if source == "delays":
        return tuple(
            float(np.quantile(delays, confidence, method="inverted_cdf"))
            for delays in recorded_delays(project)
        )
    scale = exponential_quantile(confidence) / exponential_quantile(settings.confidence)
    if source == "given":
        return tuple(scale * (block.max_buffer_s or 0) for block in blocks)
    loads = [block.passengers_per_hour or 0 for block in blocks]
    load, running = sum(loads), sum(block.run_s for block in blocks)
    direction = scale * (settings.buffer_s_per_passenger or 0) * load / 2
    return tuple(
        direction
        * (_SHARE_BY_RUN_TIME * block.run_s / running + (1 - _SHARE_BY_RUN_TIME) * own / (load or 1))
        for block, own in zip(blocks, loads, strict=True)
    )


def exponential_quantile(confidence: float) -> float:
    """In multiples of the mean."""
    return -math.log1p(-min(confidence, _SUREST))


def recorded_delays(project: Project) -> list[list[float]]:
    by_ends: dict[frozenset[str], list[float]] = {}
    for row in project.metro_delays:
        by_ends.setdefault(frozenset((row.start, row.end)), []).append(row.delay_s)
    return [by_ends.get(frozenset((block.start, block.end)), []) for block in project.metro]


def _missing(project: Project, source: str) -> Iterator[Fault]:
    if source == "delays":
        yield from _missing_records(project)
        return
    column = "max_buffer_s" if source == "given" else "passengers_per_hour"
    for row, block in enumerate(project.metro, FIRST_DATA_ROW):
        if getattr(block, column) is None:
            problem = tr(
                "The buffer limit of block {start}–{end} needs this value.", start=block.start, end=block.end
            )
            yield Fault(
                problem, tr("Fill it in, or take the limits from another source."), "Metro", row, column
            )
    if source == "load" and project.metro_settings.buffer_s_per_passenger is None:
        problem = tr("Limits from passenger load need a buffer per passenger.")
        yield Fault(
            problem, tr("Set it, for example to 0.001."), "Settings", column="metro_buffer_s_per_passenger"
        )


def _missing_records(project: Project) -> Iterator[Fault]:
    known = {frozenset((block.start, block.end)) for block in project.metro}
    for number, row in enumerate(project.metro_delays, FIRST_DATA_ROW):
        if frozenset((row.start, row.end)) not in known:
            problem = tr("The metro line has no block {start}–{end}.", start=row.start, end=row.end)
            yield Fault(problem, tr("Name the two ends of one block."), "MetroDelays", number, "from")
    for block, delays in zip(project.metro, recorded_delays(project), strict=True):
        if not delays:
            problem = tr("Block {start}–{end} has no recorded delay.", start=block.start, end=block.end)
            yield Fault(problem, tr("Add its records; enter 0 for a passage without delay."), "MetroDelays")
