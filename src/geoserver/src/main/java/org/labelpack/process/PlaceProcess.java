package org.labelpack.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.feature.SubjectCodec;
import org.labelpack.map.feature.SubjectReader;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.slot.Crowds;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;
import org.labelpack.map.slot.Region;
import org.labelpack.map.slot.Sheet;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.server.Log;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.Neighbourhood;
import org.labelpack.tile.TileFrame;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** Features in, labels out. It holds no state but the cache. */
final class PlaceProcess extends TileProcess {
  /** About this many vertices take as much memory as a label. */
  private static final int VERTICES_PER_LABEL = 20;

  static final UnitCache<Label> CACHE =
      new UnitCache<>(
          UnitCache.SIZE,
          label ->
              label.subjects().stream().mapToInt(subject -> subject.geometry().getNumPoints()).sum()
                      / VERTICES_PER_LABEL
                  + label.placement().runs().size() / 4);

  @Override
  List<String> usualColumns() {
    return List.of();
  }

  @Override
  SimpleFeatureCollection run(SimpleFeatureCollection data, Call call) {
    // A label on a leader misleads unless the style draws the leaders, so they must be asked for.
    Arguments arguments =
        new Arguments(call.parameters()).over(new Arguments(Map.of("callout", "0")));
    String wanted =
        arguments.word(
            "output", List.of("labels", "label_boxes", "label_leaders", LabelTables.SYMBOLS));
    Scale scale = call.request().scale;
    LabelRules rules = keeping(call.styled(), data.getSchema(), arguments.rules());
    Layers layers =
        new Layers(List.of(new MapLayer(data, rules)), RendererFonts.FONTS, Limits::allowsFunction);
    List<SimpleFeature> rows = new ArrayList<>();
    // For a result in another CRS than the layer's, the renderer ignores the style's buffer.
    CoordinateReferenceSystem layerCrs = data.getSchema().getCoordinateReferenceSystem();
    LabelTables tables = new LabelTables(layers, layerCrs, List.of(wanted), rows::add);
    SimpleFeatureType type =
        wanted.equals(LabelTables.SYMBOLS)
            ? tables.symbols
            : tables.types().get(LabelTables.names().indexOf(wanted));
    Delivery delivery = new Delivery(call, type);
    read(layers, call, true)
        .solve(
            call.options(),
            (label, window) -> {
              tables.label(scale, label);
              if (layers.settings(0).showsDots(label.source(), null) && label.isLead()) {
                tables.dots(scale, label.source());
              }
              rows.forEach(row -> delivery.add(row, window));
              rows.clear();
            });
    if (!arguments.rules().get(Rule.PRIORITY).equals(Rule.PRIORITY.defaultValue())) {
      Log.once(PRIORITY_AT_SEAMS);
    }
    if (layers.settings(0).symbols == LayerSettings.Symbols.RANKED) {
      Log.once("symbols ranked cannot take dots out of a style, so names are drawn over them");
    }
    layers.warnings().list().forEach(Log::once);
    return delivery.result();
  }

  /** The rules, which also carry over the source's columns that the style names. */
  private static LabelRules keeping(
      @Nullable List<String> styled, SimpleFeatureType schema, LabelRules rules) {
    String keep = rules.get(Rule.KEEP);
    if (styled == null || keep.equals("all")) {
      return rules;
    } else if (styled.contains(ALL_COLUMNS)) {
      return rules.with(Rule.KEEP, "all");
    }
    Stream<String> named =
        Features.attributeNames(schema).stream()
            .filter(styled::contains)
            .filter(name -> !name.contains(","));
    return rules.with(
        Rule.KEEP, Stream.concat(Stream.of(keep), named).collect(Collectors.joining(",")));
  }

  /** Files the one layer's features that the request needs. */
  static Neighbourhood<Subject, Label> read(Layers layers, Call call, boolean thins) {
    Scale scale = call.request().scale;
    TileFrame frame = call.request().frame;
    SubjectReader reader = new SubjectReader(layers, 0, scale);
    Sheet sheet = new Sheet(layers, scale, frame.world());
    Map<String, String> settings = new TreeMap<>(call.parameters());
    settings.remove("output");
    Neighbourhood<Subject, Label> neighbourhood =
        new Neighbourhood<>(
            frame,
            CACHE,
            settings + " " + layers.keptColumns() + " " + scale.resolution(),
            (block, subjects) -> {
              call.allowance().check(0);
              return new LabelPatch(
                  sheet,
                  new Region(frame.grid, block, true),
                  thins ? hopeful(subjects, sheet) : subjects,
                  subjects);
            });
    call.forEach(
        layers.layer(0).features(),
        (feature, number) -> {
          if (reader.accepts(feature)) {
            Subject subject = reader.read(feature, number);
            neighbourhood.add(
                subject,
                area(subject, sheet, frame.grid),
                () -> Fingerprint.of(Codec.encode(SubjectCodec.content(subject))));
          }
        });
    return neighbourhood;
  }

  /** Without the points that are lost in a crowd. Leaders could take those out of it. */
  private static List<Subject> hopeful(List<Subject> subjects, Sheet sheet) {
    LayerSettings layer = sheet.layers().get(0);
    if (layer.callout > 0 || layer.leadsPoints()) {
      return subjects;
    }
    Map<Boolean, List<Subject>> arePoints =
        subjects.stream()
            .filter(sheet::wantsLabel)
            .collect(
                Collectors.partitioningBy(
                    one -> one.geometry() instanceof Point && one.pin() == null));
    List<Subject> kept = new ArrayList<>(arePoints.getOrDefault(false, List.of()));
    kept.addAll(new Crowds(1, 0).thin(arePoints.getOrDefault(true, List.of())));
    return kept;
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
