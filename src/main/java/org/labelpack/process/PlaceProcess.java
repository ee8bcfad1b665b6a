package org.labelpack.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Logger;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.map.engine.Arguments;
import org.labelpack.map.engine.Codec;
import org.labelpack.map.engine.Features;
import org.labelpack.map.engine.Label;
import org.labelpack.map.engine.LabelTables;
import org.labelpack.map.engine.Layers;
import org.labelpack.map.engine.Reprojection;
import org.labelpack.map.engine.Scale;
import org.labelpack.map.engine.SiteMaker;
import org.labelpack.map.engine.Subject;
import org.labelpack.map.engine.SubjectReader;
import org.labelpack.map.spec.MapLayer;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Features in, labels out. It holds no state but the cache. */
final class PlaceProcess extends TileProcess {
  /** About this many vertices take as much memory as a label. */
  private static final int VERTICES_PER_LABEL = 20;

  static final UnitCache<Label> CACHE =
      new UnitCache<>(
          Limits.CACHE_SIZE,
          label ->
              label.subjects().stream().mapToInt(subject -> subject.geometry().getNumPoints()).sum()
                      / VERTICES_PER_LABEL
                  + label.placement().runs().size() / 4);

  @Override
  SimpleFeatureCollection run(
      SimpleFeatureCollection data,
      Map<String, String> parameters,
      TileRequest request,
      Limits limits) {
    Arguments arguments = new Arguments(parameters);
    String wanted = arguments.word("output", List.of("labels", "label_boxes", "label_leaders"));
    Scale scale = request.scale;
    Layers layers =
        new Layers(
            List.of(new MapLayer(data, arguments.rules())),
            RendererFonts.FONTS,
            Limits::allowsFunction);
    SubjectReader reader = new SubjectReader(layers, 0, scale);
    Map<String, String> settings = new TreeMap<>(parameters);
    settings.remove("output");
    Neighbourhood<Subject, Label> neighbourhood =
        new Neighbourhood<>(request, CACHE, settings + " " + layers.keptColumns());
    SiteMaker maker =
        new SiteMaker(layers, scale, request.frame(), (subject, reason) -> limits.check(0));
    int[] count = {0};
    Features.forEach(
        data,
        feature -> {
          limits.check(++count[0]);
          if (reader.accepts(feature)) {
            Subject subject = reader.read(feature, count[0]);
            neighbourhood.add(
                subject, maker.area(subject, TileRequest.GRID), () -> Codec.encode(subject));
          }
        });
    // For a result in another CRS than the layer's, the renderer ignores the style's buffer, and
    // cuts the labels that start in a neighbouring tile.
    CoordinateReferenceSystem layerCrs = data.getSchema().getCoordinateReferenceSystem();
    Reprojection toLayer = new Reprojection(scale.crs(), layerCrs);
    List<SimpleFeature> rows = new ArrayList<>();
    LabelTables tables = new LabelTables(layers, layerCrs, List.of(wanted), rows::add);
    neighbourhood.solve(
        arguments.solveOptions().withCancellation(limits::mustStop),
        block -> {
          limits.check(0);
          return maker.sites(neighbourhood.features(block), TileRequest.GRID, block);
        },
        (outcome, window) -> {
          int first = rows.size();
          if (outcome.isPlaced()) {
            tables.label(scale, outcome.choice().payload());
          }
          for (SimpleFeature row : rows.subList(first, rows.size())) {
            row.setDefaultGeometry(
                toLayer.apply(
                    AffineTransformation.translationInstance(window.shift(), 0)
                        .transform(Features.geometry(row))));
          }
        });
    layers.warnings().forEach(Logger.getLogger("org.labelpack")::warning);
    return new ListFeatureCollection(tables.types().get(LabelTables.names().indexOf(wanted)), rows);
  }
}
