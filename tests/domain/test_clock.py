import pytest

from railgui.domain import clock
from railgui.domain.clock import format_clock, written_clock
from railgui.files.notation import parse_clock
from tests.support import at


@pytest.mark.parametrize(
    ("seconds", "shown", "written"),
    [
        (0, "00:00", "00:00"),
        (at("24:00"), "00:00 +1", "24:00"),
        (at("33:39"), "09:39 +1", "33:39"),
        (at("49:00:30"), "01:00:30 +2", "49:00:30"),
        (-at("00:20"), "23:40 -1", "-00:20"),
    ],
)
def test_both_ways_of_writing_a_time_read_back(seconds, shown, written, monkeypatch):
    assert (format_clock(seconds), written_clock(seconds)) == (shown, written)
    assert parse_clock(shown) == parse_clock(written) == seconds
    monkeypatch.setattr(clock, "_day_marks", False)
    assert format_clock(seconds) == written
