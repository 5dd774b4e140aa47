"""The command line. Each command is a module of `railgui.commands`, imported only when it is named."""

import argparse
import os
import sys
import threading
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from railgui import __version__
from railgui.commands import common, console
from railgui.domain.faults import InputError
from railgui.domain.text import join_names, tr, tr_noop
from railgui.files.translations import LANGUAGES, SOURCE_LANGUAGE, use_language
from railgui.solvers.control import HIGHS_THREAD

COMMANDS = {
    "solve": tr_noop("build a timetable"),
    "repair": tr_noop("clear a timetable's conflicts with the least change"),
    "check": tr_noop("list the rules that a timetable breaks"),
    "day": tr_noop("take one date from a timetable that repeats"),
    "capacity": tr_noop("measure a line's occupation, and find how many more trains fit"),
    "robust": tr_noop("build a timetable that withstands delays"),
    "simulate": tr_noop("measure a timetable's lateness under its scenarios"),
    "locomotives": tr_noop("plan locomotives together with the timetable"),
    "recover": tr_noop("forecast and reduce the effect of disturbances"),
    "metro": tr_noop("size the buffers of a metro line"),
    "convert": tr_noop("convert between workbooks, project files, GTFS and timetable grids"),
    "graph": tr_noop("draw the train graph to a picture"),
    "sheets": tr_noop("write the timetables of drivers and stations, the book, or a notice of changes"),
    "template": tr_noop("write an empty workbook to fill in"),
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    console.prepare_streams()
    language, words = _take_language(words)
    use_language(language or SOURCE_LANGUAGE)
    try:
        if words and words[0] in COMMANDS:
            code = _run_command(words[0], words[1:])
            return _leave(code) if argv is None else code
        return _open_window(words, language)
    except InputError as error:
        common.report_faults(error.faults, as_json="--json" in words)
        return common.BAD_INPUT
    except KeyboardInterrupt:
        return common.INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has gone; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return common.FAILED


def _leave(code: int) -> int:
    """HiGHS can take seconds to notice that its time is up. The result is written, so nobody need wait for it."""
    if any(thread.name == HIGHS_THREAD for thread in threading.enumerate()):
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(code)
    return code


def _take_language(words: Sequence[str]) -> tuple[str | None, list[str]]:
    """It may stand anywhere, and is read first so that the help is in that language too."""
    parser = argparse.ArgumentParser(prog="railgui", add_help=False, allow_abbrev=False)
    _add_language(parser)
    arguments, rest = parser.parse_known_args(words)
    return arguments.language, rest


def _add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--language",
        choices=LANGUAGES,
        help=tr("English or Persian, for messages, reports and station names"),
    )


def _run_command(name: str, words: Sequence[str]) -> int:
    command = import_module(f"railgui.commands.{name}")
    parser = argparse.ArgumentParser(
        prog=f"railgui {name}", description=f"{tr(COMMANDS[name]).capitalize()}."
    )
    command.add_arguments(parser)
    if parser.get_default("json") is None:
        common.add_json(parser)
    _add_language(parser)
    arguments = parser.parse_args(words)
    if arguments.language is not None:  # given by an abbreviation of the flag
        use_language(arguments.language)
    return int(command.run(arguments))


def _open_window(words: Sequence[str], language: str | None) -> int:
    listing = "\n".join(f"  {name:<13}{tr(summary)}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="railgui",
        usage="railgui [FILE]\n       railgui COMMAND ...",
        description=tr("Build, test and repair railway timetables. Without a command, the window opens."),
        epilog="\n".join(
            (tr("commands:"), listing, "", tr("`railgui COMMAND --help` lists a command's options."))
        ),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "file", metavar="FILE", nargs="?", type=Path, help=tr("a workbook or project file to open")
    )
    parser.add_argument("--version", action="version", version=f"RailGUI {__version__}")
    _add_language(parser)
    arguments, extra = parser.parse_known_args(words)
    file = arguments.file
    if file is not None and not file.suffix and not file.exists():
        parser.error(
            tr(
                "{file} is neither a file nor a command; the commands are {commands}",
                file=file,
                commands=join_names(COMMANDS),
            )
        )
    if extra:
        parser.error(tr("unrecognized arguments: {words}", words=" ".join(extra)))
    if file is not None and not file.exists():
        parser.error(tr("there is no file {file}", file=file))
    if sys.platform == "linux" and not any(map(os.getenv, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        parser.error(
            tr("there is no screen to open the window on; `railgui --help` lists what runs without one")
        )
    from railgui.ui.application import main as run_window

    return run_window(file, language)
