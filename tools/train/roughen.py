"""Now and then rewrites a sentence as people write in chats, alerts, headings and contracts."""

import random
from dataclasses import replace

from examples import NO_PAIR, RELATIONS, Example, is_edge

LOWER, UPPER, TITLE = 0.03, 0.025, 0.005  # the shares shown in small letters, in capitals, with capital initials
TERSE = 0.06  # of short sentences: without articles and "is", as in "Disk full on db1"
UNSTOPPED = 0.06  # without the full stop; half of the others above lose it too
SHORT = 16
FILLERS = {"the", "a", "an", "is", "are", "was", "were"}
DISPENSABLE = {RELATIONS.index(relation) for relation in ("det", "cop", "aux:pass")}


def without(e: Example, dropped: set[int]) -> Example:
    """Leaves words out, unless something depends on one, or a conjunct would be left without an edge."""
    kept = [n for n in range(len(e.words)) if n not in dropped]
    lasts = {last for pairs in e.pairs.values() for _, last in pairs}
    if len(kept) < 2 or not dropped or dropped & {*e.heads, *lasts}:
        return e
    if any(n + 1 < len(e.words) and not is_edge(e.words[n + 1]) for n in dropped):
        return e
    place = [sum(k < n for k in kept) for n in range(len(e.words))]  # a dropped word's is that of the next
    pairs: dict[int, dict[tuple[int, int], float]] = {place[at]: {} for at in e.pairs}
    for at, options in e.pairs.items():
        for pair, weight in options.items():
            moved = pair if pair == NO_PAIR else (place[pair[0]], place[pair[1]])
            pairs[place[at]][moved] = min(1, pairs[place[at]].get(moved, 0) + weight)
    return replace(e, words=[e.words[n] for n in kept], tags=[e.tags[n] for n in kept], pairs=pairs,
                   heads=[e.heads[n] if e.heads[n] < 0 else place[e.heads[n]] for n in kept],
                   relations=[e.relations[n] for n in kept], states=None if e.states is None else e.states[kept])


def terse(e: Example) -> Example:
    be = random.random() < 0.5
    short = without(e, {n for n, word in enumerate(e.words) if word.lower() in FILLERS and e.relations[n] in DISPENSABLE
                        and (be or e.relations[n] == RELATIONS.index("det"))})
    first, *rest = short.words
    return replace(short, words=[first[0].upper() + first[1:], *rest])


def roughen(e: Example) -> Example:
    """Returns e itself if it changes nothing."""
    rough = terse(e) if len(e.words) <= SHORT and random.random() < TERSE else e
    chance = random.random()
    if chance < LOWER + UPPER + TITLE:
        case = str.lower if chance < LOWER else str.upper if chance < LOWER + UPPER else str.capitalize
        rough = replace(rough, words=[case(word) for word in rough.words])
    if e.words[-1] == "." and random.random() < (UNSTOPPED if rough is e else 0.5):
        rough = without(rough, {len(rough.words) - 1})
    return rough
