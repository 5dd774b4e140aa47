"""Days of the week as people write them: `Sat, Mon`, `Sat-Wed`, `daily except Fri`, or in Persian."""

import re
from itertools import groupby

from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.text import tr
from railgui.files.notation import CellError
from railgui.files.spelling import name_key

_WRITTEN = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_FROM_SATURDAY = tuple((SATURDAY + step) % WEEK for step in range(WEEK))
_SHORTEST_RANGE = 3

# Patterns for text that has been through `name_key` word by word. The days go from Monday.
_DAYS = (
    "mo(?:n(?:days?)?)?|(?:دو|2) ?شنبه",
    "tu(?:e(?:s(?:days?)?)?)?|(?:سه|3) ?شنبه",
    "we(?:d(?:s|nesdays?)?)?|(?:چهار|4) ?شنبه",
    "th(?:u(?:r(?:s(?:days?)?)?)?)?|(?:پنج|5) ?شنبه",
    "fr(?:i(?:days?)?)?|جمعه|ادینه",
    "sa(?:t(?:urdays?)?)?|شنبه",
    "su(?:n(?:days?)?)?|(?:یک|1) ?شنبه",
)
_WORDS = {
    **{f"day{day}": f"(?:{names})(?: ?ها)?" for day, names in enumerate(_DAYS)},
    "every": "daily|every ?day|all(?: days)?|هر ?روزه?|همه ?روزه|همه(?: روز ?ها)?|روزانه",
    "but": "except|excluding|not|(?:به? ?)?جز|(?:به? ?)?غیر از",
    "to": "to|through|thru|till|until|تا|الی|لغایت",
    "filler": "and|on|only|from|every|و|از|فقط|هر|روز ?های",
}
_TOKEN = re.compile(
    "|".join(rf"(?P<{kind}>{words})\b" for kind, words in _WORDS.items())
    + r"|(?P<dash>[-—~]|\.{2,})|(?P<gap>[\s,;/؛&+|.()])|(?P<unknown>\w+|.)"
)


def parse_weekdays(text: str) -> tuple[int, ...]:
    """In order from Saturday, with Monday as 0. Every day is no day in particular: an empty tuple."""
    tokens = list(_TOKEN.finditer(" ".join(map(name_key, text.split()))))
    kinds = [kind for token in tokens if (kind := token.lastgroup or "") not in ("gap", "filler")]
    if kinds == ["every"]:
        return ()
    cut = kinds.index("but") if "but" in kinds else len(kinds)
    wanted = (
        set(_FROM_SATURDAY) if "but" in kinds and kinds[:cut] in ([], ["every"]) else _listed(kinds[:cut])
    )
    unwanted = _listed(kinds[cut + 1 :]) if "but" in kinds else set()
    if wanted is None or unwanted is None or wanted <= unwanted:
        # Numbers, `weekend` and `even days` mean different days on different railways.
        raise CellError(
            tr("“{value}” does not say which days of the week are meant.", value=text.strip()),
            tr("Name the days, as in Sat, Mon or Sat-Wed."),
        )
    return tuple(day for day in _FROM_SATURDAY if day in wanted - unwanted)


def format_weekdays(days: tuple[int, ...]) -> str:
    spells = (list(spell) for chosen, spell in groupby(_FROM_SATURDAY, days.__contains__) if chosen)
    names = ([_WRITTEN[day] for day in spell] for spell in spells)
    return ", ".join(f"{n[0]}-{n[-1]}" if len(n) >= _SHORTEST_RANGE else ", ".join(n) for n in names)


def _listed(kinds: list[str]) -> set[int] | None:
    """Days and ranges of days. Three or more days with dashes between are a list."""
    text = "".join({"dash": "-", "to": ">"}.get(kind) or kind.removeprefix("day") for kind in kinds)
    text = re.sub(r"\d(-\d){2,}", lambda chain: chain[0].replace("-", ""), text)
    if not re.fullmatch(r"(\d([->]\d)?)+", text):
        return None
    spans = ((int(first), int(last or first)) for first, last in re.findall(r"(\d)(?:[->](\d))?", text))
    return {(first + step) % WEEK for first, last in spans for step in range((last - first) % WEEK + 1)}
