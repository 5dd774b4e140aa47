"""A railway with the expected delays built in, on which the timetable search finds orders that suit them."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from railgui.domain.project import Project
from railgui.domain.trains import Stop
from railgui.solvers.robust.scenarios import Scenarios, places


def padded(project: Project, scenarios: Scenarios, share: float, margin: float) -> Project:
    """Longer dwells and separations only, so every timetable of the result is valid for the project too.

    A train stands at each station for `share` of its mean delay since the last one, and its section stays
    closed that much longer: to other trains, the same as running late. Trains keep a further `margin` apart,
    in standard deviations of the delay on one section.
    """
    mean = scenarios.extra @ scenarios.probability
    on_section: dict[frozenset[str], list[float]] = defaultdict(list)
    deviations, stops = [], []
    for slot, journey, position, kind, station, visit in places(project):
        if kind == "run":
            on_section[frozenset((station, journey.stations[position + 1]))].append(mean[slot])
            deviations.append((scenarios.extra[slot] - mean[slot]) ** 2 @ scenarios.probability)
        elif kind == "dwell":
            since = mean[slot] + mean[slot - 1] + (mean[slot - 2] if position == 1 else 0)
            dwell = journey.dwell[position] + round(share * since)
            if dwell or position in journey.stops:
                stops.append(Stop(journey.train.name, station, dwell, visit=visit))
    apart = round(margin * float(np.sqrt(np.mean(deviations))))
    late = {ends: round(share * float(np.mean(delays))) for ends, delays in on_section.items()}
    usual = round(float(np.mean(list(late.values()))))
    return replace(
        project,
        stops=tuple(stops),
        sections=tuple(
            replace(
                section,
                clearance=section.clearance + apart + late.get(frozenset((section.start, section.end)), 0),
            )
            for section in project.sections
        ),
        stations=tuple(
            replace(
                station,
                prayer_stop=project.railway.prayers.stop_seconds(station) + usual,
                arrival_headway=station.arrival_headway + apart,
                departure_headway=station.departure_headway + apart,
            )
            for station in project.stations
        ),
    )
