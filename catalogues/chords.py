"""Truss chords and their resistances. Lengths in mm, stresses in N/mm², forces in kN."""

from dataclasses import dataclass
from typing import NamedTuple

from eckwerk.catalogues.text import Text

# In the order of the kernels' numbers.
MAKES = ("welded", "rolled", "cold-formed", "hot-finished")
MODES = ("section", "buckling_y", "buckling_z")
WIDTHS = ("en", "centreline")


@dataclass(frozen=True)
class Chord:
    name: str
    make: str
    h: float
    b: float
    tw: float
    tf: float
    fy: float
    e: float
    r: float = 0.0
    weld: float = 0.0
    L_y: float = 0.0
    L_z: float = 0.0
    C_m: float = 1.0
    sigma_cr_web: float = 0.0
    sigma_cr_flange: float = 0.0

    @property
    def shape(self) -> str:
        return "I" if self.make in MAKES[:2] else "RHS"


class RatedChord(NamedTuple):
    chord: Chord
    flange_class: int
    web_class: int
    A: float  # cm²
    A_eff: float
    W: float  # cm³
    N_I: float  # of the cross-section
    N_II: float
    lambda_y: float
    lambda_z: float
    chi_y: float
    chi_z: float
    chi_LT: float
    N_Rd_I: float  # of the member
    mode_I: str
    N_Rd_II: float
    mode_II: str

    @property
    def section_class(self) -> int:
        return max(self.flange_class, self.web_class)

    @property
    def is_proposal(self) -> bool:
        """Concept II, for this class, rests on the thesis and not on the standard."""
        return self.section_class > 2


class Family(NamedTuple):
    """Sections against eccentricities and buckling lengths, in that order of nesting."""

    title: Text
    lengths: tuple[float, ...]
    rated: list[list[list[RatedChord]]]


class ChordResults(NamedTuple):
    listed: list[RatedChord]
    families: list[Family]
    from_file: bool
    stamp: str
    notes: tuple[Text, ...]
