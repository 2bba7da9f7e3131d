"""The options that several commands share, and the reading of their values."""

import re
from pathlib import Path
from typing import Annotated

from typer import Option

from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.loads import Forces, checked_forces

Code = Annotated[str, Option("--code", metavar="din18800|ec3", help="The standard.")]
Rules = Annotated[str, Option("--rules", metavar="book|strict", help="DIN 18800: as printed, or without its optimism.")]
Steel = Annotated[str, Option("--steel", metavar="GRADE", help="ec3: S235, S275 or S355.")]
Grade = Annotated[str, Option("--grade", metavar="GRADE", help="ec3: bolts 8.8 or 10.9.")]
Unstiffened = Annotated[bool, Option("--unstiffened", help="ec3: columns without stiffeners.")]
Lang = Annotated[str, Option("--lang", metavar="en|de", help="Language of the results.")]
Json = Annotated[bool, Option("--json", help="Print JSON with unrounded numbers.")]
Geometry = Annotated[Path | None, Option("--geometry", metavar="FILE", help="Your own connection dimensions.")]
OwnSections = Annotated[Path | None, Option("--sections", metavar="FILE", help="Your own sections.")]
Columns = Annotated[
    list[str] | None, Option("--column", metavar="NAME", help="A section or a series; may be repeated.")
]
Types = Annotated[list[str] | None, Option("--type", metavar="IH1..IH4", help="May be repeated.")]
Bolts = Annotated[list[str] | None, Option("--bolt", metavar="M12..M36", help="May be repeated.")]
Ratios = Annotated[
    str | None, Option("--ratios", metavar="LIST", help="N/Npl within ±0.30: '-0.1,0,0.1' or 'first:last:step'.")
]
Report = Annotated[Path | None, Option("--report", metavar="FILE.pdf", help="Write the calculation as a PDF.")]
Axial = Annotated[str | None, Option("--N", metavar="kN", help="Axial force; tension is positive.")]
Moment = Annotated[str | None, Option("--M", metavar="kNm", help="Moment; hogging is negative.")]
Shear = Annotated[str | None, Option("--V", metavar="kN", help="Shear force.")]
ServiceAxial = Annotated[str | None, Option("--Nk", metavar="kN", help="DIN 18800: axial force in service.")]
ServiceMoment = Annotated[str | None, Option("--Mk", metavar="kNm", help="DIN 18800: moment in service.")]

_MOST_STEPS = 10_000


def number(option: str, text: str) -> float:
    from eckwerk.generator.reading.numbers import Numbers

    try:
        return Numbers(separator=",").read(text)
    except InputError as error:
        raise InputError(f"{option}: {error}.") from None


def number_list(option: str, text: str | None) -> list[float] | None:
    """Commas separate, unless semicolons or spaces do; then they are decimal marks."""
    if text is None:
        return None
    if text.count(":") == 2:
        first, last, step = (number(option, part) for part in text.split(":"))
        if not step > 0 or not 0 <= (last - first) / step <= _MOST_STEPS:
            raise InputError(f"{option}: '{text}' is not first:last:step with first ≤ last and a sensible step.")
        return [first + i * step for i in range(int((last - first) / step + 1e-9) + 1)]
    parts = re.split(r",?[;\s]+" if re.search(r"[;\s]", text.strip()) else ",", text.strip())
    return [number(option, part) for part in parts if part]


def forces(N: str | None, M: str | None, V: str | None, N_k: str | None, M_k: str | None) -> Forces | None:
    """None if none is given. N and V may be left out; M may not."""
    given = {"--N": N, "--M": M, "--V": V, "--Nk": N_k, "--Mk": M_k}
    if all(text is None for text in given.values()):
        return None
    if M is None:
        raise InputError("--M is missing; give --M 0 if there is no moment.")
    return checked_forces(*(0.0 if text is None else number(option, text) for option, text in given.items()))


def comma_list(values: list[str] | None) -> list[str]:
    return [part.strip() for value in values or () for part in value.split(",") if part.strip()]
