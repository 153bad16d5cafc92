"""Builds the constructions that treebanks have few of, out of clauses from the training data.

Clauses are paired by their verb where possible, so that the conjuncts make some sense together.
"""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable
from dataclasses import replace

from clauses import Clause, Phrase, Word, clauses, preposition, top
from examples import Example
from sources import Annotated

CLITICS = {",", ";", ".", "'s", "’s", "'", "’"}
PLURALS = {"am": "are", "is": "are", "was": "were", "has": "have"}
CORRELATIVES = {"and": "both", "or": "either", "nor": "neither"}


class Unsuitable(Exception):
    """The clause drawn has no partner for this construction."""


def attach(phrase: Phrase, relation: str, head: Word | None) -> Phrase:
    word = top(phrase)
    word.relation, word.head = relation, head
    return phrase


def flat(phrases: list[Phrase]) -> Phrase:
    return [word for phrase in phrases for word in phrase]


def same_verb(c: Clause) -> Hashable:
    return c.verbs[-1].form, c.frame(), not c.subject


def same_tense(c: Clause) -> Hashable:
    return tuple(word.form if word.form in ("am", "was", "were") else word.tag for word in c.verbs)


def same_object(c: Clause) -> Hashable:
    return same_tense(c), top(c.arguments[0]).form if c.arguments else ""


def need(c: Clause) -> tuple[str, str]:
    """The verb and the preposition, if any, that lead up to an object: ("depends", "on"), ("likes", "")."""
    if c.arguments and top(c.arguments[0]).relation == ("obl" if preposition(c.arguments[0]) else "obj"):
        return c.verbs[-1].form, preposition(c.arguments[0])
    return "", ""


def pluralise(c: Clause) -> None:
    """Makes the verb agree with subjects joined by "and"."""
    verb = c.verbs[0]
    if top(c.predicate()).tag in ("NN", "NNP"):  # *Ann and Bob are a doctor
        raise Unsuitable
    if verb.form in PLURALS:
        verb.form = PLURALS[verb.form]
    elif verb.tag == "VBZ":
        verb.form = re.sub(r"(?<=ss|sh|ch|.x|.o)es$|s$", "", re.sub(r"(?<=..)ies$", "ys", verb.form))
    verb.tag = verb.tag.replace("VBZ", "VBP")


class Builder:
    def __init__(self, examples: list[Example]) -> None:
        self.rng = random.Random(0)
        found = list(clauses(examples))
        uses = Counter(c.verbs[-1].form for c in found)
        # Thinned, or half of the sentences would be about "is" and "have".
        self.clauses = [c for c in found if self.chance((len(found) / 1000 / uses[c.verbs[-1].form]) ** 0.5)]
        self.groups: dict[Hashable, list[Clause]] = defaultdict(list)
        self.modifiers: dict[str, list[Word]] = defaultdict(list)  # by their noun
        self.compounds: dict[str, list[str]] = defaultdict(list)  # "short" and "long" by "term"
        for c in self.clauses:
            for key in (same_verb, same_tense, same_object, Clause.frame):
                self.groups[key, key(c)].append(c)
            for word in c.words():
                if word.head and word.relation in ("amod", "compound") and word.head.tag in ("NN", "NNS"):
                    self.modifiers[word.head.form].append(word)
                    self.compounds[word.form.partition("-")[2]].append(word.form.partition("-")[0])
        self.names = sorted({c.subject[0].form for c in self.clauses if [w.tag for w in c.subject] == ["NNP"]})
        needs = Counter(map(need, found))
        self.needs = {(verb, word) for (verb, word), n in needs.items()
                      if verb and n >= max(3, (0.4 if word else 0.8) * uses[verb])}
        self.bare = [c for c in self.clauses if not c.arguments and c.subject and c.verbs[0].tag != "MD"
                     and needs[c.verbs[-1].form, ""] < 0.55 * uses[c.verbs[-1].form]]
        self.lists: list[list[Phrase]] = []  # the conjuncts of each coordination in the sentence under way

    def chance(self, p: float) -> bool:
        return self.rng.random() < p

    def named(self, c: Clause) -> Clause:
        """A copy in which a name or a noun has taken the place of a pronoun."""
        if not c.subject:
            raise Unsuitable
        c = c.copy()
        old = top(c.subject)
        if old.tag == "PRP":
            if c.verbs[0].tag == "VBP" or c.verbs[0].form == "were":
                raise Unsuitable
            c.subject = [Word(self.rng.choice(self.names), "NNP", old.relation, old.head)]
        return c

    def draw(self, key: Callable[[Clause], Hashable], arguments: int = 0, long: float = 0) -> list[Clause]:
        """Two clauses that agree in the key, or now and then more."""
        first = self.rng.choice(self.clauses)
        more = self.rng.randint(4, 16) if self.chance(long) else self.rng.choice([1] * 8 + [2, 2, 3])
        drawn = [first, *self.rng.choices(self.groups[key, key(first)], k=more)]
        if len({id(c) for c in drawn}) < len(drawn) or any(len(c.arguments) < arguments for c in drawn):
            raise Unsuitable
        return [c.copy() for c in drawn]

    def conjoin(self, conjuncts: list[Phrase], conjunctions: str = "and and and and and or", comma: float = 0,
                correlative: float = 0, head: Word | None = None) -> Phrase:
        conjunction, head = self.rng.choice(conjunctions.split()), head or top(conjuncts[0])
        mark = ";" if len(conjuncts) > 2 and min(map(len, conjuncts)) > 1 and self.chance(0.25) else ","
        if len(conjuncts) > 2 and all(top(c).tag == "NNP" and len(c) < 4 for c in conjuncts) and self.chance(0.15):
            mark, conjuncts = ";", self.described(conjuncts)
        out = list(conjuncts[0])
        if len(conjuncts) == 2 and conjunction in CORRELATIVES and self.chance(correlative):
            conjunction = self.rng.choice(list(CORRELATIVES))
            out.insert(0, Word(CORRELATIVES[conjunction], "CC", "cc:preconj", head))
        for conjunct in conjuncts[1:]:
            word, last = top(attach(conjunct, "conj", head)), conjunct is conjuncts[-1]
            if not last or mark == ";" or self.chance(comma if len(conjuncts) == 2 else 0.6):
                out.append(Word(mark, ",", "punct", word))
            out += [Word(conjunction, "CC", "cc", word)] * last + conjunct
        self.lists.append(conjuncts)
        return out

    def described(self, names: list[Phrase]) -> list[Phrase]:
        """Lyon, France; Porto, Portugal"""
        others = [self.named(self.rng.choice(self.clauses)).subject for _ in names]
        return [[*name, Word(",", ",", "punct", top(other)), *attach(other, "appos", top(name))]
                for name, other in zip(names, others)]

    def opening(self, c: Clause) -> Phrase:
        """The subject and the verbs, or the verb alone as an order."""
        verb = top(c.predicate())
        if verb.tag in ("VB", "VBP") and verb.form not in ("have", "are", "am") and self.chance(0.5):
            verb.tag = "VB"
            return c.verbs[c.verbs.index(verb) :]
        return c.subject + c.verbs

    def gapping(self) -> Phrase:
        """[Ann likes tea] and [Bob coffee]"""
        first, *rest = map(self.named, self.draw(same_verb, 1))
        comma, remnants = self.chance(0.2), []
        kept = self.rng.randint(1, len(first.arguments))
        for c in rest:
            subject = top(attach(c.subject, "conj", None))
            orphans = flat([attach(argument, "orphan", subject) for argument in c.arguments[-kept:]])
            remnants.append(c.subject + [Word(",", ",", "punct", subject)] * comma + orphans)
        return self.conjoin([first.words(), *remnants], "and " * 9 + "but", 0.9 if comma else 0.4)

    def cluster(self) -> Phrase:
        """Ann gave [Bob a book] and [Cy a pen]"""
        first, *rest = self.draw(self.rng.choice([same_verb, same_verb, Clause.frame]), 2)
        remnants = [c.arguments[0] + attach(c.arguments[1], "orphan", top(c.arguments[0])) for c in rest]
        verb = top(first.words())
        return self.opening(first) + self.conjoin([flat(first.arguments), *remnants], "and", 0.1, head=verb)

    def raising(self) -> Phrase:
        """[Ann likes] but [Bob hates] tea; Ann [depends on] and [cares for] Bob"""
        a, b = self.draw(same_tense, 1)[:2]
        if not {need(a), need(b)} <= self.needs or top(b.arguments[0]).tag == "PRP":
            raise Unsuitable
        halves = [c.verbs + c.arguments[0][: bool(preposition(c.arguments[0]))] for c in (a, b)]
        shared = b.arguments[0][bool(preposition(b.arguments[0])) :]
        attach(shared, top(a.arguments[0]).relation, top(a.words()))
        for c, half in zip((a, b), halves):
            if half[-1].relation == "case":
                attach(half[-1:], "obl", top(c.verbs))
        if not a.subject or self.chance(0.3):
            return a.subject + self.conjoin(halves) + shared
        commas = self.chance(0.25)
        joined = self.conjoin([a.subject + halves[0], b.subject + halves[1]], "and and but", commas)
        return joined + [Word(",", ",", "punct", top(b.verbs))] * commas + shared

    def verbs(self) -> Phrase:
        """[Peel] and [dice] the potatoes"""
        first, *rest = drawn = self.draw(same_object if self.chance(0.8) else same_tense, 1)
        forms = {c.verbs[-1].form for c in drawn}
        if len(forms) < len(drawn) or any(need(c) not in self.needs or need(c)[1] for c in drawn):
            raise Unsuitable
        verbs = [c.verbs[c.verbs.index(top(c.verbs)) :] for c in drawn]
        opening = self.opening(first)[: -len(verbs[0])]
        for c in rest:
            top(c.verbs).tag = top(first.verbs).tag
        return opening + self.conjoin(verbs) + flat(first.arguments)

    def respectively(self) -> Phrase:
        """[Ann] and [Bob] got [3] and [5], respectively"""
        drawn = [self.named(c) for c in self.draw(same_verb, 1)]
        first, root = drawn[0], top(drawn[0].words())
        pluralise(first)
        subjects = self.conjoin([c.subject for c in drawn], "and")
        adverb = [Word(",", ",", "punct", root)] * self.chance(0.6) + [Word("respectively", "RB", "advmod", root)]
        return subjects + first.verbs + self.last_arguments(drawn, "and") + adverb

    def last_arguments(self, drawn: list[Clause], conjunctions: str, correlative: float = 0) -> Phrase:
        shared = bool(preposition(drawn[0].arguments[-1])) and self.chance(0.65)
        joined = self.conjoin([c.arguments[-1][shared:] for c in drawn], conjunctions, correlative=correlative)
        return flat(drawn[0].arguments[:-1]) + drawn[0].arguments[-1][:shared] + joined

    def objects(self) -> Phrase:
        drawn = self.draw(same_verb, 1, long=0.06)
        return self.opening(drawn[0]) + self.last_arguments(drawn, "and " * 12 + "or or or and/or", 0.15)

    def subjects(self) -> Phrase:
        drawn = [self.named(c) for c in self.draw(same_verb, long=0.1)]
        if drawn[0].verbs[0].tag not in ("VBZ", "VBP") and self.chance(0.5):  # these are the ones that look like nouns
            raise Unsuitable
        subjects = self.conjoin([c.subject for c in drawn], correlative=0.1)
        if all(word.form != "and" for word in subjects):
            return subjects + drawn[0].predicate()
        said = [drawn[0]]
        if self.chance(0.2):
            said.append(self.rng.choice(self.groups[same_tense, same_tense(drawn[0])]).copy())
        for c in said:
            pluralise(c)
        if len(said) > 1:
            return subjects + self.conjoin([c.predicate() for c in said], "and")
        if drawn[0].verbs[0] is top(drawn[0].predicate()) and subjects[0].tag != "CC" and self.chance(0.12):
            subjects.append(Word("all" if len(drawn) > 2 else "both", "RB", "advmod", drawn[0].verbs[0]))
        return subjects + drawn[0].predicate()

    def predicates(self) -> Phrase:
        drawn = self.draw(same_tense)
        if drawn[0].verbs[0].tag == "MD" and len(drawn[0].verbs) > 1 and self.chance(0.85):
            shared = (drawn[0].subject + drawn[0].verbs[:1]) * self.chance(0.5)
            return shared + self.conjoin([c.predicate()[1:] for c in drawn], correlative=0.05)
        return drawn[0].subject + self.conjoin([c.predicate() for c in drawn], "and and and but", 0.1)

    def sentences(self) -> Phrase:
        """Whole clauses, so that gapping and raising are not seen everywhere."""
        return self.conjoin([c.words() for c in self.draw(same_tense)], "and and and but", 0.3)

    def unshared(self) -> Phrase:
        """Ann [arrived] and [met Bob]; [Ann left] and [Bob locked the door]"""
        first = self.rng.choice(self.bare).copy()
        second = self.rng.choice(self.groups[same_tense, same_tense(first)]).copy()
        if not need(second)[0] or need(second)[1]:
            raise Unsuitable
        if self.chance(0.5):
            first = self.named(first)
        if self.chance(0.5):
            return first.subject + self.conjoin([first.verbs, second.predicate()], "and and and but")
        return self.conjoin([first.words(), second.words()], "and and and but", 0.1)

    def shared_head(self) -> Phrase:
        """[lung] and [colon] cancer; [short-] and [long-term] plans"""
        c = self.rng.choice(self.clauses).copy()
        words = c.words()
        for n, word in enumerate(words[:-1]):
            if word.relation in ("amod", "compound") and word.head is words[n + 1]:
                ending = word.form.partition("-")[2]
                others = ([replace(word, form=start + "-") for start in self.compounds[ending]] if ending else
                          [w for w in self.modifiers[word.head.form] if w.tag == word.tag and self.chance(0.3)])
                other = self.rng.choice(others or [word])
                if not word.form.startswith(other.form) and (ending or self.chance(0.3)):
                    first = replace(word, form=other.form)
                    for dependent in words:
                        dependent.head = first if dependent.head is word else dependent.head
                    return words[:n] + self.conjoin([[first], [word]]) + words[n + 1 :]
        raise Unsuitable

    def write(self, words: Phrase) -> Annotated:
        root = top(words)
        words = [*words, Word(".", ".", "punct", root)]
        text, ranges = "", {}
        for word in words:
            text += " " * (bool(text) and word.form not in CLITICS)
            ranges[word] = len(text), len(text) + len(word.form)
            text += word.form if text else word.form[0].upper()[0] + word.form[1:]
        if sum(word.head not in ranges for word in words) > 1:
            raise Unsuitable
        heads = [str(words.index(w.head) + 1 if w.head else 0) for w in words]
        rows = [["", text[slice(*ranges[w])], "", "", w.tag, "", head, w.relation] for w, head in zip(words, heads)]
        spans = [{"conjuncts": [(ranges[c[0]][0], ranges[c[-1]][1]) for c in conjuncts]} for conjuncts in self.lists]
        return Annotated("synthetic", text, rows, spans)

    def build(self, construction: Callable[[], Phrase]) -> Annotated:
        while True:
            self.lists = []
            try:
                return self.write(construction())
            except Unsuitable:
                continue


def synthesise(examples: list[Example], count: int) -> list[Annotated]:
    b = Builder(examples)
    shares = {b.gapping: 16, b.cluster: 9, b.raising: 6, b.verbs: 8, b.respectively: 3, b.shared_head: 5,
              b.objects: 10, b.subjects: 16, b.predicates: 9, b.sentences: 8, b.unshared: 12}
    return [b.build(construction) for construction in b.rng.choices(list(shares), list(shares.values()), k=count)]
