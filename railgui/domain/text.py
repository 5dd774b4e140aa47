"""Translation for code that may not import Qt. The window installs Qt's translator here."""

from collections.abc import Callable

_translate: Callable[[str], str] = str
_language = "en"


def install_translator(translate: Callable[[str], str], language_code: str) -> None:
    global _translate, _language
    _translate, _language = translate, language_code


def language() -> str:
    return _language


def tr(source: str, /, **values: object) -> str:
    """Translate `source`, then fill its `{name}` fields from `values`."""
    text = _translate(source)
    return text.format(**values) if values else text


def tr_noop(source: str) -> str:
    """Mark a constant for translation; pass it through `tr` where it is shown."""
    return source
