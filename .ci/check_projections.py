"""Compares labels with PROJ in projected systems that are drawn from the EPSG's database, and in world projections.

Usage: check_projections.py FOLDER [COUNT [SEED]]
A label is within half a pixel of PROJ's position, or the run says why not. That must hold where the system is the
map's, in each output format as GDAL reprojects it, where it is given as WKT 2 or a PROJ string, and where it is an
input's ESRI .prj.
"""
import collections
import math
import pathlib
import random
import re
import sys

from osgeo import gdal, ogr, osr

from batch import Labelpack

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
osr.SetPROJEnableNetwork(False)
LEAST_EXACT_SHARE = 0.85
WORLDS = [f"ESRI:{code}" for code in (54002, 54003, 54004, 54008, 54009, 54010, 54012, 54016, 54017, 54027, 54029, 54030, 54032, 54034, 54035, 54042, 54043, 54077)]
WORLDS += ["EPSG:8857", "EPSG:8859", "EPSG:4087", "EPSG:6933", "EPSG:3395", "+proj=robin +lon_0=150", "+proj=wintri", "+proj=hammer", "+proj=mill", "+proj=natearth +R=6371000"]
WORLDS += ["+proj=eqc +lat_ts=30 +R=6371000", "+proj=ortho +lat_0=30 +lon_0=10", "+proj=aeqd +lat_0=30 +lon_0=10", "+proj=laea +lat_0=5 +lon_0=20"]
CITIES = [(-9.1, 38.7), (36.8, -1.3), (10.7, 59.9), (-17.4, 14.7), (77.2, 28.6)]
CENTRED = ["--text", "name", "--positions", "c", "--symbols", "none", "--packing", "bare", "--effort", "fast", "--overwrite"]
FOLDER = pathlib.Path(sys.argv[1]) / "projections"
FOLDER.mkdir()
labelpack = Labelpack()
tally = collections.Counter()
faults = []


def system(text: str) -> osr.SpatialReference:
    made = osr.SpatialReference()
    made.SetFromUserInput(text)
    made.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return made


def centres(path: pathlib.Path, target: osr.SpatialReference | None) -> dict[str, tuple[float, float]]:
    """The middles of the boxes by their texts, as GDAL reprojects them to the target."""
    source = ogr.Open(str(path if path.suffix == ".gpkg" else path.with_stem(path.stem + "_label_boxes")))
    layer = source.GetLayerByName("label_boxes") or source.GetLayer(0)
    points = {row["text"]: row.geometry().Centroid().GetPoint_2D() for row in layer}
    if target is None:
        return points
    way = osr.CoordinateTransformation(layer.GetSpatialRef(), target)
    return {text: way.TransformPoint(*point)[:2] for text, point in points.items()}


def judge(kind: str, name: str, answer, read, expected: list, pixel: float) -> bool:
    """Counts one comparison, and tells whether it was exact."""
    if answer.code:
        is_explained = answer.code == 2 and re.search(r"is not supported|is not known|cannot reproject", answer.said)
        outcome, detail = "refused" if is_explained else "wrong", answer.said
    else:
        try:
            found = read()
            off = max(math.dist(found.get(str(i), (math.inf, 0)), point) for i, point in enumerate(expected)) / pixel
            outcome, detail = "exact" if off <= 0.5 else "explained" if "datum" in answer.said else "wrong", f"{off:.1f} px off"
        except (RuntimeError, TypeError) as fault:
            outcome, detail = "wrong", f"GDAL: {fault}"
    tally[kind, outcome] += 1
    if outcome == "wrong":
        faults.append(f"{kind} {name}: {detail[:160]}")
    return outcome == "exact"


def check(name: str, places: list, scale: float) -> None:
    crs, degrees = system(name), system("EPSG:4326")
    expected = [osr.CoordinateTransformation(degrees, crs).TransformPoint(*place)[:2] for place in places]
    pixel = scale * 0.00028 / crs.GetLinearUnits()
    towns = FOLDER / "towns.csv"
    towns.write_text("name,lon,lat\n" + "".join(f"{i},{lon},{lat}\n" for i, (lon, lat) in enumerate(places)))
    title = f"{name} ({crs.GetAttrValue('PROJECTION')})"

    def place(crs_text: str, output: pathlib.Path):
        return labelpack("place", towns, "--crs", crs_text, "--scale", scale, "-o", output, *CENTRED)

    first = FOLDER / "map.gpkg"
    answer = place(name, first)
    judge("map", title, answer, lambda: centres(first, None), expected, pixel)
    if answer.code:
        return
    ours = list(dict(sorted(centres(first, None).items())).values())
    for extension in ("gpkg", "shp", "fgb", "csv", "geojson", "parquet"):
        output = FOLDER / extension / f"out.{extension}"
        output.parent.mkdir(exist_ok=True)
        judge(extension, title, place(name, output), lambda: centres(output, crs), expected if extension == "geojson" else ours, pixel)
    anonymous = re.sub(r',\s*ID\["\w+",\d+\]\]$', "]", crs.ExportToWkt(["FORMAT=WKT2_2019", "MULTILINE=NO"]))
    judge("WKT 2", title, place(anonymous, first), lambda: centres(first, None), expected, pixel)
    string = crs.ExportToProj4()
    by_string = [osr.CoordinateTransformation(degrees, system(string)).TransformPoint(*place)[:2] for place in places]
    judge("PROJ string", f"{name} {string}", place(string, first), lambda: centres(first, None), by_string, pixel)
    shapefile = FOLDER / "input.shp"
    gdal.VectorTranslate(str(shapefile), str(towns), options=["-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat", "-s_srs", "EPSG:4326", "-t_srs", name, "-overwrite"])
    answer = labelpack("place", shapefile, "--crs", "EPSG:4326", "--scale", scale, "-o", first, *CENTRED)
    judge("ESRI .prj", title, answer, lambda: centres(first, crs), expected, pixel)


def main(count: int, seed: int) -> None:
    systems = [one for one in osr.GetCRSInfoListFromDatabase("EPSG") if one.type == osr.OSR_CRS_TYPE_PROJECTED and not one.deprecated]
    for one in random.Random(seed).sample(sorted(systems, key=lambda one: int(one.code)), count):
        width = (one.east_lon_degree - one.west_lon_degree) % 360 or 360
        height = one.north_lat_degree - one.south_lat_degree
        places = [((one.west_lon_degree + x * width + 180) % 360 - 180, one.south_lat_degree + y * height) for x, y in ((0.45, 0.5), (0.3, 0.25), (0.7, 0.8))]
        try:
            check(f"EPSG:{one.code}", places, min(50_000, height * 2e6))
        except RuntimeError:
            tally["map", "not in PROJ"] += 1
    for name in WORLDS:
        check(name, CITIES, 1_000_000)
    for kind in dict.fromkeys(kind for kind, _ in tally):
        counts = {outcome: number for (other, outcome), number in tally.items() if other == kind}
        print(f"{kind}: " + ", ".join(f"{number} {outcome}" for outcome, number in sorted(counts.items())))
        if counts.get("exact", 0) < LEAST_EXACT_SHARE * sum(counts.values()):
            faults.append(f"{kind}: too few are exact")
    sys.exit("\n".join(faults) or None)


main(int(sys.argv[2]) if len(sys.argv) > 2 else 220, int(sys.argv[3]) if len(sys.argv) > 3 else 1)
