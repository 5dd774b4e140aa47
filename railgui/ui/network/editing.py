"""The edits made on the network canvas, each as one labelled undo step."""

from functools import reduce
from itertools import pairwise
from typing import Any

from railgui.domain import drags
from railgui.domain.edits import network as edits
from railgui.domain.edits.references import SECTIONS, STATIONS, names_in
from railgui.domain.edits.rows import change_rows
from railgui.domain.edits.sections import split_section
from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Station
from railgui.domain.project import Project
from railgui.domain.text import is_persian, some_names, tr
from railgui.files.spelling import tidy
from railgui.ui.document import Selection
from railgui.ui.network import layout
from railgui.ui.network.view import NetworkView
from railgui.ui.tables.deleting import delete_with_consent

_QUICK_TO_LAY_OUT = 300  # stations


class Editing:
    def __init__(self, view: NetworkView) -> None:
        self._view = view
        self._document = view.document

    def select(self, station: str | None = None, section: tuple[str, str] | None = None) -> None:
        self._document.select(Selection(self._document.selection.trains, station, section))
        self._view.pick(())

    def select_also(self, code: str) -> None:
        """Or no longer, if it is selected."""
        before = self._view.stations
        codes = tuple(each for each in before if each != code) if code in before else (*before, code)
        self.select(codes[-1] if codes else None)
        self._view.pick(codes)

    def add_station(self, name: str, place: complex | None = None) -> None:
        """Joined to the selected station, and beside it unless a place is given."""
        project = self._document.project
        station = self._station(name, place)
        self._apply(
            tr("Add station {name}", name=station.name),
            edits.add_station(project, station, self._view.station),
        )
        self.select(station.code)

    def split(self, ends: tuple[str, str], name: str, share: float) -> None:
        project, station = self._document.project, self._station(name, None)
        if project.network.joins(*ends):
            after = split_section(self._steadied(project), *ends, station, share)
            self._document.edit(tr("Split a section at {name}", name=station.name), after)
            self.select(station.code)

    def join(self, start: str, end: str) -> None:
        project = self._document.project
        try:
            after = edits.join_stations(project, start, end)
        except InputError as error:
            self._document.message.emit(str(error))
            return
        name = project.network.name
        self._apply(tr("Join {start} and {end}", start=name(start), end=name(end)), after)
        self.select(section=(start, end))

    def move(self, code: str, place: complex) -> None:
        project = self._document.project
        after = project if self._view.as_map else self._steadied(project)
        self._change(tr("Move {name}", name=project.network.name(code)), after, code, self._located(place))

    def rename(self, code: str, name: str) -> None:
        """Changes the name that is shown, which in Persian may be the Persian one."""
        project = self._document.project
        if station := project.network.stations.get(code):
            field = "name_fa" if is_persian() and station.name_fa else "name"
            label = tr("Rename {old} to {new}", old=project.network.name(code), new=name)
            self._change(label, project, code, {field: tidy(name)})

    def toggle_prayer_room(self, code: str | None = None) -> None:
        """Several selected stations all get one, unless all have one."""
        project, codes = self._document.project, (code,) if code else self._view.stations
        name = some_names(map(project.network.name, codes))
        without = [each for each in codes if not project.network.stations[each].prayer_room]
        if not without:
            label = tr("Remove the prayer room at {station}", station=name)
        else:
            label = tr("Add a prayer room at {station}", station=name)
        self._document.edit(label, reduce(drags.toggle_prayer_room, without or codes, project))

    def toggle_double_track(self) -> None:
        project, route = self._document.project, self._view.stretch or self._view.section
        if route is None:
            return
        start, end = map(project.network.name, (route[0], route[-1]))
        if single := any(project.network.section(*leg).tracks == 1 for leg in pairwise(route)):
            label = tr("Make {start}–{end} double track", start=start, end=end)
        else:
            label = tr("Make {start}–{end} single track", start=start, end=end)
        self._document.edit(label, edits.set_tracks(project, route, 2 if single else 1))

    def delete_selected(self) -> None:
        view, project = self._view, self._document.project
        if view.station:
            positions = sorted(map(names_in(project, STATIONS).index, view.stations))
            delete_with_consent(view, self._document, STATIONS, positions)
        elif view.section:
            position = project.sections.index(project.network.section(*view.section))
            delete_with_consent(view, self._document, SECTIONS, [position])

    def rearrange(self) -> None:
        project = self._document.project
        self._view.fitted = True
        places = dict.fromkeys(names_in(project, STATIONS))
        self._document.edit(tr("Arrange the diagram"), edits.place_stations(project, places))

    def _station(self, name: str, place: complex | None) -> Station:
        located = {} if place is None else self._located(place)
        return edits.new_station(self._document.project, tidy(name), **located)

    def _located(self, place: complex) -> dict[str, float]:
        if self._view.as_map:
            return layout.degrees_at(place)
        return {"x": round(place.real, 2), "y": round(place.imag, 2)}

    def _change(self, label: str, project: Project, code: str, values: dict[str, Any]) -> None:
        self._document.edit(
            label, change_rows(project, STATIONS, {names_in(project, STATIONS).index(code): values})
        )

    def _apply(self, label: str, after: Project) -> None:
        """Stations are fixed where they are only if the automatic layout would now move them."""
        view = self._view
        if not view.as_map and len(after.stations) <= _QUICK_TO_LAY_OUT:
            places = layout.diagram_places(after.network)
            if all(abs(places[code] - place) < 1e-6 for code, place in view.scene.places.items()):
                self._document.edit(label, after)
                return
        self._document.edit(label, self._steadied(after))

    def _steadied(self, project: Project) -> Project:
        if self._view.as_map:
            return project
        places = self._view.scene.places
        return edits.place_stations(
            project, {code: (round(p.real, 2), round(p.imag, 2)) for code, p in places.items()}
        )
