package org.labelpack.io;

import java.nio.file.Path;
import java.util.Locale;

/** Splits file names. */
public final class FileNames {
  private FileNames() {}

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** In lower case and without the dot. A compressed file has two, such as csv.gz. */
  public static String extension(Path file) {
    String name = name(file);
    return name.substring(Math.min(name.length(), stem(file).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  public static String stem(Path file) {
    return name(file).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
  }

  /** The file in the same folder, with the same stem and then the suffix. */
  public static Path sibling(Path file, String suffix) {
    return file.resolveSibling(stem(file) + suffix);
  }
}
