"""What a look-up asks and finds."""

from typing import NamedTuple

from eckwerk.catalogues.connections import Connection
from eckwerk.catalogues.loads import LoadCase
from eckwerk.catalogues.sections import Section
from eckwerk.catalogues.sheets import holds
from eckwerk.catalogues.tables import Limit
from eckwerk.catalogues.text import Text


class Corner(NamedTuple):
    name: str
    beam: Section
    column: Section
    cases: list[LoadCase]


class Match(NamedTuple):
    """A connection under its worst load case. Resistances are magnitudes in kN and kNm."""

    connection: Connection
    case: LoadCase
    utilisation: float
    governing: Limit
    M_R: float
    M_limit: Limit
    V_R: float
    V_limit: Limit
    web_thickness: float  # that the column's web needs in any case, if more than it has; else 0
    backing_plate: float
    strict_utilisation: float | None  # under rule set `book` only

    @property
    def fails_strict(self) -> bool:
        return holds(self.utilisation) and not holds(self.strict_utilisation or 0.0)


class Outcome(NamedTuple):
    corner: Corner
    matches: list[Match]  # best first
    nearest: Match | None  # if none holds
    obstacle: Text | None  # if there is not even a nearest
