package org.labelpack.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import org.geotools.data.collection.SpatialIndexFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.map.Labelpack;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.process.Renderer;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;

/** Cold and cached requests for Germany's places at zoom 9, and the heap over 10,000 requests. */
public final class TileBench {
  private TileBench() {}

  public static void main(String[] args) {
    // An index stands for the data store's, and the time to query it is counted.
    SimpleFeatureCollection places =
        new SpatialIndexFeatureCollection(Renderer.germany().getSchema());
    ((SpatialIndexFeatureCollection) places).addAll((SimpleFeatureCollection) Renderer.germany());
    Renderer renderer = new Renderer("places.sld");
    Random random = new Random(1);
    IntFunction<ReferencedEnvelope> tile =
        size ->
            Renderer.square(
                9,
                size * (random.nextInt(2560, 5120) / size),
                size * (random.nextInt(20_480, 23_552) / size),
                size);
    System.out.println("| request | median ms | 90th percentile ms |\n|---|--:|--:|");
    for (int pass = 0; pass < 5; pass++) {
      boolean cold = pass < 3;
      int size = pass % 2 == 0 ? 256 : 1024;
      renderer.render(places, Renderer.square(9, 2048, 19_456, 5120), 5120);
      double[] millis = new double[cold ? 40 : 300];
      for (int i = 0; i < millis.length; i++) {
        if (cold) {
          Renderer.clearCache();
        }
        long start = System.nanoTime();
        renderer.render(places, tile.apply(size), size);
        millis[i] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(millis);
      if (pass > 0) {
        System.out.printf(
            Locale.ROOT,
            "| %d px, %s | %.1f | %.1f |%n",
            size,
            cold ? "cold" : "cached",
            millis[millis.length / 2],
            millis[millis.length * 9 / 10]);
      }
    }
    double tiled =
        renderer.render(places, Renderer.square(9, 2048, 19_456, 5120), 5120).stream()
            .mapToDouble(row -> (Double) row.getAttribute("weight"))
            .sum();
    MapLayer layer =
        new MapLayer(places, LabelRules.text("name").with(Rule.WEIGHT, "sqrt(population)"));
    System.out.printf(
        Locale.ROOT,
        "%ntiles have %.2f%% of the untiled weight%n",
        100
            * tiled
            / Labelpack.place(
                    List.of(layer),
                    MapView.zoom(9),
                    SolveOptions.defaults().withEffort(Effort.FAST))
                .weight());
    for (int request = 1; request <= 10_000; request++) {
      // A new seed now and then makes the cache fill up and evict.
      renderer.with("seed", request / 200).render(places, tile.apply(256), 256);
      if (request % 2000 == 0) {
        System.gc();
        System.out.printf(
            Locale.ROOT,
            "heap after %,d requests: %d MB%n",
            request,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
      }
    }
  }
}
