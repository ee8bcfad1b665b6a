package org.labelpack.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.image.Images;
import org.labelpack.map.Maps;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.Progress;
import org.labelpack.solve.SolveOptions;

class PictureTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  private Path draw(String file, boolean showsMore, String... rows) throws IOException {
    LabelRules rules =
        LabelRules.text("name")
            .with(Rule.COLOR, "#ff0000")
            .with(Rule.SIZE, 30)
            .with(Rule.POSITIONS, "n");
    PlaceJob job =
        new PlaceJob(
            List.of(new MapLayer(Maps.layer(null, rows), rules)), Maps.PIXELS, new Progress());
    Scene scene = new Scene(job, new Images(job.layers()));
    job.run(List.of(new PlaceJob.Request(SolveOptions.defaults(), scene)), Integer.MAX_VALUE);
    Picture.write(
        scene,
        new Picture.Options("#0000ff", showsMore, showsMore, 1),
        folder.resolve(file),
        file.endsWith("svg"),
        notes::add);
    return folder.resolve(file);
  }

  @Test
  void aLabelNorthOfItsDotIsDrawnAboveIt() throws IOException {
    BufferedImage image = ImageIO.read(draw("a.png", false, "POINT (0 0)", "HHH").toFile());
    IntFunction<int[]> rowsWith =
        colour ->
            IntStream.range(0, image.getHeight())
                .filter(
                    y ->
                        IntStream.range(0, image.getWidth())
                            .anyMatch(x -> image.getRGB(x, y) == colour))
                .toArray();
    assertThat(image.getRGB(0, 0)).isEqualTo(0xff0000ff);
    int[] text = rowsWith.apply(0xffff0000);
    assertThat(text[text.length - 1]).isLessThan(rowsWith.apply(0xff444444)[0]);
  }

  @Test
  void boxesAreDrawnOnlyOnRequest() throws IOException {
    String[] rows = {"POINT (0 0)", "One", "POINT (0 0)", "Two"};
    assertThat(Files.readString(draw("more.svg", true, rows)).split("<path").length)
        .isGreaterThan(Files.readString(draw("plain.svg", false, rows)).split("<path").length);
  }

  @Test
  void aHugeMapShowsItsBusiestPartAndSaysSo() throws IOException {
    Path svg =
        draw(
            "a.svg",
            false,
            "POINT (0 0)",
            "Alone",
            "POINT (90000 0)",
            "East",
            "POINT (90200 0)",
            "Near");
    assertThat(Files.readString(svg)).contains(">East<", ">Near<").doesNotContain(">Alone<");
    assertThat(notes).hasSize(1);
  }
}
