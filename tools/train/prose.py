"""Chooses the unlabelled sentences that the teacher labels."""

import random
import re
from pathlib import Path

from examples import cut
from sources import Annotated, lines

# The chance that a sentence of each genre is taken: with a conjunction, and without.
GENRES = {"encyclopedia": (0.8, 0.05), "news": (1, 0.2), "textbook": (0.6, 0.05), "biomedical": (0.6, 0.02),
          "government-legal": (0.9, 0.1), "software": (0.8, 0.15), "howto": (1, 0.5), "fiction": (0.9, 0.1),
          "simple": (1, 0.55)}
SIZE = 92_000  # sentences: what two cores can encode while the teacher trains
CONJUNCTION = re.compile(r"\b(and|or|but|nor)\b", re.IGNORECASE)


def sample(data: Path, work: Path) -> list[Annotated]:
    """Favours sentences with a conjunction, and short everyday ones."""
    rng = random.Random(0)
    out = []
    for genre, (conjoined, simple) in GENRES.items():
        for paragraph in cut(work, lines(data / "prose" / f"{genre}.txt.gz"), "-sentences"):
            out += [Annotated(genre, text) for text in paragraph if 2 < len(text.split()) <= 55
                    and rng.random() < (conjoined if CONJUNCTION.search(text) else simple)]
    rng.shuffle(out)
    return out[:SIZE]
