"""Each effort and the scheme alone, side by side with an earlier release whose launcher is in RELEASE."""
import json
import os
import pathlib
import subprocess
import sys
import tempfile
from typing import Any

BEST_KNOWN = {"swiss": 671, "austria": 22_017, "benelux": 88_532, "germany": 194_694, "usa": 686_663}
SOLVERS = {"fast": ["--effort", "fast"], "pas": ["--solver", "pas"], "normal": [], "best": ["--effort", "best"]}


def select(launcher: str, boxes: pathlib.Path, flags: list[str]) -> dict[str, Any]:
    """The report of one run in a 2 GB heap."""
    with tempfile.TemporaryDirectory() as folder:
        command = [launcher, "select", str(boxes), "-o", f"{folder}/out.csv", "--report", f"{folder}/report.json", *flags]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=os.environ | {"JAVA_OPTS": "-Xmx2g"})
        report: dict[str, Any] = json.loads(pathlib.Path(folder, "report.json").read_text())
        return report


def row(boxes: pathlib.Path, solver: str, repeats: int) -> str:
    launchers = ("./labelpack", os.environ["RELEASE"])
    rounds = [[select(launcher, boxes, SOLVERS[solver]) for launcher in launchers] for _ in range(repeats)]
    ours, theirs = rounds[0]
    seconds, their_seconds = (min(pair[side]["seconds"]["solve"] for pair in rounds) for side in (0, 1))
    name = boxes.name.split(".")[0]
    share = f"{ours['weight'] / BEST_KNOWN[name]:.2%}" if name in BEST_KNOWN else ""
    bands = ours["added_by"]["bands"] / max(1e-9, sum(ours["added_by"].values()))
    return (
        f"| {name} | {solver} | {ours['weight']:,.0f} | {share} | {ours['weight'] / ours['upper_bound']:.1%} | {bands:.1%} | {seconds:.2f}"
        f" | {theirs['weight']:,.0f} | {seconds / their_seconds:.2f} |"
    )


def main(instances: str = "swiss,austria,benelux,germany,usa", solvers: str = ",".join(SOLVERS), repeats: str = "3") -> None:
    print("| instance | solver | weight | of best known | certified | bands | seconds | release's weight | time, of release's |")
    print("|---|---|--:|--:|--:|--:|--:|--:|--:|")
    for instance in instances.split(","):
        boxes = pathlib.Path(instance if "." in instance else f"src/bench/data/{instance}.csv.gz")
        for solver in solvers.split(","):
            print(row(boxes, solver, int(repeats)), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
