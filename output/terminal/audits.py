"""An audit as text."""

from eckwerk.catalogues.audits import Audit, Finding
from eckwerk.catalogues.text import Text
from eckwerk.output import audits, labels
from eckwerk.output.page import number
from eckwerk.output.terminal.columns import aligned, wrapped

_MOST_SHOWN = 200
_MOST_NAMED = 5
_HEADINGS = Text("printed", "gedruckt"), Text("computed", "berechnet"), Text("likely cause", "mögliche Ursache")
_MORE = Text(
    "… and {count} more; --json and --out have them all.", "… und {count} weitere; --json und --out zeigen alle."
)
_DIMENSIONS = Text("Dimensions used ({source}): {tables}", "Verwendete Maße ({source}): {tables}")
_TABLES = Text("{count} tables", "{count} Tafeln")


def _row(f: Finding, lang: str, several: bool) -> list[str]:
    return [
        audits.VERDICT_WORDS[f.verdict].to(lang),
        f.connection * several,
        f.column or "",
        "" if f.ratio is None else number(f.ratio, 2 if round(f.ratio, 2) == f.ratio else 4, lang),
        f.quantity.removesuffix("_ratio"),
        audits.shown(f.printed, f.printed_code, f.quantity, lang),
        audits.shown(f.computed, f.computed_code, f.quantity, lang),
        audits.deviation_text(f, lang),
        audits.address(f.place._replace(sheet="") if several else f.place),
        f.cause.to(lang) if f.cause else "",
    ]


def _more(count: int, lang: str) -> list[str]:
    return [_MORE.fill(count=count - _MOST_SHOWN).to(lang), ""] if count > _MOST_SHOWN else [""]


def audit_text(audit: Audit, lang: str) -> str:
    lines, several = [], len(audit.dimensions) > 1
    if audit.findings:
        printed, computed, cause = (text.to(lang) for text in _HEADINGS)
        rows = [
            [
                "",
                labels.CONNECTION.to(lang) * several,
                labels.COLUMN.to(lang),
                "N/Npl",
                "",
                printed,
                computed,
                "",
                "",
                cause,
            ]
        ]
        rows += [_row(finding, lang, several) for finding in audit.findings[:_MOST_SHOWN]]
        lines += [*aligned(rows, "<<<><>>><<"), *_more(len(audit.findings), lang)]
    if audit.unread:
        unread = (
            f"{audits.UNREAD.to(lang)}: {audits.address(u.place)} '{u.text}': {u.problem}"
            for u in audit.unread[:_MOST_SHOWN]
        )
        lines += [*wrapped(unread), *_more(len(audit.unread), lang)]
    for source in dict.fromkeys(audit.dimensions.values()):
        names = [name for name, own in audit.dimensions.items() if own == source]
        tables = ", ".join(names) if len(names) <= _MOST_NAMED else _TABLES.fill(count=len(names))
        lines.append(_DIMENSIONS.fill(source=source, tables=tables).to(lang))
    lines += wrapped(note.to(lang) for note in audit.notes[:_MOST_SHOWN])
    return "\n".join([*lines, audits.summary(audit, lang), audit.settings.stamp])
