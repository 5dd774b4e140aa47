"""Small feeds to read."""

import datetime
import zipfile
from itertools import zip_longest

TUESDAY = datetime.date(2026, 3, 10)

# Five stations 11 km apart, running north.
TABLES = {
    "agency": "agency_name,agency_url,agency_timezone\nHill Rail,https://example.org,Europe/Oslo",
    "stops": "stop_id,stop_name,stop_lat,stop_lon\n"
    "A,Ash,60.0,10\nB,Birch,60.1,10\nC,Cedar,60.2,10\nD,Dale,60.3,10\nE,Elm,60.4,10",
    "routes": "route_id,route_short_name,route_type\nL,Local,2\nX,Express,102\nBUS,Bus,3",
    "calendar": "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
    "week,1,1,1,1,1,0,0,20260302,20260313",
}
LOCAL = "A 08:00, B 08:10-08:11, C 08:20, D 08:30, E 08:40"


def feed_tables(trips=None, short_names=(), **tables):
    """`trips` maps a name, which begins with its route, to calls such as `A 08:00, B, C 08:10-08:12`."""
    trips = trips or {"L1": LOCAL, "X2": "E 09:00, A 09:20", "BUS3": "A 07:00, E 08:00"}
    rows = ["trip_id,arrival_time,departure_time,stop_id,stop_sequence"]
    for name, calls in trips.items():
        for sequence, call in enumerate(calls.split(","), 1):
            stop, _, times = call.strip().partition(" ")
            times = [time and f"{time}:00" for time in times.split("-")]
            rows.append(f"{name},{times[0]},{times[-1]},{stop},{sequence * 5}")
    listed = ["route_id,service_id,trip_id,trip_short_name"]
    for name, short in zip_longest(trips, short_names, fillvalue=""):
        listed.append(f"{name.rstrip('0123456789')},week,{name},{short}")
    tables = {**TABLES, "trips": "\n".join(listed), "stop_times": "\n".join(rows), **tables}
    return {f"{name}.txt": text for name, text in tables.items() if text is not None}


def write_feed(folder, trips=None, inside="", **tables):
    with zipfile.ZipFile(folder / "feed.zip", "w") as archive:
        for name, text in feed_tables(trips, **tables).items():
            archive.writestr(inside + name, text)
    return folder / "feed.zip"
