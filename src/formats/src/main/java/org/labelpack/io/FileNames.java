package org.labelpack.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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

  /** Lists a file and the side files that its format may have, whether or not they exist. */
  public static List<Path> withSideFiles(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    String extension = extension(file);
    if (extension.equals("gpkg")) {
      files.addAll(journals(file));
    }
    String sides =
        extension.equals("shp")
            ? "shx dbf prj cpg qix sbn sbx shp.xml"
            : extension.matches("[ct]sv.*|txt") ? "prj csvt" : "";
    for (String side : sides.isEmpty() ? new String[0] : sides.split(" ", -1)) {
      files.add(side(file, side).orElse(sibling(file, "." + side)));
    }
    return files;
  }

  /** The files in which SQLite keeps unfinished changes to a database. */
  public static List<Path> journals(Path database) {
    return Stream.of("-wal", "-shm", "-journal")
        .map(suffix -> database.resolveSibling(name(database) + suffix))
        .toList();
  }

  /** The file with the same stem and another extension, in any letter case, if there is one. */
  public static Optional<Path> side(Path file, String extension) {
    Path exact = sibling(file.toAbsolutePath(), "." + extension);
    if (Files.exists(exact)) {
      return Optional.of(exact);
    }
    File folder = exact.resolveSibling(".").toFile();
    String[] names = folder.list((parent, name) -> name.equalsIgnoreCase(name(exact)));
    return Stream.ofNullable(names)
        .flatMap(Arrays::stream)
        .min(String::compareTo)
        .map(exact::resolveSibling);
  }

  /** The file in the same folder, with the same stem and then the suffix. */
  public static Path sibling(Path file, String suffix) {
    return file.resolveSibling(stem(file) + suffix);
  }
}
