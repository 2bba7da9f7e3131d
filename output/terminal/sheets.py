"""A calculation sheet as text."""

from eckwerk.catalogues.sheets import Sheet, Step
from eckwerk.output import labels
from eckwerk.output.sheets import equation, marks_key, reference
from eckwerk.output.terminal.columns import WIDTH, wrapped

_BOLD, _PLAIN = "\x1b[1m", "\x1b[0m"


def _step(step: Step, lang: str, bold: bool) -> list[str]:
    title = step.title.to(lang) + (f" ({step.code})" if step.code else "")
    if step.is_check:
        title += f": {(labels.HOLDS if step.holds else labels.FAILS).to(lang)}"
    title = f"> {title}  << {labels.GOVERNS.to(lang)}" if step.governs else f"  {title}"
    source = reference(step)
    lines = [f"{title}  {source.rjust(WIDTH - len(title) - 2)}".rstrip()]
    lines += wrapped([" = ".join(equation(step, lang))], " " * 6, " " * 10)
    return [f"{_BOLD}{line}{_PLAIN}" for line in lines] if bold and step.governs else lines


def sheet_text(sheet: Sheet, lang: str, bold: bool) -> str:
    """`bold` uses terminal codes for the governing steps."""
    lines = [*wrapped([sheet.title.to(lang)]), "=" * WIDTH]
    lines += wrapped(f"{label.to(lang)}: {value.to(lang)}" for label, value in sheet.inputs)
    for block in sheet.blocks:
        lines += ["", block.title.to(lang), "-" * WIDTH]
        lines += [line for step in block.steps for line in _step(step, lang, bold)]
    for title, texts in ((labels.NOTES, sheet.notes), (labels.RESULT, sheet.conclusion)):
        lines += ["", title.to(lang), "-" * WIDTH, *wrapped((text.to(lang) for text in texts), "- ")]
    return "\n".join([*lines, "", *wrapped([marks_key(sheet, lang), sheet.stamp])])
