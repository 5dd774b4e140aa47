"""Everything the dispatcher saves. An edit makes a new project with `dataclasses.replace`."""

from collections import deque
from dataclasses import dataclass, field, replace
from operator import is_

from railgui.domain.fleet import HaulCost, Locomotive
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.journeys import Journey
from railgui.domain.metro import MetroBlock, MetroDelay, MetroSettings
from railgui.domain.network import Network
from railgui.domain.orders import Order
from railgui.domain.railway import Railway
from railgui.domain.recovery import Actual, Connection, Disturbance, RecoverySettings
from railgui.domain.saved_corridors import SavedCorridor
from railgui.domain.scenarios import DelayDistribution, RecordedCall, RobustSettings, ScenarioDelay
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime, Stop, Train
from railgui.domain.works import Restriction, Works

# Shared between projects and not kept on them, so that a long undo history stays small
# and a change of times alone does not work out every route again.
_recent_railways: deque[Railway] = deque(maxlen=6)


@dataclass(frozen=True, kw_only=True)
class Project:
    settings: Settings = field(default_factory=Settings)
    stations: tuple[Station, ...] = ()
    sections: tuple[Section, ...] = ()
    trains: tuple[Train, ...] = ()
    run_times: tuple[RunTime, ...] = ()
    stops: tuple[Stop, ...] = ()
    prayer_windows: tuple[PrayerWindow, ...] = ()
    closures: tuple[Closure, ...] = ()
    station_tracks: tuple[StationTrack, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    timetable: Timetable = field(default_factory=Timetable)
    corridors: tuple[SavedCorridor, ...] = ()

    robust_settings: RobustSettings = field(default_factory=RobustSettings)
    scenarios: tuple[ScenarioDelay, ...] = ()
    delay_distributions: tuple[DelayDistribution, ...] = ()
    recorded_times: tuple[RecordedCall, ...] = ()

    recovery_settings: RecoverySettings = field(default_factory=RecoverySettings)
    disturbances: tuple[Disturbance, ...] = ()
    connections: tuple[Connection, ...] = ()
    actuals: tuple[Actual, ...] = ()
    orders: tuple[Order, ...] = ()  # those that have been issued
    forecast: Timetable = field(default_factory=Timetable)

    locomotives: tuple[Locomotive, ...] = ()
    haul_costs: tuple[HaulCost, ...] = ()

    metro_settings: MetroSettings = field(default_factory=MetroSettings)
    metro: tuple[MetroBlock, ...] = ()
    metro_delays: tuple[MetroDelay, ...] = ()

    # The what-if variants not being worked on. Each is named by `settings.variant` and has none of its own.
    variants: tuple["Project", ...] = ()

    def __post_init__(self) -> None:
        """A floating closure's place is kept in its own row alone, where it is saved and edited."""
        if placed := self.timetable.placed:
            closures = tuple(
                replace(closure, placed_at=placed[row]) if row in placed and closure.floats else closure
                for row, closure in enumerate(self.closures)
            )
            if closures != self.closures:
                object.__setattr__(self, "closures", closures)
            object.__setattr__(self, "timetable", replace(self.timetable, placed={}))

    @property
    def railway(self) -> Railway:
        sources = (
            self.settings, self.stations, self.sections, self.trains,
            self.run_times, self.stops, self.prayer_windows, self.closures,
            self.station_tracks, self.restrictions, self.connections,
        )  # fmt: skip
        for railway in tuple(_recent_railways):
            if all(map(is_, railway.sources, sources)):
                return railway
        railway = Railway(*sources)
        _recent_railways.appendleft(railway)
        return railway

    @property
    def network(self) -> Network:
        return self.railway.network

    @property
    def journeys(self) -> dict[str, Journey]:
        return self.railway.journeys

    def journeys_in(self, timetable: Timetable) -> dict[str, Journey]:
        """The journeys, slowed where the timetable gives a train a slower locomotive."""
        if not timetable.hauled_by:
            return self.journeys
        speeds = {locomotive.name: locomotive.light_speed_kmh for locomotive in self.locomotives}
        journeys = dict(self.journeys)
        for train, locomotive in timetable.hauled_by.items():
            if train in journeys and locomotive in speeds:
                journeys[train] = journeys[train].limited_to(speeds[locomotive], self.settings.step)
        return journeys

    def works_in(self, timetable: Timetable) -> Works:
        """With floating closures where the timetable puts them."""
        return self.railway.works.with_placed(timetable.placed)
