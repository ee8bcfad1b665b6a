package org.labelpack.process;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Reprojection;
import org.labelpack.map.box.BoxBlock;
import org.labelpack.map.box.BoxReader;
import org.labelpack.map.box.BoxRow;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.server.ServerLog;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.Codec;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.Neighbourhood;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The process labelpack:Select, which chooses among label boxes. The cache holds only their
 * fingerprints, so a result is made of the request's own features.
 */
final class SelectProcess extends TileProcess {
  private static final UnitCache<Chosen<Fingerprint>> CACHE =
      new UnitCache<>(UnitCache.SIZE, fingerprint -> 0);

  @Override
  List<String> usualColumns() {
    return List.of("id", "weight", "group");
  }

  /** Boxes turn with the map, so the same ones are chosen at every angle. */
  @Override
  TileRequest request(Map<String, Object> input) {
    return new TileRequest(input);
  }

  @Override
  SimpleFeatureCollection run(SimpleFeatureCollection data, Call call) {
    TileRequest request = call.request();
    CellGrid grid = request.frame.grid;
    Arguments arguments = new Arguments(call.parameters());
    SimpleFeatureType schema = data.getSchema();
    if (schema.getGeometryDescriptor() == null) {
      throw new IllegalArgumentException("the boxes need a geometry");
    }
    BoxReader reader =
        new BoxReader(
            schema,
            arguments.text("weight"),
            arguments.text("group"),
            arguments.text("priority"),
            ParameterLimits::allowsFunction);
    Reprojection reprojection =
        Reprojection.asGeoTools(schema.getCoordinateReferenceSystem(), request.scale.crs());
    String settings = call.parameters() + " " + request.scale.resolution();
    Neighbourhood<BoxBlock.KeyedBox<Fingerprint>, Fingerprint> neighbourhood =
        new Neighbourhood<>(
            request.frame, CACHE, settings, (block, entries) -> content(grid, block, entries));
    Map<Fingerprint, SimpleFeature> features = new HashMap<>();
    call.forEach(
        data,
        (feature, number) -> {
          Geometry pixels = request.scale.toPixels(reprojection.apply(Features.geometry(feature)));
          BoxRow row = reader.read(feature, 0, pixels, reason -> {}).orElse(null);
          if (row != null) {
            Object[] content = {
              feature.getID(), row.id(), row.group(), row.weight(), row.priority(), pixels
            };
            Fingerprint key =
                Fingerprint.of(Codec.encode(Arrays.<@Nullable Object>asList(content)));
            features.put(key, feature);
            Envelope area = Shapes.envelope(row.extent().grown(grid.reach()));
            neighbourhood.add(new BoxBlock.KeyedBox<>(row, key), area, () -> key);
          }
        });
    Set<Fingerprint> chosen = new LinkedHashSet<>();
    neighbourhood.solve(call.options(), (fingerprint, window) -> chosen.add(fingerprint));
    if (arguments.has("priority")) {
      ServerLog.once(PRIORITY_AT_BORDERS);
    }
    ListFeatureCollection result = new ListFeatureCollection(schema);
    chosen.stream().map(features::get).filter(Objects::nonNull).forEach(result::add);
    return result;
  }

  /** A store may give its rows in any order, which must not break a tie. */
  private static BlockContent<Fingerprint> content(
      CellGrid grid, Block block, List<BoxBlock.KeyedBox<Fingerprint>> entries) {
    Comparator<BoxBlock.KeyedBox<Fingerprint>> byKey =
        Comparator.comparingLong(entry -> entry.key().high());
    return new BoxBlock<>(grid, block, entries.stream().sorted(byKey).toList());
  }
}
