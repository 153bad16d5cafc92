"""Turns annotated sentences into training examples over the product's own tokens."""

import json
import subprocess
import unicodedata
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sources import Annotated

TAG_NAMES = """NN NNS NNP NNPS PRP PRP$ DT PDT JJ JJR JJS RB RBR RBS RP IN TO CC CD MD VB VBD VBG VBN VBP VBZ
    WDT WP WP$ WRB EX POS UH FW LS SYM ADD NFP AFX HYPH $ , . : `` '' -LRB- -RRB-"""
RELATION_NAMES = """root acl acl:relcl advcl advcl:relcl advmod amod appos aux aux:pass case cc cc:preconj ccomp
    compound compound:prt conj cop csubj csubj:pass dep det det:predet discourse dislocated expl fixed flat goeswith
    iobj list mark nmod nmod:desc nmod:poss nmod:unmarked nsubj nsubj:outer nsubj:pass nummod obj obl
    obl:agent obl:unmarked orphan parataxis punct reparandum vocative xcomp"""
TAGS, RELATIONS = TAG_NAMES.split(), RELATION_NAMES.split()
CONJUNCTIONS = {"and", "or", "but", "nor", "and/or"}
COMMAS = {",", ";"}
UNKNOWN = -100  # a label that the loss ignores

# The first token of the conjunct before a separator, and the last of the one after it.
Pair = tuple[int, int]
NO_PAIR: Pair = (-1, -1)


@dataclass
class Example:
    """A sentence with whatever labels are known. The root is its own head."""

    source: str
    words: list[str]
    tags: list[int]
    heads: list[int]
    relations: list[int]
    # For each separator, its pairs with weights: the teacher's probabilities, or 1 for each that the gold accepts.
    pairs: dict[int, dict[Pair, float]] = field(default_factory=dict)
    inputs: NDArray[Any] | None = None  # what the network reads
    states: NDArray[np.int8] | None = None  # the teacher's top layer, which the student imitates


def cut(work: Path, texts: list[str], *flags: str) -> list[list[str]]:
    """Runs the product's tokeniser on each text."""
    done = subprocess.run([work / "tokenize", *flags], input="\n".join(texts).encode() + b"\n",
                          capture_output=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def locate(text: str, words: list[str]) -> list[tuple[int, int]]:
    ranges, end = [], 0
    for word in words:
        start = text.index(word, end)
        end = start + len(word)
        ranges.append((start, end))
    return ranges


def is_punctuation(word: str) -> bool:
    """Whether a conjunct can neither begin nor end with the word."""
    return all(unicodedata.category(c)[0] == "P" and c not in "%#@" or c in "`<>" for c in word)


def is_edge(word: str) -> bool:
    return not is_punctuation(word) and word.lower() not in CONJUNCTIONS


def separators(words: list[str]) -> dict[int, tuple[int, int]]:
    """Finds what might part two conjuncts, with the nearest word on each side.

    Between two words that is the conjunction, or else the first comma, if a conjunction is still to come.
    """
    edges = [n for n, word in enumerate(words) if is_edge(word)]
    found: dict[int, tuple[int, int]] = {}
    for left, right in zip(edges[-2::-1], edges[:0:-1]):
        gap = range(left + 1, right)
        marks = [n for n in gap if words[n].lower() in CONJUNCTIONS]
        if found:
            marks += [n for n in gap if words[n] in COMMAS]
        if marks:
            found[marks[0]] = left, right
    return dict(sorted(found.items()))


def unlabelled(source: str, words: list[str]) -> Example:
    return Example(source, words, [UNKNOWN] * len(words), [UNKNOWN] * len(words), [UNKNOWN] * len(words))


def align(sentence: Annotated, words: list[str]) -> Example:
    example = unlabelled(sentence.source, words)
    owner = [-1] * len(sentence.text)  # the token of each character
    for n, (start, end) in enumerate(locate(sentence.text, words)):
        owner[start:end] = [n] * (end - start)
    if sentence.rows:
        add_tree(example, sentence, owner)
    if sentence.coordinations is not None:
        add_pairs(example, sentence.coordinations, owner)
    return example


def aligned(work: Path, sentences: list[Annotated]) -> list[Example]:
    return [align(s, words) for s, words in zip(sentences, cut(work, [s.text for s in sentences]))]


def add_tree(example: Example, sentence: Annotated, owner: list[int]) -> None:
    """Where one of our tokens covers several of the treebank's, as "well-known" does, the topmost speaks for it."""
    rows = sentence.rows
    try:
        token = [owner[start] for start, _ in locate(sentence.text, [row[1] for row in rows])]
    except ValueError:  # the treebank respells a word
        return
    for n, row in enumerate(rows):
        at, governor = token[n], int(row[6]) - 1
        inner = governor >= 0 and token[governor] == at
        if inner or example.heads[at] != UNKNOWN and (row[7] == "punct" or example.relations[at] == 0):
            continue
        tag, relation = row[4], row[7].replace(":npmod", ":unmarked").replace(":tmod", ":unmarked")
        if token.count(at) > 1:
            tag = "CD" if tag == "$" else "JJ" if relation == "amod" else tag
        if relation not in RELATIONS:
            relation = relation.split(":")[0]
        example.heads[at] = token[governor] if governor >= 0 else at
        example.relations[at] = RELATIONS.index(relation)
        if tag in TAGS and not sentence.source.startswith("childes"):  # whose tags are automatic
            example.tags[at] = TAGS.index(tag)


def add_pairs(example: Example, coordinations: list[dict[str, Any]], owner: list[int]) -> None:
    marks = separators(example.words)
    edges = [is_edge(word) for word in example.words]
    example.pairs = {at: {NO_PAIR: 1.0} for at in marks}
    for c in coordinations:
        spans = c["conjuncts"]
        for n, (left, right) in enumerate(pairwise(spans)):
            between = [at for at in marks if owner[left[1] - 1] < at < owner[right[0]]]
            starts = [owner[start] for start in (c.get("first_starts", left[:1]) if n == 0 else left[:1])]
            last = owner[right[1] - 1]
            accepted = {(first, last): 1.0 for first in starts
                        if len(between) == 1 and first < between[0] and edges[first] and edges[last]}
            for at in between:
                example.pairs[at] = accepted
    example.pairs = {at: pairs for at, pairs in example.pairs.items() if pairs}
