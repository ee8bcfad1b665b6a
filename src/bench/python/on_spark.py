"""What all places, and ten worlds of them, cost through spark-submit. Usage: on_spark.py [COPIES...]"""
import collections
import json
import os
import pathlib
import struct
import subprocess
import sys
import tempfile
import time

import pyarrow
import pyarrow.parquet
import pyspark

import whole_runs

SETTINGS = {
    "driver.host": "127.0.0.1", "driver.bindAddress": "127.0.0.1", "ui.enabled": "false", "master.rest.enabled": "false",
    "driver.memory": "1g", "executor.memory": "2g",
    "eventLog.enabled": "true", "eventLog.compress": "false", "eventLog.rolling.enabled": "false",
}


def write(work: pathlib.Path, copies: int) -> int:
    names, people, xs, ys = zip(*whole_runs.projected(whole_runs.places(), copies))
    columns = {"name": names, "population": [int(count) for count in people], "geometry": [struct.pack("<BIdd", 1, 1, x, y) for x, y in zip(xs, ys)]}
    pyarrow.parquet.write_table(pyarrow.table(columns), work / "places.parquet", row_group_size=100_000)
    (work / "map.yaml").write_text("zoom: 9\nlayers:\n  - {input: places.parquet, source-crs: 'EPSG:3857', text: name, weight: 'sqrt(max(population, 1000))'}\n")
    return len(names)


def megabytes(folder: pathlib.Path) -> int:
    return int(subprocess.run(["du", "-sm", folder], capture_output=True, text=True, check=False).stdout.split()[0])


def submit(work: pathlib.Path) -> tuple[str, int]:
    """The job's summary, and the most that the workers had on disk."""
    for folder in ("events", "scratch"):
        (work / folder).mkdir()
    home = os.path.dirname(pyspark.__file__)
    names = {"SPARK_HOME": home, "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost", "SPARK_LOCAL_DIRS": str(work / "scratch")}
    settings = [word for key, value in (SETTINGS | {"eventLog.dir": work / "events"}).items() for word in ("--conf", f"spark.{key}={value}")]
    command = [f"{home}/bin/spark-submit", "--master", "local-cluster[2,1,2048]", *settings, "target/spark/labelpack-spark.jar", work / "map.yaml", "-o", work / "labels"]
    disk = 0
    with (work / "log").open("w") as log:
        driver = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True, env=os.environ | names)
        while driver.poll() is None:
            disk = max(disk, megabytes(work / "scratch"))
            time.sleep(2)
    if driver.returncode:
        sys.exit((work / "log").read_text()[-3000:])
    return driver.stdout.read(), disk


def costs(events: pathlib.Path) -> collections.Counter:
    sums = collections.Counter()
    for line in next(events.glob("app-*")).open():
        event = json.loads(line)
        sums[event["Event"]] += 1
        if task := event.get("Task Metrics"):
            sums["seconds"] += (task["Executor Run Time"] + task["Executor Deserialize Time"]) / 1e3
            sums["shuffled"] += task["Shuffle Write Metrics"]["Shuffle Bytes Written"] / 1e6
            sums["returned"] += task["Result Size"] / 1e6
    return sums


print("| features | labels | seconds | in tasks | stages | tasks | shuffled MB | on disk MB | to the driver MB |\n" + "|--:" * 9 + "|")
for count in map(int, sys.argv[1:] or (1, 10)):
    with tempfile.TemporaryDirectory() as name:
        root = pathlib.Path(name)
        features = write(root, count)
        start = time.monotonic()
        summary, peak = submit(root)
        wall = time.monotonic() - start
        cost = costs(root / "events")
        print(
            f"| {features:,} | {summary.split()[0]} | {wall:,.0f} | {cost['seconds']:,.0f} | {cost['SparkListenerStageCompleted']} | {cost['SparkListenerTaskEnd']:,} "
            f"| {cost['shuffled']:,.0f} | {peak:,} | {cost['returned']:.1f} |", flush=True)
