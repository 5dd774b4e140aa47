"""Time, memory and conflicts of an import: python -m tests.benchmarks.importing FILE [DATE] [--padding ROWS]"""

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


def read(path, date):
    """Imports are made here, since loading pandas counts."""
    if Path(path).suffix == ".zip":
        from railgui.files.gtfs import read_gtfs

        return read_gtfs(path, date)
    if Path(path).suffix == ".pyetgr":
        from railgui.files.etrc.reader import read_etrc

        return read_etrc(path)
    from railgui.files.timetable_sheets import SheetChoices, read_timetable

    return read_timetable(path, SheetChoices(date=date))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("feed")
    parser.add_argument("date", nargs="?", type=datetime.date.fromisoformat)
    parser.add_argument("--padding", type=int, default=0, help=padded.__doc__)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        feed = padded(arguments.feed, arguments.padding, folder) if arguments.padding else arguments.feed
        started, used = time.perf_counter(), time.process_time()
        project = read(feed, arguments.date).project
        seconds, used = time.perf_counter() - started, time.process_time() - used
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{len(project.trains)} trains, {len(project.stations)} stations")
    from railgui.rules import check

    single = sum(section.tracks == 1 for section in project.sections)
    print(f"{single} of {len(project.sections)} sections single, {len(check(project))} conflicts")
    print(f"{seconds:.1f} s, {used:.1f} s of processor time, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
