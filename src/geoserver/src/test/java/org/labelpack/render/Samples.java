package org.labelpack.render;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.data.SimpleFeatureStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DefaultTransaction;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.collection.SpatialIndexFeatureCollection;
import org.geotools.data.collection.SpatialIndexFeatureSource;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.geo.Crs;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.map.Maps;
import org.labelpack.process.Renderer;

/** The maps that the renderer is tried on, from memory or from PostGIS. */
public final class Samples {
  /**
   * Around Frankfurt at zoom 8 and 9, and the middle of Astana at zoom 15. None is on a cell's
   * edge.
   */
  public static final ReferencedEnvelope GERMANY =
      Renderer.square(8, 1024 + 256, 10_240 - 256, 1024);

  public static final ReferencedEnvelope GERMANY_CLOSER = Renderer.square(9, 2816, 20_224, 1024);

  public static final ReferencedEnvelope ASTANA = Renderer.square(15, 1_663_744, 1_391_104, 1024);

  private static final Map<String, SimpleFeatureSource> SOURCES = new HashMap<>();
  private static DataStore database;

  private Samples() {}

  public static boolean hasRenderer() {
    return Samples.class.getResource("/org/geotools/renderer/lite/StreamingRenderer.class") != null;
  }

  public static String sld(String name) {
    try {
      return Files.readString(
          Path.of(
              name.contains("/") ? name : "src/geoserver/src/test/resources/sld/" + name + ".sld"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes germany or astana. */
  public static Stage stage(String map, boolean fromDatabase) {
    Stage stage = new Stage();
    for (String layer :
        map.equals("germany")
            ? List.of("places")
            : List.of("areas", "waterways", "streets", "pois")) {
      stage.add(source(layer, fromDatabase), Stage.style(sld(layer)));
    }
    return stage;
  }

  /** Takes places, world or a layer of Astana. */
  public static SimpleFeatureSource source(String name, boolean fromDatabase) {
    String key = name + fromDatabase;
    if (!SOURCES.containsKey(key)) {
      SOURCES.put(key, fromDatabase ? stored(name, read(name)) : indexed(read(name)));
    }
    return SOURCES.get(key);
  }

  public static SimpleFeatureSource indexed(SimpleFeatureCollection features) {
    SpatialIndexFeatureCollection index = new SpatialIndexFeatureCollection(features.getSchema());
    index.addAll(features);
    return new SpatialIndexFeatureSource(index);
  }

  private static SimpleFeatureCollection read(String name) {
    if (name.equals("places") || name.equals("world")) {
      return Maps.places(name.equals("world") ? "\\w\\w" : "DE");
    }
    try (Dataset data =
        new Dataset(
            Path.of("sample-data/astana.gpkg"), new ReadOptions("", "", false, note -> {}))) {
      return new ListFeatureCollection(data.layer(name).getSchema(), Maps.list(data.layer(name)));
    }
  }

  /** The property labelpack.postgis is the port of a scratch server on this machine. */
  private static SimpleFeatureSource stored(String name, SimpleFeatureCollection features) {
    assumeTrue(System.getProperty("labelpack.postgis") != null, "no PostGIS was given");
    try {
      if (database == null) {
        database =
            DataStoreFinder.getDataStore(
                Map.of(
                    "dbtype",
                    "postgis",
                    "host",
                    "127.0.0.1",
                    "port",
                    Integer.getInteger("labelpack.postgis"),
                    "database",
                    "postgres",
                    "user",
                    "postgres",
                    "passwd",
                    ""));
      }
      String table = "labelpack_trial_" + name;
      if (List.of(database.getTypeNames()).contains(table)) {
        database.removeSchema(table);
      }
      SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
      type.init(features.getSchema());
      type.setName(table);
      CoordinateReferenceSystem crs = features.getSchema().getCoordinateReferenceSystem();
      database.createSchema(
          SimpleFeatureTypeBuilder.retype(
              type.buildFeatureType(),
              Crs.parse(Crs.isWebMercator(crs) ? "EPSG:3857" : "EPSG:4326")));
      try (Transaction all = new DefaultTransaction()) {
        SimpleFeatureStore store = (SimpleFeatureStore) database.getFeatureSource(table);
        store.setTransaction(all);
        store.addFeatures(features);
        all.commit();
      }
      return database.getFeatureSource(table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
