package org.labelpack.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.labelpack.geo.Crs;

/** Parses the CRS that a file declares. */
final class DeclaredCrs {
  /** Separates alternative definitions of a file's CRS. The first that is understood is used. */
  static final String OR = "\0";

  private static final Pattern CODE =
      Pattern.compile("AUTHORITY\\[\"EPSG\", ?\"?(\\d+)\"?\\]\\s*\\]$");
  private static final Pattern WEB_MERCATOR =
      Pattern.compile("(?is)PROJCS\\[\"[^\"]*(web.mercator|pseudo.mercator).*");

  /** Matches an offset or a unit that makes a CRS differ from EPSG:3857, whatever its name. */
  private static final Pattern MOVED =
      Pattern.compile(
          "(?i)PARAMETER\\[\"(central_meridian|false_\\w+|standard_parallel_1)\",\\s*-?[0.]*[1-9]"
              + "|UNIT\\[\"[^\"]*(foot|feet|kilomet)");

  private static final Pattern WGS84 = Pattern.compile("(?is)GEOGCS\\[\"(GCS_)?WGS.?(19)?84\".*");

  private DeclaredCrs() {}

  /** Takes a code or WKT, and gives a CRS with x east. Empty if it is missing or not understood. */
  static Optional<CoordinateReferenceSystem> parse(String declared, Consumer<String> notes) {
    List<String> causes = new ArrayList<>();
    Optional<CoordinateReferenceSystem> found =
        Arrays.stream(declared.split(OR, -1))
            .flatMap(one -> parseOne(one, causes).stream())
            .findFirst();
    if (found.isEmpty() && !causes.isEmpty()) {
      notes.accept(causes.get(0).replaceFirst("; give a code.*", ""));
    }
    return found;
  }

  private static Optional<CoordinateReferenceSystem> parseOne(
      String declared, List<String> causes) {
    String text = declared.replace("\uFEFF", "").strip();
    if (WGS84.matcher(text).matches()) {
      return Optional.of(Crs.WGS84);
    } else if (WEB_MERCATOR.matcher(text).matches() && !MOVED.matcher(text).find()) {
      return Optional.of(Crs.webMercator());
    } else if (text.isEmpty()
        || text.matches("(?s)(LOCAL_CS|ENGCRS).*")
        || (text.startsWith("GEOGCS") && text.contains("DATUM[\"unknown\""))) {
      return Optional.empty();
    }
    Matcher code = CODE.matcher(text);
    return code.find()
        ? attempt(code.group(1), causes).or(() -> attempt(text, causes))
        : attempt(text, causes);
  }

  private static Optional<CoordinateReferenceSystem> attempt(String text, List<String> causes) {
    try {
      return Optional.of(Crs.parse(text));
    } catch (IllegalArgumentException e) {
      causes.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
