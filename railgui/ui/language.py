"""The language of the whole application: its strings, direction, font and digits."""

from functools import cache, partial
from typing import cast

from PySide6.QtCore import QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from railgui.domain.text import install_translator, is_persian
from railgui.files.bundled import RESOURCES
from railgui.files.translations import CONTEXT, LANGUAGES, SOURCE_LANGUAGE, catalogue_path
from railgui.ui.user_folders import preferences

PERSIAN_FONT = "Vazirmatn"
# With this feature the font draws 0-9 as ۰-۹. The text itself, and so all that is saved, keeps its digits.
_PERSIAN_DIGITS = QFont.Tag("ss01")
_LANGUAGE_KEY, _DIGITS_KEY = "appearance/language", "appearance/persian_digits"


def chosen_language() -> str:
    """The user's choice, else the first of the system's languages that is on offer."""
    of_system = (name.partition("-")[0] for name in QLocale.system().uiLanguages())
    wanted = (str(preferences().value(_LANGUAGE_KEY)), *of_system)
    return next((code for code in wanted if code in LANGUAGES), SOURCE_LANGUAGE)


def wants_persian_digits() -> bool:
    return bool(preferences().value(_DIGITS_KEY, False, bool))


def remember_choice(language: str, persian_digits: bool) -> None:
    settings = preferences()
    settings.setValue(_LANGUAGE_KEY, language)
    settings.setValue(_DIGITS_KEY, persian_digits)


def apply_language(language: str, persian_digits: bool = False) -> None:
    """For the widgets that are made from now on."""
    application = cast(QApplication, QApplication.instance())
    for code in LANGUAGES.keys() - {SOURCE_LANGUAGE, language}:
        for translator in _translators(code):
            application.removeTranslator(translator)
    if language == SOURCE_LANGUAGE:
        install_translator(str, language)
    else:
        for translator in _translators(language):
            application.removeTranslator(translator)  # or it would be installed twice
            application.installTranslator(translator)
        install_translator(partial(QApplication.translate, CONTEXT), language)
    direction = Qt.LayoutDirection.RightToLeft if is_persian() else Qt.LayoutDirection.LeftToRight
    application.setLayoutDirection(direction)
    # Under a Persian locale Qt would write other digits into number boxes, whatever the user has chosen.
    QLocale.setDefault(QLocale.system() if QLocale.system().zeroDigit() == "0" else QLocale.c())
    font = QFont(_usual_font())
    if is_persian():
        font.setFamilies([PERSIAN_FONT])
        if persian_digits:
            font.setFeature(_PERSIAN_DIGITS, 1)
    application.setFont(font)


@cache
def _translators(language: str) -> tuple[QTranslator, QTranslator]:
    """Qt's own for its standard dialogs and menus, then ours, which prevails."""
    ours, qt = QTranslator(), QTranslator()
    ours.load(str(catalogue_path(language).with_suffix(".qm")))
    qt.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    return qt, ours


@cache
def load_bundled_font() -> None:
    for path in sorted((RESOURCES / "fonts").glob("*.ttf")):
        QFontDatabase.addApplicationFont(str(path))


@cache
def _usual_font() -> QFont:
    """The system's. The bundled font is loaded in any language, for Persian names on a system without one."""
    load_bundled_font()
    return QApplication.font()
