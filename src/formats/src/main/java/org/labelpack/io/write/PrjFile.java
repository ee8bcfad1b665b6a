package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileNames;

/** Writes the .prj of a shapefile or a CSV. A shapefile and a CSV of the same name share one. */
final class PrjFile {
  private PrjFile() {}

  /** Stages the file, or its removal if there is no CRS. */
  static void stage(Path owner, @Nullable CoordinateReferenceSystem crs, Path prj, Staging staging)
      throws IOException {
    String text = crs == null ? "" : CrsText.of(crs);
    Optional<String> old = staging.head(prj);
    if (old.orElse("").equals(new String(text.getBytes(UTF_8), ISO_8859_1))) {
      return;
    }
    Optional<Path> sharer =
        Stream.of("shp", "csv", "asc")
            .filter(other -> !other.equals(FileNames.extension(owner)))
            .flatMap(other -> FileNames.side(owner, other).stream())
            .findFirst();
    if (old.isPresent() && sharer.isPresent()) {
      throw new IllegalArgumentException(
          "%s would replace %s, which gives another CRS for %s; write to another name"
              .formatted(owner, prj, FileNames.name(sharer.get())));
    }
    Path staged = staging.stageSide(prj, owner);
    if (!text.isEmpty()) {
      Files.writeString(staged, text);
    }
  }
}
