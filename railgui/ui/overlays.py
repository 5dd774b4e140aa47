"""What a panel may ask the train graph to draw over the plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from railgui.domain.timetable import Run

LineStyle = Literal["solid", "dashed", "dotted"]


@dataclass(frozen=True)
class Lines:
    """Other times for some trains: a variant, a scenario, a forecast, an alternative path."""

    legend: str
    runs: Mapping[str, Run]
    style: LineStyle = "dashed"
    colour: str | None = None  # None: each train's own


@dataclass(frozen=True)
class Bands:
    """The area between an early and a late run of each train, in the train's colour."""

    legend: str
    early: Mapping[str, Run]
    late: Mapping[str, Run]
    opacity: float = 0.2


@dataclass(frozen=True)
class Link:
    """An arc along a station's line, as from a feeder to its connection."""

    station: str
    start: int
    end: int
    tooltip: str = ""
    at_risk: bool = False
    colour: str | None = None


@dataclass(frozen=True)
class Overlay:
    lines: Sequence[Lines] = ()
    bands: Sequence[Bands] = ()
    links: Sequence[Link] = ()
    links_legend: str = ""
    train_colours: Mapping[str, str] = field(default_factory=dict)  # instead of colours by class
    colour_legend: Mapping[str, str] = field(default_factory=dict)  # name to colour, for those
    now: int | None = None  # the present time, as a vertical line
