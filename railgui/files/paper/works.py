"""Closures and restrictions in words, as a driver meets them and as a station has them."""

from collections.abc import Iterator

from railgui.domain.clock import DAY
from railgui.domain.text import join_names, tr
from railgui.domain.works import ALWAYS, Effect, Restriction, Work
from railgui.files.paper.model import in_words, minutes_text
from railgui.files.paper.workings import Workings


def works_ahead(workings: Workings, name: str, position: int) -> list[str]:
    """What a train meets on the section after this call."""
    railway, (here, there) = workings.project.railway, workings.runs[name][position : position + 2]
    leg, met = (here.station, there.station), dict[str, int]()
    for work in railway.works.during(leg, railway.days_of(name), here.departure, there.arrival):
        if work.effect is Effect.SLOW and work.begins < here.departure < work.ends:
            journey = railway.journeys.get(name)
            on_route = journey is not None and journey.stations[position : position + 2] == leg
            run = journey.run[position] if journey and on_route else there.arrival - here.departure
            text = _described(workings, leg, work, railway.works.extra(work, run))
        elif work.effect is not Effect.SLOW and here.departure < work.ends and there.arrival > work.begins:
            text = _described(workings, leg, work)
        else:
            continue
        met[text] = met.get(text, 0) | work.days
    return [workings.only_on(text, name, days) for text, days in met.items()]


def works_beside(workings: Workings, code: str) -> list[str]:
    """Everything on the sections that end at a station."""
    legs = [(code, neighbour) for neighbour in workings.network.neighbours.get(code, ())]
    return list(works_on(workings, legs))


def works_on(workings: Workings, legs: list[tuple[str, str]]) -> Iterator[str]:
    works, cycle = workings.project.railway.works, workings.cycle
    for leg in legs:
        for work in works.on(leg):
            later = max(work.begins, 0) // DAY if cycle.repeats else 0
            text = _described(workings, leg, work)
            yield (
                text
                if work.days == cycle.every_day
                else tr("{text} ({days})", text=text, days=workings.days(work.days, later))
            )
    for row, placed_at in works.placed.items():
        closure = works.closures[row]
        if placed_at is None and {(closure.start, closure.end), (closure.end, closure.start)} & set(legs):
            yield tr(
                "The closure of {start}–{end} between {begins} and {ends} has no place yet.",
                start=workings.network.name(closure.start),
                end=workings.network.name(closure.end),
                begins=in_words(closure.begins),
                ends=in_words(closure.ends),
            )


def _described(workings: Workings, leg: tuple[str, str], work: Work, extra: int | None = None) -> str:
    if isinstance(work.row, Restriction):
        what = list(_slowing(work.row, work.row.extra if extra is None else extra))
    else:
        what = [tr("closed") if work.effect is Effect.CLOSED else tr("one track only")]
    start, end = map(workings.network.name, leg)
    return tr(
        "{start}–{end}: {what}", start=start, end=end, what=join_names([*what, *_hours(workings, work)])
    )


def _slowing(row: Restriction, extra: int | None) -> Iterator[str]:
    if not row.speed_kmh:
        yield tr("speed restriction")
    elif row.length_km is None:
        yield tr("{speed} km/h", speed=f"{row.speed_kmh:g}")
    else:
        yield tr("{speed} km/h over {length} km", speed=f"{row.speed_kmh:g}", length=f"{row.length_km:g}")
    if extra:
        yield tr("{minutes} min more", minutes=minutes_text(extra))


def _hours(workings: Workings, work: Work) -> Iterator[str]:
    row = work.row
    if isinstance(row, Restriction) and row.begins is None and row.ends is None:
        return
    # A restriction without a beginning is in force from a second before midnight.
    begins = work.begins + (isinstance(row, Restriction) and row.begins is None)
    origin = begins // DAY * DAY if workings.cycle.repeats else 0
    first, last = in_words(begins - origin), in_words(work.ends - origin)
    if work.begins == -ALWAYS:
        yield tr("until {time}", time=last)
    elif work.ends == ALWAYS:
        yield tr("from {time}", time=first)
    else:
        yield tr("from {start} to {end}", start=first, end=last)
