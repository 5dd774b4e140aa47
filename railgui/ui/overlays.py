"""What a panel may ask the train graph to draw over the plan."""

from collections.abc import Callable, Mapping, Sequence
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
    numbered: bool = False  # they carry numbers and minute digits, and have the train's menu
    on_top: bool = False  # of the other lines, wherever it comes in the legend
    past: str = ""  # the legend of the part before the present time, which is then solid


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
class Spot:
    """A time at a station."""

    station: str
    time: int
    tooltip: str
    move: Callable[[str], object] | None = None  # it can be dragged to another station,
    stations: Sequence[str] = ()  # one of these


@dataclass(frozen=True)
class Shade:
    """A colour along a section, on the network and on the graph's axis."""

    colour: str
    tooltip: str


@dataclass(frozen=True)
class Overlay:
    lines: Sequence[Lines] = ()
    bands: Sequence[Bands] = ()
    links: Sequence[Link] = ()
    links_legend: str = ""
    at_risk_legend: str = ""  # if "at risk" does not say it
    train_colours: Mapping[str, str] = field(default_factory=dict)  # instead of colours by class
    colour_legend: Mapping[str, str] = field(default_factory=dict)  # name to colour, for those
    faint_plan: bool = False
    overdue: Sequence[Spot] = ()
    crossings: Sequence[Spot] = ()
    shades: Mapping[frozenset[str], Shade] = field(default_factory=dict)  # by the ends of a section
    shade_legend: Mapping[str, str] = field(default_factory=dict)  # name to colour
    now: int | None = None  # the present time, as a vertical line
