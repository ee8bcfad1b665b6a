package org.labelpack.setting;

import static org.labelpack.rule.ValueType.FILE;
import static org.labelpack.rule.ValueType.SWITCH;
import static org.labelpack.rule.ValueType.listOf;
import static org.labelpack.rule.ValueType.oneOf;
import static org.labelpack.rule.ValueType.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.labelpack.rule.ValueType;

/** The flags that are not rules of a layer. A map file has the same names. */
public enum Setting {
  OUTPUT(
      Scope.RUN,
      FILE,
      "A .gpkg, .shp, .geojson, .fgb, .parquet, .csv, .pmtiles or .mbtiles file, or"
          + " postgresql://host/db. Give it again for a further output."),
  TABLE(Scope.RUN, text("SCHEMA.NAME"), "The table to write in a database. Default: labels."),
  REPORT(Scope.RUN, FILE, "Writes the figures of the run as JSON."),
  OVERWRITE(Scope.RUN, SWITCH, "Replaces an existing output."),
  ALLOW_EMPTY(Scope.RUN, SWITCH, "Lets a run without any feature replace an existing output."),
  SOLVER(
      Scope.RUN,
      oneOf("auto", "pas", "segments", "quick", "greedy"),
      "The algorithm. Default: auto."),
  EFFORT(
      Scope.RUN,
      oneOf("fast", "normal", "best"),
      "How much work to spend. Default: normal, or best with a time limit."),
  TIME_LIMIT(Scope.RUN, text("SECONDS"), "Stops solving on time, with the best so far."),
  K(Scope.RUN, text("N"), "The schemes compete with the best k labels. Default: 8."),
  EPSILON(Scope.RUN, text("E"), "The share of that optimum which they may lose. Default: 0.1."),
  MAX_LABELS(Scope.RUN, text("N"), "Places at most so many labels."),
  THREADS(Scope.RUN, text("N"), "Default: all cores. It does not change the result."),
  SEED(Scope.RUN, text("N"), "Seeds the search. Default: 1."),
  LAYER(
      Scope.INPUT,
      text("NAME"),
      "The layer, in a file that has several, or a database's schema.table."),
  QUERY(Scope.INPUT, text("SQL"), "A query that gives the features of a database."),
  ENCODING(
      Scope.INPUT, text("NAME"), "The encoding of a shapefile or a CSV, such as windows-1251."),
  SOURCE_CRS(Scope.INPUT, text("CRS"), "The input's CRS, in place of its own."),
  ZOOM(
      Scope.MAP,
      text("Z|Z-Z"),
      "A Web Mercator zoom with 256 px tiles, which may be a fraction, or a range of levels."),
  SCALE(Scope.MAP, text("N"), "The scale 1:N, with pixels of 0.28 mm."),
  DPI(
      Scope.MAP,
      text("N"),
      "For print: makes pt, mm and the scale true on paper, and sets the dots of a .png."),
  WIDTH(
      Scope.MAP, text("PX"), "The map's width, also in mm. Default: the longer side has 1600 px."),
  CRS(
      Scope.MAP,
      text("CRS"),
      "The map's CRS. Default: the input's if it is projected, else Web Mercator."),
  FRAME(
      Scope.MAP,
      text("MINX,MINY,MAXX,MAXY[,CRS]"),
      "Labels stay inside this, which is in the map's CRS unless it names another."),
  INDEPENDENT_ZOOMS(Scope.MAP, SWITCH, "Solves each level of a range on its own."),
  MOVE_COST(
      Scope.MAP,
      text("SHARE"),
      "The cost of changing sides between levels, in median weights. Default: 0.1."),
  CELLS_ABOVE(
      Scope.RUN,
      text("N"),
      "Solves more features than this cell by cell, from disk. Default: 100000, or 2000000 boxes."),
  PREVIOUS(
      Scope.MAP,
      FILE,
      "An earlier .gpkg, whose labels and hand edits stay unless a change forces them."),
  DISCARD_EDITS(
      Scope.MAP, SWITCH, "Lets --overwrite destroy hand edits that are not carried over."),
  BASE_URL(Scope.MAP, text("URL"), "Where the output's folder is published, for a MapLibre style."),
  ATTRIBUTION(Scope.MAP, text("TEXT"), "Credits the data in vector tiles and their style."),
  PREVIEW(
      Scope.MAP, FILE, "Draws a .png or an .svg, or writes a viewer as .html. May be given again."),
  SHOW(Scope.MAP, listOf("boxes", "unplaced"), "What else a picture shows."),
  BACKGROUND(Scope.MAP, text("#RRGGBB"), "The background of a preview."),
  GROUP(
      Scope.BOXES,
      text("EXPR"),
      "At most one box of a group is chosen. Default: the column group.");

  /** What a setting is about. */
  public enum Scope {
    RUN,
    INPUT,
    MAP,
    BOXES
  }

  /** The keys that take several values, each of which is written. */
  public static final List<String> REPEATABLE = List.of("output", "preview", "report");

  final Scope scope;

  @SuppressWarnings("ImmutableEnumChecker") // A type never changes.
  public final ValueType type;

  public final String description;

  Setting(Scope scope, ValueType type, String description) {
    this.scope = scope;
    this.type = type;
    this.description = description;
  }

  public static List<Setting> of(Scope... scopes) {
    return Arrays.stream(values())
        .filter(setting -> List.of(scopes).contains(setting.scope))
        .toList();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
