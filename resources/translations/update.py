"""Bring each catalogue up to date with the source, compile it, and list what is left to translate."""

import ast
import subprocess
import sys
import sysconfig
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from railgui.files.translations import CONTEXT, LANGUAGES, SOURCE_LANGUAGE, catalogue_path

PACKAGE = Path(__file__).resolve().parents[2] / "railgui"


def marked_string(node: ast.AST) -> str | None:
    """The literal in a call of `tr` or `tr_noop`."""
    match node:
        case ast.Call(ast.Name("tr" | "tr_noop"), [ast.Constant(str(text)), *_]):
            return text
    return None


def source_strings(package: Path = PACKAGE) -> dict[str, list[str]]:
    """Every marked string, in the order of the source, with the files that hold it."""
    strings: dict[str, list[str]] = {}
    for path in sorted(package.rglob("*.py"), key=Path.as_posix):
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        calls.sort(key=lambda call: (call.lineno, call.col_offset))
        for text in dict.fromkeys(filter(None, map(marked_string, calls))):
            strings.setdefault(text, []).append(path.relative_to(package.parent).as_posix())
    return strings


def update(path: Path, language: str, strings: dict[str, list[str]]) -> list[str]:
    """Keep the translations of `strings`, drop all others, and return the strings that are unfinished."""
    old = ElementTree.parse(path).getroot() if path.exists() else Element("TS")
    known = {each.findtext("source"): each for each in old.iterfind(f"context[name='{CONTEXT}']/message")}
    root = Element("TS", version="2.1", language=language, sourcelanguage=SOURCE_LANGUAGE)
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    unfinished = []
    for text, files in strings.items():
        message, before = SubElement(context, "message"), known.get(text, Element("message"))
        SubElement(message, "location", filename=f"../../{files[0]}")
        SubElement(message, "source").text = text
        message.extend(before.findall("translatorcomment"))
        translation = SubElement(message, "translation")
        translation.text = before.findtext("translation", "")
        if not translation.text or before.find("translation[@type]") is not None:
            translation.set("type", "unfinished")
            unfinished.append(text)
    # The other contexts correct Qt's own translation.
    root.extend(other for other in old.iterfind("context") if other.findtext("name") != CONTEXT)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())
    return unfinished


def compile_catalogue(path: Path) -> None:
    lrelease = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", path.with_suffix(".qm")], check=True)


def main() -> int:
    strings, complete = source_strings(), True
    for language in sorted(LANGUAGES.keys() - {SOURCE_LANGUAGE}):
        path = catalogue_path(language)
        unfinished = update(path, language, strings)
        compile_catalogue(path)
        print(f"{path.name}: {len(strings)} strings, {len(unfinished)} to translate")
        for text in unfinished:
            print(f"  {strings[text][0]}: {text!a}")
        complete = complete and not unfinished
    return 0 if complete else 1


if __name__ == "__main__":
    sys.exit(main())
