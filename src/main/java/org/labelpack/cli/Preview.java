package org.labelpack.cli;

import java.nio.file.Path;
import java.util.List;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.map.engine.Arguments;
import org.labelpack.map.engine.PlaceJob;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.style.Picture;
import org.labelpack.style.Scene;
import org.labelpack.style.Viewer;

/** A preview that was asked for: checked at the start, and written at the end. */
final class Preview {
  final Scene scene;

  private final PlaceJob job;
  private final Path file;
  private final Picture.Options options;

  Preview(PlaceJob job, Arguments arguments, Path file) {
    this.job = job;
    this.file = file;
    scene = new Scene(job);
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
            arguments.text("show").contains("unplaced"));
  }

  void write(SolveOptions solving, Console console) {
    FileFault.writing(
        file,
        () -> {
          if (FileNames.extension(file).equals("html")) {
            Scene greedy = new Scene(job);
            job.run(
                solving.withAlgorithm(Algorithm.GREEDY).withTightBound(false),
                Integer.MAX_VALUE,
                greedy);
            Viewer.write(scene, greedy, options.background(), file);
          } else {
            Picture.write(
                scene, options, file, FileNames.extension(file).equals("svg"), console::note);
          }
          return file;
        });
  }
}
