package org.labelpack.map.previous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.Labelling;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.solve.SolveOptions;

/** Edits the layers of a small result in memory, and reads them as a previous result. */
class PreviousResultTest {
  private static final LabelRules RULES = LabelRules.text("name").with(Rule.WEIGHT, "n");
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final String[] TOWNS = {"POINT (0 0)", "Bern", "POINT (900 0)", "Thun"};

  private final List<SimpleFeatureCollection> layers = place(RULES, TOWNS);

  /** Its rows can be changed without a change to those of another call. */
  private static List<SimpleFeatureCollection> place(LabelRules rules, String... rows) {
    return new ArrayList<>(
        Labelpack.place(List.of(new MapLayer(Maps.layer(null, rows), rules)), Maps.PIXELS, OPTIONS)
            .layers());
  }

  private static Labelling update(
      List<SimpleFeatureCollection> previous, LabelRules rules, String... rows) {
    return Labelpack.update(
        previous, List.of(new MapLayer(Maps.layer(null, rows), rules)), Maps.PIXELS, OPTIONS);
  }

  private SimpleFeature bern() {
    return Maps.list(layers.get(0)).get(0);
  }

  private void setLabels(List<SimpleFeature> rows) {
    layers.set(0, new ListFeatureCollection(layers.get(0).getSchema(), new ArrayList<>(rows)));
  }

  private List<StoredEdit> edits() {
    return new PreviousResult(layers).userChanges().edits();
  }

  @Test
  void anUntouchedResultHasNothingToLose() {
    PreviousResult result = new PreviousResult(layers);
    assertThat(result.userChanges()).isEqualTo(UserChanges.NONE);
    assertThat(result.notes()).isEmpty();
    assertThat(result.missingFrom(Optional.empty())).isEmpty();
  }

  @Test
  void aResultNeedsItsBoxes() {
    layers.remove(1);
    assertThat(PreviousResult.isReadable(layers)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(this::edits)
        .withMessageContaining("no layer label_boxes");
  }

  static Stream<Object[]> changes() {
    return Stream.of(
        new Object[] {"edit_show", 0L, Edit.EditKind.HIDDEN},
        new Object[] {"text", " ", Edit.EditKind.HIDDEN},
        new Object[] {"text", "Berne", Edit.EditKind.MOVED},
        new Object[] {"edit_x", 50.0, Edit.EditKind.MOVED},
        new Object[] {"rotation", 30.0, Edit.EditKind.MOVED},
        new Object[] {"font_size", 20.0, Edit.EditKind.MOVED},
        new Object[] {"color", "#ff0000", Edit.EditKind.RESTYLED});
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangedColumnIsAnEditOfItsKind(String column, Object value, Edit.EditKind kind) {
    bern().setAttribute(column, value);
    assertThat(edits())
        .extracting(StoredEdit::kind, edit -> edit.source().text())
        .containsExactly(tuple(kind, "Bern"));
  }

  @Test
  void aDeletedRowHidesItsLabel() {
    setLabels(Maps.list(layers.get(0)).subList(1, 2));
    Labelling result = update(layers, RULES, TOWNS);
    assertThat(Maps.column(result.labels(), "text")).containsExactly("Thun");
    assertThat(Maps.column(result.unplaced(), "reason")).containsExactly("hidden by hand");
  }

  @Test
  void aDuplicatedRowIsAnAddedRowAndNoEdit() {
    List<SimpleFeature> rows = new ArrayList<>(Maps.list(layers.get(0)));
    rows.add(Features.feature(bern().getType(), "copy", bern().getAttributes().toArray()));
    setLabels(rows);
    PreviousResult result = new PreviousResult(layers);
    assertThat(result.userChanges().edits()).isEmpty();
    assertThat(result.userChanges().rows()).map(SimpleFeature::getID).containsExactly("copy");
    assertThat(result.missingFrom(Optional.empty())).containsExactly("the added row 'Bern'");
  }

  @Test
  void anEditIsMissingFromAResultThatHasAnother() {
    PreviousResult untouched = new PreviousResult(place(RULES, TOWNS));
    bern().setAttribute("edit_x", 50.0);
    PreviousResult moved = new PreviousResult(layers);
    bern().setAttribute("edit_x", 51.0);
    assertThat(moved.missingFrom(Optional.of(moved))).isEmpty();
    assertThat(moved.missingFrom(Optional.of(untouched))).containsExactly("the label 'Bern'");
    assertThat(moved.missingFrom(Optional.of(new PreviousResult(layers)))).hasSize(1);
  }

  @Test
  void aMovedLabelStaysThroughTwoUpdates() {
    bern().setAttribute("edit_x", 50.0);
    bern().setAttribute("edit_y", 70.0);
    Labelling result = update(update(layers, RULES, TOWNS).layers(), RULES, TOWNS);
    assertThat(Maps.shapes(result.labels())).contains(Maps.wkt("POINT (50 70)"));
    assertThat(result.warnings())
        .containsExactly("1 of 1 previous labels stayed, and 1 hand edit holds");
  }

  @Test
  void anEditWaitsForItsFeatureToComeBack() {
    bern().setAttribute("color", "#ff0000");
    Labelling without = update(layers, RULES, "POINT (900 0)", "Thun");
    assertThat(without.warnings())
        .anyMatch(note -> note.contains("missing: 1, such as that of 'Bern'"));
    assertThat(Maps.column(update(without.layers(), RULES, TOWNS).labels(), "color"))
        .containsOnlyOnce("#ff0000");
  }

  @Test
  void labelsStayWhereTheRulesWouldNoLongerPutThem() {
    Labelling result = update(layers, RULES.with(Rule.POSITIONS, "sw"), TOWNS);
    assertThat(Maps.shapes(result.labels())).isEqualTo(Maps.shapes(layers.get(0)));
  }

  @Test
  void labelsOfAnotherSizeDoNotStayAndTheRunSaysWhy() {
    assertThat(update(layers, RULES.with(Rule.SIZE, 20), TOWNS).warnings())
        .singleElement()
        .asString()
        .startsWith("0 of 2 previous labels stayed")
        .endsWith("in the same font and size");
  }

  @ParameterizedTest
  @CsvSource({"n, New", "3 - n, Old"})
  void aNewFeatureTakesTheRoomOnlyOfALighterLabel(String weight, String winner) {
    LabelRules rules = RULES.with(Rule.POSITIONS, "n").with(Rule.WEIGHT, weight);
    Labelling result =
        update(
            place(rules, "POINT (0 0)", "Old"), rules, "POINT (0 0)", "Old", "POINT (9 0)", "New");
    assertThat(Maps.column(result.labels(), "text")).containsExactly(winner);
  }

  @Test
  void aFeatureThatFoundNoRoomTakesRoomThatHasComeFree() {
    LabelRules rules = RULES.with(Rule.POSITIONS, "n");
    List<SimpleFeatureCollection> before =
        place(rules, "POINT (0 0)", "Light", "POINT (9 0)", "Heavy");
    assertThat(Maps.column(before.get(0), "text")).containsExactly("Heavy");
    assertThat(Maps.column(update(before, rules, "POINT (0 0)", "Light").labels(), "text"))
        .containsExactly("Light");
  }
}
