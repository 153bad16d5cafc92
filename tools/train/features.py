"""What the student reads of each word. internal/model/features.go must compute the same."""

import re
import zlib
from collections import Counter
from functools import cache

import numpy as np
from numpy.typing import NDArray

from examples import CONJUNCTIONS, Example

WORDS = 32768  # rows for the commonest words; row 0 stands for all the others
BUCKETS = 8192  # rows that affixes and shapes are hashed into
ECHO = 16  # how far off a repeated word is noticed
PLAIN = str.maketrans("‘’“”‐‑123456789", "''\"\"--000000000")


def normal(word: str) -> str:
    return "".join(c.lower()[0] for c in word).translate(PLAIN)


def digest(text: str) -> int:
    return zlib.crc32(text.encode())


def bucket(feature: str) -> int:
    return WORDS + digest(feature) % BUCKETS


def shape(word: str) -> str:
    """ "Xx" for "Ann", "x-0" for "web-01"."""
    kinds = "".join("X" if c.isupper() else "x" if c.isalpha() else c for c in word.translate(PLAIN))
    return re.sub(r"(.)\1+", r"\1", kinds)[:5]


def vocabulary(examples: list[Example]) -> list[str]:
    """The commonest words, in the order of their digests, which is how the product finds them."""
    counts: Counter[str] = Counter()
    for word, count in Counter(word for e in examples for word in e.words).items():
        counts[normal(word)] += count
    by_digest = {digest(word): word for word, _ in counts.most_common(WORDS - 1)}
    return ["", *(by_digest[key] for key in sorted(by_digest))]


class Features:
    def __init__(self, words: list[str]) -> None:
        self.rows = {word: n for n, word in enumerate(words)}
        self.of_word = cache(self.spelling)
        self.echoes = [bucket(f"e{n}") for n in range(4)]

    def spelling(self, word: str) -> tuple[str, list[int]]:
        w = normal(word)
        parts = ["s" + w[-2:], "t" + w[-3:], "u" + w[-4:], "p" + w[:3], "h" + shape(word)]
        # The last part of "ventral-specific" says what the whole is.
        row = self.rows.get(w) or self.rows.get(w.rpartition("-")[2], 0)
        return w, [row, *map(bucket, parts)]

    def __call__(self, words: list[str]) -> NDArray[np.int32]:
        spelt = [self.of_word(word) for word in words]
        echo = [0] * len(words)  # whether the word comes again across a conjunction: 1 later, 2 earlier
        seen: dict[str, int] = {}
        conjunction = -1
        for n, (w, _) in enumerate(spelt):
            if w in CONJUNCTIONS:
                conjunction = n
            elif max(0, n - ECHO) <= seen.get(w, -1) < conjunction:
                echo[seen[w]] |= 1
                echo[n] |= 2
            seen[w] = n
        return np.array([[*rows, self.echoes[e]] for (_, rows), e in zip(spelt, echo)], np.int32)
