"""Prints the clear labels of Labelpack and of QGIS at its best. Usage: against_qgis.py [FILE:ZOOM:WEIGHT...]"""
import math
import os
import pathlib
import subprocess
import sys
import tempfile

import shapely
from osgeo import ogr
from PIL import Image, ImageDraw, ImageFont

import misreading
import qgis_labels
import whole_runs

ogr.UseExceptions()

# Around Frankfurt, in pixels of zoom 8 from the top left of the towns' extent.
DETAIL = (250, 1130, 720, 1560)


def rows(path, layer: str | int, pixel: float) -> list[dict]:
    source = ogr.Open(str(path))
    return [row.items() | {"fid": row.GetFID(), "shape": in_pixels(row.geometry().ExportToWkt(), pixel)} for row in source.GetLayer(layer) or []]


def in_pixels(wkt: str, pixel: float):
    return shapely.transform(shapely.from_wkt(wkt), lambda points: points / pixel)


def ours(path, zoom: int, weight: str, pixel: float, *flags: str) -> list[misreading.Label]:
    whole_runs.place(path, "--zoom", str(zoom), "--weight", weight, *flags)
    output = whole_runs.WORK / "out.gpkg"
    runs = {row["label_id"]: row for row in rows(output, "labels", pixel)}
    leaders = {row["label_id"]: row["shape"] for row in rows(output, "label_leaders", pixel)}
    boxes = {row["label_id"]: row["shape"] for row in rows(output, "label_boxes", pixel)}
    return [misreading.Label(int(run["source_id"]), boxes[key], run["font_size"], abs(run["rotation"]) < 1, leaders.get(key)) for key, run in runs.items()]


def compare(path, zoom: int, weight: str) -> qgis_labels.Settings:
    pixel = metres_per_pixel(zoom)
    features = {row["fid"]: row["shape"] for row in rows(path, 0, pixel)}
    has_points = not any(shape.area for shape in features.values())
    trials = []
    for settings in qgis_labels.settings_to_try(has_points):
        *_, placed = qgis_labels.render(qgis_labels.labelled_layer(str(path), weight, settings), pixel)
        labels = [misreading.Label(feature, in_pixels(box, pixel), qgis_labels.SIZE) for feature, box in placed]
        trials.append((misreading.count_clear(labels, features), len(labels), settings))
    clear, count, best = max(trials)
    cells = [f"{clear:,} of {count:,}", f"{best.margin:g}"]
    for flags in ([], ["--packing", "bare"]):
        labels = ours(path, zoom, weight, pixel, *flags)
        cells.append(f"{misreading.count_clear(labels, features):,} of {len(labels):,}")
    print(f"| {pathlib.Path(path).stem} | {len(features):,} | {zoom} | {' | '.join(cells)} |", flush=True)
    return best


def draw_pair(path, zoom: int, weight: str, settings: qgis_labels.Settings, picture: str) -> None:
    """Both sides show only the dots that have a label."""
    pixel = metres_per_pixel(zoom)
    layer = qgis_labels.labelled_layer(str(path), weight, settings)
    qgis_labels.show_only_dots(layer, [feature for feature, _ in qgis_labels.render(layer, pixel)[2]])
    image, extent, _ = qgis_labels.render(layer, pixel)
    files = [whole_runs.WORK / name for name in ("theirs.png", "ours.png")]
    image.save(str(files[0]))
    frame = f"{extent.xMinimum()},{extent.yMinimum()},{extent.xMaximum()},{extent.yMaximum()}"
    ours(path, zoom, weight, pixel, f"--frame={frame},EPSG:3857", "--background", "#f7f6f1", "--preview", str(files[1]))
    width, height = DETAIL[2] - DETAIL[0], DETAIL[3] - DETAIL[1]
    pair = Image.new("RGB", (2 * width + 12, height + 26), "white")
    for side, title in enumerate((f"QGIS {qgis_labels.VERSION}", "Labelpack")):
        pair.paste(Image.open(files[side]).crop([edge + 200 for edge in DETAIL]), (side * (width + 12), 26))
        ImageDraw.Draw(pair).text((side * (width + 12) + 4, 4), title, "black", ImageFont.truetype("DejaVuSans-Bold.ttf", 14))
    pair.save(picture, optimize=True)


def metres_per_pixel(zoom: int) -> float:
    return 2 * math.pi * 6378137 / 256 / 2**zoom


def main(further: list[str]) -> None:
    towns = whole_runs.write("towns.gpkg", whole_runs.projected([row for row in whole_runs.places("DE") if int(row["population"]) >= 10_000]))
    pois = whole_runs.WORK / "pois.gpkg"
    subprocess.run(["ogr2ogr", pois, "sample-data/astana.gpkg", "pois"], check=True)
    print(f"| map | features | zoom | QGIS {qgis_labels.VERSION} | its best margin, px | Labelpack | `--packing bare` |\n|---|--:|--:|--:|--:|--:|--:|")
    best = compare(towns, 8, "sqrt(population)")
    compare(pois, 15, "1")
    compare("src/bench/data/counties.gpkg", 7, "1")
    for path, zoom, weight in (word.rsplit(":", 2) for word in further):
        compare(path, int(zoom), weight)
    draw_pair(towns, 8, "sqrt(population)", best, "target/against-qgis.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        whole_runs.WORK = pathlib.Path(folder)
        main(sys.argv[1:])
    # Tearing QGIS down from Python can crash.
    os._exit(0)
