package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class LetteringTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static Labelling place(LabelRules rules, String... rows) {
    return Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
  }

  private static Envelope box(Labelling result) {
    assertThat(result.boxes().size()).isEqualTo(1);
    return Maps.shapes(result.boxes()).get(0).getEnvelopeInternal();
  }

  private static double width(LabelRules rules, String text) {
    return box(place(rules, "POINT (0 0)", text)).getWidth();
  }

  @Test
  void aBackslashAndNBreakTheLine() {
    Labelling result =
        place(LabelRules.text("Concatenate(name, '\\n', n, ' m')"), "POINT (0 0)", "Low Hill");
    assertThat(Maps.column(result.labels(), "text")).containsExactly("Low Hill", "1 m");
  }

  @Test
  void aBackslashInTheDataStays() {
    assertThat(Maps.column(place(NAME, "POINT (0 0)", "C:\\new").labels(), "text"))
        .containsExactly("C:\\new");
  }

  @Test
  void lettersAreSpaced() {
    assertThat(width(NAME.with(Rule.LETTER_SPACING, "3"), "Moor") - width(NAME, "Moor"))
        .isCloseTo(9, within(0.1));
  }

  @Test
  void kerningNarrowsAPair() {
    assertThat(width(NAME, "AVAVAV") - width(NAME.with(Rule.KERNING, "true"), "AVAVAV"))
        .isBetween(2.0, 6.0);
  }

  @ParameterizedTest
  @CsvSource({
    "9pt, 12",
    "25.4mm, 96",
    "(3 * n) pt, 4",
    "'Categorize(n, 3pt, 1, 6pt)', 8",
    "'Categorize(n, ''3pt'', 5, ''6pt'')', 4"
  })
  void sizesTakeUnits(String size, double pixels) {

    assertThat(
            (Double)
                Maps.column(
                        place(NAME.with(Rule.SIZE, size), "POINT (0 0)", "A").labels(), "font_size")
                    .get(0))
        .isCloseTo(pixels, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"left, 0, 0.01", "center, 20, 30", "right, 40, 60"})
  void linesAreAligned(String align, double least, double most) {
    List<Geometry> starts =
        Maps.shapes(
            place(NAME.with(Rule.ALIGN, align), "POINT (0 0)", "Wide Meadow\nInn").labels());
    assertThat(starts.get(1).getCoordinate().x - starts.get(0).getCoordinate().x)
        .isBetween(least, most);
  }

  @Test
  void theHaloHasItsColourAndOpacity() {
    Labelling result =
        place(
            NAME.with(Rule.HALO_COLOR, "#102030").with(Rule.HALO_OPACITY, "0.4"),
            "POINT (0 0)",
            "A");
    assertThat(Maps.column(result.labels(), "halo_color")).containsExactly("#102030");
    assertThat(Maps.column(result.labels(), "halo_opacity")).containsExactly(0.4);
  }

  /** Of the bundled fonts, only the upright ones have Arabic. */
  @Test
  void eachScriptTakesAFontThatHasIt() {
    Labelling result =
        place(
            NAME.with(Rule.FONT, "DejaVu Sans Oblique").with(Rule.FALLBACK_FONT, "DejaVu Sans"),
            "POINT (0 0)",
            "Souk سوق");
    assertThat(Maps.column(result.labels(), "text").stream().map(text -> text.toString().strip()))
        .containsExactly("Souk", "سوق");
    assertThat(Maps.column(result.labels(), "font_style")).containsExactly("italic", "normal");
  }

  @Test
  void thaiWrapsBetweenWords() {
    String name = "โรงเรียนบ้านหนองบัว";
    double whole = width(NAME, name);
    Labelling result =
        place(
            NAME.with(Rule.WRAP, "2").with(Rule.OUTSIDE, "false"),
            "POLYGON ((0 0, %s 0, %1$s 50, 0 50, 0 0))".formatted(0.8 * whole),
            name);
    assertThat(Maps.column(result.labels(), "text"))
        .isIn(List.of("โรงเรียน", "บ้านหนองบัว"), List.of("โรงเรียนบ้าน", "หนองบัว"));
  }

  @Test
  void aCurvedLakeIsNamedAlongItsMiddle() {
    Geometry lake =
        Maps.wkt(
                IntStream.rangeClosed(20, 160)
                    .mapToObj(
                        d ->
                            110 * Math.cos(Math.toRadians(d))
                                + " "
                                + 110 * Math.sin(Math.toRadians(d)))
                    .collect(Collectors.joining(", ", "LINESTRING (", ")")))
            .buffer(11);
    Labelling result = place(NAME, lake.toText(), "Lake of the Crescent Moon");
    assertThat(lake.covers(Maps.shapes(result.boxes()).get(0))).isTrue();
    assertThat(new HashSet<>(Maps.column(result.labels(), "rotation"))).hasSizeGreaterThan(8);
  }

  @Test
  void aLargeRegionSpreadsItsLetters() {
    String region = "POLYGON ((0 0, 600 0, 600 400, 0 400, 0 0))";
    double added =
        box(place(NAME.with(Rule.SPREAD, "2"), region, "STEPPE")).getWidth()
            - box(place(NAME, region, "STEPPE")).getWidth();
    assertThat(added).isCloseTo(5 * 2 * 11, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"largest, 1", "all, 2"})
  void everyPartMayBeNamed(String parts, int labels) {
    String isles =
        "MULTIPOLYGON (((0 0, 90 0, 90 60, 0 60, 0 0)), ((400 0, 480 0, 480 60, 400 60, 400 0)))";
    assertThat(place(NAME.with(Rule.PARTS, parts), isles, "Isles").boxes().size())
        .isEqualTo(labels);
  }
}
