package org.labelpack.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.shape.Shapes;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Takes rows from the map to the layer's CRS.
 *
 * <p>A renderer drops a point that lies outside its tile and buffer, though the text may reach in.
 * For a renderer such a point becomes a line from inside the tile, with the point as its middle.
 * That is where the renderer puts the text.
 */
final class RowReprojection {
  /** How far such a line goes into the tile, in pixels. */
  private static final double DEPTH = 2;

  private final TileRequest request;
  private final Reprojection toLayer;
  private final Reprojection toMap;
  private final boolean extendsIntoTile;
  private final ListFeatureCollection rows;

  RowReprojection(TileProcess.Call call, SimpleFeatureType type) {
    request = call.request();
    CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
    toLayer = Reprojection.asGeoTools(request.scale.crs(), crs);
    toMap = Reprojection.asGeoTools(crs, request.scale.crs());
    extendsIntoTile = call.styled() != null && type.getTypeName().equals("labels");
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    type.getAttributeDescriptors()
        .forEach(column -> columns.put(column.getLocalName(), column.getType().getBinding()));
    columns.put(type.getDescriptor(0).getLocalName(), Geometry.class);
    rows =
        new ListFeatureCollection(
            extendsIntoTile ? Features.type(type.getTypeName(), crs, columns) : type);
  }

  void add(SimpleFeature row, TileFrame.Window window) {
    add(row, Features.geometry(row), window);
  }

  /** Adds the row with another geometry, in map units. */
  void add(SimpleFeature row, Geometry shape, TileFrame.Window window) {
    double shift = window.copy() == 0 ? 0 : window.copy() * Crs.worldWidth(request.scale.crs());
    Geometry geometry = AffineTransformation.translationInstance(shift, 0).transform(shape);
    Object[] values = row.getAttributes().toArray();
    values[0] = toLayer.apply(geometry);
    if (extendsIntoTile
        && geometry instanceof Point
        && !request.bounds.contains(geometry.getCoordinate())) {
      values[0] = lineIntoTile(geometry.getCoordinate()).orElse((Geometry) values[0]);
    }
    rows.add(Features.feature(rows.getSchema(), row.getID(), values));
  }

  SimpleFeatureCollection result() {
    return rows;
  }

  /** Only the ends are projected, as the renderer draws a straight line between them. */
  private Optional<Geometry> lineIntoTile(Coordinate middle) {
    Envelope tile = request.bounds;
    double depth = DEPTH * request.scale.resolution();
    double x = Math.max(tile.getMinX() + depth, Math.min(tile.getMaxX() - depth, middle.x));
    double y = Math.max(tile.getMinY() + depth, Math.min(tile.getMaxY() - depth, middle.y));
    Coordinate inner = new Coordinate(x, y);
    Coordinate outer = new Coordinate(2 * middle.x - x, 2 * middle.y - y);
    // The way to the layer's CRS and back is not exact, which must not move the middle.
    Coordinate shift = new Coordinate(0, 0);
    for (Coordinate point : List.of(middle, middle, inner, outer)) {
      Coordinate back = toMap.apply(inLayer(point)).getCoordinate();
      if (back == null || back.distance(point) > depth) {
        continue;
      }
      double sign = point.equals(middle) ? 1 : -1;
      shift.x += sign * (back.x - point.x);
      shift.y += sign * (back.y - point.y);
    }
    Coordinate start = inLayer(inner).getCoordinate();
    Coordinate end = inLayer(new Coordinate(outer.x + shift.x, outer.y + shift.y)).getCoordinate();
    return start == null || end == null
        ? Optional.empty()
        : Optional.of(Shapes.FACTORY.createLineString(new Coordinate[] {start, end}));
  }

  private Geometry inLayer(Coordinate point) {
    return toLayer.apply(Shapes.FACTORY.createPoint(point));
  }
}
