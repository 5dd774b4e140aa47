import json

from railgui.cli import main
from railgui.files.storage import load, save
from railgui.rules import check
from tests.support import case_path, line, train


def test_a_solved_workbook_passes_the_check_and_the_model_is_written(tmp_path, capsys):
    out, model = tmp_path / "out.xlsx", tmp_path / "model.lp"
    arguments = ["solve", str(case_path("prayer-a")), "-o", str(out), "--json", "--time-limit", "600"]
    assert main([*arguments, "--export-model", str(model)]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert [figures[key] for key in ("status", "objective", "bound", "lost_minutes")] == [
        "optimal",
        1310,
        1310,
        35,
    ]
    assert check(load(out)) == []
    assert "Minimize" in model.read_text()


def test_without_a_timetable_the_reason_is_given_and_nothing_is_written_unless_asked(tmp_path, capsys):
    source, out = tmp_path / "in.railgui", tmp_path / "out.railgui"
    save(line("AB", [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")]), source)
    arguments = ["solve", str(source), "-o", str(out), "--json", "--time-limit", "600"]
    assert main(arguments) == 1
    figures = json.loads(capsys.readouterr().out)
    assert (figures["status"], out.exists()) == ("infeasible", False)
    assert "10 min" in figures["obstacles"][0]["remedies"][0]
    assert main([*arguments, "--keep-partial"]) == 1
    assert len(load(out).timetable.runs) == 1


def test_the_text_leads_with_what_is_known(tmp_path, capsys):
    words = ["solve", str(case_path("mashhad-16")), "-o", str(tmp_path / "out.railgui"), "--method", "search"]
    assert main([*words, "--rounds", "20", "--runs", "2", "--time-limit", "600"]) == 0
    first, second, *details = capsys.readouterr().out.splitlines()
    assert "are unavoidable" in first and second.startswith("2 independent runs")
    assert "status: feasible" in details and not any("gap" in line for line in details)


def test_the_text_says_how_many_trains_fit(tmp_path, capsys):
    clash = tmp_path / "clash.railgui"
    save(line("AB", [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")]), clash)
    assert main(["solve", str(clash), "-o", str(tmp_path / "out.railgui")]) == 1
    assert capsys.readouterr().out.startswith("Trains found to fit together: 1 of 2.")
