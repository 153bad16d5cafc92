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
from pathlib import Path

import pyrealb

SIMPLENLG = "uk.ac.abdn:SimpleNLG:4.4.8"
NOUNS = """cat dog bird horse doctor teacher driver farmer pilot nurse printer engine train bus boat truck student
    manager lawyer singer guard clerk baker painter""".split()
ADJECTIVES = ["late", "ready", "slow", "quiet", "old", "famous", "busy", "safe"]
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

Case = tuple[str, str, str]


def cases() -> list[Case]:
    """No two are the same."""
    return [(a, b, adjective) for adjective in ADJECTIVES for a, b in itertools.permutations(NOUNS, 2)]


def command(args: list[str], text: str, env: dict[str, str]) -> tuple[list[str], float]:
    """The lines printed and the processor time, start-up and garbage collection included."""
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    done = subprocess.run(args, input=text, capture_output=True, encoding="utf-8", env={**os.environ, **env}, check=True)
    return done.stdout.splitlines(), used() - before


def ours(coordgen: str, work: list[Case]) -> tuple[list[str], float]:
    records = "".join(json.dumps({"sentences": [f"The {a} is {adjective}.", f"The {b} is {adjective}."]}) + "\n"
                      for a, b, adjective in work)
    return command([coordgen, "generate", "--from", "jsonl", "--jobs", "1"], records, {"GOMAXPROCS": "1"})


def theirs(work: list[Case]) -> tuple[list[str], float, float]:
    """pyrealb's sentences, with the seconds it took to build their objects and to realise them."""
    p = pyrealb
    p.loadEn()
    start = time.process_time()
    objects = [p.S(p.CP(p.C("and"), p.NP(p.D("the"), p.N(a)), p.NP(p.D("the"), p.N(b))), p.VP(p.V("be"), p.A(adjective)))
               for a, b, adjective in work]
    built = time.process_time()
    sentences = [sentence.realize().strip() for sentence in objects]
    return sentences, built - start, time.process_time() - built


def simplenlg(work: list[Case]) -> tuple[str, float] | None:
    """Its first sentence and its seconds, or None without Java and Maven."""
    if not (shutil.which("java") and shutil.which("mvn")):
        return None
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["mvn", "-q", "dependency:copy", f"-Dartifact={SIMPLENLG}", f"-DoutputDirectory={folder}"],
                       cwd=folder, stdout=subprocess.DEVNULL, check=True)
        words = Path(folder, "words.txt")
        words.write_text("".join(" ".join(case) + "\n" for case in work))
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
    work = cases()
    our_rounds = [ours(coordgen, work) for _ in range(ROUNDS)]
    their_rounds = [theirs(work) for _ in range(ROUNDS)]
    rate = len(work) / min(seconds for _, seconds in our_rounds)
    peers = [("pyrealb, realising ready-made objects", min(r[2] for r in their_rounds), "1"),
             ("pyrealb, building and realising them", min(r[1] + r[2] for r in their_rounds), "")]
    java = simplenlg(work)
    if java:
        peers.append(("SimpleNLG, aggregating ready-made clauses, warm", java[1], ""))
    print("| Two short sentences, joins a second on one core | coordgen, from raw text | Peer | Ratio | Target |")
    print("|---|--:|--:|--:|--:|")
    for name, seconds, target in peers:
        print(f"| {name} | {rate:,.0f} | {len(work) / seconds:,.0f} | {rate * seconds / len(work):.2f} | {target} |")
    same = sum(a == b for a, b in zip(our_rounds[0][0], their_rounds[0][0], strict=True))
    print(f"\ncoordgen and pyrealb wrote the same sentence in {same:,} of {len(work):,} cases.",
          f'SimpleNLG wrote "{java[0]}"' if java else "SimpleNLG was not run: it needs java and mvn.", end="\n\n")
    group_table(coordgen)
