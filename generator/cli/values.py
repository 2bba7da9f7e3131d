"""Numbers and lists as they are typed on the command line."""

import logging
import re
from collections.abc import Iterable

from eckwerk.catalogues.errors import InputError

_MOST_STEPS = 10_000


def number(option: str, text: str) -> float:
    from eckwerk.generator.reading.numbers import Numbers

    try:
        value = Numbers(separator=",").read(text)
    except InputError as error:
        raise InputError(f"{option}: {error}.") from None
    if re.fullmatch(r"[-+−]?[1-9][0-9]{0,2}\.[0-9]{2}0", text.strip()):
        logging.getLogger("eckwerk").warning(
            "%s: '%s' is read as %g; the point is a decimal point.", option, text, value
        )
    return value


def optional_number(option: str, text: str | None) -> float | None:
    return None if text is None else number(option, text)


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
    if any(re.fullmatch("0[0-9]+", part) for part in parts):
        raise InputError(f"{option}: commas separate the values of '{text}'. With decimal commas, end each with ';'.")
    return [number(option, part) for part in parts if part]


def comma_list(values: Iterable[str]) -> list[str]:
    return [part.strip() for value in values for part in value.split(",") if part.strip()]
