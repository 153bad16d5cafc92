"""Conjunct boundaries: the built-in model against spaCy's small one, by the shared scorer."""

import json
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import spacy
from spacy.tokens import Doc, Token

from spacy_speed import MODEL

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
TARGETS = {"ewt-penn": 0.78, "craft": 0.75, "genia": 0.75, "masc": 0.75, "gum": 0.80}
# How far out from its word a left dependent attaches. The first conjunct takes
# in as many layers as the last has: "the [cat] and [dog]", "[the cat] and [a dog]".
LAYERS = {"amod": 1, "compound": 1, "nmod": 1, "nummod": 1, "quantmod": 1, "det": 2, "poss": 2, "predet": 2,
          "aux": 3, "auxpass": 3, "neg": 3, "nsubj": 4, "nsubjpass": 4, "csubj": 4, "expl": 4, "mark": 5}
Span = tuple[int, int]


def chain(word: Token) -> Iterator[Token]:
    yield word
    for child in word.rights:
        if child.dep_ == "conj":
            yield from chain(child)


def first_start(first: Token, last: Token) -> int:
    height = max((LAYERS.get(child.dep_, 0) for child in last.lefts), default=0)
    if last.tag_ in ("VBD", "VBZ", "VBP"):
        height = max(height, LAYERS["aux"])
    start = first
    for child in reversed(list(first.lefts)):
        hyphenated = not start.doc[start.i - 1].whitespace_
        if not hyphenated and (LAYERS.get(child.dep_, 0) > height or child.dep_ in ("preconj", "cc", "advcl", "prep")):
            break
        start = child.left_edge
    return int(start.i)


def last_end(first: Token, last: Token) -> int:
    """Leaves out a later list, and an object that the first verb lacks: "[likes] or [hates] tea"."""
    bare = first.pos_ == "VERB" and all(child.dep_ in ("cc", "conj", "punct") for child in first.rights)
    end = last
    for child in last.rights:
        if child.dep_ in ("cc", "conj") or bare and child.dep_ == "dobj":
            break
        end = child.right_edge
    return int(end.i) + 1


def lists(doc: Doc) -> Iterator[tuple[Token, list[Span], list[int]]]:
    """Each list's conjunction, its conjuncts, and every start that the tree allows the first."""
    for head in doc:
        members = sorted(chain(head), key=lambda word: word.i) if head.dep_ != "conj" else []
        conjunctions = [child for member in members for child in member.rights if child.dep_ == "cc"]
        opening = 0
        for n in range(1, len(members)):
            between = [c for c in conjunctions if members[n - 1].i < c.i < members[n].i]
            if not between:
                continue
            conjunction, group = between[0], members[opening : n + 1]
            later = [c for c in conjunctions if c.i > members[n].i]
            if later and later[0].lower_ == conjunction.lower_ and len({m.pos_ for m in members}) == 1:
                continue  # "A and B and C" is one list
            starts = [first_start(group[0], group[-1]), *(m.left_edge.i for m in group[1:-1]), conjunction.i + 1]
            ends = [min([start, *(c.i for c in conjunctions if m.i < c.i)]) for m, start in zip(group, starts[1:])]
            spans = list(zip(starts, [*ends, last_end(group[0], group[-1])]))
            yield conjunction, spans, [group[0].i, *(child.left_edge.i for child in group[0].lefts)]
            opening = n


def predictions(doc: Doc, gold: dict[str, Any] | None) -> dict[str, Any]:
    """With the gold, the first conjunct starts at the right place whenever the tree allows it."""
    found = []
    for conjunction, spans, starts in lists(doc):
        conjuncts = [[doc[start:end].start_char, doc[start:end].end_char] for start, end in spans if start < end]
        for c in gold["coordinations"] if gold else []:
            if c["cc"][0] == conjunction.idx and c["conjuncts"][0][0] in [doc[start].idx for start in starts]:
                conjuncts[0][0] = c["conjuncts"][0][0]
        found.append({"cc": [conjunction.idx, conjunction.idx + len(conjunction)], "conjuncts": conjuncts})
    return {"coordinations": found}


def score(gold: Path, predicted: str) -> float:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write(predicted)
        file.flush()
        report = subprocess.check_output([SHARED / "tools" / "score-boundaries", gold, file.name], text=True)
    return float(report.split()[-1])


def run(coordgen: str) -> None:
    """The spans come from tools/boundaries, which shares the command's model but keeps every list."""
    nlp = spacy.load(MODEL, exclude=["ner", "lemmatizer"])
    print("| Exact F1 | Target | coordgen | spaCy small | Ratio | spaCy, told where the first conjunct starts |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, target in TARGETS.items():
        gold = SHARED / "data" / "boundaries" / f"{name}-dev.jsonl"
        text = gold.read_text(encoding="utf-8")
        records = [json.loads(line) for line in text.split("\n") if line]
        found = subprocess.check_output(["go", "run", "./tools/boundaries"], input=text, cwd=ROOT, text=True)
        ours = score(gold, found)
        docs = list(nlp.pipe(record["text"] for record in records))
        plain, helped = (score(gold, "\n".join(json.dumps(predictions(doc, record if told else None))
                                               for doc, record in zip(docs, records))) for told in (False, True))
        print(f"| {name} | {target:.2f} | {ours:.3f} | {plain:.3f} | {ours / plain:.2f} | {helped:.3f} |")
