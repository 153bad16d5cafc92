"""Trains the English model, from the shared data to the file that the product embeds.

Each stage keeps its result in the work folder, and is skipped if that is already there.
"""

import argparse
import math
import pickle
import random
import subprocess
from pathlib import Path

import torch

import prose
import sources
import student
import teacher
from examples import Example, aligned
from export import export
from fit import Plan
from synthesis import synthesise

ROOT = Path(__file__).resolve().parents[2]
SYNTHETIC = 60_000


def seed() -> None:
    random.seed(0)
    torch.manual_seed(0)


def label(data: Path, work: Path) -> list[list[Example]]:
    """The general sentences, the biomedical ones and the prose, with the teacher's labels where they had none."""
    path = work / "labelled.pickle"
    if not path.exists():
        network = teacher.load(work)
        sets = [teacher.labelled(network, iter(each)) for each in teacher.annotated(data, work)]
        sets.append(teacher.labelled(network, teacher.stream(work, "prose", prose.sample(data, work))))
        path.write_bytes(pickle.dumps(sets))
    loaded: list[list[Example]] = pickle.loads(path.read_bytes())
    return loaded


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder with 12 GB free")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--out", type=Path, default=ROOT / "internal" / "model" / "english.bin")
    parser.add_argument("--epochs", type=int, default=16, help="of the student")
    parser.add_argument("--minutes", type=float, default=math.inf, help="shorten the student's training to fit")
    args = parser.parse_args()
    data, work = args.data, args.work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    subprocess.run(["go", "build", "-o", work / "tokenize", "./tools/train/tokenize"], cwd=ROOT, check=True)
    if not (work / "teacher.pt").exists():
        seed()
        teacher.train(data, work)
    if not (work / "student.pt").exists():
        general, biomedical, unlabelled = label(data, work)
        seed()
        synthetic = aligned(work, synthesise(general + unlabelled, SYNTHETIC))
        student.train(work, [(general, 1), (biomedical, 3), (unlabelled, 3), (synthetic, 7)],
                      aligned(work, sources.development(data)), Plan(args.epochs, 4e-3, 0.03, args.minutes))
    export(work / "student.pt", work / "words.txt", args.out)


if __name__ == "__main__":
    main()
