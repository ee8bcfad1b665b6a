package org.labelpack.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.map.spec.MapView;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small layers from WKT, and a checker that uses only JTS. */
public final class Maps {
  /** One map unit is one pixel. */
  public static final MapView PIXELS = MapView.scale(1 / 0.00028);

  private Maps() {}

  /** Takes WKT and a name in turn. The column n numbers the features from 1. */
  public static SimpleFeatureCollection layer(CoordinateReferenceSystem crs, String... rows) {
    SimpleFeatureType type =
        Features.type(
            "test",
            crs,
            new TreeMap<>(Map.of("geom", Geometry.class, "n", Long.class, "name", String.class)));
    ListFeatureCollection features = new ListFeatureCollection(type);
    for (int i = 0; i < rows.length; i += 2) {
      features.add(
          Features.feature(
              type,
              "f" + i / 2,
              new Object[] {rows[i] == null ? null : wkt(rows[i]), 1L + i / 2, rows[i + 1]}));
    }
    return features;
  }

  /**
   * The benchmark's places in the countries that match a pattern, with the columns name and
   * population.
   */
  public static ListFeatureCollection places(String country) {
    SimpleFeatureType type =
        Features.type(
            "places",
            Crs.WGS84,
            new TreeMap<>(
                Map.of("geom", Point.class, "name", String.class, "population", Long.class)));
    ListFeatureCollection places = new ListFeatureCollection(type);
    try (BufferedReader rows =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(new FileInputStream("src/bench/data/cities.csv.gz")), UTF_8))) {
      rows.lines()
          .map(Pattern.compile("(\\d+),\"?(.*?)\"?,(?:" + country + "),(\\d+),(.*),(.*)")::matcher)
          .filter(Matcher::matches)
          .forEach(
              row ->
                  places.add(
                      Features.feature(
                          type,
                          row.group(1),
                          new Object[] {
                            Shapes.FACTORY.createPoint(
                                new Coordinate(
                                    Double.parseDouble(row.group(4)),
                                    Double.parseDouble(row.group(5)))),
                            row.group(2),
                            Long.valueOf(row.group(3))
                          })));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return places;
  }

  public static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
  }

  public static List<SimpleFeature> list(SimpleFeatureCollection features) {
    return DataUtilities.list(features);
  }

  public static List<Object> column(SimpleFeatureCollection features, String name) {
    return list(features).stream().map(feature -> feature.getAttribute(name)).toList();
  }

  public static List<Geometry> shapes(SimpleFeatureCollection features) {
    return list(features).stream().map(feature -> (Geometry) feature.getDefaultGeometry()).toList();
  }

  /** Fails if two of the shapes share more area than rounding explains. */
  public static void assertDisjoint(List<Geometry> shapes) {
    STRtree tree = new STRtree();
    shapes.forEach(shape -> tree.insert(shape.getEnvelopeInternal(), shape));
    for (Geometry shape : shapes) {
      for (Object other : tree.query(shape.getEnvelopeInternal())) {
        if (other != shape
            && shape.intersection((Geometry) other).getArea() > 1e-6 * shape.getArea()) {
          throw new AssertionError(shape + " overlaps " + other);
        }
      }
    }
  }
}
