"""Truss chords as text."""

from eckwerk.catalogues.chords import ChordResults, Family, RatedChord
from eckwerk.output import chords
from eckwerk.output.page import number
from eckwerk.output.terminal.columns import aligned, wrapped


def _entry(entry: tuple[float, str], lang: str) -> str:
    return f"{number(entry[0], 1, lang)} {entry[1]:<3}"


def _list(listed: list[RatedChord], lang: str) -> list[str]:
    rows = [
        [
            chords.SECTION.to(lang),
            chords.CLASS.to(lang),
            "Aeff [cm²]",
            "W [cm³]",
            "N_I",
            "N_II",
            "λy",
            "λz",
            "N_Rd,I    ",
            "N_Rd,II    ",
        ]
    ]
    for r in listed:
        slenderness = (number(value, 2, lang) if value else "-" for value in (r.lambda_y, r.lambda_z))
        figures = (number(value, 1, lang) for value in (r.A_eff, r.W, r.N_I, r.N_II))
        rows.append(
            [
                r.chord.name,
                str(r.section_class),
                *figures,
                *slenderness,
                _entry(chords.concept_1(r), lang),
                _entry(chords.concept_2(r), lang),
            ]
        )
    return aligned(rows, "<" + ">" * 9)


def _grid(family: Family, lang: str) -> list[str]:
    rows = [[family.title.to(lang), "L [mm]", *(f"{length:g}    " for length in family.lengths)]]
    for section in family.rated:
        for i, row in enumerate(chords.grid_rows(section, lang)):
            rows.append(
                ["" if i else section[0][0].chord.name, row.label, *(_entry(entry, lang) for entry in row.entries)]
            )
    return [*aligned(rows, "<<" + ">" * len(family.lengths), gap=1), ""]


def chords_text(results: ChordResults, lang: str) -> str:
    if results.from_file:
        lines, notes = [*_list(results.listed, lang), ""], results.notes[:-1]
    else:
        lines, notes = [line for family in results.families for line in _grid(family, lang)], results.notes
    return "\n".join([*lines, *wrapped(note.to(lang) for note in (chords.KEY, *notes)), results.stamp])
