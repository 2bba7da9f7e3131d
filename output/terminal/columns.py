"""Aligned columns of text. Rich's tables take half a second for one design table."""

import textwrap
from collections.abc import Iterable, Sequence

WIDTH = 120


def aligned(rows: Sequence[Sequence[str]], alignment: str, gap: int = 2) -> list[str]:
    """`alignment` has a '<' or '>' for each column."""
    widths = [max(len(row[i]) for row in rows) for i in range(len(alignment))]
    return [
        (" " * gap)
        .join(f"{cell:{side}{width}}" for cell, side, width in zip(row, alignment, widths, strict=True) if width)
        .rstrip()
        for row in rows
    ]


def wrapped(texts: Iterable[str], first: str = "", later: str = "  ") -> list[str]:
    return [
        line
        for text in texts
        for line in textwrap.wrap(text, WIDTH, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
    ]
