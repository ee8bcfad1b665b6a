package org.labelpack.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.labelpack.image.Images;
import org.labelpack.io.Postgres;
import org.labelpack.io.tiles.Archive;
import org.labelpack.io.write.Destination;
import org.labelpack.io.write.Staging;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelSink;
import org.labelpack.setting.Arguments;

/** Where the result of place goes, with its styles. */
interface Target extends AutoCloseable {
  /** Refuses an output that may not be written, before any work is done. */
  static Target open(
      Arguments arguments,
      PlaceJob job,
      Images images,
      Staging staging,
      EditGuard guard,
      Console console) {
    String output = arguments.text("output");
    return !Postgres.isAddress(output) && Archive.isArchive(Path.of(output))
        ? new TileTarget(arguments, job, images, staging, console)
        : new TableTarget(arguments, job, images, staging, guard, console);
  }

  LabelSink sink();

  /** Writes what had to wait for the last label. */
  void finish();

  /**
   * The layers that still have to be completed and published. Tiles have none, as they are plain
   * staged files.
   */
  Optional<Destination> destination();

  @Override
  void close();
}
