"""The rows of a table with one heading row."""

import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from eckwerk.catalogues.errors import InputError
from eckwerk.generator.reading.grids import Cell, Grid, Row, cell_text, open_grids
from eckwerk.generator.reading.headings import UNITS, Field, headings_in, unit_alone, unit_from_above
from eckwerk.generator.reading.numbers import Numbers, readings

TITLE_ROWS = 100  # rows searched for the headings
_log = logging.getLogger("eckwerk")


class Records:
    """The rows under a heading row."""

    def __init__(self, grid: Grid, fields: Sequence[Field], heading_row: int) -> None:
        self.grid = grid
        rows = [*islice(grid.rows(), heading_row + 1), ()]
        titles, self.heading, below = rows[: heading_row - 1], rows[heading_row - 1], rows[heading_row]
        found = headings_in(self.heading, fields)
        under = {
            at: text for field, at, _ in found if field.unit and at < len(below) and (text := cell_text(below[at]))
        }
        units_below = (
            {at: unit_alone(text) for at, text in under.items()} if all(map(unit_alone, under.values())) else {}
        )
        self.heading_row = heading_row
        self._last_skipped = heading_row + any(unit != "-" for unit in units_below.values())
        self.positions: dict[str, int] = {}
        self.scales: dict[str, float] = {}
        self._units = {field.key: field.unit for field in fields}
        for field, position, unit in found:
            try:
                own = unit or (units_below.get(position, "") if self._last_skipped > heading_row else "")
                self._add(field, position, own or (unit_from_above(field, position, titles) if field.unit else ""))
            except InputError as error:
                raise InputError(f"{grid.place(heading_row, position)}: {error}.") from None
        self.numbers = Numbers(self.number_cells, grid.separator)

    def _add(self, field: Field, position: int, unit: str) -> None:
        heading = cell_text(self.heading[position])
        if field.key in self.positions:
            other = cell_text(self.heading[self.positions[field.key]])
            raise InputError(f"'{other}' and '{heading}' both stand for {field.key}. Rename or remove one")
        self.positions[field.key] = position
        if field.unit:
            if unit and unit not in UNITS[field.unit]:
                raise InputError(f"the unit of '{heading}' is not one that converts to {field.unit}")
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
        return self.records()

    def records(self, alone: str = "") -> Iterator["Record"]:
        """Without remarks, which are rows of one text. The field `alone` may stand in a row by itself."""
        for number, row in self.rows():
            filled = {at: text for at, cell in enumerate(row) if cell != "" and (text := cell_text(cell))}
            at, text = next(iter(filled.items()), (0, ""))
            if len(filled) == 1 and at != self.positions.get(alone) and not looks_like_data(text):
                _log.warning("%s: skipped the remark '%s'.", self.grid.place(number), text)
            elif filled:
                yield Record(self, number, row)

    def quantity(self, key: str, cell: Cell) -> float:
        """A cell's number in the field's unit; the cell may name a unit of its own."""
        if isinstance(cell, str) and cell[-1:].isalpha():
            digits, unit = re.split(r"(?=[A-Za-z]*$)", cell, maxsplit=1)
            if digits.strip() and (scale := UNITS[self._units[key]].get(unit.casefold())):
                return self.numbers.read(digits) * scale
        return self.numbers.read(cell) * self.scales[key]


def looks_like_data(text: str) -> bool:
    """A lone number, or a row with another separator or an open quote: not a remark that may be skipped."""
    numbers = sum(bool(readings(word)) for word in re.split(r"[ ,;|]+", text))
    return bool(readings(text)) or numbers >= 3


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
