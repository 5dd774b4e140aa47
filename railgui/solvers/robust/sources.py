"""Where scenarios come from: the sheet, distributions or recorded times; and fresh ones to test a plan."""

from collections import defaultdict

import numpy as np

from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.scenarios import DelayDistribution, ScenarioDelay
from railgui.domain.text import tr
from railgui.solvers.robust.records import from_records
from railgui.solvers.robust.scenarios import LONGEST_DELAY, Place, Scenarios, places, without_delay

_FRESH_CELLS = 12_000_000  # very large timetables are tested on fewer scenarios
# Each use of the user's seed has a stream of its own, so that a test never repeats the fit.
FITTING, TESTING, SEARCHING = range(3)


def source_of(project: Project) -> str | None:
    """`sheet`, `distributions` or `records`; None when the chosen table, or each of them, is empty."""
    tables = {
        "sheet": project.scenarios,
        "distributions": project.delay_distributions,
        "records": project.recorded_times,
    }
    chosen = project.robust_settings.source
    return next((name for name, rows in tables.items() if rows and chosen in ("auto", name)), None)


def scenarios_of(project: Project) -> Scenarios:
    """The scenarios that a plan is fitted to."""
    match source_of(project):
        case "sheet":
            return _from_sheet(project)
        case "distributions":
            return _drawn(project, project.robust_settings.count, FITTING)
        case "records":
            return from_records(project)
    sheets = {"distributions": "DelayDistributions", "records": "RecordedTimes"}
    raise InputError(
        Fault(
            tr("There are no delay scenarios."),
            tr(
                "Enter scenarios, delay distributions or recorded times, and check the setting scenario_source."
            ),
            sheets.get(project.robust_settings.source, "Scenarios"),
        )
    )


def fresh_scenarios(
    project: Project, fitted: Scenarios, count: int | None = None, stream: int = TESTING
) -> Scenarios:
    """New draws from the distributions or, failing those, from the delays that `fitted` holds."""
    if count is None:
        count = min(project.robust_settings.fresh_count, max(20, _FRESH_CELLS // max(1, len(fitted.extra))))
    if source_of(project) == "distributions":
        return _drawn(project, count, stream)
    random = np.random.default_rng([project.robust_settings.seed, stream])
    fresh = without_delay(project, count)
    weights = fitted.probability if np.ptp(fitted.probability) else None  # equal ones are drawn faster
    for slots in _alike(project, fitted):
        pool = fitted.extra[slots]
        if pool.any():
            size = (len(slots), count)
            days = random.choice(len(fitted), size, p=weights)
            fresh.extra[slots] = pool[random.integers(len(slots), size=size), days]
    return fresh


def as_rows(project: Project, scenarios: Scenarios) -> tuple[ScenarioDelay, ...]:
    """Equally likely scenarios as rows of the Scenarios sheet."""
    everywhere = {place.slot: place for place in places(project)}
    rows = []
    for name, extra in zip(scenarios.names, scenarios.extra.T, strict=True):
        # A scenario without any delay still needs a row, to count.
        for slot in np.flatnonzero(extra).tolist() or list(everywhere)[:1]:
            _, journey, _, kind, station, visit = everywhere[slot]
            seconds, again = int(extra[slot]), visit if visit > 1 else None
            rows.append(ScenarioDelay(name, journey.train.name, kind, station, seconds, visit=again))
    return tuple(rows)


def _alike(project: Project, fitted: Scenarios) -> list[list[int]]:
    """Slots that share their delays: one kind at one place, among the trains that are ever delayed."""
    delayed = np.count_nonzero(fitted.extra, axis=1)
    groups: dict[tuple[object, ...], list[int]] = defaultdict(list)
    everywhere = list(places(project))
    trains = {place.journey.train.name for place in everywhere if delayed[place.slot]}
    for slot, journey, position, kind, station, _ in everywhere:
        if journey.train.name in trains:
            stops = kind == "dwell" and position in journey.stops
            groups[kind, station, journey.stations[position + 1], stops].append(slot)
    return list(groups.values())


def _from_sheet(project: Project) -> Scenarios:
    index = {name: at for at, name in enumerate(dict.fromkeys(row.scenario for row in project.scenarios))}
    scenarios = without_delay(project, list(index))
    slots: dict[tuple[str, str, str, int | None], int] = {}
    for place in places(project):
        name = place.journey.train.name
        slots.setdefault((name, place.kind, place.station, None), place.slot)
        slots[name, place.kind, place.station, place.visit] = place.slot
    faults: list[Fault] = []
    given: dict[str, float] = {}
    for number, row in enumerate(project.scenarios, FIRST_DATA_ROW):
        slot = slots.get((row.train, row.kind, row.station, row.visit))
        if slot is None:
            problem = tr(
                "Train {train} cannot have a {kind} delay at {station}.",
                train=row.train,
                kind=tr(row.kind),
                station=project.network.name(row.station),
            )
            remedy = tr(
                "Name the origin for a departure, the start of a section for a run, and a station on the way for a dwell."
            )
            faults.append(Fault(problem, remedy, "Scenarios", number, "station"))
        else:
            cell = slot, index[row.scenario]
            scenarios.extra[cell] = min(LONGEST_DELAY, int(scenarios.extra[cell]) + row.extra)
        if row.probability is not None and given.setdefault(row.scenario, row.probability) != row.probability:
            problem = tr("Scenario {scenario} has two different probabilities.", scenario=row.scenario)
            faults.append(Fault(problem, tr("Give it once."), "Scenarios", number, "probability"))
    if given:
        # Scenarios without a probability share what the others leave.
        blank, left = len(index) - len(given), 1 - sum(given.values())
        weights = np.array([given.get(name, left / max(1, blank)) for name in index])
        if (blank and left < 1e-9) or weights.sum() <= 0:
            problem = tr("The probabilities leave nothing for some scenarios.")
            remedy = tr("Give every scenario a probability, or none.")
            faults.append(Fault(problem, remedy, "Scenarios", column="probability"))
        else:
            scenarios.probability[:] = weights / weights.sum()
    if faults:
        raise InputError(faults)
    return scenarios


def _drawn(project: Project, count: int, stream: int) -> Scenarios:
    random = np.random.default_rng([project.robust_settings.seed, stream])
    scenarios, everywhere = without_delay(project, count), list(places(project))
    for row in project.delay_distributions:
        slots = [place.slot for place in everywhere if _applies(row, place)]
        happens = random.random((len(slots), count), np.float32) < row.probability
        size = int(happens.sum())
        if row.shape == "exponential":
            seconds = random.exponential(row.mean, size)
        elif row.shape == "uniform":
            seconds = random.uniform(0, 2 * row.mean, size)
        else:
            seconds = np.full(size, float(row.mean))
        extra = np.zeros(happens.shape, np.int32)
        extra[happens] = np.rint(seconds.clip(max=LONGEST_DELAY if row.longest is None else row.longest))
        scenarios.extra[slots] += extra
    return scenarios


def _applies(row: DelayDistribution, place: Place) -> bool:
    train = place.journey.train
    return (
        row.kind == place.kind
        and (not row.train or row.train in (train.name, train.train_class))
        and (not row.station or row.station == place.station)
        and (row.kind != "dwell" or place.position in place.journey.stops)
    )
