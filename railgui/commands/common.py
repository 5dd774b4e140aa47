"""What the commands share: flags, loading, progress, printing and exit codes."""

import argparse
import datetime
import json
import math
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from railgui.domain.clock import format_clock
from railgui.domain.faults import Fault, InputError
from railgui.domain.measures import unbooked_stands
from railgui.domain.prayer_remarks import prayer_remarks
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Minutes, Progress, Report, Reworded, Status
from railgui.domain.text import tr, tr_noop
from railgui.solvers.control import Control, Method

if TYPE_CHECKING:
    from railgui.solvers.timetable import Obstacle

DONE = 0
FAILED = 1  # no timetable, or rules broken
BAD_INPUT = 2
INTERRUPTED = 130

_FAULTS_SHOWN = 200
_SECONDS_BETWEEN_PROGRESS = 0.5
# JSON's keys and statuses, which are translated only where they are printed for people to read.
PRINTED_WORDS = (
    tr_noop("status"), tr_noop("objective"), tr_noop("bound"), tr_noop("seconds"), tr_noop("gap"),
    tr_noop("lost minutes"), tr_noop("lost minutes bound"), tr_noop("timetable first"), tr_noop("saving"),
    tr_noop("unbooked stands"), tr_noop("fleet needed"), tr_noop("added lateness"),
    tr_noop("optimal"), tr_noop("feasible"), tr_noop("infeasible"), tr_noop("no_solution"), tr_noop("cancelled"),
)  # fmt: skip


def add_input(parser: argparse.ArgumentParser, help: str = "") -> None:
    parser.add_argument("input", metavar="IN", type=Path, help=help or tr("a workbook or project file"))


def add_output(parser: argparse.ArgumentParser, required: bool = True, help: str = "") -> None:
    help = help or tr("the .xlsx or .railgui file to write")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, required=required, help=help)


def add_time_limit(parser: argparse.ArgumentParser, default: float = 10.0) -> None:
    parser.add_argument(
        "--time-limit",
        metavar="S",
        type=positive_number,
        default=default,
        help=tr("seconds to spend, building the model included (default %(default)g)"),
    )


def add_method(parser: argparse.ArgumentParser) -> None:
    about = tr("the compiled search, the mixed-integer model, or both (default auto)")
    parser.add_argument("--method", choices=get_args(Method), default="auto", help=about)


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--seed", metavar="N", type=_seed, default=0, help=tr("seed of the random choices (default 0)")
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    """Every command gets this flag, whether or not it asks."""
    parser.add_argument("--json", action="store_true", help=tr("print one JSON object on standard output"))


def positive_number(text: str) -> float:
    return _bounded(text, tr("a number above 0"), lambda number: number > 0)


def non_negative_number(text: str) -> float:
    return _bounded(text, tr("a number of 0 or more"), lambda number: number >= 0)


def _seed(text: str) -> int:
    wanted = tr("a whole number from 0 to 2147483647")
    return int(_bounded(text, wanted, lambda n: 0 <= n < 2**31 and n % 1 == 0))


def _bounded(text: str, wanted: str, allowed: Callable[[float], bool]) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not (math.isfinite(number) and allowed(number)):
        raise argparse.ArgumentTypeError(tr("'{text}' is not {wanted}", text=text, wanted=wanted))
    return number


def load_input(arguments: argparse.Namespace, *, check_output: bool = True) -> Project:
    """The valid project in IN, with notes shown and kept in `arguments.notes`.

    An OUT that could not take a project is refused first.
    """
    from railgui.files import storage

    if check_output and getattr(arguments, "output", None) is not None:
        storage.require_savable(arguments.output)
    opened = storage.open_file(arguments.input)
    report_notes(opened.notes)
    arguments.notes = list(opened.notes)
    if opened.faults:
        raise InputError(opened.faults)
    return opened.project


def timetable_figures(arguments: argparse.Namespace, project: Project) -> dict[str, Any]:
    """What `solve` and `check` add about the project's timetable. Its notes are shown, too."""
    from railgui.rules.days import next_day_note
    from railgui.rules.lasting import lasting

    next_day, lasts = next_day_note(project), lasting(project)
    told = {note.problem for note in arguments.notes}
    # Waiting can carry a train into a day that has no prayer windows.
    notes = [
        *(note for note in prayer_remarks(project) if note.problem not in told),
        *filter(None, [next_day]),
    ]
    notes += [Fault(str(lasts))] if lasts else []
    report_notes(notes)
    return {
        "unbooked_stands": unbooked_stands(project, project.timetable) if project.timetable else None,
        "prayer_stops_hold": lasts
        and {"until": lasts.last_date, "fails_on": lasts.fails_on, "train": lasts.train},
        "notes": [str(note) for note in (*arguments.notes, *notes)],
    }


@contextmanager
def solving(arguments: argparse.Namespace) -> Iterator[Control]:
    """A control that shows progress. The first Ctrl+C stops the solve and keeps the best so far."""
    control = Control(getattr(arguments, "time_limit", 10.0), _progress_printer())
    if threading.current_thread() is not threading.main_thread():
        yield control
        return

    def stop(*_: object) -> None:
        control.stop.set()
        signal.signal(signal.SIGINT, previous)

    previous = signal.signal(signal.SIGINT, stop)
    try:
        yield control
    finally:
        signal.signal(signal.SIGINT, previous)


def _progress_printer() -> Callable[[Progress], None]:
    last = Progress("", -math.inf)

    def show(progress: Progress) -> None:
        nonlocal last
        if progress.message == last.message and progress.seconds - last.seconds < _SECONDS_BETWEEN_PROGRESS:
            return
        last = progress
        parts = [f"{progress.seconds:6.1f} s", progress.message]
        if progress.objective is not None:
            parts.append(tr("objective {value}", value=_shown(progress.objective)))
        if progress.bound is not None:
            parts.append(tr("bound {value}", value=_shown(progress.bound)))
        print("  ".join(parts), file=sys.stderr, flush=True)

    return show


def solver_figures(
    status: Status, objective: float | None, bound: float | None, seconds: float
) -> dict[str, Any]:
    """The keys that every solver's JSON has."""
    return {"status": status, "objective": objective, "bound": bound, "seconds": round(seconds, 3)}


def obstacle_figures(obstacles: Sequence["Obstacle"]) -> list[dict[str, Any]]:
    return [
        {"train": each.train, "reason": each.reason, "remedies": [remedy.text for remedy in each.remedies]}
        for each in obstacles
    ]


def obstacle_notes(obstacles: Sequence["Obstacle"]) -> Iterator[str]:
    for obstacle in obstacles:
        yield obstacle.reason
        yield from (tr("What would help: {remedy}", remedy=remedy.text) for remedy in obstacle.remedies)


def print_result(
    arguments: argparse.Namespace, figures: Mapping[str, Any], lines: Iterable[str] | None = None
) -> None:
    """`figures` under --json; otherwise `lines`, or each plain figure on a line of its own."""
    if getattr(arguments, "json", False):
        print(json.dumps(_jsonable(figures)))
        return
    for line in figure_lines(figures) if lines is None else lines:
        print(line)


def figure_lines(figures: Mapping[str, Any]) -> list[str]:
    return [
        f"{tr(key.replace('_', ' '))}: {_shown(value)}"
        for key, value in figures.items()
        if isinstance(value, str | int | float)
    ]


def report_lines(report: Report) -> list[str]:
    """A report as a plain table under its title."""
    rows = [[_shown(cell) for cell in row] for row in (report.headers, *report.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
    return [report.title, *("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)]


def report_notes(notes: Iterable[Fault | str]) -> None:
    """A note that several rows of a sheet share is printed once."""
    alike: dict[Fault | str, list[Fault | str]] = {}
    for note in notes:
        alike.setdefault(replace(note, row=None) if isinstance(note, Fault) else note, []).append(note)
    for first, *others in alike.values():
        more = (
            f" {tr('Further rows like it: {count}.', count=len(others))}"
            if others and isinstance(first, Fault)
            else ""
        )
        print(tr("Note: {note}", note=first) + more, file=sys.stderr)


def report_faults(faults: Sequence[Fault], *, as_json: bool) -> None:
    for fault in faults[:_FAULTS_SHOWN]:
        print(fault, file=sys.stderr)
    if len(faults) > _FAULTS_SHOWN:
        print(
            tr("{count} more faults; --json lists all.", count=len(faults) - _FAULTS_SHOWN), file=sys.stderr
        )
    if as_json:
        print(json.dumps({"faults": [asdict(fault) for fault in faults]}))


def _shown(cell: Cell) -> str:
    if isinstance(cell, Clock):
        return format_clock(cell)
    if isinstance(cell, Minutes | Reworded):
        return cell.shown
    if isinstance(cell, Status):
        return tr(cell)
    if isinstance(cell, bool):
        return tr("yes") if cell else tr("no")
    if isinstance(cell, float):
        return f"{cell:.3f}".rstrip("0").rstrip(".")
    return "" if cell is None else str(cell)


def _jsonable(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        return [_jsonable(item) for item in value]
    if isinstance(value, float):
        return round(value, 9) if math.isfinite(value) else None  # JSON has no infinity
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        return _jsonable(value.tolist())
    return str(value) if isinstance(value, Path | datetime.date) else value
