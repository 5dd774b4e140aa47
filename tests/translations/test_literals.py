"""No text may reach the user without passing through `tr`."""

import ast
import re

import pytest

from resources.translations.update import PACKAGE, marked_string

PROSE = re.compile(r"[A-Za-z]{2}[,.:]? [a-z]{2}")
WORD = re.compile(r"[A-Za-z]{2}")
NAMES = re.compile(r"RailGUI|<[^>]*|#\w{6}|&\w+;|Ctrl\+\w+")
# Calls whose argument at this place is shown, so that even a single word must be translated.
SHOWN_FIRST = re.compile(
    r"Q(Label|PushButton|CheckBox|RadioButton|GroupBox|Action|Menu|ListWidgetItem)|plain_(label|tooltip)|button"
    r"|set(Text|ToolTip|StatusTip|Title|WindowTitle|PlaceholderText|AccessibleName|IconText|Suffix|Prefix)"
    r"|add(Item|Row|Menu|Action|Button)|add_action|task|task_button|say|report|edit|showMessage"
    r"|Fault|CellError|Figure|Series|Chart"
)
SHOWN_SECOND = re.compile(r"make_action|addTab|Fault|CellError|Report|confirm|choose|ask_\w+")
SHOWN_KEYWORDS = {"help", "tip", "text", "title", "placeholderText", "suffix", "description"}
FOR_PROGRAMMERS = re.compile(
    r"(Value|Runtime|Attribute|Type|Rejected\w+|BrokenModel)Error|compile|exception|warning|Formatter"
)
# Lists of words that are recognised in users' files, or that name the fields of arrays.
VOCABULARIES = (
    "files/aliases.py",
    "files/calls/roles.py",
    "files/grid/words.py",
    "search/layout.py",
    "negotiation/layout.py",
)
SHEET_NAMES = {
    "Expected times",
    "Late trains",
    "Connection states",
    "Log of orders",
    "Delay by train",
    "Delay by place",
    "Delay by cause",
}  # never translated
MONTHS = "january february march april may june july august september october november december"


def called(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", "")


def literals(node):
    """The pieces of text that an expression may evaluate to or contain."""
    match node:
        case ast.Constant(str()):
            return [node]
        case ast.JoinedStr(parts) | ast.BoolOp(_, parts):
            return [found for part in parts for found in literals(part)]
        case ast.IfExp(_, first, second) | ast.BinOp(first, _, second):
            return literals(first) + literals(second)
    return []


def bypasses(source):
    nodes = list(ast.walk(ast.parse(source)))
    excused = {node.value for node in nodes if isinstance(node, ast.Expr)}  # docstrings
    shown = []
    for call in (node for node in nodes if isinstance(node, ast.Call)):
        name = called(call)
        if marked_string(call) is not None:
            excused.add(call.args[0])
        elif FOR_PROGRAMMERS.fullmatch(name) or ast.unparse(call.func).startswith(("log.", "re.")):
            excused.update(ast.walk(call))
        else:
            shown += call.args[:1] if SHOWN_FIRST.fullmatch(name) or name in ("tr", "tr_noop") else []
            shown += call.args[1:2] if SHOWN_SECOND.fullmatch(name) else []
            shown += [keyword.value for keyword in call.keywords if keyword.arg in SHOWN_KEYWORDS]
    suspects = [(text, WORD) for argument in shown for text in literals(argument)]
    suspects += [
        (node, PROSE) for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)
    ]
    return {
        text.value
        for text, form in suspects
        if text not in excused and form.search(NAMES.sub("", text.value))
    }


def test_no_visible_literal_bypasses_tr():
    found = {
        (name, text)
        for path in PACKAGE.rglob("*.py")
        if not (name := path.relative_to(PACKAGE).as_posix()).endswith(VOCABULARIES)
        for text in bypasses(path.read_bytes()) - {*SHEET_NAMES, MONTHS}
    }
    assert sorted(found) == []


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ('QLabel("Solve")', {"Solve"}),
        ('label.setText(f"{count} trains")', {" trains"}),
        ('make_action(self, "Undo" if undo else tr("Redo"), slot, "undo")', {"Undo"}),
        ('reason = "It is too late."', {"It is too late."}),
        ('tr(f"Train {name}")', {"Train "}),
        ('button(tr("Solve it"), slot, "play")', set()),
        ('"""Says why."""\nraise ValueError("The task has no job.")', set()),
    ],
)
def test_the_search_finds_what_bypasses_tr(source, found):
    assert bypasses(source) == found
