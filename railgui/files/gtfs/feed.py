"""The tables of a feed, read in pieces so that a national one need not fit in memory."""

import zipfile
import zlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

import pandas as pd

from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.limits import MEGABYTE
from railgui.domain.text import tr

MAX_FEED_BYTES = 4000 * MEGABYTE  # unpacked
MOST_FAULTS = 50
ROWS_AT_ONCE = 200_000


class Feed:
    """A zip file or a folder. The tables may lie in a folder inside it."""

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        sizes = self._sizes()
        found = [name for name in map(PurePosixPath, sizes) if name.name.lower() == "stop_times.txt"]
        if not found:
            problem = tr("{file} is not a GTFS feed: it has no stop_times.txt.", file=self.path.name)
            raise InputError(Fault(problem, tr("Choose the zip file that the railway publishes.")))
        folder = min(found, key=lambda name: len(name.parts)).parent
        self._members = {
            PurePosixPath(name).name.lower(): name for name in sizes if PurePosixPath(name).parent == folder
        }
        if sum(sizes[name] for name in self._members.values()) > MAX_FEED_BYTES:
            problem = tr(
                "{file} unpacks to more than the limit of {limit} MB.",
                file=self.path.name,
                limit=MAX_FEED_BYTES // MEGABYTE,
            )
            raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))

    def has(self, name: str) -> bool:
        return name in self._members

    def table(
        self,
        name: str,
        columns: Sequence[str],
        optional: Sequence[str] = (),
        *,
        needed: bool = True,
        where: tuple[str, Collection[str]] | None = None,
    ) -> pd.DataFrame:
        """Trimmed text, indexed by the row in the file. `where` keeps rows whose column has one of the values."""
        pieces = []
        if self.has(name):
            with self._explained(name):
                pieces = list(self._pieces(name, columns, optional, where))
        if pieces:
            return pd.concat(pieces)
        if needed:
            problem = tr("The feed's {file} is missing or empty.", file=name)
            raise InputError(Fault(problem, tr("Ask the publisher for the whole feed.")))
        return pd.DataFrame(columns=[*columns, *optional], dtype=str)

    def _pieces(
        self,
        name: str,
        columns: Sequence[str],
        optional: Sequence[str],
        where: tuple[str, Collection[str]] | None,
    ) -> Iterator[pd.DataFrame]:
        wanted = [*columns, *optional]
        with self._open(name) as file:
            start = file.read(4096)
        encoding = "utf-16" if start[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        header = start.decode(encoding, "ignore").strip().partition("\n")[0]
        if not header:
            return
        with self._open(name) as file:
            for piece in pd.read_csv(
                file,
                sep=max(",;\t", key=header.count),
                encoding=encoding,
                dtype=str,
                na_filter=False,
                skipinitialspace=True,
                index_col=False,
                usecols=lambda column: str(column).strip().lower() in wanted,
                chunksize=ROWS_AT_ONCE,
            ):
                piece = piece.rename(columns=lambda column: column.strip().lower())
                if missing := [column for column in columns if column not in piece]:
                    problem, remedy = tr("This column is missing."), tr("Add it to the file's first line.")
                    raise InputError(Fault(problem, remedy, name, 1, column) for column in missing)
                piece.index += FIRST_DATA_ROW
                if where:
                    piece = piece[piece[where[0]].str.strip().isin(where[1])]
                piece = pd.DataFrame({c: piece[c].str.strip() if c in piece else "" for c in wanted})
                yield piece[(piece[list(columns)] != "").any(axis=1)] if columns else piece

    def _sizes(self) -> dict[str, int]:
        with self._explained(self.path.name):
            if self.path.is_dir():
                files = [*self.path.glob("*.txt"), *self.path.glob("*/*.txt")]
                return {file.relative_to(self.path).as_posix(): file.stat().st_size for file in files}
            with zipfile.ZipFile(self.path) as archive:
                return {entry.filename: entry.file_size for entry in archive.infolist()}

    @contextmanager
    def _open(self, name: str) -> Iterator[IO[bytes]]:
        if self.path.is_dir():
            with (self.path / self._members[name]).open("rb") as file:
                yield file
        else:
            with zipfile.ZipFile(self.path) as archive, archive.open(self._members[name]) as member:
                yield member

    @contextmanager
    def _explained(self, name: str) -> Iterator[None]:
        try:
            yield
        except FileNotFoundError:
            raise InputError(
                Fault(tr("There is no file {file}.", file=self.path), tr("Check the name."))
            ) from None
        except UnicodeError:
            problem = tr("{file} is not in UTF-8, which GTFS requires.", file=name)
            raise InputError(Fault(problem, tr("Save it again as UTF-8."))) from None
        except (
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            RuntimeError,
            OSError,
            pd.errors.ParserError,
        ) as error:
            problem = tr("{file} could not be read: {reason}.", file=name, reason=error)
            raise InputError(Fault(problem, tr("Get a whole copy of the feed."))) from error


def refuse(file: str, cells: pd.Series, problem: str, remedy: str) -> None:
    """Raise a fault for each of the cells, if there are any. `problem` has a field for the value."""
    if len(cells):
        raise InputError(
            Fault(problem.format(value=value), remedy, file, row, str(cells.name))
            for row, value in zip(cells.index[:MOST_FAULTS], cells, strict=False)
        )


def numbers(file: str, cells: pd.Series) -> pd.Series:
    values = pd.to_numeric(cells, errors="coerce")
    bad = cells[~(values.abs() < 1e15)]
    refuse(file, bad, tr("“{value}” is not a number."), tr("Write the number alone, such as 12 or 1.5."))
    return values


def seconds(file: str, cells: pd.Series) -> pd.Series:
    """Clock times, with NaN for a blank."""
    texts = pd.Series(cells.unique(), dtype=str)
    parts = texts.str.extract(r"^([0-9]{1,3}):([0-5]?[0-9])(?::([0-5]?[0-9]))?$").astype(float)
    values = cells.map(dict(zip(texts, parts[0] * 3600 + parts[1] * 60 + parts[2].fillna(0), strict=True)))
    bad = cells[values.isna() & (cells != "")]
    refuse(file, bad, tr("“{value}” is not a time."), tr("Write it as 06:05, 06:05:30 or 26:15."))
    return values
