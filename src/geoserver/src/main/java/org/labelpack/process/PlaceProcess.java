package org.labelpack.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.PlacedSymbol;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.BlockRegion;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.FeatureThinning;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.StyledLayer;
import org.labelpack.server.ServerLog;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.Neighbourhood;
import org.labelpack.tile.TileFrame;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** The process labelpack:Place, which labels features. It holds no state but the cache. */
final class PlaceProcess extends TileProcess {
  private static final List<String> OUTPUTS =
      List.of(OutputSchema.LABELS, OutputSchema.BOXES, OutputSchema.LEADERS, OutputSchema.SYMBOLS);

  /** About this many vertices take as much memory as a label. */
  private static final int VERTICES_PER_LABEL = 20;

  static final UnitCache<Chosen<Label>> CACHE =
      new UnitCache<>(UnitCache.SIZE, chosen -> extraCost(chosen.choice().payload()));

  @Override
  List<String> usualColumns() {
    return List.of();
  }

  @Override
  TileRequest request(Map<String, Object> input) {
    return new TileRequest(input, true);
  }

  @Override
  SimpleFeatureCollection run(SimpleFeatureCollection data, Call call) {
    // A label on a leader misleads unless the style draws the leaders, so they must be asked for.
    Arguments arguments =
        new Arguments(call.parameters()).over(new Arguments(Map.of("callout", "0")));
    String wanted = arguments.word("output", OUTPUTS);
    Scale scale = call.request().scale;
    LabelRules rules = keeping(call.styled(), data.getSchema(), arguments.rules());
    List<StyledLayer> styled = JobLayers.styled(List.of(new MapLayer(data, rules)));
    JobLayers layers = new JobLayers(styled, RendererFonts.FONTS, ParameterLimits::allowsFunction);
    List<SimpleFeature> rows = new ArrayList<>();
    // For a result in another CRS than the layer's, the renderer ignores the style's buffer.
    CoordinateReferenceSystem layerCrs = data.getSchema().getCoordinateReferenceSystem();
    LabelTables tables =
        new LabelTables(layers, layerCrs, List.of(wanted), UserChanges.NONE, rows::add);
    SimpleFeatureType type =
        List.of(tables.labels, tables.boxes, tables.leaders, tables.symbols)
            .get(OUTPUTS.indexOf(wanted));
    RowReprojection reprojection = new RowReprojection(call, type);
    // GeoServer looks for the label of an area by filling its geometry, which a point would escape.
    boolean findsByOutline =
        call.styled() != null
            && wanted.equals(OutputSchema.LABELS)
            && ServerRequest.isFeatureInfo();
    long[] lastId = {0};
    read(layers, call)
        .solve(
            call.options(),
            (label, window) -> {
              PlacedLabel placed = PlacedLabel.of(++lastId[0], scale, layers, label);
              if (call.request().leavesTheWorld(placed)) {
                return;
              }
              tables.label(placed);
              if (placed.source().showsDots(placed.style(), null) && label.isLead()) {
                PlacedSymbol.dotsOf(scale, placed.style(), placed.source()).forEach(tables::symbol);
              }
              if (findsByOutline && placed.source().geometry().getDimension() == 2) {
                Geometry outline = scale.toMap(placed.footprint());
                rows.stream().limit(1).forEach(row -> reprojection.add(row, outline, window));
              } else {
                rows.forEach(row -> reprojection.add(row, window));
              }
              rows.clear();
            });
    if (layers.style(0).priority().isSet()) {
      ServerLog.once(PRIORITY_AT_BORDERS);
    }
    if (layers.style(0).symbol().avoided() == LabelStyle.AvoidedDots.RANKED) {
      ServerLog.once(
          "symbols ranked cannot take dots out of a style, so names are drawn over them");
    }
    layers.warnings().list().forEach(ServerLog::once);
    return reprojection.result();
  }

  /** The memory that a cached label holds besides itself, in labels. */
  private static int extraCost(Label label) {
    int vertices = label.features().stream().mapToInt(one -> one.geometry().getNumPoints()).sum();
    return vertices / VERTICES_PER_LABEL + label.candidate().runs().size() / 4;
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
    StringJoiner names = new StringJoiner(",").add(keep);
    for (String name : Features.attributeNames(schema)) {
      if (styled.contains(name) && !name.contains(",")) {
        names.add(name);
      }
    }
    return rules.with(Rule.KEEP, names.toString());
  }

  /** Files the one layer's features that the request needs. */
  static Neighbourhood<LabelFeature, Label> read(JobLayers layers, Call call) {
    Scale scale = call.request().scale;
    TileFrame frame = call.request().frame;
    LabelFeatureReader reader = new LabelFeatureReader(layers, 0, scale);
    LevelContext context = new LevelContext(layers, scale, frame.world());
    Map<String, String> settings = new TreeMap<>(call.parameters());
    settings.remove("output");
    String key =
        settings + " " + layers.keptColumns() + " " + scale.resolution() + " " + scale.turn();
    BiFunction<Block, List<LabelFeature>, BlockContent<Label>> content =
        (block, features) -> {
          call.budget().check(0);
          BlockRegion region = new BlockRegion(frame.grid, block, true);
          return new FeatureBlock(context, region, thinned(features, context), features);
        };
    Neighbourhood<LabelFeature, Label> neighbourhood =
        new Neighbourhood<>(frame, CACHE, key, content);
    call.forEach(
        layers.source(0),
        (feature, number) -> {
          if (reader.accepts(feature)) {
            LabelFeature read = reader.read(feature, number);
            neighbourhood.add(
                read,
                area(read, context, frame.grid),
                () -> Fingerprint.of(Codec.encode(LabelFeatureCodec.valuesWithoutNumber(read))));
          }
        });
    return neighbourhood;
  }

  /**
   * Leaves out the points that a crowd gives no chance, unless the style allows leaders, which
   * could give them one.
   */
  private static List<LabelFeature> thinned(List<LabelFeature> features, LevelContext context) {
    LabelStyle style = context.styles().get(0);
    if (style.placement().callout() > 0 || style.leadsPoints()) {
      return features;
    }
    List<LabelFeature> kept = new ArrayList<>();
    List<LabelFeature> points = new ArrayList<>();
    for (LabelFeature one : features.stream().filter(context::wantsLabel).toList()) {
      (one.geometry() instanceof Point && one.pin() == null ? points : kept).add(one);
    }
    kept.addAll(new FeatureThinning(1, 0).thin(points));
    return kept;
  }

  /** The blocks that touch this area need the feature. */
  private static Envelope area(LabelFeature feature, LevelContext context, CellGrid grid) {
    Envelope area = context.extent(feature);
    if (context.isObstacle(feature)
        || feature.geometry().getDimension() > 0
        || feature.pin() != null) {
      area.expandBy(grid.reach());
    }
    return area;
  }
}
