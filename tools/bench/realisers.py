"""Joins a second on one core: `coordgen generate` from raw text, against pyrealb and SimpleNLG from phrase objects.

Also times `generate --group` on a heap of templated alerts.
"""

import itertools
import json
import os
import random
import resource
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import pyrealb

SIMPLENLG = "uk.ac.abdn:SimpleNLG:4.4.8"
NOUNS = [
    "cat", "dog", "bird", "horse", "doctor", "teacher", "driver", "farmer", "pilot", "nurse", "printer", "engine",
    "train", "bus", "boat", "truck", "student", "manager", "lawyer", "singer", "guard", "clerk", "baker", "painter",
]
ADJECTIVES = ["late", "ready", "slow", "quiet", "old", "famous", "busy", "safe"]
VERBS = [
    "visit", "call", "follow", "watch", "help", "push", "greet", "admire", "paint", "pull", "thank", "warn",
    "chase", "clean", "inspect", "move", "notice", "photograph", "reach", "wash",
]
ROUNDS = 3  # the fastest counts, on every side
ALERTS = [
    "Disk usage is above {percent}% on web-{n}.",
    "db{n}.example.com is unreachable.",
    "Job {n} failed on worker-{percent}.",
    "The certificate for shop{n}.example.org expires in {percent} days.",
    "Order #{n} has shipped.",
    "An error occurred on api-{n}.",
    "Pod cart-{n} restarted {percent} times.",
    "The backup did not run on store-{n}.",
]


class Case(NamedTuple):
    sentences: list[str]
    build: Callable[[], Any]  # makes pyrealb's objects for the join


def the(*words: str) -> Any:
    return pyrealb.NP(pyrealb.D("the"), *map(pyrealb.A, words[:-1]), pyrealb.N(words[-1]))


def both(first: Any, second: Any) -> Any:
    return pyrealb.CP(pyrealb.C("and"), first, second)


def did(verb: str, what: Any) -> Any:
    return pyrealb.VP(pyrealb.V(verb).t("ps"), what)


def triples() -> list[tuple[str, str, str]]:
    return [(a, b, adjective) for adjective in ADJECTIVES for a, b in itertools.permutations(NOUNS, 2)]


def templated() -> list[Case]:
    """No two are the same, but their shapes recur, so coordgen seldom needs its parser."""
    def build(a: str, b: str, adjective: str) -> Any:
        return pyrealb.S(both(the(a), the(b)), pyrealb.VP(pyrealb.V("be"), pyrealb.A(adjective)))

    return [Case([f"The {a} is {adjective}.", f"The {b} is {adjective}."], partial(build, a, b, adjective))
            for a, b, adjective in triples()]


def fresh() -> list[Case]:
    """Pairs of subjects, objects and predicates in equal numbers. No shape is in two of them."""
    def subjects(adjective: str, a: str, b: str, verb: str) -> Any:
        return pyrealb.S(both(the(adjective, a), the(adjective, b)), did(verb, the("car")))

    def objects(adjective: str, a: str, verb: str) -> Any:
        return pyrealb.S(the(adjective, a), did(verb, both(the("car"), the("van"))))

    def predicates(adjective: str, a: str, first: str, second: str) -> Any:
        return pyrealb.S(the(adjective, a), both(did(first, the("car")), did(second, the("van"))))

    past = {verb: pyrealb.V(verb).t("ps").realize() for verb in VERBS}
    work = []
    for adjective, n, v in itertools.product(ADJECTIVES, range(len(NOUNS)), range(4)):
        a, b = NOUNS[n], NOUNS[n ^ 1]
        one, two, three, four = VERBS[2 * v + n % 2], VERBS[8 + v], VERBS[12 + v], VERBS[16 + v]
        for said, build in (
            ([(a, one, "car"), (b, one, "car")], partial(subjects, adjective, a, b, one)),
            ([(a, two, "car"), (a, two, "van")], partial(objects, adjective, a, two)),
            ([(a, three, "car"), (a, four, "van")], partial(predicates, adjective, a, three, four)),
        ):
            work.append(Case([f"The {adjective} {who} {past[verb]} the {what}." for who, verb, what in said], build))
    return work


def command(args: list[str], text: str, env: dict[str, str]) -> tuple[list[str], float]:
    """The lines printed and the processor time, start-up and garbage collection included."""
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    done = subprocess.run(args, input=text, capture_output=True, encoding="utf-8", env={**os.environ, **env}, check=True)
    return done.stdout.splitlines(), used() - before


def ours(coordgen: str, work: list[Case]) -> tuple[list[str], float]:
    records = "".join(json.dumps({"sentences": case.sentences}) + "\n" for case in work)
    return command([coordgen, "generate", "--from", "jsonl", "--jobs", "1"], records, {"GOMAXPROCS": "1"})


def theirs(work: list[Case]) -> tuple[list[str], float, float]:
    """pyrealb's sentences, with the seconds it took to build their objects and to realise them."""
    start = time.process_time()
    objects = [case.build() for case in work]
    built = time.process_time()
    sentences = [sentence.realize().strip() for sentence in objects]
    return sentences, built - start, time.process_time() - built


def simplenlg() -> tuple[str, float] | None:
    """Its first sentence and its seconds on the templated cases, or None without Java and Maven."""
    if not (shutil.which("java") and shutil.which("mvn")):
        return None
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["mvn", "-q", "-B", "dependency:copy", f"-Dartifact={SIMPLENLG}", f"-DoutputDirectory={folder}"],
                       cwd=folder, capture_output=True, check=True)
        words = Path(folder, "words.txt")
        words.write_text("".join(" ".join(triple) + "\n" for triple in triples()))
        source = Path(__file__).with_name("Aggregate.java")
        (sentence, seconds), _ = command(["java", "-cp", f"{folder}/*", str(source), str(words)], "", {})
    return sentence, float(seconds)


def group_table(coordgen: str) -> None:
    print("| Templated alerts, `generate --group` | Sentences out | Seconds | Processor seconds | Target |")
    print("|---|--:|--:|--:|--:|")
    draw = random.Random(0)
    for lines, target in ((10_000, ""), (100_000, "under 10 s")):
        heap = "".join(draw.choice(ALERTS).format(n=draw.randrange(100_000), percent=draw.randrange(2, 100)) + "\n"
                       for _ in range(lines))
        start = time.perf_counter()
        out, seconds = command([coordgen, "generate", "--group", "--from", "lines"], heap, {})
        print(f"| {lines:,} lines | {len(out):,} | {time.perf_counter() - start:.2f} | {seconds:.2f} | {target} |")


def run(coordgen: str) -> None:
    pyrealb.loadEn()
    java = simplenlg()
    notes = [f'SimpleNLG wrote "{java[0]}"' if java else "SimpleNLG was not run: it needs java and mvn."]
    print("| Two short sentences, joins a second on one core | Peer | coordgen, from raw text | The peer | Ratio | Target |")
    print("|---|---|--:|--:|--:|--:|")
    for name, work in (("Shapes that recur", templated()), ("Every shape new", fresh())):
        our_rounds = [ours(coordgen, work) for _ in range(ROUNDS)]
        their_rounds = [theirs(work) for _ in range(ROUNDS)]
        rate = len(work) / min(seconds for _, seconds in our_rounds)
        peers = [("pyrealb, realising ready-made objects", min(r[2] for r in their_rounds), "1"),
                 ("pyrealb, building and realising them", min(r[1] + r[2] for r in their_rounds), "")]
        if java and name == "Shapes that recur":
            peers.append(("SimpleNLG, aggregating ready-made clauses, warm", java[1], ""))
        for peer, seconds, target in peers:
            print(f"| {name} | {peer} | {rate:,.0f} | {len(work) / seconds:,.0f} | {rate * seconds / len(work):.2f} | {target} |")
        same = sum(a == b for a, b in zip(our_rounds[0][0], their_rounds[0][0], strict=True))
        notes.append(f"{name}: coordgen and pyrealb wrote the same sentence in {same:,} of {len(work):,} cases.")
    print("", *notes, "", sep="\n")
    group_table(coordgen)
