"""The languages on offer, and their catalogues as read without Qt."""

from pathlib import Path

from railgui.domain.text import install_translator
from railgui.files.bundled import RESOURCES

LANGUAGES = {"en": "English", "fa": "فارسی"}  # each under its own name
SOURCE_LANGUAGE = "en"
CONTEXT = "railgui"  # Qt files every string under a context; all of ours share one


def catalogue_path(language: str) -> Path:
    """Qt Linguist's format. The compiled catalogue lies beside it and ends in .qm."""
    return RESOURCES / "translations" / f"railgui_{language}.ts"


def read_catalogue(path: Path) -> dict[str, str]:
    """Each string's translation, which is empty until it is finished."""
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): (
            message.findtext("translation", "") if message.find("translation[@type]") is None else ""
        )
        for message in ElementTree.parse(path).iterfind(f"context[name='{CONTEXT}']/message")
    }


def use_language(language: str) -> None:
    """Give messages, reports and station names in `language`: "en" or "fa"."""
    if language not in LANGUAGES:
        raise ValueError(f"There is no language {language!r}; choose one of {', '.join(LANGUAGES)}.")
    catalogue = {} if language == SOURCE_LANGUAGE else read_catalogue(catalogue_path(language))
    install_translator(lambda source: catalogue.get(source) or source, language)
