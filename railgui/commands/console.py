"""Writing to a console or a file whose code page lacks some of the letters."""

import codecs
import io
import sys
import unicodedata
from functools import partial

# Windows-1256, the code page of Persian Windows, has only the Arabic yeh, and no Persian digits.
_STAND_INS = {
    **dict(zip("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩", "0123456789" * 2, strict=True)),
    **dict(zip("یۀ٫٬٪−–—“”’›×", 'يه.,%---""\'>x', strict=True)),
    "\u0654": "ء",  # the hamza over a final heh
    "◊": "<>",
    "λ": "lambda",
    "→": "->",
    "←": "<-",
    "≤": "<=",
    "≥": ">=",
}


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            handler = f"railgui-{stream.encoding}"
            codecs.register_error(handler, partial(_replace, stream.encoding))
            stream.reconfigure(errors=handler)


def _replace(encoding: str, error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_nearest(letter, encoding) for letter in error.object[error.start : error.end]), error.end


def _nearest(letter: str, encoding: str) -> str:
    """Its stand-in, or itself without accents; failing both, an escape that loses nothing."""
    if unicodedata.category(letter) == "Cf":  # direction marks and joiners
        return ""
    bare = "".join(part for part in unicodedata.normalize("NFKD", letter) if not unicodedata.combining(part))
    stand_in = _STAND_INS.get(letter, bare)
    try:
        stand_in.encode(encoding)
    except UnicodeEncodeError:
        return letter.encode("ascii", "backslashreplace").decode()
    return stand_in
