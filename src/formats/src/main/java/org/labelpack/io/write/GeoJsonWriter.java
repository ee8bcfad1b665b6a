package org.labelpack.io.write;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Numeral;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes RFC 7946 GeoJSON, in longitude and latitude, with tippecanoe's zoom members. JTS's writer
 * handles only geometries, and would be another dependency.
 */
final class GeoJsonWriter implements TableWriter {
  /** About a tenth of a millimetre. */
  private static final double STEPS_PER_DEGREE = 1e9;

  private final JsonGenerator json;
  private final Losses losses;
  private final List<String> names;
  private final Reprojection toDegrees;

  GeoJsonWriter(Path file, SimpleFeatureType layer, Losses losses) throws IOException {
    this.losses = losses;
    if (layer.getCoordinateReferenceSystem() == null) {
      throw new IllegalArgumentException(
          "GeoJSON is in longitude and latitude, but the input has no CRS; name it with"
              + " --source-crs, or write a .gpkg");
    }
    names = Features.attributeNames(layer);
    toDegrees = new Reprojection(layer.getCoordinateReferenceSystem(), Crs.WGS84);
    json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeStringField("name", layer.getTypeName());
    json.writeStringField("description", Output.STAMP);
    json.writeArrayFieldStart("features");
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    if (feature.getAttribute("minzoom") instanceof Long min
        && feature.getAttribute("maxzoom") instanceof Long max) {
      // A client with 512 px tiles, such as MapLibre, shows our level z from the tiles of z - 1.
      json.writeObjectFieldStart("tippecanoe");
      json.writeNumberField("minzoom", Math.max(0, min - 1));
      json.writeNumberField("maxzoom", max);
      json.writeEndObject();
    }
    json.writeObjectFieldStart("properties");
    List<@Nullable Object> values = TableWriter.values(feature);
    for (int i = 0; i < names.size(); i++) {
      json.writeFieldName(names.get(i));
      value(i, Numeral.bare(values.get(i)));
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    geometry(toDegrees.apply(Features.geometry(feature)));
    json.writeEndObject();
    json.writeRaw('\n');
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.close();
  }

  private void value(int column, @Nullable Object value) throws IOException {
    if (value instanceof JsonText nested) {
      json.writeRawValue(nested.text());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      losses.add(column, "are not finite, and were left out");
      json.writeNull();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      if (value instanceof byte[]) {
        losses.add(column, "are binary, and were written in Base64");
      }
      json.writeString(Formula.format(value));
    }
  }

  private void geometry(Geometry geometry) throws IOException {
    if (geometry.isEmpty()) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", geometry.getGeometryType());
    if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.writeArrayFieldStart("geometries");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        geometry(geometry.getGeometryN(i));
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(geometry);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry geometry) throws IOException {
    if (geometry instanceof Point) {
      position(geometry.getCoordinate());
      return;
    }
    json.writeStartArray();
    if (geometry instanceof LineString line) {
      for (Coordinate point : line.getCoordinates()) {
        position(point);
      }
    } else if (geometry instanceof Polygon polygon) {
      for (LinearRing ring : Rings.of(polygon, true)) {
        coordinates(ring);
      }
    } else {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        coordinates(geometry.getGeometryN(i));
      }
    }
    json.writeEndArray();
  }

  private void position(Coordinate point) throws IOException {
    json.writeArray(new double[] {rounded(point.x), rounded(point.y)}, 0, 2);
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }
}
