"""The yardstick for the workbooks: the tables' value and code cells, styled alike, by openpyxl in write-only mode.

It writes no headings, Lookup sheet or index, and each style is registered once.
"""

from collections.abc import Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Border, Font, PatternFill, Side

from eckwerk.catalogues.tables import DesignTable
from eckwerk.output.page import TINTS, ColumnRows, describe


def write_with_openpyxl(path: Path, tables: Sequence[DesignTable]) -> None:
    workbook = Workbook(write_only=True)
    first = workbook.create_sheet()

    @cache
    def style(letter: str, top: bool, is_code: bool) -> object:
        model = WriteOnlyCell(first)
        model.font, model.number_format = Font(name="Arial", size=7 if is_code else 8, italic=is_code), "0.0"
        model.fill = PatternFill("solid", fgColor=TINTS[letter][1:])
        model.border = Border(top=Side("thin" if top else None))
        return model._style

    def styled(value: object, *look: object) -> WriteOnlyCell:
        cell = WriteOnlyCell(first, value)
        cell._style = style(*look)
        return cell

    for beam, group in groupby(tables, lambda table: table.connection.beam.name):
        sheet = workbook.create_sheet(beam)
        for line in (line for table in group for line in describe(table, "en").lines if isinstance(line, ColumnRows)):
            for top, entries in ((True, line.moments), (False, line.shears)):
                pairs = (
                    (styled(v, code[:1], top, False), styled(code or None, code[:1], top, True)) for v, code in entries
                )
                sheet.append([line.name if top else None, *(cell for pair in pairs for cell in pair)])
    workbook.save(path)
