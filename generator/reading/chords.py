"""A user's truss chords."""

import logging
import math
from pathlib import Path

from eckwerk.catalogues.chords import MAKES, Chord
from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.sections import check_section
from eckwerk.generator.reading.headings import Field, plain
from eckwerk.generator.reading.records import Record, open_records, warn_of_unused
from eckwerk.generator.reading.sections import NAME, PLATES

FIELDS = (
    NAME._replace(aliases=f"{NAME.aliases} caseid", required=True),
    Field("shape", "form typ type", required=True),
    *PLATES,
    Field("fy", "fyk streckgrenze", "MPa", True),
    Field("e", "eccentricity exzentrizität ausmitte", "mm", True),
    Field("make", "herstellung"),
    Field("r", "radius", "mm"),
    Field("weld", "a naht kehlnaht", "mm"),
    Field("L_y", "lcry sky knicklängey", "mm"),
    Field("L_z", "lcrz skz knicklängez", "mm"),
    Field("C_m", "cmy", "-"),
    Field("sigma_cr_web", "sigmacrsteg", "MPa"),
    Field("sigma_cr_flange", "sigmacrflansch", "MPa"),
)
_SHAPES = {"i": MAKES[:2], "h": MAKES[:2], "rhs": MAKES[2:], "shs": MAKES[2:], "rhp": MAKES[2:], "qhp": MAKES[2:]}
_GERMAN_MAKES = dict(zip(("geschweißt", "gewalzt", "kaltgefertigt", "warmgefertigt"), MAKES, strict=True))
_RANGES = {
    "fy": (150, 460),
    "e": (-1e5, 1e5),
    "r": (0, 1e3),
    "weld": (0, 80),
    "L_y": (0, 1e5),
    "L_z": (0, 1e5),
    "C_m": (0.4, 1),
    "sigma_cr_web": (1, 1e7),
    "sigma_cr_flange": (1, 1e7),
}
_SHORTEST = 100.0  # mm; a shorter buckling length is a length in metres


def _make(record: Record, r: float) -> str:
    makes = _SHAPES.get(plain(record.text("shape")))
    if makes is None:
        raise record.error(f"'{record.text('shape')}' is neither I nor RHS", "shape")
    if not record.text("make"):
        return "rolled" if r and "rolled" in makes else makes[0]
    spellings = {plain(word): make for word, make in (_GERMAN_MAKES | {make: make for make in MAKES}).items()}
    if (make := spellings.get(plain(record.text("make")), "")) not in makes:
        raise record.error(f"this shape is {' or '.join(makes)}, not '{record.text('make')}'", "make")
    return make


def _check(chord: Chord) -> None:
    if chord.weld and (chord.make != "welded" or chord.r):
        raise InputError("a weld throat belongs to a welded I-section, which has no root radius")
    if chord.shape == "I":
        check_section(chord.h, chord.b, chord.tw, chord.tf, chord.r + math.sqrt(2) * chord.weld)
    else:
        check_section(chord.h, chord.b, chord.tw, chord.tf, 0.0)
        if chord.b <= 3 * chord.tw or chord.h <= 3 * chord.tf or 2 * chord.r >= min(chord.h, chord.b):
            raise InputError("the walls or corners are too thick to leave a hollow section with flat sides")
    if bool(chord.sigma_cr_web) != bool(chord.sigma_cr_flange):
        raise InputError("give the critical stresses of both the web and the flange, or neither")
    if any(0 < length < _SHORTEST for length in (chord.L_y, chord.L_z)):
        raise InputError(f"a buckling length is below {_SHORTEST:g} mm; for metres, write [m] in the heading")


def _chord(record: Record) -> Chord:
    values = {key: record.number(key) for key in ("h", "b", "tw", "tf", "fy", "e")}
    values |= {key: value for key in _RANGES if (value := record.optional(key)) is not None}
    for key, (low, high) in _RANGES.items():
        if not low <= values.get(key, low) <= high:
            raise record.error(f"{values[key]:g} must lie between {low:g} and {high:g}", key)
    values["e"] = abs(values["e"])
    chord = Chord(record.text("name") or f"#{record.row}", _make(record, values.get("r", 0.0)), **values)
    with record.blame():
        _check(chord)
    return chord


def read_chords(path: Path) -> list[Chord]:
    with open_records(path, FIELDS) as table:
        warn_of_unused(table)
        chords = [_chord(record) for record in table]
    if not chords:
        raise InputError(f"{path}: there is no section under the headings.")
    if sharp := [chord.name for chord in chords if chord.shape == "RHS" and not chord.r]:
        logging.getLogger("eckwerk").warning(
            "%s: without r, the corners of %s are taken as sharp, which overrates a real hollow section.",
            path,
            ", ".join(sharp[:3]) + ", …" * (len(sharp) > 3),
        )
    return chords
