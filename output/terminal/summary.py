"""The closing summary of `generate`."""

from collections.abc import Sequence
from pathlib import Path

from eckwerk.catalogues.settings import Settings
from eckwerk.catalogues.text import Text
from eckwerk.output.page import number
from eckwerk.output.terminal.columns import aligned

SUMMARY = Text(
    "Tables: {tables}, with {pairs} moment-shear pairs, in {seconds:.1f} s.",
    "Tafeln: {tables}, mit {pairs} Paaren aus Moment und Querkraft, in {seconds:.1f} s.",
)


def summary_text(tables: int, pairs: int, seconds: float, files: Sequence[Path], settings: Settings, lang: str) -> str:
    sizes = [[str(path), f"{number(path.stat().st_size / 1e6, 2, lang)} MB"] for path in files]
    return "\n".join(
        [*aligned(sizes, "<>"), SUMMARY.fill(tables=tables, pairs=pairs, seconds=seconds).to(lang), settings.stamp]
    )
