<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
  <context>
    <name>railgui</name>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>build a timetable</source>
      <translation>تهیهٔ برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>clear a timetable's conflicts with the least change</source>
      <translation>رفع تداخل‌های برنامهٔ حرکت با کمترین تغییر</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>list the rules that a timetable breaks</source>
      <translation>فهرست قواعدی که برنامهٔ حرکت نقض می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>take one date from a timetable that repeats</source>
      <translation>برداشتن یک روز از برنامهٔ حرکت تکرارشونده</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>measure a line's occupation, and find how many more trains fit</source>
      <translation>سنجش اشغال خط و یافتن شمار قطارهای بیشتری که جا می‌شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>build a timetable that withstands delays</source>
      <translation>تهیهٔ برنامهٔ حرکتی که در برابر تأخیر استوار است</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>measure a timetable's lateness under its scenarios</source>
      <translation>سنجش دیرکرد برنامهٔ حرکت در سناریوهای آن</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>plan locomotives together with the timetable</source>
      <translation>برنامه‌ریزی لکوموتیوها همراه با برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>forecast and reduce the effect of disturbances</source>
      <translation>پیش‌بینی و کاهش اثر اختلال‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>size the buffers of a metro line</source>
      <translation>تعیین زمان‌های حائل خط مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>convert between workbooks, project files, GTFS and timetable grids</source>
      <translation>تبدیل میان فایل اکسل، فایل پروژه، GTFS و جدول حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>draw the train graph to a picture</source>
      <translation>رسم گراف حرکت قطار در یک تصویر</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>write the timetables of drivers and stations, the book, or a notice of changes</source>
      <translation>نوشتن برنامهٔ لکوموتیورانان و ایستگاه‌ها، دفترچهٔ حرکت یا اطلاعیهٔ تغییرات</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>write an empty workbook to fill in</source>
      <translation>نوشتن الگوی خالی اکسل برای پر کردن</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>English or Persian, for messages, reports and station names</source>
      <translation>انگلیسی یا فارسی، برای پیام‌ها، گزارش‌ها و نام ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>Build, test and repair railway timetables. Without a command, the window opens.</source>
      <translation>تهیه، آزمون و اصلاح برنامهٔ حرکت قطارها. بدون فرمان، پنجرهٔ برنامه باز می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>commands:</source>
      <translation>فرمان‌ها:</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>`railgui COMMAND --help` lists a command's options.</source>
      <translation>گزینه‌های هر فرمان را با `railgui COMMAND --help` ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>a workbook or project file to open</source>
      <translation>فایل اکسل یا فایل پروژه‌ای که باز شود</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>{file} is neither a file nor a command; the commands are {commands}</source>
      <translation>{file} نه فایل است و نه فرمان؛ فرمان‌ها این‌ها هستند: {commands}</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>unrecognized arguments: {words}</source>
      <translation>آرگومان‌های ناشناخته: {words}</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>there is no file {file}</source>
      <translation>فایل {file} وجود ندارد</translation>
    </message>
    <message>
      <location filename="../../railgui/cli.py" />
      <source>there is no screen to open the window on; `railgui --help` lists what runs without one</source>
      <translation>نمایشگری برای باز کردن پنجره نیست؛ فرمان‌های بی‌نیاز از آن را با `railgui --help` ببینید</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>the trains to model the further ones on (default: one for each direction)</source>
      <translation>قطارهایی که الگوی قطارهای افزوده‌اند (پیش‌فرض: یکی برای هر جهت)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>let the existing trains move within their windows</source>
      <translation>قطارهای موجود بتوانند در بازهٔ خود جابه‌جا شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>minutes that a further train may lose over its trip (default: no limit)</source>
      <translation>دقایقی که هر قطار افزوده می‌تواند در سفر خود از دست بدهد (پیش‌فرض: بدون حد)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>add no trains</source>
      <translation>قطاری افزوده نشود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>also try loops and second tracks, for three more time limits</source>
      <translation>خط تلاقی و خط دوم هم آزموده شود، با سه برابر مهلتِ بیشتر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>There is no timetable to measure.</source>
      <translation>برنامهٔ حرکتی برای سنجش وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>Solve first.</source>
      <translation>نخست حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/capacity.py" />
      <source>Compressed, the trains of {corridor} need {share} of the period.</source>
      <translation>قطارهای {corridor} پس از فشرده‌سازی {share} از دوره را می‌گیرند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/check.py" />
      <source>judge the forecast, by the rules of recovery, instead of the plan</source>
      <translation>به جای برنامه، پیش‌بینی با قواعد جبران تأخیر بررسی شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/check.py" />
      <source>The input has no faults, but there is no timetable to check.</source>
      <translation>ورودی ایرادی ندارد، اما برنامهٔ حرکتی برای بررسی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/check.py" />
      <source>The timetable breaks rules. Findings: {count}.</source>
      <translation>برنامهٔ حرکت قواعد را نقض می‌کند. تعداد موارد: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/check.py" />
      <source>The timetable breaks no rule.</source>
      <translation>برنامهٔ حرکت هیچ قاعده‌ای را نقض نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/check.py" />
      <source>The input has no faults.</source>
      <translation>ورودی ایرادی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>status</source>
      <translation>وضعیت</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>objective</source>
      <translation>تابع هدف</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>bound</source>
      <translation>کران</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>seconds</source>
      <translation>ثانیه</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>gap</source>
      <translation>شکاف</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>lost minutes</source>
      <translation>دقایق اتلاف</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>lost minutes bound</source>
      <translation>کران دقایق اتلاف</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>timetable first</source>
      <translation>اول برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>saving</source>
      <translation>صرفه‌جویی</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>unbooked stands</source>
      <translation>توقف‌های خارج از برنامه</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>fleet needed</source>
      <translation>ناوگان لازم</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>added lateness</source>
      <translation>دیرکرد افزوده</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>optimal</source>
      <translation>بهینه</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>feasible</source>
      <translation>شدنی</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>infeasible</source>
      <translation>نشدنی</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>no_solution</source>
      <translation>بدون جواب</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>cancelled</source>
      <translation>متوقف‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>a workbook or project file</source>
      <translation>فایل اکسل یا فایل پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>the .xlsx or .railgui file to write</source>
      <translation>فایل خروجی، با پسوند xlsx یا railgui</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>seconds to spend, building the model included (default %(default)g)</source>
      <translation>مهلت به ثانیه، شامل ساختن مدل (پیش‌فرض %(default)g)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>the compiled search, the mixed-integer model, or both (default auto)</source>
      <translation>جست‌وجو، مدل عدد صحیح مختلط، یا هر دو (پیش‌فرض auto)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>seed of the random choices (default 0)</source>
      <translation>بذر انتخاب‌های تصادفی (پیش‌فرض 0)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>print one JSON object on standard output</source>
      <translation>چاپ یک شیء JSON در خروجی استاندارد</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>a number above 0</source>
      <translation>عددی بزرگ‌تر از 0</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>a number of 0 or more</source>
      <translation>عددی برابر 0 یا بیشتر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>a whole number from 0 to 2147483647</source>
      <translation>عددی صحیح از 0 تا 2147483647</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>'{text}' is not {wanted}</source>
      <translation>به جای «{text}» {wanted} لازم است</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>objective {value}</source>
      <translation>تابع هدف {value}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>bound {value}</source>
      <translation>کران {value}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>What would help: {remedy}</source>
      <translation>راه چاره: {remedy}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>Further rows like it: {count}.</source>
      <translation>ردیف‌های دیگر مانند آن: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>Note: {note}</source>
      <translation>توجه: {note}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>{count} more faults; --json lists all.</source>
      <translation>{count} ایراد دیگر هم هست؛ فهرست کامل با ‎--json‏ چاپ می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>yes</source>
      <translation>بله</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/common.py" />
      <source>no</source>
      <translation>خیر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>a workbook, project file, CSV table, GTFS zip, timetable grid, call list or qETRC graph</source>
      <translation>فایل اکسل، فایل پروژه، جدول CSV، فایل zip از نوع GTFS، جدول حرکت، فهرست توقف‌ها یا گراف qETRC</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>the .xlsx, .railgui, GTFS .zip or qETRC .pyetgr file to write</source>
      <translation>فایلی که نوشته می‌شود: ‎.xlsx‏، ‎.railgui‏، ‎.zip‏ برای GTFS یا ‎.pyetgr‏ برای qETRC</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>the day to take from GTFS, or the project's first day</source>
      <translation>روزی که از GTFS برداشته شود، یا روز اول پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>a CSV file whose rows replace one table of IN; may be repeated</source>
      <translation>فایل CSV که ردیف‌هایش جای یکی از جدول‌های IN را می‌گیرد؛ تکرارپذیر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>with --table, keep the rows that the file has no new version of</source>
      <translation>همراه ‎--table‏، ردیف‌هایی که در فایل نسخهٔ تازه ندارند بمانند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>Assumed: {assumption}</source>
      <translation>فرض شد: {assumption}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/convert.py" />
      <source>Wrote {file}. Stations: {stations}, sections: {sections}, trains: {trains}.</source>
      <translation>فایل {file} نوشته شد. ایستگاه: {stations}، بلاک: {sections}، قطار: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/day.py" />
      <source>the day, as 2026-03-21 or 1405/01/01</source>
      <translation>روز، مانند ‎2026-03-21‏ یا 1405/01/01</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/day.py" />
      <source>Wrote {file}. Trains of that day: {own}; of the days before and after: {others}.</source>
      <translation>{file} نوشته شد. قطارهای آن روز: {own}؛ قطارهای روزهای قبل و بعد: {others}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>the .png, .svg or .pdf file to write</source>
      <translation>فایل خروجی، با پسوند png یا svg یا pdf</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>the time at the left edge, such as 06:00</source>
      <translation>ساعت لبهٔ چپ، مانند 06:00</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>the time at the right edge, such as 26:00</source>
      <translation>ساعت لبهٔ راست، مانند 26:00</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>of a timetable that repeats: a weekday, or a day of the cycle from 1 (default: all at once)</source>
      <translation>در برنامهٔ تکرارشونده: یک روز هفته، یا شمارهٔ روز دوره از 1 (پیش‌فرض: همه با هم)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>for a PDF (default: as many as leave room for the minute digits)</source>
      <translation>برای PDF (پیش‌فرض: تا جایی که رقم دقیقه‌ها جا شود)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>for a PDF: A4 to A0, or roll (default A4)</source>
      <translation>برای PDF: از A4 تا A0، یا roll (پیش‌فرض A4)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>for a PDF on a roll, in millimetres (default 610)</source>
      <translation>برای PDF روی کاغذ رول، به میلی‌متر (پیش‌فرض 610)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>The graph would end before it starts.</source>
      <translation>پایان گراف پیش از آغاز آن است.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>Times run past 24:00, as in 26:15.</source>
      <translation>ساعت‌ها پس از 24:00 ادامه می‌یابند، مانند 26:15.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>This is the busiest of {count} corridors; --corridor picks another.</source>
      <translation>این پرترددترین محور از میان {count} محور است؛ محور دیگر را با ‎--corridor‏ انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>Trains without times are drawn faintly, at their free run.</source>
      <translation>قطارهای بدون زمان، کم‌رنگ و با سیر آزاد رسم می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>Drew {corridor} in {name}. Trains: {trains}. Pages: {pages}.</source>
      <translation>محور {corridor} در {name} رسم شد. قطار: {trains}. صفحه: {pages}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>a whole number from {least} to {most}</source>
      <translation>عددی صحیح از {least} تا {most}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>This timetable does not repeat, so it has no days to take one from.</source>
      <translation>این برنامهٔ حرکت تکرار نمی‌شود، پس نمی‌توان روزی از آن برداشت.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>Set repeats to daily.</source>
      <translation>«تکرار» را روی «روزانه» بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>“{value}” is not one day.</source>
      <translation>«{value}» یک روز مشخص نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/graph.py" />
      <source>Give --day a weekday such as Sat, or a number from 1.</source>
      <translation>به ‎--day یک روز هفته مانند شنبه، یا شماره‌ای از 1 به بالا بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>single or double track for the whole import (default auto: by where opposing trains meet)</source>
      <translation>یک‌خطه یا دوخطه برای همهٔ مسیر (پیش‌فرض auto: بر پایهٔ محل تلاقی قطارهای مقابل)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>make the timetable repeat; from GTFS, take the week that begins on --date</source>
      <translation>برنامهٔ حرکت تکرار شود؛ از GTFS هفته‌ای گرفته می‌شود که از ‎--date‏ آغاز می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>a GTFS route to take in place of those by rail; may be repeated</source>
      <translation>مسیری از GTFS که به جای مسیرهای ریلی گرفته شود؛ قابل تکرار</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>a sheet that holds a timetable; repeat it to merge several</source>
      <translation>برگه‌ای که برنامهٔ حرکت دارد؛ برای ادغام چند برگه تکرارش کنید</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>the days on which the trains of a sheet, or of all sheets, run; may be repeated</source>
      <translation>روزهای حرکت قطارهای یک برگه یا همهٔ برگه‌ها؛ قابل تکرار</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>whether a sheet is a grid or has a row for each call (default: guessed)</source>
      <translation>برگه جدول حرکت است یا برای هر توقف یک ردیف دارد (پیش‌فرض: حدس)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>a column of a call list, by header or letter; may be repeated. Roles: {roles}</source>
      <translation>ستونی از فهرست توقف‌ها، با عنوان یا حرف آن؛ قابل تکرار. نقش‌ها: {roles}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>how a call list writes its times (default: guessed)</source>
      <translation>شیوهٔ نوشتن زمان‌ها در فهرست توقف‌ها (پیش‌فرض: حدس)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>the encoding of a CSV timetable, such as cp1251</source>
      <translation>کدگذاری فایل CSV برنامهٔ حرکت، مانند cp1251</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>{flags} cannot be used with {file}.</source>
      <translation>{flags} را نمی‌توان با {file} به کار برد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>Leave it out.</source>
      <translation>آن را حذف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/importing.py" />
      <source>write ROLE=HEADER, with one of these roles: {roles}</source>
      <translation>به شکل ROLE=HEADER و با یکی از این نقش‌ها بنویسید: {roles}</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/locomotives.py" />
      <source>fix every train's times, and plan only the duties</source>
      <translation>زمان‌های همهٔ قطارها ثابت بماند و فقط مأموریت‌ها برنامه‌ریزی شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/locomotives.py" />
      <source>also plan with one locomotive more and with one fewer; this takes the time limit again</source>
      <translation>با یک لکوموتیو بیشتر و یک لکوموتیو کمتر هم برنامه‌ریزی شود؛ یک مهلت دیگر طول می‌کشد</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/metro.py" />
      <source>write the buffered service as OUT's stations, trains and timetable, in place of any that IN has</source>
      <translation>سرویس حائل‌دار به صورت ایستگاه‌ها، قطارها و برنامهٔ حرکت در OUT نوشته شود، به جای آنچه IN دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/metro.py" />
      <source>The service needs a file to go to.</source>
      <translation>برای نوشتن سرویس، فایل خروجی لازم است.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/metro.py" />
      <source>Name one with -o.</source>
      <translation>نام آن را با ‎-o‏ بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>Several stations are called {name}.</source>
      <translation>نام چند ایستگاه {name} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>Give one of their codes: {codes}.</source>
      <translation>یکی از این کدها را بدهید: {codes}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>No station is called {name}.</source>
      <translation>ایستگاهی به نام {name} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>Give a code or a name from the Stations sheet.</source>
      <translation>کد یا نامی از برگهٔ Stations بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>codes or names of the first station, any on the way, and the last (default: the busiest line)</source>
      <translation>کد یا نام ایستگاه اول، ایستگاه‌های بین راه و ایستگاه آخر (پیش‌فرض: پرترددترین خط)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>No route leads through {stations}.</source>
      <translation>هیچ مسیری از {stations} نمی‌گذرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/printing.py" />
      <source>Choose two different stations that sections join.</source>
      <translation>دو ایستگاه متفاوت انتخاب کنید که با بلاک به هم راه دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>the controls that may be used (default both)</source>
      <translation>اقدام‌های مجاز (پیش‌فرض both)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>let crossings and overtakings move</source>
      <translation>جابه‌جایی تلاقی‌ها و سبقت‌ها مجاز باشد</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>plan N main stations ahead at each step (default 0, the whole day)</source>
      <translation>در هر گام تا N ایستگاه اصلی جلوتر برنامه‌ریزی شود (پیش‌فرض 0، تمام روز)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>the present time, before which nothing can change</source>
      <translation>زمان فعلی، که پیش از آن چیزی تغییر نمی‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>the day to take from a timetable that repeats</source>
      <translation>روزی که از برنامهٔ حرکت تکرارشونده برداشته می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>a table of reported times to add</source>
      <translation>جدولی از زمان‌های گزارش‌شده که افزوده می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>issue the orders of the next hour</source>
      <translation>دستورهای یک ساعت آینده صادر شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>No forecast keeps every rule.</source>
      <translation>هیچ پیش‌بینی‌ای همهٔ قواعد را رعایت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>Cost {cost} ({status}). Total delay {total} min, worst {worst} min. Missed connections: {missed}.</source>
      <translation>هزینه {cost} ({status}). مجموع تأخیر {total} دقیقه، بیشترین {worst} دقیقه. ارتباط‌های ازدست‌رفته: {missed}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>Orders issued: {count}.</source>
      <translation>دستورهای صادرشده: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/recover.py" />
      <source>a whole number of 0 or more</source>
      <translation>عددی صحیح برابر 0 یا بیشتر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/repair.py" />
      <source>no train leaves its origin or a booked stop earlier than published</source>
      <translation>هیچ قطاری مبدأ یا توقف برنامه‌ای را زودتر از زمان اعلام‌شده ترک نکند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/repair.py" />
      <source>The conflicts could not be cleared.</source>
      <translation>تداخل‌ها رفع نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/repair.py" />
      <source>Every conflict is cleared. Trains moved: {count}.</source>
      <translation>همهٔ تداخل‌ها رفع شد. قطارهای جابه‌جاشده: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/robust.py" />
      <source>minutes of trip time that a minute of expected lateness is worth (default: the setting delay_weight)</source>
      <translation>هر دقیقه دیرکرد مورد انتظار معادل چند دقیقه زمان سفر است (پیش‌فرض: تنظیم delay_weight)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/robust.py" />
      <source>other weights to report beside it</source>
      <translation>وزن‌های دیگری که کنار آن گزارش شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/robust.py" />
      <source>Stopped before a plan was found.</source>
      <translation>پیش از یافتن طرح متوقف شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/robust.py" />
      <source>No timetable was found. The command solve says why.</source>
      <translation>برنامهٔ حرکتی پیدا نشد. فرمان solve علت را می‌گوید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/robust.py" />
      <source>Status {status}: total {total}, and no plan is below {bound}.</source>
      <translation>وضعیت {status}: مجموع {total}؛ هیچ طرحی کمتر از {bound} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>the .pdf or .xlsx file to write</source>
      <translation>فایل PDF یا اکسلی که نوشته می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>a sheet for each driver or each station, the working timetable, or a notice of changes</source>
      <translation>یک برگه برای هر لکوموتیوران یا هر ایستگاه، دفترچهٔ حرکت، یا اطلاعیهٔ تغییرات</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>only these trains (default: all)</source>
      <translation>فقط این قطارها (پیش‌فرض: همه)</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>only these stations, by code or name</source>
      <translation>فقط این ایستگاه‌ها، با کد یا نام</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>for a notice of changes: a variant in IN, or another file</source>
      <translation>برای اطلاعیهٔ تغییرات: گزینه‌ای در IN یا فایلی دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>These trains have no times and are left out: {trains}.</source>
      <translation>این قطارها زمان ندارند و کنار گذاشته شدند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>The timetable breaks rules, so every page is marked as a draft.</source>
      <translation>برنامهٔ حرکت قواعد را نقض می‌کند، پس همهٔ صفحه‌ها نشان پیش‌نویس دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>Wrote {file}. Sheets: {sheets}.</source>
      <translation>{file} نوشته شد. برگه‌ها: {sheets}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>Pages: {pages}.</source>
      <translation>صفحه‌ها: {pages}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>{file} is not a kind of file that can be written here.</source>
      <translation>فایلی از نوع {file} را اینجا نمی‌توان نوشت.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>End the name in .pdf or .xlsx.</source>
      <translation>نام را با پسوند ‎.pdf‏ یا ‎.xlsx‏ تمام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>Only a notice of changes compares two timetables.</source>
      <translation>فقط اطلاعیهٔ تغییرات دو برنامه را مقایسه می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>Choose that kind, or name nothing to compare with.</source>
      <translation>آن نوع را انتخاب کنید، یا چیزی برای مقایسه نام نبرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>No variant is called {name}.</source>
      <translation>گزینه‌ای به نام {name} وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/sheets.py" />
      <source>Name a file, or one of these: {names}.</source>
      <translation>نام یک فایل یا یکی از این‌ها را بدهید: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/simulate.py" />
      <source>The timetable breaks {count} rules, so trains may be late even without delays.</source>
      <translation>برنامهٔ حرکت {count} مورد نقض قاعده دارد؛ پس قطارها ممکن است بدون تأخیر هم دیر برسند.</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/solve.py" />
      <source>end the search after N rounds; the same seed then gives the same timetable</source>
      <translation>جست‌وجو پس از N دور تمام شود؛ در این حالت بذر یکسان برنامهٔ حرکت یکسان می‌دهد</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/solve.py" />
      <source>solve N times, each with the whole time limit; keep the best, and say whether they agree</source>
      <translation>N بار حل شود، هر بار با تمام مهلت؛ بهترین نگه داشته و هم‌خوانی اجراها گزارش شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/solve.py" />
      <source>also write the exact model as .lp or .mps</source>
      <translation>مدل دقیق هم با پسوند lp یا mps نوشته شود</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/solve.py" />
      <source>without a whole timetable, write the trains that fit</source>
      <translation>اگر برنامهٔ حرکت کامل پیدا نشد، قطارهایی که جا می‌شوند نوشته شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/template.py" />
      <source>the .xlsx file to write</source>
      <translation>فایل خروجی، با پسوند xlsx</translation>
    </message>
    <message>
      <location filename="../../railgui/commands/template.py" />
      <source>Wrote {file}.</source>
      <translation>فایل {file} نوشته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/actuals.py" />
      <source>Train {train} cannot be at {station} at {time}, after being at {earlier} at {then}.</source>
      <translation>قطار {train} نمی‌تواند ساعت {time} در {station} باشد، چون پیش از آن ساعت {then} در {earlier} بوده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/actuals.py" />
      <source>Correct one of the two reports.</source>
      <translation>یکی از دو گزارش را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>{time} is beyond the limit of {days} days.</source>
      <translation>ساعت {time} از سقف {days} روز بیرون است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Count times from midnight of the first day.</source>
      <translation>ساعت‌ها را از نیمه‌شب آغاز روز اول بشمارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>The year {year} is out of range.</source>
      <translation>سال {year} خارج از محدوده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use a date from {first} to {last}, or type a Solar Hijri date as text.</source>
      <translation>تاریخی از {first} تا {last} بدهید، یا تاریخ شمسی را به صورت متن بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>The text is longer than the limit of {limit} characters.</source>
      <translation>متن از سقف {limit} نویسه بلندتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Shorten it.</source>
      <translation>آن را کوتاه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>A value is required here.</source>
      <translation>اینجا مقدار لازم است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Fill in the cell.</source>
      <translation>خانه را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>“{value}” is not one of the choices.</source>
      <translation>«{value}» جزو موارد مجاز نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use one of: {choices}.</source>
      <translation>یکی از این‌ها را بنویسید: {choices}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use a number above 0.</source>
      <translation>عددی بزرگ‌تر از 0 بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use a number from {low} to {high}.</source>
      <translation>عددی از {low} تا {high} بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use {low} or more.</source>
      <translation>مقدار باید {low} یا بیشتر باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>Use {high} or less.</source>
      <translation>مقدار باید {high} یا کمتر باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/cell_checks.py" />
      <source>{value} is out of range.</source>
      <translation>{value} خارج از محدوده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>{train}: {changes}</source>
      <translation>{train}: {changes}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>new times</source>
      <translation>زمان‌های تازه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>{minutes} min later at {place}</source>
      <translation>{minutes} دقیقه دیرتر در {place}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>up to {minutes} min later at {place}</source>
      <translation>تا {minutes} دقیقه دیرتر در {place}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>{minutes} min earlier at {place}</source>
      <translation>{minutes} دقیقه زودتر در {place}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>up to {minutes} min earlier at {place}</source>
      <translation>تا {minutes} دقیقه زودتر در {place}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>track {track} at {station}</source>
      <translation>خط {track} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>hauled by {locomotive}</source>
      <translation>با لکوموتیو {locomotive}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Train</source>
      <translation>قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>From</source>
      <translation>از</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>To</source>
      <translation>تا</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Largest shift (min)</source>
      <translation>بیشترین جابه‌جایی (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Departure (min)</source>
      <translation>حرکت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Arrival (min)</source>
      <translation>ورود (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Locomotive</source>
      <translation>لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Station</source>
      <translation>ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Old arrival</source>
      <translation>ورود پیشین</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>New arrival</source>
      <translation>ورود جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Old departure</source>
      <translation>حرکت پیشین</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>New departure</source>
      <translation>حرکت جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Old track</source>
      <translation>خط پیشین</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>New track</source>
      <translation>خط تازه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Moved trains</source>
      <translation>قطارهای جابه‌جاشده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/changes.py" />
      <source>Moved calls</source>
      <translation>زمان‌های جابه‌جاشده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/corridors.py" />
      <source>{start} – {end} via {via}</source>
      <translation>{start} – {end} از راه {via}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/corridors.py" />
      <source>{start} – {end}</source>
      <translation>{start} – {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/corridors.py" />
      <source>{start} to {end}</source>
      <translation>{start} به {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/dated_day/assembly.py" />
      <source>Train {train} runs every {days} days, and nothing says from which date.</source>
      <translation>قطار {train} هر {days} روز یک بار حرکت می‌کند و معلوم نیست از چه تاریخی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/dated_day/assembly.py" />
      <source>Set the project's date.</source>
      <translation>تاریخ پروژه را تعیین کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Mon</source>
      <translation>دوشنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Tue</source>
      <translation>سه‌شنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Wed</source>
      <translation>چهارشنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Thu</source>
      <translation>پنجشنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Fri</source>
      <translation>جمعه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Sat</source>
      <translation>شنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Sun</source>
      <translation>یکشنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>daily</source>
      <translation>روزانه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>days {days} of {count}</source>
      <translation>روزهای {days} از هر {count} روز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>every {count} days from day {day}</source>
      <translation>هر {count} روز از روز {day}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>every {count} days from {date}</source>
      <translation>هر {count} روز از {date}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Day {day}</source>
      <translation>روز {day}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>Day {day}, {weekday}</source>
      <translation>روز {day}، {weekday}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/day_names.py" />
      <source>{first}–{last}</source>
      <translation>{first} تا {last}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Train {train}</source>
      <translation>قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>No.</source>
      <translation>شماره</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Issued at</source>
      <translation>زمان صدور</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Applies from</source>
      <translation>اجرا از</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Addressee</source>
      <translation>مخاطب</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Order</source>
      <translation>دستور</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Withdrawn by</source>
      <translation>لغو با دستور</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Today</source>
      <translation>امروز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>No train of that timetable has a reported time today.</source>
      <translation>هیچ قطاری از آن برنامهٔ حرکت امروز زمان گزارش‌شده ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/desk.py" />
      <source>Choose the timetable that the day was taken from.</source>
      <translation>برنامهٔ حرکتی را انتخاب کنید که این روز از آن برداشته شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Coupling</source>
      <translation>اتصال</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Hauling</source>
      <translation>حمل قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Uncoupling</source>
      <translation>انفصال</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Inspection</source>
      <translation>بازدید</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Light move</source>
      <translation>سیر منفرد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duties.py" />
      <source>Waiting</source>
      <translation>انتظار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Assignments</source>
      <translation>تخصیص‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Moving with trains</source>
      <translation>سیر با قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Running light</source>
      <translation>سیر منفرد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Standing</source>
      <translation>توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Cancellations</source>
      <translation>لغو قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Total</source>
      <translation>مجموع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Cost breakdown</source>
      <translation>ریز هزینه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Item</source>
      <translation>شرح</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Cost</source>
      <translation>هزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Share (%)</source>
      <translation>سهم (٪)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Class</source>
      <translation>رده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Trains</source>
      <translation>قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Starts</source>
      <translation>شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Ends</source>
      <translation>پایان</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Duty (min)</source>
      <translation>مأموریت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Hauling (min)</source>
      <translation>حمل (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Light (min)</source>
      <translation>منفرد (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Duties</source>
      <translation>مأموریت‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Rotation</source>
      <translation>چرخه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Locomotives</source>
      <translation>لکوموتیوها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Day</source>
      <translation>روز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Duty</source>
      <translation>مأموریت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Next duty</source>
      <translation>مأموریت بعدی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Rest (min)</source>
      <translation>فاصله (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Rotations</source>
      <translation>چرخه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Locomotive {locomotive} ends at {station} instead of {destination}, so that the next day's duties can begin.</source>
      <translation>لکوموتیو {locomotive} به‌جای {destination} در {station} کار را تمام می‌کند تا مأموریت‌های روز بعد آغاز شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Not every duty ends in time for one of the next day: the plan needs {needed} locomotives, not {listed}.</source>
      <translation>همهٔ مأموریت‌ها پیش از مأموریت روز بعد تمام نمی‌شوند: طرح به {needed} لکوموتیو نیاز دارد، نه {listed}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Activity</source>
      <translation>فعالیت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>At</source>
      <translation>در</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Minutes</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/duty_reports.py" />
      <source>Duty sheets</source>
      <translation>برگه‌های مأموریت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>Train {train} cannot be at {station} at {time}.</source>
      <translation>قطار {train} نمی‌تواند ساعت {time} در {station} باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>A time cannot come before the one above it, or push a pinned time.</source>
      <translation>هیچ زمانی نمی‌تواند پیش از زمان ردیف بالا باشد یا زمان تثبیت‌شده را جابه‌جا کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>{station} has no track “{track}”.</source>
      <translation>{station} خطی به نام «{track}» ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>Use one of {tracks}.</source>
      <translation>یکی از این‌ها را بنویسید: {tracks}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>A stop at {station} at {time} would not serve train {train} for the {prayer} prayer.</source>
      <translation>توقف ساعت {time} در {station} برای نماز {prayer} قطار {train} مناسب نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/calls.py" />
      <source>Choose a prayer room that it reaches within the prayer's window.</source>
      <translation>نمازخانه‌ای انتخاب کنید که قطار در بازهٔ نماز به آن برسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/network.py" />
      <source>Station {number}</source>
      <translation>ایستگاه {number}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/network.py" />
      <source>A section joins two different stations.</source>
      <translation>هر بلاک دو ایستگاه متفاوت را به هم وصل می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/network.py" />
      <source>{start} and {end} are already joined.</source>
      <translation>{start} و {end} از پیش به هم وصل‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains deleted: {trains}</source>
      <translation>قطارهایی که حذف می‌شوند: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains left without a route: {trains}</source>
      <translation>قطارهایی که بی‌مسیر می‌مانند: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains that start or end at another station: {trains}</source>
      <translation>قطارهایی که مبدأ یا مقصدشان عوض می‌شود: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains that take another route: {trains}</source>
      <translation>قطارهایی که مسیرشان عوض می‌شود: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains that no longer call there: {trains}</source>
      <translation>قطارهایی که دیگر آنجا توقف ندارند: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains left without a locomotive: {trains}</source>
      <translation>قطارهایی که بی‌لکوموتیو می‌مانند: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Rows deleted from {table}: {count}</source>
      <translation>ردیف‌هایی که از «{table}» حذف می‌شوند: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Times taken out of the timetable: {trains}</source>
      <translation>قطارهایی که زمانشان از برنامهٔ حرکت برداشته می‌شود: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Trains that lose or change their track: {trains}</source>
      <translation>قطارهایی که خطشان حذف یا عوض می‌شود: {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>Light moves deleted: {count}</source>
      <translation>سیرهای منفردی که حذف می‌شوند: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/removal.py" />
      <source>{names} and {count} more</source>
      <translation>{names} و {count} مورد دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/rows.py" />
      <source>“{name}” is already in use.</source>
      <translation>«{name}» قبلاً به کار رفته است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/rows.py" />
      <source>Choose another.</source>
      <translation>مورد دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/rows.py" />
      <source>There is nothing to choose for “{column}” yet.</source>
      <translation>هنوز موردی برای انتخاب در «{column}» نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/edits/rows.py" />
      <source>First add the stations, sections, trains or locomotives that the row is about.</source>
      <translation>نخست ایستگاه‌ها، بلاک‌ها، قطارها یا لکوموتیوهای مربوط به این ردیف را اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/faults.py" />
      <source>Sheet {sheet}</source>
      <translation>برگهٔ {sheet}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/faults.py" />
      <source>row {row}</source>
      <translation>ردیف {row}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/faults.py" />
      <source>column {column}</source>
      <translation>ستون {column}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Starts at</source>
      <translation>محل شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Ends at</source>
      <translation>محل پایان</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Available from</source>
      <translation>آماده از</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Available until</source>
      <translation>آماده تا</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Light speed (km/h)</source>
      <translation>سرعت منفرد (km/h)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Its top speed, alone or with a train.</source>
      <translation>بیشترین سرعت آن، منفرد یا با قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Coupling (min)</source>
      <translation>اتصال (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Uncoupling (min)</source>
      <translation>انفصال (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Inspection (min)</source>
      <translation>بازدید (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Assignment cost</source>
      <translation>هزینهٔ تخصیص</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Paid for each train it hauls.</source>
      <translation>به ازای هر قطاری که حمل می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Moving cost per min</source>
      <translation>هزینهٔ هر دقیقه سیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/fleet.py" />
      <source>Standing cost per min</source>
      <translation>هزینهٔ هر دقیقه توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Code</source>
      <translation>کد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>A short unique code, which the other sheets use.</source>
      <translation>کدی کوتاه و یکتا که برگه‌های دیگر به کار می‌برند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Persian name</source>
      <translation>نام فارسی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Latitude</source>
      <translation>عرض جغرافیایی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Degrees north.</source>
      <translation>درجهٔ شمالی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Longitude</source>
      <translation>طول جغرافیایی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Degrees east.</source>
      <translation>درجهٔ شرقی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Tracks</source>
      <translation>تعداد خط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Trains the station holds at once. Blank: unlimited.</source>
      <translation>تعداد قطاری که ایستگاه هم‌زمان می‌پذیرد. خالی: نامحدود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Prayer room</source>
      <translation>نمازخانه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Prayer stop (min)</source>
      <translation>توقف نماز (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Blank: the project's setting.</source>
      <translation>خالی: طبق تنظیمات پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Main station</source>
      <translation>ایستگاه اصلی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Arrival headway (min)</source>
      <translation>سرفاصلهٔ ورود (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Applies under headway signalling.</source>
      <translation>در علائم سرفاصله‌ای اعمال می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Departure headway (min)</source>
      <translation>سرفاصلهٔ حرکت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Diagram x</source>
      <translation>x در شماتیک</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Position in the network diagram. Blank: automatic.</source>
      <translation>جای ایستگاه در شماتیک شبکه. خالی: خودکار.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Diagram y</source>
      <translation>y در شماتیک</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Crossing interval (min)</source>
      <translation>فاصلهٔ تلاقی (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>From an arrival off single track to an opposing departure onto it. Blank: the section's clearance.</source>
      <translation>از ورود قطار از بلاک یک‌خطه تا اعزام قطار مخالف به همان بلاک. خالی: زمان آزادسازی بلاک.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Opposing arrivals (min)</source>
      <translation>فاصلهٔ ورود مخالف (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Between the arrivals of two trains from different sections.</source>
      <translation>میان ورود دو قطار از دو بلاک متفاوت.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Track reuse (min)</source>
      <translation>اشغال مجدد خط (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>From a departure to the next arrival on the same track.</source>
      <translation>از یک حرکت تا ورود بعدی روی همان خط.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Track</source>
      <translation>خط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Its name or number.</source>
      <translation>نام یا شمارهٔ آن.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Length (m)</source>
      <translation>طول (متر)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Blank: any train fits.</source>
      <translation>خالی: هر قطاری جا می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Platform</source>
      <translation>سکو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>1 for single track, 2 for double.</source>
      <translation>1 برای یک‌خطه، 2 برای دوخطه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Length (km)</source>
      <translation>طول (km)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Signalling</source>
      <translation>علائم</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Block: one train at a time. Headway: trains may follow each other.</source>
      <translation>بلاک: هر بار یک قطار. سرفاصله: قطارها می‌توانند پشت سر هم سیر کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>block</source>
      <translation>بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>headway</source>
      <translation>سرفاصله</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Clearance (min)</source>
      <translation>آزادسازی (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>From one train leaving to the next entering.</source>
      <translation>از خروج یک قطار تا ورود قطار بعدی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Speed limit (km/h)</source>
      <translation>سرعت مجاز (km/h)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Speed cost</source>
      <translation>هزینهٔ سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Cost of making up time here. Blank: the project's setting.</source>
      <translation>هزینهٔ جبران زمان در این بلاک. خالی: طبق تنظیمات پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Closed from</source>
      <translation>مسدود از</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Closed until</source>
      <translation>مسدود تا</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Tracks closed</source>
      <translation>خطوط مسدود</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>One: trains share the other track of a double line.</source>
      <translation>یک خط: قطارها از خط دیگر بلاک دوخطه مشترکاً استفاده می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>all</source>
      <translation>همه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>one</source>
      <translation>یک خط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Duration (min)</source>
      <translation>مدت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>The solver places this many minutes between the two times. Blank: all of that time.</source>
      <translation>حل‌کننده این مدت را میان آن دو زمان جای می‌دهد. خالی: تمام آن بازه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Placed at</source>
      <translation>زمان تعیین‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Where a closure with a duration begins; the solver fills it in.</source>
      <translation>آغاز مسدودی مدت‌دار؛ حل‌کننده آن را پر می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>Days</source>
      <translation>روزها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/infrastructure.py" />
      <source>In a timetable that repeats. Blank: every day.</source>
      <translation>در برنامهٔ حرکت تکرارشونده. خالی: هر روز.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/journeys.py" />
      <source>Train {train} has no route from {origin} to {destination}.</source>
      <translation>قطار {train} از {origin} به {destination} مسیری ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/journeys.py" />
      <source>Join the stations by sections, or correct the origin, destination or via.</source>
      <translation>ایستگاه‌ها را با بلاک به هم وصل کنید، یا مبدأ، مقصد یا «از راه» را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/journeys.py" />
      <source>Train {train} has no run time from {start} to {end}.</source>
      <translation>قطار {train} از {start} تا {end} زمان سیر ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/journeys.py" />
      <source>Add a row of run times, or give the section a length and the train a speed.</source>
      <translation>یک ردیف زمان سیر اضافه کنید، یا به بلاک طول و به قطار سرعت بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Run (s)</source>
      <translation>سیر (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Dwell (s)</source>
      <translation>توقف (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>At the first of the two stations.</source>
      <translation>در ایستگاه اول بلاک.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Passengers per hour</source>
      <translation>مسافر در ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Largest buffer (s)</source>
      <translation>بیشترین حائل (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>For the rule of 5 s per km. Blank: estimated from the run time.</source>
      <translation>برای قاعدهٔ 5 ثانیه در هر کیلومتر. خالی: برآورد از زمان سیر.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Primary delay (s)</source>
      <translation>تأخیر اولیه (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>One row a passage; enter 0 for those without delay.</source>
      <translation>هر عبور یک ردیف؛ برای عبور بی‌تأخیر 0 بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Headway (s)</source>
      <translation>سرفاصله (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Blank: from peak demand and train capacity.</source>
      <translation>خالی: از تقاضای اوج و ظرفیت قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Fleet</source>
      <translation>ناوگان</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Blank: enough trains for the cycle with every buffer at its limit.</source>
      <translation>خالی: قطار کافی برای چرخه‌ای که همهٔ حائل‌هایش در سقف‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Turnback (s)</source>
      <translation>سروته (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Buffer per passenger (s)</source>
      <translation>حائل هر مسافر (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Buffer limits from</source>
      <translation>منبع سقف حائل</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Unless one is chosen, the first of the three that is complete.</source>
      <translation>اگر انتخاب نشود، نخستین مورد کامل از این سه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>auto</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>given</source>
      <translation>داده‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>delays</source>
      <translation>تأخیرها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>load</source>
      <translation>بار مسافر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Whichever is complete</source>
      <translation>هر کدام که کامل است</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>The line's table</source>
      <translation>جدول خط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Recorded delays</source>
      <translation>تأخیرهای ثبت‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Passenger load</source>
      <translation>بار مسافر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Confidence</source>
      <translation>سطح اطمینان</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>The share of recorded delays that a block's limit covers.</source>
      <translation>سهمی از تأخیرهای ثبت‌شده که سقف حائل بلاک پوشش می‌دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Peak demand (per hour)</source>
      <translation>تقاضای اوج (در ساعت)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Passengers in one direction. Blank: the busiest block's.</source>
      <translation>مسافران یک جهت. خالی: مسافران شلوغ‌ترین بلاک.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Train capacity</source>
      <translation>ظرفیت قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Passengers that one train carries.</source>
      <translation>تعداد مسافری که یک قطار می‌برد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Mean speed (km/h)</source>
      <translation>سرعت متوسط (km/h)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/metro.py" />
      <source>Gives the length of a block that has none, from its run time.</source>
      <translation>طول بلاکی را که طول ندارد، از زمان سیر آن به دست می‌دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>The timetable has a last date but no first.</source>
      <translation>برنامهٔ حرکت تاریخ پایان دارد ولی تاریخ آغاز ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>{last} is before the project's date, {first}.</source>
      <translation>{last} پیش از تاریخ پروژه، {first}، است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Correct one of them.</source>
      <translation>یکی از آن دو را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Train {train} has both weekdays and a number of days between its runs.</source>
      <translation>برای قطار {train} هم روزهای هفته داده شده و هم فاصلهٔ روزهای حرکت.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Leave days or every_days blank.</source>
      <translation>یکی از days و every_days را خالی بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>With train {train}, the days of running come round only after {length} days, and the limit is {limit}.</source>
      <translation>با قطار {train}، روزهای حرکت تنها پس از {length} روز تکرار می‌شوند و حد مجاز {limit} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Use intervals that divide one another; weekdays count as an interval of 7.</source>
      <translation>فاصله‌هایی به کار ببرید که بر هم بخش‌پذیر باشند؛ روزهای هفته فاصلهٔ 7 به شمار می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>This section is single track, so it has no other track to keep open.</source>
      <translation>این بلاک یک‌خطه است و خط دیگری ندارد که باز بماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Close all tracks, or make the section double.</source>
      <translation>همهٔ خطوط را مسدود کنید یا بلاک را دوخطه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>A closure of {minutes} min does not fit in the {window} min from start to end.</source>
      <translation>مسدودی {minutes} دقیقه‌ای در {window} دقیقهٔ میان شروع و پایان جا نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Shorten it, or move the start or the end.</source>
      <translation>آن را کوتاه کنید یا شروع یا پایان را جابه‌جا کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>The restriction does not say how much it slows a train.</source>
      <translation>معلوم نیست این تقلیل سرعت قطار را چقدر کند می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Fill in extra_min, or speed_kmh and length_km.</source>
      <translation>ستون extra_min یا ستون‌های speed_kmh و length_km را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>The section has no length, so a speed gives no time.</source>
      <translation>بلاک طول ندارد، پس از سرعت زمانی به دست نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Give the section a length, or fill in extra_min.</source>
      <translation>برای بلاک طول بدهید یا extra_min را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>The section is only {length} km long.</source>
      <translation>طول بلاک تنها {length} کیلومتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>Give each section of a longer stretch its own row.</source>
      <translation>در مسافت طولانی‌تر، برای هر بلاک ردیفی جدا بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_checks.py" />
      <source>A daily restriction without an end stops at midnight, before this one begins.</source>
      <translation>تقلیل سرعت روزانهٔ بدون پایان در نیمه‌شب تمام می‌شود، یعنی پیش از شروع این ردیف.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>Only a closure with a duration is placed; this one lasts from start to end.</source>
      <translation>تنها مسدودی مدت‌دار جای‌گذاری می‌شود؛ این مسدودی از شروع تا پایان برقرار است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>The extra minutes are used, and the speed is not.</source>
      <translation>دقایق اضافه به کار می‌رود و سرعت نه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>This has no effect, since the timetable does not repeat.</source>
      <translation>این اثری ندارد، چون برنامهٔ حرکت تکرار نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>The first day is beyond every_days. The days come round again, so the train runs before it too.</source>
      <translation>روز اول از every_days بزرگ‌تر است. روزها تکرار می‌شوند، پس قطار پیش از آن هم حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>This connection never binds: the feeder starts there, or the train ends there.</source>
      <translation>این ارتباط هرگز اعمال نمی‌شود: آنجا مبدأ قطار تغذیه‌کننده یا مقصد قطار است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>Check the station, and which train is the feeder.</source>
      <translation>ایستگاه را بررسی کنید، و اینکه کدام قطار تغذیه‌کننده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>This connection never binds: the days of the two trains do not bring them together.</source>
      <translation>این ارتباط هرگز اعمال نمی‌شود: روزهای حرکت دو قطار آن‌ها را به هم نمی‌رساند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>Check their days.</source>
      <translation>روزهای حرکت آن‌ها را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>The headways are 0 on this section, so trains may run through it at the very same time.</source>
      <translation>سرفاصله‌ها در این بلاک 0 است، پس قطارها می‌توانند درست هم‌زمان از آن بگذرند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>Give the stations departure and arrival headways, or use block signalling.</source>
      <translation>برای ایستگاه‌ها سرفاصلهٔ حرکت و ورود بدهید یا از علائم بلاکی استفاده کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>This count is not used: the station's rows in StationTracks give another.</source>
      <translation>این تعداد به کار نمی‌رود: ردیف‌های ایستگاه در StationTracks تعداد دیگری می‌دهند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/operating_remarks.py" />
      <source>This track is a label only, since the station has no rows in StationTracks.</source>
      <translation>این خط تنها یک برچسب است، چون ایستگاه در StationTracks ردیفی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>speed</source>
      <translation>سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>hold</source>
      <translation>نگه‌داشتن</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>connection</source>
      <translation>ارتباط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>prayer</source>
      <translation>نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>order</source>
      <translation>ترتیب</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>track</source>
      <translation>خط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>locomotive</source>
      <translation>لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>withdrawal</source>
      <translation>لغو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Visit</source>
      <translation>نوبت عبور</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Which visit, if the route comes here twice. Blank: the first.</source>
      <translation>اگر مسیر دو بار از اینجا می‌گذرد، کدام نوبت. خالی: اولی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Other train</source>
      <translation>قطار دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The one that goes first, or the feeder that is not waited for.</source>
      <translation>قطاری که زودتر می‌رود، یا قطار تغذیه‌کننده‌ای که منتظرش نمی‌مانند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Until</source>
      <translation>تا ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The train does not leave before this.</source>
      <translation>قطار پیش از این زمان حرکت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Length (min)</source>
      <translation>مدت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The most time to make up, or that of the prayer stop.</source>
      <translation>بیشترین زمانی که جبران می‌شود، یا مدت توقف نماز.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The station up to which the train runs faster.</source>
      <translation>ایستگاهی که قطار تا آن سریع‌تر سیر می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The station from which the other train goes ahead.</source>
      <translation>ایستگاهی که قطار دیگر از آن پیش می‌افتد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Withdraws</source>
      <translation>لغو دستور</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The number of an earlier order.</source>
      <translation>شمارهٔ یک دستور پیشین.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Firm</source>
      <translation>قطعی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>The dispatcher's own choice, which advice withdraws only if it cannot be kept.</source>
      <translation>انتخاب خود کنترلر، که پیشنهاد فقط اگر اجراشدنی نباشد آن را لغو می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>Train {train}: {instruction}</source>
      <translation>قطار {train}: {instruction}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>{station}: {instruction}</source>
      <translation>{station}: {instruction}</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/orders.py" />
      <source>order {number}, about {train}, is withdrawn.</source>
      <translation>دستور {number} دربارهٔ {train} لغو می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>Train {train} prays, but there are no prayer windows.</source>
      <translation>قطار {train} توقف نماز دارد، اما بازهٔ نمازی تعریف نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>Set the date and the stations' coordinates, or fill in PrayerWindows.</source>
      <translation>تاریخ و مختصات ایستگاه‌ها را بدهید، یا برگهٔ PrayerWindows را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>Train {train} prays, but {station} has no prayer windows.</source>
      <translation>قطار {train} توقف نماز دارد، اما {station} بازهٔ نماز ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>Add its rows to PrayerWindows, or set the date and its coordinates.</source>
      <translation>ردیف‌های آن را به PrayerWindows اضافه کنید، یا تاریخ و مختصات آن را بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>Give it a latitude and a longitude, or add its rows to PrayerWindows.</source>
      <translation>عرض و طول جغرافیایی آن را بدهید، یا ردیف‌هایش را به PrayerWindows اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_checks.py" />
      <source>The sun does not rise or set there on that date; add its rows to PrayerWindows.</source>
      <translation>خورشید در آن تاریخ آنجا طلوع یا غروب نمی‌کند؛ ردیف‌های آن را به PrayerWindows بیفزایید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_remarks.py" />
      <source>Add rows to PrayerWindows, or set the date and the stations' coordinates.</source>
      <translation>به PrayerWindows ردیف اضافه کنید، یا تاریخ و مختصات ایستگاه‌ها را بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_remarks.py" />
      <source>Train {train} runs on day {day}, which has no prayer windows, so no stop is planned then.</source>
      <translation>قطار {train} در روز {day} سیر می‌کند که بازهٔ نماز ندارد؛ پس برای آن روز توقفی منظور نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_remarks.py" />
      <source>Train {train} runs at the time of the {prayer} prayer on day {day}, which has no window, so no stop is planned for it.</source>
      <translation>قطار {train} هنگام نماز {prayer} روز {day} در راه است؛ این نماز بازه‌ای ندارد، پس توقفی برای آن برنامه‌ریزی نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_remarks.py" />
      <source>On {date} the sun does not sink to {angle}° here, so the {prayer} window opens when it is lowest.</source>
      <translation>در {date} خورشید اینجا تا {angle} درجه پایین نمی‌رود، پس بازهٔ نماز {prayer} در پایین‌ترین نقطهٔ آن آغاز می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/prayer_remarks.py" />
      <source>For other times, add rows to PrayerWindows.</source>
      <translation>برای زمان‌های دیگر، به PrayerWindows ردیف بیفزایید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Wait</source>
      <translation>انتظار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Break connections</source>
      <translation>قطع ارتباط‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Run faster</source>
      <translation>سیر سریع‌تر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Run faster and break connections</source>
      <translation>سیر سریع‌تر و قطع ارتباط‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Leaving the station late, longer on the section that leaves it, or a longer stand there.</source>
      <translation>حرکت دیرتر از ایستگاه، سیر طولانی‌تر در بلاک پس از آن، یا توقف طولانی‌تر در آن.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Extra (min)</source>
      <translation>اضافه (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Arrival</source>
      <translation>ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Departure</source>
      <translation>حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Feeder</source>
      <translation>قطار تغذیه‌کننده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Transfer (min)</source>
      <translation>تعویض قطار (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Cost if missed</source>
      <translation>هزینهٔ قطع ارتباط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Feeder's days before</source>
      <translation>روزهای قبل تغذیه‌کننده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>In a timetable that repeats: 1 if the feeder set out the day before.</source>
      <translation>در برنامهٔ حرکت تکرارشونده: 1 اگر قطار تغذیه‌کننده روز قبل حرکت کرده باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Cost of a minute late</source>
      <translation>هزینهٔ هر دقیقه دیرکرد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Multiplies the square of the minutes made up on a section.</source>
      <translation>در مجذور دقایق جبران‌شده در هر بلاک ضرب می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Speed is priced per</source>
      <translation>مبنای هزینهٔ سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>A stretch joins two main stations, and shares its minutes in proportion to run time.</source>
      <translation>قطعه میان دو ایستگاه اصلی است و دقایقش به نسبت زمان سیر تقسیم می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>section</source>
      <translation>بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>stretch</source>
      <translation>قطعه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Horizon (main stations)</source>
      <translation>افق (ایستگاه اصلی)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>How far ahead of each train Compare sets speeds at every step. 0: the whole day.</source>
      <translation>«مقایسه» در هر گام سرعت را تا چه فاصله‌ای جلوتر از هر قطار تعیین می‌کند. 0: تمام روز.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Present time</source>
      <translation>زمان فعلی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Nothing before it can change. Blank: the day has not begun.</source>
      <translation>آنچه پیش از آن است تغییر نمی‌کند. خالی: روز هنوز شروع نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Least gain to withdraw (min)</source>
      <translation>کمترین سود برای لغو (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Advice withdraws issued orders only if that saves the cost of this many minutes late.</source>
      <translation>پیشنهاد فقط وقتی دستور صادرشده را لغو می‌کند که به اندازهٔ هزینهٔ این مقدار دیرکرد صرفه داشته باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>A report is overdue after (min)</source>
      <translation>مهلت رسیدن گزارش (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/recovery.py" />
      <source>Counted from the time at which the train was expected.</source>
      <translation>از زمانی که قطار انتظار می‌رفت شمرده می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/remarks.py" />
      <source>There is no train or class “{name}”, so its rows are not used.</source>
      <translation>قطار یا رده‌ای به نام «{name}» نیست؛ پس ردیف‌های آن به کار نمی‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/remarks.py" />
      <source>Correct the name if it is misspelt.</source>
      <translation>اگر نام اشتباه نوشته شده، اصلاحش کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/remarks.py" />
      <source>No section reaches the station “{name}”.</source>
      <translation>هیچ بلاکی به ایستگاه «{name}» نمی‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/remarks.py" />
      <source>Join it, or delete the row if it is not a station.</source>
      <translation>آن را وصل کنید، یا اگر ایستگاه نیست ردیفش را حذف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/remarks.py" />
      <source>Stops at a train's origin or destination, here first, have no effect.</source>
      <translation>توقف در مبدأ یا مقصد قطار اثری ندارد؛ نخستین مورد اینجاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>A section must join two different stations.</source>
      <translation>بلاک باید دو ایستگاه متفاوت را به هم وصل کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Correct one end.</source>
      <translation>یکی از دو سر آن را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>No section joins {start} and {end}.</source>
      <translation>میان {start} و {end} بلاکی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Name the two ends of one section.</source>
      <translation>دو سر یک بلاک را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Train {train} would run for more than {days} days.</source>
      <translation>سیر قطار {train} بیش از {days} روز طول می‌کشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Check its run times, speed and stops.</source>
      <translation>زمان‌های سیر، سرعت و توقف‌های آن را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Train {train} would arrive beyond the limit of {days} days.</source>
      <translation>قطار {train} پس از حد {days} روز می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>{later} ({second}) is before {earlier} ({first}).</source>
      <translation>{later} ({second}) پیش از {earlier} ({first}) است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Correct one of them; the next day's {time} is {next}.</source>
      <translation>یکی را اصلاح کنید؛ ساعت {time} روز بعد، {next} نوشته می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>{low} is greater than {high}.</source>
      <translation>{low} از {high} بزرگ‌تر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>“{key}” is already in an earlier row.</source>
      <translation>«{key}» در یکی از ردیف‌های بالاتر هم آمده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Delete or rename one of them.</source>
      <translation>یکی را حذف کنید یا نامش را تغییر دهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>{station} is not on the route of train {train}.</source>
      <translation>{station} در مسیر قطار {train} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Correct the station, or the train's via.</source>
      <translation>ایستگاه یا ستون «از راه» قطار را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Train {train} does not come to {station} that often.</source>
      <translation>قطار {train} این تعداد بار به {station} نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/row_checks.py" />
      <source>Correct the visit, or leave it blank.</source>
      <translation>نوبت عبور را اصلاح کنید یا خالی بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/saved_corridors.py" />
      <source>Via</source>
      <translation>از راه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/saved_corridors.py" />
      <source>Station codes with commas between. Blank: the shortest route.</source>
      <translation>کد ایستگاه‌ها، جداشده با ویرگول. خالی: کوتاه‌ترین مسیر.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>departure</source>
      <translation>حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>run</source>
      <translation>سیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>dwell</source>
      <translation>توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Scenario</source>
      <translation>سناریو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Late from the origin, on the section that leaves the station, or at the station.</source>
      <translation>تأخیر در حرکت از مبدأ، در بلاک پس از ایستگاه، یا در خود ایستگاه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Probability</source>
      <translation>احتمال</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Scenarios with a blank share equally what the others leave.</source>
      <translation>سناریوهای خالی، احتمال باقی‌مانده را به تساوی تقسیم می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Late from the origin, on a section, or at a stop.</source>
      <translation>تأخیر در حرکت از مبدأ، در بلاک، یا در توقف.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>The chance of a delay at each place, from 0 to 1.</source>
      <translation>احتمال تأخیر در هر محل، از 0 تا 1.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Mean (min)</source>
      <translation>میانگین (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>The mean of the delays that do occur.</source>
      <translation>میانگین تأخیرهایی که رخ می‌دهند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Shape</source>
      <translation>نوع توزیع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Uniform delays lie between zero and twice the mean.</source>
      <translation>تأخیر یکنواخت بین صفر و دو برابر میانگین است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>exponential</source>
      <translation>نمایی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>uniform</source>
      <translation>یکنواخت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>fixed</source>
      <translation>ثابت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Longest (min)</source>
      <translation>بیشترین (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Blank: no limit.</source>
      <translation>خالی: بدون سقف.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Train or class</source>
      <translation>قطار یا رده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Blank: every train.</source>
      <translation>خالی: همهٔ قطارها.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Blank: every station.</source>
      <translation>خالی: همهٔ ایستگاه‌ها.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Any label: each day becomes one scenario.</source>
      <translation>هر برچسبی: هر روز یک سناریو می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Planned arrival</source>
      <translation>ورود برنامه‌ای</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Actual arrival</source>
      <translation>ورود واقعی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Planned departure</source>
      <translation>حرکت برنامه‌ای</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Actual departure</source>
      <translation>حرکت واقعی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Delay weight</source>
      <translation>وزن تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Minutes of trip time that a minute of expected lateness is worth.</source>
      <translation>هر دقیقه دیرکرد مورد انتظار، معادل چند دقیقه زمان سفر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Scenarios from</source>
      <translation>منبع سناریوها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Unless one is chosen, the first of the three tables that has rows.</source>
      <translation>اگر جدولی انتخاب نشود، نخستین جدول از این سه که ردیف دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>sheet</source>
      <translation>برگه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>distributions</source>
      <translation>توزیع‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>records</source>
      <translation>سوابق</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>The first filled table</source>
      <translation>نخستین جدول پرشده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Listed scenarios</source>
      <translation>فهرست سناریوها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Delay distributions</source>
      <translation>توزیع‌های تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Recorded times</source>
      <translation>زمان‌های ثبت‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Scenarios to draw</source>
      <translation>تعداد سناریوها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>How many are drawn from the distributions.</source>
      <translation>چند سناریو از توزیع‌ها نمونه‌گیری شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Seed</source>
      <translation>بذر تصادفی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>The same seed draws the same scenarios.</source>
      <translation>بذر یکسان، سناریوهای یکسان می‌دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Test days</source>
      <translation>روزهای آزمون</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>How many new scenarios test a plan that was not fitted to them.</source>
      <translation>طرح با چند سناریوی تازه، که برای آن‌ها تنظیم نشده، آزموده شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>Punctual within (min)</source>
      <translation>حد به‌موقع بودن (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/scenarios.py" />
      <source>A train is punctual if it reaches its destination no later than this.</source>
      <translation>قطاری به‌موقع است که دیرکردش در مقصد از این بیشتر نباشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>dawn</source>
      <translation>صبح</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>noon</source>
      <translation>ظهر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>evening</source>
      <translation>مغرب</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>half minutes</source>
      <translation>نیم‌دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>minutes</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Project name</source>
      <translation>نام پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Date</source>
      <translation>تاریخ</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>The first day, Gregorian or Solar Hijri.</source>
      <translation>روز اول، میلادی یا شمسی.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Time zone</source>
      <translation>منطقهٔ زمانی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Overtaking at stations</source>
      <translation>سبقت در ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Grace at origin (min)</source>
      <translation>مهلت مبدأ (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>A train that leaves this long after a window opens need not stop.</source>
      <translation>قطاری که این مدت پس از شروع بازهٔ نماز حرکت کند، توقف لازم ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Grace at destination (min)</source>
      <translation>مهلت مقصد (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>A train that arrives this long before a window closes need not stop.</source>
      <translation>قطاری که این مدت پیش از پایان بازهٔ نماز برسد، توقف لازم ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>End margin (min)</source>
      <translation>حاشیهٔ پایان (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>A computed window closes this long before its end.</source>
      <translation>بازهٔ محاسبه‌شده این مدت پیش از پایان وقت نماز بسته می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Dawn angle</source>
      <translation>زاویهٔ فجر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Degrees of the sun below the horizon.</source>
      <translation>زاویهٔ خورشید زیر افق، به درجه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Evening angle</source>
      <translation>زاویهٔ مغرب</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Lateness counts at</source>
      <translation>محل سنجش دیرکرد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>stops</source>
      <translation>توقف‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>destination</source>
      <translation>مقصد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Variant name</source>
      <translation>نام گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Repeats</source>
      <translation>تکرار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Daily: each train runs at the same times on each of its days.</source>
      <translation>روزانه: هر قطار در همهٔ روزهای حرکتش در همان ساعت‌ها سیر می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Valid until</source>
      <translation>معتبر تا</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Prayer stops must hold on every date up to this one.</source>
      <translation>توقف‌های نماز باید در همهٔ تاریخ‌ها تا این تاریخ درست باشند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Starting (min)</source>
      <translation>راه‌اندازی (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Added to the run time after a stand.</source>
      <translation>پس از هر توقف به زمان سیر افزوده می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Braking (min)</source>
      <translation>ترمز (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Added to the run time before a stand.</source>
      <translation>پیش از هر توقف به زمان سیر افزوده می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Planned times on</source>
      <translation>دقت زمان‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Run times, supplements and dwells are rounded up to match.</source>
      <translation>زمان‌های سیر، راه‌اندازی، ترمز و توقف به همین دقت به بالا گرد می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Dawn stop (min)</source>
      <translation>توقف نماز صبح (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Blank: the same as for every prayer.</source>
      <translation>خالی: مانند همهٔ نمازها.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Dawn grace at origin (min)</source>
      <translation>مهلت مبدأ، صبح (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Dawn grace at destination (min)</source>
      <translation>مهلت مقصد، صبح (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Noon stop (min)</source>
      <translation>توقف نماز ظهر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Noon grace at origin (min)</source>
      <translation>مهلت مبدأ، ظهر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Noon grace at destination (min)</source>
      <translation>مهلت مقصد، ظهر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Evening stop (min)</source>
      <translation>توقف نماز مغرب (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Evening grace at origin (min)</source>
      <translation>مهلت مبدأ، مغرب (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Evening grace at destination (min)</source>
      <translation>مهلت مقصد، مغرب (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Prayer</source>
      <translation>نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Opens</source>
      <translation>شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>Closes</source>
      <translation>پایان</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/settings.py" />
      <source>A label only: the times themselves run past 24:00.</source>
      <translation>فقط برچسب است: خود ساعت‌ها پس از 24:00 ادامه می‌یابند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Railway and prayers</source>
      <translation>راه‌آهن و نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Robust timetable</source>
      <translation>برنامهٔ حرکت استوار</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Delay recovery</source>
      <translation>جبران تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Metro buffers</source>
      <translation>زمان حائل مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Stations</source>
      <translation>ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Station tracks</source>
      <translation>خطوط ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Sections</source>
      <translation>بلاک‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Run times</source>
      <translation>زمان‌های سیر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Stops</source>
      <translation>توقف‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Prayer windows</source>
      <translation>بازه‌های نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Closures</source>
      <translation>مسدودی‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Speed restrictions</source>
      <translation>تقلیل سرعت‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Scenarios</source>
      <translation>سناریوها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Disturbances</source>
      <translation>اختلال‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Connections</source>
      <translation>ارتباط‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Actual times</source>
      <translation>زمان‌های واقعی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Issued orders</source>
      <translation>دستورهای صادرشده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Haul costs</source>
      <translation>هزینه‌های حمل</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Metro line</source>
      <translation>خط مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Metro delays</source>
      <translation>تأخیرهای مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/tables.py" />
      <source>Saved corridors</source>
      <translation>محورهای ذخیره‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>A unique name or number.</source>
      <translation>نام یا شماره‌ای یکتا.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Origin</source>
      <translation>مبدأ</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Destination</source>
      <translation>مقصد</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Earliest departure</source>
      <translation>زودترین حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Latest departure</source>
      <translation>دیرترین حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Blank: the same as the earliest.</source>
      <translation>خالی: برابر با زودترین.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Trains of a class share run times and a colour.</source>
      <translation>قطارهای یک رده، زمان سیر و رنگ مشترک دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Earliest arrival</source>
      <translation>زودترین ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Latest arrival</source>
      <translation>دیرترین ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Longest trip (min)</source>
      <translation>سقف سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Priority</source>
      <translation>اولویت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>What a minute of this train counts for.</source>
      <translation>وزن هر دقیقهٔ این قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Prays</source>
      <translation>توقف نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Whether the train must make prayer stops.</source>
      <translation>آیا قطار باید برای نماز توقف کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Speed (km/h)</source>
      <translation>سرعت (km/h)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Gives the run time where no row of run times does.</source>
      <translation>هر جا ردیف زمان سیر نباشد، زمان سیر از این به دست می‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Lowest speed (km/h)</source>
      <translation>کمترین سرعت (km/h)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Cancellation penalty</source>
      <translation>جریمهٔ لغو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Blank: the train must run.</source>
      <translation>خالی: قطار حتماً باید سیر کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Names or classes that may haul it. Blank: any.</source>
      <translation>نام یا ردهٔ لکوموتیوهای مجاز. خالی: همه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Locked to</source>
      <translation>قفل به</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>The one locomotive that must haul it.</source>
      <translation>تنها لکوموتیوی که باید آن را حمل کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Every (days)</source>
      <translation>هر چند روز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>In place of weekdays: 2 for alternate days.</source>
      <translation>به‌جای روزهای هفته: 2 برای یک روز در میان.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>First day</source>
      <translation>روز اول</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>The first of those days; 1 is the project's date.</source>
      <translation>نخستینِ آن روزها؛ 1 یعنی تاریخ پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Blank: it fits every station track.</source>
      <translation>خالی: در همهٔ خطوط ایستگاه جا می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Passengers</source>
      <translation>مسافری</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Whether its booked stops need a platform.</source>
      <translation>آیا توقف‌های برنامه‌ای آن به سکو نیاز دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Run (min)</source>
      <translation>سیر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Serves both directions unless the other has its own row.</source>
      <translation>برای هر دو جهت است، مگر جهت دیگر ردیف خودش را داشته باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Fastest (min)</source>
      <translation>سریع‌ترین (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Allowed only when recovering from delay.</source>
      <translation>فقط هنگام جبران تأخیر مجاز است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Slowest (min)</source>
      <translation>کندترین (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Blank: the same as the run time.</source>
      <translation>خالی: برابر با زمان سیر.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Added after a stand. Blank: the project's setting.</source>
      <translation>پس از توقف افزوده می‌شود. خالی: تنظیم پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Added before a stand. Blank: the project's setting.</source>
      <translation>پیش از توقف افزوده می‌شود. خالی: تنظیم پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Dwell (min)</source>
      <translation>توقف (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Purpose</source>
      <translation>علت توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/trains.py" />
      <source>Which visit, if the route comes here twice. Blank: each.</source>
      <translation>اگر مسیر دو بار از اینجا می‌گذرد، کدام نوبت. خالی: هر دو.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>There are {count} rows, and the limit is {limit}.</source>
      <translation>تعداد ردیف‌ها {count} است و سقف آن {limit}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Split the project.</source>
      <translation>پروژه را به چند بخش تقسیم کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>There is no train “{name}”.</source>
      <translation>قطاری به نام «{name}» نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Correct it, or add it to Trains.</source>
      <translation>آن را اصلاح کنید یا به قطارها (Trains) اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>There is no locomotive “{name}”.</source>
      <translation>لکوموتیوی به نام «{name}» نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Correct it, or add it to Locomotives.</source>
      <translation>آن را اصلاح کنید یا به لکوموتیوها (Locomotives) اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>There is no station “{name}”.</source>
      <translation>ایستگاهی به نام «{name}» نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Correct it, or add it to Stations.</source>
      <translation>آن را اصلاح کنید یا به ایستگاه‌ها (Stations) اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Did you mean “{name}”?</source>
      <translation>آیا منظورتان «{name}» بود؟</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>There is no time zone “{name}”.</source>
      <translation>منطقهٔ زمانی «{name}» وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Use a name such as Asia/Tehran.</source>
      <translation>نامی مانند Asia/Tehran بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>A light move needs a name that no train has.</source>
      <translation>نام سیر منفرد نباید با نام هیچ قطاری یکی باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/validation.py" />
      <source>Rename it.</source>
      <translation>نامش را تغییر دهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/variants.py" />
      <source>Base</source>
      <translation>پایه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/variants.py" />
      <source>There is already a variant called {name}.</source>
      <translation>گزینه‌ای به نام {name} از پیش هست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/variants.py" />
      <source>Choose another name.</source>
      <translation>نام دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/variants.py" />
      <source>The only variant cannot be deleted.</source>
      <translation>تنها گزینهٔ موجود را نمی‌توان حذف کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Crossing</source>
      <translation>تلاقی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min to cross train {other}, which holds {place}.</source>
      <translation>{minutes} دقیقه برای تلاقی با قطار {other} که {place} را اشغال کرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Overtaking</source>
      <translation>سبقت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for train {other} to overtake and clear {place}.</source>
      <translation>{minutes} دقیقه تا قطار {other} سبقت بگیرد و {place} را آزاد کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Train ahead</source>
      <translation>قطار جلویی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min behind train {other}, which is ahead on {place}.</source>
      <translation>{minutes} دقیقه پشت قطار {other} که در {place} جلوتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for the {other} prayer.</source>
      <translation>{minutes} دقیقه برای نماز {other}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Prayer window</source>
      <translation>بازهٔ نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for the {other} prayer window at {place}.</source>
      <translation>{minutes} دقیقه برای بازهٔ نماز {other} در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Closure</source>
      <translation>مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min until the closure of {place} ends.</source>
      <translation>{minutes} دقیقه تا پایان مسدودی {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Full station</source>
      <translation>ایستگاه پر</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min because {place} is full until train {other} leaves.</source>
      <translation>{minutes} دقیقه، چون {place} تا حرکت قطار {other} خط آزاد ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Connection</source>
      <translation>ارتباط</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for passengers from train {other} at {place}.</source>
      <translation>{minutes} دقیقه برای مسافران قطار {other} در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Fixed time</source>
      <translation>زمان ثابت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min to keep a pinned time or the arrival window at {place}.</source>
      <translation>{minutes} دقیقه برای رعایت زمان تثبیت‌شده یا بازهٔ ورود در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Margin</source>
      <translation>حاشیه</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min of margin: nothing holds it.</source>
      <translation>{minutes} دقیقه حاشیه: چیزی مانع حرکت نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Station interval</source>
      <translation>فاصلهٔ ایستگاهی</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min to keep the interval after train {other} at {place}.</source>
      <translation>{minutes} دقیقه برای رعایت فاصلهٔ زمانی پس از قطار {other} در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Starting and braking</source>
      <translation>شتاب‌گیری و ترمز</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min to brake or start for an unbooked stand.</source>
      <translation>{minutes} دقیقه برای ترمز یا شتاب‌گیری در توقف خارج از برنامه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Speed restriction</source>
      <translation>تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for the speed restriction on {place}.</source>
      <translation>{minutes} دقیقه به‌سبب تقلیل سرعت در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Turnaround</source>
      <translation>گردش لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min for its locomotive from {other} at {place}.</source>
      <translation>{minutes} دقیقه برای رسیدن لکوموتیو از {other} در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>Locomotive hours</source>
      <translation>ساعت کار لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/waits.py" />
      <source>{minutes} min until its locomotive is available at {place}.</source>
      <translation>{minutes} دقیقه تا آماده‌شدن لکوموتیو در {place}.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/works.py" />
      <source>Blank: worked out from the speed and the length.</source>
      <translation>خالی: از سرعت و طول محاسبه می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/works.py" />
      <source>Begins</source>
      <translation>شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/works.py" />
      <source>Blank: always.</source>
      <translation>خالی: همیشه.</translation>
    </message>
    <message>
      <location filename="../../railgui/domain/works.py" />
      <source>Of the slow stretch. Blank: the whole section.</source>
      <translation>طول قطعهٔ تقلیل سرعت. خالی: تمام بلاک.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/actuals.py" />
      <source>The call has no time.</source>
      <translation>این ردیف ساعت ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/actuals.py" />
      <source>Give an arrival or a departure.</source>
      <translation>ساعت ورود یا حرکت را بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/layout.py" />
      <source>Sheet {sheet} has no column “{name}”.</source>
      <translation>برگهٔ {sheet} ستون «{name}» را ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/layout.py" />
      <source>It is not clear which column is “{role}”.</source>
      <translation>روشن نیست کدام ستون «{role}» است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/layout.py" />
      <source>Choose it in the preview, or with --column {role}=HEADER.</source>
      <translation>آن را در پیش‌نمایش یا با ‎--column {role}=HEADER‏ برگزینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/layout.py" />
      <source>Choose how in the preview, or with --times and one of: {choices}.</source>
      <translation>شیوه را در پیش‌نمایش برگزینید، یا با ‎--times‏ و یکی از این‌ها: {choices}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/layout.py" />
      <source>The times are numbers that can be read in more than one way.</source>
      <translation>زمان‌ها عددهایی‌اند که به بیش از یک شیوه خوانده می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Check which column is which, in the preview or with --column, and how the times are written.</source>
      <translation>نقش ستون‌ها را در پیش‌نمایش یا با ‎--column‏، و شیوهٔ نوشتن زمان‌ها را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Most rows leave before they arrive, as if a row were a section and not a call.</source>
      <translation>در بیشتر ردیف‌ها حرکت پیش از ورود است، گویی هر ردیف یک بلاک است نه یک توقف.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Of {rows} rows, {count} hold no call that follows on from the train's last. This is the first.</source>
      <translation>از {rows} ردیف، {count} ردیف توقفی ندارند که در پی توقف پیشین قطار بیاید. این نخستین آن‌هاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>These trains take hours over one step, as if several were read as one: {trains}.</source>
      <translation>یک گام این قطارها ساعت‌ها طول می‌کشد، گویی چند قطار یکی خوانده شده‌اند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>No train runs on {date}.</source>
      <translation>در {date} هیچ قطاری سیر نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Few trains, or none, have times at two stations.</source>
      <translation>قطارهایی که در دو ایستگاه زمان دارند اندک‌اند یا وجود ندارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Sheet {sheet}: {note}</source>
      <translation>برگهٔ {sheet}: {note}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>a row for each call, with the columns {columns}.</source>
      <translation>یک ردیف برای هر توقف، با ستون‌های {columns}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these columns were not read: {columns}.</source>
      <translation>این ستون‌ها خوانده نشدند: {columns}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>numbers are read as “{times}”.</source>
      <translation>عددها به صورت «{times}» خوانده می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>trains left out for lack of times at two stations ({count}): {trains}.</source>
      <translation>قطارهایی که چون در دو ایستگاه زمان ندارند کنار گذاشته شدند ({count}): {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these cells could not be read, and were passed over: {places}.</source>
      <translation>این خانه‌ها خوانا نبودند و نادیده گرفته شدند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>the times in these rows are out of order, and were passed over: {places}.</source>
      <translation>زمان‌های این ردیف‌ها به ترتیب نیستند و نادیده گرفته شدند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these rows name no train or no station, and were passed over: {places}.</source>
      <translation>این ردیف‌ها قطار یا ایستگاه ندارند و نادیده گرفته شدند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these trains take hours over one step, and are worth a look: {places}.</source>
      <translation>یک گام این قطارها ساعت‌ها طول می‌کشد و بهتر است بررسی شوند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these rows repeat an earlier one, and count once: {places}.</source>
      <translation>این ردیف‌ها تکرار ردیفی پیشین‌اند و یک بار شمرده می‌شوند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>these rows name no train, and belong to the one above: {places}.</source>
      <translation>این ردیف‌ها نام قطار ندارند و از آنِ قطار بالایی‌اند: {places}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>the rows are not in order of travel, so each train's calls were sorted by time.</source>
      <translation>ردیف‌ها به ترتیب سیر نیستند، پس توقف‌های هر قطار به ترتیب زمان چیده شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>a train that leaves when it arrives passes the station. At its two ends a train keeps one time.</source>
      <translation>قطاری که ورود و حرکتش یکی است از ایستگاه عبور می‌کند. هر قطار در مبدأ و مقصد یک زمان دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>days of running that are marked by place or by number count from Monday.</source>
      <translation>روزهای حرکتی که با جایگاه یا شماره مشخص شده‌اند از دوشنبه شمرده می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>“{days}” names no days of the week, so these trains run every day: {trains}.</source>
      <translation>«{days}» روزی از هفته را نام نمی‌برد، پس این قطارها هر روز حرکت می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>trains left out as not valid on {date}: {count}.</source>
      <translation>قطارهایی که چون در {date} معتبر نیستند کنار گذاشته شدند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>trains of every period of validity are taken. Give a date to take only those valid on it.</source>
      <translation>قطارهای همهٔ دوره‌های اعتبار گرفته شده‌اند. برای گرفتن قطارهای معتبر در یک روز، تاریخ بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Stopping</source>
      <translation>عادی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/reader.py" />
      <source>Express</source>
      <translation>سریع‌السیر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Passing time</source>
      <translation>زمان عبور</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Dwell</source>
      <translation>توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Train's id</source>
      <translation>شناسهٔ قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Station's name</source>
      <translation>نام ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Order of calls</source>
      <translation>ترتیب توقف‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Day or date</source>
      <translation>روز یا تاریخ</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Days of running</source>
      <translation>روزهای حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Distance</source>
      <translation>مسافت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Starting time</source>
      <translation>زمان شتاب‌گیری</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Braking time</source>
      <translation>زمان ترمزگیری</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/roles.py" />
      <source>Valid from</source>
      <translation>معتبر از</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/service.py" />
      <source>These trains run more than {days} days after the first: {trains}.</source>
      <translation>این قطارها بیش از {days} روز پس از نخستین قطار سیر می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/service.py" />
      <source>Split it, or remove what is not needed.</source>
      <translation>آن را تقسیم کنید یا بخش‌های غیرلازم را بردارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/service.py" />
      <source>Times count from the first date in the list, {date}.</source>
      <translation>زمان‌ها از نخستین تاریخ فهرست، {date}، شمرده می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/service.py" />
      <source>Trains set out on {count} dates. Give a date to take only those of one.</source>
      <translation>قطارها در {count} تاریخ حرکت می‌کنند. برای گرفتن قطارهای یک روز، تاریخ بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/service.py" />
      <source>These are read as two stations each, but may be one that is misspelt: {names}.</source>
      <translation>هر یک از این جفت‌ها دو ایستگاه خوانده شد، ولی شاید یک ایستگاه با املای نادرست باشد: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/values.py" />
      <source>Seconds from midnight</source>
      <translation>ثانیه از نیمه‌شب</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/values.py" />
      <source>Minutes from midnight</source>
      <translation>دقیقه از نیمه‌شب</translation>
    </message>
    <message>
      <location filename="../../railgui/files/calls/values.py" />
      <source>Times like {example}</source>
      <translation>ساعت به شکل {example}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>“{value}” could be hours and minutes, or minutes and seconds.</source>
      <translation>«{value}» هم می‌تواند ساعت و دقیقه باشد و هم دقیقه و ثانیه.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Write minutes as a number, such as 90 or 1.5.</source>
      <translation>دقیقه را به‌صورت عدد بنویسید، مانند 90 یا 1.5.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Write minutes, such as 1.5, or all three parts, as in 0:01:30.</source>
      <translation>دقیقه بنویسید، مانند 1.5، یا هر سه بخش را، مانند 0:01:30.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>{value} is not a whole number.</source>
      <translation>{value} عدد صحیح نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Leave out the fraction.</source>
      <translation>بخش اعشاری را بردارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>“{value}” is neither yes nor no.</source>
      <translation>«{value}» نه «بله» است و نه «خیر».</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Write yes or no.</source>
      <translation>بله یا خیر بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>The cell holds the error {error}.</source>
      <translation>این خانه خطای {error} دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Mend the formula or type the value.</source>
      <translation>فرمول را اصلاح کنید یا مقدار را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>The cell holds a formula with no stored value.</source>
      <translation>این خانه فرمولی دارد که مقدارش ذخیره نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/cells.py" />
      <source>Open the file in Excel or LibreOffice and save it, or type the value.</source>
      <translation>فایل را در اکسل یا LibreOffice باز و ذخیره کنید، یا مقدار را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/code_pages.py" />
      <source>Save it again as UTF-8, or give its encoding in the preview or with --encoding, such as cp1251.</source>
      <translation>آن را دوباره با UTF-8 ذخیره کنید یا کدگذاری‌اش را در پیش‌نمایش یا با ‎--encoding‏ بدهید، مانند cp1251.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/code_pages.py" />
      <source>There is no encoding “{name}”.</source>
      <translation>کدگذاری «{name}» وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/code_pages.py" />
      <source>{file} is not text in the encoding {encoding}.</source>
      <translation>{file} متنی با کدگذاری {encoding} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/code_pages.py" />
      <source>Choose another encoding.</source>
      <translation>کدگذاری دیگری برگزینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/line.py" />
      <source>Stations left out because the file lets no train through them: {stations}.</source>
      <translation>ایستگاه‌هایی که کنار گذاشته شدند چون در فایل هیچ قطاری از آن‌ها نمی‌گذرد: {stations}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/line.py" />
      <source>Maintenance windows that became daily closures: {count}.</source>
      <translation>بازه‌های تعمیراتی که مسدودی روزانه شدند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/line.py" />
      <source>Rail</source>
      <translation>ریلی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>{file} could not be read: {reason}.</source>
      <translation>{file} خوانده نشد: {reason}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>Save it again from qETRC or pyETRC.</source>
      <translation>آن را دوباره از qETRC یا pyETRC ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>a list</source>
      <translation>یک فهرست</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>a name</source>
      <translation>یک نام</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>a number</source>
      <translation>یک عدد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>a time such as 06:05:00</source>
      <translation>زمانی مانند 06:05:00</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>{place} is “{value}”, and should be {wanted}.</source>
      <translation>مقدار {place} برابر «{value}» است و باید {wanted} باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/node.py" />
      <source>Correct it in qETRC or pyETRC, or in a text editor.</source>
      <translation>آن را در qETRC یا pyETRC یا در یک ویرایشگر متن اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>{file} is not a train graph of qETRC or pyETRC: it has no line with two stations.</source>
      <translation>{file} گراف حرکت qETRC یا pyETRC نیست: خطی با دو ایستگاه ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>Choose another file.</source>
      <translation>فایل دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>Rulers became classes of run times, and give the trains their starting and braking times: {names}.</source>
      <translation>خط‌کش‌ها رده‌های زمان سیر شدند و زمان شتاب‌گیری و ترمزگیری قطارها را می‌دهند: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>The file's rolling stock circuits were not read.</source>
      <translation>گردش ناوگان این فایل خوانده نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>Trains left out for lack of times at two stations of the line: {names}.</source>
      <translation>قطارهایی که چون در دو ایستگاه خط زمان ندارند کنار گذاشته شدند: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>These trains run on beyond the line, and only their part on it is kept: {names}.</source>
      <translation>این قطارها بیرون از خط هم سیر دارند و تنها بخش روی خط نگه داشته شد: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>These times are out of order, and were passed over: {names}.</source>
      <translation>این زمان‌ها به ترتیب نیستند و نادیده گرفته شدند: {names}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/reader.py" />
      <source>{train} at {station}</source>
      <translation>{train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>There is no line to export.</source>
      <translation>خطی برای خروجی گرفتن نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>Add stations and sections first.</source>
      <translation>نخست ایستگاه‌ها و بلاک‌ها را بیفزایید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>Trains left out because they have no times: {trains}.</source>
      <translation>قطارهایی که چون زمان ندارند کنار گذاشته شدند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>The format has no days of running, so these trains run daily in it: {trains}.</source>
      <translation>این قالب روزهای حرکت ندارد، پس این قطارها در آن هر روز حرکت می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>The format knows one day, which repeats, so every train and closure is daily in it.</source>
      <translation>این قالب تنها یک روزِ تکرارشونده دارد، پس همهٔ قطارها و مسدودی‌ها در آن روزانه‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/etrc/writer.py" />
      <source>The format has two windows a section, each under a day. Sections that lost a closure: {count}.</source>
      <translation>این قالب برای هر بلاک دو بازهٔ کمتر از یک روز دارد. بلاک‌هایی که مسدودی‌ای از آن‌ها حذف شد: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>“{name}” is taken to be the station “{other}”.</source>
      <translation>«{name}» همان ایستگاه «{other}» فرض شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>The tables number their trains alike, so each name begins with its table's letter: A, B and so on.</source>
      <translation>شمارهٔ قطارها در جدول‌ها تکراری است؛ پس نام هر قطار با حرف جدولش شروع می‌شود: A، B و به همین ترتیب.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>Sheet {sheet}, cells {first}:{last}: {trains} trains on {stations} stations.</source>
      <translation>برگهٔ {sheet}، خانه‌های {first} تا {last}: {trains} قطار در {stations} ایستگاه.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>Sheet {sheet}: column {lines} has times but no station's name, and was left out. Type the name in.</source>
      <translation>برگهٔ {sheet}: ستون {lines} زمان دارد ولی نام ایستگاه ندارد و کنار گذاشته شد. نام را وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>Sheet {sheet}: row {lines} has times but no station's name, and was left out. Type the name in.</source>
      <translation>برگهٔ {sheet}: ردیف {lines} زمان دارد ولی نام ایستگاه ندارد و کنار گذاشته شد. نام را وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/merging.py" />
      <source>Sheet {sheet}: these cells look like times, but belong to no station or no train: {cells}.</source>
      <translation>برگهٔ {sheet}: این خانه‌ها شبیه ساعت‌اند، اما به ایستگاه یا قطاری تعلق ندارند: {cells}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>Of the cells that should hold times, {read} can be read as journeys and {others} cannot.</source>
      <translation>از خانه‌هایی که باید زمان داشته باشند، {read} خانه به صورت سیر خوانده می‌شود و {others} خانه نه.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>It holds plain numbers where times should be, and no train has a number.</source>
      <translation>به جای زمان‌ها عدد ساده دارد و هیچ قطاری شماره ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>Its rows seem to be trains, with no times at the stations on their way.</source>
      <translation>ردیف‌هایش گویا قطارند و زمانی در ایستگاه‌های میان راه ندارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>Its stations come round again and again, as they do in a list with a row for each call.</source>
      <translation>ایستگاه‌هایش بارها تکرار می‌شوند، مانند فهرستی که برای هر توقف یک ردیف دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>A grid has the stations' names along one edge, and times at two of them for each train.</source>
      <translation>در جدول حرکت، نام ایستگاه‌ها در یک لبه می‌آید و هر قطار دست‌کم در دو ایستگاه ساعت دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>For a list with a row for each call, choose that in the preview or give --layout calls.</source>
      <translation>اگر فهرست برای هر توقف یک ردیف دارد، آن را در پیش‌نمایش برگزینید یا ‎--layout calls‏ بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/reader.py" />
      <source>No timetable grid was found.</source>
      <translation>جدول حرکتی پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/sides.py" />
      <source>Arrivals are from sheet {first}, and departures from sheet {second}.</source>
      <translation>ورودها از برگهٔ {first} و حرکت‌ها از برگهٔ {second} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/times.py" />
      <source>Sheet {sheet}: these cells hold no time, or one out of order, and were passed over: {cells}.</source>
      <translation>برگهٔ {sheet}: این خانه‌ها ساعت ندارند یا ساعتشان به ترتیب نیست، و نادیده گرفته شدند: {cells}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/times.py" />
      <source>Sheet {sheet}: “{days}” names no days of the week, so these trains run every day: {trains}.</source>
      <translation>برگهٔ {sheet}: «{days}» روزی از هفته را نام نمی‌برد، پس این قطارها هر روز حرکت می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/times.py" />
      <source>Sheet {sheet}: times are on a 12-hour clock, and the first train is taken to leave before 13:00.</source>
      <translation>برگهٔ {sheet}: ساعت‌ها 12ساعته‌اند و حرکت نخستین قطار پیش از 13:00 فرض شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/grid/times.py" />
      <source>Sheet {sheet}: these trains are listed after the evening's, so they leave on the next day: {trains}.</source>
      <translation>برگهٔ {sheet}: این قطارها پس از قطارهای شب آمده‌اند؛ پس روز بعد حرکت می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>Write {first} or {second}.</source>
      <translation>{first} یا {second} بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>“{value}” has no meaning here.</source>
      <translation>«{value}» اینجا معنایی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>The feed gives no date on which a train runs.</source>
      <translation>در این خوراک هیچ تاریخی نیست که قطاری در آن سیر کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>Check calendar.txt and calendar_dates.txt.</source>
      <translation>فایل‌های calendar.txt و calendar_dates.txt را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>“{value}” is not a date.</source>
      <translation>«{value}» تاریخ نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/calendar.py" />
      <source>Write it as 20260321.</source>
      <translation>آن را به شکل 20260321 بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>{file} is not a GTFS feed: it has no stop_times.txt.</source>
      <translation>{file} خوراک GTFS نیست: stop_times.txt ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Choose the zip file that the railway publishes.</source>
      <translation>فایل zip منتشرشدهٔ راه‌آهن را انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>{file} unpacks to more than the limit of {limit} MB.</source>
      <translation>حجم بازشدهٔ {file} از سقف {limit} مگابایت بیشتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>The feed's {file} is missing or empty.</source>
      <translation>فایل {file} در خوراک نیست یا خالی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Ask the publisher for the whole feed.</source>
      <translation>خوراک کامل را از ناشر بخواهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>This column is missing.</source>
      <translation>این ستون وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Add it to the file's first line.</source>
      <translation>آن را به سطر اول فایل اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>There is no file {file}.</source>
      <translation>فایل {file} وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Check the name.</source>
      <translation>نام را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>{file} is not in UTF-8, which GTFS requires.</source>
      <translation>کدگذاری {file} با UTF-8 نیست، در حالی که GTFS آن را لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Save it again as UTF-8.</source>
      <translation>آن را دوباره با کدگذاری UTF-8 ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Get a whole copy of the feed.</source>
      <translation>نسخهٔ سالمی از خوراک تهیه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>“{value}” is not a number.</source>
      <translation>«{value}» عدد نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Write the number alone, such as 12 or 1.5.</source>
      <translation>فقط عدد را بنویسید، مانند 12 یا 1.5.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>“{value}” is not a time.</source>
      <translation>«{value}» ساعت نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/feed.py" />
      <source>Write it as 06:05, 06:05:30 or 26:15.</source>
      <translation>آن را به شکل 06:05 یا 06:05:30 یا 26:15 بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>A GTFS feed is imported for one date, or for the week that begins on it.</source>
      <translation>فایل GTFS برای یک تاریخ، یا هفته‌ای که از آن آغاز می‌شود، وارد می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>No train of {date} has times at two stations.</source>
      <translation>هیچ قطاری در {date} در دو ایستگاه ساعت ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>Trips left out for lack of times at two stations: {trips}.</source>
      <translation>سفرهایی که چون در دو ایستگاه ساعت نداشتند کنار گذاشته شدند: {trips}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>{stops} platforms were merged into {stations} stations, by parent station or by name and place.</source>
      <translation>{stops} سکو بر پایهٔ ایستگاه مادر، یا نام و محل، در {stations} ایستگاه ادغام شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>These are the trains of the week from {date}, each with its days.</source>
      <translation>این‌ها قطارهای هفتهٔ آغازشده از {date} هستند، هر یک با روزهای حرکتش.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>These are the trains of the service day {date}. Trains still on their way from the day before are left out.</source>
      <translation>این‌ها قطارهای روز کاری {date} هستند. قطارهایی که از روز قبل در راه‌اند کنار گذاشته شدند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>Trips left out because they are not by rail: {count}.</source>
      <translation>سفرهای غیرریلی که کنار گذاشته شدند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>Routes left out, which can be chosen in the dialog or with --route: {routes}.</source>
      <translation>مسیرهای کنارگذاشته، که می‌توان در پنجره یا با ‎--route‏ برگزید: {routes}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>A trip that runs at a frequency became a train for each departure.</source>
      <translation>سفر تناوبی به ازای هر حرکت به یک قطار تبدیل شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>A frequency that ends as it starts was taken as one departure, in trips {trips}.</source>
      <translation>تناوبی که آغاز و پایانش یکی است یک حرکت شمرده شد، در سفرهای {trips}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>Choose a date from {first} to {last}.</source>
      <translation>تاریخی از {first} تا {last} انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/reader.py" />
      <source>The feed names no known time zone, so {zone} is used.</source>
      <translation>منطقهٔ زمانی شناخته‌شده‌ای در خوراک نیست؛ پس {zone} به کار می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/routes.py" />
      <source>There is no route called {route}.</source>
      <translation>مسیری به نام {route} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/routes.py" />
      <source>A railway's routes have type 2. To take others, choose them, or name each with --route.</source>
      <translation>نوع مسیرهای راه‌آهن 2 است. برای گرفتن مسیرهای دیگر، آن‌ها را برگزینید یا هر یک را با ‎--route‏ نام ببرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/routes.py" />
      <source>The feed has no trips by rail.</source>
      <translation>این خوراک سفر ریلی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/stops.py" />
      <source>“{value}” is not a coordinate.</source>
      <translation>«{value}» مختصات نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/stops.py" />
      <source>Write it in degrees, as in 35.658.</source>
      <translation>آن را به درجه بنویسید، مانند 35.658.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>stop {stop} of trip {trip} in row {row}</source>
      <translation>ایستگاه {stop} از سفر {trip} در ردیف {row}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>These calls of stop_times.txt are at no stop of stops.txt, and were passed over: {calls}.</source>
      <translation>این توقف‌های stop_times.txt در هیچ ایستگاهی از stops.txt نیستند و نادیده گرفته شدند: {calls}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>These trip ids are repeated, and each run of them became a train on all of their days: {trips}.</source>
      <translation>این شناسه‌های سفر تکراری‌اند و هر سیرشان قطاری در همهٔ روزهای آن‌ها شد: {trips}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>Times that start again from 00:00 were moved to the next day in trips {trips}.</source>
      <translation>ساعت‌هایی که دوباره از 00:00 شروع می‌شدند در این سفرها به روز بعد رفتند: {trips}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>Times that go backwards were held at the time before in trips {trips}.</source>
      <translation>ساعت‌هایی که به عقب برمی‌گشتند در این سفرها برابر ساعت قبلی گرفته شدند: {trips}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>This cell is empty.</source>
      <translation>این خانه خالی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>Fill it in.</source>
      <translation>آن را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>“{value}” is not a headway.</source>
      <translation>«{value}» سرفاصله نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/trips.py" />
      <source>Write the seconds between trains.</source>
      <translation>فاصلهٔ قطارها را به ثانیه بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>There is no timetable to export.</source>
      <translation>برنامهٔ حرکتی برای خروجی گرفتن نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>A GTFS feed needs a date.</source>
      <translation>خوراک GTFS تاریخ لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>The times of train {train} do not follow its route from first to last.</source>
      <translation>زمان‌های قطار {train} از آغاز تا پایان در پی مسیرش نیستند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>Put its rows in order of travel, or solve again.</source>
      <translation>ردیف‌هایش را به ترتیب سیر بچینید یا دوباره حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>Train {train} leaves before the first day begins.</source>
      <translation>قطار {train} پیش از آغاز روز اول حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>Move it to 00:00 or later.</source>
      <translation>آن را به 00:00 یا دیرتر ببرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>A GTFS feed needs the coordinates of {station}.</source>
      <translation>خوراک GTFS مختصات {station} را لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/gtfs/writer.py" />
      <source>Fill in its latitude and longitude.</source>
      <translation>عرض و طول جغرافیایی آن را وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/migrations.py" />
      <source>{file} was saved by a newer version, RailGUI {newer} (format {version}). This is RailGUI {this}, which reads up to format {known}.</source>
      <translation>{file} با نسخهٔ جدیدتر {newer} (قالب {version}) ذخیره شده است. این RailGUI نسخهٔ {this} است و تا قالب {known} را می‌خواند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/migrations.py" />
      <source>Install the newer version to open it.</source>
      <translation>برای باز کردن آن، نسخهٔ جدیدتر را نصب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>“{value}” could be a decimal number or thousands.</source>
      <translation>«{value}» هم می‌تواند عدد اعشاری باشد و هم عدد با جداکنندهٔ هزارگان.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Write {whole} or {decimal}.</source>
      <translation>{whole} یا {decimal} بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Write it as 2026-03-21 or 1405/01/01.</source>
      <translation>آن را به شکل 1405/01/01 یا ‎2026-03-21‏ بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>In “{value}” the day and the month cannot be told apart.</source>
      <translation>در «{value}» روز و ماه را نمی‌توان از هم تشخیص داد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Write the year first, as in 2026-03-21.</source>
      <translation>سال را اول بنویسید، مانند ‎2026-03-21‏.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>The number {value} could mean more than one time.</source>
      <translation>عدد {value} می‌تواند بیش از یک ساعت را برساند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Write the time with a colon, as in 08:30.</source>
      <translation>ساعت را با دونقطه بنویسید، مانند 08:30.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>The cell shows {time}, which is what a spreadsheet makes of the number {number}.</source>
      <translation>خانه {time} را نشان می‌دهد، که برداشت صفحه‌گسترده از عدد {number} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Write the time with a colon, as in 08:30, or if that day is meant, {meant}.</source>
      <translation>زمان را با دونقطه بنویسید، مانند 08:30، یا اگر همان روز منظور است، {meant}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>The date {date} is not one of the project's days.</source>
      <translation>تاریخ {date} جزو روزهای پروژه نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/notation.py" />
      <source>Set the project's date to its first day, or write the time alone, as in 26:15.</source>
      <translation>تاریخ پروژه را روز اول آن بگذارید، یا فقط ساعت را بنویسید، مانند 26:15.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>meets {trains}</source>
      <translation>تلاقی {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>passes {trains}</source>
      <translation>سبقت از {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>after {trains}</source>
      <translation>پس از {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>km</source>
      <translation>کیلومتر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>Bold: passenger stop. ◊ prayer. × crossing stop. * technical stop. After: overtaken by. Days and +1 count from the train's origin.</source>
      <translation>پررنگ: توقف مسافری. ◊ نماز. × توقف تلاقی. * توقف فنی. پس از: سبقت آن قطار. روزها و ‎+1‏ از حرکت در مبدأ حساب می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>arr</source>
      <translation>ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>dep</source>
      <translation>حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>Comes from</source>
      <translation>می‌آید از</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/book.py" />
      <source>Goes on to</source>
      <translation>ادامه تا</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Drivers' timetables</source>
      <translation>برنامهٔ لکوموتیورانان</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Station sheets</source>
      <translation>برگه‌های ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Working timetable</source>
      <translation>دفترچهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Notice of changes</source>
      <translation>اطلاعیهٔ تغییرات</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>No train has times yet.</source>
      <translation>هنوز هیچ قطاری زمان ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Solve the timetable first.</source>
      <translation>نخست برنامهٔ حرکت را حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>None of these trains comes to any of these stations.</source>
      <translation>هیچ‌یک از این قطارها به این ایستگاه‌ها نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Choose other trains or stations.</source>
      <translation>قطارها یا ایستگاه‌های دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Composing sheets</source>
      <translation>تهیهٔ برگه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Untitled</source>
      <translation>بی‌نام</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Railway: {name}</source>
      <translation>راه‌آهن: {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Variant: {name}</source>
      <translation>گزینه: {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>For {date} only</source>
      <translation>فقط برای {date}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>For one day, not dated</source>
      <translation>برای یک روز، بدون تاریخ</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Valid from {first} to {last}</source>
      <translation>معتبر از {first} تا {last}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Valid from {first} until further notice</source>
      <translation>معتبر از {first} تا اطلاع ثانوی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Valid until further notice</source>
      <translation>معتبر تا اطلاع ثانوی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>DRAFT, not for use. Findings: {count}.</source>
      <translation>پیش‌نویس، غیرقابل اجرا. موارد نقض: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Train {name} has no times.</source>
      <translation>قطار {name} زمان ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>No train is called {name}.</source>
      <translation>قطاری به نام {name} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Name a train of the Timetable sheet.</source>
      <translation>قطاری از برگهٔ Timetable را نام ببرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>A notice of changes needs another timetable to compare with.</source>
      <translation>اطلاعیهٔ تغییرات به برنامهٔ دیگری برای مقایسه نیاز دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/documents.py" />
      <source>Name another variant, or the file of the earlier timetable.</source>
      <translation>گزینه‌ای دیگر یا فایل برنامهٔ پیشین را نام ببرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Departure or pass</source>
      <translation>حرکت یا عبور</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Kind of stop</source>
      <translation>نوع توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Other trains</source>
      <translation>تلاقی و سبقت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Bold and shaded: the train stands. +1: the day after it sets out.</source>
      <translation>پررنگ و سایه‌دار: قطار توقف دارد. ‎+1‏ یعنی فردای روز حرکت از مبدأ.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Days are those on which this train sets out.</source>
      <translation>روزها، روزهای حرکت این قطار از مبدأ هستند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Train {train}: {route}</source>
      <translation>قطار {train}: {route}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Driver's timetable</source>
      <translation>برنامهٔ لکوموتیوران</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Runs: {days}</source>
      <translation>روزهای حرکت: {days}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Locomotive: {name}</source>
      <translation>لکوموتیو: {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>not assigned</source>
      <translation>تعیین نشده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/driver.py" />
      <source>Length: {metres} m</source>
      <translation>طول: {metres} متر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Against {other}. New trains: {new}. Withdrawn: {withdrawn}. Altered: {altered}.</source>
      <translation>نسبت به {other}. قطارهای جدید: {new}. حذف‌شده: {withdrawn}. تغییریافته: {altered}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Other changes</source>
      <translation>تغییرات دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Bold: what has changed. Calls that are not listed stay as they were.</source>
      <translation>پررنگ: آنچه تغییر کرده است. ایستگاه‌هایی که نیامده‌اند تغییری ندارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Nothing has changed.</source>
      <translation>چیزی تغییر نکرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>New: {text}</source>
      <translation>جدید: {text}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>No longer: {text}</source>
      <translation>لغو شد: {text}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Works and restrictions</source>
      <translation>مسدودی‌ها و تقلیل سرعت‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Train {train}, {route}, is withdrawn.</source>
      <translation>قطار {train}، {route}، حذف شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Train {train}, {route}, is altered.</source>
      <translation>قطار {train}، {route}، تغییر کرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>Train {train}, {route}, is new.</source>
      <translation>قطار {train}، {route}، جدید است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>{text} ({days})</source>
      <translation>{text} ({days})</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>No longer comes here.</source>
      <translation>دیگر به این ایستگاه نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>{label}: {new}</source>
      <translation>{label}: {new}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>{label}: {new} (was: {old})</source>
      <translation>{label}: {new} (پیش‌تر: {old})</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/notice.py" />
      <source>none</source>
      <translation>ندارد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/pagination.py" />
      <source>Laying out sheets</source>
      <translation>صفحه‌بندی برگه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/pagination.py" />
      <source>Page {page} of {pages}</source>
      <translation>صفحهٔ {page} از {pages}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/pagination.py" />
      <source>Corridor</source>
      <translation>محور</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/pagination.py" />
      <source>Page</source>
      <translation>صفحه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/spreadsheet.py" />
      <source>Writing sheets</source>
      <translation>نوشتن برگه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/spreadsheet.py" />
      <source>{file} holds a project.</source>
      <translation>{file} یک پروژه را در بر دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/spreadsheet.py" />
      <source>Save under another name.</source>
      <translation>با نام دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>Works and restrictions on the adjoining sections</source>
      <translation>مسدودی‌ها و تقلیل سرعت‌های بلاک‌های مجاور</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>No works or restrictions.</source>
      <translation>مسدودی یا تقلیل سرعتی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>Bold and shaded: the train stands. +1: the next day.</source>
      <translation>پررنگ و سایه‌دار: قطار توقف دارد. ‎+1‏ یعنی روز بعد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>Days are those on which a train reaches this station.</source>
      <translation>روزها، روزهای رسیدن قطار به این ایستگاه هستند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>{name} ({code})</source>
      <translation>{name} ({code})</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>Station sheet. Trains: {count}.</source>
      <translation>برگهٔ ایستگاه. قطارها: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>starts here</source>
      <translation>مبدأ</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>ends here</source>
      <translation>مقصد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/station.py" />
      <source>{end} via {via}</source>
      <translation>{end} از راه {via}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Passenger</source>
      <translation>مسافری</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Technical</source>
      <translation>فنی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Crosses {trains}</source>
      <translation>تلاقی با {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Overtakes {trains}</source>
      <translation>سبقت از {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Overtaken by {trains}</source>
      <translation>راه دادن به {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>light move</source>
      <translation>سیر منفرد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/workings.py" />
      <source>Prayer ({prayer} {opens}–{closes})</source>
      <translation>نماز {prayer} ({opens} تا {closes})</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>The closure of {start}–{end} between {begins} and {ends} has no place yet.</source>
      <translation>زمان مسدودی {start}–{end} میان {begins} و {ends} هنوز تعیین نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>closed</source>
      <translation>مسدود</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>one track only</source>
      <translation>فقط یک خط</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>{start}–{end}: {what}</source>
      <translation>{start}–{end}: {what}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>speed restriction</source>
      <translation>تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>{speed} km/h</source>
      <translation>{speed} کیلومتر بر ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>{speed} km/h over {length} km</source>
      <translation>{speed} کیلومتر بر ساعت در {length} کیلومتر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>{minutes} min more</source>
      <translation>{minutes} دقیقه بیشتر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>until {time}</source>
      <translation>تا {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>from {time}</source>
      <translation>از {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/paper/works.py" />
      <source>from {start} to {end}</source>
      <translation>از {start} تا {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/project_file.py" />
      <source>{file} is damaged, or is not a RailGUI project file.</source>
      <translation>{file} خراب است یا فایل پروژهٔ RailGUI نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/project_file.py" />
      <source>Open an earlier copy of it.</source>
      <translation>یکی از نسخه‌های قبلی آن را باز کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/project_file.py" />
      <source>The project file holds no usable value here.</source>
      <translation>فایل پروژه اینجا مقدار قابل‌استفاده‌ای ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/project_file.py" />
      <source>The project file holds “{name}”, which this version does not know.</source>
      <translation>فایل پروژه شامل «{name}» است که این نسخه آن را نمی‌شناسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assembly.py" />
      <source>The timetable has {count} trains, and the limit is {limit}.</source>
      <translation>برنامهٔ حرکت {count} قطار دارد و سقف آن {limit} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assembly.py" />
      <source>Sections of single track, as given: {single}; of double track: {double}.</source>
      <translation>بلاک‌های یک‌خطه، چنان که داده شده: {single}؛ دوخطه: {double}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>The network follows the order of the trains' calls. A train that skips stations runs through them.</source>
      <translation>شبکه از ترتیب توقف قطارها به دست آمده است. قطاری که در ایستگاهی توقف ندارد از آن عبور می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Passing times worked out, as near to a steady speed as the other trains allow: {count}.</source>
      <translation>زمان‌های عبور محاسبه‌شده، تا جایی که قطارهای دیگر بگذارند با سرعت یکنواخت: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Waits added so that trains can cross or overtake, where one time or none is published: {count}.</source>
      <translation>انتظارهای افزوده برای تلاقی یا سبقت، در جایی که یک زمان منتشر شده یا هیچ: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>The timetable repeats. A train for which no days are given runs every day.</source>
      <translation>برنامهٔ حرکت تکرار می‌شود. قطاری که روزهایش داده نشده هر روز حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Single-track sections that never hold two trains, and so are blocks: {count}. The rest have headway signalling.</source>
      <translation>بلاک‌های یک‌خطه‌ای که هرگز دو قطار ندارند و بلاک مطلق شمرده شدند: {count}. بقیه با سرفاصله کار می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Every section has headway signalling.</source>
      <translation>همهٔ بلاک‌ها با سرفاصله کار می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Stations whose tracks are named: {count}. The rest have unlimited tracks.</source>
      <translation>ایستگاه‌هایی که خطوطشان نام دارد: {count}. خطوط بقیه نامحدود است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Stations have unlimited tracks.</source>
      <translation>تعداد خطوط ایستگاه‌ها نامحدود است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Calls that name no track, and were given a free one: {count}.</source>
      <translation>توقف‌هایی که خط نداشتند و خطی آزاد گرفتند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Tracks added as X1, X2 and so on, where none was free: {count}.</source>
      <translation>خطوطی که با نام X1 و X2 و مانند آن افزوده شد، چون خط آزادی نبود: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>Headways are {usual} min, or down to {least} min where published trains run closer.</source>
      <translation>سرفاصله {usual} دقیقه است، و هر جا قطارهای منتشرشده نزدیک‌ترند تا {least} دقیقه کم می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>A train may run {slower}% (at least {least} min a section) slower than published, and {faster}% faster when late.</source>
      <translation>قطار می‌تواند {slower}٪ (دست‌کم {least} دقیقه در هر بلاک) کندتر از برنامهٔ منتشرشده، و هنگام تأخیر {faster}٪ سریع‌تر سیر کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>A train may leave its origin up to {minutes} min after its published time, and never before.</source>
      <translation>قطار می‌تواند تا {minutes} دقیقه پس از ساعت منتشرشده از مبدأ حرکت کند، و هرگز زودتر از آن نه.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/assumptions.py" />
      <source>No train makes prayer stops, and no station has a prayer room.</source>
      <translation>هیچ قطاری توقف نماز ندارد و هیچ ایستگاهی نمازخانه ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/distances.py" />
      <source>Section lengths are straight lines between the stations' coordinates.</source>
      <translation>طول بلاک‌ها فاصلهٔ مستقیم میان مختصات ایستگاه‌هاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/distances.py" />
      <source>Sections of unknown length: {count}. Each is as long as its usual running time at {speed} km/h.</source>
      <translation>بلاک‌های با طول نامعلوم: {count}. طول هر یک از زمان سیر معمول آن با سرعت {speed} کیلومتر بر ساعت به دست آمد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/portions.py" />
      <source>These trains share a path, so they run coupled or on different dates, and show as conflicts: {trains}.</source>
      <translation>این قطارها یک مسیر زمانی دارند، پس به هم متصل‌اند یا در تاریخ‌های جدا حرکت می‌کنند، و تداخل نشان می‌دهند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/portions.py" />
      <source>Portions that run coupled to another train are kept only where they run alone: {portions}.</source>
      <translation>بخش‌هایی که متصل به قطاری دیگر سیر می‌کنند تنها در جایی که جدا هستند نگه داشته شدند: {portions}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/portions.py" />
      <source>{train} with {carrier} from {start} to {end}</source>
      <translation>{train} با {carrier} از {start} تا {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/running_days.py" />
      <source>“{value}” marks no day.</source>
      <translation>«{value}» هیچ روزی را مشخص نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/running_days.py" />
      <source>Name the days, as in Sat, Mon or Sat-Wed.</source>
      <translation>روزها را نام ببرید، مانند «شنبه، دوشنبه» یا «شنبه تا چهارشنبه».</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/service.py" />
      <source>Choose one of: {choices}.</source>
      <translation>یکی از این‌ها را انتخاب کنید: {choices}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/single_track.py" />
      <source>{start} to {end} is single track: opposing trains meet only at its stations. Crossings there: {count}.</source>
      <translation>{start} تا {end} یک‌خطه است: قطارهای مقابل تنها در ایستگاه‌هایش به هم می‌رسند. شمار تلاقی‌ها: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/single_track.py" />
      <source>Shorter stretches taken as single track on the same evidence: {count}.</source>
      <translation>قطعه‌های کوتاه‌تری که به همین دلیل یک‌خطه شمرده شدند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/single_track.py" />
      <source>{start} to {end} is double track. Meetings of opposing trains between the two: {count}.</source>
      <translation>{start} تا {end} دوخطه است. دفعاتی که قطارهای مقابل میان این دو به هم می‌رسند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/single_track.py" />
      <source>Sections that are double track because opposing trains meet on them: {count}.</source>
      <translation>بلاک‌هایی که دوخطه‌اند چون قطارهای مقابل در آن‌ها به هم می‌رسند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/published/single_track.py" />
      <source>Sections taken as double track for lack of evidence: {count}. Mark single track before you rely on a result.</source>
      <translation>بلاک‌هایی که به سبب نبود شواهد دوخطه فرض شدند: {count}. پیش از تکیه بر نتیجه، بلاک‌های یک‌خطه را مشخص کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>{file} is not an ordinary file.</source>
      <translation>{file} فایل معمولی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>Choose a file.</source>
      <translation>یک فایل انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>{file} is larger than the limit of {limit} MB.</source>
      <translation>{file} از سقف {limit} مگابایت بزرگ‌تر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>Check that you may open it.</source>
      <translation>بررسی کنید که اجازهٔ باز کردن آن را دارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>{file} is empty.</source>
      <translation>{file} خالی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/reading.py" />
      <source>{file} is not text in a known encoding, from line {line} on.</source>
      <translation>{file} از سطر {line} به بعد، متنی با کدگذاری شناخته‌شده نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>{file} has been changed by someone else since it was opened.</source>
      <translation>{file} پس از باز شدن، به دست شخص دیگری تغییر کرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>Save under another name to keep both versions.</source>
      <translation>برای نگه داشتن هر دو نسخه، با نام دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>{file} is read-only.</source>
      <translation>{file} فقط‌خواندنی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>There is no room on the disk to save {file}.</source>
      <translation>روی دیسک جایی برای ذخیرهٔ {file} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>Free some space, or save to another disk.</source>
      <translation>فضا آزاد کنید یا روی دیسک دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>{file} is open in another program, such as Excel.</source>
      <translation>{file} در برنامهٔ دیگری، مانند اکسل، باز است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>Close it there and save again, or save under another name.</source>
      <translation>آن را آنجا ببندید و دوباره ذخیره کنید، یا با نام دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>The folder {folder} is read-only.</source>
      <translation>پوشهٔ {folder} فقط‌خواندنی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>Save to another folder.</source>
      <translation>در پوشهٔ دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>The folder {folder} does not exist.</source>
      <translation>پوشهٔ {folder} وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>Create it, or save to another folder.</source>
      <translation>آن را بسازید یا در پوشهٔ دیگری ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/safe_write.py" />
      <source>{file} could not be saved: {reason}.</source>
      <translation>{file} ذخیره نشد: {reason}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheet_scan.py" />
      <source>The sheet has more than the limit of {limit} rows.</source>
      <translation>برگه از سقف {limit} ردیف بیشتر دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheet_scan.py" />
      <source>The sheet spans more than the limit of {limit} cells.</source>
      <translation>گسترهٔ برگه از سقف {limit} خانه بیشتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheet_scan.py" />
      <source>Delete stray cells far from the table, or split the data.</source>
      <translation>خانه‌های پراکندهٔ دور از جدول را حذف کنید، یا داده‌ها را تقسیم کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>{file} is protected by a password.</source>
      <translation>{file} گذرواژه دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>Save a copy without the password.</source>
      <translation>نسخه‌ای بدون گذرواژه ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>{file} is damaged, or is not a spreadsheet.</source>
      <translation>{file} خراب است یا صفحه‌گسترده نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>Open it in Excel or LibreOffice and save it as .xlsx.</source>
      <translation>آن را در اکسل یا LibreOffice باز کنید و با قالب xlsx ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>A quotation mark in this row is not closed where its cell ends.</source>
      <translation>در این ردیف، یک علامت نقل‌قول در پایان خانه‌اش بسته نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/sheets.py" />
      <source>Close it or remove it.</source>
      <translation>آن را ببندید یا بردارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/storage.py" />
      <source>{file} is neither a workbook nor a project file.</source>
      <translation>{file} نه فایل اکسل است و نه فایل پروژه.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/storage.py" />
      <source>Choose a file that ends in one of: {suffixes}.</source>
      <translation>فایلی با یکی از این پسوندها انتخاب کنید: {suffixes}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/storage.py" />
      <source>End the name in one of: {suffixes}.</source>
      <translation>یکی از این پسوندها را به نام بدهید: {suffixes}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/storage.py" />
      <source>{file} held sheets of your own ({sheets}). A copy of it is kept as {copy}.</source>
      <translation>{file} برگه‌هایی از خود شما داشت ({sheets}). نسخه‌ای از آن با نام {copy} نگه داشته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/table_import.py" />
      <source>There is no table “{title}”.</source>
      <translation>جدولی به نام «{title}» نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>There is no sheet called {sheet}.</source>
      <translation>برگه‌ای به نام {sheet} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>The text is taken to be in the code page {encoding}, which fits its headers.</source>
      <translation>کدگذاری متن {encoding} فرض شد، که با عنوان‌هایش می‌خواند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>These sheets were not read: {sheets}.</source>
      <translation>این برگه‌ها خوانده نشد: {sheets}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>Grids and call lists cannot be imported together.</source>
      <translation>جدول حرکت و فهرست توقف‌ها را نمی‌توان با هم وارد کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>Choose sheets of one kind.</source>
      <translation>برگه‌هایی از یک نوع برگزینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>What is hidden in these sheets was read all the same: {sheets}.</source>
      <translation>آنچه در این برگه‌ها پنهان است هم خوانده شد: {sheets}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>Sheet {sheet} is not clearly a timetable. {doubt}</source>
      <translation>روشن نیست که برگهٔ {sheet} برنامهٔ حرکت باشد. {doubt}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/timetable_sheets.py" />
      <source>If it is one, look it over in the preview, or say which kind with --layout grid or --layout calls.</source>
      <translation>اگر هست، آن را در پیش‌نمایش وارسی کنید یا نوعش را با ‎--layout grid‏ یا ‎--layout calls‏ بگویید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/weekdays.py" />
      <source>“{value}” does not say which days of the week are meant.</source>
      <translation>از «{value}» معلوم نمی‌شود کدام روزهای هفته منظور است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Trip (min)</source>
      <translation>سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Waiting (min)</source>
      <translation>انتظار (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Prayer stops</source>
      <translation>توقف‌های نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Each train's trip</source>
      <translation>سفر هر قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Direction</source>
      <translation>جهت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>First departure</source>
      <translation>نخستین حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Last arrival</source>
      <translation>آخرین ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Mean trip (min)</source>
      <translation>میانگین سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>By direction</source>
      <translation>به تفکیک جهت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Stop (min)</source>
      <translation>توقف (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Window opens</source>
      <translation>شروع بازه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Window closes</source>
      <translation>پایان بازه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Broken rules</source>
      <translation>قواعد نقض‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Time</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Rule</source>
      <translation>قاعده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/figures.py" />
      <source>Finding</source>
      <translation>شرح</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>Two columns with different contents stand for {column}.</source>
      <translation>دو ستون با محتوای متفاوت، هر دو {column} به حساب می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>To leave it out, start its name with #.</source>
      <translation>برای نادیده گرفتن، نام آن را با # آغاز کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>This sheet is hidden, and was read all the same.</source>
      <translation>این برگه پنهان است و با این حال خوانده شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>Hidden rows, here first, were read all the same: {count}.</source>
      <translation>ردیف‌های پنهان، که نخستینشان اینجاست، با این حال خوانده شدند: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>To leave them out, delete them.</source>
      <translation>برای نادیده گرفتن، آن‌ها را حذف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>This column is hidden, and was read all the same.</source>
      <translation>این ستون پنهان است و با این حال خوانده شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>There is no column “{header}”. Is it {column}?</source>
      <translation>ستونی به نام «{header}» نیست. منظور {column} است؟</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>Correct the name, or start it with # to have it ignored.</source>
      <translation>نام را اصلاح کنید، یا برای نادیده گرفتن، اول آن # بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>This column is not one that RailGUI reads, and was ignored.</source>
      <translation>RailGUI این ستون را نمی‌خواند و آن را نادیده گرفت.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>This column has no header, and was ignored.</source>
      <translation>این ستون عنوان ندارد و نادیده گرفته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>The required column {column} is missing.</source>
      <translation>ستون الزامی {column} وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/headers.py" />
      <source>Add it.</source>
      <translation>آن را اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/manifest.py" />
      <source>The what-if variants kept in this hidden sheet are damaged.</source>
      <translation>گزینه‌های فرضیِ نگه‌داری‌شده در این برگهٔ پنهان خراب‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/manifest.py" />
      <source>Unhide the sheet and delete it to open the workbook without them.</source>
      <translation>برای باز کردن فایل بدون آن‌ها، برگه را آشکار و حذف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/parsing.py" />
      <source>{setting} is already set in row {row}.</source>
      <translation>{setting} پیش‌تر در ردیف {row} تعیین شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/parsing.py" />
      <source>Delete one of the two rows.</source>
      <translation>یکی از دو ردیف را حذف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/parsing.py" />
      <source>There is no setting “{name}”. Is it {setting}?</source>
      <translation>تنظیمی به نام «{name}» نیست. منظور {setting} است؟</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/parsing.py" />
      <source>“{name}” is not a setting that RailGUI reads, and was ignored.</source>
      <translation>«{name}» جزو تنظیمات RailGUI نیست و نادیده گرفته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/reader.py" />
      <source>Times are counted from {date}, the earliest date in the file.</source>
      <translation>ساعت‌ها از {date}، نخستین تاریخ فایل، شمرده می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/reader.py" />
      <source>Times that start again at midnight, here first, were read as the next day's.</source>
      <translation>ساعت‌هایی که پس از نیمه‌شب از نو شروع می‌شوند، ساعت روز بعد خوانده شدند؛ نخستین مورد اینجاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>Setting</source>
      <translation>تنظیم</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>Value</source>
      <translation>مقدار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>Settings</source>
      <translation>تنظیمات</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>{file} holds none of the tables that RailGUI reads.</source>
      <translation>{file} هیچ‌یک از جدول‌هایی را که RailGUI می‌خواند ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>Start from the template, which has every sheet and column, or import it as a timetable grid.</source>
      <translation>از الگو، که همهٔ برگه‌ها و ستون‌ها را دارد، شروع کنید، یا فایل را به صورت جدول حرکت وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>This sheet and {other} both stand for {table}.</source>
      <translation>این برگه و {other} هر دو {table} به حساب می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>Put the column names above the data; these are required: {columns}.</source>
      <translation>نام ستون‌ها را بالای داده‌ها بنویسید؛ این‌ها الزامی‌اند: {columns}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>No header row was found.</source>
      <translation>ردیف عنوان پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>There is no table “{title}”. Is it {table}?</source>
      <translation>جدولی به نام «{title}» نیست. منظور {table} است؟</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/recognition.py" />
      <source>This sheet is not one that RailGUI reads, and was ignored.</source>
      <translation>RailGUI این برگه را نمی‌خواند و آن را نادیده گرفت.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>arrival</source>
      <translation>ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>One row a call, in route order.</source>
      <translation>هر ایستگاه یک ردیف، به ترتیب مسیر.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Blank at the origin.</source>
      <translation>در مبدأ خالی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Blank at the destination.</source>
      <translation>در مقصد خالی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Pinned</source>
      <translation>تثبیت‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Which times a solver must keep; yes keeps both.</source>
      <translation>زمان‌هایی که هنگام حل باید بمانند؛ «بله» هر دو را نگه می‌دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>At a station that has rows in StationTracks.</source>
      <translation>در ایستگاهی که در StationTracks ردیف دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Track pinned</source>
      <translation>تثبیت خط</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Whether a solver must keep the track. A pin on both times keeps it too.</source>
      <translation>آیا حل‌کننده باید خط را نگه دارد. تثبیت هر دو زمان نیز آن را نگه می‌دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>A label only.</source>
      <translation>فقط برچسب است.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>A name that no train has.</source>
      <translation>نامی که هیچ قطاری ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Cancelled</source>
      <translation>لغوشده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Timetable</source>
      <translation>برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Light moves</source>
      <translation>سیرهای منفرد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Forecast</source>
      <translation>پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Forecast assignments</source>
      <translation>تخصیص‌های پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/records.py" />
      <source>Forecast light moves</source>
      <translation>سیرهای منفرد پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/references.py" />
      <source>“{name}” could be any of {codes}.</source>
      <translation>«{name}» می‌تواند هر یک از {codes} باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/references.py" />
      <source>Write the one that is meant.</source>
      <translation>همان را که منظور است بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Results in this workbook</source>
      <translation>نتایج این فایل</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Sheets with a blue tab are results. RailGUI reads the others again when it opens this file.</source>
      <translation>برگه‌های با زبانهٔ آبی نتیجه‌اند. RailGUI هنگام باز کردن این فایل، بقیه را دوباره می‌خواند.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Times run past 24:00: 26:15 is 02:15 on the second day.</source>
      <translation>ساعت‌ها پس از 24:00 ادامه می‌یابند: 26:15 یعنی 02:15 روز دوم.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Written by RailGUI {version}.</source>
      <translation>تهیه‌شده با RailGUI نسخهٔ {version}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>First day {date} ({solar} Solar Hijri)</source>
      <translation>روز اول: {solar} (برابر با {date} میلادی)</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>The timetable repeats, up to {date}.</source>
      <translation>برنامهٔ حرکت تا {date} تکرار می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>The timetable repeats.</source>
      <translation>برنامهٔ حرکت تکرار می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Variant {name}. Also kept in this file, for RailGUI to show: {others}.</source>
      <translation>گزینهٔ {name}. این گزینه‌ها هم برای نمایش در RailGUI در فایل نگه‌داری شده‌اند: {others}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Trains with times</source>
      <translation>قطارهای زمان‌بندی‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Cancelled trains</source>
      <translation>قطارهای لغوشده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Metro blocks</source>
      <translation>بلاک‌های مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Trip minutes, weighted by priority</source>
      <translation>دقایق سفر، با وزن اولویت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Lost minutes, weighted by priority</source>
      <translation>دقایق اتلاف، با وزن اولویت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/summary.py" />
      <source>Unbooked stands</source>
      <translation>توقف‌های خارج از برنامه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>text</source>
      <translation>متن</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>whole number</source>
      <translation>عدد صحیح</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>number</source>
      <translation>عدد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>yes or no</source>
      <translation>بله یا خیر</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>time</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>date</source>
      <translation>تاریخ</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>station</source>
      <translation>ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>list of stations</source>
      <translation>فهرست ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>train</source>
      <translation>قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>train or class</source>
      <translation>قطار یا رده</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>days of the week</source>
      <translation>روزهای هفته</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>list of names</source>
      <translation>فهرست نام‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>required</source>
      <translation>الزامی</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>راهنمای پر کردن این فایل</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>For a timetable, fill in Stations, Sections and Trains. Leave the sheets you do not need empty.</source>
      <translation>برای برنامهٔ حرکت، برگه‌های Stations و Sections و Trains را پر کنید. برگه‌هایی را که لازم ندارید خالی بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Each train needs run times: give it a speed and the sections a length, or fill in RunTimes.</source>
      <translation>هر قطار زمان سیر لازم دارد: به آن سرعت و به بلاک‌ها طول بدهید، یا RunTimes را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>For prayer stops, set the date and the stations' coordinates, or fill in PrayerWindows.</source>
      <translation>برای توقف نماز، تاریخ و مختصات ایستگاه‌ها را بدهید، یا PrayerWindows را پر کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>For trains that run every day or on set days, choose daily for the setting repeats.</source>
      <translation>برای قطارهایی که هر روز یا در روزهای معین حرکت می‌کنند، تنظیم repeats را daily بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Dark headers are required. A blank cell under a pale header takes the default.</source>
      <translation>ستون‌های با عنوان تیره الزامی‌اند. خانهٔ خالی زیر عنوان روشن، مقدار پیش‌فرض می‌گیرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Write times as 06:05 or 06:05:30. They run past 24:00: 26:15 is 02:15 on the second day.</source>
      <translation>ساعت را به شکل 06:05 یا 06:05:30 بنویسید. ساعت‌ها پس از 24:00 ادامه می‌یابند: 26:15 یعنی 02:15 روز دوم.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Select a cell to see what it takes. A sheet or column whose name starts with # is ignored.</source>
      <translation>هر خانه را انتخاب کنید تا ببینید چه می‌پذیرد. برگه یا ستونی که نامش با # شروع شود نادیده گرفته می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Takes</source>
      <translation>نوع مقدار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>If blank</source>
      <translation>اگر خالی باشد</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/template.py" />
      <source>Meaning</source>
      <translation>توضیح</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/writer.py" />
      <source>Train graph</source>
      <translation>گراف حرکت قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/writer.py" />
      <source>The project is unfinished. Faults in its input: {count}.</source>
      <translation>پروژه ناتمام است. ایرادهای ورودی: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/writer.py" />
      <source>Working timetable, {direction}</source>
      <translation>جدول حرکت، {direction}</translation>
    </message>
    <message>
      <location filename="../../railgui/files/workbook/writer.py" />
      <source>Every call, also on the quieter corridors, which have no grid</source>
      <translation>همهٔ زمان‌ها، از جمله در محورهای کم‌تردد که جدول جداگانه ندارند</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} passes train {first} between {start} and {end} after {time}.</source>
      <translation>قطار {second} پس از ساعت {time} میان {start} و {end} از قطار {first} جلو می‌زند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} follows train {first} on {start}–{end} at {time}, {minutes} min too closely.</source>
      <translation>سرفاصلهٔ قطار {second} با قطار {first} در بلاک {start}–{end} در ساعت {time}، {minutes} دقیقه کم است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} reaches {station} at {time}, {minutes} min too soon after train {first} from another side.</source>
      <translation>قطار {second} ساعت {time} به {station} می‌رسد، {minutes} دقیقه زودتر از حد مجاز پس از ورود قطار {first} از سمت دیگر.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>{station} has no free track at {time}: it holds {tracks}, and trains {trains} are there.</source>
      <translation>{station} ساعت {time} خط آزاد ندارد: ظرفیت آن {tracks} است و قطارهای {trains} در آن‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} enters track {track} of {station} at {time}, {minutes} min too soon after train {first}.</source>
      <translation>قطار {second} ساعت {time} وارد خط {track} ایستگاه {station} می‌شود، {minutes} دقیقه زودتر از حد مجاز پس از قطار {first}.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} overtakes train {first} at {station} at {time}, and overtaking is not allowed.</source>
      <translation>قطار {second} ساعت {time} در {station} از قطار {first} سبقت می‌گیرد، اما سبقت مجاز نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} leaves {start} at {time}, {minutes} min too soon after train {first} has come in.</source>
      <translation>قطار {second} ساعت {time} از {start} حرکت می‌کند، {minutes} دقیقه زودتر از حد مجاز پس از ورود قطار {first}.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/between_trains.py" />
      <source>Train {second} enters {start}–{end} at {time}, {minutes} min before it is clear of train {first}.</source>
      <translation>قطار {second} ساعت {time} وارد بلاک {start}–{end} می‌شود، {minutes} دقیقه پیش از آزاد شدن آن از قطار {first}.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/connections.py" />
      <source>Train {train} leaves {station} at {time}, {minutes} min too soon for passengers from train {feeder}.</source>
      <translation>قطار {train} ساعت {time} از {station} حرکت می‌کند، {minutes} دقیقه زودتر از آنکه مسافران قطار {feeder} برسند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>Run every day, these trains would conflict with those of other days. Conflicts: {count}. The first: {finding}</source>
      <translation>اگر این قطارها هر روز حرکت کنند، با قطارهای روزهای دیگر تداخل دارند. تداخل‌ها: {count}. نخستین: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>If they do run every day, set repeats to daily and solve again.</source>
      <translation>اگر هر روز حرکت می‌کنند، «تکرار» را روی «روزانه» بگذارید و دوباره حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>{date} is outside the dates of this timetable.</source>
      <translation>{date} بیرون از دورهٔ اعتبار این برنامهٔ حرکت است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>The locomotive plan was left out: its duties need trains that do not run then.</source>
      <translation>برنامهٔ لکوموتیوها کنار گذاشته شد: مأموریت‌های آن به قطارهایی نیاز دارد که آن روز حرکت نمی‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>Plan the locomotives of this day.</source>
      <translation>لکوموتیوهای این روز را برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>Prayer stops that do not suit this date's windows: {count}. The first: {finding}</source>
      <translation>توقف‌های نمازی که با بازه‌های این تاریخ نمی‌خوانند: {count}. نخستین: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/days.py" />
      <source>Repair this day, or solve the plan with a later valid_until.</source>
      <translation>این روز را اصلاح کنید یا برنامه را با «معتبر تا»ی دیرتری حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/lasting.py" />
      <source>The prayer stops hold all year round.</source>
      <translation>توقف‌های نماز در تمام سال درست‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/lasting.py" />
      <source>The prayer stops do not hold on the first date. {finding}</source>
      <translation>توقف‌های نماز در نخستین تاریخ درست نیستند. {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/lasting.py" />
      <source>The prayer stops hold up to {date}. The first to fail after that: {finding}</source>
      <translation>توقف‌های نماز تا {date} درست‌اند. نخستین مورد نادرست پس از آن: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Light move {move} belongs to {locomotive}, which is not in the fleet.</source>
      <translation>سیر منفرد {move} از آنِ {locomotive} است که در ناوگان نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Train {train} is cancelled but still has times.</source>
      <translation>قطار {train} لغو شده اما هنوز زمان دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Train {train} is cancelled, but it has no cancellation penalty and must run.</source>
      <translation>قطار {train} لغو شده، اما جریمهٔ لغو ندارد و باید سیر کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Train {train} has no locomotive.</source>
      <translation>قطار {train} لکوموتیو ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Train {train} is hauled by {locomotive}, which is not in the fleet.</source>
      <translation>قطار {train} را {locomotive} حمل می‌کند که در ناوگان نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Locomotive {locomotive} may not haul train {train}.</source>
      <translation>لکوموتیو {locomotive} مجاز به حمل قطار {train} نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Train {train} is locked to {locked} but hauled by {locomotive}.</source>
      <translation>قطار {train} به {locked} قفل شده، اما {locomotive} آن را حمل می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Locomotive {locomotive} is needed for {train} at {needed} at {time}, but is at {station}.</source>
      <translation>لکوموتیو {locomotive} ساعت {time} برای {train} در {needed} لازم است، اما در {station} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Locomotive {locomotive} ends its duty at {station} instead of {destination}.</source>
      <translation>مأموریت لکوموتیو {locomotive} به جای {destination} در {station} تمام می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>This is on days without {trains}.</source>
      <translation>این در روزهایی است که {trains} حرکت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Locomotive {locomotive} ends at {station}, where more duties end ({ending}) than begin ({beginning}).</source>
      <translation>لکوموتیو {locomotive} در {station} کار را تمام می‌کند، اما مأموریت‌هایی که آنجا تمام می‌شوند ({ending}) بیش از آن‌هایی است که آغاز می‌شوند ({beginning}).</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Locomotive {locomotive} has {minutes} min too little to turn from {first} to {second} at {station} at {time}.</source>
      <translation>لکوموتیو {locomotive} برای گردش از {first} به {second} در {station} در ساعت {time}، {minutes} دقیقه وقت کم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>{train} needs locomotive {locomotive} at {time}, {minutes} min before it is available.</source>
      <translation>{train} لکوموتیو {locomotive} را ساعت {time} لازم دارد، یعنی {minutes} دقیقه پیش از آماده شدن آن.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>{train} keeps locomotive {locomotive} until {time}, {minutes} min longer than it is available.</source>
      <translation>{train} لکوموتیو {locomotive} را تا ساعت {time} نگه می‌دارد، یعنی {minutes} دقیقه بیش از مدت آمادگی آن.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Light move {move} goes from {start} to {end}, which no section joins.</source>
      <translation>سیر منفرد {move} از {start} به {end} می‌رود که میانشان بلاکی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Light move {move} leaves {start} {minutes} min before it arrives.</source>
      <translation>سیر منفرد {move}، {minutes} دقیقه پیش از رسیدن به {start} از آن حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Light move {move} runs from {start} to {end} {minutes} min too fast.</source>
      <translation>سیر منفرد {move} از {start} تا {end} را {minutes} دقیقه سریع‌تر از حد مجاز می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/locomotives.py" />
      <source>Light move {move} runs from {start} to {end} {minutes} min too slowly.</source>
      <translation>سیر منفرد {move} از {start} تا {end} را {minutes} دقیقه کندتر از حد مجاز می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} has no times yet.</source>
      <translation>قطار {train} هنوز زمان‌بندی نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>The times of train {train} do not follow its route.</source>
      <translation>زمان‌های قطار {train} با مسیرش نمی‌خواند.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} leaves {station} at {time}, {minutes} min too early.</source>
      <translation>قطار {train} ساعت {time} از {station} حرکت می‌کند، {minutes} دقیقه زودتر از حد مجاز.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} leaves {station} at {time}, {minutes} min too late.</source>
      <translation>قطار {train} ساعت {time} از {station} حرکت می‌کند، {minutes} دقیقه دیرتر از حد مجاز.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} reaches {station} at {time}, {minutes} min too early.</source>
      <translation>قطار {train} ساعت {time} به {station} می‌رسد، {minutes} دقیقه زودتر از حد مجاز.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} reaches {station} at {time}, {minutes} min too late.</source>
      <translation>قطار {train} ساعت {time} به {station} می‌رسد، {minutes} دقیقه دیرتر از حد مجاز.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} reaches {station} at {time}, {minutes} min over its longest trip time.</source>
      <translation>قطار {train} ساعت {time} به {station} می‌رسد، {minutes} دقیقه بیش از سقف زمان سفرش.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} runs from {start} to {end} at {time}, {minutes} min too fast.</source>
      <translation>قطار {train} ساعت {time} از {start} تا {end} را {minutes} دقیقه سریع‌تر از حد مجاز می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} runs from {start} to {end} at {time} with {minutes} min too little for starting and braking.</source>
      <translation>قطار {train} ساعت {time} از {start} به {end} می‌رود و برای راه‌اندازی و ترمز {minutes} دقیقه کم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} runs from {start} to {end} at {time}, {minutes} min too slowly.</source>
      <translation>قطار {train} ساعت {time} از {start} تا {end} را {minutes} دقیقه کندتر از حد مجاز می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} stops at {station} at {time} for {minutes} min too little.</source>
      <translation>توقف ساعت {time} قطار {train} در {station}، {minutes} دقیقه کم است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} has no track at {station} at {time}.</source>
      <translation>قطار {train} ساعت {time} در {station} خطی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} stands at {station} at {time} on track {track}, which is too short for it.</source>
      <translation>قطار {train} ساعت {time} در {station} روی خط {track} می‌ایستد که برایش کوتاه است.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} stops at {station} at {time} on track {track}, which has no platform.</source>
      <translation>قطار {train} ساعت {time} در {station} روی خط {track} توقف می‌کند که سکو ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} is at {station} at {time}, and planned times are to be on {steps}.</source>
      <translation>قطار {train} ساعت {time} در {station} است، حال آنکه دقت زمان‌های برنامه باید {steps} باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} is pinned to track {track} at {station}, but is not on it.</source>
      <translation>قطار {train} در {station} روی خط {track} تثبیت شده، اما روی آن نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/one_train.py" />
      <source>Train {train} is pinned to {pinned} at {station}, but is there at {time}.</source>
      <translation>قطار {train} در {station} روی ساعت {pinned} تثبیت شده، اما ساعت {time} آنجاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/prayer.py" />
      <source>On {date}: {finding}</source>
      <translation>در {date}: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/prayer.py" />
      <source>Train {train} makes no {prayer} prayer stop between {opens} and {closes}.</source>
      <translation>قطار {train} از {opens} تا {closes} برای نماز {prayer} توقف ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/prayer.py" />
      <source>Train {train} stops for the {prayer} prayer at {station} on track {track}, which has no platform.</source>
      <translation>قطار {train} برای نماز {prayer} در {station} روی خط {track} توقف می‌کند که سکو ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Route</source>
      <translation>مسیر</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Time window</source>
      <translation>بازهٔ زمانی</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Run time</source>
      <translation>زمان سیر</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Occupied section</source>
      <translation>بلاک اشغال</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Headway</source>
      <translation>سرفاصله</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Pin</source>
      <translation>تثبیت</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Track too short</source>
      <translation>خط کوتاه</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>No platform</source>
      <translation>بدون سکو</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/violation.py" />
      <source>Uneven time</source>
      <translation>زمان گردنشده</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/works.py" />
      <source>Train {train} enters {start}–{end} at {time} and is {minutes} min into its closure.</source>
      <translation>قطار {train} ساعت {time} وارد بلاک {start}–{end} می‌شود و {minutes} دقیقه با مسدودی آن تداخل دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/rules/works.py" />
      <source>The closure of {start}–{end} is not placed between {begins} and {ends}.</source>
      <translation>مسدودی {start}–{end} میان {begins} و {ends} قرار نگرفته است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>Of {count} independent runs, {found} found a timetable.</source>
      <translation>از {count} اجرای مستقل، {found} اجرا برنامهٔ حرکت یافت.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>{count} independent runs agree on {minutes} lost minutes.</source>
      <translation>{count} اجرای مستقل همگی به {minutes} دقیقه اتلاف رسیدند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>{count} independent runs lost between {least} and {most} minutes.</source>
      <translation>اتلاف {count} اجرای مستقل بین {least} و {most} دقیقه بود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>Lost minutes: {minutes}, all of them unavoidable.</source>
      <translation>دقایق اتلاف: {minutes}، که همه ناگزیر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>Lost minutes: {minutes}, of which at least {unavoidable} are unavoidable.</source>
      <translation>دقایق اتلاف: {minutes}، که دست‌کم {unavoidable} دقیقهٔ آن ناگزیر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/agreement.py" />
      <source>Trains found to fit together: {count} of {total}.</source>
      <translation>قطارهایی که با هم جا شدند: {count} از {total}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/advice.py" />
      <source>Solving the railway as it is</source>
      <translation>حل با وضع موجود راه‌آهن</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/advice.py" />
      <source>New loop</source>
      <translation>ایستگاه تلاقی جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/advice.py" />
      <source>Build a loop half-way along {start}–{end}</source>
      <translation>ساخت ایستگاه تلاقی در میانهٔ {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/occupation.py" />
      <source>There is no line to measure.</source>
      <translation>خطی برای سنجش وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/occupation.py" />
      <source>Join two stations by a section.</source>
      <translation>دو ایستگاه را با یک بلاک به هم وصل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>{start}–{end}</source>
      <translation>{start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>No train with times runs on this corridor.</source>
      <translation>هیچ قطار زمان‌بندی‌شده‌ای در این محور سیر نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The limiting section is {section}, at {share} of the day. The usual limit is {limit}.</source>
      <translation>بلاک بحرانی {section} است، با اشغال {share} از روز. حد معمول {limit} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The busiest hours are {start} to {end} on {section}, at {share}. The usual limit is {limit}.</source>
      <translation>ساعات اوج از {start} تا {end} در {section} است، با اشغال {share}. حد معمول {limit} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The corridor's figure is high because their order ties the trains together. More may still fit between them.</source>
      <translation>رقم محور بالاست چون ترتیب قطارها آن‌ها را به هم می‌بندد. شاید هنوز میان آن‌ها جا باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The existing trains have no timetable without conflicts. Solve to see what is in the way.</source>
      <translation>قطارهای موجود برنامهٔ حرکت بی‌تداخل ندارند. حل کنید تا مانع مشخص شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>{count} like {train}</source>
      <translation>{count} مانند {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Further trains that fit: {count} ({mix}).</source>
      <translation>قطارهای بیشتری که جا می‌شوند: {count} ({mix}).</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>No more can fit; that is proved.</source>
      <translation>اثبات شده است که بیش از این جا نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Counting stopped there. Check that the line has its headways.</source>
      <translation>شمارش همین‌جا متوقف شد. بررسی کنید که سرفاصله‌های خط وارد شده باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>On average each loses {minutes} min against running free.</source>
      <translation>هر کدام به‌طور میانگین {minutes} دقیقه نسبت به سیر آزاد اتلاف دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The existing trains lose {minutes} weighted min more.</source>
      <translation>قطارهای موجود {minutes} دقیقهٔ وزنی بیشتر اتلاف دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The further trains have no locomotives yet.</source>
      <translation>قطارهای افزوده هنوز لکوموتیو ندارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The locomotive plan is removed.</source>
      <translation>طرح لکوموتیوها حذف شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The timetable lacked trains or had conflicts, so it was repaired before trains were added.</source>
      <translation>برنامهٔ حرکت ناقص بود یا تداخل داشت، پس پیش از افزودن قطارها اصلاح شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>There was no timetable, so one was made first.</source>
      <translation>برنامهٔ حرکتی نبود، پس نخست یکی ساخته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>{change}: no more trains</source>
      <translation>{change}: قطاری افزوده نمی‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>{change}: {count} more</source>
      <translation>{change}: {count} قطار بیشتر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>{change}: {count} more, within the spread between runs</source>
      <translation>{change}: {count} قطار بیشتر، در حد اختلاف میان اجراها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Time needed (min)</source>
      <translation>زمان لازم (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Occupation (%)</source>
      <translation>اشغال (درصد)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Busiest hours from</source>
      <translation>آغاز ساعات اوج</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Peak (%)</source>
      <translation>اوج (درصد)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Over a limit</source>
      <translation>بیش از حد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Occupation of each section</source>
      <translation>اشغال هر بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Section</source>
      <translation>بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The corridor and its stretches, compressed</source>
      <translation>محور و قطعه‌های آن، پس از فشرده‌سازی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Stretch</source>
      <translation>قطعه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Period (min)</source>
      <translation>دوره (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>The fullest section in each hour</source>
      <translation>پرترین بلاک در هر ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Hour</source>
      <translation>ساعت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Modelled on</source>
      <translation>الگو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Lost (min)</source>
      <translation>اتلاف (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Further trains</source>
      <translation>قطارهای افزوده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Change</source>
      <translation>تغییر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>More than now</source>
      <translation>بیش از اکنون</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>Beyond the spread between runs</source>
      <translation>فراتر از اختلاف میان اجراها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/reports.py" />
      <source>What would let more through</source>
      <translation>آنچه ظرفیت را بیشتر می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/saturation.py" />
      <source>Further trains so far: {count}</source>
      <translation>قطارهای افزوده تا اینجا: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/saturation.py" />
      <source>There is no train to model the further ones on.</source>
      <translation>قطاری نیست که الگوی قطارهای افزوده باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/saturation.py" />
      <source>Add a train first.</source>
      <translation>نخست یک قطار اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/saturation.py" />
      <source>Give a name from the Trains sheet.</source>
      <translation>نامی از برگهٔ Trains بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/capacity/saturation.py" />
      <source>Timetabling the existing trains</source>
      <translation>زمان‌بندی قطارهای موجود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/compiling.py" />
      <source>Preparing the search for this computer. The first time takes up to a minute.</source>
      <translation>در حال آماده‌سازی موتور جست‌وجو برای این رایانه. بار نخست تا یک دقیقه طول می‌کشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/buffers.py" />
      <source>Trains given other times to save cost: {count}. Expected lateness rises from {before} to {after} min.</source>
      <translation>قطارهایی که برای کاهش هزینه زمانشان تغییر کرد: {count}. دیرکرد مورد انتظار از {before} به {after} دقیقه می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/buffers.py" />
      <source>Delays now pass through the turnarounds: expected lateness rises from {before} to {after} min.</source>
      <translation>تأخیرها اکنون از راه گردش لکوموتیوها منتقل می‌شوند: دیرکرد مورد انتظار از {before} به {after} دقیقه می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/buffers.py" />
      <source>Trains given other times: {count}.</source>
      <translation>قطارهایی که زمانشان تغییر کرد: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fixing.py" />
      <source>There are no train times to keep.</source>
      <translation>قطارها زمانی ندارند که حفظ شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fixing.py" />
      <source>The times cannot be kept, as they break a rule: {finding}</source>
      <translation>زمان‌ها را نمی‌توان حفظ کرد، چون قاعده‌ای را نقض می‌کنند: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fixing.py" />
      <source>Repair the timetable first.</source>
      <translation>نخست برنامهٔ حرکت را اصلاح کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fleet_size.py" />
      <source>No plan found</source>
      <translation>طرحی پیدا نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fleet_size.py" />
      <source>One locomotive more or fewer</source>
      <translation>یک لکوموتیو بیشتر یا کمتر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fleet_size.py" />
      <source>Present fleet</source>
      <translation>ناوگان فعلی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fleet_size.py" />
      <source>One more like {locomotive}</source>
      <translation>یکی دیگر مانند {locomotive}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/fleet_size.py" />
      <source>Without {locomotive}</source>
      <translation>بدون {locomotive}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/mending.py" />
      <source>Train {train} gets no locomotive. {reason}</source>
      <translation>به قطار {train} لکوموتیو نمی‌رسد. {reason}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/planning.py" />
      <source>Cost so far: {cost}</source>
      <translation>هزینه تا اینجا: {cost}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/planning.py" />
      <source>Solving the exact model</source>
      <translation>حل مدل دقیق</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/problem.py" />
      <source>There are no trains to haul.</source>
      <translation>قطاری برای حمل نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/problem.py" />
      <source>Add a row for each locomotive.</source>
      <translation>برای هر لکوموتیو یک ردیف اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/problem.py" />
      <source>There are no locomotives to plan.</source>
      <translation>لکوموتیوی برای برنامه‌ریزی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/problem.py" />
      <source>Light moves between {start} and {end} cannot be timed.</source>
      <translation>زمان سیر منفرد میان {start} و {end} را نمی‌توان محاسبه کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/problem.py" />
      <source>Give the section a length.</source>
      <translation>طول بلاک را وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Penalty</source>
      <translation>جریمه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Reason</source>
      <translation>علت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Locomotive {locomotive} cannot get from {origin} to {destination} while it is available.</source>
      <translation>لکوموتیو {locomotive} در مدت آمادگی‌اش نمی‌تواند از {origin} به {destination} برسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Train {train} must run. {reason}</source>
      <translation>قطار {train} باید سیر کند. {reason}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Add a locomotive, widen the time windows, or give such trains a cancellation penalty.</source>
      <translation>لکوموتیو اضافه کنید، بازه‌های زمانی را بازتر کنید، یا به این قطارها جریمهٔ لغو بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>With trains on different days, let each locomotive end at the station where it starts.</source>
      <translation>وقتی روزهای حرکت قطارها یکی نیست، پایان کار هر لکوموتیو را همان ایستگاه آغازش بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>A locomotive finds no free path to its destination. Check the closures and its availability.</source>
      <translation>یک لکوموتیو تا مقصدش مسیر آزاد پیدا نمی‌کند. مسدودی‌ها و مدت آمادگی آن را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Hauling it would add at least {cost} (with {locomotive}), and cancelling it costs only {penalty}.</source>
      <translation>حمل آن (با {locomotive}) دست‌کم {cost} هزینه می‌افزاید، اما لغو آن فقط {penalty} هزینه دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>{locomotive} could haul it on an empty line, but in this traffic no path was found that is worth its cost.</source>
      <translation>{locomotive} در خط خالی می‌توانست آن را حمل کند، اما در این تردد مسیری که به هزینه‌اش بیرزد پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Every locomotive that may haul it is too slow for its time windows.</source>
      <translation>همهٔ لکوموتیوهای مجاز برای بازه‌های زمانی آن کندند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Even alone on the line it cannot keep its time windows, pins, closures and prayer stops.</source>
      <translation>حتی تنها روی خط هم نمی‌تواند بازه‌های زمانی، تثبیت‌ها، مسدودی‌ها و توقف‌های نمازش را رعایت کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>None of {locomotives} can be coupled at {origin} by {time} and still reach its own destination while available.</source>
      <translation>هیچ‌یک از {locomotives} نمی‌تواند تا ساعت {time} در {origin} متصل شود و باز در مدت آمادگی‌اش به مقصد خود برسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>It fits into no duty at its times and on its days of running: {locomotives}.</source>
      <translation>با این زمان‌ها و روزهای حرکت در هیچ مأموریتی جا نمی‌گیرد: {locomotives}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>Every locomotive that could haul it is needed for another train: {locomotives}.</source>
      <translation>هر لکوموتیوی که می‌توانست آن را حمل کند برای قطار دیگری لازم است: {locomotives}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>It is locked to {locomotive}, which is not in the fleet or may not haul it.</source>
      <translation>به {locomotive} قفل شده که در ناوگان نیست یا مجاز به حمل آن نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>No compatible locomotive is in the fleet: it takes only {allowed}.</source>
      <translation>لکوموتیو سازگاری در ناوگان نیست: فقط {allowed} را می‌پذیرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/reasons.py" />
      <source>There are no locomotives.</source>
      <translation>لکوموتیوی وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>No plan keeps every rule.</source>
      <translation>هیچ طرحی همهٔ قواعد را رعایت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>Planning was stopped before there was a plan.</source>
      <translation>برنامه‌ریزی پیش از یافتن طرح متوقف شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>No plan was found in the time given.</source>
      <translation>در مهلت داده‌شده طرحی پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>This plan is proved to be the cheapest.</source>
      <translation>ثابت شد که این کم‌هزینه‌ترین طرح است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>No plan is more than {percent}% cheaper than this one.</source>
      <translation>هیچ طرحی بیش از {percent}٪ از این ارزان‌تر نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>Timetable first</source>
      <translation>اول برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>Together</source>
      <translation>یکپارچه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>Saving</source>
      <translation>صرفه‌جویی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/result.py" />
      <source>Saving over timetable first</source>
      <translation>صرفه‌جویی نسبت به «اول برنامهٔ حرکت»</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/solving.py" />
      <source>Planning the timetable first, for comparison</source>
      <translation>تهیهٔ جداگانهٔ برنامهٔ حرکت، برای مقایسه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/locomotives/solving.py" />
      <source>Finding a lower bound</source>
      <translation>یافتن کران پایین</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>Buffers against delay given up: {minutes} min.</source>
      <translation>زمان حائلِ ازدست‌رفته: {minutes} دقیقه.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>the locomotive plan</source>
      <translation>طرح لکوموتیوها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>the cancellation of {trains}</source>
      <translation>لغو {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>{minutes} min of buffers against delay</source>
      <translation>{minutes} دقیقه زمان حائل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>Cancelled trains that run again: {trains}.</source>
      <translation>قطارهای لغوشده‌ای که دوباره حرکت می‌کنند: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>Trains that no longer run, and lose their times and pins: {trains}.</source>
      <translation>قطارهایی که دیگر حرکت نمی‌کنند و زمان‌ها و تثبیت‌هایشان حذف می‌شود: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>Trains given another locomotive: {trains}.</source>
      <translation>قطارهایی که لکوموتیوشان عوض شد: {trains}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>Light moves added: {added}. Dropped: {dropped}.</source>
      <translation>سیرهای منفرد افزوده: {added}. حذف‌شده: {dropped}.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>The rotations now need {now} locomotives instead of {was}.</source>
      <translation>چرخه‌ها اکنون به‌جای {was} لکوموتیو به {now} لکوموتیو نیاز دارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/losses.py" />
      <source>The closure of {start}–{end} moves from {old} to {new}.</source>
      <translation>مسدودی {start}–{end} از {old} به {new} می‌رود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Give every block a max_buffer_s, or recorded delays, or its passengers and the setting metro_buffer_s_per_passenger.</source>
      <translation>به هر بلاک max_buffer_s یا تأخیرهای ثبت‌شده بدهید، یا تعداد مسافر آن را همراه تنظیم metro_buffer_s_per_passenger وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Nothing says how large the buffers may be.</source>
      <translation>سقف زمان‌های حائل هیچ‌جا مشخص نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>The buffer limit of block {start}–{end} needs this value.</source>
      <translation>سقف حائل بلاک {start}–{end} این مقدار را لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Fill it in, or take the limits from another source.</source>
      <translation>آن را وارد کنید، یا سقف‌ها را از منبع دیگری بگیرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Limits from passenger load need a buffer per passenger.</source>
      <translation>برای تعیین سقف از بار مسافر، حائل هر مسافر لازم است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Set it, for example to 0.001.</source>
      <translation>آن را تعیین کنید، مثلاً 0.001.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>The metro line has no block {start}–{end}.</source>
      <translation>خط مترو بلاک {start}–{end} ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Name the two ends of one block.</source>
      <translation>دو سر یک بلاک را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Block {start}–{end} has no recorded delay.</source>
      <translation>بلاک {start}–{end} تأخیر ثبت‌شده ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/limits.py" />
      <source>Add its records; enter 0 for a passage without delay.</source>
      <translation>سوابق آن را اضافه کنید؛ برای عبور بی‌تأخیر 0 بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>The metro line has no blocks.</source>
      <translation>خط مترو بلاکی ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>Add a row for each block, in order.</source>
      <translation>برای هر بلاک، به ترتیب، یک ردیف اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>This block starts at {start}, but the one before ends at {end}.</source>
      <translation>این بلاک از {start} شروع می‌شود، اما بلاک قبلی در {end} تمام می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>List the blocks of one direction, in order.</source>
      <translation>بلاک‌های یک جهت را به ترتیب بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>Set metro_headway_s, or metro_train_capacity and the peak demand.</source>
      <translation>تنظیم metro_headway_s را بدهید، یا metro_train_capacity و تقاضای اوج را.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/line.py" />
      <source>The metro line has no headway.</source>
      <translation>خط مترو سرفاصله ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>By confidence</source>
      <translation>به تفکیک سطح اطمینان</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Satisfaction λ</source>
      <translation>درجهٔ رضایت λ</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Share of wanted buffer</source>
      <translation>سهم تأمین‌شدهٔ حائل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Given for each block</source>
      <translation>داده‌شده برای هر بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Buffer per direction (s)</source>
      <translation>حائل هر جهت (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Cycle with buffers (s)</source>
      <translation>چرخه با حائل (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Bare cycle (s)</source>
      <translation>چرخهٔ خالص (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Longest affordable cycle (s)</source>
      <translation>بلندترین چرخهٔ ممکن (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Headway for the peak demand (s)</source>
      <translation>سرفاصله برای تقاضای اوج (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Fleet for the bare cycle</source>
      <translation>ناوگان برای چرخهٔ خالص</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Fleet with every buffer at its limit</source>
      <translation>ناوگان با همهٔ حائل‌ها در سقف</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Critical blocks</source>
      <translation>بلاک‌های بحرانی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Warning</source>
      <translation>هشدار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Metro summary</source>
      <translation>خلاصهٔ مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Figure</source>
      <translation>شاخص</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Limit (s)</source>
      <translation>سقف (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Own buffer (s)</source>
      <translation>حائل بلاک (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Buffer ahead (s)</source>
      <translation>حائل پیش رو (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>5 s per km (s)</source>
      <translation>5 ثانیه در کیلومتر (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Headway left (s)</source>
      <translation>ماندهٔ سرفاصله (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Remedy</source>
      <translation>راه چاره</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Buffers by block</source>
      <translation>حائل هر بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>No buffers</source>
      <translation>بدون حائل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>5 s per km</source>
      <translation>5 ثانیه در کیلومتر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Fuzzy buffers</source>
      <translation>حائل فازی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Service</source>
      <translation>سرویس</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Cycle (s)</source>
      <translation>چرخه (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Trains needed</source>
      <translation>قطار لازم</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Mean lateness (s)</source>
      <translation>میانگین دیرکرد (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Late after a round trip (s)</source>
      <translation>دیرکرد پس از رفت‌وبرگشت (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Within {seconds} s (%)</source>
      <translation>تا {seconds} ثانیه (٪)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>Simulated services</source>
      <translation>سرویس‌های شبیه‌سازی‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/reports.py" />
      <source>By fleet</source>
      <translation>به تفکیک ناوگان</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/service.py" />
      <source>metro</source>
      <translation>مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/study.py" />
      <source>Block {start}–{end} needs {seconds} s with its buffer, more than the headway. Lengthen the headway to {headway} s, or split the block into {parts}.</source>
      <translation>بلاک {start}–{end} با حائلش {seconds} ثانیه لازم دارد که از سرفاصله بیشتر است. سرفاصله را به {headway} ثانیه برسانید، یا بلاک را {parts} قسمت کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/study.py" />
      <source>A fleet of {fleet} cannot run the bare cycle of {cycle} s at a headway of {headway} s: {needed} trains are needed, or a headway of {longer} s.</source>
      <translation>ناوگان {fleet} قطاری نمی‌تواند چرخهٔ خالص {cycle} ثانیه‌ای را با سرفاصلهٔ {headway} ثانیه اجرا کند: {needed} قطار لازم است، یا سرفاصلهٔ {longer} ثانیه.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/study.py" />
      <source>The peak demand needs a train every {headway} s or sooner.</source>
      <translation>تقاضای اوج دست‌کم هر {headway} ثانیه یک قطار لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/study.py" />
      <source>Sizing the buffers</source>
      <translation>تعیین زمان‌های حائل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/metro/study.py" />
      <source>Simulating the service</source>
      <translation>شبیه‌سازی سرویس</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/controller.py" />
      <source>Trying: {strategy}</source>
      <translation>آزمودن: {strategy}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/forecasting.py" />
      <source>No forecast was found that keeps the order of trains, so some crossings or overtakings move.</source>
      <translation>پیش‌بینی‌ای که ترتیب قطارها را نگه دارد پیدا نشد؛ پس برخی تلاقی‌ها یا سبقت‌ها جابه‌جا می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/holds.py" />
      <source>hold {train} until {until}, so that it need not stand at {place}.</source>
      <translation>{train} را تا {until} نگه دارید تا در {place} نایستد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/holds.py" />
      <source>hold {train} until {until}, when the works on the line to {place} end.</source>
      <translation>{train} را تا {until}، پایان عملیات خط به سوی {place}، نگه دارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/holds.py" />
      <source>hold {train} until {until}, so that it does not miss a prayer.</source>
      <translation>{train} را تا {until} نگه دارید تا نماز از دست نرود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/holds.py" />
      <source>hold {train} until {until}, to cross {other}: one track to {place} is closed.</source>
      <translation>{train} را برای تلاقی با {other} تا {until} نگه دارید: یک خط به سوی {place} مسدود است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/horizon.py" />
      <source>Planning ahead from {time}</source>
      <translation>برنامه‌ریزی از ساعت {time} به بعد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/layout.py" />
      <source>There is no timetable to recover.</source>
      <translation>برنامهٔ حرکتی برای جبران تأخیر نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/layout.py" />
      <source>This timetable repeats, and delays belong to one date.</source>
      <translation>این برنامهٔ حرکت تکرار می‌شود، ولی تأخیرها مربوط به یک تاریخ‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/layout.py" />
      <source>Take one day from it, or give the date with --date.</source>
      <translation>یک روز از آن بردارید، یا تاریخ را با ‎--date‏ بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/layout.py" />
      <source>Train {train} has no times along its route.</source>
      <translation>قطار {train} در طول مسیرش زمان ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/optimiser.py" />
      <source>Looking for better orders</source>
      <translation>جست‌وجوی دستورهای بهتر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>send {train} at {until}, before the transfer from {other} is complete.</source>
      <translation>{train} را ساعت {until}، پیش از پایان انتقال مسافران {other}، اعزام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>send {train} at {until}, without waiting for {other}.</source>
      <translation>{train} را ساعت {until} بدون انتظار برای {other} اعزام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>run faster from {station}, to reach {place} by {time}.</source>
      <translation>از {station} سریع‌تر سیر کنید تا حداکثر ساعت {time} به {place} برسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>stop {train} for the {prayer} prayer.</source>
      <translation>{train} را برای نماز {prayer} متوقف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>stop {train} for the {prayer} prayer, instead of at {place}.</source>
      <translation>{train} را برای نماز {prayer} به جای {place} اینجا متوقف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>do not stop {train} for the {prayer} prayer.</source>
      <translation>{train} را برای نماز {prayer} متوقف نکنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>do not stop {train} for the {prayer} prayer, whose time will be over.</source>
      <translation>{train} را برای نماز {prayer} متوقف نکنید، چون وقت آن گذشته خواهد بود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>take {train} on track {track} instead of {place}.</source>
      <translation>{train} را به جای خط {place} در خط {track} قبول کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>take {train} on track {track}.</source>
      <translation>{train} را در خط {track} قبول کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>send {train} at {until} with locomotive {locomotive}.</source>
      <translation>{train} را ساعت {until} با لکوموتیو {locomotive} اعزام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>send {train} at {until} with locomotive {locomotive}, and give its own to {other}.</source>
      <translation>{train} را ساعت {until} با لکوموتیو {locomotive} اعزام کنید و لکوموتیو خودش را به {other} بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>hold {train} until {until}, to cross {other}.</source>
      <translation>{train} را برای تلاقی با {other} تا {until} نگه دارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>hold {train} until {until}, to cross {other} here instead of at {place}.</source>
      <translation>{train} را تا {until} نگه دارید تا به جای {place} اینجا با {other} تلاقی کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>hold {train} until {until}, to let {other} overtake.</source>
      <translation>{train} را تا {until} نگه دارید تا {other} سبقت بگیرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>hold {train} until {until}, to let {other} overtake here instead of at {place}.</source>
      <translation>{train} را تا {until} نگه دارید تا {other} به جای {place} اینجا سبقت بگیرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>send {other} ahead of {train}.</source>
      <translation>{other} را پیش از {train} اعزام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/orders.py" />
      <source>hold {train} until {until}, to let {other} go first.</source>
      <translation>{train} را تا {until} نگه دارید تا {other} زودتر برود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>missed</source>
      <translation>ازدست‌رفته</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>cut short</source>
      <translation>کوتاه‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>at risk</source>
      <translation>در خطر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>safe</source>
      <translation>برقرار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>No forecast was found: the trains block each other. Check the delays and the present time.</source>
      <translation>پیش‌بینی‌ای پیدا نشد: قطارها راه یکدیگر را بسته‌اند. تأخیرها و زمان فعلی را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>By the reports: {finding}</source>
      <translation>بنا بر گزارش‌ها: {finding}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>The saved forecast belongs to another plan, so the past is worked out from this one.</source>
      <translation>پیش‌بینی ذخیره‌شده از آنِ طرح دیگری است؛ پس گذشته از روی همین طرح محاسبه می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/outcome.py" />
      <source>The delay of train {train} at {station} lies in the past and changes nothing. Report it further on.</source>
      <translation>تأخیر قطار {train} در {station} مربوط به گذشته است و چیزی را تغییر نمی‌دهد. آن را در نقطه‌ای جلوتر اعلام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/present.py" />
      <source>Trains {train} and {other} cannot cross at {station}.</source>
      <translation>قطارهای {train} و {other} نمی‌توانند در {station} تلاقی کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Orders</source>
      <translation>دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Strategy</source>
      <translation>راهبرد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Total delay (min)</source>
      <translation>مجموع تأخیر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Worst delay (min)</source>
      <translation>بیشینهٔ تأخیر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Missed connections</source>
      <translation>ارتباط ازدست‌رفته</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Delay cost</source>
      <translation>هزینهٔ تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Connection cost</source>
      <translation>هزینهٔ ارتباط</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Total cost</source>
      <translation>هزینهٔ کل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Both controls</source>
      <translation>هر دو اقدام</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Strategies</source>
      <translation>راهبردها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Late (min)</source>
      <translation>دیرکرد (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Worst (min)</source>
      <translation>بیشترین (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Due</source>
      <translation>موعد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Late trains</source>
      <translation>قطارهای تأخیردار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Arrives</source>
      <translation>ورود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Leaves</source>
      <translation>حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Spare (min)</source>
      <translation>فرصت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>State</source>
      <translation>وضعیت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/reports.py" />
      <source>Expected times</source>
      <translation>زمان‌های پیش‌بینی‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Waiting to cross</source>
      <translation>انتظار برای تلاقی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Behind another train</source>
      <translation>پشت قطار دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Waiting for a feeder</source>
      <translation>انتظار برای قطار تغذیه‌کننده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Waiting for a locomotive</source>
      <translation>انتظار برای لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Prayer stop</source>
      <translation>توقف نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Braking and starting</source>
      <translation>ترمز و راه‌اندازی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Delay by place</source>
      <translation>تأخیر به تفکیک محل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Place</source>
      <translation>محل</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Delay by cause</source>
      <translation>تأخیر به تفکیک علت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Cause</source>
      <translation>علت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Log of orders</source>
      <translation>دفتر دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Late from the origin</source>
      <translation>تأخیر از مبدأ</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Longer stop</source>
      <translation>توقف طولانی‌تر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Longer run</source>
      <translation>سیر طولانی‌تر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Works</source>
      <translation>عملیات خط</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>All trains</source>
      <translation>همهٔ قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Arrived</source>
      <translation>رسیده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Of them reported</source>
      <translation>گزارش‌شده از آن‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Within {minutes} min</source>
      <translation>تا {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Punctual (%)</source>
      <translation>به‌موقع (٪)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Mean delay (min)</source>
      <translation>میانگین تأخیر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Punctuality</source>
      <translation>به‌موقع بودن</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Primary (min)</source>
      <translation>اولیه (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Knock-on (min)</source>
      <translation>ثانویه (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/review.py" />
      <source>Delay by train</source>
      <translation>تأخیر به تفکیک قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/situation.py" />
      <source>Train {train} does not leave {station}.</source>
      <translation>قطار {train} از {station} حرکت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/situation.py" />
      <source>Name a station on its route, before the destination.</source>
      <translation>ایستگاهی از مسیر آن، پیش از مقصد، بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/situation.py" />
      <source>Train {feeder} does not reach {station}, or train {train} does not leave it.</source>
      <translation>قطار {feeder} به {station} نمی‌رسد، یا قطار {train} از آن حرکت نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/recovery/situation.py" />
      <source>Name a station on both routes.</source>
      <translation>ایستگاهی بنویسید که در هر دو مسیر باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>A delay weight is out of range.</source>
      <translation>یکی از وزن‌های تأخیر خارج از محدوده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Give a number from 0 to 1000000.</source>
      <translation>عددی از 0 تا 1000000 بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Finding the deterministic plan</source>
      <translation>یافتن طرح قطعی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Solving the whole two-stage model</source>
      <translation>حل کامل مدل دومرحله‌ای</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Setting the buffers for each weight</source>
      <translation>تعیین زمان‌های حائل برای هر وزن</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Trying the plan on test days</source>
      <translation>آزمودن طرح در روزهای آزمون</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Re-ordering trains in each scenario</source>
      <translation>تغییر ترتیب قطارها در هر سناریو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/planning.py" />
      <source>Trip time {trip} min, expected lateness {lateness} min</source>
      <translation>زمان سفر {trip} دقیقه، دیرکرد مورد انتظار {lateness} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/records.py" />
      <source>Train {train} has no call at {station} left for this row of day {day}.</source>
      <translation>برای این ردیف از روز {day}، عبور دیگری از قطار {train} در {station} نمانده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/records.py" />
      <source>Record each call once a day, at a station on the train's route.</source>
      <translation>هر عبور را روزی یک بار و در ایستگاهی از مسیر قطار ثبت کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Lateness of the timetable</source>
      <translation>دیرکرد برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Lateness by train</source>
      <translation>دیرکرد هر قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Lateness by scenario</source>
      <translation>دیرکرد هر سناریو</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Lateness (min)</source>
      <translation>دیرکرد (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>{plan}: {figure}</source>
      <translation>{plan}: {figure}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Plans by direction</source>
      <translation>طرح‌ها به تفکیک جهت</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Plan</source>
      <translation>طرح</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Plans by train</source>
      <translation>طرح‌ها به تفکیک قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>On test days this plan is no less late than the deterministic one.</source>
      <translation>در روزهای آزمون، دیرکرد این طرح کمتر از طرح قطعی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>On test days lateness falls by {cut}%, from {before} to {after} min, for {added} min ({share}%) more trip time.</source>
      <translation>در روزهای آزمون دیرکرد {cut} درصد کم می‌شود، از {before} به {after} دقیقه، به بهای {added} دقیقه ({share} درصد) زمان سفر بیشتر.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>On test days lateness falls by {cut}%, from {before} to {after} min, for no more trip time.</source>
      <translation>در روزهای آزمون دیرکرد {cut} درصد کم می‌شود، از {before} به {after} دقیقه، بدون افزایش زمان سفر.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>This plan is proved optimal for these scenarios.</source>
      <translation>ثابت شد که این طرح برای این سناریوها بهینه است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>The locomotives then cost {now} instead of {was}.</source>
      <translation>هزینهٔ لکوموتیوها از {was} به {now} می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>On {percent}% of test days, trains in their planned order cannot catch up: lateness grows from day to day.</source>
      <translation>در {percent} درصد روزهای آزمون، قطارها با ترتیب برنامه نمی‌توانند تأخیر را جبران کنند و دیرکرد روزبه‌روز بیشتر می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Deterministic</source>
      <translation>قطعی</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Robust, weight {weight}</source>
      <translation>استوار، وزن {weight}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Deterministic, no delay</source>
      <translation>قطعی، بدون تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Optimum with re-ordering</source>
      <translation>بهینه با تغییر ترتیب</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Re-ordered (min)</source>
      <translation>با تغییر ترتیب (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Total at weight {weight}</source>
      <translation>مجموع با وزن {weight}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Added trip (min)</source>
      <translation>افزایش زمان سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Plans side by side</source>
      <translation>مقایسهٔ طرح‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Fresh lateness (min)</source>
      <translation>دیرکرد آزمون (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/reports.py" />
      <source>Late on test days (min)</source>
      <translation>دیرکرد روزهای آزمون (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/scenarios.py" />
      <source>{count} scenarios are too many for a timetable of this size.</source>
      <translation>{count} سناریو برای برنامهٔ حرکتی به این اندازه زیاد است.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/scenarios.py" />
      <source>Use at most {count}.</source>
      <translation>حداکثر {count} سناریو به کار ببرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/simulation.py" />
      <source>There is no timetable to simulate.</source>
      <translation>برنامهٔ حرکتی برای شبیه‌سازی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/simulation.py" />
      <source>Add locomotives and plan them again, or solve without them.</source>
      <translation>لکوموتیو بیفزایید و دوباره برنامه‌ریزی کنید، یا بدون آن‌ها حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/simulation.py" />
      <source>Every train is cancelled.</source>
      <translation>همهٔ قطارها لغو شده‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>There are no delay scenarios.</source>
      <translation>سناریوی تأخیری وجود ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Enter scenarios, delay distributions or recorded times, and check the setting scenario_source.</source>
      <translation>سناریو، توزیع تأخیر یا زمان‌های ثبت‌شده وارد کنید و تنظیم scenario_source را بررسی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Train {train} cannot have a {kind} delay at {station}.</source>
      <translation>قطار {train} نمی‌تواند در {station} تأخیر از نوع «{kind}» داشته باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Name the origin for a departure, the start of a section for a run, and a station on the way for a dwell.</source>
      <translation>برای «حرکت» مبدأ، برای «سیر» ابتدای بلاک و برای «توقف» ایستگاهی بین راه را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Scenario {scenario} has two different probabilities.</source>
      <translation>سناریوی {scenario} دو احتمال متفاوت دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Give it once.</source>
      <translation>آن را یک بار بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>The probabilities leave nothing for some scenarios.</source>
      <translation>با این احتمال‌ها سهمی برای برخی سناریوها نمی‌ماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/robust/sources.py" />
      <source>Give every scenario a probability, or none.</source>
      <translation>یا به همهٔ سناریوها احتمال بدهید یا به هیچ‌کدام.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/advice.py" />
      <source>Chosen prayer stops, against the first prayer room</source>
      <translation>توقف‌های نماز انتخابی، در برابر نخستین نمازخانه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/advice.py" />
      <source>Weighted minutes saved</source>
      <translation>دقایق وزنی صرفه‌جویی‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/advice.py" />
      <source>Advice</source>
      <translation>پیشنهاد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/advice.py" />
      <source>Solving with each stop at the first prayer room</source>
      <translation>حل با توقف در نخستین نمازخانه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/advice.py" />
      <source>Add a prayer room at {station}</source>
      <translation>افزودن نمازخانه در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/comparing.py" />
      <source>Independent run {number} of {count}</source>
      <translation>اجرای مستقل {number} از {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/comparing.py" />
      <source>Solving each variant from the other's timetable</source>
      <translation>حل هر گزینه از روی برنامهٔ حرکت دیگری</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>Double the track {start}–{end}</source>
      <translation>دوخطه کردن {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>Lengthen track {track} at {station} to {length} m</source>
      <translation>افزایش طول خط {track} در {station} به {length} متر</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>Give track {track} at {station} a platform</source>
      <translation>ساخت سکو برای خط {track} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>Add a track at {station}</source>
      <translation>افزودن یک خط در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>the speed restriction on {start}–{end}</source>
      <translation>تقلیل سرعت {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>the closure of one track of {start}–{end}</source>
      <translation>مسدودی یک خط {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/improvements.py" />
      <source>the closure of {start}–{end}</source>
      <translation>مسدودی {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>No path was found for train {train} either.</source>
      <translation>برای قطار {train} هم مسیری پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>The pinned times of train {train} cannot be kept with its windows, run times, stops and prayers.</source>
      <translation>زمان‌های تثبیت‌شدهٔ قطار {train} با بازه‌ها، زمان‌های سیر، توقف‌ها و نمازهایش جور درنمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>No one timetable keeps the prayer stops of train {train} beyond {date}.</source>
      <translation>هیچ برنامهٔ حرکت واحدی توقف‌های نماز قطار {train} را پس از {date} برقرار نگه نمی‌دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} cannot arrive in time: even alone it leaves at {leaves} and reaches {station} at {arrives}.</source>
      <translation>قطار {train} به‌موقع نمی‌رسد: حتی تنها روی خط، ساعت {leaves} حرکت می‌کند و ساعت {arrives} به {station} می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} cannot make all its prayer stops.</source>
      <translation>قطار {train} نمی‌تواند همهٔ توقف‌های نمازش را انجام دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} cannot leave between {first} and {last}: the line is closed, or its limits contradict each other.</source>
      <translation>قطار {train} نمی‌تواند از {first} تا {last} حرکت کند: خط مسدود است یا محدودیت‌هایش با هم ناسازگارند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>{reason} Other trains hold it up on the way.</source>
      <translation>{reason} قطارهای دیگر آن را در راه معطل می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>The search ended before train {train} was given a path.</source>
      <translation>جست‌وجو پیش از یافتن مسیری برای قطار {train} تمام شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} has a path only with a better track: {lack}</source>
      <translation>قطار {train} تنها با خط ایستگاهی بهتر مسیر دارد: {lack}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} has a path only without {work}.</source>
      <translation>قطار {train} تنها بدون {work} مسیر دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} finds no free path leaving between {first} and {last}. On its best one: {conflict}</source>
      <translation>قطار {train} برای حرکت از {first} تا {last} مسیر آزاد ندارد. در بهترین مسیر آن: {conflict}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/obstacles.py" />
      <source>Train {train} reaches no prayer room between {opens} and {closes}.</source>
      <translation>قطار {train} از {opens} تا {closes} به هیچ نمازخانه‌ای نمی‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/proving.py" />
      <source>The model can be written as LP or MPS.</source>
      <translation>مدل را می‌توان با قالب LP یا MPS نوشت.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/proving.py" />
      <source>End the name with .lp or .mps.</source>
      <translation>پسوند نام را lp یا mps بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/proving.py" />
      <source>Stopped before the model was complete; nothing was written.</source>
      <translation>پیش از کامل شدن مدل متوقف شد؛ چیزی نوشته نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Let train {train} leave up to {minutes} min later</source>
      <translation>حرکت قطار {train} حداکثر {minutes} دقیقه دیرتر مجاز شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Let train {train} leave up to {minutes} min earlier</source>
      <translation>حرکت قطار {train} حداکثر {minutes} دقیقه زودتر مجاز شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Let train {train} arrive up to {minutes} min later</source>
      <translation>ورود قطار {train} حداکثر {minutes} دقیقه دیرتر مجاز شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Allow train {train} a trip {minutes} min longer</source>
      <translation>سقف سفر قطار {train}، {minutes} دقیقه بیشتر شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Remove the pins of train {train}</source>
      <translation>برداشتن تثبیت‌های قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Let the timetable be valid until {date} only</source>
      <translation>اعتبار برنامهٔ حرکت فقط تا {date} باشد</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Lift {work}</source>
      <translation>لغو {work}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Reopen {start}–{end} {minutes} min sooner</source>
      <translation>بلاک {start}–{end}، {minutes} دقیقه زودتر باز شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Give up the connection from train {feeder} to train {train}</source>
      <translation>حذف ارتباط از قطار {feeder} به قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/remedies.py" />
      <source>Shorten the transfer from train {feeder} to train {train} by {minutes} min</source>
      <translation>کاهش زمان جابه‌جایی از قطار {feeder} به قطار {train} به‌اندازهٔ {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/repairing.py" />
      <source>Remove the locomotive plan</source>
      <translation>حذف طرح لکوموتیوها</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/repairing.py" />
      <source>No duties were found for the locomotives in the time allowed.</source>
      <translation>در زمان داده‌شده مأموریتی برای لکوموتیوها پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/repairing.py" />
      <source>No path was found for train {train} unless some train leaves a stop earlier than published.</source>
      <translation>برای قطار {train} مسیری پیدا نشد، مگر آنکه قطاری توقفی را زودتر از زمان اعلام‌شده ترک کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/repairing.py" />
      <source>Let train {train} move from where it was dragged</source>
      <translation>قطار {train} بتواند از جایی که کشیده شده جابه‌جا شود</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/repairing.py" />
      <source>Train {train} cannot stay where it was dragged and still keep its windows, stops and prayers.</source>
      <translation>قطار {train} نمی‌تواند در جایی که کشیده شده بماند و بازه‌ها، توقف‌ها و نمازهایش را هم رعایت کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/solving.py" />
      <source>There are no trains to timetable.</source>
      <translation>قطاری برای زمان‌بندی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/solving.py" />
      <source>Lost minutes so far: {minutes}</source>
      <translation>دقایق اتلاف تا اینجا: {minutes}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/work_costs.py" />
      <source>Trains that the work affects</source>
      <translation>قطارهای متأثر از عملیات خط</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/work_costs.py" />
      <source>Working out the cost of {work}</source>
      <translation>محاسبهٔ هزینهٔ {work}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/timetable/work_costs.py" />
      <source>Trying start {number} of {count}</source>
      <translation>آزمودن زمان شروع {number} از {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/waits.py" />
      <source>{minutes} min for its booked stop.</source>
      <translation>{minutes} دقیقه برای توقف برنامه‌ای.</translation>
    </message>
    <message>
      <location filename="../../railgui/solvers/waits.py" />
      <source>{minutes} min for its booked stop, which counts towards the prayer.</source>
      <translation>{minutes} دقیقه برای توقف برنامه‌ای، که جزو توقف نماز هم حساب می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/occupation.py" />
      <source>Track occupation</source>
      <translation>اشغال خطوط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/occupation.py" />
      <source>No train with times calls here.</source>
      <translation>هیچ قطار زمان‌بندی‌شده‌ای به اینجا نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/stays.py" />
      <source>Starts or ends</source>
      <translation>مبدأ یا مقصد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/stays.py" />
      <source>No track</source>
      <translation>بدون خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/stays.py" />
      <source>Track {number}</source>
      <translation>خط {number}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/stays.py" />
      <source>No track free</source>
      <translation>بدون خط آزاد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/track_drag.py" />
      <source>Train {train} on track {track}</source>
      <translation>قطار {train} روی خط {track}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/track_drag.py" />
      <source>No conflicts.</source>
      <translation>تداخلی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Give stations a usual layout of named tracks</source>
      <translation>دادن آرایش معمول خطوط نام‌دار به ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Name tracks…</source>
      <translation>نام‌گذاری خطوط…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Export to Excel…</source>
      <translation>خروجی اکسل…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Export the figures of waiting</source>
      <translation>خروجی آمار انتظار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>No train waits.</source>
      <translation>هیچ قطاری منتظر نمی‌ماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Solve, or import a timetable, to see where trains wait.</source>
      <translation>برای دیدن محل انتظار قطارها، حل کنید یا برنامهٔ حرکتی وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Waiting by train (min)</source>
      <translation>انتظار هر قطار (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Waiting by direction (min)</source>
      <translation>انتظار هر جهت (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Waiting caused by each section (min)</source>
      <translation>انتظار ناشی از هر بلاک (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>unlimited</source>
      <translation>نامحدود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Tracks: {tracks}. Most in use at once: {most}. The wheel zooms.</source>
      <translation>تعداد خط: {tracks}. بیشترین اشغال هم‌زمان: {most}. بزرگ‌نمایی با چرخ ماوس.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Drag a train to another track to pin it there.</source>
      <translation>قطار را به خط دیگری بکشید تا همان‌جا تثبیت شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Export</source>
      <translation>خروجی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>Excel workbook</source>
      <translation>فایل اکسل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/view.py" />
      <source>{name} could not be written</source>
      <translation>{name} نوشته نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/charts/waiting_bars.py" />
      <source>{cause}: {minutes} min</source>
      <translation>{cause}: {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Copy</source>
      <translation>کپی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Close</source>
      <translation>بستن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Sheet</source>
      <translation>برگه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Row</source>
      <translation>ردیف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Column</source>
      <translation>ستون</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Problem and remedy</source>
      <translation>ایراد و راه چاره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Your project is still open; it is wise to save it now. The details are also in {path}.</source>
      <translation>پروژهٔ شما هنوز باز است؛ بهتر است همین حالا ذخیره‌اش کنید. جزئیات در {path} هم ثبت شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>Something unexpected went wrong</source>
      <translation>خطای پیش‌بینی‌نشده‌ای رخ داد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>This input cannot be used</source>
      <translation>این ورودی قابل استفاده نیست</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/errors.py" />
      <source>The file could not be used</source>
      <translation>فایل قابل استفاده نبود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>همهٔ فایل‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/file_dialogs.py" />
      <source>{name} already exists. Replace it?</source>
      <translation>{name} از پیش وجود دارد. جایگزین شود؟</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/file_dialogs.py" />
      <source>Replace</source>
      <translation>جایگزینی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/canvas.py" />
      <source>The train graph appears here once two stations are joined by a section. Start on the Network tab.</source>
      <translation>وقتی دو ایستگاه با یک بلاک به هم وصل شوند، گراف حرکت قطار اینجا نمایان می‌شود. از زبانهٔ «شبکه» شروع کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Other corridor…</source>
      <translation>محور دیگر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>The corridor that the graph shows</source>
      <translation>محوری که گراف نشان می‌دهد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>The corridor that the graph shows. Type any station on one to find it.</source>
      <translation>محوری که گراف نشان می‌دهد. برای یافتن یک محور، نام یکی از ایستگاه‌هایش را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Choose a corridor</source>
      <translation>انتخاب محور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>A name keeps it in the project</source>
      <translation>با دادن نام، در پروژه می‌ماند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Show</source>
      <translation>نمایش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Cancel</source>
      <translation>انصراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Via (optional)</source>
      <translation>از راه (اختیاری)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>Save as (optional)</source>
      <translation>ذخیره با نام (اختیاری)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/chooser.py" />
      <source>The shortest route has {count} stations.</source>
      <translation>کوتاه‌ترین مسیر {count} ایستگاه دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/day_box.py" />
      <source>Show what is on the line on one day, or all days over each other</source>
      <translation>نمایش قطارهای در مسیر در یک روز، یا همهٔ روزها روی هم</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/day_box.py" />
      <source>All days</source>
      <translation>همهٔ روزها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Stop the solver before you change the timetable.</source>
      <translation>پیش از تغییر برنامهٔ حرکت، حل را متوقف کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>It cannot move further: a pinned time or its own arrival holds it.</source>
      <translation>بیش از این جابه‌جا نمی‌شود: زمان تثبیت‌شده یا ورود خودش مانع است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Nudge train {train}</source>
      <translation>جابه‌جایی جزئی قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Nudge trains</source>
      <translation>جابه‌جایی جزئی قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Select a train that has times, or one of its calls, to pin it.</source>
      <translation>برای تثبیت، قطاری زمان‌بندی‌شده یا یکی از ایستگاه‌هایش را انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Pin train {train} at {station}</source>
      <translation>تثبیت قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Unpin train {train} at {station}</source>
      <translation>رفع تثبیت قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Pin train {train}</source>
      <translation>تثبیت قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Unpin train {train}</source>
      <translation>رفع تثبیت قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Remove the stop of train {train} at {station}</source>
      <translation>حذف توقف قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Change the stop of train {train} at {station}</source>
      <translation>تغییر توقف قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Stop train {train} at {station}</source>
      <translation>توقف قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Move a prayer stop of train {train}</source>
      <translation>جابه‌جایی توقف نماز قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Move the departure window of train {train}</source>
      <translation>جابه‌جایی بازهٔ حرکت قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Remove the prayer room at {station}</source>
      <translation>حذف نمازخانهٔ {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Put train {train} on track {track} at {station}</source>
      <translation>بردن قطار {train} به خط {track} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Pin the track of train {train} at {station}</source>
      <translation>تثبیت خط قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/edits.py" />
      <source>Unpin the track of train {train} at {station}</source>
      <translation>لغو تثبیت خط قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/export.py" />
      <source>There is no line to draw.</source>
      <translation>خطی برای رسم نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/export.py" />
      <source>The graph cannot be written as {name}.</source>
      <translation>گراف را نمی‌توان با نام {name} نوشت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/export.py" />
      <source>End the name in .png, .svg or .pdf.</source>
      <translation>پسوند نام را png یا svg یا pdf بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/export.py" />
      <source>From {start} to {end}</source>
      <translation>از {start} تا {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/finder.py" />
      <source>Find a train (Ctrl+F)</source>
      <translation>یافتن قطار (Ctrl+F)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/finder.py" />
      <source>Find a train</source>
      <translation>یافتن قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Earliest departure {time}</source>
      <translation>زودترین حرکت {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>The prayer stop moves here.</source>
      <translation>توقف نماز به اینجا منتقل می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Move train {train}</source>
      <translation>جابه‌جایی قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Move a time of train {train}</source>
      <translation>جابه‌جایی یکی از زمان‌های قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Move a stop of train {train}</source>
      <translation>جابه‌جایی یکی از توقف‌های قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Moved {minutes} min: a pinned time holds it.</source>
      <translation>{minutes} دقیقه جابه‌جا شد: زمان تثبیت‌شده مانع است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Moved {minutes} min.</source>
      <translation>{minutes} دقیقه جابه‌جا شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Other trains delayed: {count}, by {minutes} min in all.</source>
      <translation>{count} قطار دیگر، روی‌هم {minutes} دقیقه تأخیر می‌خورند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/gestures.py" />
      <source>Conflicts: {count} ({rules}).</source>
      <translation>تداخل: {count} ({rules}).</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Not every day</source>
      <translation>غیرروزانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>No prayer room</source>
      <translation>بدون نمازخانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>{count} more…</source>
      <translation>{count} مورد دیگر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Single track</source>
      <translation>یک‌خطه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Double track</source>
      <translation>دوخطه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Pinned time</source>
      <translation>زمان تثبیت‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>No times yet (free run)</source>
      <translation>بدون زمان (سیر آزاد)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Departure window</source>
      <translation>بازهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Handle</source>
      <translation>دستگیره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Knock-on delay</source>
      <translation>تأخیر ثانویه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Conflict</source>
      <translation>تداخل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Prayer stop as forecast</source>
      <translation>توقف نماز در پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Prayer stop, not in the plan</source>
      <translation>توقف نماز خارج از برنامه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>{link} at risk</source>
      <translation>{link} در خطر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Report overdue</source>
      <translation>گزارش نرسیده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Crossing (drag to move)</source>
      <translation>تلاقی (برای جابه‌جایی بکشید)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/legend.py" />
      <source>Now</source>
      <translation>اکنون</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Track at {station}</source>
      <translation>خط در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Move the departure window to take in {time}</source>
      <translation>جابه‌جایی بازهٔ حرکت تا {time} را در بر بگیرد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Pin the track</source>
      <translation>تثبیت خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Change the stop at {station}</source>
      <translation>تغییر توقف در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Add a stop at {station}</source>
      <translation>افزودن توقف در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>{minutes} min</source>
      <translation>{minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Other…</source>
      <translation>مقدار دیگر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Remove the stop at {station}</source>
      <translation>حذف توقف در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Move the prayer stop to</source>
      <translation>انتقال توقف نماز به</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>{station} at {time}</source>
      <translation>{station}، ساعت {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Pin the time at {station}</source>
      <translation>تثبیت زمان در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Pin the arrival at {station}</source>
      <translation>تثبیت ورود به {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Pin the departure from {station}</source>
      <translation>تثبیت حرکت از {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Pin the whole train</source>
      <translation>تثبیت کل قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/menus.py" />
      <source>Remove all its pins</source>
      <translation>برداشتن همهٔ تثبیت‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>PNG picture</source>
      <translation>تصویر PNG</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>SVG drawing</source>
      <translation>ترسیم SVG</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>PDF document</source>
      <translation>سند PDF</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>Export the graph</source>
      <translation>خروجی گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>Saving {name}…</source>
      <translation>در حال ذخیرهٔ {name}…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/output.py" />
      <source>The graph was written to {name}.</source>
      <translation>گراف در {name} نوشته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/pointer.py" />
      <source>Drag the line to move the train, or a handle to move a stop. Shift moves one time only.</source>
      <translation>برای جابه‌جایی قطار، خط را بکشید و برای جابه‌جایی توقف، دستگیره را. با Shift فقط یک زمان جابه‌جا می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/pointer.py" />
      <source>Drag it to move it, or an edge to resize it. A double click opens its form.</source>
      <translation>برای جابه‌جایی آن را بکشید و برای تغییر اندازه لبه‌اش را. دوبار کلیک فرم آن را باز می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Train {train} leaves {station} at {departure}</source>
      <translation>قطار {train} ساعت {departure} از {station} حرکت می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Train {train} reaches {station} at {arrival}</source>
      <translation>قطار {train} ساعت {arrival} به {station} می‌رسد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Train {train} stands at {station} from {arrival} to {departure}</source>
      <translation>قطار {train} از {arrival} تا {departure} در {station} توقف دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Train {train} passes {station} at {departure}</source>
      <translation>قطار {train} ساعت {departure} از {station} عبور می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Train {train} to {destination}</source>
      <translation>قطار {train} به مقصد {destination}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Leaves {start} at {departure} and reaches {end} at {arrival}.</source>
      <translation>ساعت {departure} از {start} حرکت می‌کند و ساعت {arrival} به {end} می‌رسد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>On track {track}, pinned.</source>
      <translation>روی خط {track}، تثبیت‌شده.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>On track {track}.</source>
      <translation>روی خط {track}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Sets out: {days}.</source>
      <translation>روزهای حرکت: {days}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>It has no times yet. This is its free run from the earliest departure.</source>
      <translation>هنوز زمان‌بندی نشده است. این سیر آزاد آن از زودترین زمان حرکت است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Hauled by {locomotive}.</source>
      <translation>با لکوموتیو {locomotive}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>{length} m</source>
      <translation>{length} متر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>no platform</source>
      <translation>بدون سکو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Tracks: {count}</source>
      <translation>تعداد خط: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Click the crescent to remove its prayer room.</source>
      <translation>برای حذف نمازخانه روی هلال کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>Click the ring to flag a prayer room.</source>
      <translation>برای ثبت نمازخانه روی حلقه کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>{time} at {station}</source>
      <translation>ساعت {time} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/readouts.py" />
      <source>{time} at {station} ({prayer} {opens}–{closes})</source>
      <translation>ساعت {time} در {station} ({prayer} از {opens} تا {closes})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/spot_gestures.py" />
      <source>Cross at {station}</source>
      <translation>تلاقی در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/spot_gestures.py" />
      <source>Let go to see what that costs.</source>
      <translation>رها کنید تا هزینه‌اش را ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Train {train} is cancelled or has no route, so it is not drawn.</source>
      <translation>قطار {train} لغو شده یا مسیر ندارد؛ پس رسم نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Prayer room at {station}</source>
      <translation>نمازخانه در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Change this closure…</source>
      <translation>تغییر این مسدودی…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Remove this closure</source>
      <translation>حذف این مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Change this restriction…</source>
      <translation>تغییر این تقلیل سرعت…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Remove this restriction</source>
      <translation>حذف این تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Why is this train waiting here?</source>
      <translation>چرا این قطار اینجا منتظر است؟</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Turn the corridor over</source>
      <translation>وارونه کردن محور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Pin or unpin</source>
      <translation>تثبیت یا رفع تثبیت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Pin or unpin the selected call, or the whole selected train</source>
      <translation>تثبیت یا رفع تثبیت زمان انتخاب‌شده، یا کل قطار انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Zoom in</source>
      <translation>بزرگ‌نمایی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Zoom out</source>
      <translation>کوچک‌نمایی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Show every train</source>
      <translation>نمایش همهٔ قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Export the graph…</source>
      <translation>خروجی گراف…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Export this view…</source>
      <translation>خروجی همین نما…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Print the graph…</source>
      <translation>چاپ گراف…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Print this view…</source>
      <translation>چاپ همین نما…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Export or print</source>
      <translation>خروجی یا چاپ</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/view.py" />
      <source>Save the corridor {name}</source>
      <translation>ذخیرهٔ محور {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/wall.py" />
      <source>In brackets: the days on which a train sets out</source>
      <translation>درون پرانتز: روزهای حرکت قطار از مبدأ</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/wall.py" />
      <source>Minute digits without room: {count}. Take larger paper or fewer hours a page.</source>
      <translation>رقم‌های دقیقه که جا نشدند: {count}. کاغذ بزرگ‌تر یا ساعت کمتری در هر صفحه انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/wall_layout.py" />
      <source>The graph would take {count} pages; the most is {most}.</source>
      <translation>گراف {count} صفحه می‌شود؛ سقف آن {most} صفحه است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/wall_layout.py" />
      <source>Put more hours on a page, or export a shorter time.</source>
      <translation>ساعت‌های بیشتری در هر صفحه بگذارید، یا از بازهٔ کوتاه‌تری خروجی بگیرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Add a speed restriction</source>
      <translation>افزودن تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Add a closure</source>
      <translation>افزودن مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Add</source>
      <translation>افزودن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Only a double line can have one of its tracks closed.</source>
      <translation>تنها در بلاک دوخطه می‌توان یک خط را مسدود کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Change a speed restriction</source>
      <translation>تغییر تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Change a closure</source>
      <translation>تغییر مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Remove a speed restriction</source>
      <translation>حذف تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>Remove a closure</source>
      <translation>حذف مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_edits.py" />
      <source>the whole period</source>
      <translation>تمام بازه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Draw a closure</source>
      <translation>رسم مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Drag over the sections and the times to close. Esc cancels.</source>
      <translation>ماوس را روی بلاک‌ها و ساعت‌های مسدودی بکشید. انصراف با Esc.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Draw a closure of one track</source>
      <translation>رسم مسدودی یک خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Drag over the double-track sections and the times. Esc cancels.</source>
      <translation>روی بلاک‌های دوخطه و زمان‌ها بکشید. Esc لغو می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Draw a floating closure</source>
      <translation>رسم مسدودی شناور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Drag over the sections and the window within which the closure may lie. Esc cancels.</source>
      <translation>روی بلاک‌ها و بازه‌ای که مسدودی می‌تواند در آن باشد بکشید. Esc لغو می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Draw a speed restriction</source>
      <translation>رسم تقلیل سرعت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/work_tools.py" />
      <source>Drag over the sections and the times at which trains must slow down. Esc cancels.</source>
      <translation>روی بلاک‌ها و زمان‌هایی که قطارها باید آهسته بروند بکشید. Esc لغو می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/works.py" />
      <source>Window of a floating closure</source>
      <translation>بازهٔ مسدودی شناور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/graph/works.py" />
      <source>One track closed</source>
      <translation>مسدودی یک خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/calls_preview.py" />
      <source>Not read</source>
      <translation>خوانده نمی‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/calls_preview.py" />
      <source>How are times written?</source>
      <translation>زمان‌ها چگونه نوشته شده‌اند؟</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/calls_preview.py" />
      <source>Which column is which</source>
      <translation>نقش ستون‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>What was assumed</source>
      <translation>فرض‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>You can change all of this in the project's tables.</source>
      <translation>همهٔ این‌ها را می‌توانید در جدول‌های پروژه تغییر دهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Where the published times break the assumed rules. Solving or repairing clears them.</source>
      <translation>جاهایی که ساعت‌های منتشرشده قواعد فرض‌شده را نقض می‌کنند. با حل یا اصلاح برطرف می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Conflicts to solve</source>
      <translation>تداخل‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>By where trains meet</source>
      <translation>بر پایهٔ محل تلاقی‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>All single track</source>
      <translation>همه یک‌خطه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>All double track</source>
      <translation>همه دوخطه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Repeats every week</source>
      <translation>هر هفته تکرار می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Minutes a train may leave late when solving</source>
      <translation>دیرکرد مجاز در حرکت هنگام حل (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Back</source>
      <translation>قبلی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Working out the network and the times…</source>
      <translation>در حال استخراج شبکه و زمان‌ها…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Open project</source>
      <translation>باز کردن پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/dialog.py" />
      <source>Import</source>
      <translation>وارد کردن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/etrc_dialog.py" />
      <source>Import a qETRC graph</source>
      <translation>وارد کردن گراف qETRC</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/etrc_dialog.py" />
      <source>The file's lines, rulers, tracks, maintenance windows and trains become a timetable that repeats daily.</source>
      <translation>خط‌ها، خط‌کش‌ها، خطوط ایستگاه، بازه‌های تعمیراتی و قطارهای فایل، برنامهٔ حرکتی می‌شوند که هر روز تکرار می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_cells.py" />
      <source>Time that is read</source>
      <translation>ساعت خوانده‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_cells.py" />
      <source>No time, or out of order</source>
      <translation>بدون ساعت یا خارج از ترتیب</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Import a timetable</source>
      <translation>وارد کردن برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Such as Sat-Wed</source>
      <translation>مانند شنبه تا چهارشنبه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Any date</source>
      <translation>هر تاریخی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Only trains valid on</source>
      <translation>تنها قطارهای معتبر در</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Encoding: automatic</source>
      <translation>کدگذاری: خودکار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Encoding: {name}</source>
      <translation>کدگذاری: {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Sheets to import</source>
      <translation>برگه‌هایی که وارد می‌شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Days of this sheet's trains</source>
      <translation>روزهای قطارهای این برگه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>A grid</source>
      <translation>جدول حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>A row for each call</source>
      <translation>یک ردیف برای هر توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Looking for timetables…</source>
      <translation>در جست‌وجوی جدول‌های حرکت…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>The sheet “{sheet}” seems to hold the other direction.</source>
      <translation>به نظر می‌رسد برگهٔ «{sheet}» جهت مخالف را دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Import it too</source>
      <translation>آن هم وارد شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>No train was found on this sheet. Say how it is laid out, or select its times and read them.</source>
      <translation>در این برگه قطاری پیدا نشد. چیدمان آن را مشخص کنید، یا ساعت‌هایش را انتخاب کنید و بخوانید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_dialog.py" />
      <source>Trains: {count}</source>
      <translation>قطار: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_preview.py" />
      <source>Stations down, trains across</source>
      <translation>ایستگاه‌ها در ردیف، قطارها در ستون</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_preview.py" />
      <source>Stations across, trains down</source>
      <translation>ایستگاه‌ها در ستون، قطارها در ردیف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_preview.py" />
      <source>If a table was missed or cut short, drag over its times and press this.</source>
      <translation>اگر جدولی جا افتاده یا ناقص خوانده شده، ساعت‌هایش را انتخاب کنید و این دکمه را بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_preview.py" />
      <source>Read selected cells</source>
      <translation>خواندن خانه‌های انتخابی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/grid_preview.py" />
      <source>Untick what does not belong. Neighbours with one name are an arrival and a departure.</source>
      <translation>تیک موارد نامربوط را بردارید. دو همسایهٔ هم‌نام، ورود و حرکت‌اند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Import a GTFS feed</source>
      <translation>وارد کردن خوراک GTFS</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>The week from this day</source>
      <translation>هفته‌ای که از این روز آغاز می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Routes to import</source>
      <translation>مسیرهایی که وارد می‌شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Reading the feed's calendar…</source>
      <translation>در حال خواندن تقویم خوراک…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>{route} (trips: {count})</source>
      <translation>{route} (سفرها: {count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Tick the routes that are trains.</source>
      <translation>مسیرهای قطار را علامت بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Choose the day to import. Trains run on the dates in bold, from {first} to {last}.</source>
      <translation>روز موردنظر را انتخاب کنید. قطارها در تاریخ‌های پررنگ، از {first} تا {last}، سیر می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Rail trips in the week from {date}: {count}</source>
      <translation>سفرهای ریلی در هفتهٔ آغازشده از {date}: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/importing/gtfs_dialog.py" />
      <source>Rail trips on {date}: {count}</source>
      <translation>سفرهای ریلی در {date}: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/canvas.py" />
      <source>Type each station's name and press Enter. Press Esc to finish.</source>
      <translation>نام هر ایستگاه را بنویسید و Enter بزنید. برای پایان Esc بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/canvas.py" />
      <source>Click the station to join it to. Press Esc to cancel.</source>
      <translation>روی ایستگاهی که باید به آن وصل شود کلیک کنید. برای انصراف Esc بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/canvas.py" />
      <source>There are no stations yet.
Choose “Add station” and type their names, choose “Add line” to paste a list, or double-click here.</source>
      <translation>هنوز ایستگاهی نیست.
«افزودن ایستگاه» را بزنید و نام‌ها را بنویسید، با «افزودن خط» فهرستی را بچسبانید، یا همین‌جا دوبار کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Add station {name}</source>
      <translation>افزودن ایستگاه {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Split a section at {name}</source>
      <translation>تقسیم بلاک در {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Join {start} and {end}</source>
      <translation>وصل کردن {start} و {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Move {name}</source>
      <translation>جابه‌جایی {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Rename {old} to {new}</source>
      <translation>تغییر نام {old} به {new}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Make {start}–{end} double track</source>
      <translation>دوخطه کردن {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Make {start}–{end} single track</source>
      <translation>یک‌خطه کردن {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editing.py" />
      <source>Arrange the diagram</source>
      <translation>چیدن شماتیک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>The map needs the stations' latitudes and longitudes.</source>
      <translation>نقشه به عرض و طول جغرافیایی ایستگاه‌ها نیاز دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Diagram</source>
      <translation>شماتیک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Map</source>
      <translation>نقشه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Add station</source>
      <translation>افزودن ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Add stations one after another, from the selected one</source>
      <translation>افزودن پیاپی ایستگاه‌ها، از ایستگاه انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Add line…</source>
      <translation>افزودن خط…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Add a whole line from a list of stations</source>
      <translation>افزودن یک خط کامل از روی فهرست ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Join</source>
      <translation>وصل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Join the selected station to another by a section</source>
      <translation>وصل کردن ایستگاه انتخاب‌شده به ایستگاهی دیگر با یک بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Rename</source>
      <translation>تغییر نام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Whether the selected station has a prayer room</source>
      <translation>آیا ایستگاه انتخاب‌شده نمازخانه دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Split</source>
      <translation>تقسیم</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Split the selected section at a new station</source>
      <translation>تقسیم بلاک انتخاب‌شده با یک ایستگاه جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Whether the selected section has a track for each direction</source>
      <translation>آیا بلاک انتخاب‌شده برای هر جهت یک خط دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Stretch…</source>
      <translation>قطعه…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Set single or double track on every section between two stations</source>
      <translation>یک‌خطه یا دوخطه کردن همهٔ بلاک‌های میان دو ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Show on the graph</source>
      <translation>نمایش روی گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Open the graph of the selected place. Ctrl+click selects several stations, and the way between them.</source>
      <translation>گراف محل انتخاب‌شده را باز می‌کند. با Ctrl و کلیک، چند ایستگاه و مسیر میان آن‌ها انتخاب می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Delete</source>
      <translation>حذف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Delete the selected section or station. The two sections at a station become one.</source>
      <translation>حذف بلاک یا ایستگاه انتخاب‌شده. دو بلاک دو سوی ایستگاه یکی می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Arrange automatically</source>
      <translation>چیدن خودکار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Arrange the diagram automatically</source>
      <translation>چیدن خودکار شماتیک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Show all</source>
      <translation>نمایش همه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Add a line</source>
      <translation>افزودن خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/editor.py" />
      <source>Set the tracks of a stretch</source>
      <translation>تعیین تعداد خطوط یک قطعه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/legend.py" />
      <source>None: click to add</source>
      <translation>ندارد: برای افزودن کلیک کنید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/legend.py" />
      <source>Route of {train}</source>
      <translation>مسیر {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/legend.py" />
      <source>Stop</source>
      <translation>توقف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>“{line}” has no station name.</source>
      <translation>«{line}» نام ایستگاه ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Put the name first.</source>
      <translation>نام را اول بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Tehran, 0
Rey, 10
Varamin, 44</source>
      <translation>تهران، 0
ری، 10
ورامین، 44</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Kilometre posts</source>
      <translation>کیلومتراژ</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>From the station before</source>
      <translation>از ایستگاه قبلی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Start from {station}</source>
      <translation>شروع از {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Type one station a line, with its km after a comma, or paste two columns from Excel. A station that exists already is joined in.</source>
      <translation>در هر سطر یک ایستگاه و پس از ویرگول کیلومتر آن را بنویسید، یا دو ستون از اکسل بچسبانید. ایستگاهی که از پیش هست به خط وصل می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Distances</source>
      <translation>فاصله‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>Stations: {count}. Length: {length} km.</source>
      <translation>ایستگاه: {count}. طول: {length} کیلومتر.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/line_dialog.py" />
      <source>A section without a distance gets {usual} km.</source>
      <translation>بلاک بدون فاصله {usual} کیلومتر فرض می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/name_field.py" />
      <source>Station name</source>
      <translation>نام ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/stretch_dialog.py" />
      <source>Set tracks</source>
      <translation>تعیین خطوط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/stretch_dialog.py" />
      <source>Sections on the shortest way: {count}. To be changed: {changed}.</source>
      <translation>بلاک‌های کوتاه‌ترین مسیر: {count}. تغییر می‌کنند: {changed}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/stretch_dialog.py" />
      <source>Choose two stations that a line joins.</source>
      <translation>دو ایستگاه برگزینید که خطی آن‌ها را به هم وصل می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>{station} has a prayer room. Click to remove it.</source>
      <translation>{station} نمازخانه دارد. برای حذف آن کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>{station} has no prayer room. Click to add one.</source>
      <translation>{station} نمازخانه ندارد. برای افزودن کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>Tracks: unlimited</source>
      <translation>تعداد خط: نامحدود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>Drag to move, Shift+drag to join, double-click to rename.</source>
      <translation>جابه‌جایی با کشیدن، وصل کردن با Shift و کشیدن، تغییر نام با دوبار کلیک.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>{length} km</source>
      <translation>{length} کیلومتر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>Double-click to split it at a new station.</source>
      <translation>برای تقسیم آن با ایستگاهی جدید دوبار کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/tooltips.py" />
      <source>Double-click to add a station, joined to the selected one.</source>
      <translation>برای افزودن ایستگاهی متصل به ایستگاه انتخاب‌شده دوبار کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/network/view.py" />
      <source>Network diagram</source>
      <translation>شماتیک شبکه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Take one day…</source>
      <translation>برداشتن یک روز…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Go there</source>
      <translation>رفتن به آنجا</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Show all {count} faults</source>
      <translation>نمایش هر {count} ایراد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>This could not be finished. The project is unchanged.</source>
      <translation>این کار به پایان نرسید. پروژه تغییری نکرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>The search ends after this many seconds at the latest.</source>
      <translation>جست‌وجو حداکثر پس از این چند ثانیه تمام می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Time limit (s)</source>
      <translation>مهلت (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Run again</source>
      <translation>اجرای دوباره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Apply anyway</source>
      <translation>اعمال شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>Discard</source>
      <translation>کنار گذاشتن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>The project changed after this was started, so the result has not been applied.</source>
      <translation>پروژه پس از شروع این کار تغییر کرد؛ پس نتیجه اعمال نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/base.py" />
      <source>The project has changed since the last result.</source>
      <translation>پروژه پس از آخرین نتیجه تغییر کرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/compressed.py" />
      <source>Compressed graph</source>
      <translation>گراف فشرده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/compressed.py" />
      <source>Pushed together, the trains need {needed} of {period} min. Then the first can come again.</source>
      <translation>قطارها پس از فشرده‌سازی {needed} دقیقه از {period} دقیقه را می‌گیرند. سپس نخستین قطار می‌تواند دوباره بیاید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/compressed.py" />
      <source>The same trains again</source>
      <translation>تکرار همان قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>Existing trains may move within their windows</source>
      <translation>قطارهای موجود در بازهٔ خود جابه‌جا شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>No limit</source>
      <translation>بدون حد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>What a further train may lose over its whole trip, prayer stops included.</source>
      <translation>اتلاف مجاز هر قطار افزوده در کل سفر، با احتساب توقف‌های نماز.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>Choose…</source>
      <translation>انتخاب…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>Longest wait (min)</source>
      <translation>بیشترین انتظار (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>Modelled on {trains}</source>
      <translation>با الگوی {trains}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>No train runs on this corridor.</source>
      <translation>هیچ قطاری در این محور سیر نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/demand.py" />
      <source>Trains to model the further ones on</source>
      <translation>قطارهای الگو برای قطارهای افزوده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Adding trains</source>
      <translation>افزودن قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Working out advice</source>
      <translation>تهیهٔ پیشنهادها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Find the most further trains that fit, at any time of day, under all the rules</source>
      <translation>یافتن بیشترین قطارهایی که در هر ساعت روز و با رعایت همهٔ قواعد می‌توان افزود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>How many more a new loop, a longer loop or a second track would let through</source>
      <translation>خط تلاقی جدید، خط تلاقی بلندتر یا خط دوم چند قطار بیشتر عبور می‌دهد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Fill</source>
      <translation>پر کردن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Measuring…</source>
      <translation>در حال سنجش…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Solve first: occupation is measured on a timetable.</source>
      <translation>نخست حل کنید: اشغال روی برنامهٔ حرکت سنجیده می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>With further trains</source>
      <translation>با قطارهای افزوده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Adopt as a variant</source>
      <translation>پذیرش به صورت گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Confirmed by solving again</source>
      <translation>تأییدشده با حل دوباره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>No single new loop, longer loop or second track was found to let more through.</source>
      <translation>هیچ خط تلاقی جدید، خط تلاقی بلندتر یا خط دومی یافت نشد که به‌تنهایی قطار بیشتری عبور دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Try as a variant</source>
      <translation>آزمودن در گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>Existing trains, moved</source>
      <translation>قطارهای موجود، جابه‌جاشده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/panel.py" />
      <source>You are now working on the variant “{name}”.</source>
      <translation>اکنون روی گزینهٔ «{name}» کار می‌کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Limiting section</source>
      <translation>بلاک بحرانی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>The share of the day for which the fullest section is held, at the least headways.</source>
      <translation>سهمی از روز که پرترین بلاک با کمترین سرفاصله‌ها در اشغال است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Busiest hours</source>
      <translation>ساعات اوج</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>The same for the fullest {count} hours in a row on any section.</source>
      <translation>همین سهم برای پرترین {count} ساعت پیاپی در میان بلاک‌ها.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Whole corridor</source>
      <translation>کل محور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>The time that all its trains need when pushed together in their order, after UIC 406.</source>
      <translation>زمانی که همهٔ قطارهای محور پس از فشرده‌سازی با همان ترتیب می‌گیرند، به روش UIC 406.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Occupation: {day} of the day, {peak} at the peak</source>
      <translation>اشغال: {day} از روز، {peak} در ساعات اوج</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Occupied up to {share}</source>
      <translation>اشغال تا {share}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>To {share}</source>
      <translation>تا {share}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/capacity/pictures.py" />
      <source>Over {share}</source>
      <translation>بیش از {share}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>All rules</source>
      <translation>همهٔ قواعد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>{rule} ({count})</source>
      <translation>{rule} ({count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>Solve, or import a timetable, and every broken rule is listed here.</source>
      <translation>حل کنید یا برنامهٔ حرکتی وارد کنید تا هر قاعدهٔ نقض‌شده اینجا فهرست شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>Click an entry to see it on the graph.</source>
      <translation>روی هر مورد کلیک کنید تا آن را روی گراف ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>Conflicts appear here while you drag a train.</source>
      <translation>هنگام کشیدن قطار، تداخل‌ها اینجا نمایان می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>No timetable yet</source>
      <translation>هنوز برنامهٔ حرکتی نیست</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>Conflicts: {count}</source>
      <translation>تداخل: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>No conflicts</source>
      <translation>بدون تداخل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>{days} · {time}</source>
      <translation>{days} · {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/conflicts.py" />
      <source>Conflicts</source>
      <translation>تداخل‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/canvas.py" />
      <source>There are no locomotives yet.</source>
      <translation>هنوز لکوموتیوی نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Duty chart</source>
      <translation>نمودار مأموریت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Unlock train {train}</source>
      <translation>باز کردن قفل قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Lock train {train} to {locomotive}</source>
      <translation>قفل کردن قطار {train} به {locomotive}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Locomotive {locomotive} may not haul train {train}, which takes only {allowed}.</source>
      <translation>لکوموتیو {locomotive} مجاز به حمل قطار {train} نیست؛ این قطار فقط {allowed} را می‌پذیرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Lock to locomotive</source>
      <translation>قفل به لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/chart.py" />
      <source>Unlock from {locomotive}</source>
      <translation>باز کردن قفل از {locomotive}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>Locomotives used</source>
      <translation>لکوموتیو در کار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>{used} of {fleet}</source>
      <translation>{used} از {fleet}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>The locomotives that it takes to work these duties day after day.</source>
      <translation>شمار لکوموتیوهای لازم برای انجام هرروزهٔ این مأموریت‌ها.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>Fleet needed</source>
      <translation>ناوگان لازم</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>Lower bound</source>
      <translation>کران پایین</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>No plan costs less than this.</source>
      <translation>هزینهٔ هیچ طرحی از این کمتر نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/figures.py" />
      <source>What planning together saves over making the timetable first and the duties second.</source>
      <translation>صرفه‌جویی برنامه‌ریزی یکپارچه نسبت به اینکه اول برنامهٔ حرکت و بعد مأموریت‌ها تهیه شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/overlay.py" />
      <source>{locomotive} turns from {first} to {second} with {minutes} min too little.</source>
      <translation>{locomotive} برای گردش از {first} به {second}، {minutes} دقیقه وقت کم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/overlay.py" />
      <source>{locomotive} turns from {first} to {second} with {minutes} min to spare.</source>
      <translation>{locomotive} برای گردش از {first} به {second}، {minutes} دقیقه وقت اضافه دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/overlay.py" />
      <source>Locomotive turns</source>
      <translation>گردش لکوموتیوها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/overlay.py" />
      <source>Broken duty</source>
      <translation>مأموریت گسسته</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/painting.py" />
      <source>Locked</source>
      <translation>قفل‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/painting.py" />
      <source>Not available</source>
      <translation>خارج از دسترس</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Planning locomotives</source>
      <translation>برنامه‌ریزی لکوموتیوها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Trying other fleets</source>
      <translation>آزمودن ناوگان‌های دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Colour by locomotive</source>
      <translation>رنگ بر پایهٔ لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Show turns</source>
      <translation>نمایش گردش‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Plan locomotives</source>
      <translation>برنامه‌ریزی لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Choose train times, locomotives and light moves together. Pins and locks are kept.</source>
      <translation>زمان قطارها، لکوموتیوها و سیرهای منفرد با هم تعیین می‌شوند. تثبیت‌ها و قفل‌ها می‌مانند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>One more or fewer</source>
      <translation>یکی بیشتر یا کمتر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Plan again with one locomotive of each kind added, and with one removed.</source>
      <translation>برنامه‌ریزی دوباره با یک لکوموتیو بیشتر و یک لکوموتیو کمتر از هر نوع.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Remove plan</source>
      <translation>حذف طرح</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Keep the train times and forget the duties, light moves and cancellations.</source>
      <translation>زمان قطارها می‌ماند؛ مأموریت‌ها، سیرهای منفرد و لغوها پاک می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Keep the train times</source>
      <translation>حفظ زمان قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Plan only the duties and light moves. A train that gets no locomotive is cancelled.</source>
      <translation>فقط مأموریت‌ها و سیرهای منفرد برنامه‌ریزی می‌شود. قطاری که لکوموتیو نگیرد لغو می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Enter the locomotives under Fleet, below the graph, then plan their duties here.</source>
      <translation>لکوموتیوها را در «ناوگان»، زیر گراف، وارد کنید و سپس مأموریت‌هایشان را اینجا برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>No duties yet. Planning moves trains within their time windows to suit the locomotives.</source>
      <translation>هنوز مأموریتی نیست. برنامه‌ریزی، قطارها را در بازهٔ زمانی‌شان متناسب با لکوموتیوها جابه‌جا می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Broken locomotive rules: {count}. {first}</source>
      <translation>قواعد نقض‌شدهٔ لکوموتیو: {count}. {first}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Drag a train in the duty chart to lock it to another locomotive.</source>
      <translation>برای قفل کردن قطار به لکوموتیوی دیگر، آن را در نمودار مأموریت بکشید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Apply</source>
      <translation>اعمال</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Keep the times</source>
      <translation>حفظ زمان‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>This plan costs {cost} and changes the timetable.</source>
      <translation>هزینهٔ این طرح {cost} است و برنامهٔ حرکت را تغییر می‌دهد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Cancelled trains: {count}.</source>
      <translation>قطارهای لغوشده: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Show why</source>
      <translation>نمایش علت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Remove locomotive plan</source>
      <translation>حذف طرح لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Train {train} is locked to {locomotive}.</source>
      <translation>قطار {train} به {locomotive} قفل شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Plan around it</source>
      <translation>برنامه‌ریزی با این قفل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Open as a variant</source>
      <translation>باز کردن به صورت گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/panel.py" />
      <source>Add variant {name}</source>
      <translation>افزودن گزینهٔ {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rotation_chart.py" />
      <source>Plan the locomotives to see their rotations.</source>
      <translation>برای دیدن چرخه‌ها، لکوموتیوها را برنامه‌ریزی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rotation_chart.py" />
      <source>Rotation {number}</source>
      <translation>چرخه {number}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rotation_chart.py" />
      <source>Rotation {number}, day {turn}</source>
      <translation>چرخه {number}، روز {turn}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rotation_chart.py" />
      <source>Rotation {number}, cycle {turn}</source>
      <translation>چرخه {number}، دورهٔ {turn}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>No locomotive</source>
      <translation>بدون لکوموتیو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>Train {name} from {origin} to {destination} is cancelled.</source>
      <translation>قطار {name} از {origin} به {destination} لغو شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>Train {name}: {origin} {start} to {destination} {end}</source>
      <translation>قطار {name}: از {origin} ساعت {start} به {destination} ساعت {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>Light move {name}: {origin} {start} to {destination} {end}</source>
      <translation>سیر منفرد {name}: از {origin} ساعت {start} به {destination} ساعت {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>{work} at {origin}: {start} to {end}, {minutes} min</source>
      <translation>{work} در {origin}: از {start} تا {end}، {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/locomotives/rows.py" />
      <source>Locked to {locomotive}.</source>
      <translation>به {locomotive} قفل شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Seconds</source>
      <translation>ثانیه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Upper limit</source>
      <translation>سقف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Critical block</source>
      <translation>بلاک بحرانی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Confidence (%)</source>
      <translation>سطح اطمینان (٪)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Assuming exponential delays</source>
      <translation>با فرض تأخیر نمایی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Under delay</source>
      <translation>هنگام تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Late (s)</source>
      <translation>دیرکرد (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/charts.py" />
      <source>Present choice</source>
      <translation>انتخاب فعلی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Enter the blocks of one direction in the table Metro line, then the headway and the fleet.</source>
      <translation>بلاک‌های یک جهت را در جدول «خط مترو» وارد کنید، سپس سرفاصله و ناوگان را.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Show as trains</source>
      <translation>نمایش قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Put the buffered service on the train graph as ordinary trains</source>
      <translation>سرویس حائل‌دار به صورت قطارهای عادی روی گراف می‌آید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Edit the line</source>
      <translation>ویرایش خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Results appear here once the line is complete.</source>
      <translation>وقتی خط کامل شود، نتایج اینجا نمایان می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Fleet and confidence</source>
      <translation>ناوگان و اطمینان</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Results</source>
      <translation>نتایج</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>{count} more are listed under Results.</source>
      <translation>{count} مورد دیگر در «نتایج» آمده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Metro service</source>
      <translation>سرویس مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>The service is a new variant; the railway that was here is kept.</source>
      <translation>سرویس در گزینه‌ای جدید است؛ راه‌آهن قبلی محفوظ می‌ماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Add the metro service as a variant</source>
      <translation>افزودن سرویس مترو به صورت گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Generate the metro service</source>
      <translation>ساختن سرویس مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Both directions with dwells and turnbacks, without buffers.</source>
      <translation>هر دو جهت با توقف‌ها و سروته‌ها، بدون حائل.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Affordable (s)</source>
      <translation>چرخهٔ ممکن (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>The longest cycle: {fleet} trains × {headway} s.</source>
      <translation>بلندترین چرخه: {fleet} قطار × {headway} ثانیه.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>The share of its upper limit that every buffer gets (λ).</source>
      <translation>سهمی از حد بالای خود که هر زمان حائل می‌گیرد (λ).</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Buffer (s)</source>
      <translation>حائل (ثانیه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>All buffers of one direction together.</source>
      <translation>مجموع حائل‌های یک جهت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>Blocks whose run time and buffer do not fit the headway.</source>
      <translation>بلاک‌هایی که زمان سیر و حائلشان در سرفاصله نمی‌گنجد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/metro/panel.py" />
      <source>{count} trains would run the bare cycle.</source>
      <translation>برای چرخهٔ خالص {count} قطار کافی است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/progress.py" />
      <source>Stop, and keep the best found so far</source>
      <translation>توقف، با نگه داشتن بهترین نتیجه تا اینجا</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/progress.py" />
      <source>Stopping…</source>
      <translation>در حال توقف…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/progress.py" />
      <source>{seconds} s</source>
      <translation>{seconds} ثانیه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Working out orders</source>
      <translation>تهیهٔ دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Trying the crossing</source>
      <translation>در حال آزمودن تلاقی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Re-order trains</source>
      <translation>تغییر ترتیب قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Let crossings and overtakings move to other stations.</source>
      <translation>تلاقی‌ها و سبقت‌ها بتوانند به ایستگاه‌های دیگر منتقل شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>The advice is being worked out. Try again in a moment.</source>
      <translation>پیشنهاد در حال تهیه است. لحظه‌ای بعد دوباره امتحان کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Order it</source>
      <translation>صدور دستور آن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/advising.py" />
      <source>Issue orders</source>
      <translation>صدور دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Once the day has begun, its punctuality, delays and orders are summed up here.</source>
      <translation>پس از آغاز روز، وقت‌شناسی، تأخیرها و دستورهای آن اینجا جمع‌بندی می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Add to the recorded times…</source>
      <translation>افزودن به زمان‌های ثبت‌شده…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Robust planning learns from the days that are recorded.</source>
      <translation>برنامه‌ریزی استوار از روزهای ثبت‌شده می‌آموزد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Add to the recorded times</source>
      <translation>افزودن به زمان‌های ثبت‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Which timetable is to learn from this day?</source>
      <translation>این روز به کدام برنامهٔ حرکت افزوده شود؟</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>A saved plan…</source>
      <translation>یک برنامهٔ ذخیره‌شده…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>This project</source>
      <translation>همین پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>The day is now among this project's recorded times.</source>
      <translation>این روز اکنون در زمان‌های ثبت‌شدهٔ این پروژه است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Projects and workbooks</source>
      <translation>پروژه‌ها و فایل‌های اکسل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>Saving…</source>
      <translation>در حال ذخیره…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>The day is now among the recorded times of {file}.</source>
      <translation>این روز اکنون در زمان‌های ثبت‌شدهٔ {file} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/day_review.py" />
      <source>The day could not be added</source>
      <translation>این روز افزوده نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/detail.py" />
      <source>Delay along the route of</source>
      <translation>تأخیر در طول مسیر قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/detail.py" />
      <source>Desk</source>
      <translation>میز کنترل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/detail.py" />
      <source>The day</source>
      <translation>کارنامهٔ روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/detail.py" />
      <source>Costs and horizon</source>
      <translation>هزینه‌ها و افق</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Report a delay</source>
      <translation>اعلام تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Report</source>
      <translation>اعلام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>It leaves later than planned</source>
      <translation>دیرتر از برنامه حرکت می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>It stands longer at the station</source>
      <translation>بیشتر در ایستگاه می‌ماند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>It loses time after the station</source>
      <translation>پس از ایستگاه وقت از دست می‌دهد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>What happens</source>
      <translation>رویداد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>{station}, {time}</source>
      <translation>{station}، {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Nothing of this kind is still to come.</source>
      <translation>موردی از این نوع در پیش نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Train {train} is already past that. Report the time at which it left {station}, or choose a later station.</source>
      <translation>قطار {train} از آنجا گذشته است. زمان حرکتش از {station} را گزارش کنید، یا ایستگاهی جلوتر انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Train {train} leaves {station} at least {minutes} min after its planned time.</source>
      <translation>قطار {train} دست‌کم {minutes} دقیقه پس از ساعت برنامه از {station} حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Train {train} needs {minutes} min more at {station}.</source>
      <translation>قطار {train} در {station}، {minutes} دقیقه بیشتر وقت لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Train {train} needs {minutes} min more from {station} to {following}.</source>
      <translation>قطار {train} از {station} تا {following}، {minutes} دقیقه بیشتر وقت لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Close a section</source>
      <translation>مسدودی بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Close the section</source>
      <translation>مسدود کردن بلاک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>The closure must end after it begins. Times run past 24:00, as in 26:15.</source>
      <translation>پایان مسدودی باید پس از شروع آن باشد. ساعت‌ها پس از 24:00 ادامه می‌یابند، مانند 26:15.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/dialogs.py" />
      <source>Every track is closed for {minutes} min.</source>
      <translation>همهٔ خطوط به مدت {minutes} دقیقه مسدود می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>Type the train, Enter, the time, Enter.</source>
      <translation>قطار را بنویسید، Enter بزنید، زمان را بنویسید و باز Enter بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>0912 will do for 09:12. Up and Down choose another station.</source>
      <translation>به جای 09:12 می‌توان 0912 نوشت. کلیدهای بالا و پایین ایستگاه دیگری را انتخاب می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>Choose a call that has been reported to correct it.</source>
      <translation>برای اصلاح یک گزارش، همان را انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{station}: reported out {time}</source>
      <translation>{station}: حرکت کرد {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{station}: reported in {time}</source>
      <translation>{station}: وارد شد {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{station}: passes {time}</source>
      <translation>{station}: عبور {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{station}: leaves {time}</source>
      <translation>{station}: حرکت {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{station}: arrives {time}</source>
      <translation>{station}: ورود {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{train} left {station} at {time}</source>
      <translation>{train} ساعت {time} از {station} حرکت کرد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/entry.py" />
      <source>{train} reached {station} at {time}</source>
      <translation>{train} ساعت {time} به {station} رسید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Next hour, by time</source>
      <translation>ساعت آینده، بر پایهٔ زمان</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Next hour, by station</source>
      <translation>ساعت آینده، بر پایهٔ ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Next hour, by train</source>
      <translation>ساعت آینده، بر پایهٔ قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Issue</source>
      <translation>صدور</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Issue the selected orders.</source>
      <translation>دستورهای انتخاب‌شده صادر می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Issue all</source>
      <translation>صدور همه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Issue every order of the next hour.</source>
      <translation>همهٔ دستورهای یک ساعت آینده صادر می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Withdraw</source>
      <translation>لغو دستور صادرشده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Withdraw the selected orders.</source>
      <translation>دستورهای انتخاب‌شده لغو می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Print orders</source>
      <translation>چاپ دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Print the selected orders, or all the issued ones that are listed.</source>
      <translation>دستورهای انتخاب‌شده، یا همهٔ دستورهای صادرشدهٔ فهرست، چاپ می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>new</source>
      <translation>جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Issue all ({count})</source>
      <translation>صدور همه ({count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/order_list.py" />
      <source>Withdraw orders</source>
      <translation>لغو دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Forecasting</source>
      <translation>پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Make the times on show the plan of a new variant.</source>
      <translation>زمان‌های نمایش‌داده‌شده، برنامهٔ یک گزینهٔ جدید می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Report a delay…</source>
      <translation>اعلام تأخیر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Close a section…</source>
      <translation>مسدودی بلاک…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Advise</source>
      <translation>پیشنهاد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Find orders under the chosen strategy.</source>
      <translation>یافتن دستورها با راهبرد انتخاب‌شده.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Compare</source>
      <translation>مقایسه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Find orders under all four strategies.</source>
      <translation>یافتن دستورها با هر چهار راهبرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Report a time</source>
      <translation>گزارش زمان</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Enter when a train arrived or left</source>
      <translation>زمان ورود یا حرکت یک قطار را وارد کنید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Report its arrival at {station}</source>
      <translation>گزارش ورود به {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Report its departure from {station}</source>
      <translation>گزارش حرکت از {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Delay train {train}</source>
      <translation>تأخیر قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Working out the forecast. The first time, the search is compiled, which takes a little while.</source>
      <translation>در حال پیش‌بینی. بار نخست موتور جست‌وجو آماده می‌شود که کمی طول می‌کشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>There is no timetable yet. Solve one first, then report delays here.</source>
      <translation>هنوز برنامهٔ حرکتی نیست. نخست آن را حل کنید، سپس تأخیرها را اینجا اعلام کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Recovery</source>
      <translation>جبران تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>Adopt the recovery as a variant</source>
      <translation>پذیرش جبران تأخیر به صورت گزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>You are now working on the variant {name}.</source>
      <translation>اکنون روی گزینهٔ {name} کار می‌کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/panel.py" />
      <source>{outcome} Its locomotives must be planned again.</source>
      <translation>{outcome} لکوموتیوهای آن باید دوباره برنامه‌ریزی شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>If no more orders follow</source>
      <translation>بدون دستور دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>If nothing is done</source>
      <translation>بدون اقدام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>With the orders</source>
      <translation>با دستورها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Actual</source>
      <translation>واقعی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>So far</source>
      <translation>تا اکنون</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>No report yet of train {train}, expected at {time}.</source>
      <translation>هنوز گزارشی از قطار {train} نرسیده است؛ ساعت {time} انتظار می‌رفت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Trains {train} and {other} cross here. Drag to try another station.</source>
      <translation>قطارهای {train} و {other} اینجا تلاقی می‌کنند. برای آزمودن ایستگاهی دیگر بکشید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Crossing {train} and {other} at {station} costs {difference} more: {cost} instead of {before}.</source>
      <translation>تلاقی {train} و {other} در {station} به اندازهٔ {difference} پرهزینه‌تر است: {cost} به جای {before}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Crossing {train} and {other} at {station} costs no more: {cost} instead of {before}.</source>
      <translation>تلاقی {train} و {other} در {station} هزینهٔ بیشتری ندارد: {cost} به جای {before}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>{feeder} reaches {station} at {arrival} and {train} leaves at {departure}. The transfer takes {minutes} min: {state}.</source>
      <translation>قطار {feeder} ساعت {arrival} به {station} می‌رسد و قطار {train} ساعت {departure} حرکت می‌کند. تعویض قطار {minutes} دقیقه طول می‌کشد: {state}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Summed over every place where lateness counts.</source>
      <translation>مجموع در همهٔ محل‌های سنجش دیرکرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Connections at risk</source>
      <translation>ارتباط در خطر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>If nothing is done, the cost is {cost}.</source>
      <translation>بدون اقدام، هزینه {cost} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>If no more orders follow, the cost is {cost}.</source>
      <translation>بدون دستور دیگر، هزینه {cost} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>With these orders the cost is {cost}.</source>
      <translation>با این دستورها هزینه {cost} است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Cost {cost}, the least possible. Doing nothing: {idle}.</source>
      <translation>هزینه {cost}، کمترین مقدار ممکن. بدون اقدام: {idle}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Cost {cost} with all orders to come. If no more follow: {idle}.</source>
      <translation>هزینه با همهٔ دستورهای بعدی {cost}. بدون دستور دیگر: {idle}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>Cost {cost}, the least found. Doing nothing: {idle}.</source>
      <translation>هزینه {cost}، کمترین مقدار یافته‌شده. بدون اقدام: {idle}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/pictures.py" />
      <source>And {count} more.</source>
      <translation>و {count} مورد دیگر.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>not set</source>
      <translation>نامعین</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>min</source>
      <translation>دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Length of a step</source>
      <translation>طول هر گام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Let the day run on as shown. What has then happened becomes the fixed past.</source>
      <translation>روز همان‌طور که نمایش داده شده پیش می‌رود. آنچه رخ داده، گذشتهٔ قطعی می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Step</source>
      <translation>گام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Clock</source>
      <translation>ساعت رایانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>The present time follows this computer's clock.</source>
      <translation>زمان حال از ساعت این رایانه پیروی می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>The present cannot be before the latest report, at {time}.</source>
      <translation>زمان حال نمی‌تواند پیش از آخرین گزارش، ساعت {time}، باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Set the present time</source>
      <translation>تعیین زمان فعلی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>Step to {time}</source>
      <translation>گام تا {time}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/present.py" />
      <source>This project is for {date}, so the clock does not apply to it.</source>
      <translation>این پروژه برای {date} است، پس ساعت رایانه به کارش نمی‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Paste reports</source>
      <translation>چسباندن گزارش‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Paste rows of train, station, arrival and departure.</source>
      <translation>سطرهایی شامل قطار، ایستگاه، ورود و حرکت را بچسبانید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Follow a file</source>
      <translation>دنبال‌کردن یک فایل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Follow a CSV file to which another system appends reports.</source>
      <translation>فایل CSV را که سامانهٔ دیگری گزارش‌ها را به آن می‌افزاید دنبال کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Next report from</source>
      <translation>گزارش بعدی از</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Expected</source>
      <translation>پیش‌بینی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Overdue (min)</source>
      <translation>دیرکرد گزارش (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Following {file}.</source>
      <translation>فایل {file} دنبال می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Text tables</source>
      <translation>جدول‌های متنی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Enter reports</source>
      <translation>ثبت گزارش‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>Reports entered: {count}.</source>
      <translation>گزارش‌های ثبت‌شده: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/recovery/reports_due.py" />
      <source>{entered} Left out: {count}. {first}</source>
      <translation>{entered} کنار گذاشته‌شده: {count}. {first}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Expected minutes, each weighted by its train's priority.</source>
      <translation>دقایق مورد انتظار، هر یک با وزن اولویت قطارش.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Mean lateness on {count} test days: new delays, which no plan was fitted to.</source>
      <translation>میانگین دیرکرد در {count} روز آزمون: تأخیرهایی تازه که هیچ طرحی برای آن‌ها تنظیم نشده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Arrivals at the destination at most {minutes} min late, on the test days.</source>
      <translation>ورود به مقصد با حداکثر {minutes} دقیقه دیرکرد، در روزهای آزمون.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Test days (min)</source>
      <translation>روزهای آزمون (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Punctual</source>
      <translation>به‌موقع</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>{percent}% of days</source>
      <translation>{percent}٪ روزها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Scenario {name}</source>
      <translation>سناریوی {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Scenario {name}: {minutes} min late</source>
      <translation>سناریوی {name}: {minutes} دقیقه دیرکرد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>{plan}: trip time {trip} min, lateness {lateness} min, {fresh} min on test days. Click to adopt it.</source>
      <translation>{plan}: زمان سفر {trip} دقیقه، دیرکرد {lateness} دقیقه، و {fresh} دقیقه در روزهای آزمون. برای پذیرفتن آن کلیک کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/drawing.py" />
      <source>Adopted</source>
      <translation>پذیرفته‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Simulating</source>
      <translation>شبیه‌سازی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Optimising</source>
      <translation>بهینه‌سازی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Drawing the scenarios</source>
      <translation>نمونه‌گیری سناریوها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Use typical delays</source>
      <translation>تأخیرهای معمول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Add illustrative delay distributions to start from</source>
      <translation>افزودن توزیع‌های تأخیر نمونه برای شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Copy to the sheet</source>
      <translation>کپی به برگه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Replace the Scenarios sheet by these scenarios, to edit them one by one</source>
      <translation>این سناریوها جای برگهٔ سناریوها را می‌گیرند تا یک‌به‌یک ویرایش شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>On the graph</source>
      <translation>روی گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Optimise</source>
      <translation>بهینه‌سازی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Choose the order of trains and their buffers for these delays</source>
      <translation>انتخاب ترتیب قطارها و زمان‌های حائل آن‌ها برای این تأخیرها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Click a point to adopt that plan</source>
      <translation>برای پذیرش هر طرح روی نقطهٔ آن کلیک کنید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Trip time (min)</source>
      <translation>زمان سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Edit delays</source>
      <translation>ویرایش تأخیرها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Results appear here once there are delays and a timetable.</source>
      <translation>وقتی تأخیرها و برنامهٔ حرکت موجود باشند، نتایج اینجا نمایان می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Simulating…</source>
      <translation>در حال شبیه‌سازی…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>The delays cannot be simulated yet.</source>
      <translation>تأخیرها را هنوز نمی‌توان شبیه‌سازی کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>There are no delays yet. Enter scenarios, distributions or recorded times.</source>
      <translation>هنوز تأخیری نیست. سناریو، توزیع یا زمان‌های ثبت‌شده وارد کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>{count} scenarios are ready. Optimise, or solve a timetable to see how it fares.</source>
      <translation>{count} سناریو آماده است. بهینه‌سازی کنید، یا برنامهٔ حرکتی حل کنید تا عملکردش را ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>The present timetable under {count} scenarios:</source>
      <translation>برنامهٔ حرکت فعلی در {count} سناریو:</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Delay bands</source>
      <translation>نوارهای تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>The plan only</source>
      <translation>فقط طرح</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Add typical delays</source>
      <translation>افزودن تأخیرهای معمول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Copy the scenarios to the sheet</source>
      <translation>کپی سناریوها به برگه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Find out why</source>
      <translation>یافتن علت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>No timetable was found, even without delays.</source>
      <translation>حتی بدون تأخیر هم برنامهٔ حرکتی پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Adopt the plan: {plan}</source>
      <translation>پذیرش طرح: {plan}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Adopting it undoes earlier decisions:</source>
      <translation>پذیرفتن آن این تصمیم‌های پیشین را از میان می‌برد:</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Adopt</source>
      <translation>پذیرفتن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/robust/panel.py" />
      <source>Keep the present plan</source>
      <translation>نگه داشتن برنامهٔ کنونی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Lost minutes</source>
      <translation>دقایق اتلاف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Waiting and prayer stops beyond running free, times each train's priority.</source>
      <translation>انتظار و توقف نماز افزون بر سیر آزاد، ضرب در اولویت هر قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>The whole trips, weighted in the same way: {minutes} min.</source>
      <translation>کل زمان سفرها با همین وزن‌دهی: {minutes} دقیقه.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>How often a train stands where it has neither a booked stop nor a prayer stop.</source>
      <translation>تعداد دفعاتی که قطاری در جایی می‌ایستد که نه توقف برنامه‌ای دارد و نه توقف نماز.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Unavoidable</source>
      <translation>ناگزیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Proved by the last solve: no timetable loses fewer minutes than this.</source>
      <translation>در آخرین حل ثابت شد: اتلاف هیچ برنامهٔ حرکتی از این کمتر نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>All</source>
      <translation>همه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>The other {share} is the gap to this bound, which is weak on a busy line. It does not mean a poor timetable.</source>
      <translation>{share} دیگر فاصله تا این کران پایین است. کران در خط شلوغ ضعیف است، پس این نشانهٔ برنامهٔ حرکت بد نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>{count} of {total}</source>
      <translation>{count} از {total}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Runs differ by</source>
      <translation>اختلاف اجراها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Room to improve</source>
      <translation>جای بهبود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>None</source>
      <translation>هیچ</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>This timetable is proved optimal.</source>
      <translation>بهینگی این برنامهٔ حرکت اثبات شده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/figures.py" />
      <source>Known once the railway has been solved several times from nothing.</source>
      <translation>پس از چند بار حل از آغاز معلوم می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/moves.py" />
      <source>More moved trains: {count}. An exported workbook lists them all.</source>
      <translation>دیگر قطارهای جابه‌جاشده: {count}. فهرست کامل در خروجی فایل اکسل است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/moves.py" />
      <source>Before the repair</source>
      <translation>پیش از اصلاح</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>Add a train</source>
      <translation>افزودن قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>Find paths</source>
      <translation>یافتن مسیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>Finds the best paths through the timetable. No other train moves.</source>
      <translation>بهترین مسیرها را در برنامهٔ حرکت پیدا می‌کند. هیچ قطار دیگری جابه‌جا نمی‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>Runs and stops like</source>
      <translation>سیر و توقف مانند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>Give the train a name that no train or class has.</source>
      <translation>نامی به قطار بدهید که هیچ قطار یا رده‌ای ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>The latest departure is before the earliest.</source>
      <translation>دیرترین حرکت پیش از زودترین حرکت است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/new_train.py" />
      <source>No route joins these two stations.</source>
      <translation>میان این دو ایستگاه مسیری نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/opinion.py" />
      <source>More runs would show how much depends on the search's luck.</source>
      <translation>اجراهای بیشتر نشان می‌دهد نتیجه چقدر به شانس جست‌وجو بستگی دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/opinion.py" />
      <source>Run twice more</source>
      <translation>دو اجرای دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/opinion.py" />
      <source>The best of them saves {minutes} min.</source>
      <translation>بهترینِ آن‌ها {minutes} دقیقه صرفه‌جویی می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/opinion.py" />
      <source>Use</source>
      <translation>استفاده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>More trains without a path: {count}.</source>
      <translation>دیگر قطارهای بدون مسیر: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Repeat daily</source>
      <translation>تکرار روزانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Paths for train {train}</source>
      <translation>مسیرهای قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Path {number}: leaves {leaves}, arrives {arrives}, waits {minutes} min</source>
      <translation>مسیر {number}: حرکت {leaves}، ورود {arrives}، انتظار {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Path {number}</source>
      <translation>مسیر {number}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Advice needs a timetable with every train. Solve first to see what is in the way.</source>
      <translation>پیشنهاد به برنامهٔ حرکتی با همهٔ قطارها نیاز دارد. نخست حل کنید تا مانع را ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>Choosing the prayer stops saves {minutes} weighted min over stopping at the first prayer room.</source>
      <translation>انتخاب محل نماز، نسبت به توقف در نخستین نمازخانه، {minutes} دقیقهٔ وزنی صرفه‌جویی دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>That is within the {spread} min between runs, so it may be luck.</source>
      <translation>این در حد اختلاف {spread} دقیقه‌ای میان اجراهاست و شاید از شانس باشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>No timetable was found in which every train stops at the first prayer room.</source>
      <translation>برنامهٔ حرکتی پیدا نشد که در آن همهٔ قطارها در نخستین نمازخانه توقف کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>No new prayer room, longer loop or further track was found to help.</source>
      <translation>نمازخانهٔ تازه، خط فرعی بلندتر یا خط دیگری که کمکی کند پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>{change}: saves {minutes} min</source>
      <translation>{change}: {minutes} دقیقه صرفه‌جویی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/outcomes.py" />
      <source>{saving}, within the {spread} min between runs</source>
      <translation>{saving}، در حد اختلاف {spread} دقیقه‌ای میان اجراها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solving</source>
      <translation>در حال حل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Repairing</source>
      <translation>در حال اصلاح</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solving again</source>
      <translation>حل دوباره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Finding paths</source>
      <translation>در حال یافتن مسیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Writing the model</source>
      <translation>نوشتن مدل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Keep the pins and what was just dragged, and clear every conflict with the least change</source>
      <translation>رفع همهٔ تداخل‌ها با کمترین تغییر، با حفظ تثبیت‌ها و آنچه هم‌اکنون کشیده‌اید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Find the best paths for one more train, moving nobody else</source>
      <translation>یافتن بهترین مسیرها برای یک قطار دیگر، بی‌آنکه قطاری جابه‌جا شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>What chosen prayer stops save, and where a prayer room, a longer loop or another track would help most</source>
      <translation>صرفه‌جویی انتخاب توقف‌های نماز، و جایی که نمازخانه، خط فرعی بلندتر یا خطی دیگر بیشترین کمک را می‌کند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solve</source>
      <translation>حل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Find the best timetable</source>
      <translation>یافتن بهترین برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Repair</source>
      <translation>اصلاح</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Add a train…</source>
      <translation>افزودن قطار…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Export the exact model…</source>
      <translation>خروجی مدل دقیق…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Search, then prove</source>
      <translation>جست‌وجو، سپس اثبات</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Search only</source>
      <translation>فقط جست‌وجو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Exact model only (small cases)</source>
      <translation>فقط مدل دقیق (مسائل کوچک)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>How the search went</source>
      <translation>روند جست‌وجو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Method</source>
      <translation>روش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Repair: never leave a stop early</source>
      <translation>اصلاح: بدون حرکت زودتر از برنامه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solve starts afresh and discards {decisions}. Repair keeps what it can.</source>
      <translation>«حل» از نو آغاز می‌کند و {decisions} را کنار می‌گذارد. «اصلاح» هرچه بتواند نگه می‌دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solve anyway</source>
      <translation>حل شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>There is no conflict to repair.</source>
      <translation>تداخلی برای اصلاح نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Enter the first train in the Trains view; later ones can be modelled on it.</source>
      <translation>نخستین قطار را در نمای «قطارها» وارد کنید؛ قطارهای بعدی را می‌توان از روی آن ساخت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>LP files</source>
      <translation>فایل‌های LP</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>MPS files</source>
      <translation>فایل‌های MPS</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Export the exact model</source>
      <translation>خروجی مدل دقیق</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Find other paths</source>
      <translation>یافتن مسیرهای دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Use the partial timetable</source>
      <translation>استفاده از برنامهٔ حرکت ناقص</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solved in {seconds} s, and proved optimal.</source>
      <translation>در {seconds} ثانیه حل شد و بهینه بودنش ثابت شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Solved in {seconds} s: every rule is kept. A longer search may lose fewer minutes.</source>
      <translation>در {seconds} ثانیه حل شد و همهٔ قواعد رعایت شده است. جست‌وجوی طولانی‌تر شاید اتلاف را کمتر کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Stopped after {seconds} s. The best timetable so far keeps every rule.</source>
      <translation>پس از {seconds} ثانیه متوقف شد. بهترین برنامهٔ حرکت تا اینجا همهٔ قواعد را رعایت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>The model was written to {name}.</source>
      <translation>مدل در {name} نوشته شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>No timetable can keep every rule.</source>
      <translation>هیچ برنامهٔ حرکتی نمی‌تواند همهٔ قواعد را رعایت کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>No timetable with every train was found in the time allowed.</source>
      <translation>در مهلت داده‌شده برنامهٔ حرکتی با همهٔ قطارها پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Stopped before every train had a path.</source>
      <translation>پیش از آنکه همهٔ قطارها مسیر بگیرند متوقف شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Trains that fit together: {count}, dashed on the graph.</source>
      <translation>قطارهایی که با هم جا می‌شوند: {count}، خط‌چین روی گراف.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Partial timetable</source>
      <translation>برنامهٔ حرکت ناقص</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/timetable/panel.py" />
      <source>Give train {train} a path</source>
      <translation>تعیین مسیر قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Weighted trip minutes</source>
      <translation>دقایق وزنی سفر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Key figures</source>
      <translation>شاخص‌های کلیدی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Leaves: {variant}</source>
      <translation>حرکت: {variant}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Arrives: {variant}</source>
      <translation>ورود: {variant}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Trip change (min)</source>
      <translation>تغییر سفر (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>First difference at</source>
      <translation>محل نخستین تفاوت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Trains that differ: {count}</source>
      <translation>قطارهای متفاوت: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Table</source>
      <translation>جدول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>Inputs that differ: {count}</source>
      <translation>ورودی‌های متفاوت: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>present</source>
      <translation>دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/comparison.py" />
      <source>absent</source>
      <translation>ندارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>Choose another variant to compare with.</source>
      <translation>گزینهٔ دیگری برای مقایسه انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>No timetable with every train was found for {variant}.</source>
      <translation>برای {variant} برنامهٔ حرکتی با همهٔ قطارها یافت نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>After equal effort, {variant} and {other} lose the same.</source>
      <translation>با تلاش برابر، اتلاف {variant} و {other} یکسان است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>After equal effort, {variant} loses {minutes} min less than {other}.</source>
      <translation>با تلاش برابر، اتلاف {variant} از {other} به اندازهٔ {minutes} دقیقه کمتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>After equal effort, {variant} loses {minutes} min more than {other}.</source>
      <translation>با تلاش برابر، اتلاف {variant} از {other} به اندازهٔ {minutes} دقیقه بیشتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>Too few runs found a timetable to tell that from luck.</source>
      <translation>اجراهای موفق کمتر از آن است که بتوان این را از شانس بازشناخت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>Runs differ by only {spread} min.</source>
      <translation>اختلاف اجراها تنها {spread} دقیقه است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>After equal effort</source>
      <translation>با تلاش برابر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>Run {number}</source>
      <translation>اجرای {number}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/fairness.py" />
      <source>Best known</source>
      <translation>بهترین نتیجه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Comparing</source>
      <translation>در حال مقایسه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Switch to</source>
      <translation>انتخاب</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Work on the selected variant</source>
      <translation>کار روی گزینهٔ انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>New variant…</source>
      <translation>گزینهٔ جدید…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Work on a copy of the selected variant</source>
      <translation>کار روی رونوشتی از گزینهٔ انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Draw it dashed on the graph</source>
      <translation>رسم خط‌چین روی گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Compare with</source>
      <translation>مقایسه با</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Solve both variants several times with equal effort, to tell the change from the search's luck</source>
      <translation>حل چندبارهٔ هر دو گزینه با تلاش برابر، برای بازشناختن اثر تغییر از شانس جست‌وجو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Solve both</source>
      <translation>حل هر دو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Try an idea on a copy. Each variant has its own network, trains and timetable.</source>
      <translation>هر ایده را روی یک رونوشت بیازمایید. هر گزینه شبکه، قطارها و برنامهٔ حرکت خودش را دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Rename…</source>
      <translation>تغییر نام…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Some of the difference below may be the search's luck. Solve both to tell.</source>
      <translation>بخشی از تفاوت زیر شاید از شانس جست‌وجو باشد. برای اطمینان هر دو را حل کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>The figures below are still those of the earlier timetables.</source>
      <translation>ارقام زیر هنوز از برنامه‌های حرکت پیشین است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Use the new</source>
      <translation>به‌کارگیری جدیدها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>What if</source>
      <translation>گزینهٔ فرضی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Name of the copy of {variant}</source>
      <translation>نام رونوشت {variant}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Switch to variant {name}</source>
      <translation>رفتن به گزینهٔ {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>New name of {variant}</source>
      <translation>نام جدید {variant}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Rename variant {name}</source>
      <translation>تغییر نام گزینهٔ {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/variants/panel.py" />
      <source>Delete variant {name}</source>
      <translation>حذف گزینهٔ {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Working out the cost</source>
      <translation>محاسبهٔ هزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Trying starting times</source>
      <translation>آزمودن زمان‌های شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Change…</source>
      <translation>تغییر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Remove</source>
      <translation>حذف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>The trains affected and the minutes lost against the plan without it, by least change</source>
      <translation>قطارهای متأثر و دقایق اتلاف در مقایسه با برنامهٔ بدون آن، با کمترین تغییر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Work out the cost</source>
      <translation>محاسبهٔ هزینه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>For a floating closure: its cost at each time in its window</source>
      <translation>برای مسدودی شناور: هزینهٔ آن در هر زمان از بازه‌اش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Cost by starting time</source>
      <translation>هزینه بر حسب زمان شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Weighted by each train's priority.</source>
      <translation>با وزن اولویت هر قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Trains affected</source>
      <translation>قطارهای متأثر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>With room for the work</source>
      <translation>با جا برای عملیات</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>No way was found to make room for it. Solve to see what is in the way.</source>
      <translation>راهی برای جا دادن آن پیدا نشد. حل کنید تا مانع را ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>The plan that makes room is dashed on the graph.</source>
      <translation>برنامه‌ای که برای آن جا باز می‌کند روی گراف خط‌چین است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Not every start was tried. Allow more time to see the whole window.</source>
      <translation>همهٔ زمان‌های شروع آزموده نشد. برای دیدن کل بازه زمان بیشتری بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>No start could be tried. Repair the timetable, or allow more time.</source>
      <translation>هیچ زمان شروعی آزموده نشد. برنامه را اصلاح کنید یا زمان بیشتری بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Click a point to place the closure there; Repair then makes room.</source>
      <translation>روی نقطه‌ای کلیک کنید تا مسدودی آنجا قرار گیرد؛ سپس «اصلاح» جا باز می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Make room for a work</source>
      <translation>جا باز کردن برای عملیات خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Place a closure</source>
      <translation>تعیین زمان مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Draw a closure or a speed restriction with the tools above the graph, and see here what it costs.</source>
      <translation>با ابزارهای بالای گراف مسدودی یا تقلیل سرعت رسم کنید و هزینهٔ آن را اینجا ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Solve first: a work's cost is measured against a timetable.</source>
      <translation>نخست حل کنید: هزینهٔ عملیات در مقایسه با یک برنامهٔ حرکت سنجیده می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/panel.py" />
      <source>Choose a work here or on the graph.</source>
      <translation>عملیاتی را اینجا یا روی گراف انتخاب کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/start_chart.py" />
      <source>No room</source>
      <translation>جا نیست</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/start_chart.py" />
      <source>Start</source>
      <translation>شروع</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/start_chart.py" />
      <source>Placed here</source>
      <translation>زمان کنونی مسدودی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/start_chart.py" />
      <source>From {start}: no room was found.</source>
      <translation>از {start}: جایی پیدا نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/panels/works/start_chart.py" />
      <source>From {start}: {minutes} min lost.</source>
      <translation>از {start}: {minutes} دقیقه اتلاف.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/checklist.py" />
      <source>Tick all</source>
      <translation>انتخاب همه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/checklist.py" />
      <source>Tick none</source>
      <translation>هیچ‌کدام</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Issue the timetable</source>
      <translation>صدور برنامهٔ حرکت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Preview</source>
      <translation>پیش‌نمایش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Print…</source>
      <translation>چاپ…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Save as Excel…</source>
      <translation>ذخیرهٔ اکسل…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Save as PDF…</source>
      <translation>ذخیرهٔ PDF…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Saved {path}</source>
      <translation>{path} ذخیره شد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>{name} was not saved</source>
      <translation>{name} ذخیره نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>به چاپگر فرستاده شد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Nothing was printed</source>
      <translation>چیزی چاپ نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Stopped. Nothing was written.</source>
      <translation>متوقف شد. چیزی نوشته نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/dialog.py" />
      <source>Working…</source>
      <translation>در حال کار…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Find a station</source>
      <translation>یافتن ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Tick at least one line of the list.</source>
      <translation>دست‌کم یک سطر از فهرست را علامت بزنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Changes since</source>
      <translation>تغییرات نسبت به</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Choose a file…</source>
      <translation>انتخاب فایل…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>The earlier timetable</source>
      <translation>برنامهٔ حرکت پیشین</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Wall graph</source>
      <translation>گراف دیواری</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Roll</source>
      <translation>رول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Paper</source>
      <translation>کاغذ</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Roll width (mm)</source>
      <translation>عرض رول (میلی‌متر)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/options.py" />
      <source>Hours a page</source>
      <translation>ساعت در هر صفحه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/pages.py" />
      <source>Printing could not start.</source>
      <translation>چاپ شروع نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/pages.py" />
      <source>Check the printer, or export a PDF.</source>
      <translation>چاپگر را بررسی کنید یا خروجی PDF بگیرید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/pages.py" />
      <source>Drawing pages</source>
      <translation>رسم صفحه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/preview.py" />
      <source>Previous page</source>
      <translation>صفحهٔ قبل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/preview.py" />
      <source>Next page</source>
      <translation>صفحهٔ بعد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/preview.py" />
      <source>of {count}</source>
      <translation>از {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/paper/steps.py" />
      <source>{doing}: {number} of {total}</source>
      <translation>{doing}: {number} از {total}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>From the origin.</source>
      <translation>از مبدأ.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>From the station above. Blank: by the train's class or speed.</source>
      <translation>از ایستگاه ردیف بالا. خالی: طبق رده یا سرعت قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>The least it must stay.</source>
      <translation>کمترین مدت توقف.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Keep this arrival when solving.</source>
      <translation>این ورود هنگام حل ثابت بماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Later times move with it.</source>
      <translation>زمان‌های بعدی همراه آن جابه‌جا می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Keep this departure when solving.</source>
      <translation>این حرکت هنگام حل ثابت بماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Stands (min)</source>
      <translation>ماندن (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>From arrival to departure.</source>
      <translation>از ورود تا حرکت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>One that you choose is pinned. Blank: a free one.</source>
      <translation>خطی که انتخاب کنید تثبیت می‌شود. خالی: یک خط آزاد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Keep this track when solving.</source>
      <translation>این خط هنگام حل حفظ شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Choose a prayer at a station with a prayer room to move its stop there.</source>
      <translation>در ایستگاه نمازخانه‌دار، نمازی را انتخاب کنید تا توقفش به آنجا منتقل شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>prayer room</source>
      <translation>نمازخانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Edit the stop list of {train}</source>
      <translation>ویرایش فهرست توقف‌های {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/calls_model.py" />
      <source>Change {column} of {train} at {station}</source>
      <translation>تغییر «{column}» قطار {train} در {station}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/cell_text.py" />
      <source>Use a station's code or name, or add the station first.</source>
      <translation>کد یا نام یک ایستگاه را بنویسید، یا نخست ایستگاه را اضافه کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/cell_text.py" />
      <source>More than one station is called “{name}”.</source>
      <translation>نام بیش از یک ایستگاه «{name}» است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/cell_text.py" />
      <source>Use one of the codes {codes}.</source>
      <translation>یکی از کدهای {codes} را بنویسید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>{action}? This also changes the following.</source>
      <translation>{action}؟ این موارد هم تغییر می‌کنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>The project changed meanwhile, so nothing was deleted.</source>
      <translation>پروژه در این فاصله تغییر کرد؛ پس چیزی حذف نشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete {count} rows of {table}</source>
      <translation>حذف {count} ردیف از «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete station {name}</source>
      <translation>حذف ایستگاه {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete section {start}–{end}</source>
      <translation>حذف بلاک {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete train {name}</source>
      <translation>حذف قطار {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete locomotive {name}</source>
      <translation>حذف لکوموتیو {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/deleting.py" />
      <source>Delete a row of {table}</source>
      <translation>حذف یک ردیف از «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/fault_line.py" />
      <source>Next fault</source>
      <translation>ایراد بعدی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/fault_line.py" />
      <source>Nothing was changed</source>
      <translation>چیزی تغییر نکرد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/fault_line.py" />
      <source>Not changed. {problem} {remedy}</source>
      <translation>تغییر نکرد. {problem} {remedy}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/fault_line.py" />
      <source>Fault {number} of {count}: {problem} {remedy}</source>
      <translation>ایراد {number} از {count}: {problem} {remedy}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_model.py" />
      <source>The pasted block reaches beyond the table.</source>
      <translation>خانه‌های چسبانده‌شده از جدول بیرون می‌زنند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_model.py" />
      <source>Start from another cell, or copy fewer cells.</source>
      <translation>از خانهٔ دیگری شروع کنید، یا خانه‌های کمتری کپی کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_view.py" />
      <source>Copy with headers</source>
      <translation>کپی با عنوان‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_view.py" />
      <source>Cut</source>
      <translation>برش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_view.py" />
      <source>Paste</source>
      <translation>چسباندن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/grid_view.py" />
      <source>Clear cells</source>
      <translation>پاک کردن خانه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>Repeat trains</source>
      <translation>تکرار قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>Repeat</source>
      <translation>تکرار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>Every (min)</source>
      <translation>فاصله (دقیقه)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>Copies of each train</source>
      <translation>تعداد تکرار هر قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>That is more days or more trains than a project can hold.</source>
      <translation>این از سقف روزها یا قطارهای یک پروژه بیشتر است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/repeat_dialog.py" />
      <source>New trains: {count}. The last leaves at {time}.</source>
      <translation>قطارهای جدید: {count}. آخرین قطار ساعت {time} حرکت می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/row_dialog.py" />
      <source>{column}: {problem}</source>
      <translation>{column}: {problem}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Correct the header, or leave the column out.</source>
      <translation>عنوان را اصلاح کنید یا ستون را کنار بگذارید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>This table has no column “{name}”.</source>
      <translation>این جدول ستون «{name}» ندارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Paste into {table}</source>
      <translation>چسباندن در «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Add to {table}</source>
      <translation>افزودن به «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>New row</source>
      <translation>ردیف جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Edit {table}</source>
      <translation>ویرایش «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Change {column} of {name}</source>
      <translation>تغییر «{column}» در {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/rows_model.py" />
      <source>Change {column} in {table}</source>
      <translation>تغییر «{column}» در «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/settings_form.py" />
      <source>year/month/day</source>
      <translation>سال/ماه/روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/settings_form.py" />
      <source>Change {setting}</source>
      <translation>تغییر «{setting}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>With a date, and coordinates for the stations, prayer windows are computed. Otherwise they come from the table of prayer windows.</source>
      <translation>با داشتن تاریخ و مختصات ایستگاه‌ها، بازه‌های نماز محاسبه می‌شوند؛ وگرنه از جدول بازه‌های نماز می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>A train's own row beats that of its class. Without either, length and speed give the run time.</source>
      <translation>ردیف خود قطار بر ردیف ردهٔ آن مقدم است. اگر هیچ‌کدام نباشد، زمان سیر از طول و سرعت به دست می‌آید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Where each train must stop, and for how long at least. It passes all other stations.</source>
      <translation>هر قطار کجا و دست‌کم چه مدت باید توقف کند. از بقیهٔ ایستگاه‌ها عبور می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Windows given here replace those computed from the date and the coordinates.</source>
      <translation>بازه‌های این جدول جای بازه‌های محاسبه‌شده از تاریخ و مختصات را می‌گیرند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>A train stands only on a track that is long enough, and stops for passengers or prayer only at a platform.</source>
      <translation>قطار تنها روی خطی می‌ایستد که طول کافی دارد، و برای مسافر یا نماز تنها کنار سکو توقف می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>No train may be on a section while it is closed. With a duration, the solver chooses when.</source>
      <translation>هیچ قطاری نباید هنگام مسدودی در بلاک باشد. اگر مدت داده شود، زمان آن هنگام حل تعیین می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>A train that enters the section between the two times needs longer.</source>
      <translation>قطاری که میان این دو زمان وارد بلاک شود زمان سیر بیشتری لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Days of delay against which a timetable is tested or made robust.</source>
      <translation>روزهای تأخیرداری که برنامهٔ حرکت با آن‌ها آزموده یا استوار می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>How likely and how long delays are, for drawing scenarios.</source>
      <translation>احتمال و مدت تأخیرها، برای نمونه‌گیری سناریوها.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Planned and actual times of past days, each of which becomes a scenario.</source>
      <translation>زمان‌های برنامه‌ای و واقعی روزهای گذشته؛ هر روز یک سناریو می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>When trains really arrived and left. A forecast keeps these times.</source>
      <translation>زمان واقعی ورود و حرکت قطارها. پیش‌بینی این زمان‌ها را نگه می‌دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>The orders issued at the desk, which later advice keeps to.</source>
      <translation>دستورهای صادرشده در میز کنترل، که پیشنهادهای بعدی به آن‌ها پایبندند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>The delays reported so far, from which the forecast starts.</source>
      <translation>تأخیرهای اعلام‌شده تا اینجا، که پیش‌بینی از آن‌ها شروع می‌شود.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Passengers who change from a feeder to another train.</source>
      <translation>مسافرانی که از قطار تغذیه‌کننده به قطار دیگری می‌روند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>The fleet: where and when each locomotive is available, and what it costs.</source>
      <translation>ناوگان: هر لکوموتیو کجا و کی آماده است و چه هزینه‌ای دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>A row here replaces a locomotive's assignment cost for one train.</source>
      <translation>هر ردیف، هزینهٔ تخصیص یک لکوموتیو را برای یک قطار جایگزین می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Your own corridors, which come first in the list above the graph.</source>
      <translation>محورهای خودتان، که در فهرست بالای گراف اول می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>The blocks of a metro line, in order.</source>
      <translation>بلاک‌های خط مترو، به ترتیب.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Delays observed on the blocks of the metro line.</source>
      <translation>تأخیرهای مشاهده‌شده در بلاک‌های خط مترو.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Running</source>
      <translation>سیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Prayers</source>
      <translation>نمازها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Each prayer by itself</source>
      <translation>هر نماز جداگانه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>How prayer windows are computed</source>
      <translation>شیوهٔ محاسبهٔ بازه‌های نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>Tables</source>
      <translation>جدول‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/sheets_editor.py" />
      <source>There are faults here.</source>
      <translation>اینجا ایراد هست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Stop list</source>
      <translation>فهرست توقف‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Stops of train {train}</source>
      <translation>توقف‌های قطار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Select a train to see its route, stops and times.</source>
      <translation>قطاری را انتخاب کنید تا مسیر، توقف‌ها و زمان‌هایش را ببینید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>No sections lead from its origin to its destination.</source>
      <translation>از مبدأ تا مقصد آن بلاک پیوسته‌ای نیست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Some run times are missing: type them here, or give the train a speed.</source>
      <translation>برخی زمان‌های سیر وارد نشده است: آن‌ها را اینجا بنویسید یا به قطار سرعت بدهید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Trip time: {minutes} min</source>
      <translation>زمان سفر: {minutes} دقیقه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/stop_list.py" />
      <source>Not in the timetable yet. Alone on the line it takes {minutes} min.</source>
      <translation>هنوز در برنامهٔ حرکت نیست. تنها روی خط، سفرش {minutes} دقیقه طول می‌کشد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Filter</source>
      <translation>فیلتر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>All columns</source>
      <translation>همهٔ ستون‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Also show the columns that are rarely needed</source>
      <translation>نمایش ستون‌های کم‌کاربرد نیز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Add a row</source>
      <translation>افزودن ردیف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Duplicate</source>
      <translation>تکثیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Copy the selected rows</source>
      <translation>تکثیر ردیف‌های انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Delete the selected rows</source>
      <translation>حذف ردیف‌های انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>{shown} of {all}</source>
      <translation>{shown} از {all}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/table_editor.py" />
      <source>Duplicate in {table}</source>
      <translation>تکثیر در «{table}»</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Name the tracks of stations</source>
      <translation>نام‌گذاری خطوط ایستگاه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Name station tracks</source>
      <translation>نام‌گذاری خطوط ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Name tracks</source>
      <translation>نام‌گذاری خطوط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>The selected stations ({count})</source>
      <translation>ایستگاه‌های انتخاب‌شده ({count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>All without named tracks ({count})</source>
      <translation>همهٔ ایستگاه‌های بدون خط نام‌دار ({count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>All stations ({count})</source>
      <translation>همهٔ ایستگاه‌ها ({count})</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>As many as each has</source>
      <translation>به تعداد خطوط هر ایستگاه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Any train fits</source>
      <translation>هر قطاری جا می‌شود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Tracks with a platform</source>
      <translation>خطوط سکودار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Tracks in all: {count}, numbered from 1 at each station. Trains keep their times.</source>
      <translation>جمع خطوط: {count}، در هر ایستگاه از شمارهٔ 1. زمان قطارها تغییر نمی‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/tracks_dialog.py" />
      <source>Stations whose named tracks this replaces: {count}.</source>
      <translation>ایستگاه‌هایی که خطوط نام‌دارشان جایگزین می‌شود: {count}.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Repeat…</source>
      <translation>تکرار…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Repeat the selected trains every N minutes</source>
      <translation>تکرار قطارهای انتخاب‌شده با فاصلهٔ زمانی ثابت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Reverse</source>
      <translation>برگشت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Add the way back of each selected train</source>
      <translation>افزودن قطار برگشت برای هر قطار انتخاب‌شده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Repeat {train}</source>
      <translation>تکرار {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Add the way back of {train}</source>
      <translation>افزودن برگشت {train}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/trains_editor.py" />
      <source>Add return trains</source>
      <translation>افزودن قطارهای برگشت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/weekday_field.py" />
      <source>None ticked: every day</source>
      <translation>بدون انتخاب: هر روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/weekday_field.py" />
      <source>Done</source>
      <translation>تأیید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/tables/weekday_field.py" />
      <source>Choose the days</source>
      <translation>انتخاب روزها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/widgets/questions.py" />
      <source>OK</source>
      <translation>تأیید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/widgets/report_table.py" />
      <source>Nothing to list</source>
      <translation>موردی نیست</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/widgets/report_view.py" />
      <source>Copy the table</source>
      <translation>کپی جدول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/appearance.py" />
      <source>With a day mark, as 09:39 +1</source>
      <translation>با نشان روز، مانند ‎09:39 +1‎</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/appearance.py" />
      <source>Running on, as 33:39</source>
      <translation>پیوسته، مانند 33:39</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/appearance.py" />
      <source>As the system</source>
      <translation>مطابق سیستم</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/appearance.py" />
      <source>Light</source>
      <translation>روشن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/appearance.py" />
      <source>Dark</source>
      <translation>تیره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>RailGUI manual</source>
      <translation>راهنمای RailGUI</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Search the manual</source>
      <translation>جست‌وجو در راهنما</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Forward</source>
      <translation>بعدی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Build, test and repair railway timetables</source>
      <translation>تهیه، آزمون و اصلاح برنامهٔ حرکت قطارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Python {python}, Qt {qt}</source>
      <translation>پایتون {python}، Qt نسخهٔ {qt}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Built with Qt for Python, pyqtgraph, PuLP, HiGHS, Numba, pandas and openpyxl.</source>
      <translation>ساخته‌شده با Qt for Python‏، pyqtgraph‏، PuLP‏، HiGHS‏، Numba‏، pandas و openpyxl.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>The Persian translation is machine-made, and no Persian speaker has checked it.</source>
      <translation>ترجمهٔ فارسی ماشینی است و هیچ فارسی‌زبانی آن را بازبینی نکرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>Errors are logged in {path}</source>
      <translation>خطاها در {path} ثبت می‌شوند</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/help.py" />
      <source>About RailGUI</source>
      <translation>دربارهٔ RailGUI</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Undo</source>
      <translation>واگرد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Redo</source>
      <translation>ازنو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Undo history</source>
      <translation>تاریخچهٔ تغییرات</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Undo: {step}</source>
      <translation>واگرد: {step}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Redo: {step}</source>
      <translation>ازنو: {step}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>As opened</source>
      <translation>هنگام باز شدن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/history.py" />
      <source>Click a step to go back or forward to it.</source>
      <translation>روی هر مرحله کلیک کنید تا به آن برگردید یا جلو بروید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/language_menu.py" />
      <source>Language</source>
      <translation>زبان (Language)</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/language_menu.py" />
      <source>Persian digits</source>
      <translation>ارقام فارسی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/language_menu.py" />
      <source>The language changes as soon as the work in hand has ended.</source>
      <translation>زبان به محض پایان کار جاری تغییر می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;Graph</source>
      <translation>&amp;گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;Plan</source>
      <translation>&amp;برنامه‌ریزی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;File</source>
      <translation>&amp;فایل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>New project</source>
      <translation>پروژهٔ جدید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Open…</source>
      <translation>باز کردن…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Open recent</source>
      <translation>فایل‌های اخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Open a sample</source>
      <translation>باز کردن نمونه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Close project</source>
      <translation>بستن پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Save</source>
      <translation>ذخیره</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Save as…</source>
      <translation>ذخیره با نام…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Import a timetable grid or call list…</source>
      <translation>وارد کردن جدول حرکت یا فهرست توقف‌ها…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Import a GTFS feed…</source>
      <translation>وارد کردن خوراک GTFS…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Import a qETRC graph…</source>
      <translation>وارد کردن گراف qETRC…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Import a table (CSV)…</source>
      <translation>وارد کردن جدول (CSV)…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Save an empty workbook…</source>
      <translation>ذخیرهٔ الگوی خالی اکسل…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Export a workbook…</source>
      <translation>خروجی اکسل…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Export a GTFS feed…</source>
      <translation>خروجی خوراک GTFS…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Export a qETRC graph…</source>
      <translation>خروجی گراف qETRC…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Issue the timetable…</source>
      <translation>صدور برنامهٔ حرکت…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Quit</source>
      <translation>خروج</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;Edit</source>
      <translation>&amp;ویرایش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;View</source>
      <translation>&amp;نما</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Theme</source>
      <translation>پوسته</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Times after midnight</source>
      <translation>زمان‌های پس از نیمه‌شب</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>&amp;Help</source>
      <translation>&amp;راهنما</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Tutorial</source>
      <translation>آموزش</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Manual</source>
      <translation>راهنما</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/menus.py" />
      <source>Shortcuts</source>
      <translation>میان‌برها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/one_day.py" />
      <source>Take one day</source>
      <translation>برداشتن یک روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/one_day.py" />
      <source>Take the day</source>
      <translation>برداشتن روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/one_day.py" />
      <source>Taking the day…</source>
      <translation>در حال برداشتن روز…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/one_day.py" />
      <source>The day could not be taken</source>
      <translation>برداشتن روز ممکن نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/one_day.py" />
      <source>That day ({weekday}) opens as a project of its own, for delays and one-off closures. Trains of other days that meet its trains come along.</source>
      <translation>آن روز ({weekday}) برای تأخیرها و مسدودی‌های موردی در پروژه‌ای جدا باز می‌شود. قطارهای روزهای دیگر که به قطارهای آن برمی‌خورند هم می‌آیند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Dismiss</source>
      <translation>بستن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Open a project</source>
      <translation>باز کردن پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Opening {name}…</source>
      <translation>در حال باز کردن {name}…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Import a table</source>
      <translation>وارد کردن جدول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>The project already has rows in {sheets}.</source>
      <translation>پروژه از پیش در {sheets} ردیف دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Add to the table</source>
      <translation>افزودن به جدول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Replace the table</source>
      <translation>جایگزینی جدول</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Import {name}</source>
      <translation>وارد کردن {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Imported: {sheets}</source>
      <translation>وارد شد: {sheets}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>GTFS feed</source>
      <translation>خوراک GTFS</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>qETRC or pyETRC graph</source>
      <translation>گراف qETRC یا pyETRC</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>{name} could not be opened</source>
      <translation>{name} باز نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Read it as a timetable grid…</source>
      <translation>خواندن به صورت جدول حرکت…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Faults in {name} to mend before solving: {count}</source>
      <translation>ایرادهای {name} که باید پیش از حل رفع شوند: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/opening.py" />
      <source>Things ignored or assumed in {name}: {count}</source>
      <translation>موارد نادیده‌گرفته یا فرض‌شده در {name}: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Graph</source>
      <translation>گراف</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Network</source>
      <translation>شبکه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Stations and sections</source>
      <translation>ایستگاه‌ها و بلاک‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Trains and stops</source>
      <translation>قطارها و توقف‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Data</source>
      <translation>داده‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Settings and all tables</source>
      <translation>تنظیمات و همهٔ جدول‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Charts</source>
      <translation>نمودارها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Station tracks and waiting</source>
      <translation>خطوط ایستگاه و انتظار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Variants</source>
      <translation>گزینه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>What-if variants</source>
      <translation>گزینه‌های فرضی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Robust</source>
      <translation>استوار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Metro</source>
      <translation>مترو</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Engineering works</source>
      <translation>عملیات خط و هزینهٔ آن</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Capacity</source>
      <translation>ظرفیت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/parts.py" />
      <source>Line capacity</source>
      <translation>ظرفیت خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>RailGUI ended with unsaved work on {name}. A copy from {time} can be restored.</source>
      <translation>RailGUI با کار ذخیره‌نشده روی {name} بسته شد. نسخهٔ {time} را می‌توان بازیابی کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>Restore</source>
      <translation>بازیابی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>Delete the copy</source>
      <translation>حذف این نسخه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>Ask me later</source>
      <translation>بعداً بپرس</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>Restoring unsaved work…</source>
      <translation>در حال بازیابی کار ذخیره‌نشده…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>The copy could not be restored</source>
      <translation>نسخه بازیابی نشد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/recovery_copies.py" />
      <source>No recovery copy could be written. Save your work.</source>
      <translation>نسخهٔ بازیابی نوشته نشد. کارتان را ذخیره کنید.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>The southern line, every day</source>
      <translation>محور جنوب، هر روز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>24 daily trains cross, brake and pray on single track.</source>
      <translation>24 قطار روزانه با تلاقی، ترمز و توقف نماز در مسیر یک‌خطه.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>The southern line</source>
      <translation>محور جنوب</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Tehran–Mashhad with works</source>
      <translation>تهران–مشهد با عملیات خط</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>40 daily trains with named tracks and closures.</source>
      <translation>40 قطار روزانه با خطوط نام‌دار و مسدودی.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Tehran–Mashhad, both ways</source>
      <translation>تهران–مشهد، رفت و برگشت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>60 trains with prayer stops on double track.</source>
      <translation>60 قطار با توقف نماز در محور دوخطه.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>30 trains cross and pray on single track.</source>
      <translation>تلاقی و توقف نماز 30 قطار در محور یک‌خطه.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Tehran–Mashhad, one way</source>
      <translation>تهران–مشهد، یک جهت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>30 trains overtake and pray in one direction.</source>
      <translation>سبقت و توقف نماز 30 قطار در یک جهت.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>A first prayer stop</source>
      <translation>نخستین توقف نماز</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>A small case that can be followed by hand.</source>
      <translation>نمونه‌ای کوچک که دستی هم می‌توان دنبالش کرد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Other prayer rooms</source>
      <translation>نمازخانه‌های دیگر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>The same small case, with its prayer rooms moved.</source>
      <translation>همان نمونهٔ کوچک، با نمازخانه‌هایی در ایستگاه‌های دیگر.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Withstanding delay</source>
      <translation>تاب‌آوری در برابر تأخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>18 trains on single track under 20 delay scenarios.</source>
      <translation>18 قطار در محور یک‌خطه با 20 سناریوی تأخیر.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Delays on three routes</source>
      <translation>تأخیر در سه مسیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Late trains put their connections at risk.</source>
      <translation>قطارهای تأخیردار ارتباط‌هایشان را به خطر می‌اندازند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Delay at a junction</source>
      <translation>تأخیر در ایستگاه انشعابی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>A small case: hold a connection, or run faster?</source>
      <translation>نمونه‌ای کوچک: انتظار برای ارتباط، یا سیر سریع‌تر؟</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Locomotives round Qom</source>
      <translation>لکوموتیوهای ناحیهٔ قم</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>24 trains share 9 locomotives of two classes.</source>
      <translation>24 قطار با 9 لکوموتیو از دو رده.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Three trains to haul</source>
      <translation>حمل سه قطار</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>A small case in which a locomotive runs light.</source>
      <translation>نمونه‌ای کوچک که در آن لکوموتیو منفرد سیر می‌کند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>Karaj metro</source>
      <translation>متروی کرج</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>How much buffer time each block should have.</source>
      <translation>هر بلاک چقدر زمان حائل لازم دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>express</source>
      <translation>سریع‌السیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>passenger</source>
      <translation>مسافری</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>regional</source>
      <translation>محلی</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>freight</source>
      <translation>باری</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>heavy</source>
      <translation>سنگین</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/samples.py" />
      <source>light</source>
      <translation>سبک</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>{name} has unsaved changes.</source>
      <translation>{name} تغییرات ذخیره‌نشده دارد.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Discard changes</source>
      <translation>ذخیره نشود</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>RailGUI project</source>
      <translation>پروژهٔ RailGUI</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Save the project</source>
      <translation>ذخیرهٔ پروژه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>{name} timetable</source>
      <translation>برنامهٔ حرکت {name}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Export a workbook</source>
      <translation>خروجی اکسل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Export a GTFS feed</source>
      <translation>خروجی خوراک GTFS</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Export a qETRC graph</source>
      <translation>خروجی گراف qETRC</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>What {name} could not hold</source>
      <translation>آنچه در {name} نگنجید</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Save an empty workbook</source>
      <translation>ذخیرهٔ الگوی خالی اکسل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>RailGUI template</source>
      <translation>الگوی RailGUI</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Save under another name…</source>
      <translation>ذخیره با نام دیگر…</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Replace it, keeping a copy</source>
      <translation>جایگزینی، با نگه داشتن رونوشت</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>{name} has been changed by someone else since you opened or saved it.</source>
      <translation>{name} پس از آنکه آن را باز یا ذخیره کردید، به دست شخص دیگری تغییر کرده است.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>Saving would write {name} afresh, without any sheets, columns, formulas and formatting of your own.</source>
      <translation>با ذخیره، {name} از نو نوشته می‌شود و برگه‌ها، ستون‌ها، فرمول‌ها و قالب‌بندی‌های خود شما در آن نمی‌ماند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/saving.py" />
      <source>This folder holds the samples.</source>
      <translation>این پوشه جای نمونه‌هاست.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/start_page.py" />
      <source>Files that you open or save will be listed here.</source>
      <translation>فایل‌هایی که باز یا ذخیره کنید اینجا فهرست می‌شوند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/start_page.py" />
      <source>Recent</source>
      <translation>اخیر</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/start_page.py" />
      <source>Samples</source>
      <translation>نمونه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/start_page.py" />
      <source>One click opens a sample and solves it. They are illustrative, not real timetables.</source>
      <translation>با یک کلیک، نمونه باز و حل می‌شود. نمونه‌ها نمایشی‌اند و برنامهٔ حرکت واقعی نیستند.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Lost minutes: time beyond free running, weighted by each train's priority.</source>
      <translation>دقایق اتلاف: زمان افزون بر سیر آزاد، با وزن اولویت هر قطار.</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Show the variants</source>
      <translation>نمایش گزینه‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Show the conflicts</source>
      <translation>نمایش تداخل‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Stations: {count}</source>
      <translation>ایستگاه: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Lost minutes: {minutes}</source>
      <translation>دقایق اتلاف: {minutes}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/status_bar.py" />
      <source>Unbooked stands: {count}</source>
      <translation>توقف‌های غیربرنامه‌ای: {count}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/workspace.py" />
      <source>Side panel</source>
      <translation>پنل کناری</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/workspace.py" />
      <source>Panel's detail area</source>
      <translation>بخش جزئیات پنل</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/window/workspace.py" />
      <source>Stop, keeping the best so far</source>
      <translation>توقف، با حفظ بهترین نتیجه</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>Speed restriction on {start}–{end}</source>
      <translation>تقلیل سرعت در بلاک {start}–{end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>One track of {start}–{end} is closed</source>
      <translation>یک خط از بلاک {start}–{end} مسدود است</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>{start}–{end} is closed</source>
      <translation>بلاک {start}–{end} مسدود است</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>On {days}</source>
      <translation>در روزهای {days}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>At all times</source>
      <translation>در همهٔ ساعت‌ها</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>Until {end}</source>
      <translation>تا {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>From {start}</source>
      <translation>از {start}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>For {minutes} min between {start} and {end}</source>
      <translation>{minutes} دقیقه میان {start} و {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>Not placed yet</source>
      <translation>زمان آن هنوز تعیین نشده</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>Placed from {start} to {end}</source>
      <translation>تعیین‌شده از {start} تا {end}</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>Each train needs {minutes} min more</source>
      <translation>هر قطار {minutes} دقیقه بیشتر لازم دارد</translation>
    </message>
    <message>
      <location filename="../../railgui/ui/work_text.py" />
      <source>{speed} km/h for {length} km</source>
      <translation>{speed} کیلومتر بر ساعت در {length} کیلومتر</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translation>&amp;محل:</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>نوع &amp;فایل:</translation>
    </message>
    <message>
      <source>File &amp;name:</source>
      <translation>&amp;نام فایل:</translation>
    </message>
  </context>
  <context>
    <name>QShortcut</name>
    <message>
      <source>Ctrl</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Ctrl</translation>
    </message>
    <message>
      <source>Alt</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Alt</translation>
    </message>
    <message>
      <source>Shift</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Shift</translation>
    </message>
    <message>
      <source>Home</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Home</translation>
    </message>
    <message>
      <source>Del</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Del</translation>
    </message>
    <message>
      <source>Ins</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Ins</translation>
    </message>
    <message>
      <source>Esc</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Enter</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Enter</translation>
    </message>
    <message>
      <source>Return</source>
      <translatorcomment>As printed on the key.</translatorcomment>
      <translation>Return</translation>
    </message>
  </context>
</TS>
