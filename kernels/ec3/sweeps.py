"""Loops over columns, axial forces and load cases. Each row of `columns` is an `ISection`, f_y and f_u."""

from typing import NamedTuple

from eckwerk.kernels.arrays import RatingArrays, TableArrays
from eckwerk.kernels.ec3.cells import cell, largest_axial_force, largest_moment, largest_shear, least_moment
from eckwerk.kernels.ec3.checks import check, rate, turned
from eckwerk.kernels.ec3.joints import COLUMN, RIGID, Column, Joint, Rows, varied
from eckwerk.kernels.ec3.materials import Steel
from eckwerk.kernels.ec3.stiffness import stiffness
from eckwerk.kernels.ec3.webs import too_slender
from eckwerk.kernels.jit import Floats, Indices, Sweep, formula
from eckwerk.kernels.limits import ROUNDING
from eckwerk.kernels.sections import section_from

FITS, TOO_NARROW, WASHER_IN_FILLET, TOO_SLENDER = range(4)


class Corner(NamedTuple):
    """A typified connection. `column` holds all but the column's section and steel."""

    joint: Joint
    column: Column
    rows: Rows
    rows_mirrored: Rows


@formula
def column_from(corner: Corner, row: Floats) -> Column:
    return varied(corner.column, COLUMN, section_from(row), Steel(row[5], row[6]), False)


@formula
def column_fit(j: Joint, c: Column) -> int:
    if (c.section.b - j.plate.w) / 2 - j.plate.w2 < 1.2 * j.bolt.d_0 - ROUNDING:
        return TOO_NARROW
    if j.plate.w - j.bolt.d_w < 2 * c.section.r + c.section.tw - ROUNDING:
        return WASHER_IN_FILLET
    return TOO_SLENDER if too_slender(c.section, c.steel.fy) else FITS


@Sweep
def fill_table(corner: Corner, columns: Floats, forces: Floats, out: TableArrays) -> None:
    joint, rigid = corner.joint, varied(corner.column, RIGID, corner.joint.beam, corner.joint.steel, False)
    sagging = turned(rate(joint, rigid, corner.rows, corner.rows_mirrored))
    for k in range(len(forces)):
        M = largest_moment(sagging, forces[k], 0.0)[0]
        out.reversal[k] = M if M > least_moment(sagging, forces[k]) else 0.0
    for i in range(len(columns)):
        column = column_from(corner, columns[i])
        out.fit[i] = column_fit(joint, column)
        if out.fit[i] != FITS:
            continue
        rated = rate(joint, column, corner.rows, corner.rows_mirrored)
        out.stiffness[i] = stiffness(joint, column, corner.rows).S_ini
        out.largest_tension[i] = largest_axial_force(rated, 1.0)
        out.largest_compression[i] = largest_axial_force(rated, -1.0)
        for k in range(len(forces)):
            result = cell(rated, forces[k])
            out.M[i, k], out.M_limit[i, k] = result.M, result.M_limit
            out.V[i, k], out.V_limit[i, k] = result.V, result.V_limit


@Sweep
def rate_loads(corner: Corner, columns: Floats, column_of: Indices, loads: Floats, out: RatingArrays) -> None:
    """Each row of `loads` starts with N, M, V."""
    for i in range(len(loads)):
        column = column_from(corner, columns[column_of[i]])
        out.fit[i] = column_fit(corner.joint, column)
        if out.fit[i] != FITS:
            continue
        N, M = loads[i, 0], abs(loads[i, 1])
        rated = rate(corner.joint, column, corner.rows, corner.rows_mirrored)
        if loads[i, 1] > 0.0:
            rated = turned(rated)
        result = check(rated, N, M, loads[i, 2])
        out.utilisation[i], out.governing[i] = result.utilisation, result.component
        M_R, out.M_limit[i] = largest_moment(rated, N, 0.0)
        out.M_R[i] = max(0.0, M_R)
        out.V_R[i], out.V_limit[i] = largest_shear(rated, N, min(M, out.M_R[i]))
