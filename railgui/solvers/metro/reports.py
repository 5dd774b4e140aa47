"""A buffer study as tables."""

from railgui.domain.results import Cell, Report, Reworded
from railgui.domain.text import tr
from railgui.solvers.metro.service import ON_TIME_S
from railgui.solvers.metro.study import MetroResult


def metro_reports(result: MetroResult) -> list[Report]:
    reports = [_summary(result)]
    if result.satisfaction is not None:
        rows = [(confidence, round(level, 3)) for confidence, level in result.by_confidence.items()]
        headers = (tr("Confidence"), _satisfaction())
        reports += [
            _buffers(result),
            _trials(result),
            Report("MetroByConfidence", tr("By confidence"), headers, rows),
        ]
    return [*reports, _by_fleet(result)]


def _satisfaction() -> Reworded:
    return Reworded.of(tr("Satisfaction λ"), tr("Share of wanted buffer"))


def _summary(result: MetroResult) -> Report:
    line = result.line
    sources = {
        "given": tr("Given for each block"),
        "delays": tr("Recorded delays"),
        "load": tr("Passenger load"),
    }
    rows: list[tuple[str, Cell]] = []
    if result.satisfaction is not None:
        rows += [
            (_satisfaction(), round(result.satisfaction, 3)),
            (tr("Buffer per direction (s)"), round(result.buffer_per_direction, 2)),
            (tr("Cycle with buffers (s)"), round(line.bare_cycle + 2 * result.buffer_per_direction, 1)),
        ]
    rows += [
        (tr("Bare cycle (s)"), round(line.bare_cycle, 1)),
        (tr("Longest affordable cycle (s)"), round(result.fleet * line.headway, 1)),
        (tr("Headway (s)"), line.headway),
        (tr("Headway for the peak demand (s)"), line.demand_headway),
        (tr("Fleet"), result.fleet),
        (tr("Fleet for the bare cycle"), line.fleet_for()),
        (tr("Fleet with every buffer at its limit"), line.fleet_for(sum(result.limits))),
        (tr("Buffer limits from"), sources[result.source]),
        (tr("Critical blocks"), len(result.critical)),
        *((tr("Warning"), warning) for warning in result.warnings),
    ]
    shown = [row for row in rows if row[1] is not None]
    return Report("MetroSummary", tr("Metro summary"), (tr("Figure"), tr("Value")), shown)


def _buffers(result: MetroResult) -> Report:
    line, remedies = result.line, {critical.block: str(critical) for critical in result.critical}
    headers = (
        tr("From"), tr("To"), tr("Run (s)"), tr("Limit (s)"), tr("Own buffer (s)"), tr("Buffer ahead (s)"),
        tr("5 s per km (s)"), tr("Headway left (s)"), tr("Remedy"),
    )  # fmt: skip
    rows = []
    for block, limit, buffer, rule in zip(
        line.blocks, result.limits, result.buffers, line.rule_of_thumb, strict=True
    ):
        seconds = (block.run_s, limit, buffer, buffer, rule, line.headway - block.run_s - buffer)
        rows.append((block.start, block.end, *(round(value, 1) for value in seconds), remedies.get(block)))
    return Report("MetroBuffers", tr("Buffers by block"), headers, rows)


def trial_names() -> dict[str, str]:
    return {"none": tr("No buffers"), "rule": tr("5 s per km"), "fuzzy": tr("Fuzzy buffers")}


def _trials(result: MetroResult) -> Report:
    headers = (
        tr("Service"), tr("Buffer per direction (s)"), tr("Cycle (s)"), tr("Trains needed"),
        tr("Mean lateness (s)"), tr("Late after a round trip (s)"), tr("Within {seconds} s (%)", seconds=ON_TIME_S),
    )  # fmt: skip
    rows = [
        (
            trial_names()[name], round(trial.buffer_per_direction, 1), round(trial.cycle, 1), trial.fleet,
            round(trial.mean_lateness, 1), round(trial.end_lateness, 1), round(100 * trial.punctuality, 1),
        )
        for name, trial in result.trials.items()
    ]  # fmt: skip
    return Report("MetroSimulation", tr("Simulated services"), headers, rows)


def _by_fleet(result: MetroResult) -> Report:
    rows = [
        (fleet, round(level, 3), round(level * sum(result.limits), 1))
        for fleet, level in result.by_fleet.items()
    ]
    headers = (tr("Fleet"), _satisfaction(), tr("Buffer per direction (s)"))
    return Report("MetroByFleet", tr("By fleet"), headers, rows)
