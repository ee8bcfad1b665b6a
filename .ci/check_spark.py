"""The checks of check_spark. Usage: check_spark.py FOLDER SAMPLES"""
import os
import pathlib
import signal
import subprocess
import sys
import time

from osgeo import gdal, ogr

gdal.UseExceptions()
WORK, SAMPLES = (pathlib.Path(path).resolve() for path in sys.argv[1:3])
SETTINGS = ["spark.driver.host=127.0.0.1", "spark.driver.bindAddress=127.0.0.1", "spark.ui.enabled=false", "spark.master.rest.enabled=false"]
KRYO = ["--conf", "spark.serializer=org.apache.spark.serializer.KryoSerializer"]
TOWNS = "  - {input: towns-in, text: name, weight: sqrt(population)}\n"


def rows(path: pathlib.Path) -> list:
    found = []
    for part in sorted(path.glob("*.parquet")) if path.is_dir() else [path]:
        source = ogr.Open(str(part))
        layer = source.GetLayer(0)
        places = [layer.FindFieldIndex(name, True) for name in ("source_layer", "source_id", "text", "minzoom")]
        assert min(places) >= 0, part
        places += [place for place in [layer.FindFieldIndex("reason", True)] if place >= 0]
        for row in layer:
            shape = row.GetGeometryRef()
            found.append((*map(row.GetFieldAsString, places), shape and bytes(shape.ExportToWkb())))
    return sorted(found, key=str)


def kill_an_executor(driver: subprocess.Popen, log: pathlib.Path) -> None:
    """Waits until the job has results that can be lost. Only the driver's own children count."""
    while "Finished task 0.0 in stage 2" not in log.read_text() or log.read_text().count("Finished task") < 40:
        assert driver.poll() is None, log.read_text()[-3000:]
        time.sleep(0.2)
    children = [child for listing in pathlib.Path(f"/proc/{driver.pid}/task").glob("*/children") for child in listing.read_text().split()]
    os.kill(next(int(child) for child in children if "ExecutorBackend" in pathlib.Path(f"/proc/{child}/cmdline").read_text()), signal.SIGKILL)


def submit(name: str, arguments: list, kills: bool = False) -> None:
    log = WORK / f"{name}.log"
    command = [f"{os.environ['SPARK_HOME']}/bin/spark-submit", "--master", "local-cluster[2,1,1024]", *(word for one in SETTINGS for word in ("--conf", one))]
    with log.open("w") as out:
        driver = subprocess.Popen([*command, *arguments], stdout=out, stderr=out, cwd=WORK)
        if kills:
            kill_an_executor(driver, log)
        assert driver.wait() == 0, log.read_text()[-3000:]
    assert not kills or "Lost executor" in log.read_text()


def on_one_machine(name: str, text: str) -> pathlib.Path:
    plan = WORK / f"{name}.yaml"
    plan.write_text(text)
    subprocess.run([os.environ["LABELPACK"], "place", plan, "-o", WORK / f"{name}.parquet", "--overwrite"], check=True, capture_output=True)
    return plan


def check_frames() -> None:
    on_one_machine("sedona", f"zoom: 9\nlayers:\n{TOWNS}")
    submit("sedona", ["--jars", f"{os.environ['SPARK_JAR']},{os.environ['SEDONA_JAR']}", WORK / "frames.jar", WORK / "towns-in", WORK / "sedona"])
    labels = rows(WORK / "sedona")
    assert len(labels) > 500 and labels == rows(WORK / "sedona.parquet"), "sedona: the labels differ"
    print(f"sedona: a DataFrame of its geometry got the same {len(labels)} labels", flush=True)


def check(name: str, text: str, kills: bool, *flags: str) -> None:
    submit(name, [*flags, os.environ["SPARK_JAR"], on_one_machine(name, text), "-o", WORK / name, "--overwrite"], kills)
    whole = ogr.Open(f"PARQUET:{WORK / name / 'labels'}")
    assert whole.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "3857", f"{name}: GDAL finds no CRS"
    labels = rows(WORK / name / "labels")
    assert len(labels) > 500 and labels == rows(WORK / f"{name}.parquet"), f"{name}: the labels differ"
    assert rows(WORK / name / "unplaced") == rows(WORK / f"{name}_unplaced.parquet"), f"{name}: the unplaced features differ"
    print(f"{name}: Spark wrote the same {len(labels)} rows of labels{', though an executor was killed' if kills else ''}", flush=True)


# The second part is the larger, so Spark reads it first.
(WORK / "towns-in").mkdir(exist_ok=True)
for part, test in enumerate(("population > 9000", "population <= 9000")):
    gdal.VectorTranslate(str(WORK / "towns-in" / f"{part}.parquet"), str(SAMPLES / "swiss-towns.shp"), format="Parquet", where=test).Close()
check("towns", f"zoom: 9-10\ncells-above: 100\nlayers:\n{TOWNS}", True)
check_frames()
# So many points on so wide a map are cut down before they are filed. Those with a flaw or outside the frame keep their own reasons.
(WORK / "flawed.csv").write_text("name,lon,lat\nNowhere,,\n,8,47\nBern,7.4,46.9\n")
crowds = f"  - {{input: {SAMPLES}/../src/bench/data/cities.csv.gz, text: name, weight: population}}\n  - {{input: flawed.csv, text: name}}\n"
check("crowds", f"zoom: 3\neffort: fast\nframe: [-130, -60, 150, 75, EPSG:4326]\nlayers:\n{crowds}", False, *KRYO)
streets = "".join(f"  - {{input: {SAMPLES}/astana.gpkg, layer: {layer}, text: name, {more}}}\n" for layer, more in (("areas", "priority: 1"), ("waterways", "obstacle: 0.5"), ("streets", "size: 10"), ("pois", "size: 9")))
check("streets", f"zoom: 15\ncells-above: 100\neffort: fast\nlayers:\n{streets}", False, *KRYO)
