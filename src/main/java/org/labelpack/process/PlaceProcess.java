package org.labelpack.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.feature.Features;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.site.Label;
import org.labelpack.map.site.LabelPatch;
import org.labelpack.map.site.Region;
import org.labelpack.map.site.Sheet;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.subject.Subject;
import org.labelpack.map.subject.SubjectCodec;
import org.labelpack.map.subject.SubjectReader;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
import org.locationtech.jts.geom.Envelope;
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
    // A label on a leader misleads unless the style draws the leaders, so they must be asked for.
    Arguments arguments = new Arguments(parameters).over(new Arguments(Map.of("callout", "0")));
    String wanted = arguments.word("output", List.of("labels", "label_boxes", "label_leaders"));
    Scale scale = request.scale;
    Layers layers =
        new Layers(
            List.of(new MapLayer(data, arguments.rules())),
            RendererFonts.FONTS,
            Limits::allowsFunction);
    Map<String, String> settings = new TreeMap<>(parameters);
    settings.remove("output");
    Neighbourhood<Subject, Label> neighbourhood =
        read(layers, request, settings.toString(), limits);
    // For a result in another CRS than the layer's, the renderer ignores the style's buffer, and
    // cuts the labels that start in a neighbouring tile.
    CoordinateReferenceSystem layerCrs = data.getSchema().getCoordinateReferenceSystem();
    Reprojection toLayer = Reprojection.asGeoTools(scale.crs(), layerCrs);
    List<SimpleFeature> rows = new ArrayList<>();
    LabelTables tables = new LabelTables(layers, layerCrs, List.of(wanted), rows::add);
    neighbourhood.solve(
        arguments.solveOptions().withCancellation(limits::mustStop),
        (label, window) -> {
          int first = rows.size();
          tables.label(scale, label);
          for (SimpleFeature row : rows.subList(first, rows.size())) {
            row.setDefaultGeometry(
                toLayer.apply(
                    AffineTransformation.translationInstance(window.shift(), 0)
                        .transform(Features.geometry(row))));
          }
        });
    if (!arguments.rules().get(Rule.PRIORITY).equals(Rule.PRIORITY.defaultValue())) {
      Log.once(Log.PRIORITY_AT_SEAMS);
    }
    if (layers.settings(0).symbols == LayerSettings.Symbols.RANKED) {
      Log.once("symbols ranked cannot take dots out of a style, so names are drawn over them");
    }
    layers.warnings().list().forEach(Log::once);
    return new ListFeatureCollection(tables.types().get(LabelTables.names().indexOf(wanted)), rows);
  }

  /** Files the one layer's features that the request needs. */
  static Neighbourhood<Subject, Label> read(
      Layers layers, TileRequest request, String settings, Limits limits) {
    SubjectReader reader = new SubjectReader(layers, 0, request.scale);
    Sheet sheet = new Sheet(layers, request.scale, request.frame());
    Neighbourhood<Subject, Label> neighbourhood =
        new Neighbourhood<>(
            request,
            CACHE,
            settings + " " + layers.keptColumns(),
            (block, subjects) -> {
              limits.check(0);
              return new LabelPatch(
                  sheet, new Region(request.grid, block, true), subjects, subjects);
            });
    int[] count = {0};
    Features.forEach(
        layers.layer(0).features(),
        feature -> {
          limits.check(++count[0]);
          if (reader.accepts(feature)) {
            Subject subject = reader.read(feature, count[0]);
            neighbourhood.add(
                subject,
                area(subject, sheet, request.grid),
                () -> Codec.encode(SubjectCodec.content(subject)));
          }
        });
    return neighbourhood;
  }

  /** The blocks that touch this area need the subject. */
  private static Envelope area(Subject subject, Sheet sheet, CellGrid grid) {
    Envelope area = sheet.extent(subject);
    if (sheet.isObstacle(subject)
        || subject.geometry().getDimension() > 0
        || subject.pin() != null) {
      area.expandBy(grid.reach());
    }
    return area;
  }
}
