"""Dialogs that turn a published timetable into a project. They load on first use, as pandas is slow to."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from railgui.domain.project import Project


def import_gtfs(parent: QWidget | None, path: str | Path) -> Project | None:
    from railgui.ui.importing.gtfs_dialog import GtfsDialog

    return GtfsDialog(parent, Path(path)).ask()


def import_grid(parent: QWidget | None, path: str | Path) -> Project | None:
    from railgui.ui.importing.grid_dialog import GridDialog

    return GridDialog(parent, Path(path)).ask()


def import_etrc(parent: QWidget | None, path: str | Path) -> Project | None:
    from railgui.ui.importing.etrc_dialog import EtrcDialog

    return EtrcDialog(parent, Path(path)).ask()
