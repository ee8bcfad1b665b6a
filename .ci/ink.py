"""Compares a drawn picture with the label boxes that it should show, using only GDAL and Pillow."""
import numpy
from osgeo import ogr
from PIL import Image, ImageDraw
from shapely import affinity, wkb

ogr.UseExceptions()
TOLERANCE_PIXELS = 2


def rows(path: str, name: str, zoom: int | None) -> list:
    source = ogr.Open(path)
    layer = source.GetLayerByName(name)
    if layer is None:
        return []
    layer.SetAttributeFilter(None if zoom is None else f"minzoom <= {zoom} AND maxzoom >= {zoom}")
    return [(row.items(), wkb.loads(bytes(row.GetGeometryRef().ExportToWkb()))) for row in layer]


def boxes(path: str, zoom: int | None, resolution: float) -> list:
    """The footprints of the labels, and of the dots and icons."""
    texts = [shape for row, shape in rows(path, "label_boxes", zoom) if row["text"]]
    symbols = [point.buffer(row["width"] / 2 * resolution, cap_style=3) for row, point in rows(path, "label_symbols", zoom) if row["kind"] != "shield"]
    return symbols + texts


def check(picture: str, shapes: list, left: float, top: float, resolution: float) -> int:
    """Fails on ink further than the tolerance from every box, and on a box that its text does not fill."""
    ink = numpy.asarray(Image.open(picture).convert("L")) < 200
    owners = Image.new("I", ink.shape[::-1])
    allowed = Image.new("1", ink.shape[::-1])
    inside = {}
    for number, shape in enumerate(shapes, 1):
        # Pillow takes whole coordinates for the middles of pixels.
        shape = affinity.affine_transform(shape, [1 / resolution, 0, 0, -1 / resolution, -left / resolution - 0.5, top / resolution - 0.5])
        for part in getattr(shape, "geoms", [shape]):
            ImageDraw.Draw(owners).polygon(list(part.exterior.coords), fill=number)
            ImageDraw.Draw(allowed).polygon([(round(x), round(y)) for x, y in part.buffer(TOLERANCE_PIXELS).exterior.coords], fill=1)
        if min(shape.bounds) > 0 and shape.bounds[2] < ink.shape[1] and shape.bounds[3] < ink.shape[0]:
            inside[number] = shape
    stray = numpy.argwhere(ink & ~numpy.asarray(allowed))
    assert len(stray) == 0, f"{picture}: {len(stray)} pixels of ink outside the boxes, first at row and column {stray[0]}"
    counts = numpy.bincount(numpy.asarray(owners)[ink], minlength=len(shapes) + 1)
    empty = [shape.centroid.wkt for number, shape in inside.items() if counts[number] < 0.04 * shape.area]
    assert inside and not empty, f"{picture}: {len(empty)} of {len(inside)} labels are not drawn: {empty[:3]}"
    return len(inside)
