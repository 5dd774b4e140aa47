"""Time and memory to import a GTFS feed: python -m tests.benchmarks.importing FEED DATE [--padding ROWS]"""

import argparse
import datetime
import resource
import tempfile
import time
import zipfile
from pathlib import Path


def padded(feed, rows, folder):
    """The feed with this many more stop times of trips that are no trains, as a feed of all transport has."""
    path = Path(folder) / "padded.zip"
    with (
        zipfile.ZipFile(feed) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy,
    ):
        for name in source.namelist():
            with copy.open(name, "w", force_zip64=True) as file:
                file.write(data := source.read(name).rstrip() + b"\n")
                if name.endswith("stop_times.txt"):
                    header, *lines = data.splitlines()
                    assert header.startswith(b"trip_id"), "padding needs trip_id in the first column"
                    for round_ in range(rows // len(lines)):
                        file.write(b"".join(b"bus%d-%s\n" % (round_, line) for line in lines))
    return path


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("feed")
    parser.add_argument("date", type=datetime.date.fromisoformat)
    parser.add_argument("--padding", type=int, default=0, help=padded.__doc__)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        feed = padded(arguments.feed, arguments.padding, folder) if arguments.padding else arguments.feed
        started, used = time.perf_counter(), time.process_time()
        from railgui.files.gtfs import read_gtfs  # loading pandas counts

        project = read_gtfs(feed, arguments.date).project
        seconds, used = time.perf_counter() - started, time.process_time() - used
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{len(project.trains)} trains, {len(project.stations)} stations")
    print(f"{seconds:.1f} s, {used:.1f} s of processor time, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
