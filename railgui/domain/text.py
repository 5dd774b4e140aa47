"""Translation for code that may not import Qt. The window installs Qt's translator here."""

import re
from collections.abc import Callable, Iterable

# Marks, not Unicode's newer isolates, which Excel draws as boxes.
_LEFT, _RIGHT = "\u200e", "\u200f"
_PERSIAN = "\u0621-\u064a\u066e-\u06d3"
_FIRST_LETTER = re.compile(rf"[^\W\d_]|،|{_RIGHT}")  # the comma: a list of numbers has no letter
_RUNS_FROM_RIGHT = re.compile(f"[{_PERSIAN}،{_RIGHT}]")
_PLAIN_NUMBER = re.compile(r"(\d+([.:/]\d+)*)?")
_NOT_PERSIAN = r"[^\W\u0600-\u06ff]"
# A name, a code or a time, such as Bandar Abbas, E-12, 104 (-1) or 04:48 +1.
_FROM_LEFT = re.compile(rf"{_NOT_PERSIAN}(?:[ -'*-/:–]*{_NOT_PERSIAN}| ?\([ -'*-~]*\)'*)*")

_translate: Callable[[str], str] = str
_language = "en"


def install_translator(translate: Callable[[str], str], language_code: str) -> None:
    global _translate, _language
    _translate, _language = translate, language_code


def language() -> str:
    return _language


def is_persian() -> bool:
    return _language == "fa"


def tr(source: str, /, **values: object) -> str:
    """Translate `source`, then fill its `{name}` fields from `values`."""
    text = _translate(source)
    text = filled(text, **values) if values else text
    if not is_persian():
        return text
    # Labels and spreadsheet cells take their direction from their first letter.
    return text if not text or reads_from_right(text) else _RIGHT + text


def filled(text: str, /, **values: object) -> str:
    """Fill a text that is already translated. `str.format` would let Persian reorder a value such as 104 (-1)."""
    return text.format(
        **({name: _field(value) for name, value in values.items()} if is_persian() else values)
    )


def tr_noop(source: str) -> str:
    """Mark a constant for translation; pass it through `tr` where it is shown."""
    return source


def isolated(text: str) -> str:
    """Keep a Latin name, a code or a signed number in one piece and in its own order among Persian words."""
    return _in_one_piece(text) if is_persian() else text


def own_direction(text: str) -> str:
    """Let a Persian phrase run from the right on a graph or in a table that is laid out from the left."""
    return f"\u202b{text}\u202c" if reads_from_right(text) else text


def join_names(names: Iterable[str]) -> str:
    """Names with commas between, for a sentence or a label."""
    return ("، " if is_persian() else ", ").join(map(isolated, names))


def some_names(names: Iterable[str], most: int = 4) -> str:
    """The first few, and an ellipsis for the rest."""
    listed = list(names)
    return join_names(listed[:most] + ["…"] * (len(listed) > most))


def unmarked(text: str) -> str:
    """Without direction marks, for the name of a file or a sheet."""
    return text.replace(_LEFT, "").replace(_RIGHT, "")


def marked_again(text: str) -> str:
    """A Persian "addressee: instruction" with the marks that keep its order, in a window of either language."""
    name, colon, rest = unmarked(text).partition(": ")
    words = [word for word in (rest or name).split() if _FIRST_LETTER.search(word)]
    if 2 * sum(map(reads_from_right, words)) <= len(words):  # English, perhaps with Persian names
        return text
    marked = colon.join(_FROM_LEFT.sub(lambda found: _in_one_piece(found[0]), part) for part in (name, rest))
    return marked if reads_from_right(marked) else _RIGHT + marked


def reads_from_right(text: str) -> bool:
    """Whether its first letter is Persian, or is marked to count as such."""
    letter = None if text.isascii() else _FIRST_LETTER.search(text)
    return letter is not None and _RUNS_FROM_RIGHT.match(letter[0]) is not None


def _in_one_piece(text: str) -> str:
    if _PLAIN_NUMBER.fullmatch(text):
        return text
    if reads_from_right(text):
        return text if _RUNS_FROM_RIGHT.match(text[-1]) else text + _RIGHT
    return f"{_RIGHT}{_LEFT}{text}{_LEFT}{_RIGHT}"


def _field(value: object) -> object:
    return value if isinstance(value, int | float) and value >= 0 else isolated(str(value))
