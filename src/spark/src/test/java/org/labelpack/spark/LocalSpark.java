package org.labelpack.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.labelpack.map.Maps;
import org.locationtech.jts.io.WKBWriter;

/** One session on two threads of this JVM for all tests, and small DataFrames. */
final class LocalSpark {
  static final SparkSession SESSION = start();

  private LocalSpark() {}

  /** It uses Kryo, which can carry fewer classes than Java's serialisation can. */
  private static SparkSession start() {
    Configurator.setRootLevel(Level.ERROR);
    SparkConf settings =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("Labelpack's tests")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.sql.session.timeZone", "UTC")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    return SparkSession.builder().config(LabelpackKryoRegistrator.addedTo(settings)).getOrCreate();
  }

  /** Takes WKT and a name in turn, as {@link Maps#layer} does, and has the same columns. */
  static Dataset<Row> frame(String... rows) {
    List<Row> all = new ArrayList<>();
    for (int i = 0; i < rows.length; i += 2) {
      byte[] wkb = rows[i] == null ? null : new WKBWriter().write(Maps.wkt(rows[i]));
      all.add(RowFactory.create(wkb, 1L + i / 2, rows[i + 1]));
    }
    return SESSION.createDataFrame(all, StructType.fromDDL("geom BINARY, n BIGINT, name STRING"));
  }
}
