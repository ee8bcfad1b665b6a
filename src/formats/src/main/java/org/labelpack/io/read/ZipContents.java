package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;

/** The data files in a zip, in any folder, without the metadata files that macOS adds. */
final class ZipContents implements AutoCloseable {
  private static final int MAX_ENTRIES = 100_000;

  private final Path file;
  final List<String> entries;
  private final Path folder;

  ZipContents(Path file) throws IOException {
    this.file = file;
    try (ZipFile zip = open()) {
      if (zip.size() > MAX_ENTRIES) {
        throw new FileFault(
            file + " has more than " + MAX_ENTRIES + " entries; unpack the data from it");
      }
      entries =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("(?s)(.*[/\\\\])?(__MACOSX[/\\\\].*|\\._[^/\\\\]*)"))
              .sorted()
              .toList();
    }
    folder = Files.createTempDirectory("labelpack");
  }

  /** A stream that fails once compressed data has grown beyond what real files do. */
  static InputStream limited(InputStream in, Path compressed, long alreadyRead) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(Math.max(0, maxExpansion(compressed) - alreadyRead))
        .setOnMaxCount(
            (max, count) -> {
              throw tooLarge(compressed);
            })
        .get();
  }

  /**
   * Maps layer names to entries. A name includes its folder only if names would repeat. CSV and
   * plain JSON count only if there is nothing else, as they often just describe the data.
   */
  Map<String, String> files() {
    List<String> shapes =
        Stream.of("shp", "gpkg|fgb|geojson[ls]?", "[ctp]sv", "json")
            .map(kind -> Pattern.compile("(?is).*\\.(" + kind + ")").asMatchPredicate())
            .map(isOfKind -> entries.stream().filter(isOfKind).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    UnaryOperator<String> base = name -> stem(name).replaceFirst("(?s).*[/\\\\]", "");
    boolean areUnique = shapes.stream().map(base).distinct().count() == shapes.size();
    Map<String, String> layers = new LinkedHashMap<>();
    for (String name : shapes) {
      String withFolder = layers.containsKey(stem(name)) ? name : stem(name);
      layers.put(areUnique ? base.apply(name) : withFolder, name);
    }
    return layers;
  }

  /**
   * Unpacks one file with its side files. Its names are made here, so no entry can point out of the
   * folder.
   */
  Path extract(String main) throws IOException {
    String own = main.substring(stem(main).length()).toLowerCase(Locale.ROOT);
    Path target = Files.createTempDirectory(folder, "layer").resolve(FileNames.stem(file) + own);
    long total = 0;
    try (ZipFile zip = open()) {
      for (String extension : List.of(own, ".shx", ".dbf", ".prj", ".cpg", ".csvt")) {
        Optional<ZipEntry> entry = Names.match(stem(main) + extension, entries).map(zip::getEntry);
        if (entry.isPresent()) {
          if (total + entry.get().getSize() > maxExpansion(file)) {
            throw tooLarge(file);
          }
          try (CheckedInputStream in =
              new CheckedInputStream(
                  limited(zip.getInputStream(entry.get()), file, total), new CRC32())) {
            total += Files.copy(in, FileNames.sibling(target, extension));
            if (in.getChecksum().getValue() != entry.get().getCrc()) {
              throw new IOException("the checksum of " + entry.get().getName() + " is wrong");
            }
          }
        }
      }
    }
    return target;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }

  /** Entry names may be in any encoding. ISO 8859-1 is the fallback, as it accepts all bytes. */
  private ZipFile open() throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), ISO_8859_1);
    }
  }

  private static long maxExpansion(Path compressed) throws IOException {
    return (128L << 20) + 300 * Files.size(compressed);
  }

  private static FileFault tooLarge(Path compressed) {
    return new FileFault(
        compressed
            + " expands to more than 128 MB plus 300 times its size; if you trust it, unpack it"
            + " first");
  }

  private static String stem(String entry) {
    return entry.substring(0, entry.lastIndexOf('.'));
  }
}
