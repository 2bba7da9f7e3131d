"""Headings and their units, in German or English."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from eckwerk.catalogues.errors import InputError
from eckwerk.generator.reading.grids import Row, cell_text

# For each unit that the product reads, the units it converts from.
UNITS = {
    "mm": {"mm": 1.0, "cm": 10.0, "m": 1e3},
    "kN": {"kn": 1.0, "n": 1e-3, "mn": 1e3},
    "kNm": {"knm": 1.0, "kncm": 1e-2, "knmm": 1e-3, "nm": 1e-3, "nmm": 1e-6, "mnm": 1e3},
    "MPa": {"mpa": 1.0, "n/mm2": 1.0, "kn/cm2": 10.0},
    "kNm/rad": {"knm/rad": 1.0, "mnm/rad": 1e3},
    "-": {"-": 1.0, "%": 1e-2},
}
_ANY_UNIT = "|".join(sorted((unit for units in UNITS.values() for unit in units), key=len, reverse=True))


class Field(NamedTuple):
    key: str
    aliases: str = ""  # other headings, as `plain` spells them
    unit: str = ""  # a key of UNITS; "" for text
    required: bool = False


def plain(heading: str) -> str:
    """Lower case letters and digits only; ü and ue both become u."""
    folded = unicodedata.normalize("NFKD", heading.casefold())
    return re.sub(r"[^a-z0-9]", "", folded).replace("ue", "u").replace("ae", "a").replace("oe", "o")


def _unit_spelling(unit: str) -> str:
    return re.sub(r"[\s·⋅*.^\[\]()]", "", unicodedata.normalize("NFKC", unit).casefold())


def split_unit(heading: str) -> tuple[str, str]:
    """('N', 'kn') for N [kN], N (kN), N_kN and N in kN."""
    match = re.fullmatch(r"(.+?)\s*[\[(]([^\[\]()]*)[\])]", heading) or re.fullmatch(
        rf"(.+?)(?: in |[ _/,]+)({_ANY_UNIT})", unicodedata.normalize("NFKC", heading), re.IGNORECASE
    )
    return (match[1], _unit_spelling(match[2])) if match else (heading, "")


def headings_in(row: Row, fields: Sequence[Field]) -> list[tuple[Field, int, str]]:
    by_name = {plain(name): field for field in fields for name in (field.key, *field.aliases.split())}
    found = []
    for position, cell in enumerate(row):
        name, unit = split_unit(cell_text(cell))
        if field := by_name.get(plain(name)) or by_name.get(plain(cell_text(cell))):
            found.append((field, position, unit if plain(name) in by_name else ""))
    return found


def unit_alone(cell_content: str) -> str:
    """The unit if the text is nothing else, as in a row of units."""
    unit = _unit_spelling(cell_content)
    return unit if re.fullmatch(r"\[.*\]", cell_content) or re.fullmatch(_ANY_UNIT, unit) else ""


def unit_from_above(field: Field, position: int, titles: Sequence[Row]) -> str:
    """For a heading without a unit: that of a group heading over it, as in 'Moments [kNcm]' over Mx, My, Mz."""
    units = UNITS[field.unit]
    for cell in reversed(titles[-1][: position + 1] if titles else ()):
        if text := cell_text(cell):
            unit = unit_alone(text) or (split_unit(text)[1] if text.endswith("]") else "")
            if unit in units:
                return unit
            break
    for text in (cell_text(cell) for row in titles for cell in row if cell):
        # Not after a number, and a single letter only in brackets: titles also say 'span 12 m'.
        for word in re.findall(r"(?<![0-9] )\b[A-Za-z]{2,4}\b|\[[A-Za-z]\]", text):
            if units.get(_unit_spelling(word), 1.0) != 1.0:
                raise InputError(
                    f"a title speaks of {word}, and this heading has no unit; write it as '{field.key} [{field.unit}]' "
                    "or with the unit that is meant"
                )
    return ""
