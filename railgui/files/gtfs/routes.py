"""Which of a feed's trips are trains."""

import pandas as pd

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, numbers

# Basic and extended route types: metro, rail, monorail, railway, suburban and urban railway.
RAIL = (1, 2, 12, *range(100, 118), 300, *range(400, 406))
LIGHT_RAIL = (0, *range(900, 907))


def trips_of(feed: Feed) -> pd.DataFrame:
    """Every trip with its route's names, and whether it is `rail`. Trams count only where nothing heavier runs."""
    routes = feed.table("routes.txt", ["route_id", "route_type"], ["route_short_name", "route_long_name"])
    trips = feed.table("trips.txt", ["route_id", "service_id", "trip_id"], ["trip_short_name"])
    routes["route_type"] = numbers("routes.txt", routes["route_type"])
    trips = trips.drop_duplicates("trip_id").merge(
        routes.drop_duplicates("route_id"), on="route_id", how="left"
    )
    for types in (RAIL, LIGHT_RAIL):
        trips["rail"] = trips["route_type"].isin(types)
        if trips["rail"].any():
            return trips
    problem = tr("The feed has no trips by rail.")
    raise InputError(Fault(problem, tr("A railway's routes have type 2."), "routes.txt", None, "route_type"))
