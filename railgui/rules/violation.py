"""A finding of the checker."""

from dataclasses import dataclass, field
from enum import StrEnum

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.network import Network
from railgui.domain.railway import Railway
from railgui.domain.text import filled, tr, tr_noop
from railgui.domain.timetable import Call


class Rule(StrEnum):
    ROUTE = "route"  # the train has no times, or they do not follow its route
    WINDOW = "window"
    RUNNING = "running"
    DWELL = "dwell"
    BLOCK = "block"
    HEADWAY = "headway"
    STATION_TRACKS = "station_tracks"
    CLOSURE = "closure"
    OVERTAKING = "overtaking"
    PRAYER = "prayer"
    PIN = "pin"
    LOCOMOTIVE = "locomotive"
    INTERVAL = "interval"
    CONNECTION = "connection"
    TRACK_LENGTH = "track_length"
    PLATFORM = "platform"
    STEP = "step"  # a time is not on a whole or half minute

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    Rule.ROUTE: tr_noop("Route"),
    Rule.WINDOW: tr_noop("Time window"),
    Rule.RUNNING: tr_noop("Run time"),
    Rule.DWELL: tr_noop("Dwell"),
    Rule.BLOCK: tr_noop("Occupied section"),
    Rule.HEADWAY: tr_noop("Headway"),
    Rule.STATION_TRACKS: tr_noop("Full station"),
    Rule.CLOSURE: tr_noop("Closure"),
    Rule.OVERTAKING: tr_noop("Overtaking"),
    Rule.PRAYER: tr_noop("Prayer"),
    Rule.PIN: tr_noop("Pin"),
    Rule.LOCOMOTIVE: tr_noop("Locomotive"),
    Rule.INTERVAL: tr_noop("Station interval"),
    Rule.CONNECTION: tr_noop("Connection"),
    Rule.TRACK_LENGTH: tr_noop("Track too short"),
    Rule.PLATFORM: tr_noop("No platform"),
    Rule.STEP: tr_noop("Uneven time"),
}

SAFETY_RULES = frozenset(
    {
        Rule.BLOCK,
        Rule.HEADWAY,
        Rule.STATION_TRACKS,
        Rule.CLOSURE,
        Rule.OVERTAKING,
        Rule.INTERVAL,
        Rule.TRACK_LENGTH,
    }
)


@dataclass(frozen=True)
class Violation:
    rule: Rule
    trains: tuple[str, ...]
    place: tuple[str, ...]  # one station code, or the two ends of a section
    start: int
    end: int
    shortfall: int  # seconds by which the rule is missed
    message: str
    days: int = field(default=-1, compare=False)  # of the cycle, as `domain.days` counts; -1 is all

    def __str__(self) -> str:
        return self.message

    def days_in(self, railway: Railway) -> int:
        """The days on which it happens: a train breaks a rule of its own whenever it runs."""
        if self.days < 0 and self.trains:
            return railway.days_of(self.trains[-1])
        return self.days & railway.cycle.every_day


def on_section(
    network: Network,
    rule: Rule,
    name: str,
    here: Call,
    there: Call,
    shortfall: int,
    text: str,
    days: int = -1,
) -> Violation:
    """A finding of one train between two calls."""
    message = filled(
        text,
        train=name,
        start=network.name(here.station),
        end=network.name(there.station),
        time=format_clock(here.departure),
        minutes=format_minutes(shortfall),
    )
    place = here.station, there.station
    return Violation(rule, (name,), place, here.departure, there.arrival, shortfall, message, days)
