"""Quantises the student and writes the file that internal/model/weights.go reads.

The file is a run of sections, each a little-endian 32-bit byte count and then its bytes.
"""

import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from examples import RELATIONS, TAGS
from features import Features, digest
from network import LENGTHS

PANEL = 64
LARGEST = 63  # weight: AVX2 adds two products in 16 bits
STATE_STEP = 1 / 127  # an LSTM's outputs lie within ±1


def floats(values: Tensor) -> bytes:
    return values.numpy().astype("<f4").tobytes()


def matrix(weights: Tensor, step: float) -> Iterator[bytes]:
    """Weights in the kernels' order, then a scale for each output that takes in the inputs' step as well."""
    scales = weights.abs().amax(1).clamp(min=1e-9) / LARGEST
    steps = (weights / scales[:, None]).round().to(torch.int8)
    yield steps.view(len(steps) // PANEL, PANEL, -1, 4).transpose(1, 2).numpy().tobytes()
    yield floats(scales * step)


def embedding_step(table: Tensor, words: list[str]) -> float:
    """The one step in which both the rows and their sums are counted."""
    sums = table[torch.from_numpy(Features(words)(words[1:])).long()].sum(1)
    return float(np.quantile(sums.abs().numpy(), 0.99999)) / 127


def recurrent(state: dict[str, Tensor], layer: str, direction: str, step: float) -> Iterator[bytes]:
    def part(name: str) -> Tensor:
        return state[f"{layer}.{name}_l0{direction}"]

    halves = torch.tensor([0.5, 0.5, 1, 0.5]).repeat_interleave(part("weight_hh").shape[1])  # see kernel.Cell
    yield from matrix(part("weight_ih") * halves[:, None], step)
    yield floats((part("bias_ih") + part("bias_hh")) * halves)
    yield from matrix(part("weight_hh") * halves[:, None], STATE_STEP)


def sections(state: dict[str, Tensor], words: list[str]) -> Iterator[bytes]:
    yield " ".join(TAGS).encode()
    yield " ".join(RELATIONS).encode()
    yield np.array([digest(word) for word in words[1:]], "<u4").tobytes()
    table = state["reader.table.weight"]
    step = embedding_step(table, words)
    yield (table / step).round().clamp(-127, 127).to(torch.int8).numpy().tobytes()
    depth = sum(name.endswith("weight_hh_l0") for name in state)
    yield bytes([depth])
    for n in range(depth):
        for direction in ("", "_reverse"):
            yield from recurrent(state, f"layers.{n}", direction, STATE_STEP if n else step)
    for name in ("tokens", "separator"):
        yield from matrix(state[f"{name}.weight"], STATE_STEP)
        yield floats(state[f"{name}.bias"])
    for name in ("relation.weight", "relation.bias", "query.weight", "query.bias", "distance"):
        yield floats(state[name])
    yield floats(state["balance"][LENGTHS][:, LENGTHS])


def export(weights: Path, vocabulary: Path, out: Path) -> None:
    words = vocabulary.read_text(encoding="utf-8").split("\n")
    out.write_bytes(b"".join(struct.pack("<I", len(each)) + each for each in sections(torch.load(weights), words)))
