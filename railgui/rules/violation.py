"""A finding of the checker."""

from dataclasses import dataclass
from enum import StrEnum

from railgui.domain.text import tr, tr_noop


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
}

SAFETY_RULES = frozenset({Rule.BLOCK, Rule.HEADWAY, Rule.STATION_TRACKS, Rule.CLOSURE, Rule.OVERTAKING})


@dataclass(frozen=True)
class Violation:
    rule: Rule
    trains: tuple[str, ...]
    place: tuple[str, ...]  # one station code, or the two ends of a section
    start: int
    end: int
    shortfall: int  # seconds by which the rule is missed
    message: str

    def __str__(self) -> str:
        return self.message
