package org.labelpack.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets Kryo carry Labelpack's records, which Spark's version of it cannot serialise. A session that
 * uses Kryo, as Sedona's does, must name this class in {@code spark.kryo.registrator}.
 */
public final class LabelpackKryoRegistrator implements KryoRegistrator {
  private static final String KEY = "spark.kryo.registrator";

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.addDefaultSerializer(Record.class, JavaSerializer.class);
  }

  /** The settings, with this class after the registrators that they name. */
  static SparkConf addedTo(SparkConf settings) {
    String others = settings.get(KEY, "");
    return settings.set(
        KEY, (others.isBlank() ? "" : others + ",") + LabelpackKryoRegistrator.class.getName());
  }

  static void requireIn(SparkConf settings) {
    if (settings.get("spark.serializer", "").endsWith("KryoSerializer")
        && !settings.get(KEY, "").contains(LabelpackKryoRegistrator.class.getName())) {
      throw new IllegalArgumentException(
          "the session uses Kryo, which needs help with Labelpack's classes; start it with %s=%s"
              .formatted(KEY, addedTo(settings.clone()).get(KEY)));
    }
  }
}
