"""railgui template: an empty workbook to fill in."""

import argparse

from railgui.commands import common
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_output(parser, help=tr("the .xlsx file to write"))


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save_template

    save_template(arguments.output)
    common.print_result(arguments, {"output": arguments.output}, [tr("Wrote {file}.", file=arguments.output)])
    return common.DONE
