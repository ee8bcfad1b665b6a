"""Has GDAL write each format that we read, in each way that its driver offers. Usage: check_formats.py FOLDER"""
import json
import math
import pathlib
import sys

from osgeo import gdal, ogr

from batch import Labelpack

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
FOLDER = pathlib.Path(sys.argv[1]) / "formats"
FOLDER.mkdir()
labelpack = Labelpack()
NAME = "Zürich, 'Süd'"
SHAPES = {
    "point": "POINT (8.5 47.4)",
    "points": "MULTIPOINT ((8.5 47.4), (8.5 47.4))",
    "line": "LINESTRING (8.49 47.4, 8.51 47.4)",
    "area": "MULTIPOLYGON (((8.49 47.39, 8.51 47.39, 8.51 47.41, 8.49 47.41, 8.49 47.39)))",
    "arc": "CIRCULARSTRING (8.49 47.399, 8.5 47.4, 8.51 47.399)",
    "compound": "MULTICURVE (COMPOUNDCURVE ((8.48 47.399, 8.49 47.399), CIRCULARSTRING (8.49 47.399, 8.5 47.4, 8.51 47.399), (8.51 47.399, 8.52 47.399)))",
    "circle": "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (8.49 47.4, 8.51 47.4, 8.49 47.4)))",
    "collection": "GEOMETRYCOLLECTION (POINT (9 48), GEOMETRYCOLLECTION (POLYGON ((8.49 47.39, 8.51 47.39, 8.51 47.41, 8.49 47.41, 8.49 47.39))))",
    "tin": "TIN Z (((8.49 47.39 0, 8.51 47.39 0, 8.51 47.41 0, 8.49 47.39 0)), ((8.49 47.39 0, 8.51 47.41 0, 8.49 47.41 0, 8.49 47.39 0)))",
}
WKT = "-lco GEOMETRY=AS_WKT"
WAYS = {
    "a.gpkg": ["", "-lco SPATIAL_INDEX=NO", "-lco GEOMETRY_NAME=shape -lco FID=id", "-lco PRECISION=NO -lco GEOMETRY_NULLABLE=NO"]
    + [f"-dsco VERSION={version}" for version in ("1.0", "1.1", "1.2", "1.3", "1.4")]
    + ["-dsco CRS_WKT_EXTENSION=YES", "-dsco ADD_GPKG_OGR_CONTENTS=NO -dsco METADATA_TABLES=YES", "-dsco DATETIME_FORMAT=UTC", "-t_srs EPSG:4979", "-t_srs EPSG:2056+5728"],
    "a.gpkg.zip": [""],
    "a.shp": ["", "-lco ENCODING=UTF-8", "-lco ENCODING=CP1252", "-lco RESIZE=YES -lco SPATIAL_INDEX=YES", "-lco DBF_EOF_CHAR=NO"],
    "a.shz": [""],
    "a.shp.zip": [""],
    "a.fgb": ["", "-lco SPATIAL_INDEX=NO", "-lco TITLE=a -lco DESCRIPTION=b"],
    "a.geojson": ["", "-lco RFC7946=YES -lco WRITE_BBOX=YES", "-lco WRITE_NAME=NO -lco ID_GENERATE=YES", "-lco SIGNIFICANT_FIGURES=12"],
    "a.geojsonl": ["", "-lco WRITE_BBOX=YES"],
    "a.geojsons": ["-lco RS=YES"],
    "a.csv": [f"{WKT} -lco CREATE_CSVT=YES -lco {option}" for option in (
        "SEPARATOR=COMMA", "SEPARATOR=SEMICOLON", "SEPARATOR=TAB", "SEPARATOR=SPACE", "SEPARATOR=PIPE", "LINEFORMAT=CRLF", "WRITE_BOM=YES",
        "STRING_QUOTING=ALWAYS", "STRING_QUOTING=IF_NEEDED", "GEOMETRY_NAME=geom")]
    + [f"-lco GEOMETRY={form} -lco CREATE_CSVT=YES" for form in ("AS_XY", "AS_YX", "AS_XYZ")],
}
SYSTEMS = ["-t_srs EPSG:2056", "-t_srs OGC:CRS84", "-t_srs ESRI:54030", "-t_srs '+proj=laea +lat_0=47 +lon_0=8 +datum=WGS84'", "-dim XYZ", "-dim XYM", "-dim XYZM"]


def check(number: int, name: str, options: str, kind: str) -> str | None:
    folder = FOLDER / str(number)
    folder.mkdir()
    source = gdal.GetDriverByName("MEM").CreateVector("")
    layer = source.CreateLayer("a", geom_type=ogr.wkbUnknown if name.endswith("csv") and "AS_WKT" in options else ogr.CreateGeometryFromWkt(SHAPES[kind]).GetGeometryType())
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    layer.CreateField(ogr.FieldDefn("day", ogr.OFTDate))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature["name"], feature["day"] = NAME, "2019-03-07"
    feature.SetGeometry(ogr.CreateGeometryFromWkt(SHAPES[kind]))
    layer.CreateFeature(feature)
    system = "-s_srs EPSG:4326" if "-t_srs" in options else "-a_srs EPSG:4326"
    gdal.VectorTranslate(str(folder / name), source, options=f"{system} {options}".replace("'", '"'))
    text = "Concatenate(name, dateFormat(' d.M.yyyy', day))"
    answer = labelpack("place", folder / name, "--text", text, "--zoom", 14, "--placement", "point", "--positions", "c", "--effort", "fast", "-o", folder / "out.geojson")
    if answer.code:
        return answer.said
    boxes = json.loads((folder / "out_label_boxes.geojson").read_text())["features"]
    found = [(box["properties"]["text"], ogr.CreateGeometryFromJson(json.dumps(box["geometry"])).Centroid().GetPoint_2D()) for box in boxes]
    # A surface of two triangles may be labelled on either.
    is_right = len(found) == 1 and found[0][0] == f"{NAME} 7.3.2019" and math.dist(found[0][1], (8.5, 47.4)) < (0.01 if kind == "tin" else 2e-4)
    return None if is_right else str(found)


cases = [(name, options, "point") for name, ways in WAYS.items() for options in ways]
for name, ways in WAYS.items():
    cases += [(name, f"{ways[0]} {system}", "line") for system in SYSTEMS if "geojson" not in name or "proj=" not in system]
    holds = ["points", "area"] + ["collection"] * (".sh" not in name) + ["arc", "compound", "circle"] + ["tin"] * ("geojson" not in name)
    cases += [(name, ways[0], kind) for kind in holds]
faults = [f"{case}: {fault}" for number, case in enumerate(cases) if (fault := check(number, *case))]
print(f"{len(cases) - len(faults)} of {len(cases)} files that GDAL {gdal.__version__} wrote were read right")
sys.exit("\n".join(faults) or None)
