"""Takes simple clauses out of parsed sentences, as parts from which to build conjoined ones."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from examples import RELATIONS, TAGS, UNKNOWN, Example, is_edge

LONGEST = 6  # words in one phrase
ARGUMENTS = ("obj", "iobj", "obl", "obl:agent", "obl:unmarked")


@dataclass(eq=False)
class Word:
    form: str
    tag: str
    relation: str
    head: "Word | None" = None


Phrase = list[Word]


@dataclass
class Clause:
    """In "Ann has been ill", the verbs are "has been", and "ill" is both an argument and the root.

    An order has no subject.
    """

    subject: Phrase
    verbs: Phrase
    arguments: list[Phrase]

    def predicate(self) -> Phrase:
        return self.verbs + [word for argument in self.arguments for word in argument]

    def words(self) -> Phrase:
        return self.subject + self.predicate()

    def copy(self) -> "Clause":
        twins = {word: replace(word) for word in self.words()}
        for twin in twins.values():
            twin.head = twin.head and twins.get(twin.head)
        subject, verbs, *arguments = ([twins[w] for w in part] for part in (self.subject, self.verbs, *self.arguments))
        return Clause(subject, verbs, arguments)

    def frame(self) -> tuple[str, ...]:
        """Each argument's relation and preposition, and whether it is a noun, an adjective or a number."""
        return tuple(f"{top(a).relation} {preposition(a)} {top(a).tag[:2]}" for a in self.arguments)


def top(phrase: Phrase) -> Word:
    return next(word for word in phrase if word.head not in phrase)


def preposition(phrase: Phrase) -> str:
    return phrase[0].form if phrase[0].relation == "case" else ""


class Tree:
    def __init__(self, e: Example) -> None:
        self.words = [Word(form, TAGS[tag], RELATIONS[r]) for form, tag, r in zip(e.words, e.tags, e.relations)]
        if not self.words[0].tag.startswith("NNP") and e.words[0] != "I" and e.words[0].istitle():
            self.words[0].form = e.words[0].lower()
        self.dependents: list[list[int]] = [[] for _ in e.words]
        for n, head in enumerate(e.heads):
            if head != n:
                self.words[n].head = self.words[head]
                self.dependents[head].append(n)

    def having(self, head: int, *relations: str) -> list[int]:
        return [n for n in self.dependents[head] if self.words[n].relation in relations]

    def below(self, head: int, depth: int = 3) -> list[int]:
        kept = self.having(head, "det", "amod", "compound", "nummod", "case", "nmod:poss", "nmod:desc", "flat", "nmod")
        kept += [n for n in self.having(head, "advmod") if n == head - 1 and self.words[head].tag == "JJ"
                 and self.words[n].form.isalpha()]
        return sorted([head, *(n for dependent in kept if depth for n in self.below(dependent, depth - 1))])

    def phrase(self, head: int) -> Phrase:
        """The noun or adjective with its plain modifiers, or nothing if that is long or has holes."""
        span = self.below(head)
        phrase = self.words[span[0] : span[-1] + 1]
        plain = len(phrase) == len(span) <= LONGEST and all(is_edge(word.form) for word in phrase)
        return phrase if plain and self.words[head].tag.startswith(("NN", "PRP", "CD", "JJ")) else []

    def clause(self, subject: int | None, root: int) -> Clause | None:
        verbs = self.having(root, "aux", "aux:pass", "cop")
        if self.words[root].tag.startswith("VB"):
            verbs += [root, *self.having(root, "compound:prt")]
            arguments = [n for n in self.having(root, *ARGUMENTS) if n > verbs[-1]][:2]
        else:
            arguments = [root]
        if not verbs or verbs[0] < (subject or 0) or self.having(root, "ccomp", "xcomp", "expl"):
            return None
        who = [] if subject is None else self.phrase(subject)
        clause = Clause(who, [self.words[n] for n in verbs], [self.phrase(n) for n in arguments])
        first, lost = clause.verbs[0], [n for n in self.having(root, "obj") if n not in arguments]
        finite = first.tag in ("VBD", "VBZ", "VBP", "MD") and first.form.isalpha() and first.form not in ("ca", "wo")
        if lost or not all(clause.arguments) or subject is not None and not (finite and who):
            return None
        clause = clause.copy()
        top(clause.predicate()).relation = "root"
        return clause


def is_tree(heads: list[int]) -> bool:
    """The teacher chooses each head by itself, so they may go round in a circle."""
    above = heads
    for _ in range(len(heads).bit_length()):
        above = [above[n] for n in above]
    return len(set(above)) == 1


def clauses(examples: list[Example]) -> Iterator[Clause]:
    subjects = {RELATIONS.index("nsubj"), RELATIONS.index("nsubj:pass")}
    whole = {RELATIONS.index(relation) for relation in ("root", "ccomp", "advcl", "parataxis")}
    for e in examples:
        if UNKNOWN in e.tags or UNKNOWN in e.heads or not is_tree(e.heads):
            continue
        tree = Tree(e)
        for n, (head, relation) in enumerate(zip(e.heads, e.relations)):
            if relation in subjects and e.relations[head] in whole and (clause := tree.clause(n, head)):
                yield clause
            if n == head == 0 and tree.words[0].tag == "VB" and (order := tree.clause(None, 0)):
                yield order
