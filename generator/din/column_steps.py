"""The steps for a member and for the column of a frame corner, shared by table cells and single joints."""

from eckwerk.catalogues.sheets import Mark
from eckwerk.catalogues.text import Text
from eckwerk.generator.working import Working
from eckwerk.kernels.din18800.materials import design_strength
from eckwerk.kernels.din18800.members import SMALL_AXIAL, SMALL_SHEAR, Member
from eckwerk.kernels.sections import ISection, area, elastic_modulus, plastic_modulus

TABLE_16 = "DIN 18800-1, Tab. 16"
WEB_NEEDED = Text("required thickness of the column's web", "erforderliche Stegdicke der Stütze")
REINFORCE = Text(
    "Reinforce the column's web from {tw} mm to at least {needed:.1f} mm (*).",
    "Den Stützensteg von {tw} mm auf mindestens {needed:.1f} mm verstärken (*).",
)
BACKING = Text("Backing plates of {d} mm are needed.", "Unterlegbleche von {d} mm sind nötig.")


def member_steps(w: Working, section: ISection, member: Member, strict: bool, suffix: str) -> None:
    """Symbols end in `suffix`: '' for the beam, 'c' for the column."""
    c, _c = (f",{suffix}", f"_{suffix}") if suffix else ("", "")
    w.know("mm", {f"h{_c}": section.h, f"b{_c}": section.b, f"s{_c}": section.tw, f"t{_c}": section.tf})
    w.know("cm²", {f"A{_c}": area(section)})
    w.know("cm³", {f"W_el{c}": elastic_modulus(section), f"W_pl{c}": plastic_modulus(section)})
    f, source = design_strength(section.tf), "DIN 18800-1"
    w.step(Text("design strength", "Grenzspannung"), f"f{_c}", f, "N/mm²", f"{source}, Tab. 1", "page")
    w.step(
        Text("plastic axial force", "plastische Normalkraft"),
        f"N_pl{c} = A{_c}·f{_c}",
        member.N_pl,
        "kN",
        source,
        "page",
    )
    shear = f"V_pl{c} = (h{_c} − t{_c})·s{_c}·f{_c}/√3"
    w.step(Text("plastic shear force", "plastische Querkraft"), shear, member.V_pl, "kN", source, "page")
    modulus = f"max(W_pl{c}; 1.14·W_el{c})"
    if strict:
        modulus = f"W_pl{c}" if member.M_pl > 1.001 * elastic_modulus(section) * f else f"W_el{c}"
    mark: Mark = "page" if member.M_pl > 1.001 * plastic_modulus(section) * f else "assumed"
    w.step(Text("plastic moment", "plastisches Moment"), f"M_pl{c} = {modulus}·f{_c}", member.M_pl, "kNm", source, mark)


def column_moment_formula(column: Member, N: float) -> str:
    return "M_pl,c" if abs(N) / column.V_pl <= SMALL_SHEAR else "M_pl,c·(1 − 0.37·|N|/V_pl,c)/0.88"


def column_axial_formula(column: Member, N: float, moment: str) -> str:
    if abs(N) / column.V_pl <= SMALL_SHEAR:
        return f"N_pl,c·max({SMALL_AXIAL}; 1 − 0.9·{moment}/M_pl,c)"
    return f"N_pl,c·max({SMALL_AXIAL}; (1 − 0.8·{moment}/M_pl,c − 0.33·|N|/V_pl,c)/0.89)"


def web_step(w: Working, needed: float, moment: str, sagging: bool) -> None:
    force = f"({moment}/h_s + |N|/2)" if sagging else f"|{moment}/h_s + N/2|"
    w.step(WEB_NEEDED, f"s_req = s_c·{force}/V_pl,c", needed, "mm", "Kretz (3)", "assumed" if sagging else "text")


def reinforcement_notes(tw: float, needed: float, backing: float) -> list[Text]:
    notes = [REINFORCE.fill(tw=tw, needed=-(-needed * 10 // 1) / 10)] if needed > tw else []
    return [*notes, BACKING.fill(d=backing)] if backing else notes
