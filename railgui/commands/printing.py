"""What the commands that make paper, or name places, share."""

import argparse
import os
from collections.abc import Sequence

from railgui.domain.corridors import Route
from railgui.domain.faults import Fault, InputError
from railgui.domain.network import Network
from railgui.domain.text import join_names, language, tr


def start_qt() -> None:
    """Without a screen."""
    from PySide6.QtWidgets import QApplication

    from railgui.ui.language import apply_language

    if QApplication.instance() is None:
        QApplication(["railgui", "-platform", "windows" if os.name == "nt" else "offscreen"])
        apply_language(language())


def station_code(network: Network, text: str) -> str:
    from railgui.files.spelling import name_key

    if text in network.stations:
        return text
    stations = network.stations.values()
    codes = [s.code for s in stations if name_key(text) in map(name_key, (s.code, s.name, s.name_fa))]
    if len(codes) > 1:
        problem = tr("Several stations are called {name}.", name=text)
        raise InputError(Fault(problem, tr("Give one of their codes: {codes}.", codes=join_names(codes))))
    if not codes:
        raise InputError(
            Fault(
                tr("No station is called {name}.", name=text),
                tr("Give a code or a name from the Stations sheet."),
            )
        )
    return codes[0]


def add_corridor(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--corridor",
        metavar="STATION",
        nargs="+",
        help=tr(
            "codes or names of the first station, any on the way, and the last (default: the busiest line)"
        ),
    )


def corridor_route(network: Network, wanted: Sequence[str]) -> Route:
    route = network.route([station_code(network, text) for text in wanted])
    if route is None or len(route) < 2:
        problem = tr("No route leads through {stations}.", stations=join_names(wanted))
        raise InputError(Fault(problem, tr("Choose two different stations that sections join.")))
    return route
