"""Has QGIS 3.44 label a layer in Web Mercator by its column name, in DejaVu Sans at 11 px."""
import os
from typing import NamedTuple

os.environ["QT_QPA_PLATFORM"] = "offscreen"
from qgis import core
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont

SIZE = 11
PIXELS = core.Qgis.RenderUnit.Pixels
VERSION = core.Qgis.version().split("-")[0]
APPLICATION = core.QgsApplication([], False)
APPLICATION.initQgis()


class Settings(NamedTuple):
    """Pixels between two labels, and the most from a point to its label."""

    margin: float
    farthest: float


def settings_to_try(has_points: bool) -> list[Settings]:
    return [Settings(margin, farthest) for margin in (0, 2, 4, 5.6) for farthest in ((0, 7.5) if has_points else (0,))]


def labelled_layer(path: str, weight: str, settings: Settings) -> core.QgsVectorLayer:
    layer = core.QgsVectorLayer(path, "features", "ogr")
    rules = core.QgsPalLayerSettings()
    rules.fieldName = "name"
    font = core.QgsTextFormat.fromQFont(QFont("DejaVu Sans"))
    font.setSizeUnit(PIXELS)
    font.setSize(SIZE)
    font.setColor(QColor("#222222"))
    rules.setFormat(font)
    thinning = rules.thinningSettings()
    thinning.setLabelMarginDistanceUnit(PIXELS)
    thinning.setLabelMarginDistance(settings.margin)
    has_points = layer.geometryType() == core.Qgis.GeometryType.Point
    rules.obstacleSettings().setIsObstacle(has_points)
    rules.placement = core.Qgis.LabelPlacement.OrderedPositionsAroundPoint if has_points else core.Qgis.LabelPlacement.Horizontal
    properties = rules.dataDefinedProperties()
    if has_points:
        layer.renderer().setSymbol(core.QgsMarkerSymbol.createSimple({"size": "4", "size_unit": "Pixel", "outline_style": "no"}))
        rules.dist, rules.distUnits = 2.6, PIXELS
        rules.pointSettings().setMaximumDistanceUnit(PIXELS)
        rules.pointSettings().setMaximumDistance(settings.farthest)
        properties.setProperty(rules.PredefinedPositionOrder, core.QgsProperty.fromValue("TR,TL,BR,BL,R,L,TSR,BSR,TSL,BSL,T,B"))
    if weight != "1":
        rank = f"ln({weight} + 1)"
        properties.setProperty(rules.Priority, core.QgsProperty.fromExpression(f"10 * {rank} / maximum({rank})"))
    layer.setLabeling(core.QgsVectorLayerSimpleLabeling(rules))
    layer.setLabelsEnabled(True)
    return layer


def render(layer: core.QgsVectorLayer, pixel: float):
    """The picture, its extent, and each label's feature and box as WKT."""
    extent = layer.extent().buffered(200 * pixel)
    view = core.QgsMapSettings()
    view.setDestinationCrs(layer.crs())
    view.setLayers([layer])
    view.setBackgroundColor(QColor("#f7f6f1"))
    view.setOutputSize(QSize(round(extent.width() / pixel), round(extent.height() / pixel)))
    view.setExtent(extent)
    job = core.QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    labels = [(label.featureId, label.labelGeometry.asWkt()) for label in results.labelsWithinRect(extent)]
    return job.renderedImage(), view.visibleExtent(), labels


def show_only_dots(layer: core.QgsVectorLayer, features: list[int]) -> None:
    """The others turn transparent, and so stay the obstacles that they were."""
    colour = f"if($id IN ({','.join(map(str, features))}), '#444444', '#00000000')"
    layer.renderer().symbol().symbolLayer(0).setDataDefinedProperty(core.QgsSymbolLayer.Property.FillColor, core.QgsProperty.fromExpression(colour))
