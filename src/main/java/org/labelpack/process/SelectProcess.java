package org.labelpack.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Shapes;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Site;
import org.labelpack.map.engine.Arguments;
import org.labelpack.map.engine.BoxReader;
import org.labelpack.map.engine.Codec;
import org.labelpack.map.engine.Features;
import org.labelpack.map.engine.Reprojection;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Boxes in, chosen boxes out. The cache holds fingerprints, so a result has the request's features.
 */
final class SelectProcess extends TileProcess {
  private static final UnitCache<Fingerprint> CACHE =
      new UnitCache<>(Limits.CACHE_SIZE, fingerprint -> 0);

  private record Candidate(BoxReader.Row row, Box extent, Fingerprint fingerprint) {
    static final Comparator<Candidate> CANONICAL =
        Comparator.comparing(Candidate::row, BoxReader.Row.CANONICAL)
            .thenComparingLong(candidate -> candidate.fingerprint.high());
  }

  @Override
  SimpleFeatureCollection run(
      SimpleFeatureCollection data,
      Map<String, String> parameters,
      TileRequest request,
      Limits limits) {
    Arguments arguments = new Arguments(parameters);
    if (data.getSchema().getGeometryDescriptor() == null) {
      throw new IllegalArgumentException("the boxes need a geometry");
    }
    BoxReader reader =
        new BoxReader(
            data.getSchema(),
            arguments.text("weight"),
            arguments.text("group"),
            arguments.text("priority"),
            Limits::allowsFunction);
    Reprojection reprojection =
        new Reprojection(data.getSchema().getCoordinateReferenceSystem(), request.scale.crs());
    Neighbourhood<Candidate, Fingerprint> neighbourhood =
        new Neighbourhood<>(request, CACHE, parameters.toString());
    Map<Fingerprint, SimpleFeature> features = new HashMap<>();
    int[] count = {0};
    Features.forEach(
        data,
        feature -> {
          limits.check(++count[0]);
          Geometry pixels = request.scale.toPixels(reprojection.apply(Features.geometry(feature)));
          reader
              .read(feature, 0, geometry -> pixels, reason -> {})
              .ifPresent(
                  row -> {
                    byte[] content =
                        Codec.encode(
                            Arrays.<@Nullable Object>asList(
                                feature.getID(),
                                row.id(),
                                row.group(),
                                row.weight(),
                                row.priority(),
                                pixels));
                    Candidate candidate =
                        new Candidate(
                            row, Shapes.box(pixels.getEnvelopeInternal()), Fingerprint.of(content));
                    features.put(candidate.fingerprint, feature);
                    neighbourhood.add(
                        candidate,
                        Shapes.envelope(candidate.extent.grown(TileRequest.GRID.reach())),
                        () -> content);
                  });
        });
    Set<Fingerprint> chosen = new LinkedHashSet<>();
    neighbourhood.solve(
        arguments.solveOptions().withCancellation(limits::mustStop),
        block -> sites(neighbourhood.features(block), block),
        (outcome, window) ->
            chosen.add(outcome.isPlaced() ? outcome.choice().payload() : Fingerprint.NOTHING));
    return new ListFeatureCollection(
        data.getSchema(),
        new ArrayList<>(chosen.stream().map(features::get).filter(Objects::nonNull).toList()));
  }

  /** A group stands at the middle of its first box, and belongs to the block that holds that. */
  private static List<Site<Fingerprint>> sites(List<Candidate> candidates, Block block) {
    Map<Object, List<Candidate>> groups = new LinkedHashMap<>();
    candidates.stream()
        .sorted(Candidate.CANONICAL)
        .forEach(
            one ->
                groups
                    .computeIfAbsent(
                        one.row.group().isEmpty() ? one.fingerprint : one.row.group(),
                        key -> new ArrayList<>())
                    .add(one));
    List<Site<Fingerprint>> sites = new ArrayList<>();
    for (List<Candidate> group : groups.values()) {
      Coordinate middle = Shapes.envelope(group.get(0).extent).centre();
      double priority = group.stream().mapToDouble(one -> one.row.priority()).max().orElseThrow();
      List<Site.Choice<Fingerprint>> choices =
          group.stream()
              .map(
                  one ->
                      new Site.Choice<>(
                          one.row.box(), one.row.outlines(), one.row.weight(), one.fingerprint))
              .toList();
      Site<Fingerprint> site =
          TileRequest.GRID.trim(new Site<>(middle.x, middle.y, priority, null, "", 0, choices));
      if (!site.choices().isEmpty() && TileRequest.GRID.blockAt(middle.x, middle.y).equals(block)) {
        sites.add(site);
      }
    }
    return sites;
  }
}
