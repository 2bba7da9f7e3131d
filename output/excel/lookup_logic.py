"""The Lookup sheet's working, in hidden columns: one row for each connection of the chosen beam."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from eckwerk.output.excel.lookup_lists import SYMMETRIC, Placed
from eckwerk.output.excel.lookup_words import Verdict
from eckwerk.output.excel.tables import KEY_SEPARATOR, Grid
from eckwerk.output.excel.terms import (
    ABS,
    AND,
    COUNT,
    IF,
    IFERROR,
    INDEX,
    INDIRECT,
    JOIN,
    MATCH,
    MAX,
    MID,
    MIN,
    OR,
    ROUND,
    ROUNDUP,
    N,
    Operand,
    Term,
    first_of,
    position,
)
from eckwerk.output.page import ColumnRows, describe

NOT_RANKED = 1_000_000
_EXTRA_RANK = 10_000  # kg: web reinforcement or backing plates rank behind any plain connection

Keep = Callable[[str, Term], Term]  # puts a term into a named hidden cell and returns that cell


class Inputs(NamedTuple):
    beam: Term
    column: Term
    type: Term
    bolt: Term
    N: Term
    M: Term
    V: Term


def _contents(tables: Sequence[Placed], column: str) -> tuple[dict[tuple[int, int], object], dict[str, int]]:
    """What the formulas find on a beam's sheet for one column: cells by (row, column), and rows by key."""
    cells: dict[tuple[int, int], object] = {}
    keys = {}
    for table, _, placement in tables:
        page = describe(table, "en")
        for i, value in enumerate(page.reversal or (), 1):
            cells[placement.reversal_row, 2 * i] = value
        for line in page.lines:
            if isinstance(line, ColumnRows) and line.name == column:
                row = keys[f"{page.title}{KEY_SEPARATOR}{column}"] = placement.column_rows[column]
                upper = [column, *(part for entry in line.moments for part in entry), line.detail, line.max_tension]
                lower = [None, *(part for entry in line.shears for part in entry)]
                for below, values in enumerate((upper, lower)):
                    cells |= {(row + below, i): value for i, value in enumerate(values, 1)}
    return cells, keys


class Working:
    """What all connections share; `connection` adds the row of one."""

    def __init__(self, given: Inputs, lists: dict[str, Term], tables: Sequence[Placed], keep: Keep) -> None:
        self.lists, self.given = lists, given
        self.grid = Grid(len(lists["ratio"].value))
        self.beam = keep("beam", position(given.beam, lists["beam"]))
        self.column = keep("column", position(given.column, lists["column"]))
        self.N, self.M, self.V = keep("N", N(given.N)), keep("M", N(given.M)), keep("|V|", ABS(N(given.V)))
        self.incomplete = keep(
            "incomplete", OR(self.beam.equals(0), self.column.equals(0), COUNT(given.N, given.M, given.V) < 3)
        )
        self.first, self.count = (keep("first", self._of_beam("first", 0)), keep("count", self._of_beam("count", 0)))
        self.sheet = keep("sheet", self._of_beam("sheet", ""))
        self.ratio = keep("ratio", ROUND(self.N / self._of_beam("Npl", 1), 10))
        ratios = lists["ratio"]
        self.outside = keep("outside", OR(self.ratio < INDEX(ratios, 1), self.ratio > INDEX(ratios, self.grid.ratios)))
        self.low = keep("low", IF(self.outside, 1, MATCH(self.ratio, ratios, 1)))
        self.high = keep(
            "high", IF(OR(self.outside, INDEX(ratios, self.low).equals(self.ratio)), self.low, self.low + 1)
        )
        shown = [placed for placed in tables if placed.table.connection.beam.name == given.beam.value]
        cells, keys = _contents(shown, given.column.value)
        key = xl_col_to_name(self.grid.key - 1)
        self.cells = INDIRECT(keep("cells", JOIN(self.sheet, f"!A1:{key}99999")), cells)
        self.keys = INDIRECT(keep("keys", JOIN(self.sheet, f"!{key}1:{key}99999")), keys)

    def _of_beam(self, heading: str, otherwise: Operand) -> Term:
        return IF(self.beam > 0, INDEX(self.lists[heading], self.beam), otherwise)

    def _at(self, row: Term, column: Operand) -> Term:
        return N(INDEX(self.cells, row, column))

    def _worse(self, name: str, row: Term, found: Term, keep: Keep) -> tuple[Term, Term]:
        """The smaller of the two neighbours in a row, and its code."""
        low, high = ABS(self._at(row, self.low * 2)), ABS(self._at(row, self.high * 2))
        worse = keep(f"{name} at", IF(found, IF(low <= high, self.low, self.high) * 2, 0))
        value = keep(f"{name} table", IF(found, ABS(self._at(row, worse)), 0))
        return value, keep(f"{name} code", IF(found, JOIN(INDEX(self.cells, row, worse + 1), ""), ""))

    def connection(self, k: int, keep: Keep) -> None:
        """The beam's k-th connection."""
        lists = self.lists
        i = keep("i", IF(self.count > k - 1, self.first + (k - 1), 0))

        def listed(heading: str, otherwise: Operand = 0) -> Term:
            return IF(i > 0, INDEX(lists[heading], i), otherwise)

        name = keep("name", listed("connection", ""))
        keep("kind", listed("kind", ""))
        mass, sagging = keep("mass", listed("mass")), keep("sagging", listed("sagging"))
        keep("link", JOIN("#", self.sheet, "!A", listed("title_row", 1)))
        fit = keep("fit", MID(listed("fits", ""), MAX(self.column, 1), 1))
        row = keep("row", IF(i > 0, position(JOIN(name, KEY_SEPARATOR, self.given.column), self.keys), 0))
        found = keep("found", IF(OR(self.incomplete, self.outside), 0, row) > 0)
        hogging, _ = self._worse("M", row, found, keep)
        V_R, _ = self._worse("V", row + 1, found, keep)
        reversal = MIN(hogging, self._at(sagging, self.low * 2), self._at(sagging, self.high * 2))
        M_R = keep(
            "M_R", first_of((OR(self.M <= 0, sagging.equals(SYMMETRIC)), hogging), (sagging > 0, reversal), otherwise=0)
        )
        shear_share = first_of((self.V.equals(0), 0), (V_R > 0, self.V / V_R), otherwise=99)
        used = keep("used", IF(M_R > 0, MAX(ABS(self.M) / M_R, shear_share), 99))
        cases = [
            (self.incomplete, Verdict.INCOMPLETE),
            (fit.equals("b"), Verdict.TOO_NARROW),
            (fit.equals("c"), Verdict.UNBUILDABLE),
            (self.outside, Verdict.OUTSIDE),
            (hogging.equals(0), Verdict.NO_RESISTANCE),
            (AND(self.M > M_R, sagging > SYMMETRIC), Verdict.SAGGING),
            (used > 1, Verdict.FAILS),
            (self.ratio > self._at(row, self.grid.largest_ratio), Verdict.LEAST_MOMENT),
        ]
        extras: Operand = 0
        if "panel" in lists:
            couple = keep("M/hs", ABS(self.M) / listed("lever", 1))
            cases.append((AND(self.N / 2 > couple, self.V > listed("shear_in_tension")), Verdict.BOTH_IN_TENSION))
            force = IF(self.M <= 0, ABS(couple + self.N / 2), couple + ABS(self.N) / 2)
            panel = keep("panel", IF(found, force / INDEX(lists["panel"], self.column), 0))
            web = keep("web", IF(panel > 1, ROUNDUP(panel * INDEX(lists["tw"], self.column), 1), 0))
            backing = keep("backing", IF(found, self._at(row, self.grid.detail), 0))
            extras = IF(web > 0, 1, 0) + IF(backing > 0, 1, 0)
        extras = keep("extras", N(extras))
        verdict = first_of(*((condition, int(verdict)) for condition, verdict in cases), otherwise=int(Verdict.HOLDS))
        verdict = keep("verdict", IF(i > 0, IFERROR(verdict, int(Verdict.NO_RESISTANCE)), 0))
        keep("rank", IF(verdict.equals(int(Verdict.HOLDS)), mass + extras * _EXTRA_RANK, NOT_RANKED))
