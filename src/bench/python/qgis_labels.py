"""Has QGIS label a layer of places at zoom 9, and prints what it placed as JSON."""
import json
import math
import os
import statistics
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
from qgis import core
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QFont

METRES_PER_PIXEL = 2 * math.pi * 6378137 / 256 / 512
PIXELS = core.QgsUnitTypes.RenderPixels

app = core.QgsApplication([], False)
app.initQgis()
layer = core.QgsVectorLayer(sys.argv[1], "places", "ogr")
weights = {place.id(): round(10 * math.log2(max(place["population"], 1000) / 500)) for place in layer.getFeatures()}

text = core.QgsTextFormat()
text.setFont(QFont("DejaVu Sans"))
text.setSize(11)
text.setSizeUnit(PIXELS)
labels = core.QgsPalLayerSettings()
labels.setFormat(text)
labels.fieldName = "name"
labels.placement = core.QgsPalLayerSettings.OrderedPositionsAroundPoint
labels.dist = 3
labels.distUnits = PIXELS
labels.obstacleSettings().setIsObstacle(False)
rank = "log(2, 10 * log(2, max(population, 1000) / 500))"
properties = labels.dataDefinedProperties()
properties.setProperty(labels.Priority, core.QgsProperty.fromExpression(rank))
properties.setProperty(labels.PredefinedPositionOrder, core.QgsProperty.fromValue("TR,TL,BR,BL,R,L,T,B"))
layer.setLabeling(core.QgsVectorLayerSimpleLabeling(labels))
layer.setLabelsEnabled(True)
layer.setRenderer(core.QgsNullSymbolRenderer())

extent = layer.extent().buffered(200 * METRES_PER_PIXEL)
settings = core.QgsMapSettings()
settings.setLayers([layer])
settings.setDestinationCrs(layer.crs())
settings.setOutputSize(QSize(round(extent.width() / METRES_PER_PIXEL), round(extent.height() / METRES_PER_PIXEL)))
settings.setExtent(extent)
job = core.QgsMapRendererSequentialJob(settings)
job.start()
job.waitForFinished()
results = job.takeLabelingResults()
placed = results.labelsWithinRect(extent)
print(json.dumps({
    "version": core.Qgis.QGIS_VERSION.split("-")[0],
    "placed": len(placed),
    "weight": sum(weights[label.featureId] for label in placed),
    "width": statistics.fmean(label.width for label in placed) / METRES_PER_PIXEL,
    "height": statistics.fmean(label.height for label in placed) / METRES_PER_PIXEL,
}), flush=True)
# QGIS can crash while Python tears it down.
os._exit(0)
