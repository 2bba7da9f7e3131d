"""The workbook of truss chords: a table and charts for each family, and the list of all results."""

import math
from pathlib import Path

from eckwerk.catalogues.chords import ChordResults, Family
from eckwerk.catalogues.text import Text
from eckwerk.output import chords
from eckwerk.output.excel.book import Book, Worksheet, new_book
from eckwerk.output.excel.lists import list_sheet
from eckwerk.output.page import HEADING_TINT, TINTS

_LIST = Text("Results", "Ergebnisse")
_CHART_DATA = Text("Chart data", "Diagrammdaten")
_SLENDERNESS = Text("Slenderness, the greater of λy and λz", "Schlankheit, der größere Wert aus λy und λz")
_CONCEPTS = Text("Concept II", "Konzept II"), Text("Concept I", "Konzept I")
_MOST_CURVES = 14
_MARKERS = ("circle", "square", "diamond", "triangle", "x", "plus", "star")
_MODE_TINTS = {"q": "#FFFFFF", "y": TINTS["r"], "z": TINTS["s"]}
_ROWS_A_PAGE = 64


def _table(book: Book, sheet: Worksheet, family: Family, results: ChordResults) -> int:
    """Returns the first free row."""
    lang, last = book.lang, 2 * len(family.lengths) + 1
    sheet.write_string(0, 0, f"{chords.TITLE.to(lang)}: {family.title.to(lang)}", book.format(bold=True, font_size=12))
    sheet.write_string(1, 0, chords.KEY.to(lang), book.format(font_size=8))
    lengths = [cell for length in family.lengths for cell in (length, "")]
    sheet.write_row(
        2, 0, [chords.SECTION.to(lang), "L [mm]", *lengths], book.format(bold=True, bg_color=HEADING_TINT, bottom=1)
    )
    row, breaks = 3, [0]
    for section in family.rated:
        rows = chords.grid_rows(section, lang)
        if row + len(rows) - breaks[-1] > _ROWS_A_PAGE:
            breaks.append(row)
        sheet.write_string(row, 0, section[0][0].chord.name, book.format(bold=True, top=1))
        for i, (label, entries) in enumerate(rows):
            sheet.write_string(row, 1, label, book.format(top=int(i == 0)))
            for k, (value, code) in enumerate(entries):
                look = {"top": int(i == 0), "bg_color": _MODE_TINTS[code[1]]}
                sheet.write_number(row, 2 + 2 * k, value, book.format(num_format="0", **look))
                sheet.write_string(row, 3 + 2 * k, code, book.format(font_size=7, italic=True, **look))
            row += 1
    for note in results.notes:
        row += 1
        sheet.merge_range(
            row, 0, row, max(last, 12), note.to(lang), book.format(font_size=8, text_wrap=True, valign="top")
        )
        sheet.set_row(row, 11.5 * math.ceil(len(note.to(lang)) / 105))
    sheet.set_column(0, 0, min(40, 2 + max(len(section[0][0].chord.name) for section in family.rated)))
    sheet.set_column(1, 1, 10)
    for column in range(2, max(last, 12) + 1):
        sheet.set_column(column, column, 3 if column % 2 else 6)
    sheet.set_default_row(12)
    sheet.set_row(0, 18)
    sheet.freeze_panes(3, 2)
    sheet.repeat_rows(0, 2)
    sheet.set_h_pagebreaks([*breaks[1:], row + 1] if row > _ROWS_A_PAGE / 3 else [])
    sheet.fit_to_pages(1, 0)
    return row + 2


def _charts(book: Book, sheet: Worksheet, top: int, family: Family, data: Worksheet, data_row: int) -> int:
    """For concept II, and for concept I at the first eccentricity. Returns the first free row of `data`."""
    lang, count, font = book.lang, len(family.lengths), {"name": "Arial", "size": 9, "bold": False}
    for concept, name in enumerate(_CONCEPTS):
        chart = book.workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
        for i, section in enumerate(family.rated[:_MOST_CURVES]):
            label, entries = chords.grid_rows(section, lang)[concept]
            data.write_string(data_row, 0, f"{section[0][0].chord.name} ({label})")
            data.write_row(data_row, 1, ["λ", *(max(r.lambda_y, r.lambda_z) for r in section[0])])
            data.write_row(data_row + 1, 1, ["kN", *(value for value, _ in entries)])
            series = {
                "name": [data.name, data_row, 0],
                "categories": [data.name, data_row, 2, data_row, count + 1],
                "values": [data.name, data_row + 1, 2, data_row + 1, count + 1],
            }
            chart.add_series(
                {**series, "line": {"width": 1}, "marker": {"type": _MARKERS[i % len(_MARKERS)], "size": 4}}
            )
            data_row += 2
        chart.set_title({"name": name.to(lang), "name_font": {**font, "size": 11, "bold": True}})
        chart.set_x_axis({"name": _SLENDERNESS.to(lang), "name_font": font, "num_font": font, "min": 0})
        grid = {"visible": True, "line": {"color": HEADING_TINT}}
        chart.set_y_axis({"name": "NRd [kN]", "name_font": font, "num_font": font, "min": 0, "major_gridlines": grid})
        chart.set_legend({"font": {**font, "size": 8}})
        chart.set_size({"width": 720, "height": 380})
        sheet.insert_chart(top + 25 * concept, 0, chart)
    return data_row


def write_chord_workbook(path: Path, results: ChordResults, lang: str) -> None:
    records = list(map(chords.chord_record, results.listed))
    listing = _LIST.to(lang), list(records[0]), [list(record.values()) for record in records]
    with new_book(path, chords.TITLE.to(lang), results.stamp, lang) as book:
        if results.from_file:
            list_sheet(book, *listing)
        sheets = [book.sheet(family.title.to(lang)) for family in results.families]
        if not results.from_file:
            list_sheet(book, *listing)
        data, data_row = book.sheet(_CHART_DATA.to(lang)), 0
        data.hide()
        for sheet, family in zip(sheets, results.families, strict=True):
            data_row = _charts(book, sheet, _table(book, sheet, family, results), family, data, data_row)
