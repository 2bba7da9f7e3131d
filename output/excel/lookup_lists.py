"""The hidden sheet of lists that the Lookup sheet's formulas and drop-downs read."""

from collections.abc import Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from eckwerk.catalogues.tables import DesignTable
from eckwerk.output import labels
from eckwerk.output.excel.book import Book, quoted
from eckwerk.output.excel.lookup_words import LISTS, VERDICTS
from eckwerk.output.excel.tables import Placement
from eckwerk.output.excel.terms import Term
from eckwerk.output.page import code_text

SYMMETRIC = -1  # in place of a reversal row: the hogging values hold for sagging too


class Placed(NamedTuple):
    table: DesignTable
    sheet: str
    placement: Placement


def _sagging(placed: Placed) -> int:
    """Where the sagging moment is found, or 0 if the sheet cannot verify one.

    The reversal row leaves out the column. To DIN 18800 the hogging moment covers it, since there the
    column's limit is the same in both directions; to EN 1993-1-8 it is not.
    """
    if placed.table.connection.symmetric:
        return SYMMETRIC
    return placed.placement.reversal_row if placed.table.settings.code == "din18800" else 0


def write_lists(book: Book, tables: Sequence[Placed]) -> dict[str, Term]:
    """Each list as a range, by its heading."""
    first, lang = tables[0].table, book.lang
    connections = [placed.table.connection for placed in tables]
    beam_names = [connection.beam.name for connection in connections]
    starts = [beam_names.index(name) for name in dict.fromkeys(beam_names)]
    words = {
        code_text(limit): (limit.title if limit.component else labels.CODES[limit.code]).to(lang)
        for limit in reversed((*first.M_limits, *first.V_limits))
    }
    fit_letters = "".join(fit.code or "." for fit in first.fits).encode().ljust(256)
    lists: dict[str, Sequence[float | str]] = {
        "beam": [beam_names[start] for start in starts],
        "sheet": [quoted(tables[start].sheet) for start in starts],
        "first": [start + 1 for start in starts],
        "count": [beam_names.count(beam_names[start]) for start in starts],
        "Npl": [tables[start].table.N_pl for start in starts],
        "column": [column.name for column in first.columns],
        "tw": [column.tw for column in first.columns],
        "ratio": list(first.ratios),
        "type": sorted({connection.type.name for connection in connections}),
        "bolt": sorted({connection.bolt.name for connection in connections}),
        "verdict": [text.to(lang) for text in VERDICTS.values()],
        "code": list(words),
        "words": list(words.values()),
        "connection": [connection.name for connection in connections],
        "kind": [connection.type.name + connection.bolt.name for connection in connections],
        "mass": [connection.mass for connection in connections],
        "title_row": [placed.placement.title_row for placed in tables],
        "sagging": [_sagging(placed) for placed in tables],
        "fits": [placed.table.fit.tobytes().translate(fit_letters).decode() for placed in tables],
    }
    if first.panels is not None:
        lists["panel"] = first.panels.resistances.tolist()
        lists["lever"] = [placed.table.panels.lever for placed in tables if placed.table.panels]
        lists["shear_in_tension"] = [placed.table.shear_in_tension or 0.0 for placed in tables]
    sheet = book.sheet(LISTS)
    sheet.hide()
    ranges = {}
    for column, (heading, values) in enumerate(lists.items()):
        for row, value in enumerate((heading, *values)):
            (sheet.write_string if isinstance(value, str) else sheet.write_number)(row, column, value)
        letters = xl_col_to_name(column)
        ranges[heading] = Term(f"{LISTS}!${letters}$2:${letters}${len(values) + 1}", list(values))
    return ranges
