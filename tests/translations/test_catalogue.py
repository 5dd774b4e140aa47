"""When one of these fails, run `python resources/translations/update.py` and translate what it lists."""

import re
from collections import Counter
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator

from railgui.domain.results import Status
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.files.spelling import fold
from railgui.files.translations import CONTEXT, catalogue_path, read_catalogue
from resources.translations.update import compile_catalogue, source_strings, update

PERSIAN = read_catalogue(catalogue_path("fa"))
SHEETS = [*TABLES.values(), *SETTING_GROUPS]


@pytest.fixture(scope="module")
def strings():
    return source_strings()


def fields(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None} | set(
        re.findall(r"%\(\w+\)\w", text)
    )


def compiled(path):
    translator = QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    return lambda source: translator.translate(CONTEXT, source) or ""


def test_every_string_is_translated(strings):
    assert [text for text in strings if not PERSIAN.get(text)] == []


def test_no_translation_is_obsolete(strings):
    assert [text for text in PERSIAN if text not in strings] == []


def test_translations_keep_their_fields():
    assert [text for text, persian in PERSIAN.items() if persian and fields(text) != fields(persian)] == []


def test_translations_keep_menu_marks():
    def marks(text):
        return text.count("&"), text.endswith("…"), text.count("\n")

    assert [text for text, persian in PERSIAN.items() if persian and marks(text) != marks(persian)] == []


def test_the_compiled_catalogue_is_up_to_date():
    translate = compiled(catalogue_path("fa"))
    assert [text for text, persian in PERSIAN.items() if translate(text) != persian] == []


def test_words_are_not_left_in_english():
    worded = [text for text in PERSIAN if re.search("[A-Za-z]", re.sub(r"{\w+}", "", text))]
    assert [text for text in worded if PERSIAN[text] and not re.search("[آ-ی]", PERSIAN[text])] == []


@pytest.mark.parametrize(
    "slip",
    [
        "[يكى]",  # the Arabic forms of ی and ک
        "[۰-۹٠-٩]",  # the font draws Persian digits, when the user wants them
        r"\bن?می ",
        r"\w (ها|های|تر|ترین)\b",
        "\u200c[ \u200c]| \u200c",
        "[آ-ی][,;?]",
        "  | [،؛]",
    ],
)
def test_the_persian_is_typed_properly(slip):
    assert [persian for persian in PERSIAN.values() if re.search(slip, persian)] == []


def test_choices_and_statuses_are_in_the_catalogue():
    choices = {choice for sheet in SHEETS for column in sheet.columns for choice in column.choices}
    assert (choices | set(Status)) - PERSIAN.keys() == set()


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.label)
def test_headers_and_choices_can_be_told_apart_when_typed(sheet):
    for words in ([column.label for column in sheet.columns], *(column.choices for column in sheet.columns)):
        counts = Counter(fold(PERSIAN[word]) for word in set(words))
        assert [word for word, count in counts.items() if count > 1] == []


def test_updating_keeps_translations_adds_new_strings_and_drops_old_ones(tmp_path):
    package, path = tmp_path / "package", tmp_path / "railgui_fa.ts"
    package.mkdir()
    (package / "view.py").write_text('A = tr_noop("Solve")\ntr("New <{n}>", n=tr(A))\n')
    path.write_bytes(catalogue_path("fa").read_bytes())

    assert update(path, "fa", source_strings(package)) == ["New <{n}>"]
    assert read_catalogue(path) == {"Solve": "حل", "New <{n}>": ""}
    compile_catalogue(path)
    assert [compiled(path)(text) for text in ("Solve", "Repair")] == ["حل", ""]
