"""The train graph with its row of tools, following the document."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.corridors import best_route_for, corridor_along
from railgui.domain.edits.work_rows import WorkKey
from railgui.domain.infrastructure import Closure
from railgui.domain.saved_corridors import SavedCorridor
from railgui.domain.text import tr
from railgui.ui.document import Document, Selection
from railgui.ui.graph import edits, menus, output, readouts
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.chooser import CorridorChooser
from railgui.ui.graph.day_box import DayBox
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.finder import TrainFinder
from railgui.ui.graph.frame import Span
from railgui.ui.graph.pointer import Pointer
from railgui.ui.graph.sketch import Sketch
from railgui.ui.graph.traces import Hit
from railgui.ui.graph.work_edits import edit_work, remove_work
from railgui.ui.graph.work_tools import WorkTools
from railgui.ui.theme import theme
from railgui.ui.widgets import make_action, plain_label, row, tool_button

_LONGEST_FIRST_VIEW = 48 * HOUR
_SECTIONS_AROUND = 5  # above and below a place that is zoomed to


class GraphView(QWidget):
    train_menu_requested = Signal(QMenu, str, int)  # add entries for this train and call
    forecast_menu_requested = Signal(QMenu, str, int)  # or for its forecast
    work_menu_requested = Signal(QMenu)  # and for the selected work

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.canvas = GraphCanvas()
        self.pointer = Pointer(document, self.canvas)
        self.tools = WorkTools(self.pointer)
        self.chooser, self.day_box = CorridorChooser(), DayBox(document)
        self.finder = TrainFinder()
        self.place = plain_label(role="muted", wrap=False)
        self.place.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._menu = QMenu(self)
        self._overlays_waiting = False
        self._first_span: Span | None = None  # while the view is still this, the user has not chosen one
        self._fitted_untimed = False
        self._make_actions()
        self._lay_out()

        for signal in (document.changed, document.preview_changed, document.day_changed, theme.changed):
            signal.connect(self._redraw)
        document.overlays_changed.connect(self._show_overlays)
        self.pointer.gesture_ended.connect(self._catch_up)
        document.loaded.connect(self._start_afresh)
        document.selection_changed.connect(self._follow_selection)
        document.reveal_requested.connect(self.reveal)
        self.chooser.chosen.connect(self._corridor_chosen)
        self.chooser.named.connect(self._save_corridor)
        self.finder.found.connect(self.show_train)
        self.finder.missed.connect(document.message)
        self.finder.left.connect(self.canvas.setFocus)
        self.pointer.menu_wanted.connect(self._open_menu)
        self.pointer.place_changed.connect(self._show_place)
        self._redraw()
        self._follow_selection()

    def graph_actions(self) -> list[QAction]:
        """For the window's menus."""
        return [
            self.find_action,
            *self._zoom_actions,
            self.reverse_action,
            *self.tools.actions.values(),
            self.pin_action,
        ]

    def picture_job(self) -> Callable[[], bytes | None]:
        """Paints the plan on the chosen corridor for the workbook, in any thread."""
        from railgui.ui.graph.export import drawing_of, png

        project, route = self.document.project, self.chooser.shown_route
        return lambda: png(drawing_of(project, route), scale=1.25) if route else None

    def export_dialog(self, only_view: bool = False) -> None:
        output.export_graph(self, self.document, self.canvas.drawing, self.canvas.span if only_view else None)

    def print_dialog(self, only_view: bool = False) -> None:
        output.print_graph(self, self.document, self.canvas.drawing, self.canvas.span if only_view else None)

    def fit(self) -> None:
        if self.canvas.drawing is not None:
            self.canvas.set_span(self.canvas.drawing.whole)

    def reveal(self, stations: Sequence[str], start: int, end: int) -> None:
        """Zoom to a place and a time, on another corridor if this one does not hold it."""
        self._bring_in(stations)
        if self.canvas.drawing is None:
            return
        corridor = self.canvas.drawing.corridor
        rows = [row for row, code in enumerate(corridor.stations) if code in stations] or [
            0,
            len(corridor.stations),
        ]
        first, last = (
            max(rows[0] - _SECTIONS_AROUND, 0),
            min(rows[-1] + _SECTIONS_AROUND, len(corridor.stations) - 1),
        )
        days = (start + end) // 2 // DAY if self.document.project.settings.daily else 0
        start, end = sorted((start - days * DAY, end - days * DAY))
        margin = max((end - start) * 0.1, (150 * MINUTE - (end - start)) / 2)
        self.canvas.set_span(
            Span(start - margin, end + margin, corridor.offsets[first], corridor.offsets[last])
        )

    def show_train(self, name: str) -> None:
        self.document.select(Selection((name,)))
        if self.canvas.drawing is not None and (run := self.canvas.drawing.run(name)):
            start, end = run[0].departure, run[-1].arrival
            self.document.bring_day(start, end, self.document.project.railway.days_of(name))
            self.reveal([call.station for call in run], start, end)
        else:
            self.document.message.emit(
                tr("Train {train} is cancelled or has no route, so it is not drawn.", train=name)
            )
        self.canvas.setFocus()

    def menu_at(self, point: QPointF) -> QMenu:
        document, drawing, menu = self.document, self.canvas.drawing, QMenu(self)
        assert drawing is not None
        box, forecast = self.pointer.work_at(point), self.pointer.forecast_at(point)
        if forecast and (drawing.faint_plan or not self.pointer.train_at(point)):
            self.forecast_menu_requested.emit(menu, forecast.train, forecast.nearest)
            return menu
        if (hit := self.pointer.train_at(point)) and not (box and box.key == document.selection.work):
            self._add_train_entries(menu, drawing, hit, point)
            return menu
        if code := self.pointer.station_at(point):
            flagged = document.project.network.stations[code].prayer_room
            text = tr("Prayer room at {station}", station=document.project.network.name(code))
            menus.add_entry(menu, text, partial(edits.toggle_prayer_room, document, code), flagged)
            menus.add_entry(menu, tr("Name tracks…"), partial(self._name_tracks, code))
        if box is not None:
            self._add_work_entries(menu, box.key)
        menu.addSeparator()
        menu.addActions(list(self.tools.actions.values()))
        menu.addSeparator()
        menu.addActions(self._zoom_actions)
        menu.addSeparator()
        menu.addActions(self._output_actions)
        return menu

    def _add_work_entries(self, menu: QMenu, key: WorkKey) -> None:
        self.document.select(Selection(work=key))
        if isinstance(key.row(self.document.project), Closure):
            change, remove = tr("Change this closure…"), tr("Remove this closure")
        else:
            change, remove = tr("Change this restriction…"), tr("Remove this restriction")
        menus.add_entry(menu, change, partial(edit_work, self, self.document, key))
        menus.add_entry(menu, remove, partial(remove_work, self.document, key))
        self.work_menu_requested.emit(menu)

    def _add_train_entries(self, menu: QMenu, drawing: Drawing, hit: Hit, point: QPointF) -> None:
        self.document.select(Selection((hit.train,), position=hit.nearest))
        run = drawing.run(hit.train)
        for running, position in ((hit.running, hit.position), (False, hit.nearest)):
            if drawing.waits.answer(hit.train, position, running):
                readout = readouts.about_train(drawing, hit._replace(running=running, position=position))
                menus.add_entry(
                    menu, tr("Why is this train waiting here?"), partial(self._explain, readout, point)
                )
                menu.addSeparator()
                break
        if edits.editable(self.document):
            menus.add_train_entries(menu, self.document, hit.train, run, hit.nearest)
        if hit.train in self.document.project.journeys:
            menu.addSeparator()
            self.train_menu_requested.emit(menu, hit.train, hit.nearest)

    def _name_tracks(self, code: str) -> None:
        from railgui.ui.tables.tracks_dialog import ask_usual_tracks  # which brings in all the editors

        ask_usual_tracks(self, self.document, [code])

    def _explain(self, readout: list[str], point: QPointF) -> None:
        menus.show_answer(self, readout, self.canvas.viewport().mapToGlobal(point.toPoint()))

    def _open_menu(self, point: QPointF) -> None:
        self.canvas.set_sketch(Sketch())
        # Kept until the next one, since an entry's dialog outlives the menu's closing.
        self._menu.deleteLater()
        self._menu = self.menu_at(point)
        self._menu.popup(self.canvas.viewport().mapToGlobal(point.toPoint()))

    def _make_actions(self) -> None:
        document, canvas = self.document, self.canvas
        self.find_action = make_action(
            self, tr("Find a train"), self.finder.begin, "search", QKeySequence.StandardKey.Find
        )
        self.reverse_action = make_action(self, tr("Turn the corridor over"), self.chooser.reverse, "reverse")
        self.pin_action = make_action(
            self, tr("Pin or unpin"), partial(edits.toggle_selected_pin, document), "pin", "P",
            tr("Pin or unpin the selected call, or the whole selected train"),
        )  # fmt: skip
        self._zoom_actions = [
            make_action(self, tr("Zoom in"), partial(canvas.zoom, 2), "zoom-in"),
            make_action(self, tr("Zoom out"), partial(canvas.zoom, -2), "zoom-out"),
            make_action(self, tr("Show every train"), self.fit, "fit", "Home"),
        ]
        self._output_actions = [
            make_action(self, tr("Export the graph…"), self.export_dialog, "picture"),
            make_action(self, tr("Export this view…"), partial(self.export_dialog, True)),
            make_action(self, tr("Print the graph…"), self.print_dialog, "print"),
            make_action(self, tr("Print this view…"), partial(self.print_dialog, True)),
        ]
        self.addAction(self.find_action)
        for action in (self.pin_action, self._zoom_actions[-1]):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            canvas.addAction(action)

    def _lay_out(self) -> None:
        outputs = QMenu(self)
        outputs.addActions(self._output_actions)
        export: QToolButton = tool_button(
            make_action(
                self,
                tr("Export or print"),
                lambda: outputs.popup(export.mapToGlobal(export.rect().bottomLeft())),
                "picture",
            )
        )
        buttons = map(tool_button, (*self.tools.actions.values(), self.pin_action, *self._zoom_actions))
        tools = row(
            self.chooser,
            tool_button(self.reverse_action),
            self.day_box,
            self.finder,
            self.place,
            *buttons,
            export,
        )
        tools.setStretchFactor(self.place, 1)
        tools.setContentsMargins(6, 2, 4, 2)
        tools.setSpacing(3)
        self.place.setContentsMargins(8, 0, 8, 0)
        self._tools = QWidget()
        self._tools.setLayout(tools)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._tools)
        layout.addWidget(self.canvas, 1)
        self.setFocusProxy(self.canvas)

    def _start_afresh(self) -> None:
        self._overlays_waiting = False
        self.pointer.cancel()
        self.tools.put_away()
        self.chooser.forget()
        self.finder.clear()
        self.canvas.set_drawing(None)

    def _show_overlays(self) -> None:
        """A panel's result may arrive at any moment, and must not end a drag."""
        self._overlays_waiting = True
        if self.pointer.gesture is None:
            self._redraw()

    def _catch_up(self) -> None:
        if self._overlays_waiting:
            self._redraw()

    def _redraw(self) -> None:
        """The span stays as it is, unless this is the first that there is to see."""
        document, canvas = self.document, self.canvas
        project, preview = document.project, document.preview
        self._overlays_waiting = False
        self.pointer.interrupt()
        before = canvas.drawing
        self.chooser.follow(project)
        self.day_box.follow()
        route, drawing = self.chooser.shown_route, None
        if route is not None:
            timetable, violations = (
                (project.timetable, document.violations) if preview is None else (preview, [])
            )
            overlays = tuple(document.overlays.values())
            drawing = Drawing(
                project,
                timetable,
                corridor_along(project, route),
                theme.colours,
                violations,
                overlays,
                document.day,
            )
        canvas.set_drawing(drawing)
        canvas.set_sketch(Sketch())
        self.finder.set_trains(
            [*(train.name for train in project.trains), *(drawing.light_moves if drawing else ())]
        )
        self._tools.setEnabled(drawing is not None)
        for action in self.graph_actions():
            action.setEnabled(drawing is not None)
        if drawing is not None and (
            before is None
            or before.laps.cycle.repeats != drawing.laps.cycle.repeats
            or (before.time_span is None and not self._shows_trains())
        ):
            self._show_start()
        elif drawing is not None and project.timetable and preview is None:
            # Waiting and delay make trains arrive later than was fitted, perhaps beyond the edge.
            forecast_cut = drawing.numbered_lines and (drawing.time_span or (0, 0))[1] > canvas.span.end
            if canvas.span == self._first_span and (self._fitted_untimed or forecast_cut):
                self._show_start()
            self._fitted_untimed = False

    def _shows_trains(self) -> bool:
        """True also where there are none to show."""
        times, span = self.canvas.drawing and self.canvas.drawing.time_span, self.canvas.span
        return not times or (times[0] < span.end and times[1] > span.start)

    def _show_start(self) -> None:
        if self.canvas.drawing is not None:
            start, end, *_ = self.canvas.drawing.whole
            if start < -HOUR and end > 0:  # a dated day, with the runs of the day before that reach into it
                start, end = 0, min(end, DAY)
            self.canvas.set_span(
                Span(start, end if end - start <= _LONGEST_FIRST_VIEW else start + 30 * HOUR)
            )
            self._first_span, self._fitted_untimed = self.canvas.span, not self.document.project.timetable

    def _corridor_chosen(self) -> None:
        self._redraw()
        if self._shows_trains():
            self.canvas.set_span(Span(*self.canvas.span[:2]))
        else:
            self._show_start()

    def _save_corridor(self, saved: SavedCorridor) -> None:
        project = self.document.project
        others = (row for row in project.corridors if row.name != saved.name)
        label = tr("Save the corridor {name}", name=saved.name)
        self.document.edit(label, replace(project, corridors=(*others, saved)))

    def _bring_in(self, stations: Sequence[str]) -> None:
        if (present := self.chooser.route) is not None:
            best = best_route_for([present, *self.chooser.routes], stations)
            if best not in (None, present):
                self.chooser.choose(best or present)

    def _follow_selection(self) -> None:
        self.canvas.set_selection(self.document.selection)

    def _show_place(self, text: str) -> None:
        room = self.place.contentsRect().width()
        self.place.setText(self.place.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room))
