package org.labelpack.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.labelpack.image.Images;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.preview.Picture;
import org.labelpack.preview.Scene;
import org.labelpack.preview.Viewer;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Views;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;

/** A preview that was asked for: checked at the start, and written at the end. */
final class Preview {
  final Scene scene;

  private final Scene greedy;
  private final Path file;
  private final Picture.Options options;

  Preview(PlaceJob job, Images images, Arguments arguments, Path file) {
    this.file = file;
    scene = new Scene(job, images);
    greedy = new Scene(job, images);
    if (!List.of("png", "svg", "html").contains(FileNames.extension(file))) {
      throw arguments.refusal("preview", "a .png, .svg or .html file");
    } else if (!arguments.text("show").matches("((boxes|unplaced),? ?)*")) {
      throw arguments.refusal("show", "boxes, unplaced or both");
    } else if (!arguments.text("background").matches("(#[0-9a-fA-F]{6})?")) {
      throw arguments.refusal("background", "a colour such as #ffffff");
    }
    options =
        new Picture.Options(
            arguments.has("background") ? arguments.text("background") : "#f8f6f0",
            arguments.text("show").contains("boxes"),
            arguments.text("show").contains("unplaced"),
            Views.dpi(arguments) / 96);
  }

  /**
   * The viewer shows the result beside that of greedy placement, so the job has to compute both.
   */
  Optional<PlaceJob.Request> comparison(SolveOptions solving) {
    SolveOptions plain = solving.withAlgorithm(Algorithm.GREEDY).withTightBound(false);
    return isViewer() ? Optional.of(new PlaceJob.Request(plain, greedy)) : Optional.empty();
  }

  private boolean isViewer() {
    return FileNames.extension(file).equals("html");
  }

  void write(Console console) {
    if (isViewer()) {
      FileFault.write(file, () -> Viewer.write(scene, greedy, options.background(), file));
    } else {
      boolean isSvg = FileNames.extension(file).equals("svg");
      FileFault.write(file, () -> Picture.write(scene, options, file, isSvg, console::note));
    }
  }
}
