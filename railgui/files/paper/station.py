"""The station sheet: every train that comes to one station, in the order of the clock."""

from railgui.domain.clock import DAY
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.files.paper.model import (
    FIGURE,
    NOTE,
    SHADE,
    TEXT,
    TIME,
    Row,
    Sheet,
    Time,
    across,
    heading_row,
    without_empty,
)
from railgui.files.paper.workings import Workings
from railgui.files.paper.works import works_beside
from railgui.files.workbook.pages import Styled

_CLASS, _DAYS, _TRACK, _LENGTH = 3, 4, 7, 8


def station_sheet(workings: Workings, code: str) -> Sheet:
    def order(call: tuple[str, int]) -> tuple[int, str]:
        return workings.on_the_clock(workings.runs[call[0]][call[1]].arrival), call[0]

    rows = [_row(workings, *call) for call in sorted(workings.calls_at.get(code, ()), key=order)]
    headings = heading_row(
        tr("Arrival"), tr("Departure or pass"), tr("Train"), tr("Class"), tr("Days"), tr("Comes from"), tr("Goes on to"),
        tr("Track"), tr("Length (m)"), tr("Kind of stop"), tr("Other trains"),
    )  # fmt: skip
    head, body = without_empty(headings, rows, (_CLASS, _DAYS, _TRACK, _LENGTH))
    works = works_beside(workings, code)
    title = (
        tr("Works and restrictions on the adjoining sections") if works else tr("No works or restrictions.")
    )
    body += [across("", keeps_next=True), across(title, NOTE._replace(bold=True), keeps_next=bool(works))]
    key = [tr("Bold and shaded: the train stands. +1: the next day.")]
    if workings.cycle.length > 1:
        key.append(tr("Days are those on which a train reaches this station."))
    name, last = workings.network.name(code), len(head[0].cells) - 1
    return Sheet(
        name,
        name if name == code else tr("{name} ({code})", name=name, code=code),
        [tr("Station sheet. Trains: {count}.", count=len(rows))],
        head,
        [*body, *map(across, works)],
        " ".join(key),
        growing=(last - 1, last),
        landscape=True,
    )


def _row(workings: Workings, name: str, position: int) -> Row:
    run, train = workings.runs[name], workings.trains.get(name)
    call, last, stands = run[position], len(run) - 1, workings.stands(name, position)
    later = call.arrival // DAY if workings.cycle.repeats else 0
    fill = SHADE if stands else None
    text, figure = TEXT._replace(fill=fill), FIGURE._replace(fill=fill)
    time = TIME._replace(fill=fill, bold=stands)
    length = train and train.length_m
    return Row(
        [
            Styled(Time(call.arrival - later * DAY) if stands and position else None, time),
            Styled(Time(call.departure - later * DAY) if position < last else None, time),
            Styled(name, text._replace(bold=True, align="center")),
            Styled(workings.kind(name), text),
            Styled(workings.running_days(name, later), text),
            Styled(_end(workings, run[position::-1]) or tr("starts here"), text),
            Styled(_end(workings, run[position:]) or tr("ends here"), text),
            Styled(call.track, figure._replace(wrap=True)),
            Styled(int(length) if length and length % 1 == 0 else length, figure),
            Styled(workings.stop_text(name, position), text),
            Styled(workings.meetings_text(name, position, later), text._replace(bold=True)),
        ]
    )


def _end(workings: Workings, calls: Run) -> str:
    """Where the calls lead from this station and, at a junction, by which neighbour."""
    network = workings.network
    if len(calls) < 2:
        return ""
    end = network.name(calls[-1].station)
    if len(network.neighbours.get(calls[0].station, ())) < 3 or len(calls) == 2:
        return end
    return tr("{end} via {via}", end=end, via=network.name(calls[1].station))
