package org.labelpack.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the part files of a GeoParquet dataset that is stored as a folder. */
public final class PartFolder {
  private PartFolder() {}

  /** The parts at any depth, in the order of their names. */
  public static List<Path> parts(Path folder) throws IOException {
    List<Path> parts = new ArrayList<>();
    collect(folder, new HashSet<>(Set.of(folder.toRealPath())), parts);
    return parts.stream().sorted().toList();
  }

  /** Whether a file, given by its real path, is a part of the folder or would become one. */
  public static boolean wouldRead(Path folder, Path file) throws IOException {
    if (!Files.isDirectory(folder) || !hasNameOfPart(file)) {
      return false;
    } else if (Files.exists(file)) {
      for (Path part : parts(folder)) {
        if (Files.isSameFile(part, file)) {
          return true;
        }
      }
    }
    Path root = folder.toRealPath();
    for (Path at = file; at != null; at = at.getParent()) {
      if (at.equals(root)) {
        return true;
      } else if (isHidden(FileNames.name(at))) {
        return false;
      }
    }
    return false;
  }

  /**
   * Whether a file or a folder holds no data, as {@code _temporary} does. A folder such as {@code
   * _year=2020} is a partition.
   */
  public static boolean isHidden(String name) {
    return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
  }

  /** Follows symbolic links, but visits no file or folder twice. */
  private static void collect(Path folder, Set<Path> seen, List<Path> parts) throws IOException {
    List<Path> entries;
    try (Stream<Path> all = Files.list(folder)) {
      entries = all.filter(entry -> !isHidden(FileNames.name(entry))).sorted().toList();
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        if (seen.add(entry.toRealPath())) {
          collect(entry, seen, parts);
        }
      } else if (hasNameOfPart(entry)
          && Files.isRegularFile(entry)
          && seen.add(entry.toRealPath())) {
        parts.add(entry);
      }
    }
  }

  private static boolean hasNameOfPart(Path file) {
    return FileNames.name(file).matches("(?i).+\\.(geo)?parquet");
  }
}
