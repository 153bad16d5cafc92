#!/bin/sh
# Runs the Spark recipe in local mode, and compares its output with one command's.
#
#   tools/recipes/check_spark.sh COORDGEN CORPUS     (needs Java and pyspark)
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

SPARK_LOCAL_IP=127.0.0.1 spark-submit --master 'local[2]' --conf spark.ui.enabled=false --conf spark.log.level=WARN \
	"$(dirname "$0")/spark.py" "$1" "$2" "$work/out"
python3 -c 'import json, sys
for number, line in enumerate(sys.stdin): print(json.dumps({"id": number, "text": line.rstrip("\n")}))' <"$2" |
	"$1" parse --from jsonl --json >"$work/want"
cat "$work"/out/part-* | cmp - "$work/want"
echo "$(wc -l <"$work/want") records in $(find "$work/out" -name 'part-*' | wc -l) partitions match"
