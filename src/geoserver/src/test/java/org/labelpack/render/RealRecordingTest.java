package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.process.Renderer;
import org.labelpack.render.place.LabelOutcome;
import org.labelpack.render.place.Recordings;
import org.labelpack.render.place.StockScene;

/**
 * Records what the stock code does. With -Dlabelpack.record it rewrites the files of ReplayTest.
 */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealRecordingTest {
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
    StockScene scene = SceneRecorder.of(stage, area);
    assertThat(
            LabelOutcome.ofStock(scene).stream().map(one -> scene.labels().get(one.label()).text()))
        .containsExactlyElementsOf(stage.stock(true).draw(area, 512).texts());
    if (System.getProperty("labelpack.record") != null) {
      Files.createDirectories(Recordings.FOLDER);
      Recordings.write(name, scene);
    }
  }
}
