"""A CSV or xlsx file as rows of cells, whatever its encoding and separator."""

import codecs
import csv
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

from eckwerk.catalogues.errors import InputError, column_letters

Cell = str | float  # an empty cell is ""
Row = Sequence[Cell]

MEGABYTE = 1_000_000
LARGEST_TEXT_FILE = 400 * MEGABYTE
LARGEST_WORKBOOK = 100 * MEGABYTE
LARGEST_UNPACKED_WORKBOOK = 400 * MEGABYTE
LARGEST_SHEET_ROWS = 1_048_576
_SAMPLE = 65_536
_UNCALCULATED = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>')


@dataclass(frozen=True)
class Grid:
    """One sheet. `rows` starts anew at each call and holds one row at a time."""

    path: Path
    sheet: str  # "" in a text file
    separator: str  # "" in a workbook
    rows: Callable[[], Iterator[Row]]

    def place(self, row: int | None = None, column: int | None = None) -> str:
        """Rows count from 1, columns from 0."""
        parts = [str(self.path)]
        if self.sheet:
            parts.append(f"sheet '{self.sheet}'")
        if row is not None:
            parts.append(f"row {row}" if column is None else f"row {row}, column {column_letters(column)}")
        return ", ".join(parts)


def cell_text(cell: Cell) -> str:
    """Trimmed, and without the apostrophe that keeps a spreadsheet from reading a formula."""
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    text = " ".join(cell.replace("\ufeff", "").replace("\u200b", "").split())
    return text[1:] if text[:2] in ("'=", "'+", "'-", "'@") else text


@contextmanager
def file_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror or error}.") from None


def refuse_above(path: Path, what: str, size: int, limit: int) -> None:
    if size > limit:
        raise InputError(f"{path}: {what} is {size / MEGABYTE:.0f} MB; the limit is {limit // MEGABYTE} MB.")


@contextmanager
def open_grids(path: Path) -> Iterator[list[Grid]]:
    with file_errors(path), path.open("rb") as file:
        head, size = file.read(_SAMPLE), path.stat().st_size
    if head.startswith(b"PK\x03\x04"):
        refuse_above(path, "the workbook", size, LARGEST_WORKBOOK)
        with _open_workbook(path) as grids:
            yield grids
        return
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: this is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.")
    refuse_above(path, "the file", size, LARGEST_TEXT_FILE)
    encoding = text_encoding(path)
    sample = head.decode(encoding, errors="ignore")
    if not sample.strip():
        raise InputError(f"{path}: the file is empty.")
    if "\0" in sample or sample.startswith("%PDF"):
        raise InputError(f"{path}: this is neither CSV text nor an .xlsx workbook.")
    separator = _separator(sample)
    yield [Grid(path, "", separator, partial(_text_rows, path, encoding, separator))]


def text_encoding(path: Path) -> str:
    with file_errors(path), path.open("rb") as file:
        chunk = file.read(MEGABYTE)
        if chunk.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return "utf-32"
        if chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16"
        for encoding, high_bytes in (("utf-16-le", chunk[1::2]), ("utf-16-be", chunk[::2])):
            if high_bytes.count(0) > 0.8 * len(high_bytes):
                return encoding
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while chunk:
                decoder.decode(chunk)
                chunk = file.read(MEGABYTE)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8-sig"


def _separator(sample: str) -> str:
    """The separator that at least two lines have most of. A decimal comma is no evidence."""
    if declared := re.match(r'"?sep=([,;\t|])', sample, re.IGNORECASE):
        return declared[1]
    lines = re.sub(r'"[^"\n]*"', "q", sample).splitlines()[:500]

    def evidence(mark: str) -> tuple[int, int]:
        counts = sorted((line.count(mark) for line in lines), reverse=True)
        most = max(len(re.findall(r"(?<!\d),|,(?!\d)", line)) for line in lines) if mark == "," else counts[0]
        return min(counts[min(1, len(counts) - 1)], most), most

    return max("\t;,|", key=evidence)


def _text_rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    with file_errors(path), path.open(encoding=encoding, newline="") as file:
        reader = csv.reader(file, delimiter=separator, skipinitialspace=separator != "\t")
        try:
            yield from reader
        except csv.Error as error:
            raise InputError(f"{path}, line {reader.line_num}: not readable as CSV: {error}.") from None
        except UnicodeError:
            raise InputError(f"{path}: the text is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.") from None


@contextmanager
def workbook_errors(path: Path) -> Iterator[None]:
    """openpyxl raises whatever its parsers raise, and warns of features that do not concern us."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{path}: not readable as an .xlsx workbook ({error}). Save it again as .xlsx.") from None


@contextmanager
def _open_workbook(path: Path) -> Iterator[list[Grid]]:
    import openpyxl

    with path.open("rb") as file:
        with workbook_errors(path):
            with zipfile.ZipFile(file) as archive:
                unpacked = sum(member.file_size for member in archive.infolist())
            refuse_above(path, "the unpacked workbook", unpacked, LARGEST_UNPACKED_WORKBOOK)
            workbook = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        yield [
            Grid(path, sheet.title, "", partial(_sheet_rows, path, sheet, cache(partial(_uncalculated, sheet))))
            for sheet in workbook.worksheets
        ]


def _uncalculated(sheet: Any) -> dict[int, list[int]]:
    """By row, the columns of formulas without a stored result, which openpyxl shows as empty cells."""
    from openpyxl.utils import coordinate_to_tuple

    with sheet._get_source() as source:
        content = source.read()
    found: dict[int, list[int]] = {}
    for address in _UNCALCULATED.findall(content) if b"<f" in content.partition(b"</sheetData>")[0] else ():
        row, column = coordinate_to_tuple(address.decode())
        found.setdefault(row, []).append(column - 1)
    return found


def _sheet_rows(path: Path, sheet: Any, uncalculated: Callable[[], dict[int, list[int]]]) -> Iterator[Row]:
    sheet.reset_dimensions()  # the size that a sheet declares may be wrong
    rows = sheet.iter_rows(values_only=True)
    for number in range(1, LARGEST_SHEET_ROWS + 2):
        with workbook_errors(path):
            row = next(rows, None)
            if row is None:
                return
            cells = ["" if v is None else float(v) if type(v) in (int, float) else str(v) for v in row]
            for column in uncalculated().get(number, ()):
                cells[column] = "a formula without a stored result"
        yield cells
    raise InputError(f"{path}, sheet '{sheet.title}': more than {LARGEST_SHEET_ROWS} rows.")
