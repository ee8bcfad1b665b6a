package org.labelpack.text;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file of a face, which Java has no API for. */
public final class FontFiles {
  private FontFiles() {}

  /** Empty unless the face is bundled, or has a TrueType or OpenType file to itself. */
  public static Optional<byte[]> of(Typeface face) throws IOException {
    Optional<byte[]> bundled = BundledFont.named(face.source()).map(BundledFont::bytes);
    if (bundled.isPresent()) {
      return bundled;
    }
    Optional<Path> file =
        Fonts.isFileName(face.source())
            ? Optional.of(Path.of(face.source())).filter(FontFiles::isSingle)
            : installed(face);
    return file.isPresent() ? Optional.of(Files.readAllBytes(file.get())) : Optional.empty();
  }

  /** Files that are named like the family are tried first. */
  private static Optional<Path> installed(Typeface face) throws IOException {
    String home = System.getProperty("user.home");
    List<Path> files = new ArrayList<>();
    for (String folder :
        List.of(
            home + "/.fonts",
            home + "/.local/share/fonts",
            home + "/Library/Fonts",
            "/usr/local/share/fonts",
            "/usr/share/fonts",
            "/Library/Fonts",
            "/System/Library/Fonts",
            System.getenv("WINDIR") + "/Fonts")) {
      if (Files.isDirectory(Path.of(folder))) {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
          all.filter(FontFiles::isSingle).sorted().forEach(files::add);
        }
      }
    }
    String family = face.family().replace(" ", "");
    String name = face.font(1).getFontName(Locale.ROOT);
    return files.stream()
        .sorted(
            Comparator.comparing(file -> !String.valueOf(file.getFileName()).startsWith(family)))
        .filter(file -> name.equals(nameIn(file)))
        .findFirst();
  }

  private static boolean isSingle(Path file) {
    return file.toString().matches("(?is).*\\.[to]tf");
  }

  private static String nameIn(Path file) {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, file.toFile()).getFontName(Locale.ROOT);
    } catch (IOException | FontFormatException e) {
      return "";
    }
  }
}
