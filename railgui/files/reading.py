"""A file's bytes and text, within the limits on size."""

import codecs
import io
import re
import zipfile
from pathlib import Path

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Another code page, or damaged UTF-8, read as Windows-1256 gives Persian letters beside Latin ones and signs.
_FOREIGN = "[A-Za-z\u00a1-\u00aa\u00ac-\u00ba\u00bc-\u02ff\u2020-\u2022]"
_GARBLED = re.compile(f"{_FOREIGN}[\u0621-\u06d3]|[\u0621-\u06d3]{_FOREIGN}")


def read_bytes(path: str | Path) -> bytes:
    path = Path(path)
    try:
        if path.exists() and not path.is_file():
            raise InputError(Fault(tr("{file} is not an ordinary file.", file=path), tr("Choose a file.")))
        if path.stat().st_size > limits.MAX_FILE_BYTES:
            problem = tr(
                "{file} is larger than the limit of {limit} MB.",
                file=path.name,
                limit=limits.MAX_FILE_BYTES // limits.MEGABYTE,
            )
            raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))
        data = path.read_bytes()
    except FileNotFoundError:
        raise InputError(Fault(tr("There is no file {file}.", file=path), tr("Check the name."))) from None
    except OSError as error:
        problem = tr("{file} could not be read: {reason}.", file=path, reason=error.strerror or error)
        raise InputError(Fault(problem, tr("Check that you may open it."))) from error
    if not data:
        raise InputError(Fault(tr("{file} is empty.", file=path.name), tr("Choose another file.")))
    return data


def open_archive(data: bytes, name: str) -> zipfile.ZipFile:
    """Raises BadZipFile for what is no archive. `zipfile` never unpacks more than an entry declares."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        problem = tr(
            "{file} unpacks to more than the limit of {limit} MB.",
            file=name,
            limit=limits.MAX_UNPACKED_BYTES // limits.MEGABYTE,
        )
        raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))
    return archive


def decode(data: bytes, name: str, *, legacy: bool = True) -> str:
    """Text in UTF-8 or UTF-16, or with `legacy` in Windows-1256."""
    encoding = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data[:200].count(0) > 1:
        encoding = "utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        text = data.decode("cp1256")
        if not legacy or encoding != "utf-8" or _GARBLED.search(text):
            raise _not_text(name, data.count(b"\n", 0, error.start) + 1) from None
    if "\0" in text:
        raise _not_text(name, text.count("\n", 0, text.index("\0")) + 1)
    return text.lstrip("\ufeff")


def _not_text(name: str, line: int) -> InputError:
    problem = tr("{file} is not text in a known encoding, from line {line} on.", file=name, line=line)
    return InputError(Fault(problem, tr("Save it again as UTF-8.")))
