"""A value as the XML of a worksheet cell. Text can only become text here, never a formula."""

import datetime
import math
import re
from functools import lru_cache
from numbers import Integral, Real
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from openpyxl.utils.datetime import to_excel

from railgui.domain.clock import DAY, MINUTE, written_clock
from railgui.domain.results import Clock

# XML cannot hold these, and text that looks like their escape must itself be escaped.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")
_NOT_TEXT = re.compile("[\ud800-\udfff\ufffe\uffff]")
_FORMULA_STARTS = ("=", "+", "-", "@")
_LONGEST_TEXT = 32767


class Content(NamedTuple):
    ending: str  # the element, from after its place and style
    number_format: str = "General"
    guarded: bool = False  # Excel would make a formula of it at the first edit, unless its style says not to


@lru_cache(maxsize=16384, typed=True)
def content_of(value: Any) -> Content:
    if value is None or (isinstance(value, str) and not value):
        return Content("/>")
    if isinstance(value, str):
        text = escape(_NOT_TEXT.sub("\ufffd", value[:_LONGEST_TEXT]))
        text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
        ending = f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        return Content(ending, "@", value.startswith(_FORMULA_STARTS))
    if isinstance(value, Clock):
        if value < 0:  # Excel cannot show a negative time
            return content_of(written_clock(value))
        return _number(value / DAY, "[hh]:mm:ss" if value % MINUTE else "[hh]:mm")
    if isinstance(value, datetime.date) and value.year > 1900:
        return _number(to_excel(value), "yyyy-mm-dd")
    if isinstance(value, Integral):
        return _number(int(value))
    if isinstance(value, Real) and math.isfinite(value):
        return _number(float(value))
    return content_of(str(value))


def _number(number: float, number_format: str = "General") -> Content:
    return Content(f"><v>{number!r}</v></c>", number_format)
