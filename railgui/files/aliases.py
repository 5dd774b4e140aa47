"""Other names for sheets, columns and keywords, understood whatever the program's language.

The Persian is machine-made. Entries are compared after `spelling.fold`.
"""

from railgui.files.spelling import fold, name_key


def _listed(text: str) -> dict[str, tuple[str, ...]]:
    lines = (line.split(":") for line in text.strip().splitlines())
    return {name.strip(): tuple(word.strip() for word in words.split("|")) for name, words in lines}


_YES = "yes y true t 1 x on ✓ ✔ √ ☑ بله بلی آری آره دارد هست درست صحیح نعم"
_NO = "no n false f 0 off none ✗ ✘ ☐ خیر نه نخیر ندارد نیست نادرست غلط لا"
YES, NO = (frozenset(map(name_key, words.split())) for words in (_YES, _NO))

TRACK_COUNTS = {
    fold(word): count
    for count, words in ((1, ("single", "تک خطه", "یک خطه")), (2, ("double", "دو خطه")))
    for word in words
}

CHOICES = _listed("""
    dawn: fajr | morning | صبح | نماز صبح | فجر
    noon: dhuhr | zuhr | zohr | ظهر | ظهر و عصر | نماز ظهر | ظهرین
    evening: maghrib | maghreb | مغرب | مغرب و عشا | مغرب و عشاء | نماز مغرب | شام
    yes: both | هر دو
    block: بلاک | بلوک
    headway: سرفاصله | فاصله زمانی
    stops: توقف ها
    destination: مقصد
    departure: حرکت | اعزام | خروج
    arrival: ورود
    run: سیر
    dwell: توقف
    daily: every day | روزانه | هر روز | همه روزه
    all: both | 2 | همه | هر دو | هر دو خط | همه خطوط | کامل
    one: 1 | single | one track | یک | یک خط | تک خط
    seconds: second | s | ثانیه
    half minutes: half minute | 30 s | نیم دقیقه
    minutes: minute | min | whole minutes | دقیقه
""")

SHEETS = _listed("""
    Settings: Setting | تنظیمات
    Stations: Station | ایستگاه ها | ایستگاه
    StationTracks: Station track | خطوط ایستگاه | خطوط ایستگاه ها | خط های ایستگاه
    Sections: Section | بلاک ها | بلوک ها | قطعات | قطعه ها | بخش ها
    Trains: Train | قطارها | قطار
    RunTimes: Run time | Running times | زمان سیر | زمان های سیر
    Stops: Stop | توقف ها | توقفات
    PrayerWindows: Prayer times | اوقات شرعی | اوقات نماز | بازه های نماز | پنجره های نماز
    Closures: Closure | مسدودی ها | مسدودی | انسدادها
    Restrictions: Restriction | Speed restriction | تقلیل سرعت | تقلیل سرعت ها | محدودیت سرعت | محدودیت های سرعت
    Timetable: جدول زمانی | برنامه حرکت | جدول حرکت | زمان بندی | جدول زمان بندی
    Forecast: پیش بینی
    Scenarios: سناریوها
    Disturbances: اختلال ها | اختلالات
    Connections: ارتباط ها | ارتباطات | اتصال ها | اتصالات
    Actuals: Actual times | زمان های واقعی | گزارش ها
    IssuedOrders: دستورهای صادر شده | دستورات صادره
    Locomotives: لکوموتیوها | لوکوموتیوها
    SavedCorridors: محورهای ذخیره شده
    HaulCosts: هزینه های کشش
    Metro: مترو
    Assignments: تخصیص ها
    LightMoves: حرکت های منفرد
""")

# By column or setting name. An alias counts only in a sheet that has the column.
COLUMNS = _listed("""
    setting: key | parameter | تنظیم | تنظیمات | پارامتر
    value: مقدار
    code: station code | کد | کد ایستگاه
    name: station name | نام | نام ایستگاه | نام پروژه
    name_fa: نام فارسی
    latitude: lat | عرض جغرافیایی
    longitude: lon | lng | long | طول جغرافیایی
    tracks: تعداد خط | تعداد خطوط | خطوط | خط | خطوط مسدود
    prayer_room: نمازخانه
    prayer_stop_min: توقف نماز | مدت توقف نماز | زمان توقف نماز
    main: اصلی | ایستگاه اصلی
    arrival_headway_min: سرفاصله ورود
    departure_headway_min: سرفاصله خروج | سرفاصله حرکت | سرفاصله اعزام
    crossing_min: فاصله تلاقی | زمان تلاقی
    opposing_arrival_min: فاصله ورود مخالف | ورود غیر همزمان
    track_reuse_min: فاصله اشغال مجدد خط | اشغال مجدد خط
    track: track no | track number | track name | خط | شماره خط | نام خط
    track_pinned: خط ثابت | تثبیت خط
    length_m: طول | طول مفید | طول خط | طول قطار
    platform: سکو
    from: from station | از | از ایستگاه | مبدا
    to: to station | به | تا | به ایستگاه | تا ایستگاه | مقصد
    length_km: distance km | طول | مسافت | فاصله
    signalling: signaling | علائم | علایم | سیگنالینگ
    clearance_min: زمان آزادسازی | آزادسازی | فاصله ایمنی
    max_speed_kmh: حداکثر سرعت | سرعت مجاز
    train: train no | train number | train name | قطار | شماره قطار | نام قطار
    origin: from | مبدا | ایستگاه مبدا
    destination: to | مقصد | ایستگاه مقصد
    earliest_departure: زودترین حرکت | زودترین زمان حرکت | زودترین اعزام | زمان حرکت | ساعت حرکت
    latest_departure: دیرترین حرکت | دیرترین زمان حرکت | دیرترین اعزام
    earliest_arrival: زودترین ورود | زودترین زمان ورود
    latest_arrival: دیرترین ورود | دیرترین زمان ورود
    class: train class | رده | نوع | نوع قطار | کلاس
    via: از طریق | از راه | مسیر
    max_trip_min: حداکثر زمان سفر | طولانی ترین سفر
    priority: اولویت
    prays: نماز | توقف نماز | نیاز به نماز
    speed_kmh: سرعت
    min_speed_kmh: حداقل سرعت
    cancel_penalty: جریمه لغو
    locomotives: لکوموتیوها | لوکوموتیوها
    locomotive: لکوموتیو | لوکوموتیو
    locked_locomotive: لکوموتیو ثابت
    days: weekdays | days of running | running days | days of service | روزها | روزهای حرکت | روزهای هفته | ایام حرکت
    every_days: هر چند روز | دوره حرکت
    first_day: روز اول | اولین روز
    passengers: passenger | مسافری
    start_min: زمان راه اندازی | راه اندازی | زمان شتاب گیری
    stop_min: زمان ترمز | ترمز | زمان ترمزگیری
    run_min: run time min | زمان سیر | سیر
    fastest_min: سریع ترین | حداقل زمان سیر
    slowest_min: کندترین | حداکثر زمان سیر
    station: ایستگاه
    dwell_min: توقف | مدت توقف | زمان توقف
    purpose: علت | هدف | علت توقف
    visit: نوبت
    prayer: نماز
    opens: شروع | آغاز
    closes: پایان
    day: روز
    start: شروع | آغاز
    end: پایان
    duration_min: مدت | مدت مسدودی
    placed_at: زمان تعیین شده
    arrival: arr | arrival time | ورود | زمان ورود | ساعت ورود
    departure: dep | departure time | خروج | حرکت | اعزام | زمان خروج | زمان حرکت | ساعت حرکت | ساعت خروج
    pinned: ثابت | سنجاق شده
    cancelled: canceled | لغو شده
    scenario: سناریو
    kind: نوع
    extra_min: تاخیر | زمان اضافه
    probability: احتمال
    time: زمان | ساعت
    text: متن
    number: شماره
    issued_at: زمان صدور
    other: قطار دیگر
    until: تا ساعت
    length_min: مدت
    firm: قطعی
    withdraws: لغو دستور
    feeder: قطار تغذیه کننده | تغذیه کننده
    transfer_min: زمان انتقال | زمان تعویض
    feeder_days_before: روزهای قبل تغذیه کننده
    miss_cost: هزینه از دست رفتن
    available_from: در دسترس از
    available_until: در دسترس تا
    light_speed_kmh: سرعت منفرد
    couple_min: زمان اتصال
    uncouple_min: زمان انفصال
    inspection_min: زمان بازدید | بازدید
    assignment_cost: هزینه تخصیص
    moving_cost_per_min: هزینه حرکت
    standing_cost_per_min: هزینه توقف
    cost: هزینه
    run_s: زمان سیر | سیر
    dwell_s: زمان توقف | توقف
    passengers_per_hour: مسافر در ساعت
    max_buffer_s: حداکثر حائل
    date: تاریخ
    repeats: repeat | تکرار
    valid_until: معتبر تا | اعتبار تا | پایان اعتبار
    times_on: دقت زمان ها
    time_zone: منطقه زمانی
    overtaking: سبقت
    prayer_origin_grace_min: مهلت مبدا
    prayer_destination_grace_min: مهلت مقصد
    prayer_dawn_stop_min: توقف نماز صبح
    prayer_dawn_origin_grace_min: مهلت مبدا صبح
    prayer_dawn_destination_grace_min: مهلت مقصد صبح
    prayer_noon_stop_min: توقف نماز ظهر
    prayer_noon_origin_grace_min: مهلت مبدا ظهر
    prayer_noon_destination_grace_min: مهلت مقصد ظهر
    prayer_evening_stop_min: توقف نماز مغرب
    prayer_evening_origin_grace_min: مهلت مبدا مغرب
    prayer_evening_destination_grace_min: مهلت مقصد مغرب
    prayer_end_margin_min: حاشیه پایان
    lateness_at: محل محاسبه تاخیر
    metro_headway_s: سرفاصله مترو
    metro_fleet: ناوگان مترو
    metro_turnback_s: زمان برگشت مترو
""")

# A header or a number may end with its column's unit, keyed by how the column's name ends.
UNITS = _listed("""
    _min: min | mins | minute | minutes | دقیقه
    _s: s | sec | seconds | ثانیه
    _m: m | metres | meters | متر
    _km: km | کیلومتر
    _kmh: km/h | kph | کیلومتر بر ساعت
""")
