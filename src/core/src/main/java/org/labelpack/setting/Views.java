package org.labelpack.setting;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.attribute.Formula;
import org.labelpack.geo.Crs;
import org.labelpack.map.spec.MapView;
import org.locationtech.jts.geom.Envelope;

/** Makes a {@link MapView} from the settings. */
public final class Views {
  private static final Pattern ZOOMS = Pattern.compile("(\\d{1,3})(?:\\s*-\\s*(\\d{1,3}))?");

  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)])\\s*(pt|mm)");

  private Views() {}

  public static double dpi(Arguments arguments) {
    double dpi = arguments.number("dpi", 96);
    if (!(dpi >= 24 && dpi <= 2400)) {
      throw arguments.refusal("dpi", "from 24 to 2400");
    }
    return dpi;
  }

  /** A size in pt or mm is meant for paper, also without a dpi. */
  public static MapView of(Arguments arguments, List<Arguments> layers) {
    boolean hasUnits =
        layers.stream()
            .flatMap(layer -> Stream.of("size", "symbol-size", "width").map(layer::text))
            .anyMatch(Pattern.compile("[\\d)]\\s*(pt|mm)\\b").asPredicate());
    MapView view =
        scaled(arguments)
            .withPrint(arguments.has("dpi") || hasUnits)
            .withIndependentZooms(arguments.isOn("independent-zooms"));
    view = view.withMoveCost(arguments.number("move-cost", view.moveCost()));
    view = arguments.has("crs") ? view.withCrs(Crs.parse(arguments.text("crs"))) : view;
    if (!arguments.has("frame")) {
      return view;
    }
    String[] parts = arguments.text("frame").split(",", 5);
    double[] edges = Arrays.stream(parts).limit(4).mapToDouble(Formula::parse).toArray();
    CoordinateReferenceSystem own = parts.length > 4 ? Crs.parse(parts[4]) : null;
    if (edges.length == 4 && edges[0] > edges[2]) {
      // A frame across 180 degrees has its west edge to the east.
      CoordinateReferenceSystem crs =
          own != null ? own : view.crs().orElse(arguments.has("zoom") ? Crs.webMercator() : null);
      double world = Crs.worldWidth(crs);
      edges[2] += Double.isFinite(world) && edges[0] > 0 && edges[2] < 0 ? world : 0;
    }
    if (edges.length < 4 || !(edges[0] < edges[2] && edges[1] < edges[3])) {
      throw arguments.refusal(
          "frame",
          "minx,miny,maxx,maxy with each min below its max, and a CRS after them if it is not the"
              + " map's");
    }
    return view.withFrame(
        new ReferencedEnvelope(new Envelope(edges[0], edges[2], edges[1], edges[3]), own));
  }

  /** How many scales the settings ask for. */
  public static int levels(Arguments arguments) {
    Matcher zooms = ZOOMS.matcher(arguments.text("zoom"));
    return zooms.matches() && zooms.group(2) != null
        ? 1 + Integer.parseInt(zooms.group(2)) - Integer.parseInt(zooms.group(1))
        : 1;
  }

  private static MapView scaled(Arguments arguments) {
    if (Stream.of("zoom", "scale", "width").filter(arguments::has).count() > 1) {
      throw new IllegalArgumentException("zoom, scale and width each set the scale; give only one");
    } else if (arguments.has("zoom")) {
      Matcher zooms = ZOOMS.matcher(arguments.text("zoom"));
      if (arguments.text("zoom").matches("\\d+\\.\\d+")) {
        return MapView.fractionalZoom(arguments.number("zoom", 0));
      } else if (!zooms.matches()) {
        throw arguments.refusal(
            "zoom", "a number such as 9 or 9.5, or a range of whole ones such as 4-14");
      }
      return MapView.zooms(
          Integer.parseInt(zooms.group(1)),
          Integer.parseInt(requireNonNullElse(zooms.group(2), zooms.group(1))));
    } else if (arguments.has("scale")) {
      String denominator = arguments.text("scale").replaceFirst("^1 *:(?=.)", "");
      return MapView.scale(arguments.with("scale", denominator).number("scale", 0));
    }
    Matcher length = WITH_UNIT.matcher(arguments.text("width"));
    if (length.matches()) {
      return MapView.width(
          Formula.parse(length.group(1)) * 96 / (length.group(2).equals("pt") ? 72 : 25.4));
    }
    return arguments.has("width") ? MapView.width(arguments.number("width", 0)) : MapView.fitted();
  }
}
