"""Cross-section values of a doubly symmetric I-section with its four fillets."""

import math
from typing import NamedTuple

from eckwerk.kernels.jit import Floats, formula

# One fillet of radius 1: area, distance of its centroid from either leg, own second moment.
_FILLET_AREA = 1 - math.pi / 4
_FILLET_CENTROID = (10 - 3 * math.pi) / (12 - 3 * math.pi)
_FILLET_INERTIA = 1 - 5 * math.pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2


class ISection(NamedTuple):
    h: float
    b: float
    tw: float
    tf: float
    r: float


@formula
def section_from(row: Floats) -> ISection:
    return ISection(row[0], row[1], row[2], row[3], row[4])


@formula
def web_depth(s: ISection) -> float:
    """Between the flanges."""
    return s.h - 2 * s.tf


@formula
def straight_web_depth(s: ISection) -> float:
    """Between the fillets."""
    return web_depth(s) - 2 * s.r


@formula
def outstand(s: ISection) -> float:
    """Of a flange, from the toe of the fillet."""
    return (s.b - s.tw) / 2 - s.r


@formula
def area(s: ISection) -> float:
    return 2 * s.b * s.tf + web_depth(s) * s.tw + fillets(s.r, 0.0, True)[0]


@formula
def web_inertia(s: ISection) -> float:
    return s.tw * web_depth(s) ** 3 / 12


@formula
def fillets(r: float, leg: float, inwards: bool) -> tuple[float, float, float]:
    """Area, first and second moment of four fillets that have one leg at this distance from the axis."""
    distance = leg + (-_FILLET_CENTROID if inwards else _FILLET_CENTROID) * r
    A = 4 * _FILLET_AREA * r**2
    return A, A * distance, A * distance**2 + 4 * _FILLET_INERTIA * r**4


@formula
def inertia_y(s: ISection) -> float:
    flanges = 2 * (s.b * s.tf**3 / 12 + s.b * s.tf * ((s.h - s.tf) / 2) ** 2)
    return flanges + web_inertia(s) + fillets(s.r, web_depth(s) / 2, True)[2]


@formula
def inertia_z(s: ISection) -> float:
    plates = (2 * s.tf * s.b**3 + web_depth(s) * s.tw**3) / 12
    return plates + fillets(s.r, s.tw / 2, False)[2]


@formula
def elastic_modulus(s: ISection) -> float:
    return 2 * inertia_y(s) / s.h


@formula
def plastic_modulus(s: ISection) -> float:
    return s.b * s.tf * (s.h - s.tf) + s.tw * web_depth(s) ** 2 / 4 + fillets(s.r, web_depth(s) / 2, True)[1]
