"""The Lookup sheet: inputs, the chosen connection, and all connections of the beam."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from eckwerk.output import labels
from eckwerk.output.excel import lookup_words as words
from eckwerk.output.excel.book import Book, Format, Worksheet
from eckwerk.output.excel.lookup_lists import Placed, write_lists
from eckwerk.output.excel.lookup_logic import NOT_RANKED, Inputs, Working
from eckwerk.output.excel.lookup_words import Verdict
from eckwerk.output.excel.terms import (
    AND,
    ERROR,
    HYPERLINK,
    IF,
    IFERROR,
    INDEX,
    JOIN,
    MATCH,
    MIN,
    SUBSTITUTE,
    Term,
    first_of,
    position,
)
from eckwerk.output.page import HEADING_TINT

# Counted from 0.
_INPUT_ROW = 4
_LIST_ROW = 17
_SHARED_COLUMN = 11  # the hidden working starts here: names, values, then a column for each step
_LAST_SHOWN = 8
_HOLDS = int(Verdict.HOLDS)


def _example(tables: Sequence[Placed]) -> tuple[str, str, str, str, float, float, float]:
    """Inputs that hold, so that the sheet opens on a worked case."""
    middle = len(tables) // 2
    for table, _, _ in (*tables[middle:], *tables[:middle]):
        j = int(np.abs(table.ratios).argmin())
        c, moments = table.connection, np.nan_to_num(table.M[:, j])
        i = int(moments.argmin())
        if moments[i] < 0:
            forces = round(table.N[j], 6), float(round(0.6 * moments[i])), float(round(0.4 * table.V[i, j]))
            return c.beam.name, table.columns[i].name, c.type.name, c.bolt.name, *forces
    return c.beam.name, table.columns[0].name, c.type.name, c.bolt.name, 0.0, 0.0, 0.0


class LookupSheet:
    def __init__(self, book: Book, sheet: Worksheet, tables: Sequence[Placed], standard: str) -> None:
        self.book, self.sheet, self.lang = book, sheet, book.lang
        self.lists = write_lists(book, tables)
        self._shared = 0
        self._steps: dict[str, list[Term]] = {}
        self._heading = book.format(bold=True, bg_color=HEADING_TINT, bottom=1)
        self.given = self._inputs(_example(tables))
        self.working = Working(self.given, self.lists, tables, self._keep_shared)
        self.rows = max(self.lists["count"].value)
        for k in range(1, self.rows + 1):
            self.working.connection(k, partial(self._keep_step, _LIST_ROW + k - 1))
        self._chosen()
        self._list()
        self._frame(standard)

    def _formula(self, row: int, column: int, term: Term, cell_format: Format = None) -> Term:
        value = "#N/A" if term.value is ERROR else term.value
        self.sheet.write_formula(row, column, f"={term.text}", cell_format, value)
        return Term(xl_rowcol_to_cell(row, column, True, True), term.value)

    def _keep_shared(self, name: str, term: Term) -> Term:
        self._shared += 1
        self.sheet.write_string(self._shared, _SHARED_COLUMN, name)
        return self._formula(self._shared, _SHARED_COLUMN + 1, term)

    def _step_column(self, name: str) -> int:
        return _SHARED_COLUMN + 2 + list(self._steps).index(name)

    def _keep_step(self, row: int, name: str, term: Term) -> Term:
        cells = self._steps.setdefault(name, [])
        self.sheet.write_string(_LIST_ROW - 1, self._step_column(name), name)
        cells.append(self._formula(row, self._step_column(name), term))
        return cells[-1]

    def _all(self, name: str) -> Term:
        column = self._step_column(name)
        cells = xl_range_abs(_LIST_ROW, column, _LIST_ROW + self.rows - 1, column)
        return Term(cells, [cell.value for cell in self._steps[name]])

    def _inputs(self, values: Sequence[str | float]) -> Inputs:
        names = [text.to(self.lang) for text in (labels.BEAM, labels.COLUMN, labels.TYPE, labels.BOLT)]
        look = {"border": 1, "bg_color": "#FFF9DB", "align": "right"}
        cells = []
        for row, (field, label, value) in enumerate(
            zip(Inputs._fields, (*names, "N [kN]", "M [kNm]", "V [kN]"), values, strict=True), _INPUT_ROW
        ):
            self.sheet.write_string(row, 0, label, self.book.format())
            if isinstance(value, str):
                self.sheet.write_string(row, 1, value, self.book.format(num_format="@", **look))
                rule: dict[str, object] = {"validate": "list", "source": f"={self.lists[field].text}"}
            else:
                self.sheet.write_number(row, 1, value, self.book.format(**look))
                rule = {"validate": "decimal", "criteria": "between", "minimum": -1e6, "maximum": 1e6}
            self.sheet.data_validation(row, 1, row, 1, rule)
            cells.append(Term(xl_rowcol_to_cell(row, 1, True, True), value))
            self.book.workbook.define_name(f"lookup_{field}", f"={words.SHEET}!{cells[-1].text}")
        return Inputs(*cells)

    def _verdict_text(self, verdict: Term, extras: Term) -> Term:
        reinforced = IF(AND(verdict.equals(_HOLDS), extras > 0), words.WITH_EXTRAS.to(self.lang), "")
        return JOIN(INDEX(self.lists["verdict"], verdict), reinforced)

    def _in_words(self, code: Term) -> Term:
        found = INDEX(self.lists["words"], MATCH(SUBSTITUTE(code, "*", ""), self.lists["code"], 0))
        return IF(code.equals(""), "", JOIN(code, ": ", IFERROR(found, "")))

    def _chosen(self) -> None:
        lang, working = self.lang, self.working
        k = self._keep_shared("chosen", position(JOIN(self.given.type, self.given.bolt), self._all("kind")))

        def own(name: str, otherwise: float | str = 0) -> Term:
            return IF(k > 0, INDEX(self._all(name), k), otherwise)

        verdict = self._keep_shared(
            "verdict", IF(working.incomplete, int(Verdict.INCOMPLETE), own("verdict", int(Verdict.NO_SUCH_CONNECTION)))
        )
        rated = verdict <= int(Verdict.FAILS)
        M_R, best = own("M_R"), MIN(self._all("rank"))
        results = {
            "connection": (labels.CONNECTION.to(lang), own("name", ""), "General"),
            "verdict": (words.VERDICT.to(lang), self._verdict_text(verdict, own("extras")), "General"),
            "utilisation": (labels.UTILISATION.to(lang), IF(rated, own("used"), ""), "0.000"),
            "ratio": ("N/Npl", IF(working.incomplete, "", working.ratio), "0.000"),
            "M_Rd": ("MRd [kNm]", IF(M_R > 0, IF(working.M > 0, M_R, M_R * -1), ""), "0.0"),
            "V_Rd": ("VRd [kN]", IF(M_R > 0, own("V table"), ""), "0.0"),
        }
        for name, label, none in (
            ("web", words.WEB, words.NOT_AT_THESE_FORCES),
            ("backing", words.BACKING, words.NOT_NEEDED),
        ):
            if name in self._steps:
                needed = first_of((M_R.equals(0), ""), (own(name) > 0, own(name)), otherwise=none.to(lang))
                results[name] = (label.to(lang), needed, "General")
        lightest = INDEX(self._all("name"), MATCH(best, self._all("rank"), 0))
        results["best"] = (words.BEST.to(lang), IF(best < NOT_RANKED, lightest, words.NONE_HOLDS.to(lang)), "General")
        for row, (name, (text, result, number_format)) in enumerate(results.items(), _INPUT_ROW):
            self.sheet.write_string(row, 3, text, self.book.format())
            look = self.book.format(num_format=number_format, align="left", bold=name in ("connection", "verdict"))
            cell = self._formula(row, 6, result, look)
            self.book.workbook.define_name(f"lookup_{name}", f"={words.SHEET}!{cell.text}")
        moment_code = IF(AND(working.M > 0, M_R < own("M table")), "", own("M code", ""))
        self._formula(_INPUT_ROW + 4, 7, self._in_words(moment_code), self.book.format())
        self._formula(_INPUT_ROW + 5, 7, self._in_words(own("V code", "")), self.book.format())
        link = IF(k > 0, HYPERLINK(own("link", ""), words.TABLE.to(lang)), "")
        self._formula(_INPUT_ROW, _LAST_SHOWN, link, self.book.link_format(align="right"))
        self._colour(_INPUT_ROW + 1, 6, _INPUT_ROW + 1, verdict.text)

    def _colour(self, first_row: int, first_column: int, last_row: int, verdict: str) -> None:
        for condition, tint in ((f"={verdict}={_HOLDS}", "#D5EBD0"), (f"={verdict}>{_HOLDS}", "#F9DCDA")):
            rule = {
                "type": "formula",
                "criteria": condition,
                "format": self.book.workbook.add_format({"bg_color": tint}),
            }
            self.sheet.conditional_format(first_row, first_column, last_row, _LAST_SHOWN - 1, rule)

    def _list(self) -> None:
        lang, look = self.lang, self.book.format
        extras = [text.to(lang) if "web" in self._steps else "" for text in (words.WEB_SHORT, words.BACKING_SHORT)]
        headings = [labels.CONNECTION.to(lang), labels.MASS.to(lang), "|MRd| [kNm]", "VRd [kN]"]
        headings += [labels.UTILISATION.to(lang), *extras, words.VERDICT.to(lang), ""]
        for column, text in enumerate(headings):
            align = "right" if 0 < column < 7 else "left"
            heading = look(bold=True, bg_color=HEADING_TINT, bottom=1, align=align, indent=int(column == 7))
            self.sheet.write(_LIST_ROW - 1, column, text, heading)
        for k in range(self.rows):
            step = {name: cells[k] for name, cells in self._steps.items()}
            verdict, row = step["verdict"], _LIST_ROW + k
            self._formula(row, 0, step["name"], look())
            for column, name in ((1, "mass"), (2, "M_R"), (3, "V table"), (5, "web"), (6, "backing")):
                if name in step:
                    self._formula(row, column, IF(step[name] > 0, step[name], ""), look(num_format="0.0"))
            rated = AND(verdict > 0, verdict <= int(Verdict.FAILS))
            self._formula(row, 4, IF(rated, step["used"], ""), look(num_format="0.000"))
            self._formula(row, 7, IF(verdict > 0, self._verdict_text(verdict, step["extras"]), ""), look(indent=1))
            link = IF(verdict > 0, HYPERLINK(step["link"], words.TABLE.to(lang)), "")
            self._formula(row, _LAST_SHOWN, link, self.book.link_format(align="right"))
        first_verdict = xl_rowcol_to_cell(_LIST_ROW, self._step_column("verdict"), col_abs=True)
        self._colour(_LIST_ROW, 7, _LIST_ROW + self.rows - 1, first_verdict)

    def _frame(self, standard: str) -> None:
        sheet, lang, look = self.sheet, self.lang, self.book.format
        sheet.write_string(0, 0, f"{words.TITLE.to(lang)}  ·  {standard}", look(bold=True, font_size=14))
        sheet.write_string(1, 0, words.SIGNS.to(lang), look())
        for first, last, text in ((0, 1, labels.INPUT), (3, _LAST_SHOWN, labels.RESULT)):
            sheet.write_row(_INPUT_ROW - 1, first, [text.to(lang), *[""] * (last - first)], self._heading)
        sheet.merge_range(
            _LIST_ROW - 4, 0, _LIST_ROW - 4, _LAST_SHOWN, words.LIMITS.to(lang), look(text_wrap=True, italic=True)
        )
        sheet.set_row(_LIST_ROW - 4, 32)
        sheet.write_string(_LIST_ROW - 2, 0, words.ALL.to(lang), look(bold=True, font_size=11))
        for column, width in enumerate((15, 13, 11, 10, 11, 12, 12, 42, 6)):
            sheet.set_column(column, column, width)
        sheet.set_column(_SHARED_COLUMN, _SHARED_COLUMN + 1 + len(self._steps), 10, None, {"hidden": True})
        sheet.print_area(0, 0, _LIST_ROW + self.rows - 1, _LAST_SHOWN)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 1)
