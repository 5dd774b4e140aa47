"""A dispatcher's orders. Advice proposes them; once issued they have a number and stay in the project."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from railgui.domain.clock import MINUTE, format_clock
from railgui.domain.columns import Column, Kind
from railgui.domain.text import marked_again, tr, tr_noop

SPEED, HOLD, CONNECTION, PRAYER = tr_noop("speed"), tr_noop("hold"), tr_noop("connection"), tr_noop("prayer")
PRECEDENCE = tr_noop("order")  # the train leaves the station behind the other, or once it has come in
TRACK, LOCOMOTIVE, WITHDRAWAL = tr_noop("track"), tr_noop("locomotive"), tr_noop("withdrawal")
KINDS = (PRECEDENCE, HOLD, SPEED, CONNECTION, PRAYER, TRACK, LOCOMOTIVE, WITHDRAWAL)

VISIT = Column(
    "visit",
    Kind.INTEGER,
    tr_noop("Visit"),
    tr_noop("Which visit, if the route comes here twice. Blank: the first."),
    minimum=1,
)


@dataclass(frozen=True)
class Order:
    """`text` is what was said; the other fields are what later advice keeps to. A train may be a light move."""

    time: Annotated[int, Column("time", Kind.CLOCK, tr_noop("Applies from"))]
    kind: Annotated[str, Column("kind", Kind.CHOICE, tr_noop("Kind"), choices=KINDS)]
    train: Annotated[str, Column("train", Kind.TRAIN_OR_CLASS, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    text: Annotated[str, Column("text", Kind.TEXT, tr_noop("Order"))]
    number: Annotated[int | None, Column("number", Kind.INTEGER, tr_noop("No."), minimum=1)] = None
    issued_at: Annotated[int | None, Column("issued_at", Kind.CLOCK, tr_noop("Issued at"))] = None
    visit: Annotated[int | None, VISIT] = None
    other: Annotated[
        str | None,
        Column(
            "other",
            Kind.TRAIN_OR_CLASS,
            tr_noop("Other train"),
            tr_noop("The one that goes first, or the feeder that is not waited for."),
        ),
    ] = None
    until: Annotated[
        int | None,
        Column("until", Kind.CLOCK, tr_noop("Until"), tr_noop("The train does not leave before this.")),
    ] = None
    length: Annotated[
        int | None,
        Column(
            "length_min",
            Kind.MINUTES,
            tr_noop("Length (min)"),
            tr_noop("The most time to make up, or that of the prayer stop."),
            minimum=0,
        ),
    ] = None
    target: Annotated[
        str | None,
        Column("to", Kind.STATION, tr_noop("To"), tr_noop("The station up to which the train runs faster.")),
    ] = None
    ahead_from: Annotated[
        str | None,
        Column(
            "from",
            Kind.STATION,
            tr_noop("From"),
            tr_noop("The station from which the other train goes ahead."),
        ),
    ] = None
    track: Annotated[str | None, Column("track", Kind.TEXT, tr_noop("Track"))] = None
    locomotive: Annotated[str | None, Column("locomotive", Kind.LOCOMOTIVE, tr_noop("Locomotive"))] = None
    withdraws: Annotated[
        int | None,
        Column(
            "withdraws",
            Kind.INTEGER,
            tr_noop("Withdraws"),
            tr_noop("The number of an earlier order."),
            minimum=1,
        ),
    ] = None
    firm: Annotated[
        bool,
        Column(
            "firm",
            Kind.FLAG,
            tr_noop("Firm"),
            tr_noop("The dispatcher's own choice, which advice withdraws only if it cannot be kept."),
        ),
    ] = False

    def __str__(self) -> str:
        return f"{format_clock(self.time)}  {self.shown}"

    @property
    def shown(self) -> str:
        """The text for people to read. It is stored without the direction marks that Persian needs."""
        return marked_again(self.text)

    @property
    def addresses_train(self) -> bool:
        """Otherwise it goes to the station."""
        return self.target is not None

    @property
    def subject(self) -> tuple[object, ...]:
        """Two orders with the same subject say the same, though their times may differ."""
        return self.kind, self.train, self.station, self.visit or 1, self.other, self.track, self.locomotive


class Crossing(NamedTuple):
    train: str
    other: str
    station: str


def standing_orders(orders: Sequence[Order]) -> list[Order]:
    """Those that have not been withdrawn."""
    withdrawn = {order.withdraws for order in orders} - {None}
    return [order for order in orders if order.kind != WITHDRAWAL and order.number not in withdrawn]


def addressed(order: Order, station_name: str, instruction: str) -> str:
    """Marked as a whole, so that an order reads the same before and after it is issued."""
    return marked_again(
        tr("Train {train}: {instruction}", train=order.train, instruction=instruction)
        if order.addresses_train
        else tr("{station}: {instruction}", station=station_name, instruction=instruction)
    )


def withdrawal(order: Order, station_name: str, now: int) -> Order:
    text = tr("order {number}, about {train}, is withdrawn.", number=order.number, train=order.train)
    return Order(
        now // MINUTE * MINUTE, WITHDRAWAL, order.train, order.station, addressed(order, station_name, text),
        target=order.target, withdraws=order.number,
    )  # fmt: skip
