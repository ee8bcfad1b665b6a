"""Opens a label GeoPackage in QGIS with its embedded style, and finds each level's labels in their boxes.

Usage: check_qgis.py LABELS.gpkg ZOOM...
"""
import math
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
import ink
from qgis import core
from qgis.PyQt.QtCore import QSize

path = sys.argv[1]
app = core.QgsApplication([], False)
app.initQgis()
layers = [core.QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in ("labels", "label_boxes", "unplaced")]
for zoom in map(int, sys.argv[2:]):
    resolution = 2 * math.pi * 6378137 / 256 / 2**zoom
    bounds = layers[1].extent().buffered(20 * resolution)
    width, height = round(bounds.width() / resolution), round(bounds.height() / resolution)
    left, top = bounds.xMinimum(), bounds.yMaximum()
    settings = core.QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputDpi(96)
    settings.setOutputSize(QSize(width, height))
    settings.setExtent(core.QgsRectangle(left, top - height * resolution, left + width * resolution, top))
    context = core.QgsExpressionContext()
    context.appendScope(core.QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    picture = f"{path}.{zoom}.png"
    job.renderedImage().save(picture)
    shapes = ink.boxes(path, zoom)
    assert ink.check(picture, shapes, left, top, resolution) == len(shapes)
    results = job.takeLabelingResults()
    drawn = sorted(label.labelText for label in results.labelsWithinRect(bounds))
    assert drawn == sorted(run["text"] for run in layers[0].getFeatures(f"minzoom = {zoom}")), "QGIS drew other texts than the layer has"
    print(f"QGIS drew all {len(shapes)} labels of zoom {zoom} in their boxes", flush=True)
# QGIS can crash while Python tears it down.
os._exit(0)
