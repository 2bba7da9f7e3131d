"""An end plate with its bolts and beam, to scale and with dimension chains."""

from collections.abc import Sequence
from itertools import pairwise

from reportlab.pdfgen.canvas import Canvas

from eckwerk.catalogues.connections import PlateDrawing
from eckwerk.catalogues.text import localised
from eckwerk.output.pdf.style import REGULAR

_POINTS_PER_MM = 72 / 25.4
_SCALES = (2, 2.5, 4, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50, 100, 200, 500, 1000)
_FONT = 6.0
_SIDE, _FOOT = 44.0, 38.0  # room for the chains on either side, and below


def _spread(places: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """The centres of labels, pushed apart where they would overlap."""
    centres = list(places)
    for _ in range(40):
        for i in range(len(centres) - 1):
            if (overlap := (sizes[i] + sizes[i + 1]) / 2 - (centres[i + 1] - centres[i])) > 0:
                centres[i] -= overlap / 2
                centres[i + 1] += overlap / 2
    return centres


class _Pen:
    """The origin is the plate's top left corner; lengths in mm run right and down."""

    def __init__(self, canvas: Canvas, left: float, top: float, k: float, lang: str) -> None:
        self.canvas, self.left, self.top, self.k, self.lang = canvas, left, top, k, lang

    def rectangle(self, x: float, y: float, width: float, height: float, filled: bool) -> None:
        k = self.k
        self.canvas.rect(
            self.left + k * x, self.top - k * (y + height), k * width, k * height, int(not filled), int(filled)
        )

    def _labels(self, stops: Sequence[float]) -> tuple[list[str], list[float]]:
        spans = [(a, b) for a, b in pairwise(stops) if b > a]
        return [localised(f"{round(b - a, 1):g}", self.lang) for a, b in spans], [
            self.k * (a + b) / 2 for a, b in spans
        ]

    def vertical_chain(self, x: float, stops: Sequence[float], labels_left: bool) -> None:
        heights = [self.top - self.k * stop for stop in stops]
        self.canvas.lines([(x, heights[0], x, heights[-1]), *((x - 1.5, y - 1.5, x + 1.5, y + 1.5) for y in heights)])
        texts, middles = self._labels(stops)
        draw = self.canvas.drawRightString if labels_left else self.canvas.drawString
        for text, middle in zip(texts, _spread(middles, [_FONT] * len(texts)), strict=True):
            draw(x + (-2.5 if labels_left else 2.5), self.top - middle - 2, text)

    def horizontal_chain(self, y: float, stops: Sequence[float]) -> None:
        places = [self.left + self.k * stop for stop in stops]
        self.canvas.lines([(places[0], y, places[-1], y), *((x - 1.5, y - 1.5, x + 1.5, y + 1.5) for x in places)])
        texts, middles = self._labels(stops)
        for text, middle in zip(texts, _spread(middles, [3.5 * len(text) + 2.5 for text in texts]), strict=True):
            self.canvas.drawCentredString(self.left + middle, y - _FONT - 1.5, text)


def _beam(pen: _Pen, d: PlateDrawing) -> None:
    middle, bottom = d.width / 2, d.above + d.depth
    (b1, t1), (b2, t2) = d.top_flange, d.bottom_flange
    pen.canvas.setFillGray(0.45)
    pen.rectangle(middle - b1 / 2, d.above, b1, t1, True)
    pen.rectangle(middle - b2 / 2, bottom - t2, b2, t2, True)
    pen.rectangle(middle - d.web / 2, d.above, d.web, d.depth, True)
    fillets, r = pen.canvas.beginPath(), pen.k * d.radius
    for side in (-1, 1):
        for corner, inwards in ((d.above + t1, -1), (bottom - t2, 1)):
            x, y = pen.left + pen.k * (middle + side * d.web / 2), pen.top - pen.k * corner
            fillets.moveTo(x, y)
            fillets.lineTo(x + side * r, y)
            fillets.curveTo(x + 0.448 * side * r, y, x, y + 0.448 * inwards * r, x, y + inwards * r)
    pen.canvas.drawPath(fillets, stroke=0, fill=1)
    pen.canvas.setFillGray(0)


def draw_plate(
    canvas: Canvas, d: PlateDrawing, left: float, top: float, width: float, height: float, lang: str
) -> None:
    """Within the given box, in points."""
    most = min((width - 2 * _SIDE) / d.width, (height - _FOOT) / d.height)
    scale = next((scale for scale in _SCALES if _POINTS_PER_MM / scale <= most), _SCALES[-1])
    k = _POINTS_PER_MM / scale
    pen = _Pen(canvas, left + (width - k * d.width) / 2, top - 3, k, lang)
    right, bottom = pen.left + k * d.width, pen.top - k * d.height
    canvas.saveState()
    canvas.setFont(REGULAR, _FONT)
    canvas.setStrokeGray(0)
    _beam(pen, d)
    canvas.setLineWidth(0.7)
    pen.rectangle(0, 0, d.width, d.height, False)
    canvas.setLineWidth(0.3)
    for y in d.rows:
        for x in d.lines:
            canvas.circle(pen.left + k * x, pen.top - k * y, k * d.bolt.washer_d / 2)
            canvas.circle(pen.left + k * x, pen.top - k * y, k * d.bolt.d / 2, stroke=0, fill=1)
    pen.vertical_chain(pen.left - 7, (0, d.above, d.above + d.depth, d.height), labels_left=True)
    pen.vertical_chain(right + 7, (0, *d.rows, d.height), labels_left=False)
    pen.vertical_chain(right + 28, (0, d.height), labels_left=False)
    pen.horizontal_chain(bottom - 5, (0, *d.lines, d.width))
    pen.horizontal_chain(bottom - 16, (0, d.width))
    caption = localised(f"t = {d.thickness:g} mm   1:{scale:g}", lang)
    canvas.drawCentredString(left + width / 2, bottom - 32, caption)
    canvas.restoreState()
