"""What the commands that make paper share."""

import os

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
