"""The errors that users are meant to see, and the hints and places in them."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input, or a target that cannot be written. The message names the place and the cause."""


class WorkerError(RuntimeError):
    """A worker process died."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A hint at the known names most like `word`, or an empty string."""
    by_spelling = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold(), by_spelling, n=3, cutoff=0.5)
    return f" Nearest: {', '.join(by_spelling[name] for name in close)}." if close else ""


def column_letters(column: int) -> str:
    """As a spreadsheet names the column; 0 is A."""
    ahead, last = divmod(column, 26)
    return (column_letters(ahead - 1) if ahead else "") + chr(ord("A") + last)
