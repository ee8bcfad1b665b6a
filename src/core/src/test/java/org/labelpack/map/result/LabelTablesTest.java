package org.labelpack.map.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.StoredRun;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class LabelTablesTest {
  /** Two map units make a pixel. */
  private static final Scale SCALE = new Scale(null, 9, 2);

  private static final String ORIGIN = "POINT (0 0)";

  private final List<SimpleFeature> rows = new ArrayList<>();

  private LabelTables tables(JobLayers layers, String... wanted) {
    return new LabelTables(layers, null, List.of(wanted), UserChanges.NONE, rows::add);
  }

  private List<Object> values(String... columns) {
    assertThat(rows).hasSize(1);
    return Stream.of(columns).map(rows.get(0)::getAttribute).toList();
  }

  @Test
  void aRunIsAPointAtTheLeftEndOfItsBaselineInMapUnits() {
    JobLayers layers = Placed.layer(ORIGIN, "Bern", "font", "DejaVu Sans Bold", "color", "#ff0000");
    tables(layers, "labels").label(Placed.at(layers, SCALE, 50, 20, 0));
    assertThat(values("geom")).containsExactly(Maps.wkt("POINT (80 34)"));
    assertThat(values("label_id", "source_layer", "source_id", "text"))
        .containsExactly(7L, "towns", "f0", "Bern");
    assertThat(values("font", "font_size", "font_weight", "font_style"))
        .containsExactly("DejaVu Sans", 10.0, "bold", "normal");
    assertThat(values("color", "halo", "weight", "minzoom", "maxzoom"))
        .containsExactly("#ff0000", 1.0, 3.0, 9L, 9L);
  }

  @Test
  void theRotationIsClockwise() {
    JobLayers layers = Placed.layer(ORIGIN, "Bern");
    tables(layers, "labels").label(Placed.at(layers, SCALE, 0, 0, 90));
    assertThat(values("rotation")).containsExactly(-90.0);
  }

  @Test
  void aScaleThatIsNoLevelLeavesTheZoomsEmpty() {
    JobLayers layers = Placed.layer(ORIGIN, "Bern");
    tables(layers, "labels").label(Placed.at(layers, Styles.PIXELS, 0, 0, 0));
    assertThat(values("minzoom", "maxzoom")).containsOnlyNulls();
  }

  @Test
  void theBoxHoldsTheHalo() {
    JobLayers layers = Placed.layer(ORIGIN, "Bern");
    tables(layers, "label_boxes").label(Placed.at(layers, SCALE, 0, 0, 0));
    assertThat(Features.geometry(rows.get(0)).getEnvelopeInternal())
        .isEqualTo(new Envelope(-22, 22, -12, 12));
    assertThat(values("label_id", "text")).containsExactly(7L, "Bern");
  }

  @Test
  void theHalosColumnsComeOnlyWithARuleForThemAndBeforeTheKeptOnes() {
    assertThat(Features.attributeNames(tables(Placed.layer(ORIGIN, "a")).labels))
        .endsWith("maxzoom");
    JobLayers layers = Placed.layer(ORIGIN, "a", "halo-opacity", "0.5", "keep", "n");
    tables(layers, "labels").label(Placed.at(layers, SCALE, 0, 0, 0));
    assertThat(rows.get(0).getAttributes()).endsWith(9L, "#ffffff", 0.5, 1L);
  }

  @Test
  void aSpanHasARowWithItsOwnSizeAndColour() {
    StyledText text =
        new StyledText("ab", List.of(new StyledText.Span(1, 2, null, 0.5, "#ff0000")));
    LabelStyle style =
        Styles.with(
            Styles.of("size", "10"),
            "peaks",
            new Property.Constant<>(text, true),
            GridMeasurer.INSTANCE);
    JobLayers layers = Styles.layers(style, ORIGIN, "");
    tables(layers, "labels").label(Placed.at(layers, SCALE, 0, 0, 0));
    assertThat(rows)
        .extracting(row -> row.getAttribute("font_size"), row -> row.getAttribute("color"))
        .containsExactly(tuple(10.0, "#222222"), tuple(5.0, "#ff0000"));
  }

  @Test
  void anUnplacedFeatureNamesItsRivalAndHasNoWeightThatIsNoNumber() {
    JobLayers layers = Placed.layer("POINT (3 4)", "Bern", "weight", "name");
    UnplacedCause cause = new UnplacedCause(UnplacedReason.ROOM_TAKEN, "Thun", "f9");
    tables(layers, "unplaced")
        .unplaced(
            new UnplacedFeature(SCALE, layers.style(0), Styles.features(layers).get(0), cause));
    assertThat(values("geom", "text", "weight"))
        .containsExactly(Maps.wkt("POINT (6 8)"), "Bern", null);
    assertThat(values("reason", "blocked_by", "blocker_id"))
        .containsExactly("room taken", "Thun", "f9");
  }

  @Test
  void aDotIsWrittenOnlyIfItsLayerGivesItASize() {
    for (JobLayers layers :
        List.of(Placed.layer(ORIGIN, "a"), Placed.layer(ORIGIN, "a", "symbol-size", "2.5"))) {
      PlacedSymbol.dotsOf(SCALE, layers.style(0), Styles.features(layers).get(0))
          .forEach(tables(layers, "label_symbols")::symbol);
    }
    assertThat(values("label_id", "kind", "width", "height", "fill", "line_width"))
        .containsExactly(null, "dot", 2.5, 2.5, "#444444", 0.0);
  }

  @Test
  void aShieldBelongsToItsLabelAndHasWholePixels() {
    JobLayers layers =
        Placed.layer("LINESTRING (0 0, 99 0)", "A123", "shield", "box", "shield-fill", "#0000ff");
    tables(layers, "label_symbols").label(Placed.at(layers, SCALE, 0, 0, 0));
    assertThat(values("label_id", "kind", "icon", "width", "height", "fill"))
        .containsExactly(7L, "shield", "", 26.0, 15.0, "#0000ff");
  }

  @Test
  void symbolsThatLookAlikeShareAnImage() {
    Function<String, String> image =
        fill ->
            new Symbol(Symbol.SymbolKind.ICON, 0, new Box(0, 0, 8, 6), "a.svg", fill, "", 0)
                .image();
    assertThat(image.apply("#000000"))
        .endsWith("-8x6")
        .isEqualTo(image.apply("#000000"))
        .isNotEqualTo(image.apply("#ffffff"));
  }

  @Test
  void theChecksumsOfAnEditableRowNoticeAChangeOfPlaceOrOfLook() {
    JobLayers layers = Placed.layer(ORIGIN, "Bern");
    tables(layers, "labels", "label_edits").label(Placed.at(layers, SCALE, 0, 0, 0));
    SimpleFeature row = rows.get(0);
    assertThat(row.getAttribute(EditColumns.CHECK)).isEqualTo(EditColumns.check(row, 1));
    assertThat(EditColumns.hasChangedLook(row)).isFalse();
    row.setAttribute("rotation", 5.0);
    row.setAttribute("color", "#00ff00");
    assertThat(row.getAttribute(EditColumns.CHECK)).isNotEqualTo(EditColumns.check(row, 1));
    assertThat(EditColumns.hasChangedLook(row)).isTrue();
  }

  @Test
  void anEditThatAppliesToNoLabelIsWrittenWholeAndReadsBack() {
    StoredEdit.Lettering lettering =
        new StoredEdit.Lettering(List.of(new StoredRun("a b\n%", 1, 2, 3)), 11, 2);
    StoredEdit.LabelIdentity label = new StoredEdit.LabelIdentity("towns", "f4", "Gone", 9L);
    StoredEdit edit =
        new StoredEdit(
            Edit.EditKind.MOVED,
            label,
            new Coordinate(5, 6),
            lettering,
            Map.of("color", "#00ff00"),
            Map.of());
    UserChanges changes = new UserChanges(List.of(edit), List.of(), Map.of());
    new LabelTables(Placed.layer(ORIGIN, "a"), null, List.of("label_edits"), changes, rows::add)
        .end();
    assertThat(rows).extracting(EditsTable::read).containsExactly(edit);
  }

  @Test
  void aKeptColumnNeverTakesTheNameOfOneOfOursOrOfAnotherKeptOne() {
    Map<String, Class<?>> kept =
        new TreeMap<>(Map.of("LABEL_ID", String.class, "fid", Long.class, "src_fid", Long.class));
    assertThat(Column.types(List.of(OutputSchema.LABEL_ID), kept).keySet())
        .hasSize(4)
        .startsWith("label_id", "src_LABEL_ID", "src_fid");
  }
}
