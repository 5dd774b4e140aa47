"""The headings and signs that timetables use, in English, Persian and the main European languages."""

import re
from enum import Enum, auto
from functools import lru_cache

from railgui.files.spelling import fold, plain, tidy


class Word(Enum):
    ARRIVAL = auto()
    DEPARTURE = auto()
    STATION = auto()
    TRAIN = auto()
    SERIAL = auto()
    CLASS = auto()
    DISTANCE = auto()
    DURATION = auto()
    DAYS = auto()
    OTHER = auto()


SIDES = (Word.ARRIVAL, Word.DEPARTURE)

_SPELLINGS = {
    Word.ARRIVAL: "arr, ar, arrive, arrives, arrival, arrivals, arriving, reaches, an, ank, ankunft, arrivée,"
    " arrivo, llegada, sosire, sos, przyjazd, varış, приб, прибытие, ورود, ورودی, رسیدن, دریافت",
    Word.DEPARTURE: "dep, dp, lv, depart, departs, departure, departures, departing, leave, leaves, leaving, ab, abf,"
    " abfahrt, départ, dép, partenza, salida, plecare, pl, odjazd, kalkış, отпр, отправление, حرکت, خروج, خروجی, اعزام",
    Word.STATION: "station, stations, stop, stops, location, bahnhof, gare, gares, stazione, estación, staţia,"
    " stația, istasyon, станция, ایستگاه, ایستگاهها",
    Word.TRAIN: "train, trains, service, trip, run, headcode, zug, zugnummer, treno, tren, поезд, قطار, سرویس, رام",
    Word.SERIAL: "no, nr, number, row, sn, sno, serial, ردیف, شماره",
    Word.CLASS: "class, type, category, kind, traintype, trainclass, servicetype, gattung, نوع, نوع قطار, رده, کلاس",
    Word.DISTANCE: "km, kms, kilometre, kilometres, kilometer, kilometers, kmpost, distance, dist, distancekm,"
    " chainage, mile, miles, distancemiles, км, کیلومتر, کیلومتراژ, مسافت, فاصله, مسافت کیلومتر, فاصله کیلومتر",
    Word.DURATION: "run time, running time, travel time, journey time, trip time, total time, total, duration,"
    " dwell, dwell time, halt, halt time, stop time, layover, turnaround, gap, every, min, mins, minutes, takt,"
    " fahrzeit, durée, مدت, توقف, زمان توقف, سیر, فاصله زمانی, دقیقه",
    Word.DAYS: "days, day, runs, runs on, days of running, running days, days of operation, verkehrstage, jours,"
    " روز, روزها, روزهای حرکت, ایام حرکت",
    Word.OTHER: "platform, plat, track, gleis, note, notes, remarks, remark, comment, comments,"
    " operator, from, to, origin, destination, direction, code, zone, locomotive, speed, سکو, توضیحات,"
    " comes from, goes on to, ملاحظات, مبدا, مقصد, جهت, کد, لکوموتیو",
}
_WORDS = {fold(text): word for word, texts in _SPELLINGS.items() for text in texts.split(",")}
_FILLERS = {"no", "nr", "number", "name", "id", "time", "min", "mins", "minutes"} | set(
    map(fold, ("نام", "شماره", "ساعت", "زمان", "دقیقه"))
)
_DURATION_PARTS = tuple(
    map(fold, ("headway", "interval", "frequency", "هدوی", "سرفاصله", "زمان سیر", "مدت سیر", "زمان سفر"))
)
_LETTER_SIDES = {"a": Word.ARRIVAL, "d": Word.DEPARTURE, "و": Word.ARRIVAL, "خ": Word.DEPARTURE}
_PASS_WORDS = {fold(text) for text in ("pass", "passes", "nonstop", "عبور", "عبوری")}
_ENDS = {fold(text) for text in ("origin", "destination", "source", "مبدا", "مقصد")}
_PASS_SIGNS = re.compile(r"[|¦│┃┊‖\-—―_.…·:/↓↑→←⇓<>~×xXIl ]{1,6}")
_PART = re.compile(r"[^\s()\[\].,:/\\_\-#]+")
_PREPOSITIONS = {"from", "at", "in", "از", "به", "در"}
_LONGEST_NAME = 60


@lru_cache(maxsize=4096)
def word_of(text: str) -> Word | None:
    """What a heading means. A lone capital is a name: a line may run from A to D."""
    key = fold(text)
    if word := _WORDS.get(key) or _LETTER_SIDES.get(text.strip(" .")):
        return word
    if any(part in key for part in _DURATION_PARTS):
        return Word.DURATION
    parts = [fold(part) for part in _PART.findall(text)]
    while len(parts) > 1 and (parts[-1] in _FILLERS or parts[0] in _FILLERS):
        parts.pop(-1 if parts[-1] in _FILLERS else 0)
        if word := _WORDS.get("".join(parts)):
            return word
    return None


def describes_trains(heading: str) -> bool:
    """Whether what stands under it belongs to trains, and so is not the stations along a line."""
    return word_of(heading) in (Word.CLASS, Word.DAYS) or fold(heading) in _ENDS


def is_pass_mark(text: str) -> bool:
    return bool(_PASS_SIGNS.fullmatch(plain(text))) or fold(text) in _PASS_WORDS


@lru_cache(maxsize=4096)
def station_in(text: str) -> str:
    """The name in a heading such as `Qom (dep.)` or `Qom*`; empty if it holds none."""
    name = " ".join(tidy(text).split())
    if word_of(name) or fold(name) in _PASS_WORDS or len(name) > _LONGEST_NAME:
        return ""
    if parts := list(_PART.finditer(name)):
        if word_of(parts[-1][0]) in SIDES:
            name = name[: parts[-1].start()].rstrip(" ([,-/")
        elif word_of(parts[0][0]) in SIDES and _may_lead(parts[0][0]):
            skipped = 2 if len(parts) > 2 and parts[1][0] in _PREPOSITIONS else 1
            name = name[parts[skipped - 1].end() :].lstrip(" .:-")
    name = name.rstrip(" *†‡§¹²³")
    return name if any(map(str.isalpha, name)) else ""


@lru_cache(maxsize=4096)
def side_in(text: str) -> Word | None:
    """Arrival or departure, if a heading or a title says one and not the other."""
    sides = {word for part in (text, *_PART.findall(text)) if (word := word_of(part)) in SIDES}
    return sides.pop() if len(sides) == 1 else None


def _may_lead(side: str) -> bool:
    """`An` and `Ab` also begin the names of places."""
    return len(side) > 2 or side.islower()
