"""The arrays that the sweeps of both standards fill. Forces are magnitudes."""

from typing import NamedTuple

import numpy as np

from eckwerk.kernels.jit import Codes, Flags, Floats


class TableArrays(NamedTuple):
    # per column
    fit: Codes
    backing_plate: Floats
    largest_tension: Floats
    largest_compression: Floats
    stiffness: Floats  # EN 1993-1-8
    panel: Floats  # DIN 18800: shear resistance of the web panel
    # per axial force
    reversal: Floats
    # per column and axial force
    M: Floats
    M_limit: Codes
    V: Floats
    V_limit: Codes
    web_reinforcement: Flags


class RatingArrays(NamedTuple):
    """Per load case."""

    fit: Codes
    utilisation: Floats
    governing: Codes
    M_R: Floats
    M_limit: Codes
    V_R: Floats
    V_limit: Codes
    web_thickness: Floats  # required, where the column's own is too little; else 0
    backing_plate: Floats


def empty_table(columns: int, forces: int) -> TableArrays:
    shape = (columns, forces)
    return TableArrays(
        np.zeros(columns, np.int8),
        np.zeros(columns),
        np.full(columns, np.nan),
        np.full(columns, np.nan),
        np.full(columns, np.nan),
        np.full(columns, np.nan),
        np.zeros(forces),
        np.full(shape, np.nan),
        np.full(shape, -1, np.int8),
        np.full(shape, np.nan),
        np.full(shape, -1, np.int8),
        np.zeros(shape, np.bool_),
    )


def empty_ratings(cases: int) -> RatingArrays:
    return RatingArrays(
        np.zeros(cases, np.int8),
        np.full(cases, np.inf),
        np.full(cases, -1, np.int8),
        np.full(cases, np.nan),
        np.full(cases, -1, np.int8),
        np.full(cases, np.nan),
        np.full(cases, -1, np.int8),
        np.zeros(cases),
        np.zeros(cases),
    )
