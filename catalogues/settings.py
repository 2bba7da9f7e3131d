"""The choices behind a result, and the stamp that records them in every output."""

import re
from dataclasses import dataclass

from eckwerk.catalogues.bolts import GRADES
from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.steels import find_steel
from eckwerk.catalogues.text import LANGUAGES

VERSION = "0.1.0"
FORMAT = 1  # of workbooks, CSV and joint files

CODES = ("din18800", "ec3")
RULES = ("book", "strict")
RATIOS = (-0.30, -0.20, -0.15, -0.10, -0.05, -0.01, 0.0, 0.01, 0.05, 0.10, 0.15, 0.20, 0.30)
LARGEST_RATIO = 0.30
PROGRAM = f"eckwerk {VERSION}"


def one_of(what: str, value: str, known: tuple[str, ...]) -> str:
    spelling = value.strip().casefold()
    if spelling not in known:
        raise InputError(f"unknown {what} '{value}'. Choose from: {', '.join(known)}.")
    return spelling


def language(lang: str) -> str:
    return one_of("language", lang, LANGUAGES)


@dataclass(frozen=True)
class Settings:
    code: str = "din18800"
    rules: str = "book"
    steel: str = "S235"
    grade: str = "10.9"
    stiffened: bool = True

    @property
    def stamp(self) -> str:
        if self.code == "ec3":
            column = "stiffened" if self.stiffened else "unstiffened"
            choices = f"steel={self.steel} grade={self.grade} column={column}"
        else:
            choices = f"rules={self.rules}"
        return f"{PROGRAM} format={FORMAT} code={self.code} {choices}"


def make_settings(
    code: str = "din18800", rules: str = "book", steel: str = "S235", grade: str = "10.9", stiffened: bool = True
) -> Settings:
    """Settings from a user's words; combinations that no method covers are refused."""
    settings = Settings(
        one_of("code", code, CODES),
        one_of("rule set", rules, RULES),
        find_steel(steel),
        one_of("bolt grade", str(grade).replace(",", "."), tuple(GRADES)),
        stiffened,
    )
    if settings.code == "ec3" and settings.rules != "book":
        raise InputError("the rule set 'strict' belongs to DIN 18800; leave it out with code ec3.")
    if settings.code == "din18800" and settings != Settings(rules=settings.rules):
        raise InputError(
            "the DIN 18800 tables cover S235, bolts 10.9 and stiffened columns only; use code ec3 for anything else."
        )
    return settings


def refuse_newer(file_format: int) -> None:
    if file_format > FORMAT:
        raise InputError(f"the file has format {file_format}; {PROGRAM} reads up to {FORMAT}. Update eckwerk.")


def settings_in(text: str) -> Settings | None:
    """The settings of a stamp, if the text is one."""
    if not re.match(r"eckwerk \S+ format=[0-9]{1,6} ", text, re.IGNORECASE):
        return None
    found = dict(re.findall(r"(\w+)=(\S+)", text.casefold()))
    refuse_newer(int(found["format"]))
    words = {key: found[key] for key in ("code", "rules", "steel", "grade") if key in found}
    return make_settings(**words, stiffened=found.get("column") != "unstiffened")
