"""A plain list of results on a sheet."""

import math
from collections.abc import Sequence
from pathlib import Path

from eckwerk.output.csvfiles import Value
from eckwerk.output.excel.book import Book, Worksheet, new_book
from eckwerk.output.page import HEADING_TINT


def list_sheet(book: Book, name: str, headings: Sequence[str], rows: Sequence[Sequence[Value]]) -> Worksheet:
    sheet = book.sheet(name)
    sheet.write_row(0, 0, headings, book.format(bold=True, bg_color=HEADING_TINT, bottom=1))
    text, numbers = book.format(indent=1), []
    for column, heading in enumerate(headings):
        values = [row[column] for row in rows]
        sizes = [abs(v) for v in values if isinstance(v, float) and math.isfinite(v)]
        digits = "0" if all(v.is_integer() for v in sizes) else "0.000" if max(sizes) < 10 else "0.0"
        numbers.append(book.format(num_format=digits))
        longest = max((len(value) for value in values if isinstance(value, str)), default=0)
        sheet.set_column(column, column, min(60, max(len(heading) + 3, longest + 2, 8)))
    for at, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            if isinstance(value, str):
                sheet.write_string(at, column, value, text)
            elif isinstance(value, bool):
                sheet.write_boolean(at, column, value, text)
            elif value is not None and math.isfinite(value):
                sheet.write_number(at, column, value, numbers[column])
    sheet.autofilter(0, 0, len(rows), len(headings) - 1)
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    return sheet


def write_list(
    path: Path, title: str, headings: Sequence[str], rows: Sequence[Sequence[Value]], stamp: str, lang: str
) -> None:
    with new_book(path, title, stamp, lang) as book:
        list_sheet(book, title, headings, rows)
