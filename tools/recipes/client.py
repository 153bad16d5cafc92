"""Call coordgen from Python, with the standard library alone. Copy this file."""

import json
import subprocess
from typing import Any, Self


class Coordgen:
    """One running command that answers a record at a time. Use one for each thread."""

    def __init__(self, command: str, *flags: str, program: str = "coordgen") -> None:
        self._process = subprocess.Popen(
            [program, command, "--from", "jsonl", "--json", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def __call__(self, **record: object) -> dict[str, Any]:
        """Return the answer to a record. If it failed, the answer has "error"."""
        assert self._process.stdin and self._process.stdout
        print(json.dumps(record), file=self._process.stdin, flush=True)
        line = self._process.stdout.readline()
        if not line:
            raise RuntimeError(f"coordgen ended with status {self._process.wait()}")
        answer: dict[str, Any] = json.loads(line)
        return answer

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.communicate()


if __name__ == "__main__":
    with Coordgen("parse") as parse, Coordgen("generate") as generate:
        split = parse(text="Zoë and Bob are engineers.")
        print(split["sentences"], split["formula"])
        # Offsets count code points, as Python's slices do.
        print([split["text"][a:b] for a, b in split["coordinations"][0]["conjuncts"]])
        print(generate(sentences=split["sentences"], conj="or")["text"])
