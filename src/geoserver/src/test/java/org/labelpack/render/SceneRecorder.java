package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.MapContent;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.util.NumberRange;
import org.labelpack.render.place.StockScene;
import org.labelpack.render.sld.MapStyles;
import org.labelpack.render.sld.OfferedLabel;
import org.labelpack.server.RequestBudget;

/** Takes the place of the label cache, and keeps the scene. */
final class SceneRecorder extends LabelCacheImpl {
  private final List<OfferedLabel> offered = new ArrayList<>();
  private final List<Rectangle2D> obstacles = new ArrayList<>();
  private MapStyles styles;
  private StockScene scene;

  static StockScene of(Stage stage, ReferencedEnvelope area) {
    MapContent map = stage.content(new MapContent());
    SceneRecorder recorder = new SceneRecorder();
    recorder.styles = MapRequest.ofProgram(map, area, stage.hints).styles();
    stage.draw(map, recorder, area, 512, false);
    return recorder.scene;
  }

  @Override
  public void put(
      String layer,
      TextSymbolizer text,
      Feature feature,
      LiteShape2 shape,
      NumberRange<Double> scales) {
    offered.add(new OfferedLabel(Integer.parseInt(layer) - 1, text, feature, shape));
  }

  @Override
  public void put(Rectangle2D obstacle) {
    obstacles.add(obstacle);
  }

  @Override
  public void end(Graphics2D graphics, Rectangle screen) {
    scene =
        new ImageLabels(offered, styles, obstacles, new RequestBudget(() -> false))
            .runStock(graphics, screen, List.of());
  }
}
