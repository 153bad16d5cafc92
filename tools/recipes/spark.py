"""Split a corpus on a Spark cluster: spark-submit spark.py COORDGEN INPUT OUTPUT

COORDGEN is the binary for the executors' platform, INPUT has a paragraph a line,
and OUTPUT is a new folder of JSON Lines whose ids are the line numbers from 0.
"""

import json
import shlex
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from pyspark import SparkContext, SparkFiles  # type: ignore[import-not-found,unused-ignore]


def main(program: str, source: str, target: str) -> None:
    with SparkContext(appName="coordgen") as spark:
        spark.addFile(program)  # one file is the whole installation
        # An executor finds it in its working folder, but in local mode there is none.
        name = Path(program).name
        path = SparkFiles.get(name) if spark.master.startswith("local") else f"./{name}"

        # Spark runs a task on each core, so each takes one worker. Status 1 means
        # only that some record failed, and the record says why.
        parse = f"{shlex.quote(path)} parse --from jsonl --json --jobs 1 || [ $? = 1 ]"
        lines = spark.textFile(source).zipWithIndex()
        answers = lines.mapPartitions(records).pipe(shlex.join(["sh", "-c", parse]), checkCode=True)
        answers.saveAsTextFile(target)


def records(lines: Iterable[tuple[str, int]]) -> Iterator[str]:
    return (json.dumps({"id": number, "text": text}) for text, number in lines)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
