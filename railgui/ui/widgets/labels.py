"""Labels and tooltips that show users' text as text, never as markup."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

# Numbers line up on their last digit, whichever way the text runs.
AT_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute | Qt.AlignmentFlag.AlignVCenter


def plain_label(text: str = "", role: str = "", *, wrap: bool = True) -> QLabel:
    """Roles: title, heading, muted, good, warning, conflict."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    if label.isRightToLeft():
        # Qt goes by the text's own direction, and would put figures and Latin names left.
        label.setAlignment(AT_RIGHT)
    label.setProperty("role", role)
    return label


def set_role(widget: QWidget, role: str) -> None:
    """Change which rule of the style sheet applies."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def plain_tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so it is always given as escaped markup."""
    if not text:
        return ""
    spacing = "pre" if max(map(len, text.splitlines())) < 70 else "pre-wrap"
    return f'<p style="white-space:{spacing}">{escape(text)}</p>'


def menu_text(text: str) -> str:
    """For menus, tabs and buttons, where a lone ampersand would mark a shortcut."""
    return text.replace("&", "&&")
