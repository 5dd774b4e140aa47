"""A shift at the desk: issuing orders, their log, and keeping the day for robust planning."""

from collections.abc import Sequence
from dataclasses import replace

from railgui.domain.actuals import facts_of, present_time
from railgui.domain.clock import HOUR, MINUTE, format_clock, format_date
from railgui.domain.faults import Fault, InputError
from railgui.domain.orders import WITHDRAWAL, Order, withdrawal
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Report
from railgui.domain.scenarios import RecordedCall
from railgui.domain.text import is_persian, own_direction, reads_from_right, tr, unmarked

NOTICE = HOUR  # an order is offered this long before it applies


def due_orders(project: Project, proposed: Sequence[Order]) -> list[Order]:
    """Those of the next hour. Before the day has begun, that is the hour from the first of them."""
    now = present_time(project)
    until = (min((order.time for order in proposed), default=0) if now is None else now) + NOTICE
    return [order for order in proposed if order.time < until]


def issued(project: Project, orders: Sequence[Order]) -> Project:
    """Numbered on from the last, at the present time."""
    now, last = present_time(project), max((order.number or 0 for order in project.orders), default=0)
    numbered = (
        replace(
            order,
            number=number,
            issued_at=None if now is None else now // MINUTE * MINUTE,
            text=unmarked(order.text),
        )
        for number, order in enumerate(orders, last + 1)
    )
    return replace(project, orders=(*project.orders, *numbered))


def withdrawn(project: Project, orders: Sequence[Order]) -> Project:
    now, name = present_time(project), project.network.name
    return issued(
        project,
        [withdrawal(order, name(order.station), order.time if now is None else now) for order in orders],
    )


def addressee(project: Project, order: Order) -> str:
    return (
        tr("Train {train}", train=order.train)
        if order.addresses_train
        else project.network.name(order.station)
    )


def heading(project: Project, title: str) -> str:
    """With the railway, the date and the present time."""
    name, date, now = project.settings.name, project.settings.date, present_time(project)
    dated = "" if date is None or unmarked(format_date(date)) in name else format_date(date)
    if reads_from_right(name) and not is_persian():
        name = f"{own_direction(name)}\u200e"  # or the date and the time after it run from the right too
    return " · ".join(filter(None, (title, name, dated, "" if now is None else format_clock(now))))


def orders_sheet(project: Project, orders: Sequence[Order], title: str) -> Report:
    """Issued orders, for the printer or the log."""
    withdrawals = {order.withdraws: order.number for order in project.orders if order.kind == WITHDRAWAL}
    rows: list[tuple[Cell, ...]] = [
        (
            order.number,
            None if order.issued_at is None else Clock(order.issued_at),
            Clock(order.time),
            addressee(project, order),
            order.shown,
            withdrawals.get(order.number) if order.number else None,
        )
        for order in orders
    ]
    headers = (
        tr("No."),
        tr("Issued at"),
        tr("Applies from"),
        tr("Addressee"),
        tr("Order"),
        tr("Withdrawn by"),
    )
    return Report("Log of orders", heading(project, title), headers, rows)


def with_recorded_day(plan: Project, day: Project) -> Project:
    """The day's reports, for the trains that the plan has too. They replace any earlier record of that day."""
    label = day.settings.date.isoformat() if day.settings.date else day.settings.name or tr("Today")
    rows = []
    for train, facts in facts_of(day).items():
        run, journey = day.timetable.runs.get(train, ()), plan.journeys.get(train)
        if journey is None or not journey.is_route_of(run):
            continue
        for at, call in enumerate(run):
            # An earlier visit to the station needs its row too, since rows are matched in order.
            if any(event // 2 >= at and run[event // 2].station == call.station for event in facts):
                arrives, leaves = (
                    (call.arrival if at else None),
                    (call.departure if at < len(run) - 1 else None),
                )
                rows.append(
                    RecordedCall(
                        label, train, call.station, arrives, facts.get(2 * at), leaves, facts.get(2 * at + 1)
                    )
                )
    if not rows:
        raise InputError(
            Fault(
                tr("No train of that timetable has a reported time today."),
                tr("Choose the timetable that the day was taken from."),
            )
        )
    return replace(plan, recorded_times=(*(row for row in plan.recorded_times if row.day != label), *rows))
