"""The errors that users are meant to see."""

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
