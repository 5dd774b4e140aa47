import json
import re
import shutil
import signal
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest

from railgui.cli import main
from railgui.domain.variants import add_variant
from railgui.files.paper import documents
from railgui.files.storage import save
from railgui.files.translations import use_language
from tests.files.paper.plans import busy, night


@pytest.fixture
def sheets(qapp, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(night(), "in.xlsx")

    def command(words):
        code = main(["sheets", *words.split(), "--json"])
        return code, json.loads(capsys.readouterr().out or "null")

    yield command
    use_language("en")


@pytest.mark.parametrize(
    ("kind", "count"), [("driver", 2), ("station", 4), ("book", 2), ("changes --against in.xlsx", 1)]
)
def test_each_kind_comes_as_pdf_and_as_a_workbook(sheets, tmp_path, kind, count):
    code, figures = sheets(f"in.xlsx -o out.pdf --kind {kind}")
    assert (code, figures["sheets"], figures["pages"], figures["draft"]) == (0, count, count, False)
    assert len(re.findall(rb"/Type\s*/Page\b", (tmp_path / "out.pdf").read_bytes())) == count
    for language in ("en", "fa"):  # the second replaces the first
        assert sheets(f"in.xlsx -o out.xlsx --kind {kind} --language {language}")[0] == 0
        workbook = openpyxl.load_workbook("out.xlsx")
        assert [sheet.sheet_view.rightToLeft for sheet in workbook] == [language == "fa"] * count


def test_trains_and_stations_are_chosen_by_name(sheets):
    sheets("in.xlsx -o out.xlsx --kind station --station c --station B --train 1 2")
    assert openpyxl.load_workbook("out.xlsx").sheetnames == ["B", "C"]


@pytest.mark.parametrize("against", ["", "--against Winter"])
def test_a_notice_compares_with_another_variant(sheets, against):
    project = add_variant(night(), "Spring")
    save(replace(project, timetable=project.timetable.without({"2"})), "in.railgui")
    sheets(f"in.railgui -o out.xlsx --kind changes {against}")
    summary = openpyxl.load_workbook("out.xlsx").active["A2"].value
    assert summary == "Against Winter. New trains: 0. Withdrawn: 1. Altered: 1."


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        ("in.xlsx -o out.docx --kind book", "not a kind of file"),
        ("in.xlsx -o in.xlsx --kind book", "holds a project"),
        ("in.xlsx -o out.pdf --kind driver --train 9", "No train is called 9"),
        ("in.xlsx -o out.pdf --kind station --station Z", "No station is called Z"),
        ("in.xlsx -o out.pdf --kind changes", "needs another timetable"),
        ("in.xlsx -o out.pdf --kind changes --against Spring", "No variant is called Spring"),
        ("in.xlsx -o out.pdf --kind book --against Winter", "Only a notice"),
    ],
)
def test_a_bad_request_is_refused_and_nothing_is_written(sheets, tmp_path, words, problem):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    code, figures = sheets(words)
    assert code == 2 and problem in figures["faults"][0]["problem"]
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_interrupt_writes_nothing(sheets, tmp_path, monkeypatch):
    monkeypatch.setattr(documents, "check", lambda _: signal.raise_signal(signal.SIGINT) or [])
    assert sheets("in.xlsx -o out.pdf --kind driver") == (130, None)
    assert not (tmp_path / "out.pdf").exists()


def smallest_text(path):
    """In points, as poppler reads it."""
    command = ["pdftohtml", "-xml", "-stdout", "-i", "-fontfullname", "-zoom", "3", "-noroundcoord", path]
    root = ElementTree.fromstring(subprocess.run(command, check=True, capture_output=True).stdout)
    assert {
        round(float(page.get("width")) * float(page.get("height")) / 9e4) for page in root.iter("page")
    } == {50}
    return min(float(font.get("size")) for font in root.iter("fontspec")) / 3


@pytest.mark.skipif(
    not all(map(shutil.which, ("soffice", "pdftohtml"))), reason="LibreOffice or poppler is missing"
)
def test_no_printed_text_is_under_8_points_on_a4(sheets, tmp_path):
    save(busy(), "whole.xlsx")
    for kind in ("driver --train 100", "station --station C", "book"):
        for ending in (".pdf", "-printed.xlsx"):
            sheets(f"whole.xlsx -o {kind.split()[0]}{ending} --kind {kind}")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    workbooks = [path for path in tmp_path.glob("*.xlsx") if path.name != "in.xlsx"]
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", *workbooks], check=True, timeout=300
    )
    sizes = {path.name: smallest_text(path) for path in tmp_path.glob("*.pdf")}
    assert len(sizes) == 7 and min(sizes.values()) >= 8, sizes
