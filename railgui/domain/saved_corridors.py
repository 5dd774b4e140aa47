"""The corridors that the user has named, to find them in the graph's list again."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class SavedCorridor:
    name: Annotated[str, Column("name", Kind.TEXT, tr_noop("Name"))]
    start: Annotated[str, Column("from", Kind.STATION, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.STATION, tr_noop("To"))]
    via: Annotated[
        tuple[str, ...],
        Column(
            "via",
            Kind.STATIONS,
            tr_noop("Via"),
            tr_noop("Station codes with commas between. Blank: the shortest route."),
        ),
    ] = ()
