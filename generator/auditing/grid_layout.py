"""Tables in the book's layout: ratios across, a double row for each column."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from eckwerk.catalogues.audits import Place
from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.sections import standard_sections
from eckwerk.catalogues.settings import LARGEST_RATIO
from eckwerk.generator.auditing import printed as kinds
from eckwerk.generator.auditing.headers import Header
from eckwerk.generator.auditing.printed import ENTRY, Printed, PrintedTable, Reading, number_part, read_pair
from eckwerk.generator.reading.grids import Cell, Grid, Row, cell_text
from eckwerk.generator.reading.numbers import Numbers, readings
from eckwerk.generator.reading.records import plain, split_unit

_HEADING_LABELS = ("stutze", "stiel", "column", "nnpl", "ndnpld", "ratio", "stutzennpl", "columnnnpl")
_DETAILS = {
    **dict.fromkeys(("d", "df", "di", "mm", "backingplate", "unterlegblech", "futter"), kinds.BACKING),
    **dict.fromkeys(("maxnnpl", "maxndnpld", "nnpl", "max"), kinds.MAX_TENSION),
    **dict.fromkeys(("sjini", "knmrad"), kinds.STIFFNESS),
}
_RANGE = re.compile(r" (?:[-–—…]|\.\.\.?|bis|to) |[–—…]", re.IGNORECASE)


class Heading(NamedTuple):
    label: int  # the cell with the columns' names
    ratios: dict[int, float]  # by cell
    codes_beside: bool
    details: dict[int, int]  # quantity by cell


def _number(cell: Cell) -> float | None:
    return min(readings(cell).values(), key=abs, default=None) if isinstance(cell, str) else cell


def ratio_heading(row: Row) -> Heading | None:
    """A labelled row of ratios, or at least three rising ones."""
    filled = [(i, cell) for i, cell in enumerate(row) if cell != "" and cell_text(cell)]
    ratios = {i: value for i, cell in filled if (value := _number(cell)) is not None}
    if not ratios or min(ratios) == 0:
        return None
    labelled = plain(cell_text(filled[0][1])) in _HEADING_LABELS
    rising = len(ratios) >= 3 and all(a < b for a, b in pairwise(ratios.values()))
    if max(map(abs, ratios.values())) > (1 if labelled else LARGEST_RATIO) or not (labelled or rising):
        return None
    after = [(i, plain(split_unit(cell_text(cell))[0])) for i, cell in filled if i > max(ratios)]
    taken = {i for i, _ in filled}
    label = filled[0][0] if filled[0][0] < min(ratios) else min(ratios) - 1
    codes_beside = not any(i + 1 in taken for i in ratios)
    return Heading(label, ratios, codes_beside, {i: _DETAILS[name] for i, name in after if name in _DETAILS})


class _GridReader:
    def __init__(self, grid: Grid, printed: Printed) -> None:
        self.grid, self.printed = grid, printed
        self.numbers = Numbers(self._cells, grid.separator)
        self.header = Header(printed.sections, printed.default)
        self.heading: Heading | None = None
        self.table: PrintedTable | None = None
        self.entries: list[tuple[object, ...]] = []
        self.problem = "there is no row of ratios above it"
        self.awaited: tuple[int, int] | None = None  # quantity and column of the next row without a label
        self._readings: dict[tuple[Cell, Cell], Reading] = {}
        self._columns: dict[str, list[int] | None] = {}

    def _cells(self) -> Iterator[Cell]:
        return (number_part(cell) for row in islice(self.grid.rows(), 5000) for cell in row)

    def _skip(self, row: int, position: int, cell: Cell, problem: object) -> None:
        self.printed.skip(Place(self.grid.sheet, row, position), cell, problem)

    def close_table(self) -> None:
        if self.table:
            self.table.entries = np.array(self.entries, ENTRY)
            self.printed.tables.append(self.table)
        self.table, self.entries = None, []

    def _start(self, heading: Heading, number: int, row: Row) -> None:
        self.heading, self.awaited, header = heading, None, self.header
        for position in range(min(heading.ratios), len(row)):
            if position not in heading.ratios and position not in heading.details and cell_text(row[position]):
                self._skip(number, position, row[position], "this heading is not understood, so its column is not read")
        if self.table and not header.is_new:
            return
        designation = None
        try:
            designation = header.designation()
            if not self.table or (designation, header.dimensions) != (self.table.designation, self.table.dimensions):
                self.close_table()
                self.table = PrintedTable(
                    designation, header.dimensions, self.grid.sheet, np.empty(0, ENTRY), self.printed.is_own
                )
        except InputError as error:
            self.close_table()
            self.problem = str(error)
        self.header = Header(self.printed.sections, designation or self.printed.default)

    def _named_columns(self, label: str) -> list[int] | None:
        """One column, or the standard ones from the first to the last of a run."""
        if label not in self._columns:
            sections, found = self.printed.sections, None
            if sections.get(label):
                found = [label]
            elif len(ends := _RANGE.split(label)) == 2:
                with suppress(InputError, ValueError):
                    names = [section.name for section in standard_sections()]
                    first, last = (names.index(sections.find(end).name) for end in ends)
                    found = names[first : last + 1]
            self._columns[label] = list(map(self.printed.column_index, found)) if found else None
        return self._columns[label]

    def _add(self, quantity: int, column: int, ratio: float, pair: tuple[Cell, Cell], row: int, position: int) -> None:
        if (reading := self._readings.get(pair)) is None:
            try:
                reading = self._readings[pair] = read_pair(*pair, self.numbers)
            except InputError as error:
                self._skip(row, position, pair[0] or pair[1], error)
                return
        self.entries.append((quantity, column, ratio, *reading, row, position))

    def _values(self, heading: Heading, quantity: int, column: int, number: int, row: Row) -> None:
        last = max(*heading.ratios, *heading.details, 0) + heading.codes_beside
        cells = [*row, *[""] * (last + 1 - len(row))]
        for position, ratio in heading.ratios.items():
            code = cells[position + 1] if heading.codes_beside else ""
            self._add(quantity, column, ratio, (cells[position], code), number, position)
        for position, detail in heading.details.items():
            if quantity == kinds.M or (quantity == kinds.V and detail == kinds.MAX_TENSION):
                kind = kinds.MAX_COMPRESSION if quantity == kinds.V else detail
                self._add(kind, column, math.nan, (cells[position], ""), number, position)
        for position in range(last + 1, len(row)):
            if _number(row[position]) is not None:
                self._skip(number, position, row[position], "there is no heading above it")

    def _unplaced(self, number: int, row: Row, problem: object) -> None:
        position, cell = next((i, cell) for i, cell in enumerate(row) if cell_text(cell))
        self._skip(number, position, cell, f"this row is not read: {problem}")

    def _is_ruled_out(self, columns: list[int], number: int, rest: list[tuple[int, Cell]]) -> bool:
        letter = rest[0][1].strip().casefold() if rest and isinstance(rest[0][1], str) else ""
        if letter not in ("b", "c") or any(_number(number_part(cell)) is not None for _, cell in rest):
            return False
        reading = Reading(math.nan, kinds.code_number(letter, None))
        self.entries += [(kinds.M, column, math.nan, *reading, number, rest[0][0]) for column in columns]
        return True

    def read(self, number: int, row: Row) -> None:
        heading = self.heading
        at = heading.label if heading else 0
        label = cell_text(row[at]) if at < len(row) else ""
        rest = [
            (i, cell)
            for i, cell in enumerate(row)
            if i > at and cell != "" and (cell.__class__ is float or cell_text(cell))
        ]
        columns = self._named_columns(label) if label else None
        if heading and self.table and rest and columns:
            self.awaited = None
            if self._is_ruled_out(columns, number, rest):
                return
            if len(columns) > 1:
                self._unplaced(number, row, "values are given for a run of columns")
                return
            self._values(heading, kinds.M, columns[0], number, row)
            self.awaited = kinds.V, columns[0]
        elif heading and self.table and plain(label).startswith(("umkehr", "reversal")):
            self.awaited = None if rest else (kinds.REVERSAL, kinds.NO_COLUMN)
            if rest:
                self._values(heading, kinds.REVERSAL, kinds.NO_COLUMN, number, row)
        elif heading and self.awaited and rest and plain(split_unit(label)[0]) in ("", "v"):
            self._values(heading, *self.awaited, number, row)
            self.awaited = None
        elif label or rest:
            self._other(number, row, label, rest, bool(columns))

    def _other(self, number: int, row: Row, label: str, rest: list[tuple[int, Cell]], names_a_column: bool) -> None:
        """A heading, a line of a header, or values that cannot be placed."""
        self.awaited = None
        if new_heading := ratio_heading(row):
            self._start(new_heading, number, row)
            return
        values = sum(_number(number_part(cell)) is not None for _, cell in rest)
        is_forces = plain(split_unit(label)[0]) in ("n", "nd", "ned") or (self.header.is_new and not label)
        if names_a_column and rest and (values or self.heading):
            self._unplaced(number, row, self.problem)
        elif self.table and values and not is_forces and (values > 1 or not self.header.is_new) and "=" not in label:
            try:
                self.printed.sections.find(label)
            except InputError as error:
                self._unplaced(number, row, error if label else "it follows no row of moments")
        else:
            self.header.read(row)


def read_grid(grid: Grid, printed: Printed) -> None:
    reader = _GridReader(grid, printed)
    for number, row in enumerate(grid.rows(), 1):
        reader.read(number, row)
    reader.close_table()
