"""The sheet of one beam: its tables one below the other, cut into A4 pages that each have the headings."""

import math
import textwrap
from collections.abc import Callable, Sequence
from typing import NamedTuple

from eckwerk.catalogues.tables import DesignTable
from eckwerk.output import labels
from eckwerk.output.excel.book import MARGIN, Book, Format, quoted
from eckwerk.output.excel.bulk import EMPTY, BulkSheet
from eckwerk.output.page import HEADING_TINT, TINTS, ColumnRows, Entry, Page, RuledOut, describe, paginate

ROW_HEIGHT = 11.25  # points
TITLE_HEIGHT = 18.0
_A4_POINTS = (595, 842)
_SMALLEST_SCALE = 0.65
_CHARACTER_PIXELS = 5.3
KEY_SEPARATOR = "|"


class Placement(NamedTuple):
    """Where a table stands on its sheet. Rows count from 1."""

    title_row: int
    column_rows: dict[str, int]  # the moments; the shears are in the row below
    reversal_row: int  # 0 if there is none


class Grid(NamedTuple):
    """The sheet's columns, counted from 1: the name, a value and a code for each ratio, then these."""

    ratios: int

    @property
    def detail(self) -> int:
        return 2 * self.ratios + 2

    @property
    def largest_ratio(self) -> int:
        return self.detail + 1

    @property
    def key(self) -> int:
        return self.detail + 2


class _Spelt(dict[Entry, str]):
    """The XML of each value with its code, made on first use."""

    def __init__(self, spell: Callable[[Entry], str]) -> None:
        self._spell = spell

    def __missing__(self, entry: Entry) -> str:
        self[entry] = self._spell(entry)
        return self[entry]


class BeamSheet:
    def __init__(self, book: Book, name: str, tables: Sequence[DesignTable], standard: str) -> None:
        self.book, self.lang = book, book.lang
        self.sheet: BulkSheet = book.sheet(name, BulkSheet)
        self.grid = Grid(len(tables[0].ratios))
        self._formats()
        self._rows_per_page, self._line_length = self._set_up(tables)
        self._top_row(f"{tables[0].connection.beam.name}  ·  {standard}")
        self._breaks: list[int] = []
        self.placements = [self._table(describe(table, self.lang)) for table in tables]
        self.sheet.set_h_pagebreaks(self._breaks[1:])
        self.sheet.declare_size(self.grid.key)
        self.sheet.print_area(0, 0, self.sheet.next_row - 2, max(self.grid.largest_ratio, self._text_columns) - 1)

    def _format(self, **properties: object) -> Format:
        return self.book.format(**{"font_size": 8, **properties})

    def _formats(self) -> None:
        self._text, self._small, self._bold = (self._format(), self._format(font_size=7), self._format(bold=True))
        self._name = self._format(bold=True, top=1, top_color="#808080", right=1)
        self._side = [
            self._format(left=1, top=top, top_color="#808080", num_format="0", align="right") for top in (1, 0)
        ]
        self._largest = [self._format(top=top, top_color="#808080", num_format="0.000") for top in (1, 0)]
        self._rule = self._format(top=1, top_color="#808080")
        self._moments, self._shears = (
            _Spelt(lambda entry: self._pair(entry, 1)),
            _Spelt(lambda entry: self._pair(entry, 0)),
        )
        self._no_name = self.sheet.cell(None, self._format(right=1))
        self._no_detail = self.sheet.cell(None, self._side[1])
        self._pair_formats: dict[tuple[str, int], tuple[Format, Format]] = {}

    def _pair(self, entry: Entry, top: int) -> str:
        value, code = entry
        if (code[:1], top) not in self._pair_formats:
            look = {"top": top, "top_color": "#808080"} | ({"bg_color": TINTS[code[0]]} if code[:1] not in "a" else {})
            formats = (
                self._format(num_format="0.0", **look),
                self._format(font_size=7, valign="top", italic=True, **look),
            )
            self._pair_formats[code[:1], top] = formats
        value_format, code_format = self._pair_formats[code[:1], top]
        return self.sheet.cell(value, value_format) + self.sheet.cell(code, code_format)

    def _set_up(self, tables: Sequence[DesignTable]) -> tuple[int, int]:
        """Column widths and the print scale. Returns the rows on a page and the characters on a line."""
        sheet, first = self.sheet, tables[0]
        largest = max(0.3 * first.N_pl, *(float(abs(t.M[t.M < 0]).max(initial=0)) for t in tables))
        name = max(64, 7 * max(len(column.name) for column in first.columns))
        value = 17 + 6 * max(3, len(f"{largest:.0f}"))
        code, detail = (15, 26) if first.stiffness is None else (20, 50)
        widths = [name, *[value, code] * self.grid.ratios, detail, 40]
        for column, width in enumerate(widths):
            sheet.set_column_pixels(column, column, width)
        sheet.set_column_pixels(len(widths), len(widths), 180, None, {"hidden": True})
        # A table of few ratios is narrower than its own heading lines; empty columns of 64 pixels make room.
        spare_columns = max(0, math.ceil((680 - sum(widths)) / 64))
        self._text_columns = len(widths) + bool(spare_columns) + spare_columns
        pixels = sum(widths) + 64 * spare_columns
        # Fitting to the page would override the page breaks, so the scale is set, with 8 % to spare.
        page_width, page_height = _A4_POINTS
        if 0.92 * (page_width - 144 * MARGIN) / (0.75 * pixels) < _SMALLEST_SCALE:
            sheet.set_landscape()
            page_width, page_height = page_height, page_width
        scale = min(1.0, max(_SMALLEST_SCALE, 0.92 * (page_width - 144 * MARGIN) / (0.75 * pixels)))
        sheet.set_print_scale(int(100 * scale))
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        sheet.freeze_panes(1, 1)
        rows = (0.99 * (page_height - 72 * (MARGIN + 0.6)) / scale - 2 * TITLE_HEIGHT) / ROW_HEIGHT
        return int(rows), int(min(pixels, 900) / _CHARACTER_PIXELS)

    def _top_row(self, title: str) -> None:
        index = labels.INDEX.to(self.lang)
        self.sheet.set_row(0, 15)
        self.sheet.write_url(0, 0, f"internal:{quoted(index)}!A1", self.book.link_format(font_size=8), index)
        self.sheet.write_string(0, 1, f"{labels.TITLE.to(self.lang)}  ·  {title}", self._text)

    def _line(self, text: str, text_format: Format) -> None:
        self.sheet.append(self.sheet.cell(text, text_format), ROW_HEIGHT)

    def _wrapped(self, text: str) -> list[str]:
        return [text] if len(text) <= self._line_length else textwrap.wrap(text, self._line_length)

    def _table(self, page: Page) -> Placement:
        half = len(page.dimensions) // 2
        heading = [
            ";  ".join(page.facts),
            f"{page.dimensions_label} {';  '.join(page.dimensions[:half])}",
            ";  ".join(page.dimensions[half:]),
            *(line for remark in page.remarks for line in self._wrapped(remark)),
        ]
        room = self._rows_per_page - len(heading) - 2
        title_row, column_rows = self.sheet.next_row, {}
        for number, lines in enumerate(paginate(page.lines, room, room, len(page.key) + 1)):
            self._breaks.append(self.sheet.next_row - 1)
            title = f"{page.title} ({labels.CONTINUED.to(self.lang)})" if number else page.title
            self.sheet.append(self.sheet.cell(title, self._format(bold=True, font_size=12)), TITLE_HEIGHT)
            for text in heading:
                self._line(text, self._text)
            self._column_headings(page)
            for line in lines:
                if isinstance(line, ColumnRows):
                    column_rows[line.name] = self.sheet.next_row
                    self._column(page, line)
                else:
                    self._ruled_out(line)
        reversal_row = self._reversal(page)
        for text in page.key:
            self._line(text, self._small)
        return Placement(title_row, column_rows, reversal_row)

    def _band(self, label: str, values: Sequence[float], digits: int, ends: tuple[str, str], **look: object) -> None:
        cell, look = self.sheet.cell, {"bg_color": HEADING_TINT, **look}
        number, gap = self._format(num_format="0." + "0" * digits, **look), cell(None, self._format(**look))
        numbers = "".join(cell(value, number) + gap for value in values)
        last = "".join(cell(text, self._format(align="right", **look)) for text in ends)
        self.sheet.append(cell(label, self._format(**look)) + numbers + last, ROW_HEIGHT)

    def _column_headings(self, page: Page) -> None:
        self._band("N [kN]", page.N, 1, (page.detail_heading[0], "max"), top=1)
        self._band("N/Npl", page.ratios, page.ratio_digits, (page.detail_heading[1], "N/Npl"), bold=True, bottom=1)

    def _column(self, page: Page, line: ColumnRows) -> None:
        cell, append = self.sheet.cell, self.sheet.append
        append(
            cell(line.name, self._name)
            + "".join(map(self._moments.__getitem__, line.moments))
            + cell(line.detail, self._side[0])
            + cell(line.max_tension, self._largest[0])
            + cell(f"{page.title}{KEY_SEPARATOR}{line.name}", self._text),
            ROW_HEIGHT,
        )
        shears = "".join(map(self._shears.__getitem__, line.shears))
        append(self._no_name + shears + self._no_detail + cell(line.max_compression, self._largest[1]), ROW_HEIGHT)

    def _ruled_out(self, line: RuledOut) -> None:
        cell = self.sheet.cell
        blank = cell(None, self._rule)
        code = cell(line.code, self._format(top=1, top_color="#808080", bold=True, align="right"))
        start = cell(line.names, self._rule) + 2 * blank + code + (blank if self.grid.ratios > 1 else EMPTY)
        self.sheet.append(start + cell(line.reason, self._rule) + blank * (self.grid.largest_ratio - 6), ROW_HEIGHT)

    def _reversal(self, page: Page) -> int:
        if page.reversal is None:
            self.sheet.append(self.sheet.cell(None, self._format(top=1)) * self.grid.largest_ratio, 3)
            return 0
        self._band(labels.REVERSAL.to(self.lang), page.reversal, 1, ("", ""), top=1, bottom=1)
        return self.sheet.next_row - 1
