"""Opens a label GeoPackage in QGIS with its embedded style, and finds each level's labels in their boxes.

Usage: check_qgis.py LABELS.gpkg REPORT.json
"""
import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
import ink
from qgis import core
from qgis.PyQt.QtCore import QSize

path = sys.argv[1]
app = core.QgsApplication([], False)
app.initQgis()
layers = [core.QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in ("labels", "label_boxes", "unplaced", "label_symbols")]
layers = [layer for layer in layers if layer.isValid()]
with open(sys.argv[2], encoding="utf-8") as file:
    levels = json.load(file)["levels"]
for level in levels:
    zoom, resolution = level.get("zoom"), level["units_per_pixel"]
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
    shapes = ink.boxes(path, zoom, resolution)
    assert ink.check(picture, shapes, left, top, resolution) == len(shapes)
    results = job.takeLabelingResults()
    drawn = sorted(label.labelText for label in results.labelsWithinRect(bounds))
    assert drawn == sorted(run["text"] for run, _ in ink.rows(path, "labels", zoom)), "QGIS drew other texts than the layer has"
    print(f"QGIS drew all {len(shapes)} labels and symbols of {os.path.basename(path)}, zoom {zoom}, in their boxes", flush=True)
# QGIS can crash while Python tears it down.
os._exit(0)
