"""The columns that stay out of sight until a project has a use for them."""

from railgui.domain.project import Project
from railgui.domain.tables import Table

# By sheet and field. One that any row fills is always shown.
_RARE = {
    "Stations": {
        "prayer_stop", "arrival_headway", "departure_headway", "x", "y", "crossing", "opposing_arrival",
        "track_reuse",
    },
    "Sections": {"recovery_speed_cost"},
    "Trains": {
        "via", "earliest_arrival", "max_trip", "min_speed_kmh", "cancel_penalty", "locomotives",
        "locked_locomotive", "days", "every_days", "first_day", "length_m", "passengers",
    },
    "RunTimes": {"starting", "braking"},
    "Closures": {"days"},
    "Restrictions": {"days"},
    "Connections": {"feeder_days_before"},
}  # fmt: skip


def unused_columns(project: Project, table: Table) -> frozenset[str]:
    rare = _RARE.get(table.sheet, set()) - _called_for(project)
    return frozenset(
        column.field
        for column in table.columns
        if column.field in rare
        and all(getattr(row, column.field) == column.default for row in table.of(project))
    )


def _called_for(project: Project) -> set[str]:
    fields = {"days", "feeder_days_before"} if project.settings.daily else set()
    if project.station_tracks:
        fields |= {"length_m", "passengers"}
    if project.network.has_loops:
        fields.add("via")
    if project.locomotives:
        fields |= {"locomotives", "locked_locomotive", "cancel_penalty"}
    if any(train.every_days > 1 for train in project.trains):
        fields.add("first_day")
    return fields
