"""Reads the treebanks, the conjunct boundaries and the prose."""

import gzip
import json
import random
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

# How many sentences of each treebank are used; speech and flight queries would swamp the rest.
TREEBANKS = {"ewt-train": 13000, "gum-train": 8000, "ctetex-all": 300, "eslspok-train": 600,
             "atis-train": 400, "childes-train": 1500}
SPANS_ONLY = ["craft-train", "genia-train", "masc-train"]
DEV_SPANS = ["ewt-penn-dev", "gum-dev", "masc-dev", "craft-dev", "genia-dev"]
DEV_SIZE = 550


@dataclass
class Annotated:
    """A sentence as its source gives it: CoNLL-U rows, conjunct spans, both or neither."""

    source: str
    text: str
    rows: list[list[str]] = field(default_factory=list)
    coordinations: list[dict[str, Any]] | None = None


def lines(path: Path) -> list[str]:
    raw = path.read_bytes()
    return (gzip.decompress(raw) if path.suffix == ".gz" else raw).decode().split("\n")


def treebank(data: Path, name: str) -> Iterator[Annotated]:
    sentence = Annotated(name, "")
    for line in lines(data / "treebanks" / f"{name}.conllu.gz"):
        if line.startswith("# text = "):
            sentence.text = line.removeprefix("# text = ")
        elif line.split("\t")[0].isdigit():
            sentence.rows.append(line.split("\t"))
        elif not line and sentence.rows:
            yield sentence
            sentence = Annotated(name, "")


def boundaries(path: Path, name: str) -> list[Annotated]:
    records = [json.loads(line) for line in lines(path) if line]
    return [Annotated(name, r["text"], coordinations=r["coordinations"]) for r in records]


def training(data: Path) -> list[Annotated]:
    """Every annotated sentence that is trained on."""
    folder = data / "boundaries" / "train"
    out: list[Annotated] = []
    for name, size in TREEBANKS.items():
        spans = {s.text: s.coordinations for s in boundaries(folder / f"{name}.jsonl.gz", name)}
        sentences = list({s.text: s for s in treebank(data, name) if 1 < len(s.rows) <= 80}.values())
        random.Random(0).shuffle(sentences)
        for s in sentences[:size]:
            conjoined = any(row[7] == "conj" for row in s.rows)
            s.coordinations = spans.get(s.text, None if conjoined else [])
            out.append(s)
    for name in SPANS_ONLY:
        out += boundaries(folder / f"{name}.jsonl.gz", name)
    return out


def development(data: Path) -> list[Annotated]:
    """A sample of the dev sets, to watch training by."""
    sets = [boundaries(data / "boundaries" / f"{name}.jsonl", name) for name in DEV_SPANS]
    sets.append(list(treebank(data, "ewt-dev")))
    return [s for each in sets for s in random.Random(0).sample(each, min(DEV_SIZE, len(each)))]
