"""Trains the small network that ships."""

import gc
import random
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import torch
from torch import Tensor, nn

import encoder
import teacher
from examples import Example
from features import BUCKETS, WORDS, Features, vocabulary
from fit import Plan, fit
from network import DICE, Network
from roughen import roughen

WIDTH = 128
HIDDEN = 160
DEPTH = 3
WORD_DROPOUT = 0.06  # so that it learns to read an unknown word by its spelling


class Reader(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.table = nn.EmbeddingBag(WORDS + BUCKETS, WIDTH, mode="sum", sparse=True)
        nn.init.normal_(self.table.weight, std=0.02)

    def forward(self, rows: Tensor) -> Tensor:
        flat = rows.flatten(0, 1).long()
        if self.training:
            flat[DICE.below(WORD_DROPOUT, len(flat)), 0] = 0
        out: Tensor = self.table(flat).view(*rows.shape[:2], WIDTH)
        return out


def build() -> Network:
    network = Network(Reader(), WIDTH, HIDDEN, DEPTH, dropout=0.08)
    network.add_module("imitate", nn.Linear(2 * HIDDEN, 2 * teacher.HIDDEN))
    return network


def word_vectors(words: list[str]) -> Tensor:
    """Principal components of the encoder's subword vectors: a start that knows which words are alike."""
    from transformers import AutoModel, AutoTokenizer  # slow to import

    table = AutoModel.from_pretrained(encoder.NAME, num_hidden_layers=1).get_input_embeddings().weight.detach()
    tokenizer = AutoTokenizer.from_pretrained(encoder.NAME, add_prefix_space=True)
    small, capital = (tokenizer(forms, add_special_tokens=False)["input_ids"]
                      for forms in (words[1:], [word.capitalize() for word in words[1:]]))
    vectors = torch.stack([table[min(pieces, key=len)].mean(0) for pieces in zip(small, capital)])
    vectors -= vectors.mean(0)
    reduced = vectors @ torch.linalg.eigh(vectors.T @ vectors)[1][:, -WIDTH:]
    return torch.cat([torch.zeros(1, WIDTH), 0.3 * reduced / reduced.std()])


def share(examples: list[Example], parts: int) -> Iterator[list[Example]]:
    """Deals the examples out a part at a time, for ever, so that each is seen as often as the rest."""
    while True:
        random.shuffle(examples)
        yield from (examples[n::parts] for n in range(parts))


def train(work: Path, sources: list[tuple[list[Example], int]], dev: list[Example], plan: Plan) -> None:
    """Each source comes with the number of epochs that it is spread over."""
    examples = [e for source, _ in sources for e in source]
    words = vocabulary([e for e in examples if e.source != "synthetic"])
    (work / "words.txt").write_text("\n".join(words), encoding="utf-8")
    features = Features(words)
    for e in examples + dev:
        e.inputs = features(e.words)
    network = build()
    network.get_parameter("reader.table.weight").data[: len(words)] = word_vectors(words)
    shares = [share(source, parts) for source, parts in sources]

    def rough(e: Example) -> Example:
        changed = roughen(e)
        return e if changed is e else replace(changed, inputs=features(changed.words))

    gc.freeze()  # or each collection walks through millions of labels
    fit(network, lambda: [rough(e) for each in shares for e in next(each)], dev, plan, work / "student.pt")
