"""Persian sentences, as Qt lays them out, and Persian dates."""

import datetime
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import QTextLayout

from railgui.domain.clock import format_date
from railgui.domain.desk import issued
from railgui.domain.orders import PRECEDENCE, Order, addressed
from railgui.domain.project import Project
from railgui.domain.text import isolated, join_names, tr, unmarked
from railgui.files.notation import parse_date
from railgui.files.translations import use_language


@pytest.fixture(autouse=True)
def persian(back_to_english):
    use_language("fa")


def from_the_left(text, *pieces):
    """The pieces in the order in which they are drawn."""
    layout = QTextLayout(text)
    layout.beginLayout()
    line = layout.createLine()
    line.setLineWidth(5000)
    layout.endLayout()

    def place(piece):
        return layout.glyphRuns(text.index(piece), 1)[0].positions()[0].x()

    return sorted(pieces, key=place)


def test_latin_names_follow_the_sentence_from_right_to_left(qapp):
    text = tr("{start}–{end} is closed", start="Qom", end="Arak")
    assert from_the_left(text, "مسدود", "Qom", "Arak") == ["مسدود", "Arak", "Qom"]


def test_a_sentence_that_begins_with_a_latin_name_still_runs_from_the_right(qapp):
    text = tr("{file} is empty.", file="plan.xlsx")
    assert from_the_left(text, "plan", "xlsx", "خالی") == ["خالی", "plan", "xlsx"]
    assert from_the_left(tr("Diagram x"), "x", "در") == ["در", "x"]


@pytest.mark.parametrize(
    "pieces", [("-", "5"), ("2026", "-03", "21"), ("12", "A"), ("E7", "(", "b", ")"), ("26", ":", "15")]
)
def test_a_value_keeps_its_own_order(qapp, pieces):
    assert from_the_left(tr("Train {train}", train="".join(pieces)), *pieces) == list(pieces)


@pytest.mark.parametrize("names", [["A1", "B2", "303"], ["11", "22", "33"]])
def test_a_list_runs_from_the_right(qapp, names):
    text = tr("Trains deleted: {trains}", trains=join_names(names))
    assert from_the_left(text, *names) == names[::-1]


def test_marks_are_all_that_is_added():
    assert unmarked(tr("Train {train}", train="{E-12}")) == "قطار {E-12}"
    assert tr("Station {number}", number=3) == "ایستگاه 3"


def test_english_has_no_marks():
    use_language("en")
    assert tr("Train {train}", train=isolated("-5")) == "Train -5"
    assert join_names(["A", "تهران"]) == "A, تهران"
    assert format_date(datetime.date(2026, 3, 21)) == "2026-03-21"


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="en, fa"):
        use_language("de")


@pytest.mark.parametrize(
    ("date", "solar"),
    [("2026-03-21", "1405/01/01"), ("2025-03-20", "1403/12/30"), ("1979-02-11", "1357/11/22")],
)
def test_dates_are_solar_hijri(date, solar):
    assert format_date(datetime.date.fromisoformat(date)) == solar


@given(st.dates(datetime.date(1700, 1, 1), datetime.date(2400, 1, 1)))
def test_a_shown_date_can_be_typed_back(date):
    assert parse_date(format_date(date)) == date


def stored_order(instruction, station="Garmsar"):
    order = Order(0, PRECEDENCE, "102", "GAR", "")
    proposed = replace(order, text=addressed(order, station, instruction))
    (order,) = issued(Project(), [proposed]).orders
    assert order.text == unmarked(proposed.text) and order.shown == proposed.text
    return order


def test_a_stored_order_still_begins_with_its_station(qapp):
    order = stored_order(tr("stop {train} for the {prayer} prayer.", train="102", prayer=tr("noon")))
    for text in (order.shown, str(order)):
        assert from_the_left(text, "Garmsar", "102", "نماز") == ["نماز", "102", "Garmsar"]


@pytest.mark.parametrize("station", ["Bandar Abbas", "تهران (شرق)"])
@pytest.mark.parametrize("language", ["fa", "en"])
def test_the_codes_and_times_of_a_stored_order_keep_their_own_order(qapp, station, language):
    instruction = tr("hold {train} until {until}, to cross {other}.")
    order = stored_order(instruction.format(train="118 (-2)", until="04:48 +3", other="7-E"), station)
    use_language(language)
    pieces = ["04", "+", "3", "7", "E", "118", "-2", "2)", station[0]]
    assert from_the_left(order.shown, *pieces) == pieces


@pytest.mark.parametrize(
    "text", ["Garmsar: stop 102.", "Qom: hold 5 (-1), to cross 7 instead of at ازنا.", ""]
)
def test_an_english_order_gets_no_marks(text):
    assert Order(0, PRECEDENCE, "102", "GAR", text).shown == text
