"""The driver's timetable: one train from end to end."""

from collections.abc import Iterator

from railgui.domain.text import isolated, tr
from railgui.files.paper.model import (
    BAND,
    FIGURE,
    KILOMETRES,
    SHADE,
    STRONG,
    TEXT,
    TIME,
    Row,
    Sheet,
    Time,
    across,
    heading_row,
    minutes_text,
    without_empty,
)
from railgui.files.paper.workings import Workings
from railgui.files.paper.works import works_ahead
from railgui.files.workbook.pages import Styled

_KM, _TRACK = 0, 5


def driver_sheet(workings: Workings, name: str) -> Sheet:
    headings = heading_row(
        tr("km"), tr("Station"), tr("Run (min)"), tr("Arrival"), tr("Departure or pass"),
        tr("Track"), tr("Kind of stop"), tr("Other trains"),
    )  # fmt: skip
    head, body = without_empty(headings, list(_rows(workings, name)), (_KM, _TRACK))
    key = [tr("Bold and shaded: the train stands. +1: the day after it sets out.")]
    if workings.cycle.length > 1:
        key.append(tr("Days are those on which this train sets out."))
    last = len(head[0].cells) - 1
    return Sheet(
        tr("Train {train}", train=name),
        tr("Train {train}: {route}", train=name, route=workings.ends(name)),
        ["  ·  ".join(_facts(workings, name))],
        head,
        body,
        " ".join(key),
        growing=(last - 1, last),
    )


def _facts(workings: Workings, name: str) -> Iterator[str]:
    yield tr("Driver's timetable")
    if kind := workings.kind(name):
        yield isolated(kind)
    if days := workings.running_days(name):
        yield tr("Runs: {days}", days=days)
    yield tr("Locomotive: {name}", name=workings.locomotive(name) or tr("not assigned"))
    if (train := workings.trains.get(name)) and train.length_m:
        yield tr("Length: {metres} m", metres=f"{train.length_m:g}")


def _rows(workings: Workings, name: str) -> Iterator[Row]:
    run = workings.runs[name]
    kilometres, last = workings.kilometres([call.station for call in run]), len(run) - 1
    for position, call in enumerate(run):
        stands = workings.stands(name, position)
        fill = SHADE if stands else None
        text, figure = TEXT._replace(fill=fill), FIGURE._replace(fill=fill)
        time = TIME._replace(fill=fill, bold=stands)
        yield Row(
            [
                Styled(kilometres[position], figure._replace(align="end", number_format=KILOMETRES)),
                Styled(workings.network.name(call.station), text._replace(bold=stands)),
                Styled(
                    minutes_text(call.arrival - run[position - 1].departure) if position else None, figure
                ),
                Styled(Time(call.arrival) if stands and position else None, time),
                Styled(Time(call.departure) if position < last else None, time),
                Styled(call.track, figure._replace(wrap=True)),
                Styled(workings.stop_text(name, position), text),
                Styled(workings.meetings_text(name, position), text._replace(bold=True)),
            ],
            keeps_next=position >= last - 2,  # a last page is worth turning to
        )
        if position < last:
            for work in works_ahead(workings, name, position):
                yield across(work, STRONG._replace(fill=BAND), keeps_next=True)
