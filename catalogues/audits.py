"""What an audit finds."""

from pathlib import Path
from typing import NamedTuple

from eckwerk.catalogues.settings import Settings
from eckwerk.catalogues.text import Text

QUANTITIES = ("M", "V", "M_reversal", "backing_plate", "max_tension_ratio", "max_compression_ratio", "Sj_ini")
VERDICTS = ("unsafe", "conservative", "code")


class Place(NamedTuple):
    sheet: str
    row: int  # from 1
    column: int  # from 0


class Finding(NamedTuple):
    connection: str
    column: str | None
    ratio: float | None
    quantity: str
    printed: float | str | None  # a number, a code in its place, or nothing
    computed: float | str | None
    printed_code: str
    computed_code: str
    verdict: str
    deviation: float | None  # of the magnitude, in % of the computed one
    cause: Text | None
    place: Place


class Unread(NamedTuple):
    place: Place
    text: str
    problem: str


class Audit(NamedTuple):
    path: Path
    settings: Settings
    checked: int
    findings: list[Finding]  # worst first
    unread: list[Unread]
    dimensions: dict[str, Text]  # by connection: where they came from
    notes: list[Text]
