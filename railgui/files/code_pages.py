"""Timetables saved as text in one of Windows' code pages."""

import codecs
import re

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.calls.roles import PARTLY, Role, fit_of
from railgui.files.published.service import unknown_name
from railgui.files.reading import decode

# Windows' code pages for Western and Central Europe, Cyrillic, Turkish, Greek, Persian, Chinese, Japanese and Korean.
CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1254", "cp1253", "cp1256", "gb18030", "cp932", "cp949")


class EncodingError(InputError):
    """The text is in a code page that nothing in it gives away."""


def code_page_of(data: bytes, name: str) -> str | None:
    """None for text that can be read as it is. Else the code page, if a known header shows it."""
    try:
        decode(data, name, legacy=False)
    except InputError as error:
        unknown = error.faults[0].problem
    else:
        return None
    cells = {page: re.split('[,;\t|"\r\n]', data[:4000].decode(page, "replace")) for page in CODE_PAGES}
    known = {
        page: sum(
            not cell.isascii() and "\ufffd" not in cell and any(fit_of(cell, role) > PARTLY for role in Role)
            for cell in own
        )
        for page, own in cells.items()
    }
    best = [page for page in CODE_PAGES if known[page] == max(known.values()) > 0]
    if best and len({data.decode(page, "replace") for page in best}) == 1:
        return best[0]
    try:
        decode(data, name)
    except InputError:
        remedy = tr(
            "Save it again as UTF-8, or give its encoding in the preview or with --encoding, such as cp1251."
        )
        raise EncodingError(Fault(unknown, remedy)) from None
    return None


def decoded(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(codecs.lookup(encoding).name)
    except LookupError:
        raise unknown_name(
            tr("There is no encoding “{name}”.", name=encoding), encoding, ("utf-8", *CODE_PAGES)
        ) from None
    except UnicodeError:
        problem = tr("{file} is not text in the encoding {encoding}.", file=name, encoding=encoding)
        raise EncodingError(Fault(problem, tr("Choose another encoding."))) from None
