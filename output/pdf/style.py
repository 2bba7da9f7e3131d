"""Fonts, page size and the footer that all PDFs share."""

import re
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab import rl_config
from reportlab.graphics.shapes import STATE_DEFAULTS
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph

from eckwerk.output import labels

REGULAR, BOLD = "DejaVuSansCondensed", "DejaVuSansCondensed-Bold"
PAGE_WIDTH, PAGE_HEIGHT = A4
MARGIN = 36.0
WIDTH = PAGE_WIDTH - 2 * MARGIN
TOP, BOTTOM = PAGE_HEIGHT - MARGIN, 46.0

for _name in (REGULAR, BOLD):
    pdfmetrics.registerFont(TTFont(_name, Path(__file__).parent / "fonts" / f"{_name}.ttf"))
pdfmetrics.registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD)
# ASCII85 only makes a compressed page larger, and takes longer than drawing it.
rl_config.useA85 = 0
# Drawings and tables select these fonts before ours; they would be named in the file without being embedded.
rl_config.canvas_basefontname = REGULAR
STATE_DEFAULTS["fontName"] = REGULAR


@cache
def style(size: float, bold: bool = False, right: bool = False, heading: bool = False) -> ParagraphStyle:
    return ParagraphStyle(
        "",
        fontName=BOLD if bold else REGULAR,
        bulletFontName=REGULAR,
        fontSize=size,
        leading=1.32 * size,
        alignment=2 if right else 0,
        spaceBefore=size if heading else 0,
        spaceAfter=3 if heading else 0,
    )


def words(text: str, size: float = 9, bold: bool = False, right: bool = False) -> Paragraph:
    """Text as it is typed, never as markup."""
    return Paragraph(escape(text), style(size, bold, right))


def heading(text: str, size: float = 11) -> Paragraph:
    return Paragraph(escape(text), style(size, bold=True, heading=True))


def subscripted(formula: str) -> str:
    """As markup, with each number kept on one line with its unit."""
    formula = re.sub(r"(?<=\d) (?=[a-zN])", "\xa0", formula)
    return re.sub(r"_([A-Za-z0-9,η]*[A-Za-z0-9η])", r'<sub rise="2" size="6">\1</sub>', escape(formula))


def fitted(text: str, font: str, size: float, width: float) -> float:
    """The font size, reduced if the text would be wider than `width`."""
    return min(size, size * width / max(1.0, pdfmetrics.stringWidth(text, font, size)))


def new_canvas(path: Path, title: str, stamp: str) -> Canvas:
    canvas = Canvas(str(path), pagesize=A4, initialFontName=REGULAR, pageCompression=1)
    canvas.setTitle(title)
    canvas.setCreator(stamp)
    canvas.setAuthor("")
    return canvas


def footer(canvas: Canvas, stamp: str, lang: str) -> None:
    canvas.setFillGray(0)
    canvas.setFont(REGULAR, 7)
    canvas.drawString(MARGIN, 28, stamp)
    canvas.drawRightString(PAGE_WIDTH - MARGIN, 28, f"{labels.PAGE.to(lang)} {canvas.getPageNumber()}")
