"""The train graph. `sheet` paints a `Drawing`; `canvas` shows it, `pointer` edits it and `export` writes it."""

from railgui.ui.graph.view import GraphView

__all__ = ["GraphView"]
