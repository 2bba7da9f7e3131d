"""A table with one heading row, read by German or English headings with units."""

import logging
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from eckwerk.catalogues.errors import InputError
from eckwerk.generator.reading.grids import Cell, Grid, Row, cell_text, open_grids
from eckwerk.generator.reading.numbers import Numbers, readings

TITLE_ROWS = 100  # rows searched for the headings
# For each unit that the product reads, the units it converts from.
UNITS = {
    "mm": {"mm": 1.0, "cm": 10.0, "m": 1e3},
    "kN": {"kn": 1.0, "n": 1e-3, "mn": 1e3},
    "kNm": {"knm": 1.0, "kncm": 1e-2, "knmm": 1e-3, "nm": 1e-3, "nmm": 1e-6, "mnm": 1e3},
    "MPa": {"mpa": 1.0, "n/mm2": 1.0, "kn/cm2": 10.0},
    "kNm/rad": {"knm/rad": 1.0, "mnm/rad": 1e3},
    "-": {"-": 1.0, "%": 1e-2},
}
_ANY_UNIT = "|".join(sorted((unit for units in UNITS.values() for unit in units), key=len, reverse=True))
_log = logging.getLogger("eckwerk")


class Field(NamedTuple):
    key: str
    aliases: str = ""  # other headings, as `plain` spells them
    unit: str = ""  # a key of UNITS; "" for text
    required: bool = False


def plain(heading: str) -> str:
    """Lower case letters and digits only; ü and ue both become u."""
    folded = unicodedata.normalize("NFKD", heading.casefold())
    return re.sub(r"[^a-z0-9]", "", folded).replace("ue", "u").replace("ae", "a").replace("oe", "o")


def _unit_spelling(unit: str) -> str:
    return re.sub(r"[\s·⋅*.^\[\]()]", "", unicodedata.normalize("NFKC", unit).casefold())


def split_unit(heading: str) -> tuple[str, str]:
    """('N', 'kn') for N [kN], N (kN), N_kN and N in kN."""
    match = re.fullmatch(r"(.+?)\s*[\[(]([^\[\]()]*)[\])]", heading) or re.fullmatch(
        rf"(.+?)(?: in |[ _/,]+)({_ANY_UNIT})", unicodedata.normalize("NFKC", heading), re.IGNORECASE
    )
    return (match[1], _unit_spelling(match[2])) if match else (heading, "")


def headings_in(row: Row, fields: Sequence[Field]) -> list[tuple[Field, int, str]]:
    by_name = {plain(name): field for field in fields for name in (field.key, *field.aliases.split())}
    found = []
    for position, cell in enumerate(row):
        name, unit = split_unit(cell_text(cell))
        if field := by_name.get(plain(name)) or by_name.get(plain(cell_text(cell))):
            found.append((field, position, unit if plain(name) in by_name else ""))
    return found


class Records:
    """The rows under a heading row."""

    def __init__(self, grid: Grid, fields: Sequence[Field], heading_row: int) -> None:
        self.grid = grid
        self.heading, *below = islice(grid.rows(), heading_row - 1, heading_row + 1)
        units_row = below[0] if below and _is_units_row(below[0]) else ()
        self.heading_row = heading_row
        self._last_skipped = heading_row + bool(units_row)
        self.positions: dict[str, int] = {}
        self.scales: dict[str, float] = {}
        self._units = {field.key: field.unit for field in fields}
        for field, position, unit in headings_in(self.heading, fields):
            if position < len(units_row):
                unit = unit or _unit_spelling(cell_text(units_row[position]))
            self._add(field, position, unit)
        self.numbers = Numbers(self.number_cells, grid.separator)

    def _add(self, field: Field, position: int, unit: str) -> None:
        place, heading = self.grid.place(self.heading_row, position), cell_text(self.heading[position])
        if field.key in self.positions:
            other = cell_text(self.heading[self.positions[field.key]])
            raise InputError(f"{place}: '{other}' and '{heading}' both stand for {field.key}. Rename or remove one.")
        self.positions[field.key] = position
        if field.unit:
            if unit and unit not in UNITS[field.unit]:
                raise InputError(f"{place}: the unit of '{heading}' is not one that converts to {field.unit}.")
            self.scales[field.key] = UNITS[field.unit].get(unit, 1.0)

    def number_cells(self) -> Iterator[Cell]:
        positions = [self.positions[key] for key in self.scales]
        for row in islice(self.grid.rows(), self._last_skipped, self._last_skipped + 20_000):
            yield from (row[position] for position in positions if position < len(row))

    @property
    def unused_headings(self) -> list[str]:
        used = self.positions.values()
        return [text for i, cell in enumerate(self.heading) if i not in used and (text := cell_text(cell))]

    def rows(self) -> Iterator[tuple[int, Row]]:
        """Numbered and as long as the heading row; without empty rows and repeated headings."""
        width = len(self.heading)
        for number, row in islice(enumerate(self.grid.rows(), 1), self._last_skipped, None):
            if len(row) != width:
                if self.grid.separator and any(map(cell_text, row[width:])):
                    raise InputError(
                        f"{self.grid.place(number)}: {len(row)} values under {width} headings. "
                        "Is a decimal comma or a name with a separator not in quotes?"
                    )
                row = [*row, *[""] * (width - len(row))]
            if (row[0] != "" or any(map(cell_text, row))) and row != self.heading:
                yield number, row

    def __iter__(self) -> Iterator["Record"]:
        for number, row in self.rows():
            filled = [text for cell in row if cell != "" and (text := cell_text(cell))]
            if len(filled) == 1 and len(self.positions) > 1 and not _looks_like_data(filled[0]):
                _log.warning("%s: skipped the remark '%s'.", self.grid.place(number), filled[0])
            elif filled:
                yield Record(self, number, row)

    def quantity(self, key: str, cell: Cell) -> float:
        """A cell's number in the field's unit; the cell may name a unit of its own."""
        if isinstance(cell, str) and cell[-1:].isalpha():
            digits, unit = re.split(r"(?=[A-Za-z]*$)", cell, maxsplit=1)
            if digits.strip() and (scale := UNITS[self._units[key]].get(unit.casefold())):
                return self.numbers.read(digits) * scale
        return self.numbers.read(cell) * self.scales[key]


def _looks_like_data(text: str) -> bool:
    """A lone number, or a row with another separator or an open quote: not a remark that may be skipped."""
    return bool(readings(text)) or len(re.findall(r"[,;|] ?[-+−]?[0-9]", text)) >= 2


def _is_units_row(row: Row) -> bool:
    texts = [text for cell in row if (text := cell_text(cell))]
    return bool(texts) and all(
        re.fullmatch(r"\[.*\]", text) or re.fullmatch(_ANY_UNIT, _unit_spelling(text)) for text in texts
    )


class Record(NamedTuple):
    table: Records
    row: int
    cells: Row

    def error(self, cause: object, key: str = "") -> InputError:
        place = self.table.grid.place(self.row, self.table.positions.get(key))
        return InputError(f"{place}{f' ({key})' if key else ''}: {str(cause).rstrip('.')}.")

    @contextmanager
    def blame(self, key: str = "") -> Iterator[None]:
        """Give errors from within this row's place."""
        try:
            yield
        except InputError as error:
            raise self.error(error, key) from None

    def text(self, key: str) -> str:
        position = self.table.positions.get(key)
        return "" if position is None else cell_text(self.cells[position])

    def optional(self, key: str) -> float | None:
        if self.text(key) in ("", "-", "–", "—"):
            return None
        try:
            return self.table.quantity(key, self.cells[self.table.positions[key]])
        except InputError as error:
            raise self.error(error, key) from None

    def number(self, key: str) -> float:
        value = self.optional(key)
        if value is None:
            raise self.error("the value is missing", key)
        return value


def _best_heading(grid: Grid, fields: Sequence[Field]) -> tuple[list[str], int]:
    """The required fields missing from the row that is most like a heading, and that row."""
    best = [field.key for field in fields if field.required], 0
    most = (0, 0)
    for number, row in enumerate(islice(grid.rows(), TITLE_ROWS), 1):
        found = {field for field, _, _ in headings_in(row, fields)}
        missing = [field.key for field in fields if field.required and field not in found]
        if (rank := (len(best[0]) - len(missing), len(found))) > (0, most[1]):
            best, most = (missing, number), rank
    return best


def find_records(grid: Grid, fields: Sequence[Field]) -> Records | None:
    missing, row = _best_heading(grid, fields)
    return None if missing or not row else Records(grid, fields, row)


@contextmanager
def open_records(path: Path, fields: Sequence[Field]) -> Iterator[Records]:
    """The one table of a file that has the required headings and at least one row."""
    with open_grids(path) as grids:
        tables = [table for grid in grids if (table := find_records(grid, fields))]
        if not tables:
            missing, row = min((_best_heading(grid, fields) for grid in grids), key=lambda best: len(best[0]))
            expected = ", ".join(field.key for field in fields)
            cause = f"row {row} has no heading for {', '.join(missing)}" if row else "no heading row found"
            raise InputError(f"{path}: {cause}. Known headings: {expected}.")
        if len(tables) > 1:
            sheets = ", ".join(f"'{table.grid.sheet}'" for table in tables)
            raise InputError(f"{path}: the sheets {sheets} each hold such a table. Keep one.")
        if next(tables[0].rows(), None) is None:
            raise InputError(f"{tables[0].grid.place()}: there are no rows under the headings.")
        yield tables[0]


def warn_of_unused(table: Records, expected: Sequence[str] = ()) -> None:
    """A misspelt optional heading must not pass in silence."""
    if unused := [heading for heading in table.unused_headings if heading not in expected]:
        _log.warning("%s: these columns are not read: %s.", table.grid.place(), ", ".join(unused))
