package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.MapContent;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.util.NumberRange;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.process.Renderer;
import org.labelpack.render.place.LabelOutcome;
import org.labelpack.render.place.Recordings;
import org.labelpack.render.place.Scene;
import org.labelpack.render.sld.MapStyles;
import org.labelpack.render.sld.OfferedLabel;
import org.labelpack.server.RequestBudget;

/**
 * Records what the stock code does. With -Dlabelpack.record it rewrites the files of ReplayTest.
 */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealRecordingTest {
  /** Takes the place of the label cache, and keeps the scene. */
  private static final class Recorder extends LabelCacheImpl {
    final List<OfferedLabel> offered = new ArrayList<>();
    final List<Rectangle2D> obstacles = new ArrayList<>();
    MapStyles styles;
    Scene scene;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "astana",
        "germany",
        "generated-1",
        "generated-2",
        "generated-3",
        "generated-4",
        "generated-5",
        "generated-6"
      })
  void aRecordingHasTheLabelsThatStockPaints(String name) throws Exception {
    Stage stage;
    ReferencedEnvelope area = SmallMaps.AREA;
    if (name.startsWith("generated")) {
      stage = GeneratedMaps.of(Integer.parseInt(name.substring("generated-".length())), "");
    } else {
      stage = Samples.stage(name, false);
      area =
          name.equals("astana")
              ? Renderer.square(15, 1_664_256, 1_391_616, 512)
              : Renderer.square(9, 3072, 20_480, 512);
    }
    MapContent map = stage.content(new MapContent());
    Recorder recorder = new Recorder();
    recorder.styles = MapRequest.ofProgram(map, area, stage.hints).styles();
    stage.draw(map, recorder, area, 512, false);
    Scene scene = recorder.scene;
    assertThat(
            LabelOutcome.ofStock(scene).stream().map(one -> scene.labels().get(one.label()).text()))
        .containsExactlyElementsOf(stage.stock(true).draw(area, 512).texts());
    if (System.getProperty("labelpack.record") != null) {
      Files.createDirectories(Recordings.FOLDER);
      Recordings.write(name, scene);
    }
  }
}
