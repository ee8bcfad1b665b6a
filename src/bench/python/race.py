"""Races the distribution's launcher against a CHILS binary, in turn, each on two threads."""
import csv
import gzip
import json
import pathlib
import subprocess
import sys
import tempfile

import numpy

INSTANCES = "swiss,austria,benelux,germany,usa"
LIMITS = (1, 15)
POPULATIONS = (2, 4, 16)


def write_graph(boxes: pathlib.Path, target: pathlib.Path) -> None:
    """Writes the conflicts in the weighted METIS format, where vertices count from 1."""
    with gzip.open(boxes, "rt", encoding="utf-8") as file:
        table = numpy.array([[float(row[key]) for key in ("minx", "miny", "maxx", "maxy", "group", "weight")] for row in csv.DictReader(file)])
    left, bottom, right, top, group, weight = (numpy.ascontiguousarray(column) for column in table.T)
    rivals = []
    for box in range(len(table)):
        clash = (left <= right[box]) & (right >= left[box]) & (bottom <= top[box]) & (top >= bottom[box]) | (group == group[box])
        clash[box] = False
        rivals.append(numpy.flatnonzero(clash) + 1)
    with open(target, "w", encoding="ascii") as out:
        print(len(table), sum(map(len, rivals)) // 2, 10, file=out)
        for box, others in enumerate(rivals):
            print(int(weight[box]), " ".join(map(str, others.tolist())), file=out)


def theirs(binary: str, graph: pathlib.Path, seconds: int) -> int:
    """The best of several population sizes. CHILS prints the weight as its fourth field."""
    commands = ([binary, "-g", graph, *f"-c 2 -r 1 -t {seconds} -p {size} -s {seconds / 2 / size}".split()] for size in POPULATIONS)
    return max(int(subprocess.check_output(command, text=True).split(",")[3]) for command in commands)


def ours(launcher: pathlib.Path, boxes: pathlib.Path, seconds: int, work: pathlib.Path) -> dict:
    flags = f"--effort best --threads 2 --time-limit {seconds} --overwrite".split()
    subprocess.check_output([launcher, "select", boxes, "-o", work / "out.csv", "--report", work / "report.json", *flags])
    return json.loads((work / "report.json").read_text())


def race(binary: str, instances: str, work: pathlib.Path) -> None:
    newest = max(pathlib.Path("target").glob("labelpack-*-dist.zip"), key=lambda file: file.stat().st_mtime)
    subprocess.run(["unzip", "-q", newest, "-d", work], check=True)
    (launcher,) = work.glob("labelpack-*/bin/labelpack")
    print("| instance | limit, s | Labelpack | its solve time, s | CHILS |\n|---|--:|--:|--:|--:|")
    for name in instances.split(","):
        boxes = pathlib.Path(f"src/bench/data/{name}.csv.gz")
        write_graph(boxes, work / "graph")
        for seconds in LIMITS:
            report = ours(launcher, boxes, seconds, work)
            print(f"| {name} | {seconds} | {report['weight']:,.0f} | {report['seconds']['solve']:.2f} | {theirs(binary, work / 'graph', seconds):,} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit("usage: src/bench/run race PATH-OF-CHILS [INSTANCES]")
    with tempfile.TemporaryDirectory() as temporary:
        race(sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else INSTANCES, pathlib.Path(temporary))
