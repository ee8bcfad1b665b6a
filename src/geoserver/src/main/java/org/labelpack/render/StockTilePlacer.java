package org.labelpack.render;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.renderer.label.LabelCacheItem;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.render.tiled.Collected.Grouping;
import org.labelpack.render.tiled.Collected.LabelClass;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.render.tiled.StockPlacer;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Runs the stock code on the pieces of a tiled map. */
final class StockTilePlacer implements StockPlacer {
  private final StockRun items = new StockRun();
  private final Graphics2D graphics;

  /** The features of a neighbourhood are not kept. One for each class stands in for the others. */
  private final Map<LabelClass, Example> examples = new MapMaker().weakKeys().makeMap();

  private final Map<TileLabel, MeasuredText> measured = new MapMaker().weakKeys().makeMap();

  private record Example(TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {}

  /** The graphics are those of the image, and are not painted on. */
  StockTilePlacer(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** The class of a feature's label, unless GeoTools fails to evaluate its style. */
  Optional<LabelClass> classify(
      TextSymbolizer symbolizer,
      Feature feature,
      LiteShape2 shape,
      int number,
      int layer,
      VendorOptions vendor) {
    return items
        .make(symbolizer, feature, shape)
        .map(
            item -> {
              SymbolizerOptions options = ItemOptions.of(item, symbolizer, vendor);
              Grouping grouping = grouping(symbolizer);
              List<String> fonts =
                  Arrays.stream(item.getTextStyle().getFonts())
                      .map(
                          font ->
                              font.getFontName(Locale.ROOT) + font.getStyle() + font.getSize2D())
                      .toList();
              Object shield =
                  item.getTextStyle().getGraphic() == null
                      ? ""
                      : item.getTextStyle().getGraphicDimensions();
              List<Object> all =
                  List.of(
                      number,
                      layer,
                      options,
                      grouping,
                      fonts,
                      shield,
                      new TreeMap<>(symbolizer.getOptions()));
              LabelClass made =
                  new LabelClass(number, layer, options, grouping, Fingerprint.of(all.toString()));
              examples.put(made, new Example(symbolizer, feature, shape));
              return made;
            });
  }

  /** A new item with a label's text and style. */
  StockLabel item(TileLabel label, SymbolizerOptions options) {
    Example example = requireNonNull(examples.get(label.labelClass()));
    LabelCacheItem item =
        items.make(example.symbolizer, example.feature, example.shape).orElseThrow();
    item.setLabel(label.text());
    item.setPriority(label.priority());
    return new StockLabel(item, options);
  }

  @Override
  public MeasuredText measure(TileLabel label) {
    return measured.computeIfAbsent(label, this::layOut);
  }

  private MeasuredText layOut(TileLabel label) {
    StockLabel measuring = item(label, label.options());
    new RecordingPainter(graphics, any -> measuring).setLabel(measuring.item);
    return measuring.wanted().measured();
  }

  /** The stock code counts pixels in ints, so it works from the corner of the frame. */
  @Override
  public List<WantedLabel> place(List<UnitLabel> labels, Box frame, List<Box> obstacles) {
    double left = Math.ceil(frame.minX());
    double top = Math.ceil(frame.minY());
    AffineTransformation toFrame = AffineTransformation.translationInstance(-left, -top);
    StockRun run = new StockRun();
    obstacles.forEach(box -> run.avoid(Shapes.moved(box, -left, -top)));
    List<StockLabel> tried = new ArrayList<>();
    for (UnitLabel label : labels) {
      StockLabel stock = item(label.first(), label.options());
      stock.item.setPartialsEnabled(label.isUnclipped());
      // Along a line, the stock code keeps a label clear of other letters, but not of their halos.
      double space = label.options().spaceAround();
      boolean isAlongLine = label.options().isAlongLine(label.first().geometry().getDimension());
      stock.item.setSpaceAround(
          (int)
              (isAlongLine && space >= 0
                  ? Math.max(space, Math.ceil(label.options().text().halo()))
                  : space));
      List<Geometry> geometries = stock.item.getGeoms();
      geometries.clear();
      for (Geometry geometry : label.geometries()) {
        boolean isBorder = geometry.getDimension() == 2 && label.options().isAlongLine(2);
        geometries.add(toFrame.transform(isBorder ? rings(geometry) : geometry));
      }
      tried.add(stock);
    }
    int width = (int) (frame.maxX() - left) + 1;
    run.place(graphics, new Rectangle(width, (int) (frame.maxY() - top) + 1), tried);
    List<WantedLabel> wanted = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      WantedLabel local = tried.get(i).wanted();
      wanted.add(
          new WantedLabel(
              local.text(),
              labels.get(i).priority(),
              local.options(),
              labels.get(i).geometries(),
              local.measured(),
              local.stock().stream()
                  .map(position -> position.moved(at -> new Coordinate(at.x + left, at.y + top)))
                  .toList()));
    }
    return wanted;
  }

  /** Given an area, the stock code would name its border with a copy of the item that differs. */
  private static Geometry rings(Geometry area) {
    List<LineString> rings = Shapes.parts(area.norm().getBoundary(), LineString.class);
    return Shapes.FACTORY.createMultiLineString(
        rings.stream()
            .map(ring -> Shapes.FACTORY.createLineString(ring.getCoordinates()))
            .toArray(LineString[]::new));
  }

  private static Grouping grouping(TextSymbolizer symbolizer) {
    if (!symbolizer
        .getOptions()
        .getOrDefault(TextSymbolizer.GROUP_KEY, "")
        .matches("(?i)yes|true|1")) {
      return Grouping.NONE;
    }
    boolean isConstant =
        symbolizer.getPriority() == null || symbolizer.getPriority() instanceof Literal;
    return isConstant ? Grouping.GROUPED : Grouping.SUMMED;
  }
}
