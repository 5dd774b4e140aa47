"""What an import tells the user that it has assumed."""

from collections.abc import Iterator, Sequence

from railgui.domain.clock import format_minutes
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.published import timing
from railgui.files.published.platforms import Platforms
from railgui.files.published.stations import HEADWAY, SHORTEST_HEADWAY
from railgui.files.published.timing import TimedTrain


def about_times(trains: Sequence[TimedTrain], skips: bool) -> Iterator[str]:
    if skips:
        yield tr(
            "The network follows the order of the trains' calls. A train that skips stations runs through them."
        )
    calls = [pair for train in trains for pair in zip(train.calls[1:-1], train.run[1:-1], strict=True)]
    if count := sum(call.arrival is None for call, _ in calls):
        yield tr(
            "Passing times worked out, as near to a steady speed as the other trains allow: {count}.",
            count=count,
        )
    if count := sum(timed.dwell > 0 and call.arrival == call.departure for call, timed in calls):
        yield tr(
            "Waits added so that trains can cross or overtake, where one time or none is published: {count}.",
            count=count,
        )


def about_operation(project: Project, platforms: Platforms, freedom: int) -> Iterator[str]:
    if project.settings.daily:
        yield tr("The timetable repeats. A train for which no days are given runs every day.")
    if count := sum(section.signalling == "block" for section in project.sections):
        yield tr(
            "Single-track sections that never hold two trains, and so are blocks: {count}. The rest have headway signalling.",
            count=count,
        )
    else:
        yield tr("Every section has headway signalling.")
    if project.station_tracks:
        yield tr(
            "Stations whose tracks are named: {count}. The rest have unlimited tracks.",
            count=len(project.network.station_tracks),
        )
    else:
        yield tr("Stations have unlimited tracks.")
    if platforms.chosen:
        yield tr("Calls that name no track, and were given a free one: {count}.", count=platforms.chosen)
    if platforms.added:
        yield tr("Tracks added as X1, X2 and so on, where none was free: {count}.", count=platforms.added)
    yield tr(
        "Headways are {usual} min, or down to {least} min where published trains run closer.",
        usual=format_minutes(HEADWAY),
        least=format_minutes(SHORTEST_HEADWAY),
    )
    yield tr(
        "A train may run {slower}% (at least {least} min a section) slower than published, and {faster}% faster when late.",
        slower=round(100 * timing.SLOWER_SHARE),
        least=format_minutes(timing.LEAST_SLOWER),
        faster=round(100 * timing.FASTER_SHARE),
    )
    yield tr(
        "A train may leave its origin up to {minutes} min after its published time, and never before.",
        minutes=format_minutes(freedom),
    )
    yield tr("No train makes prayer stops, and no station has a prayer room.")
