"""The rules that keep trains apart, found by a sweep over each track's and station's holds."""

from collections.abc import Iterator, Sequence

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.network import Network
from railgui.domain.text import join_names, tr
from railgui.rules.occupancy import Hold, Occupancy
from railgui.rules.violation import Rule, Violation


def blocks(network: Network, held: Occupancy) -> Iterator[Violation]:
    for track, holds in held.tracks.items():
        section = network.section(*track)
        for first, second in _near_pairs(holds, section.clearance):
            if section.signalling == "headway" and first.goes_to == second.goes_to:
                continue
            if second.leaves + section.clearance > first.enters:
                text = tr(
                    "Train {second} enters {start}–{end} at {time}, {minutes} min before it is clear of train {first}."
                )
                shortfall = first.leaves + section.clearance - second.enters
                yield _on_section(network, Rule.BLOCK, first, second, shortfall, text)


def headways(network: Network, held: Occupancy) -> Iterator[Violation]:
    for track, holds in held.tracks.items():
        if network.section(*track).signalling != "headway":
            continue
        for first, second in _near_pairs(holds, separation(network, *track)):
            if first.goes_to != second.goes_to:
                continue
            shortfall = max(
                first.enters + network.stations[first.comes_from].departure_headway - second.enters,
                first.leaves + network.stations[first.goes_to].arrival_headway - second.leaves,
            )
            if second.leaves < first.leaves:
                text = tr("Train {second} passes train {first} between {start} and {end} after {time}.")
                yield _on_section(network, Rule.OVERTAKING, first, second, shortfall, text)
            elif shortfall > 0:
                text = tr(
                    "Train {second} follows train {first} on {start}–{end} at {time}, {minutes} min too closely."
                )
                yield _on_section(network, Rule.HEADWAY, first, second, shortfall, text)


def station_tracks(network: Network, held: Occupancy) -> Iterator[Violation]:
    for code, holds in held.stations.items():
        tracks = network.stations[code].tracks
        if tracks is None:
            continue
        present: list[Hold] = []
        for hold in holds:
            present = [
                other for other in present if other.leaves >= hold.enters and other.train != hold.train
            ]
            present.append(hold)
            if len(present) > tracks:
                frees = sorted(other.leaves for other in present[:-1])[-tracks]
                trains = tuple(other.train for other in present)
                message = tr(
                    "{station} has no free track at {time}: it holds {tracks}, and trains {trains} are there.",
                    station=network.name(code),
                    time=format_clock(hold.enters),
                    tracks=tracks,
                    trains=join_names(trains),
                )
                end = min(frees, hold.leaves)
                yield Violation(
                    Rule.STATION_TRACKS, trains, (code,), hold.enters, end, frees + 1 - hold.enters, message
                )


def kept_order(network: Network, held: Occupancy) -> Iterator[Violation]:
    """For railways that allow no overtaking even at stations."""
    for code, holds in held.stations.items():
        for first, second in _near_pairs(holds, 0):
            same_way = (first.comes_from, first.goes_to) == (second.comes_from, second.goes_to)
            if same_way and second.leaves < first.leaves:
                message = tr(
                    "Train {second} overtakes train {first} at {station} at {time}, and overtaking is not allowed.",
                    second=second.train,
                    first=first.train,
                    station=network.name(code),
                    time=format_clock(second.leaves),
                )
                trains, shortfall = (first.train, second.train), first.leaves - second.leaves
                yield Violation(
                    Rule.OVERTAKING, trains, (code,), second.enters, second.leaves, shortfall, message
                )


def separation(network: Network, start: str, end: str) -> int:
    """No rule asks for more than this between two trains on the section."""
    ends = (network.stations[start], network.stations[end])
    return max(
        network.section(start, end).clearance, *(max(at.arrival_headway, at.departure_headway) for at in ends)
    )


def _near_pairs(holds: Sequence[Hold], margin: int) -> Iterator[tuple[Hold, Hold]]:
    """Pairs of different trains in which the second enters before the first has left plus the margin."""
    count = len(holds)
    for index, first in enumerate(holds):
        following = index + 1
        while following < count and holds[following].enters < first.leaves + margin:
            if holds[following].train != first.train:
                yield first, holds[following]
            following += 1


def _on_section(
    network: Network, rule: Rule, first: Hold, second: Hold, shortfall: int, text: str
) -> Violation:
    message = text.format(
        first=first.train,
        second=second.train,
        start=network.name(second.comes_from),
        end=network.name(second.goes_to),
        time=format_clock(second.enters),
        minutes=format_minutes(shortfall),
    )
    start, end = sorted((second.enters, min(first.leaves, second.leaves)))
    return Violation(
        rule, (first.train, second.train), (second.comes_from, second.goes_to), start, end, shortfall, message
    )
