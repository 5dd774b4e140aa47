import datetime
import json
from itertools import pairwise

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Station
from railgui.domain.project import Project
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.sun import Sky, solar_windows
from tests.support import at, real_path

TEHRAN = Station("THR", "Tehran", latitude=35.7, longitude=51.4)
MASHHAD = Station("MHD", "Mashhad", latitude=36.3, longitude=59.6)


def test_computed_times_are_within_a_minute_of_published_ones():
    published = json.loads(real_path("prayer/Tehran-Tehran.json").read_text())
    place = published["params"]["latitude"], published["params"]["longitude"]
    for day in published["times"]:
        date = datetime.date.fromisoformat(day["date"])
        dawn, noon, evening = solar_windows(Sky((place,), "Asia/Tehran", 17.7, 4.5), date)[0, :, 0]
        ours = (*dawn, noon[0], evening[0])
        for name, seconds in zip(("fajr", "sunrise", "dhuhr", "maghrib"), ours, strict=True):
            time = datetime.datetime.strptime(day[name], "%I:%M %p")
            assert abs(seconds - time.hour * 3600 - time.minute * 60) <= 60, (day["date"], name)


def test_the_sheet_beats_the_sun_only_where_it_speaks():
    project = Project(
        settings=Settings(date=datetime.date(2026, 3, 21)),
        stations=(TEHRAN, MASHHAD),
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("15:00"), station="THR"),),
    )
    dawn, noon, evening = project.railway.prayers.between(0, DAY)
    assert [dawn.prayer, noon.prayer, evening.prayer] == ["dawn", "noon", "evening"]
    assert noon.windows["THR"] == (at("12:00"), at("15:00"))
    assert at("11:37") < noon.windows["MHD"][0] < at("11:41")
    assert 30 * 60 < dawn.windows["THR"][0] - dawn.windows["MHD"][0] < 36 * 60


def test_windows_of_two_days_need_no_day_label():
    rows = tuple(PrayerWindow("dawn", at("05:00") + day, at("06:00") + day) for day in (0, DAY))
    times = Project(stations=(TEHRAN,), prayer_windows=rows).railway.prayers.between(0, 2 * DAY)
    assert [time.windows["THR"][0] for time in times] == [at("05:00"), at("29:00")]


def test_dawn_moves_smoothly_through_the_days_when_it_crosses_midnight_in_utc():
    sky = Sky(((36.301, 59.626),), "Asia/Tehran", 17.7, 4.5)
    dawns = solar_windows(sky, datetime.date(2026, 1, 1), 365)[:, 0, 0, 0]
    assert min(dawns) < at("03:30") < max(dawns)
    assert max(abs(after - before) for before, after in pairwise(dawns)) < 120
