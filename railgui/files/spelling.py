"""The many ways one word is typed: digits, Arabic and Persian letter forms, case, invisible marks."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

_DIRECTION_MARKS = (
    "\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff\u200b\u2060"
)
_JOINERS = "\u200c\u200d"
_DIGITS = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩", "0123456789" * 2)
_LETTERS = str.maketrans("يىك\u00a0\u202f", "ییک  ", _DIRECTION_MARKS)
_SIGNS = str.maketrans("٫،−–", ".,--", _JOINERS)
# Tatweel only stretches a word; hamza and madda come and go with the typist.
_LOOSE = str.maketrans("آأإۀةئؤ", "اااههیو", _JOINERS + "ـ")
_STROKED = str.maketrans("łøđı", "lodi")  # which Unicode does not take apart
_PERSIAN_LETTER = re.compile("[\u0621-\u064a\u067e-\u06d3]")
_VOWEL_MARKS = re.compile("[\u064b-\u0655]")
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


def plain(text: str) -> str:
    """For numbers, times and dates: Latin digits and signs, and nothing invisible."""
    if text.isascii():
        return text.strip()
    return (
        unicodedata.normalize("NFKC", text).translate(_LETTERS).translate(_DIGITS).translate(_SIGNS).strip()
    )


def tidy(text: str) -> str:
    """For names: Persian letter forms, and Latin digits unless the name is written in Persian."""
    if text.isascii():
        return text.strip()
    text = unicodedata.normalize("NFC", text).translate(_LETTERS).strip().strip(_JOINERS).strip()
    if _PERSIAN_LETTER.search(text):
        return text
    text = text.translate(_DIGITS)
    unjoined = text.translate(dict.fromkeys(map(ord, _JOINERS)))
    return unjoined if unjoined.isascii() else text  # other scripts, and emoji, need their joiners


@lru_cache(maxsize=8192)
def name_key(text: str) -> str:
    """What two spellings of a name share. Punctuation counts, since 1-12 and 11-2 are two trains."""
    return "".join(_VOWEL_MARKS.sub("", plain(text)).translate(_LOOSE).casefold().split())


@lru_cache(maxsize=8192)
def search_key(text: str) -> str:
    """Looser still, for finding a name but never for telling two apart: Brasov finds Brașov."""
    parts = unicodedata.normalize("NFD", name_key(text).translate(_STROKED))
    return "".join(part for part in parts if not unicodedata.combining(part))


def fold(text: str) -> str:
    """What two spellings of a header or a keyword share: its letters and digits."""
    return _NOT_ALPHANUMERIC.sub("", name_key(text))


def nearest(word: str, candidates: Iterable[str], cutoff: float = 0.75) -> str | None:
    """The candidate that `word` is probably a misspelling of."""
    return next(iter(get_close_matches(word, list(candidates), 1, cutoff)), None)
