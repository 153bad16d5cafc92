"""The timing table of Fong & Berwick (1985): both of our front ends against both papers' programs."""

import os
import resource
import subprocess
from pathlib import Path
from statistics import geometric_mean

PEERS = Path(__file__).resolve().parents[3] / "shared" / "peers"
ROUNDS = 3  # the fastest counts, on both sides
GRAMMAR = ["--grammar", "dahl-mccord"]


def processor_seconds(command: list[str], text: str, accepted: bool) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    done = subprocess.run(command, input=text.encode(), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                          env={**os.environ, "GOMAXPROCS": "1"}, check=False)
    if done.returncode != (0 if accepted else 1):
        raise subprocess.CalledProcessError(done.returncode, command)
    return used() - before


def ours(command: list[str], sentence: str, copies: int, accepted: bool = True) -> float:
    """Microseconds for each copy after the first, with reading, printing and garbage collection."""
    command = [*command, "--from", "lines", "--jobs", "1"]
    many, one = (min(processor_seconds(command, f"{sentence}\n" * n, accepted) for _ in range(ROUNDS))
                 for n in (copies + 1, 1))
    return (many - one) / copies * 1e6


def theirs(program: str, sentence: str, column: int) -> float:
    """Microseconds by the program's own clock, for words that it has already read."""
    def once() -> float:
        out = subprocess.run(["swipl", "-O", program, "bench", "300"], cwd=PEERS, input=sentence + "\n",
                             capture_output=True, text=True, check=True).stdout
        return float(out.split("\t")[column])

    return min(once() for _ in range(ROUNDS))


def figure19(coordgen: str) -> None:
    print("| µs a sentence | `logic` | `logic --front-end msg` | msg.pl, with semantics | msg.pl ÷ `logic` "
          "| `parse` | rpm.pl | rpm.pl ÷ `parse` |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    rows = []
    for n, sentence in enumerate((PEERS / "fig19.txt").read_text().splitlines(), 1):
        good = n != 8  # as printed, it is ungrammatical
        logic, demon, parse = (ours([coordgen, *words, *GRAMMAR], sentence, 4000, good)
                               for words in (["logic"], ["logic", "--front-end", "msg"], ["parse"]))
        rows.append((logic, demon, theirs("msg.pl", sentence, 1), parse, theirs("rpm.pl", sentence, 0)))
        print(line(sentence + ("" if good else " (rejected)"), *rows[-1]), flush=True)
    print(line("**All eleven**", *(sum(column) for column in zip(*rows))))
    print(line("**Geometric mean**", *(geometric_mean(column) for column in zip(*rows))))


def line(name: str, *times: float) -> str:
    logic, demon, msg, parse, rpm = times
    return (f"| {name} | {logic:.0f} | {demon:.0f} | {msg:.0f} | {msg / logic:.1f} "
            f"| {parse:.0f} | {rpm:.0f} | {rpm / parse:.1f} |")


CHAINS = {
    "Noun phrases": "john saw a car" + " and a red train and the woman and each book and mary" * 5,
    "Verb phrases": "john laughed" + " and saw a car and gave a book to mary and heard each man and ate the pear" * 5,
    "Clauses": "john laughed"
    + " and mary saw a car and each man ate a pear and bill laughed and the woman heard john" * 5,
}


def chains(coordgen: str) -> None:
    print("| ms for `logic`, 20 conjunctions | dahl-mccord | with a bad last word | english | with a bad last word |")
    print("|---|--:|--:|--:|--:|")
    for name, chain in CHAINS.items():
        cells = [ours([coordgen, "logic", "--grammar", grammar], chain + last, 20, not last) / 1000
                 for grammar in ("dahl-mccord", "english") for last in ("", " the")]
        print(f"| {name} | " + " | ".join(f"{ms:.1f}" for ms in cells) + " |")


def run(coordgen: str) -> None:
    figure19(coordgen)
    print()
    chains(coordgen)
