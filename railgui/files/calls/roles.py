"""What a column of a call list can hold, and the headers that say so."""

import re
from enum import StrEnum
from functools import lru_cache

from railgui.domain.text import tr, tr_noop
from railgui.files.grid.words import Word, word_of
from railgui.files.spelling import fold


class Role(StrEnum):
    """The values are what `--column` takes."""

    TRAIN = "train"
    STATION = "station"
    ARRIVAL = "arrival"
    DEPARTURE = "departure"
    PASS = "pass"
    DWELL = "dwell"
    ID = "id"
    NAME = "name"
    CLASS = "class"
    SEQUENCE = "sequence"
    DAY = "day"
    DAYS = "days"
    KM = "km"
    PLATFORM = "platform"
    STARTING = "starting"
    BRAKING = "braking"
    VALID_FROM = "valid_from"
    VALID_UNTIL = "valid_until"
    LATITUDE = "latitude"
    LONGITUDE = "longitude"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


TIMES = (Role.ARRIVAL, Role.DEPARTURE, Role.PASS)

_LABELS = {
    Role.TRAIN: tr_noop("Train"),
    Role.STATION: tr_noop("Station"),
    Role.ARRIVAL: tr_noop("Arrival"),
    Role.DEPARTURE: tr_noop("Departure"),
    Role.PASS: tr_noop("Passing time"),
    Role.DWELL: tr_noop("Dwell"),
    Role.ID: tr_noop("Train's id"),
    Role.NAME: tr_noop("Station's name"),
    Role.CLASS: tr_noop("Class"),
    Role.SEQUENCE: tr_noop("Order of calls"),
    Role.DAY: tr_noop("Day or date"),
    Role.DAYS: tr_noop("Days of running"),
    Role.KM: tr_noop("Distance"),
    Role.PLATFORM: tr_noop("Platform"),
    Role.STARTING: tr_noop("Starting time"),
    Role.BRAKING: tr_noop("Braking time"),
    Role.VALID_FROM: tr_noop("Valid from"),
    Role.VALID_UNTIL: tr_noop("Valid until"),
    Role.LATITUDE: tr_noop("Latitude"),
    Role.LONGITUDE: tr_noop("Longitude"),
}

# Beyond the words that grids use. Earlier spellings are preferred where two columns have one each.
_SPELLINGS = {
    Role.TRAIN: "train no, train number, train num, train nr, train, train code, headcode, working, service, trn,"
    " train id, trip id, trip, tren no, numero tren, numero treno, zugnr, zug nr, fahrt, treinnummer, trein, pociąg, vlak,"
    " vonat, tåg, tog, juna, comboio, trem, номер поезда, شماره قطار, 车次, 列車番号, 열차번호, train name",
    Role.STATION: "station code, stn code, sttn code, station id, stop id, stop code, tiploc, crs, stn, sttn, station,"
    " place, point, timing point, halt, betriebsstelle, haltestelle, stacja, stanice, állomás, stasjon, asema, estação,"
    " arrêt, fermata, parada, durak, کد ایستگاه, 车站, 站名, 駅, 駅名, 역명",
    Role.ARRIVAL: "arrival, arr, ankunft, arvl, arrv, sta, eta, in, time in, aankomst, ankomst, příjezd, érkezés, chegada, tulo,"
    " 到达, 到点, 到站, 到达时间, 到站时间, 着, 到着, 도착, 도착시간",
    Role.DEPARTURE: "departure, dep, abfahrt, dept, dprt, depr, std, etd, out, time out, vertrek, avgång,"
    " avgang, odjezd, indulás, partida, lähtö, 出发, 开点, 发车, 出发时间, 发车时间, 开车时间, 発, 発車, 출발, 출발시간",
    Role.PASS: "pass, passing, passes, durchfahrt, عبور, 通过",
    Role.DWELL: "dwell, halt, stop time, stop min, stop duration, aufenthalt, стоянка, توقف, مدت توقف, 停留时间",
    Role.ID: "train id, trip id, train uid, uid, schedule id, service id, run id, journey id, id",
    Role.NAME: "station name, stn name, sttn name, stop name, location name, نام ایستگاه, 站名, station, name",
    Role.CLASS: "train type, train class, train category, zuggattung, نوع قطار, 列车类型",
    Role.SEQUENCE: "seq, sequence, stop sequence, order, islno, sl no, stop no, stop number, call, index, position, folge,"
    " ordre, orden, sıra, ترتیب, 站序, 序号",
    Role.DAY: "day, day of run, day of journey, journey day, day offset, day count,"
    " betriebstag, date, tag, datum, jour, día, fecha,"
    " gün, день, дата, روز, تاریخ, 天数, 日期",
    Role.DAYS: "days of service, day of services, days of services, day of service, service days, days run, days,"
    " weekdays, operating days, frequency, calendar, дни",
    Role.KM: "km, cum distance, cumulative distance, distance, mileage, entfernung, distancia, distanza, расстояние, 里程",
    Role.PLATFORM: "platform, plat, pf, track, gleis, voie, quai, binario, andén, vía, spoor, peron, путь, سکو, خط, 股道, 站台",
    Role.STARTING: "acc, acctime, accel, acceleration, starting, start supplement, start allowance, start min, شتاب, 起车附加",
    Role.BRAKING: "dec, dectime, decel, deceleration, braking, brake, stop supplement, ترمز, 停车附加",
    Role.VALID_FROM: "valid from, start date, from date, date from, effective from, runs from",
    Role.VALID_UNTIL: "valid to, valid until, valid till, end date, to date, date to, effective to, runs to",
    Role.LATITUDE: "latitude, lat, عرض جغرافیایی",
    Role.LONGITUDE: "longitude, lon, lng, long, طول جغرافیایی",
}
_RANKS = {
    role: {fold(text): rank for rank, text in reversed(list(enumerate(texts.split(","))))}
    for role, texts in _SPELLINGS.items()
}
_GRID_WORDS = {
    Role.TRAIN: Word.TRAIN,
    Role.STATION: Word.STATION,
    Role.ARRIVAL: Word.ARRIVAL,
    Role.DEPARTURE: Word.DEPARTURE,
    Role.CLASS: Word.CLASS,
    Role.SEQUENCE: Word.SERIAL,
    Role.DAYS: Word.DAYS,
    Role.KM: Word.DISTANCE,
}
# Words that add nothing to a header, and words that make it another column than the one wanted.
_IDLE_WORDS = """time no nr num number of the at scheduled sched sch planned plan booked working wtt soll s sec secs
    seconds min mins minutes hhmm hh mm ss heure hora de d zeit saati время ساعت زمان"""
_OTHER_WORDS = """actual act real ist prognose estimated expected delay delayed late next prev previous source origin
    destination dest from to first last crossing status flag واقعی تاخیر مبدا مقصد"""
_IDLE, _OTHERS = (set(map(fold, words.split())) for words in (_IDLE_WORDS, _OTHER_WORDS))
_WORD = re.compile(r"[A-Z]+(?![^\W\dA-Z_])|[^\W\d_][^\W\dA-Z_]*")
_STEM = 7
EXACT, PLAIN, PARTLY = 3, 2, 1


@lru_cache(maxsize=8192)
def fit_of(header: str, role: Role) -> float:
    """How well a header names a role: 0, or a little under EXACT, PLAIN or PARTLY."""
    words = [fold(word) for word in _WORD.findall(header)]
    telling = [word for word in words if word not in _IDLE]
    if (rank := _rank(fold(header), role)) is not None:
        return EXACT - rank
    if telling and (rank := _rank("".join(telling), role)) is not None:
        return PLAIN - rank
    if _OTHERS.intersection(words):
        return 0
    ranks = [
        rank for word in telling if len(word) > 2 or word == "km" if (rank := _rank(word, role)) is not None
    ]
    if not ranks and any(
        len(stem) >= _STEM and word.startswith(stem) for word in telling for stem in _RANKS[role]
    ):
        ranks = [0.5]  # a compound word, or one with an ending
    return PARTLY - min(ranks) - len(telling) / 100 if ranks else 0


def is_of_another_time(header: str) -> bool:
    """Such as an actual time, or the next station's."""
    return bool(_OTHERS.intersection(map(fold, _WORD.findall(header))))


def _rank(key: str, role: Role) -> float | None:
    if key in _RANKS[role]:
        return _RANKS[role][key] / 200
    return 0.05 if len(key) > 1 and role in _GRID_WORDS and word_of(key) is _GRID_WORDS[role] else None
