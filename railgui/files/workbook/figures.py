"""The figures of a timetable that an export shows: by train, by direction, and its prayer stops."""

from collections.abc import Sequence

import pandas as pd

from railgui.domain.clock import MINUTE
from railgui.domain.corridors import directions
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Report
from railgui.domain.text import join_names, tr
from railgui.rules import Violation


def train_figures(project: Project) -> pd.DataFrame:
    """One row for each train that runs, in order of departure. Lost minutes are not weighted by priority."""
    direction, name = directions(project), project.network.name
    frame = pd.DataFrame(
        {
            "train": train,
            "kind": journey.train.train_class,
            "direction": direction[train],
            "origin": name(run[0].station),
            "destination": name(run[-1].station),
            "departure": run[0].departure,
            "arrival": run[-1].arrival,
            "free": journey.free_seconds / MINUTE,
            "prayers": sum(bool(call.prayer) for call in run),
        }
        for train, journey in project.journeys.items()
        if (run := project.timetable.runs.get(train))
    )
    if frame.empty:
        return frame
    trip = (frame["arrival"] - frame["departure"]) / MINUTE
    return frame.assign(trip=trip, lost=trip - frame["free"]).sort_values("departure", kind="stable")


def by_train(trains: pd.DataFrame) -> Report:
    headers = {
        "train": tr("Train"),
        "kind": tr("Class"),
        "origin": tr("Origin"),
        "destination": tr("Destination"),
        "departure": tr("Departure"),
        "arrival": tr("Arrival"),
        "trip": tr("Trip (min)"),
        "lost": tr("Waiting (min)"),
        "prayers": tr("Prayer stops"),
    }
    return _report("TrainSummary", tr("Each train's trip"), trains, headers)


def by_direction(trains: pd.DataFrame) -> Report:
    totals = trains.groupby("direction").agg(
        trains=("train", "size"),
        departure=("departure", "min"),
        arrival=("arrival", "max"),
        trip=("trip", "mean"),
        lost=("lost", "sum"),
        prayers=("prayers", "sum"),
    )
    headers = {
        "direction": tr("Direction"),
        "trains": tr("Trains"),
        "departure": tr("First departure"),
        "arrival": tr("Last arrival"),
        "trip": tr("Mean trip (min)"),
        "lost": tr("Waiting (min)"),
        "prayers": tr("Prayer stops"),
    }
    busiest_first = totals.reset_index().sort_values("trains", ascending=False, kind="stable")
    return _report("Directions", tr("By direction"), busiest_first.round({"trip": 1}), headers)


def prayer_stops(project: Project, *, with_windows: bool) -> Report:
    rows: list[Sequence[Cell]] = []
    for train, run in project.timetable.runs.items():
        for call in run:
            if call.prayer:
                times = project.railway.prayers.between(call.arrival, call.arrival) if with_windows else []
                windows = (time.windows.get(call.station) for time in times if time.prayer == call.prayer)
                window = next(filter(None, windows), None)
                rows.append(
                    (
                        train,
                        tr(call.prayer),
                        project.network.name(call.station),
                        Clock(call.arrival),
                        Clock(call.departure),
                        call.dwell / MINUTE,
                        *(map(Clock, window) if window else (None, None)),
                    )
                )
    headers = (
        tr("Train"),
        tr("Prayer"),
        tr("Station"),
        tr("Arrival"),
        tr("Departure"),
        tr("Stop (min)"),
        tr("Window opens"),
        tr("Window closes"),
    )
    return Report("PrayerStops", tr("Prayer stops"), headers, rows)


def broken_rules(violations: Sequence[Violation]) -> Report:
    rows = [
        (Clock(each.start), each.rule.label, join_names(each.trains), each.message) for each in violations
    ]
    return Report(
        "Violations", tr("Broken rules"), (tr("Time"), tr("Rule"), tr("Trains"), tr("Finding")), rows
    )


def _report(sheet: str, title: str, frame: pd.DataFrame, headers: dict[str, str]) -> Report:
    columns = [
        [Clock(value) if key in ("departure", "arrival") else value for value in frame[key].tolist()]
        for key in headers
    ]
    return Report(sheet, title, tuple(headers.values()), list(zip(*columns, strict=True)))
