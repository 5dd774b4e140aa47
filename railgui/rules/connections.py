"""A train waits for its feeder."""

from collections.abc import Iterable, Iterator, Mapping

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.railway import Railway, Transfer
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.rules.violation import Rule, Violation


def connections(
    railway: Railway, transfers: Iterable[Transfer], runs: Mapping[str, Run]
) -> Iterator[Violation]:
    """A connection lapses while either train has no times along its route."""
    for connection, arrival, departure, feeder_shift in transfers:
        names = connection.feeder, connection.train
        if not all(railway.journeys[name].is_route_of(runs.get(name, ())) for name in names):
            continue
        arrives, leaves = runs[names[0]][arrival].arrival + feeder_shift, runs[names[1]][departure].departure
        if (shortfall := arrives + connection.transfer - leaves) > 0:
            message = tr(
                "Train {train} leaves {station} at {time}, {minutes} min too soon for passengers from train {feeder}.",
                train=connection.train,
                feeder=connection.feeder,
                station=railway.network.name(connection.station),
                time=format_clock(leaves),
                minutes=format_minutes(shortfall),
            )
            yield Violation(Rule.CONNECTION, names, (connection.station,), leaves, leaves, shortfall, message)
