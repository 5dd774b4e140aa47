"""Closures and speed restrictions, and when each is in force."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Annotated, NamedTuple

from railgui.domain.clock import DAY, on_or_after, travel_seconds
from railgui.domain.columns import Column, Kind
from railgui.domain.days import Cycle
from railgui.domain.infrastructure import Closure, Section
from railgui.domain.network import Network
from railgui.domain.text import tr_noop

ALWAYS = 1_000_000_000  # seconds; further from the first midnight than any train


@dataclass(frozen=True)
class Restriction:
    """A train that enters the section, from either end, between `begins` and `ends` needs longer."""

    start: Annotated[str, Column("from", Kind.STATION, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.STATION, tr_noop("To"))]
    extra: Annotated[
        int | None,
        Column(
            "extra_min",
            Kind.MINUTES,
            tr_noop("Extra (min)"),
            tr_noop("Blank: worked out from the speed and the length."),
            minimum=0,
        ),
    ] = None
    begins: Annotated[
        int | None, Column("start", Kind.CLOCK, tr_noop("Begins"), tr_noop("Blank: always."))
    ] = None
    ends: Annotated[int | None, Column("end", Kind.CLOCK, tr_noop("Ends"), tr_noop("Blank: always."))] = None
    speed_kmh: Annotated[
        float | None, Column("speed_kmh", Kind.NUMBER, tr_noop("Speed (km/h)"), positive=True)
    ] = None
    length_km: Annotated[
        float | None,
        Column(
            "length_km",
            Kind.NUMBER,
            tr_noop("Length (km)"),
            tr_noop("Of the slow stretch. Blank: the whole section."),
            minimum=0,
        ),
    ] = None
    days: Annotated[
        tuple[int, ...],
        Column(
            "days", Kind.WEEKDAYS, tr_noop("Days"), tr_noop("In a timetable that repeats. Blank: every day.")
        ),
    ] = ()

    def extra_for(self, section: Section, run: int) -> int:
        """For a train that otherwise takes `run` seconds over the section."""
        if self.extra is not None or not self.speed_kmh or not section.length_km:
            return self.extra or 0
        length = section.length_km if self.length_km is None else min(self.length_km, section.length_km)
        return max(0, travel_seconds(length, self.speed_kmh) - round(run * length / section.length_km))


class Effect(Enum):
    CLOSED = auto()
    ONE_TRACK = auto()
    SLOW = auto()


class Work(NamedTuple):
    """One stretch of time for which a row is in force."""

    effect: Effect
    begins: int
    ends: int
    days: int  # those from whose midnight the two times count
    row: Closure | Restriction


class Works:
    """A floating closure counts at its place, and not at all while it has none."""

    def __init__(
        self,
        network: Network,
        cycle: Cycle,
        step: int,
        closures: Sequence[Closure],
        restrictions: Sequence[Restriction],
        placed: Mapping[int, int | None] | None = None,
    ) -> None:
        self._network, self._cycle, self._step = network, cycle, step
        self.closures, self.restrictions = closures, restrictions
        # By row number, from 0: where each floating closure begins.
        self.placed = {row: each.placed_at for row, each in enumerate(closures) if each.floats} | dict(
            placed or {}
        )
        self._on: dict[tuple[str, str], list[Work]] = {}
        for work in sorted(self._listed(), key=lambda work: work.begins):
            for leg in ((work.row.start, work.row.end), (work.row.end, work.row.start)):
                self._on.setdefault(leg, []).append(work)

    def __bool__(self) -> bool:
        return bool(self._on)

    def with_placed(self, placed: Mapping[int, int | None]) -> "Works":
        if not placed:
            return self
        return Works(
            self._network,
            self._cycle,
            self._step,
            self.closures,
            self.restrictions,
            self.placed | dict(placed),
        )

    def on(self, leg: tuple[str, str]) -> Sequence[Work]:
        return self._on.get(leg, ())

    def during(self, leg: tuple[str, str], days: int, start: int, end: int) -> Iterator[Work]:
        """What a train that runs on `days` can meet from `start` to `end`, in its own times and days."""
        for work in self.on(leg):
            if work.begins == -ALWAYS and work.ends == ALWAYS:
                yield work._replace(days=days)
                continue
            for shift in self._cycle.shifts(start - work.ends, end - work.begins):
                if common := days & self._cycle.before(work.days, shift // DAY):
                    yield work._replace(begins=work.begins + shift, ends=work.ends + shift, days=common)

    def restricting(self, leg: tuple[str, str], days: int, departure: int) -> list[Work]:
        """What slows a train that enters then. It has one time for all its days, so any of them counts."""
        met: dict[int, Work] = {}
        for work in self.during(leg, days, departure, departure):
            if work.effect is Effect.SLOW and work.begins < departure < work.ends:
                met[id(work.row)] = work._replace(days=work.days | met.get(id(work.row), work).days)
        return list(met.values())

    def extra(self, work: Work, run: int) -> int:
        """The seconds that the work adds to a run of this length."""
        if not isinstance(work.row, Restriction):
            return 0
        section = self._network.section(work.row.start, work.row.end)
        return on_or_after(work.row.extra_for(section, run), self._step)

    def effect_of(self, closure: Closure) -> Effect:
        double = self._network.joins(closure.start, closure.end) and (
            self._network.section(closure.start, closure.end).tracks > 1
        )
        return Effect.ONE_TRACK if closure.tracks == "one" and double else Effect.CLOSED

    def _listed(self) -> Iterator[Work]:
        cycle = self._cycle
        for number, closure in enumerate(self.closures):
            begins, ends = closure.begins, closure.ends
            if closure.duration is not None:
                if (placed_at := self.placed[number]) is None:
                    continue
                begins, ends = placed_at, placed_at + closure.duration
            yield Work(self.effect_of(closure), begins, ends, cycle.days(closure.days), closure)
        for row in self.restrictions:
            if not self._network.joins(row.start, row.end):
                continue
            always = row.begins is None and row.ends is None and not row.days
            first, last = (-1, DAY) if cycle.repeats and not always else (-ALWAYS, ALWAYS)
            begins, ends = first if row.begins is None else row.begins, last if row.ends is None else row.ends
            yield Work(Effect.SLOW, begins, ends, cycle.days(row.days), row)
