"""Forces at the plate's face, in kN and kNm. Tension and sagging are positive."""

from typing import NamedTuple

from eckwerk.catalogues.errors import InputError

LARGEST_FORCE = 1e7


class Forces(NamedTuple):
    """Design forces, and service forces where they are given."""

    N: float
    M: float
    V: float
    N_k: float = 0.0
    M_k: float = 0.0


class LoadCase(NamedTuple):
    name: str
    forces: Forces


def checked_forces(N: float, M: float, V: float, N_k: float = 0.0, M_k: float = 0.0) -> Forces:
    forces = Forces(float(N), float(M), float(V), float(N_k), float(M_k))
    for key, value in zip(Forces._fields, forces, strict=True):
        if not abs(value) <= LARGEST_FORCE:
            raise InputError(f"{key} = {value:g} is not a plausible force in kN or kNm; check the units.")
    return forces


def given_forces(
    N: float | None, M: float | None, V: float | None, N_k: float | None, M_k: float | None
) -> Forces | None:
    """None if none is given. The others may be left out, but not the moment."""
    if all(value is None for value in (N, M, V, N_k, M_k)):
        return None
    if M is None:
        raise InputError("M is missing; give 0 if there is no moment.")
    return checked_forces(N or 0.0, M, V or 0.0, N_k or 0.0, M_k or 0.0)
