"""Runs every benchmark beside its peers, or those that are named: python3 tools/bench [NAME...]

A benchmark is a module of this folder with a function run(coordgen), which prints Markdown tables.
"""

import importlib
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path

HERE = Path(__file__).resolve().parent


def main(wanted: list[str]) -> int:
    known = sorted(path.stem for path in HERE.glob("*.py") if "\ndef run(coordgen" in path.read_text())
    if unknown := set(wanted) - set(known):
        sys.exit(f"no benchmark is called {min(unknown)}; there are {', '.join(known)}")
    failed = []
    with tempfile.TemporaryDirectory() as folder:
        coordgen = str(Path(folder) / "coordgen")
        subprocess.run(["go", "build", "-o", coordgen, "./cmd/coordgen"], cwd=HERE.parents[1], check=True)
        for name in wanted or known:
            print(f"\n## {name}\n", flush=True)
            try:
                importlib.import_module(name).run(coordgen)
            except (ImportError, OSError, subprocess.SubprocessError):  # a missing peer stops only its own table
                traceback.print_exc(limit=0)
                failed.append(name)
    if failed:
        print(f"not run: {', '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


sys.exit(main(sys.argv[1:]))
