"""The lines above a table: which connection it is for, and its dimensions."""

import re
from contextlib import suppress

from eckwerk.catalogues.bolts import Bolt, find_bolt
from eckwerk.catalogues.connections import (
    DIMENSIONS,
    Designation,
    PlateType,
    designated_beam,
    find_type,
    parse_designation,
)
from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.sections import Section, Sections
from eckwerk.generator.reading.grids import Row, cell_text
from eckwerk.generator.reading.numbers import tidy

_SHORT = re.compile(
    r"\bih ?([1-4]) ?([a-z]{1,2}) ?([0-9]{1,3})\b(?:[ -]+m? ?(12|16|20|22|24|27|30|36)\b)?", re.IGNORECASE
)
_TYPE = re.compile(r"\bih ?([1-4])\b", re.IGNORECASE)
_BEAM = re.compile(r"(?:^|;) ?(?:riegel|träger|beam) ?[:;][ ;]*([^;]+)", re.IGNORECASE)
_BOLT = re.compile(r"\b(?:schrauben?|bolts?)\b.*?\bm ?([0-9]{2})\b", re.IGNORECASE)
_DIMENSION = re.compile(r"\b([a-z]_?[a-z0-9]) ?=[ ;]*(-?[0-9]+(?:[.,][0-9]+)?)", re.IGNORECASE)


class Header:
    """Later lines override earlier ones. What they leave out carries over from the table before."""

    def __init__(self, sections: Sections, before: Designation | None) -> None:
        self.sections = sections
        self.type: PlateType | None = before.type if before else None
        self.beam: Section | None = before.beam if before else None
        self.bolt: Bolt | None = before.bolt if before else None
        self.dimensions: dict[str, float] = {}
        self.is_new = False
        self._designated: Section | None = None
        self._named: Section | None = None
        self._problem: InputError | None = None

    def read(self, row: Row) -> None:
        texts = [text for cell in row if cell != "" and (text := cell_text(cell))]
        line = "; ".join(texts)
        try:
            self._designation(texts, line)
            if match := _BEAM.search(line):
                self._named = self.sections.get(match[1]) or self.sections.find(re.split(r",| IH ?[1-4]", match[1])[0])
                self.is_new = True
            if match := _BOLT.search(line):
                self.bolt, self.is_new = find_bolt(match[1]), True
        except InputError as error:
            self._problem, self.is_new = error, True
        for key, value in _DIMENSION.findall(tidy(line)):
            if (name := key.replace("_", "").casefold()) in DIMENSIONS:
                self.dimensions[name], self.is_new = float(value.replace(",", ".")), True

    def _designation(self, texts: list[str], line: str) -> None:
        if not re.search(r"\bih ?[1-4]", line, re.IGNORECASE):
            return
        self.is_new = True
        for text in texts:
            with suppress(InputError):
                self.type, self._designated, self.bolt = parse_designation(
                    re.sub(r" \([^()]*\)$", "", text), self.sections
                )
                return
        if match := _SHORT.search(line):
            self.type, self._designated = find_type(match[1]), designated_beam(match[2], match[3], self.sections)
            self.bolt = find_bolt(match[4]) if match[4] else self.bolt
        elif match := _TYPE.search(line):
            self.type = find_type(match[1])

    def designation(self) -> Designation:
        if self._problem:
            raise self._problem
        if self._designated and self._named and self._designated != self._named:
            raise InputError(
                f"the header names {self._named.name}, but its designation stands for {self._designated.name}"
            )
        beam = self._designated or self._named or self.beam
        if not (self.type and beam and self.bolt):
            raise InputError(
                "no connection is named above the table; add a line such as 'IH3 A 40 20' or give --connection"
            )
        return Designation(self.type, beam, self.bolt)
