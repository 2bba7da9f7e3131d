"""A user's own sections."""

from pathlib import Path

from eckwerk.catalogues.sections import Section, Sections, named_section, section_key
from eckwerk.generator.reading.headings import Field
from eckwerk.generator.reading.records import open_records, warn_of_unused

NAME = Field("name", "section profile profil querschnitt bezeichnung designation")
PLATES = (
    Field("h", "depth height höhe", "mm", True),
    Field("b", "width breite", "mm", True),
    Field("tw", "s ts web steg stegdicke", "mm", True),
    Field("tf", "t tg flange flansch flanschdicke", "mm", True),
)
FIELDS = (NAME, Field("series", "reihe"), Field("size", "nennhöhe"), *PLATES, Field("r", "radius", "mm", True))


def read_sections(path: Path | None) -> Sections:
    """The standard sections with those of the file."""
    if path is None:
        return Sections()
    own: dict[str, Section] = {}
    with open_records(path, FIELDS) as table:
        warn_of_unused(table)
        for record in table:
            name = record.text("name") or f"{record.text('series')} {record.text('size')}".strip()
            if not name:
                raise record.error("the section has no name", "name")
            dimensions = [record.number(key) for key in ("h", "b", "tw", "tf", "r")]
            with record.blame():
                section = named_section(name, *dimensions)
            if own.setdefault(section_key(name), section) != section:
                raise record.error(f"'{name}' stands twice, with different dimensions")
    return Sections(own.values())
