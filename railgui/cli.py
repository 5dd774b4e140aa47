"""The command line. Each command is a module of `railgui.commands`, imported only when it is named."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from railgui import __version__
from railgui.commands import common
from railgui.domain.faults import InputError

COMMANDS = {
    "solve": "build a timetable",
    "check": "list the rules that a timetable breaks",
    "robust": "build a timetable that withstands delays",
    "simulate": "measure a timetable's lateness under its scenarios",
    "locomotives": "plan locomotives together with the timetable",
    "recover": "forecast and reduce the effect of disturbances",
    "metro": "size the buffers of a metro line",
    "convert": "convert between workbooks, project files, GTFS and timetable grids",
    "graph": "draw the train graph to a picture",
    "template": "write an empty workbook to fill in",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    common.prepare_streams()
    try:
        return _run_command(words[0], words[1:]) if words and words[0] in COMMANDS else _open_window(words)
    except InputError as error:
        common.report_faults(error.faults, as_json="--json" in words)
        return common.BAD_INPUT
    except KeyboardInterrupt:
        return common.INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has gone; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return common.FAILED


def _run_command(name: str, words: Sequence[str]) -> int:
    command = import_module(f"railgui.commands.{name}")
    parser = argparse.ArgumentParser(prog=f"railgui {name}", description=f"{COMMANDS[name].capitalize()}.")
    command.add_arguments(parser)
    if parser.get_default("json") is None:
        common.add_json(parser)
    return int(command.run(parser.parse_args(words)))


def _open_window(words: Sequence[str]) -> int:
    listing = "\n".join(f"  {name:<13}{summary}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="railgui",
        usage="railgui [FILE]\n       railgui COMMAND ...",
        description="Build, test and repair railway timetables. Without a command, the window opens.",
        epilog=f"commands:\n{listing}\n\n`railgui COMMAND --help` lists a command's options.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "file", metavar="FILE", nargs="?", type=Path, help="a workbook or project file to open"
    )
    parser.add_argument("--version", action="version", version=f"RailGUI {__version__}")
    arguments, extra = parser.parse_known_args(words)
    file = arguments.file
    if file is not None and not file.suffix and not file.exists():
        parser.error(f"{file} is neither a file nor a command; the commands are {', '.join(COMMANDS)}")
    if extra:
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    if file is not None and not file.exists():
        parser.error(f"there is no file {file}")
    if sys.platform == "linux" and not any(map(os.getenv, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        parser.error("there is no screen to open the window on; `railgui --help` lists what runs without one")
    from railgui.ui.application import main as run_window

    return run_window(file)
