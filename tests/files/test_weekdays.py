import pytest

from railgui.files.notation import CellError
from railgui.files.weekdays import format_weekdays, parse_weekdays

FORMS = {
    "Sat, Mon": [
        "Mon,Sat",
        "sat mon",
        "Sat. Mon.",
        "Saturdays and Mondays only",
        "SA+MO",
        "Sat/Mon",
        "Sat\nMon",
        "شنبه، دوشنبه",
        "شنبه و دو شنبه",
        "شنبه‌ها ۲شنبه‌ها",
    ],
    "Sat-Wed": [
        "Sat – Wed",
        "Saturday to Wednesday",
        "Sat..Wed",
        "daily except Thu, Fri",
        "از شنبه تا چهارشنبه",
        "شنبه الي چهار شنبه",
        "همه روزه به‌جز پنج‌شنبه و جمعه",
    ],
    "Sat, Mon, Wed": ["Sat-Mon-Wed", "شنبه - دوشنبه - چهارشنبه"],
    "Sat, Sun, Thu, Fri": ["Thu-Sun", "not Mon-Wed"],
    "Sun, Tue": ["يك‌شنبه سه‌شنبه"],
    "": ["daily", "Every day", "all", "هر روز", "همه‌روزه", "روزانه"],
}


@pytest.mark.parametrize(("written", "typed"), [(key, each) for key in FORMS for each in FORMS[key]])
def test_spellings(written, typed):
    assert format_weekdays(parse_weekdays(typed)) == written


def test_monday_is_zero():
    assert parse_weekdays("Mon, Sun") == (6, 0)


@pytest.mark.parametrize(
    "typed",
    ["135", "1111100", "weekdays", "روزهای زوج", "Sat-", "Sat, Mnday", "S", "Fri except Fri", "except", ","],
)
def test_what_could_mean_other_days_is_refused(typed):
    with pytest.raises(CellError, match="Name the days"):
        parse_weekdays(typed)
