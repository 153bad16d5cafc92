"""The server under 64 clients for a minute, and then under more than it admits."""

import http.client
import itertools
import json
import statistics
import subprocess
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

CLIENTS, SECONDS = 64, 60
CROWD = 400

REQUESTS: list[tuple[str, object]] = [
    ("parse", {"text": "The committee reviewed the budget and approved the plan for the north and south wings."}),
    ("generate", {"sentences": ["The storm closed the port.", "The storm delayed the flights."]}),
    ("logic", {"text": "Each man ate an apple and a pear."}),
    ("parse", [{"id": n, "text": f"Ann and Bob booked room {n}."} for n in range(5)]),
]


def post(connection: http.client.HTTPConnection, route: str, body: object) -> int:
    """The status, or 0 for a success that holds an error."""
    connection.request("POST", f"/v1/{route}", json.dumps(body).encode())
    response = connection.getresponse()
    return 0 if b'"error"' in response.read() and response.status == 200 else response.status


def client(address: str, until: float) -> list[tuple[int, float]]:
    connection, results = http.client.HTTPConnection(address), []
    for route, body in itertools.cycle(REQUESTS):
        if (start := time.monotonic()) > until:
            break
        results.append((post(connection, route, body), time.monotonic() - start))
    connection.close()
    return results


def heavy(address: str) -> int:
    connection = http.client.HTTPConnection(address)
    try:
        return post(connection, "parse", [REQUESTS[0][1]] * 50)
    finally:
        connection.close()


def resident(pid: int) -> float:
    return int(Path(f"/proc/{pid}/status").read_text().split("VmRSS:")[1].split()[0]) / 1024


def run(coordgen: str) -> None:
    with subprocess.Popen([coordgen, "serve", "--addr", "127.0.0.1:0"], stderr=subprocess.PIPE, text=True) as server:
        try:
            assert server.stderr
            report(server.stderr.readline().split("http://")[1].split()[0], server.pid)
        finally:
            server.terminate()


def report(address: str, pid: int) -> None:
    with ThreadPoolExecutor(CROWD) as pool:
        clients = [pool.submit(client, address, time.monotonic() + SECONDS) for _ in range(CLIENTS)]
        memory = []
        for _ in range(6):
            time.sleep(SECONDS / 6)
            memory.append(resident(pid))
        results = [result for c in clients for result in c.result()]
        crowd = Counter(pool.map(heavy, [address] * CROWD))
    centiles = statistics.quantiles([seconds for _, seconds in results], n=100)
    print("| Server | Measured |\n|---|--:|")
    print(f"| Requests from {CLIENTS} clients in {SECONDS} s | {len(results):,} |")
    print(f"| Errors | {sum(status != 200 for status, _ in results)} |")
    print(f"| Latency, median and 99th centile | {centiles[49] * 1000:.0f} ms, {centiles[98] * 1000:.0f} ms |")
    print(f"| Memory, every {SECONDS // 6} s | {', '.join(f'{m:.0f}' for m in memory)} MB |")
    print(f"| Statuses of {CROWD} batches at once | {', '.join(f'{n} × {status}' for status, n in sorted(crowd.items()))} |")
