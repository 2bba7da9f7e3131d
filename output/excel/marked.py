"""An audited file as a workbook with coloured cells, comments and a sheet of findings."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, MergedCell
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill

from eckwerk.catalogues.audits import Audit, Place
from eckwerk.output import audits, labels
from eckwerk.output.excel.book import new_book
from eckwerk.output.excel.lists import list_sheet

_TINTS = {"unsafe": "F4A6A0", "conservative": "FFE699", "code": "BDD7EE", "unread": "BFBFBF"}
_MOST_COMMENTS = 20_000  # Excel is slow to open more; the worst findings get them
_SHEET_ROWS = 1_000_000


def _marks(audit: Audit, lang: str) -> dict[Place, tuple[str, str]]:
    """A tint and a comment for each cell."""
    marks = {u.place: (_TINTS["unread"], f"{audits.UNREAD.to(lang)}: {u.problem}") for u in audit.unread}
    for rank, f in enumerate(audit.findings):
        parts = (
            audits.shown(f.computed, f.computed_code, f.quantity, lang),
            audits.deviation_text(f, lang),
            f.cause and f.cause.to(lang),
        )
        comment = f"{audits.VERDICT_WORDS[f.verdict].to(lang)}: {'; '.join(filter(None, parts))}"
        marks.setdefault(f.place, (_TINTS[f.verdict], comment * (rank < _MOST_COMMENTS)))
    return marks


def _listing(audit: Audit, lang: str) -> tuple[list[str], list[list[Any]]]:
    records = [audits.finding_record(finding, lang) for finding in audit.findings]
    records += [
        {"printed": u.text, "verdict": "unread", "cause": u.problem, "place": audits.address(u.place)}
        for u in audit.unread
    ]
    records = [*records[:_SHEET_ROWS], {"cause": audits.summary(audit, lang)}, {"cause": audit.settings.stamp}]
    headings = [
        "verdict",
        "place",
        "connection",
        "column",
        "ratio",
        "quantity",
        "printed",
        "computed",
        "deviation_percent",
        "cause",
    ]
    return headings, [[record.get(key) for key in headings] for record in records]


def mark_rows(path: Path, rows: Iterable[Sequence[str | float]], audit: Audit, lang: str) -> None:
    """From the rows of a text file; more than a sheet can hold go on to the next."""
    marks: dict[int, dict[int, tuple[str, str]]] = {}
    for place, mark in _marks(audit, lang).items():
        marks.setdefault(place.row, {})[place.column] = mark
    with new_book(path, audit.path.name, audit.settings.stamp, lang, row_by_row=True) as book:
        plain = book.format(), book.format(align="right")
        for number, row in enumerate(rows, 1):
            part, at = divmod(number - 1, _SHEET_ROWS)
            if at == 0:
                sheet = book.sheet(f"{labels.INPUT.to(lang)} {part + 1}")
                sheet.set_column(0, 0, 16)
                sheet.set_landscape()
                sheet.fit_to_pages(1, 0)
            own = marks.get(number, {})
            for column in range(max(len(row), max(own, default=-1) + 1)):
                cell, (tint, comment) = row[column] if column < len(row) else "", own.get(column, ("", ""))
                look = plain[column > 0]
                if tint:
                    look = book.format(bg_color=f"#{tint}", bold=tint == _TINTS["unsafe"], align="right")
                if cell != "" or tint:
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(at, column, cell, look)
                if comment:
                    sheet.write_comment(at, column, comment, {"author": "eckwerk", "x_scale": 2})
        list_sheet(book, labels.FINDINGS.to(lang), *_listing(audit, lang))


def mark_workbook(path: Path, workbook: Any, audit: Audit, lang: str) -> None:
    """`workbook` is the audited one, loaded by openpyxl."""
    for place, (tint, comment) in _marks(audit, lang).items():
        cell = workbook[place.sheet].cell(place.row, place.column + 1)
        cell.fill = PatternFill("solid", fgColor=tint)
        if comment and not isinstance(cell, MergedCell):
            earlier = f"{cell.comment.text}\n" if cell.comment else ""
            cell.comment = Comment(earlier + ILLEGAL_CHARACTERS_RE.sub("", comment), "eckwerk", width=260)
    headings, rows = _listing(audit, lang)
    sheet = workbook.create_sheet(labels.FINDINGS.to(lang))
    for number, row in enumerate([headings, *rows], 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # never a formula
            if number == 1:
                cell.font, sheet.column_dimensions[cell.column_letter].width = Font(bold=True), 17
    workbook.save(path)
