"""Load cases as a frame program exports them."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.loads import Forces, LoadCase, checked_forces
from eckwerk.generator.reading.geometry import BEAM, BOLT, TYPE
from eckwerk.generator.reading.records import Field, Record, open_records, warn_of_unused

COLUMN = Field("column", "stütze stiel")
FIELDS = (
    Field("joint", "knoten node anschluss connection position pos knotennr nodeno ecke"),
    BEAM,
    COLUMN,
    TYPE,
    BOLT,
    Field("case", "load loadcase lc lastfall lf lk kombination lastkombination combination co name"),
    Field("N", "nx ned nd nxed normalkraft axial axialforce", "kN", True),
    Field("M", "my med md myed myd moment biegemoment", "kNm", True),
    Field("V", "vz ved vd vzed vzd q qz querkraft shear shearforce", "kN", True),
    Field("N_k", "nser nsls", "kN"),
    Field("M_k", "myk mser msls", "kNm"),
)


class LoadRow(NamedTuple):
    record: Record
    joint: str
    case: LoadCase


def _forces(record: Record) -> Forces:
    design = record.number("N"), record.number("M"), record.number("V")
    service = record.optional("N_k") or 0.0, record.optional("M_k") or 0.0
    try:
        return checked_forces(*design, *service)
    except InputError as error:
        raise record.error(error) from None


def load_rows(path: Path) -> Iterator[LoadRow]:
    """A row without a joint's name belongs to the joint above it, as frame programs print them."""
    with open_records(path, FIELDS) as table:
        warn_of_unused(table)
        joint, count = "", 0
        for count, record in enumerate(table, 1):
            joint = record.text("joint") or joint
            yield LoadRow(record, joint, LoadCase(record.text("case") or f"#{count}", _forces(record)))
        if not count:
            raise InputError(f"{path}: there is no load case under the headings.")


def read_cases(path: Path) -> list[LoadCase]:
    """The cases of one joint."""
    cases, first_joint = [], None
    for record, joint, case in load_rows(path):
        first_joint = joint if first_joint is None else first_joint
        if joint != first_joint:
            raise record.error(f"'{joint}' is a second joint; this command takes the load cases of one", "joint")
        cases.append(case)
    return cases
