"""Benchmarks of whole runs of the command line, file to file."""
import csv
import gzip
import json
import math
import os
import pathlib
import sqlite3
import subprocess
import sys
import tempfile
import time

LOG_WEIGHT = "round(10 * log(max(population, 1000) / 500) / log(2))"
WORK = pathlib.Path()
LAUNCHER = os.environ.get("LABELPACK", "./labelpack")


def places(country: str = "") -> list[dict[str, str]]:
    with gzip.open("src/bench/data/cities.csv.gz", "rt", encoding="utf-8") as rows:
        return [row for row in csv.DictReader(rows) if country in ("", row["country"])]


def write(name: str, rows) -> pathlib.Path:
    """Writes name, population, x and y as a GeoPackage in Web Mercator."""
    with open(WORK / "places.csv", "w", encoding="utf-8", newline="") as file:
        out = csv.writer(file)
        out.writerow(["name", "population", "x", "y"])
        out.writerows(rows)
    options = ["-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y", "-oo", "AUTODETECT_TYPE=YES", "-oo", "KEEP_GEOM_COLUMNS=NO"]
    subprocess.run(["ogr2ogr", WORK / name, WORK / "places.csv", *options, "-a_srs", "EPSG:3857"], check=True)
    return WORK / name


def projected(rows: list[dict[str, str]], copies: int = 1):
    """Further copies lie side by side, each a world's width to the east."""
    for copy in range(copies):
        for row in rows:
            x = math.radians(float(row["lon"]) + 360 * copy)
            y = math.asinh(math.tan(math.radians(float(row["lat"]))))
            yield row["name"], row["population"], 6378137 * x, 6378137 * y


def place(source, *flags: str, heap: str = "2g", launcher: str = LAUNCHER, output: str = "out.gpkg") -> dict:
    """The run's report, with its wall time and peak memory."""
    (WORK / output).unlink(missing_ok=True)
    command = [launcher, "place", source, "--text", "name", "-o", WORK / output, "--report", WORK / "report.json", "--overwrite", *flags]
    start = time.monotonic()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | {"JAVA_OPTS": f"-Xmx{heap}"})
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return json.loads((WORK / "report.json").read_text()) | {"wall": time.monotonic() - start, "megabytes": usage.ru_maxrss // 1024}


def zooms() -> None:
    source = write("germany.gpkg", projected(places("DE")))
    stable = place(source, "--zoom", "6-11", "--weight", LOG_WEIGHT)
    alone = place(source, "--zoom", "6-11", "--weight", LOG_WEIGHT, "--independent-zooms")
    print("| zoom | in the range | alone | share |\n|--:|--:|--:|--:|")
    for ours, free in zip(stable["levels"], alone["levels"]):
        print(f"| {ours['zoom']} | {ours['weight']:,.0f} | {free['weight']:,.0f} | {ours['weight'] / free['weight']:.1%} |")
    print(f"| seconds | {stable['wall']:.1f} | {alone['wall']:.1f} | {stable['wall'] / alone['wall']:.2f} × |")


def size() -> None:
    world = places()
    inputs = {"all places": projected(world), "ten worlds": projected(world, 10), "one spot": [(row["name"], row["population"], 0, 0) for row in world[:100_000]]}
    print("| input | features | labels | certified | seconds | peak MB |\n|---|--:|--:|--:|--:|--:|")
    for name, rows in inputs.items():
        run = place(write(name.replace(" ", "-") + ".gpkg", rows), "--zoom", "9", "--weight", "sqrt(max(population, 1000))")
        print(f"| {name} | {run['features']:,} | {run['placed']:,} | {run['weight'] / run['upper_bound']:.1%} | {run['wall']:.1f} | {run['megabytes']} |", flush=True)


def release() -> None:
    """Takes the launcher of release 0.1.0, built, from RELEASE."""
    source = write("all.gpkg", projected(places()))
    runs = {"0.1.0, zoom 9": (os.environ["RELEASE"], "9", "out.gpkg"), "zoom 9": (LAUNCHER, "9", "out.gpkg"), "zoom 0-12, PMTiles": (LAUNCHER, "0-12", "out.pmtiles")}
    print("| run | labels | seconds | of the first |\n|---|--:|--:|--:|")
    times = []
    for name, (launcher, zoom, output) in runs.items():
        run = place(source, "--zoom", zoom, "--weight", "sqrt(max(population, 1000))", launcher=launcher, output=output)
        times.append(run["wall"])
        print(f"| {name} | {run['placed']:,} | {run['wall']:.1f} | {run['wall'] / times[0]:.2f} |", flush=True)


def ranges() -> None:
    world = places()
    print("| input | heap | labels | seconds | peak MB |\n|---|--:|--:|--:|--:|")
    for name, copies, heap in (("all places", 1, "1g"), ("ten worlds", 10, "2g")):
        flags = ["--zoom", "4-10", "--effort", "fast", "--weight", "sqrt(max(population, 1000))", "--priority", "floor(log(max(population, 1000)) / log(10))"]
        run = place(write(f"{copies}.gpkg", projected(world, copies)), *flags, heap=heap)
        print(f"| {name} | {heap} | {run['placed']:,} | {run['wall']:.0f} | {run['megabytes']} |", flush=True)


def streets() -> None:
    print("| fallbacks | names with a label |\n|---|--:|")
    for flags in ([], ["--min-size", "9"], ["--min-size", "9", "--wrap", "2"]):
        place("sample-data/astana.gpkg", "--layer", "streets", "--zoom", "15", *flags)
        (names,) = sqlite3.connect(WORK / "out.gpkg").execute("SELECT count(DISTINCT text) FROM label_boxes").fetchone()
        print(f"| {' '.join(flags) or 'none'} | {names} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        WORK = pathlib.Path(folder)
        {"zooms": zooms, "size": size, "release": release, "ranges": ranges, "streets": streets}[sys.argv[1]]()
