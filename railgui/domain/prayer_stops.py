"""Which calls of a run are its prayer stops, for labels."""

from dataclasses import replace

from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.timetable import Run, Timetable


def mark_prayers(project: Project, timetable: Timetable) -> Timetable:
    railway = project.railway
    return replace(
        timetable, runs={name: mark_run(railway, name, run) for name, run in timetable.runs.items()}
    )


def mark_run(railway: Railway, train: str, run: Run) -> Run:
    """Label one call for each prayer the train must stop for, keeping a label that still holds."""
    journey, calendar, stations = railway.journeys.get(train), railway.prayers, railway.network.stations
    labels: dict[int, str] = {}
    if journey is not None and journey.train.prays and run:
        first, last = run[0], run[-1]
        for time in calendar.between(first.departure, last.arrival):
            if first.departure >= time.exempt_leaving_from(first.station):
                continue
            if last.arrival <= time.exempt_arriving_by(last.station):
                continue
            candidates = [
                position
                for position, call in enumerate(run[1:-1], 1)
                if (window := time.windows.get(call.station))
                and window[0] <= call.arrival <= window[1]
                and (station := stations.get(call.station))
                and station.prayer_room
                and call.dwell >= calendar.stop_seconds(station, time.prayer)
            ]
            if candidates:
                best = min(
                    candidates,
                    key=lambda at: (not railway.network.has_platform(run[at]), run[at].prayer != time.prayer),
                )
                labels[best] = time.prayer
    if all(call.prayer == labels.get(position) for position, call in enumerate(run)):
        return run
    return tuple(call._replace(prayer=labels.get(position)) for position, call in enumerate(run))
