"""Which of a feed's trips are trains."""

from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, numbers
from railgui.files.published.service import unknown_name
from railgui.files.spelling import name_key

# Basic and extended route types: metro, rail, monorail, railway, suburban and urban railway.
RAIL = (1, 2, 12, *range(100, 118), 300, *range(400, 406))
LIGHT_RAIL = (0, *range(900, 907))
_NAMES = ("route_id", "route_short_name", "route_long_name")


class Route(NamedTuple):
    id: str
    name: str
    trips: int
    taken: bool  # unless the user says otherwise


def trips_of(feed: Feed) -> pd.DataFrame:
    """Every trip with its route's names, and whether it is `rail`. Trams count only where nothing heavier runs."""
    routes = feed.table("routes.txt", ["route_id", "route_type"], ["route_short_name", "route_long_name"])
    trips = feed.table("trips.txt", ["route_id", "service_id", "trip_id"], ["trip_short_name"])
    routes["route_type"] = numbers("routes.txt", routes["route_type"])
    trips = trips.drop_duplicates(["trip_id", "service_id"]).merge(
        routes.drop_duplicates("route_id"), on="route_id", how="left"
    )
    trips = trips.fillna(dict.fromkeys(_NAMES, ""))
    heavy = trips["route_type"].isin(RAIL)
    return trips.assign(rail=heavy if heavy.any() else trips["route_type"].isin(LIGHT_RAIL))


def with_routes(trips: pd.DataFrame, wanted: Sequence[str]) -> pd.DataFrame:
    """With `rail` true for the routes of these ids or names, if any are given."""
    if wanted:
        routes, ids = list(trips[list(_NAMES)].drop_duplicates().itertuples(index=False)), set()
        known = {route[0] for route in routes}
        for name in wanted:
            found = [name] if name in known else [r[0] for r in routes if name_key(name) in map(name_key, r)]
            if not found:
                problem = tr("There is no route called {route}.", route=name)
                raise unknown_name(problem, name, [route.name for route in routes_in(trips)])
            ids.update(found)
        trips = trips.assign(rail=trips["route_id"].isin(ids))
    if not trips["rail"].any():
        remedy = tr("A railway's routes have type 2. To take others, choose them, or name each with --route.")
        raise InputError(
            Fault(tr("The feed has no trips by rail."), remedy, "routes.txt", None, "route_type")
        )
    return trips


def routes_in(trips: pd.DataFrame) -> list[Route]:
    """Those by rail first."""
    counts = trips["route_id"].value_counts().to_dict()
    rows = trips[[*_NAMES, "rail"]].drop_duplicates("route_id").itertuples(index=False)
    routes = (
        Route(route, short or long or route, counts[route], bool(rail)) for route, short, long, rail in rows
    )
    return sorted(routes, key=lambda route: not route.taken)
