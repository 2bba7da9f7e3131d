"""The Python API: a function for each command. See docs/python.md."""

from typing import TYPE_CHECKING, Any

from eckwerk.catalogues.errors import InputError

if TYPE_CHECKING:
    from eckwerk.generator.api import audit, cells, check, chords, design, explain, generate, lookup, table

__all__ = ["InputError", "audit", "cells", "check", "chords", "design", "explain", "generate", "lookup", "table"]


def __getattr__(name: str) -> Any:
    """The functions need pandas, which the command line should not wait for."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from eckwerk.generator import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
