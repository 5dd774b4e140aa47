import io
import sys
from xml.etree import ElementTree

import pytest

from railgui.commands.console import prepare_streams
from railgui.files.translations import catalogue_path


def printed(monkeypatch, text, encoding):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", stream)
    prepare_streams()
    print(text, end="", flush=True)
    return stream.buffer.getvalue().decode(encoding)


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("ایستگاه ۱۲، برنامهٔ λ", "cp1256", "ايستگاه 12، برنامهء lambda"),
        ("\u200fBrașov–Iași ≥ 3", "ascii", "Brasov-Iasi >= 3"),
        ("ی成", "cp1252", "\\u06cc\\u6210"),
        ("ایستگاه ۱۲", "utf-8", "ایستگاه ۱۲"),
    ],
)
def test_letters_that_a_code_page_lacks_get_stand_ins(monkeypatch, text, encoding, expected):
    assert printed(monkeypatch, text, encoding) == expected


def test_the_whole_translation_is_readable_in_windows_1256(monkeypatch):
    persian = " ".join(
        each.text or "" for each in ElementTree.parse(catalogue_path("fa")).iter("translation")
    )
    assert "\\u" not in printed(monkeypatch, persian, "cp1256")
