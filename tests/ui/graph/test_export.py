import datetime
import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QColor, QImage

from railgui.cli import main
from railgui.domain.settings import Settings
from railgui.files.gtfs import read_gtfs
from railgui.files.storage import save
from railgui.ui.graph import export
from railgui.ui.theme import DARK, theme
from tests.support import CASES, at, case_path, real_path
from tests.ui.graph import pointing as do
from tests.ui.graph.railways import crossing


def page_count(path):
    return len(re.findall(rb"/Type\s*/Page\b", path.read_bytes()))


def svg_texts(path):
    return {
        element.text.strip() for element in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
    }


def graph(capsys, *arguments):
    code = main(["graph", *map(str, arguments), "--json"])
    return code, json.loads(capsys.readouterr().out)


def test_an_svg_holds_title_names_and_legend_as_text(tmp_path):
    project = replace(crossing(), settings=Settings(name="<b>North & South</b>"))
    export.write_graph(export.drawing_of(project), tmp_path / "graph.svg")
    assert svg_texts(tmp_path / "graph.svg") >= {
        "<b>North & South</b>  ·  A – D",
        "B",
        "08:30",
        "2",
        "Single track",
    }


def test_the_window_exports_on_white_even_in_the_dark_theme(qtbot, tmp_path, pick_file):
    theme.use(DARK)
    view = do.graph_of(qtbot, crossing())
    path = pick_file(tmp_path / "graph.png")
    do.pick(do.right_click(view, do.place(view, "C", at("08:05"), towards="D")), "Export this view…")
    for image in (QImage(str(path)), QImage.fromData(view.picture_job()())):
        assert image.width() > 1000 and image.pixelColor(3, 3) == QColor("white")


def test_the_command_writes_a_paged_pdf(capsys, tmp_path):
    path = tmp_path / "graph.pdf"
    code, figures = graph(
        capsys, case_path("south-30"), "-o", path, "--start", "06:00", "--end", "18:00", "--hours-per-page", 4
    )
    assert (code, figures["trains"], figures["pages"], page_count(path)) == (0, 30, 3, 3)


@pytest.mark.parametrize(
    ("flags", "height"),
    [(["--paper", "a1"], 594), (["--paper", "roll"], 610), (["--roll-width", "914"], 914)],
)
def test_the_command_takes_a_size_of_paper(capsys, tmp_path, flags, height):
    save(crossing(), tmp_path / "in.railgui")
    graph(capsys, tmp_path / "in.railgui", "-o", tmp_path / "graph.pdf", *flags)
    points = re.search(rb"/MediaBox \[0 0 \S+ (\S+)\]", (tmp_path / "graph.pdf").read_bytes())[1]
    assert float(points) * 25.4 / 72 == pytest.approx(height, abs=0.5)


def test_the_command_takes_a_corridor_by_names(capsys, tmp_path):
    graph(capsys, case_path("south-30"), "-o", tmp_path / "graph.svg", "--corridor", "arak", "Qom")
    texts = svg_texts(tmp_path / "graph.svg")
    assert {"Arak", "Savarian", "Qom"} <= texts and "Azna" not in texts


@pytest.mark.parametrize(
    ("name", "flags", "problem"),
    [
        ("graph.xlsx", [], "cannot be written as graph.xlsx"),
        ("graph.png", ["--corridor", "A", "Z"], "No station is called Z"),
        ("graph.png", ["--corridor", "A"], "No route"),
        ("graph.png", ["--start", "09:00", "--end", "08:00"], "end before it starts"),
        ("graph.pdf", ["--hours-per-page", "0.0001"], "pages"),
    ],
)
def test_the_command_refuses_bad_requests_and_writes_nothing(capsys, tmp_path, name, flags, problem):
    save(crossing(), tmp_path / "in.railgui")
    code, figures = graph(capsys, tmp_path / "in.railgui", "-o", tmp_path / name, *flags)
    assert code == 2 and problem in figures["faults"][0]["problem"]
    assert not (tmp_path / name).exists()


def test_a_real_feed_draws_all_its_trains_on_one_corridor():
    drawing = export.drawing_of(read_gtfs(real_path("caltrain-gtfs.zip"), datetime.date(2017, 7, 25)).project)
    assert (len(drawing.corridor.stations), len(drawing.planned.shown_names)) == (29, 92)
    assert not QImage.fromData(export.png(drawing, scale=1)).isNull()


def test_the_command_draws_one_day_of_a_timetable_that_repeats(tmp_path, capsys):
    def drawn(*flags):
        status = main(
            [
                "graph",
                str(CASES / "rules" / "weekdays.xlsx"),
                "-o",
                str(tmp_path / "day.png"),
                "--json",
                *flags,
            ]
        )
        return json.loads(capsys.readouterr().out)["trains"] if status == 0 else None

    # On Saturday all but the Sunday train are on the line: Friday's arrives after midnight.
    assert (drawn(), drawn("--day", "Sat", "--start", "00:00")) == (6, 5)
    assert drawn("--day", "Sat-Mon") is None
