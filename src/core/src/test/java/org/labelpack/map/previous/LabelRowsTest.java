package org.labelpack.map.previous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.map.Labelling;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.slot.StoredRun;
import org.labelpack.map.spec.LabelRules;
import org.locationtech.jts.geom.Coordinate;

/** A label in two rows, one for each line of its text. */
class LabelRowsTest {
  private final Labelling result =
      Labelpack.place(
          Maps.layer(null, "POINT (0 0)", "Upper\nLower"), LabelRules.text("name"), Maps.PIXELS);
  private final List<SimpleFeature> rows = Maps.list(result.labels());
  private final Coordinate upper = Features.geometry(rows.get(0)).getCoordinate();
  private final Coordinate lower = Features.geometry(rows.get(1)).getCoordinate();

  private LabelRows label(List<SimpleFeature> some) {
    return new LabelRows(
        1, "Upper\nLower", Maps.shapes(result.boxes()).get(0).getEnvelopeInternal(), null, some);
  }

  @Test
  void deletingOneRowHidesTheWholeLabel() {
    assertThat(label(rows).isHidden()).isFalse();
    assertThat(label(rows.subList(0, 1)).isHidden()).isTrue();
  }

  @Test
  void theOtherRowMovesAlong() {
    rows.get(0).setAttribute("edit_x", upper.x + 30);
    StoredRun other = label(rows).lettering().runs().get(1);
    assertThat(other.x()).isCloseTo(lower.x + 30, within(1e-9));
    assertThat(other.y()).isCloseTo(lower.y, within(1e-9));
  }

  @Test
  void afterAQuarterTurnClockwiseTheLowerRowIsToTheLeft() {
    rows.get(0).setAttribute("rotation", 90.0);
    StoredRun other = label(rows).lettering().runs().get(1);
    assertThat(other.rotation()).isEqualTo(90);
    assertThat(other.x()).isCloseTo(upper.x - (upper.y - lower.y), within(1e-9));
  }

  @Test
  void doublingTheSizeOfOneRowDoublesTheLabel() {
    double size = (Double) rows.get(0).getAttribute("font_size");
    rows.get(1).setAttribute("font_size", 2 * size);
    assertThat(label(rows).lettering().size()).isEqualTo(2 * size);
    assertThat(label(rows).lettering().resolution()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void anEmptiedHaloIsNoHalo() {
    assertThat(label(rows).changedLook()).isEmpty();
    rows.get(1).setAttribute("halo", null);
    assertThat(label(rows).changedLook()).containsEntry("halo", 0.0);
  }
}
