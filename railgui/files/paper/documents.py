"""From a request to a document."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import partial

from railgui.domain.clock import format_date
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import join_names, tr, tr_noop
from railgui.domain.variants import variant_name
from railgui.files.paper.book import book_sheet
from railgui.files.paper.driver import driver_sheet
from railgui.files.paper.grids import grids
from railgui.files.paper.model import Document, Sheet, Step, no_step
from railgui.files.paper.notice import notice_sheet
from railgui.files.paper.station import station_sheet
from railgui.files.paper.workings import Workings
from railgui.rules import check

_LONGEST_NAME = 48  # so that the validity is never crowded out


class Kind(StrEnum):
    DRIVER = "driver"
    STATION = "station"
    BOOK = "book"
    CHANGES = "changes"


TITLES = {
    Kind.DRIVER: tr_noop("Drivers' timetables"),
    Kind.STATION: tr_noop("Station sheets"),
    Kind.BOOK: tr_noop("Working timetable"),
    Kind.CHANGES: tr_noop("Notice of changes"),
}


@dataclass(frozen=True)
class Request:
    """Trains and stations choose sheets, and none means all. A station's sheet always has every train."""

    kind: Kind
    trains: Collection[str] = ()
    stations: Collection[str] = ()
    against: Project | None = None  # for a notice of changes


def compose(project: Project, request: Request, step: Step = no_step) -> Document:
    workings = Workings(project)
    if not workings.runs:
        raise InputError(Fault(tr("No train has times yet."), tr("Solve the timetable first."), "Timetable"))
    makers = _makers(workings, request)
    if not makers:
        problem = tr("None of these trains comes to any of these stations.")
        raise InputError(Fault(problem, tr("Choose other trains or stations.")))
    sheets: list[Sheet] = []
    for make in makers:
        step(tr("Composing sheets"), len(sheets), len(makers))
        sheets.append(make())
    warning, bound = draft_warning(len(check(project))), request.kind in (Kind.BOOK, Kind.CHANGES)
    return Document(tr(TITLES[request.kind]), stamp(project), warning, sheets, bound)


def stamp(project: Project) -> str:
    """What tells one issue of a timetable from another."""
    name, variant = (
        text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"
        for text in (project.settings.name or tr("Untitled"), variant_name(project))
    )
    parts = tr("Railway: {name}", name=name), tr("Variant: {name}", name=variant), validity(project)
    return "  ·  ".join(parts)


def validity(project: Project) -> str:
    settings = project.settings
    first, last = (date and format_date(date) for date in (settings.date, settings.valid_until))
    if not settings.daily:
        return tr("For {date} only", date=first) if first else tr("For one day, not dated")
    if first and last:
        return tr("Valid from {first} to {last}", first=first, last=last)
    return (
        tr("Valid from {first} until further notice", first=first)
        if first
        else tr("Valid until further notice")
    )


def draft_warning(findings: int) -> str:
    """Paper outlives the window in which the conflicts showed."""
    return tr("DRAFT, not for use. Findings: {count}.", count=findings) if findings else ""


def _makers(workings: Workings, request: Request) -> Sequence[Callable[[], Sheet]]:
    other = None if request.against is None else Workings(request.against)
    runs = {**(other.runs if other else {}), **workings.runs}
    for name in request.trains:
        if name not in runs:
            known = name in workings.trains
            problem = (
                tr_noop("Train {name} has no times.") if known else tr_noop("No train is called {name}.")
            )
            raise InputError(Fault(tr(problem, name=name), tr("Name a train of the Timetable sheet.")))
    wanted = set(request.stations)
    trains = [
        name
        for name, run in runs.items()
        if (not request.trains or name in request.trains)
        and (not wanted or any(call.station in wanted for call in run))
    ]
    if not trains and (request.trains or request.kind is not Kind.STATION):
        return []
    if request.kind is Kind.DRIVER:
        return [partial(driver_sheet, workings, name) for name in trains]
    if request.kind is Kind.STATION:
        served = {call.station for name in trains for call in runs[name]}
        chosen = (wanted & served if request.trains else wanted) if wanted else served
        return [
            partial(station_sheet, workings, code) for code in workings.network.stations if code in chosen
        ]
    if request.kind is Kind.BOOK:
        every = grids(workings, set(request.trains))
        return [
            partial(book_sheet, workings, grid) for grid in every if not wanted or wanted & set(grid.route)
        ]
    if other is None:
        problem = tr("A notice of changes needs another timetable to compare with.")
        raise InputError(Fault(problem, tr("Name another variant, or the file of the earlier timetable.")))
    return [partial(notice_sheet, workings, other, _called(other.project, workings.project), set(trains))]


def _called(other: Project, present: Project) -> str:
    """As much as tells it from the present one."""
    parts = [variant_name(other)]
    if other.settings.name != present.settings.name:
        parts.insert(0, other.settings.name)
    if validity(other) != validity(present):
        parts.append(validity(other))
    return join_names(filter(None, parts))
