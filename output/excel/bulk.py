"""A worksheet that takes rows as ready XML.

XlsxWriter spends most of its time on bookkeeping for each cell. The tables have millions of cells but
few different ones, so each is spelt once. XlsxWriter still writes all else: styles, strings, links,
page set-up and the package. This is the only module that relies on its internals.
"""

from xlsxwriter.worksheet import Worksheet

from eckwerk.output.excel.book import Format

EMPTY = "<c/>"


class BulkSheet(Worksheet):  # type: ignore[misc]
    """Row 1 is written the usual way; `append` adds the rows below it."""

    def __init__(self) -> None:
        super().__init__()
        self._bulk_rows: list[str] = []

    @property
    def next_row(self) -> int:
        """Counted from 1."""
        return len(self._bulk_rows) + 2

    def cell(self, value: float | str | None, cell_format: Format) -> str:
        style = cell_format._get_xf_index()
        if value is None or value == "":
            return f'<c s="{style}"/>'
        if isinstance(value, str):
            return f'<c s="{style}" t="s"><v>{self.str_table._get_shared_string_index(value)}</v></c>'
        return f'<c s="{style}"><v>{value!r}</v></c>'

    def append(self, cells: str, height: float) -> None:
        self._bulk_rows.append(f'<row r="{self.next_row}" ht="{height}" customHeight="1">{cells}</row>')

    def declare_size(self, columns: int) -> None:
        self._check_dimensions(self.next_row - 2, columns - 1)

    def _write_rows(self) -> None:
        last_row: int = self.dim_rowmax
        self.dim_rowmax: int = 0
        super()._write_rows()
        self.dim_rowmax = last_row
        self.fh.write("".join(self._bulk_rows))
        self._bulk_rows.clear()
