"""Trains the teacher on the annotated sentences, and has it label others."""

import random
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import torch
from torch import Tensor, nn

import encoder
import sources
from examples import NO_PAIR, UNKNOWN, Example, align, cut, locate
from fit import Plan, batches, fit, run
from network import Network, drop
from synthesis import synthesise

HIDDEN = 256
PLAN = Plan(epochs=7, rate=6e-3, decay=0.05)
SYNTHETIC = 2500
BIOMEDICAL = ("craft", "genia")
CHOICES = 6  # pairs kept of the teacher's distribution


class Reader(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.narrow = nn.Linear(encoder.WIDTH, 384)

    def forward(self, vectors: Tensor) -> Tensor:
        x = vectors.bfloat16() * encoder.STEP
        out: Tensor = self.narrow(drop(x, 0.2) if self.training else x)
        return out


def build() -> Network:
    return Network(Reader(), 384, HIDDEN, depth=2, dropout=0.25)


def stream(work: Path, name: str, sentences: list[sources.Annotated]) -> Iterator[Example]:
    texts = [s.text for s in sentences]
    for sentence, words, encoded in zip(sentences, cut(work, texts), encoder.cached(work, name, texts)):
        example = align(sentence, words)
        example.inputs = encoder.by_token(encoded, locate(sentence.text, words))
        yield example


def encode(work: Path, name: str, sentences: list[sources.Annotated]) -> list[Example]:
    return list(stream(work, name, sentences))


def annotated(data: Path, work: Path) -> tuple[list[Example], list[Example]]:
    """The general sentences and the biomedical ones."""
    sentences = sources.training(data)
    return (encode(work, "general", [s for s in sentences if not s.source.startswith(BIOMEDICAL)]),
            encode(work, "biomedical", [s for s in sentences if s.source.startswith(BIOMEDICAL)]))


def train(data: Path, work: Path) -> None:
    """Each epoch sees half of the biomedical sentences, which would otherwise be two thirds of the whole."""
    general, biomedical = annotated(data, work)
    general += encode(work, "synthetic", synthesise(general, SYNTHETIC))
    dev = encode(work, "dev", sources.development(data))
    fit(build(), lambda: general + random.sample(biomedical, len(biomedical) // 2), dev, PLAN, work / "teacher.pt")


def load(work: Path) -> Network:
    network = build()
    network.load_state_dict(torch.load(work / "teacher.pt"))
    return network.eval()


@torch.no_grad()
def label(network: Network, examples: list[Example]) -> None:
    """Fills in every label that an example lacks, and swaps its inputs for the teacher's states."""
    for batch in batches(examples, 2000):
        scores = run(network, batch)
        heads = scores.arcs.argmax(2)
        guesses = torch.stack([scores.tags.argmax(2), heads, network.relations(scores, heads).argmax(2)], 1)
        for e, guess, states in zip(batch, guesses.tolist(), (scores.states.float() * 127).round().to(torch.int8)):
            e.tags, e.heads, e.relations = ([new if old == UNKNOWN else old for old, new in zip(known, guessed)]
                                            for known, guessed in zip((e.tags, e.heads, e.relations), guess))
            e.inputs, e.states = None, states.numpy()
        length = len(batch[0].words)
        best, cells = scores.pairs.topk(min(CHOICES, scores.pairs.shape[1]))
        for (n, at), weights, row in zip(scores.marks, best.softmax(1).tolist(), cells.tolist()):
            soft = {NO_PAIR if c == length * length else divmod(c, length): w
                    for c, w in zip(row, weights) if w > 0.005}
            gold = batch[n].pairs.setdefault(at, soft)
            narrowed = {pair: w for pair, w in soft.items() if pair in gold}
            if len(gold) > 1 and narrowed:  # the teacher chooses among the starts that the gold accepts
                batch[n].pairs[at] = {pair: w / sum(narrowed.values()) for pair, w in narrowed.items()}


def labelled(network: Network, examples: Iterator[Example]) -> list[Example]:
    """Labels a lot at a time, since the encoder's vectors for all would fill the memory."""
    done: list[Example] = []
    while lot := list(islice(examples, 20000)):
        label(network, lot)
        done += lot
    return done
