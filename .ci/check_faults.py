"""Fails the disk and stops the process at every step of each kind of write. Usage: check_faults.py FOLDER

Each time GDAL finds the old output or the new one whole, and the same command then succeeds. Only between the
moves of its files is a shapefile absent, and a run that fails then brings the old one back.
"""
import mmap
import pathlib
import shutil
import sqlite3
import struct
import subprocess
import sys

from osgeo import gdal, ogr

from batch import Labelpack

gdal.UseExceptions()
ONCE, FROM_THEN_ON, KILL = range(3)
ROOT = pathlib.Path(sys.argv[1]).resolve() / "faults"
DISK, START, COPY = ROOT / "disk", ROOT / "start", ROOT / "copy"
ROOT.mkdir()
subprocess.run(["gcc", "-shared", "-fPIC", "-O1", "-o", ROOT / "faults.so", pathlib.Path(__file__).with_name("faults.c"), "-ldl"], check=True)
(ROOT / "plan").write_bytes(bytes(12))
(ROOT / "towns.csv").write_text("old,new,lon,lat\nAlt,Neu,8,47\nAlter,Neuer,9,47\n")
with open(ROOT / "plan", "r+b") as file:
    PLAN = mmap.mmap(file.fileno(), 12)
ENVIRONMENT = {"LD_PRELOAD": str(ROOT / "faults.so"), "FAULT_PLAN": str(ROOT / "plan"), "FAULT_FOLDER": str(DISK)}
labelpack = Labelpack(env=ENVIRONMENT)
OLD, NEW = ["Alt", "Alter"], ["Neu", "Neuer"]


def run(words: list, step: int = 0, mode: int = ONCE):
    """The answer, and the number of steps that were taken."""
    PLAN[:] = struct.pack("3i", 0, step, mode)
    answer = (Labelpack(env=ENVIRONMENT) if mode == KILL else labelpack)(*words)
    return answer, struct.unpack("3i", PLAN)[0]


def command(name: str, text: str, *flags: str) -> list:
    return ["place", ROOT / "towns.csv", "--text", text, "--zoom", 9, "--solver", "greedy", "-o", DISK / name, "--report", DISK / "report.json", *flags]


def copy(source: pathlib.Path, target: pathlib.Path) -> None:
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(source, target)


def texts(name: str, has_own_layer: bool) -> list[str] | None:
    """Read from a copy, as a reader may repair a database."""
    copy(DISK, COPY)
    path = COPY / name
    if not path.exists():
        return None
    if path.suffix == ".gpkg":
        database = sqlite3.connect(path)
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert not has_own_layer or database.execute("SELECT count(*) FROM towns").fetchone() == (2,)
        database.close()
    source = ogr.Open(str(path))
    layer = source.GetLayerByName("labels") if path.suffix in (".gpkg", ".pmtiles", ".mbtiles") else source.GetLayer(0)
    return None if layer is None else sorted(row["text"] for row in layer if row.geometry())


def state() -> tuple:
    """All that the next program can depend on: the files in sight, and the names of the staged ones."""
    files = sorted(path.relative_to(DISK) for path in DISK.rglob("*") if path.name != "report.json")
    return tuple((DISK / path).read_bytes() if len(path.parts) == 1 and (DISK / path).is_file() else path.parts[1:] for path in files)


def check(title: str, name: str, replaces: bool, has_own_layer: bool = False, is_wal: bool = False) -> None:
    shutil.rmtree(DISK, ignore_errors=True)
    DISK.mkdir()
    if has_own_layer:
        towns = gdal.OpenEx(str(ROOT / "towns.csv"), open_options=["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat"])
        gdal.VectorTranslate(str(DISK / name), towns, options="-a_srs EPSG:4326").Close()
    if is_wal:
        database = sqlite3.connect(DISK / name)
        database.execute("PRAGMA journal_mode = WAL")
        database.close()
    if replaces:
        assert run(command(name, "old"))[0].code == 0
    copy(DISK, START)
    words = command(name, "new", *["--overwrite"] * replaces)
    before, steps = OLD if replaces else None, run(words)[1]
    assert steps > 10, "the faults do not reach the writer"
    seen = set()
    for step, mode in [(step, mode) for step in range(1, steps + 1) for mode in (ONCE, FROM_THEN_ON)] + [(steps * 2 // 3, KILL)]:
        copy(START, DISK)
        answer, _ = run(words, step, mode)
        where = f"{title}, step {step} of {steps}, mode {mode}: {answer}"
        assert answer.code in ((-9,) if mode == KILL else (0, 1)) and "unexpected" not in answer.said, where
        if (outcome := (answer.code, mode, state())) in seen:
            continue
        seen.add(outcome)
        found = texts(name, has_own_layer)
        if found is None and replaces and name.endswith(".shp") and mode != ONCE:
            assert run(command(name, "new"))[0].code == 2, where
            found = texts(name, has_own_layer)
        assert found in ([NEW] if answer.code == 0 else [before, NEW]), f"{where}: {found}"
        if has_own_layer:
            assert run(["info", DISK / name, "--layer", "towns"])[0].code == 0, where
        again, _ = run(words)
        is_done_already = found == NEW and "--overwrite" in again.said
        assert (again.code == 0 or is_done_already) and texts(name, has_own_layer) == NEW, f"{where}: then {again}"
    print(f"{title}: whole after each of {steps} steps", flush=True)


check("layers into a user's GeoPackage", "own.gpkg", False, True)
check("layers over old ones in a user's GeoPackage in WAL mode", "own.gpkg", True, True, True)
for extension in ("gpkg", "shp", "geojson", "fgb", "csv", "parquet", "pmtiles", "mbtiles"):
    check(f"a new .{extension}", f"out.{extension}", False)
    check(f"a .{extension} over an old one", f"out.{extension}", True)
