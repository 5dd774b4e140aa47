"""The notice of changes: what those who know another variant must learn afresh."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from railgui.domain.text import tr, tr_noop
from railgui.files.paper.model import (
    SHADE,
    STRONG,
    TEXT,
    TIME,
    Row,
    Sheet,
    Time,
    across,
    heading_row,
)
from railgui.files.paper.workings import Workings
from railgui.files.paper.works import works_ahead, works_on
from railgui.files.workbook.pages import Styled


class _Entry(NamedTuple):
    """A call as the driver reads it."""

    arrival: Time | None = None
    departure: Time | None = None
    track: str = ""
    stop: str = ""
    meetings: str = ""
    works: str = ""


Entries = dict[tuple[str, int], _Entry]  # by station and visit


def notice_sheet(now: Workings, before: Workings, against: str, trains: Collection[str] = ()) -> Sheet:
    names = [name for name in now.runs | before.runs if not trains or name in trains]
    names.sort(key=lambda name: (name in now.runs, name in before.runs))  # withdrawn, new, altered
    changed = {name: rows for name in names if (rows := _train_rows(now, before, name))}
    new, withdrawn = (sum(name not in side.runs for name in changed) for side in (before, now))
    body = [*_works_rows(now, before), *(row for rows in changed.values() for row in rows)]
    summary = tr(
        "Against {other}. New trains: {new}. Withdrawn: {withdrawn}. Altered: {altered}.",
        other=against,
        new=new,
        withdrawn=withdrawn,
        altered=len(changed) - new - withdrawn,
    )
    head = heading_row(
        tr("Station"), tr("Old arrival"), tr("New arrival"), tr("Old departure"), tr("New departure"),
        tr("Other changes"),
    )  # fmt: skip
    key = tr("Bold: what has changed. Calls that are not listed stay as they were.")
    title = tr("Notice of changes")
    return Sheet(
        title, title, [summary], [head], body or [across(tr("Nothing has changed."))], key, growing=(5,)
    )


def _works_rows(now: Workings, before: Workings) -> Iterator[Row]:
    ours, theirs = (
        list(works_on(side, sorted({(min(leg), max(leg)) for leg in side.network.tracks})))
        for side in (now, before)
    )
    lines = [tr("New: {text}", text=text) for text in ours if text not in theirs]
    lines += [tr("No longer: {text}", text=text) for text in theirs if text not in ours]
    if lines:
        yield _band(tr("Works and restrictions"))
        yield from (across(line, TEXT) for line in lines)


def _train_rows(now: Workings, before: Workings, name: str) -> list[Row]:
    if name not in now.runs:
        text = tr("Train {train}, {route}, is withdrawn.", train=name, route=_route(before, name))
        return [_band(text)._replace(keeps_next=False)]
    ours, theirs = _entries(now, name), _entries(before, name)
    facts = {
        tr("Days"): (before.running_days(name) if theirs else "", now.running_days(name)),
        tr("Locomotive"): (before.locomotive(name) if theirs else "", now.locomotive(name)),
    }
    rows = [across(_change(label, *pair), TEXT) for label, pair in facts.items() if pair[0] != pair[1]]
    for place in [*ours, *(place for place in theirs if place not in ours)]:
        if ours.get(place) != theirs.get(place):
            side = now if place in ours else before
            rows.append(_call_row(side.network.name(place[0]), theirs.get(place), ours.get(place)))
    heading = (
        tr_noop("Train {train}, {route}, is altered.")
        if theirs
        else tr_noop("Train {train}, {route}, is new.")
    )
    return [_band(tr(heading, train=name, route=_route(now, name))), *rows] if rows else []


def _route(workings: Workings, name: str) -> str:
    days = workings.running_days(name)
    return tr("{text} ({days})", text=workings.ends(name), days=days) if days else workings.ends(name)


def _entries(workings: Workings, name: str) -> Entries:
    run, entries, visits = workings.runs.get(name, ()), Entries(), Counter[str]()
    for position, call in enumerate(run):
        visits[call.station] += 1
        leaves = position < len(run) - 1
        entries[call.station, visits[call.station]] = _Entry(
            Time(call.arrival) if position and workings.stands(name, position) else None,
            Time(call.departure) if leaves else None,
            call.track or "",
            *(
                "; ".join(lines)
                for lines in (
                    [workings.stop_text(name, position)],
                    workings.meetings_text(name, position).splitlines(),
                    works_ahead(workings, name, position) if leaves else (),
                )
            ),
        )
    return entries


def _call_row(station: str, old: _Entry | None, new: _Entry | None) -> Row:
    was, now = old or _Entry(), new or _Entry()
    labels = tr("Track"), tr("Kind of stop"), tr("Other trains"), tr("Works and restrictions")
    remarks = [
        _change(label, earlier, later)
        for label, earlier, later in zip(labels, was[2:], now[2:], strict=True)
        if earlier != later
    ]
    times = (
        Styled(time, TIME._replace(bold=fresh and pair[0] != pair[1]))
        for pair in ((was.arrival, now.arrival), (was.departure, now.departure))
        for time, fresh in zip(pair, (False, True), strict=True)
    )
    text = "\n".join(remarks) if new else tr("No longer comes here.")
    return Row([Styled(station, TEXT), *times, Styled(text, TEXT)])


def _change(label: str, old: str, new: str) -> str:
    if not old:
        return tr("{label}: {new}", label=label, new=new)
    return tr("{label}: {new} (was: {old})", label=label, new=new or tr("none"), old=old)


def _band(text: str) -> Row:
    return across(text, STRONG._replace(fill=SHADE), keeps_next=True)
