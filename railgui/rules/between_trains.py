"""The rules that keep trains apart, found by a sweep over each track's and station's holds.

A finding is in the times of the train that comes second.
"""

from collections.abc import Iterator, Sequence

from railgui.domain.clock import DAY, format_clock, format_minutes
from railgui.domain.network import Network
from railgui.domain.railway import Railway
from railgui.domain.text import filled, join_names, tr
from railgui.domain.works import Effect, Works
from railgui.rules.occupancy import Hold, Occupancy, in_order, line_margin
from railgui.rules.violation import Rule, Violation


def blocks(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    network = railway.network
    for track, holds in held.tracks.items():
        follow = network.section(*track).signalling == "headway"
        for first, second in _near_pairs(holds, line_margin(network, track)):
            if not (follow and first.goes_to == second.goes_to):
                yield from _not_cleared(railway, first, second)


def one_track_working(railway: Railway, works: Works, held: Occupancy) -> Iterator[Violation]:
    """Opposing trains that are both on a double line while one of its tracks is closed."""
    for start, end in {frozenset(track): track for track in held.tracks if works.on(track)}.values():
        if railway.network.section(start, end).tracks == 1:
            continue
        inside = [
            hold
            for hold in (*held.tracks.get((start, end), ()), *held.tracks.get((end, start), ()))
            if any(
                work.effect is Effect.ONE_TRACK and hold.enters < work.ends and hold.leaves > work.begins
                for work in works.during((start, end), 1, hold.enters, hold.leaves)
            )
        ]
        margin = line_margin(railway.network, (start, end))
        for first, second in _near_pairs(sorted(inside, key=in_order), margin):
            if first.goes_to != second.goes_to:
                yield from _not_cleared(railway, first, second)


def headways(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    network = railway.network
    for track, holds in held.tracks.items():
        if network.section(*track).signalling != "headway":
            continue
        for first, second in _near_pairs(holds, line_margin(network, track)):
            if first.goes_to != second.goes_to:
                continue
            shortfall = max(
                first.enters + network.stations[first.comes_from].departure_headway - second.enters,
                first.leaves + network.stations[first.goes_to].arrival_headway - second.leaves,
            )
            if second.leaves < first.leaves:
                text = tr("Train {second} passes train {first} between {start} and {end} after {time}.")
                yield _on_section(railway, Rule.OVERTAKING, first, second, shortfall, text)
            elif shortfall > 0:
                text = tr(
                    "Train {second} follows train {first} on {start}–{end} at {time}, {minutes} min too closely."
                )
                yield _on_section(railway, Rule.HEADWAY, first, second, shortfall, text)


def opposing_arrivals(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    for code, arrivals in held.arrivals.items():
        interval = railway.network.stations[code].opposing_arrival
        for first, second in _near_pairs(arrivals, interval):
            if first.comes_from != second.comes_from:
                shortfall = first.enters + interval - second.enters
                text = tr(
                    "Train {second} reaches {station} at {time}, {minutes} min too soon after train {first} from another side."
                )
                yield _at_station(railway, Rule.INTERVAL, code, first, second, shortfall, text)


def station_tracks(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    network = railway.network
    for code, holds in held.stations.items():
        tracks, reuse = network.stations[code].tracks, max(1, network.stations[code].track_reuse)
        if tracks is None or code in network.station_tracks:
            continue
        present: list[Hold] = []
        for hold in holds:
            present = [
                other for other in present if other.leaves + reuse > hold.enters and not other.same_run(hold)
            ]
            present.append(hold)
            if len(present) > tracks and not hold.echo:
                frees = sorted(other.leaves for other in present[:-1])[-tracks] + reuse
                trains = tuple(other.train for other in present)
                message = tr(
                    "{station} has no free track at {time}: it holds {tracks}, and trains {trains} are there.",
                    station=network.name(code),
                    time=format_clock(hold.enters - hold.offset),
                    tracks=tracks,
                    trains=join_names(trains),
                )
                end = min(frees - 1, hold.leaves)
                yield _finding(
                    railway, Rule.STATION_TRACKS, trains, (code,), hold, end, frees - hold.enters, message
                )


def named_tracks(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    network = railway.network
    for code in held.stations.keys() & network.station_tracks.keys():
        reuse = max(1, network.stations[code].track_reuse)
        for first, second in _near_pairs(held.stations[code], reuse):
            if first.track == second.track and first.track in network.station_tracks[code]:
                shortfall = first.leaves + reuse - second.enters
                text = tr(
                    "Train {second} enters track {track} of {station} at {time}, {minutes} min too soon after train {first}."
                )
                yield _at_station(railway, Rule.STATION_TRACKS, code, first, second, shortfall, text)


def kept_order(railway: Railway, held: Occupancy) -> Iterator[Violation]:
    """For railways that allow no overtaking even at stations."""
    for code, holds in held.stations.items():
        for first, second in _near_pairs(holds, 0):
            same_way = (first.comes_from, first.goes_to) == (second.comes_from, second.goes_to)
            if same_way and second.leaves < first.leaves:
                message = tr(
                    "Train {second} overtakes train {first} at {station} at {time}, and overtaking is not allowed.",
                    second=second.train,
                    first=first.train,
                    station=railway.network.name(code),
                    time=format_clock(second.leaves - second.offset),
                )
                trains, shortfall = (first.train, second.train), first.leaves - second.leaves
                yield _finding(
                    railway, Rule.OVERTAKING, trains, (code,), second, second.leaves, shortfall, message
                )


def _not_cleared(railway: Railway, first: Hold, second: Hold) -> Iterator[Violation]:
    network = railway.network
    shortfall = first.leaves + _clearing(network, first, second) - second.enters
    if shortfall <= 0 or second.leaves + _clearing(network, second, first) <= first.enters:
        return
    if first.leaves <= second.enters and _crossing(network, first, second) is not None:
        text = tr(
            "Train {second} leaves {start} at {time}, {minutes} min too soon after train {first} has come in."
        )
        yield _on_section(railway, Rule.INTERVAL, first, second, shortfall, text)
    else:
        text = tr(
            "Train {second} enters {start}–{end} at {time}, {minutes} min before it is clear of train {first}."
        )
        yield _on_section(railway, Rule.BLOCK, first, second, shortfall, text)


def _crossing(network: Network, first: Hold, second: Hold) -> int | None:
    return None if first.goes_to == second.goes_to else network.stations[first.goes_to].crossing


def _clearing(network: Network, first: Hold, second: Hold) -> int:
    crossing = _crossing(network, first, second)
    return network.section(first.comes_from, first.goes_to).clearance if crossing is None else crossing


def _near_pairs(holds: Sequence[Hold], margin: int) -> Iterator[tuple[Hold, Hold]]:
    """Pairs of different runs in which the second enters before the first has left plus the margin."""
    count = len(holds)
    for index, first in enumerate(holds):
        following = index + 1
        while following < count and holds[following].enters < first.leaves + margin:
            if not holds[following].echo and not holds[following].same_run(first):
                yield first, holds[following]
            following += 1


def _on_section(
    railway: Railway, rule: Rule, first: Hold, second: Hold, shortfall: int, text: str
) -> Violation:
    message = filled(
        text,
        first=first.train,
        second=second.train,
        start=railway.network.name(second.comes_from),
        end=railway.network.name(second.goes_to),
        time=format_clock(second.enters - second.offset),
        minutes=format_minutes(shortfall),
    )
    trains, place = (first.train, second.train), (second.comes_from, second.goes_to)
    return _finding(
        railway, rule, trains, place, second, min(first.leaves, second.leaves), shortfall, message
    )


def _at_station(
    railway: Railway, rule: Rule, code: str, first: Hold, second: Hold, shortfall: int, text: str
) -> Violation:
    message = filled(
        text,
        first=first.train,
        second=second.train,
        station=railway.network.name(code),
        track=second.track,
        time=format_clock(second.enters - second.offset),
        minutes=format_minutes(shortfall),
    )
    until = min(first.leaves, second.leaves)
    return _finding(railway, rule, (first.train, second.train), (code,), second, until, shortfall, message)


def _finding(
    railway: Railway,
    rule: Rule,
    trains: tuple[str, ...],
    place: tuple[str, ...],
    second: Hold,
    until: int,
    shortfall: int,
    message: str,
) -> Violation:
    start, end = sorted((second.enters - second.offset, until - second.offset))
    day = second.offset // DAY % railway.cycle.length
    return Violation(rule, trains, place, start, end, shortfall, message, 1 << day)
