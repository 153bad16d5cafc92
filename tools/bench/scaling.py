"""How the command scales: a file ten times as long, and two cores against one."""

import gzip
import os
import random
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

PROSE = Path(__file__).resolve().parents[3] / "shared" / "data" / "prose"
WORDS = 50_000  # in the short file
GROUPS = 4_000
ROUNDS = 2  # the faster counts


@dataclass(order=True)
class Cost:
    seconds: float
    megabytes: float


def prose(words: int) -> str:
    lines = gzip.decompress((PROSE / "encyclopedia.txt.gz").read_bytes()).decode().split("\n")
    random.Random(0).shuffle(lines)
    drawn = []
    while words > 0:
        drawn.append(lines.pop())
        words -= len(drawn[-1].split())
    return "\n\n".join(drawn) + "\n"


def alerts(groups: int) -> str:
    draw = random.Random(0).randrange
    return "".join(f"Disk {draw(999)} is full on host db-{n}.\nDisk {draw(999)} is full on host db-{n}.\n\n" for n in range(groups))


def measure(coordgen: str, command: str, path: Path, cores: int) -> Cost:
    """Wall time and peak memory, with the process held to that many cores."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    start = time.perf_counter()
    with subprocess.Popen(["taskset", "-c", allowed, coordgen, command, "--file", path], stdout=subprocess.DEVNULL) as process:
        # A child's own count of its peak starts from its parent's, so ask the kernel while it runs.
        peak = 0.0
        while True:
            try:
                status = process.wait(timeout=0.02)
                break
            except subprocess.TimeoutExpired:
                peak = max(peak, megabytes(process.pid, "VmHWM"))
    if status != 0:
        raise RuntimeError(f"{command} ended with status {status}")
    return Cost(time.perf_counter() - start, peak)


def megabytes(pid: int, counter: str) -> float:
    for line in Path(f"/proc/{pid}/status").read_text().splitlines():
        if line.startswith(counter):
            return int(line.split()[1]) / 1024
    return 0  # it has just ended


def run(coordgen: str) -> None:
    print("| Command | Short file | 10× the file | Time ratio (≤ 10) | Memory ratio | 10× on one core | Two cores' gain (≥ 1.7) |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        short, long = Path(folder, "short.txt"), Path(folder, "long.txt")
        for command, make, size in ("parse", prose, WORDS), ("generate", alerts, GROUPS):
            short.write_text(make(size))
            long.write_text(make(10 * size))
            small, large, alone = (min(measure(coordgen, command, path, cores) for _ in range(ROUNDS))
                                   for path, cores in ((short, 2), (long, 2), (long, 1)))
            print(f"| `{command}` | {small.seconds:.2f} s, {small.megabytes:.0f} MB | {large.seconds:.2f} s, {large.megabytes:.0f} MB "
                  f"| {large.seconds / small.seconds:.1f} | {large.megabytes / small.megabytes:.2f} "
                  f"| {alone.seconds:.2f} s | {alone.seconds / large.seconds:.2f} |")
