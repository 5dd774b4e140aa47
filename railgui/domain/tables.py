"""The tables of a project, described once for the reader, the writer and the editor."""

from dataclasses import dataclass, replace
from typing import Any

from railgui.domain.columns import Column, columns_of
from railgui.domain.fleet import HaulCost, Locomotive
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.metro import MetroBlock, MetroDelay, MetroSettings
from railgui.domain.orders import Order
from railgui.domain.project import Project
from railgui.domain.recovery import Actual, Connection, Disturbance, RecoverySettings
from railgui.domain.saved_corridors import SavedCorridor
from railgui.domain.scenarios import DelayDistribution, RecordedCall, RobustSettings, ScenarioDelay
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.text import tr_noop
from railgui.domain.trains import RunTime, Stop, Train
from railgui.domain.works import Restriction


@dataclass(frozen=True)
class Table:
    sheet: str
    label: str
    attribute: str  # of Project
    row_type: type
    key: tuple[str, ...] = ()  # fields that no two rows share

    @property
    def columns(self) -> tuple[Column, ...]:
        return columns_of(self.row_type)

    def of(self, project: Project) -> Any:
        """The rows; for a group of settings, its one object."""
        return getattr(project, self.attribute)

    def put(self, project: Project, content: Any) -> Project:
        return replace(project, **{self.attribute: content})


# Each group's columns are rows of the one Settings sheet.
SETTING_GROUPS = (
    Table("Settings", tr_noop("Railway and prayers"), "settings", Settings),
    Table("Settings", tr_noop("Robust timetable"), "robust_settings", RobustSettings),
    Table("Settings", tr_noop("Delay recovery"), "recovery_settings", RecoverySettings),
    Table("Settings", tr_noop("Metro buffers"), "metro_settings", MetroSettings),
)

TABLES = {
    table.sheet: table
    for table in (
        Table("Stations", tr_noop("Stations"), "stations", Station, ("code",)),
        Table(
            "StationTracks", tr_noop("Station tracks"), "station_tracks", StationTrack, ("station", "name")
        ),
        Table("Sections", tr_noop("Sections"), "sections", Section, ("start", "end")),
        Table("Trains", tr_noop("Trains"), "trains", Train, ("name",)),
        Table("RunTimes", tr_noop("Run times"), "run_times", RunTime, ("train", "start", "end")),
        Table("Stops", tr_noop("Stops"), "stops", Stop, ("train", "station", "visit")),
        Table("PrayerWindows", tr_noop("Prayer windows"), "prayer_windows", PrayerWindow),
        Table("Closures", tr_noop("Closures"), "closures", Closure),
        Table("Restrictions", tr_noop("Speed restrictions"), "restrictions", Restriction),
        Table("Scenarios", tr_noop("Scenarios"), "scenarios", ScenarioDelay),
        Table("DelayDistributions", tr_noop("Delay distributions"), "delay_distributions", DelayDistribution),
        Table("RecordedTimes", tr_noop("Recorded times"), "recorded_times", RecordedCall),
        Table("Disturbances", tr_noop("Disturbances"), "disturbances", Disturbance),
        Table("Connections", tr_noop("Connections"), "connections", Connection),
        Table("Actuals", tr_noop("Actual times"), "actuals", Actual),
        Table("IssuedOrders", tr_noop("Issued orders"), "orders", Order),
        Table("Locomotives", tr_noop("Locomotives"), "locomotives", Locomotive, ("name",)),
        Table("HaulCosts", tr_noop("Haul costs"), "haul_costs", HaulCost, ("locomotive", "train")),
        Table("Metro", tr_noop("Metro line"), "metro", MetroBlock),
        Table("MetroDelays", tr_noop("Metro delays"), "metro_delays", MetroDelay),
        Table("SavedCorridors", tr_noop("Saved corridors"), "corridors", SavedCorridor),
    )
}
