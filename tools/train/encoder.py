"""The teacher's eyes: vectors from the lower layers of roberta-base, which stays frozen.

Freezing lets each sentence be encoded once, however many epochs the teacher trains.
"""

import pickle
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

NAME = "FacebookAI/roberta-base"
LAYERS = ((3, 4, 5), (7, 8))  # each group is averaged; syntax is clearest in the middle layers
WIDTH = 768 * len(LAYERS)
STEP = 1 / 24  # one int8 step, in standard deviations
SHARD = 4000  # sentences in one cache file

# The character range of each subword, and its vector.
Encoded = tuple[NDArray[np.int16], NDArray[np.int8]]


class Encoder:
    def __init__(self, work: Path) -> None:
        from transformers import AutoModel, AutoTokenizer  # slow to import, and seldom needed

        self.tokenizer = AutoTokenizer.from_pretrained(NAME, add_prefix_space=True)
        self.model = AutoModel.from_pretrained(NAME, num_hidden_layers=LAYERS[-1][-1]).bfloat16().eval()
        self.moments = work / "moments.pt"

    @torch.no_grad()
    def vectors(self, ids: list[list[int]]) -> list[torch.Tensor]:
        batch = self.tokenizer.pad({"input_ids": ids}, return_tensors="pt")
        states = self.model(**batch, output_hidden_states=True).hidden_states
        mixed = torch.cat([torch.stack([states[n] for n in group]).mean(0) for group in LAYERS], -1)
        return [row[1 : len(each) - 1].float() for row, each in zip(mixed, ids)]

    def encode(self, texts: list[str]) -> list[Encoded]:
        pieces = self.tokenizer(texts, return_offsets_mapping=True, truncation=True)
        ids, offsets = pieces["input_ids"], pieces["offset_mapping"]
        if not self.moments.exists():
            torch.save(torch.std_mean(torch.cat(self.vectors(ids[:100])), 0), self.moments)
        std, mean = torch.load(self.moments, weights_only=False)
        order = sorted(range(len(texts)), key=lambda n: -len(ids[n]))
        out: dict[int, Encoded] = {}
        while order:
            size = max(1, 768 // len(ids[order[0]]))
            batch, order = order[:size], order[size:]
            for n, v in zip(batch, self.vectors([ids[n] for n in batch])):
                steps = ((v - mean) / (std * STEP)).round().clamp(-127, 127).to(torch.int8)
                out[n] = np.array(offsets[n][1:-1], np.int16), steps.numpy()
        return [out[n] for n in range(len(texts))]


def cached(work: Path, name: str, texts: list[str]) -> Iterator[Encoded]:
    """Yields the encoding of each text, computing only the shards that are not on disk."""
    encoder = None
    for start in range(0, len(texts), SHARD):
        path = work / f"encoded-{name}-{start // SHARD:03}.pickle"
        if not path.exists():
            encoder = encoder or Encoder(work)
            partial = path.with_suffix(".partial")
            partial.write_bytes(pickle.dumps(encoder.encode(texts[start : start + SHARD])))
            partial.rename(path)
        yield from pickle.loads(path.read_bytes())


def by_token(encoded: Encoded, ranges: list[tuple[int, int]]) -> NDArray[np.int8]:
    """Averages the subwords that overlap each token."""
    offsets, vectors = encoded
    spans = np.array(ranges)
    overlap = (offsets[None, :, 0] < spans[:, 1:]) & (offsets[None, :, 1] > spans[:, :1])
    weights = overlap.astype(np.float32) / np.maximum(overlap.sum(1, keepdims=True), 1).astype(np.float32)
    mean: NDArray[np.int8] = np.rint(weights @ vectors.astype(np.float32)).astype(np.int8)
    return mean
