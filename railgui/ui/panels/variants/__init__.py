"""What-if variants: keeping them, and comparing two."""

from railgui.ui.panels.variants.panel import VariantsPanel

__all__ = ["VariantsPanel"]
