"""Time to answer a question once the tables are loaded: the thesis's questions, and joins over a million rows.

Chat-80 is in neither ../shared nor Debian's SWI-Prolog, so its time is a figure from another run, on a like machine.
"""

import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHAT_80_MS = 0.22
MILLION = {
    "count": "count orders by their customer's age",
    "total": "total the orders of each city",
    "rank": "rank 100,000 customers by their totals",
    "list": "list 495,000 orders, sorted",
    "load": "load both tables",
}


def least(pattern: str, unit: str, benchtime: str, count: int) -> dict[str, float]:
    """The best figure of each Go benchmark that matches."""
    command = ["go", "test", "./internal/ask", "-run", "^$", "-bench", pattern, "-benchtime", benchtime, f"-count={count}"]
    output = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True).stdout
    figures: dict[str, float] = {}
    for name, value in re.findall(rf"^Benchmark([A-Za-z/]+).*?([\d.]+) {unit}", output, re.MULTILINE):
        figures[name] = min(float(value), figures.get(name, float("inf")))
    return figures


def run(coordgen: str) -> None:
    """The library is timed, so that loading stays out of the figures; the command is not needed."""
    del coordgen
    small = least("Thesis|Coordination", "ms/question", "1s", 3)
    print("| Questions | coordgen | Chat-80 (another run) | Ratio |\n|---|---|---|---|")
    thesis = small["Thesis"]
    print(f"| the thesis's 17, mean | {thesis:.2f} ms | {CHAT_80_MS} ms | {thesis / CHAT_80_MS:.1f} |")
    print(f"| 30 with coordination, mean | {small['Coordination']:.2f} ms | | |")
    large = least("Million", "ns/op", "1x", 3)
    for name, what in MILLION.items():
        print(f"| a million orders: {what} | {large['Million/' + name] / 1e9:.2f} s | | |")
