package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Set;
import org.labelpack.candidate.NeighbourAreas.Neighbour;
import org.labelpack.map.Maps;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Names whose letters are 5 px wide and 10 px high, and shapes from WKT. */
final class CandidateFixtures {
  /** 20 px wide and 10 px high. */
  static final TextVariant NAME = name("Name");

  static final Envelope VIEW = new Envelope(-999, 999, -999, 999);

  private CandidateFixtures() {}

  static TextVariant name(String text) {
    return name(text, GridMeasurer.style(0));
  }

  static TextVariant name(String text, TextStyle style) {
    return new TextVariant(TextBlock.of(StyledText.of(text), style), 1, Set.of());
  }

  static TextStyle style(double margin, TextStyle.Align align, double shield) {
    return new TextStyle(
        GridMeasurer.style(0).faces(), 10, margin, 0, false, align, shield, GridMeasurer.INSTANCE);
  }

  /** On shields that are 17 px high, and 10 px wider than their text. */
  static TextVariant shielded(String text) {
    return name(text, style(0, TextStyle.Align.LEFT, 0.5));
  }

  /** {@link #NAME}, level and centred on a point. */
  static StraightCandidate label(double x, double y) {
    return StraightCandidate.at(NAME, x, y, 0);
  }

  static MeasuredLine line(String points) {
    return new MeasuredLine(Maps.wkt("LINESTRING (" + points + ")").getCoordinates());
  }

  /** The upper half of a circle around the origin, from west to east. */
  static MeasuredLine arc(double radius) {
    Coordinate[] points = new Coordinate[181];
    for (int i = 0; i < points.length; i++) {
      double angle = Math.toRadians(180 - i);
      points[i] = new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
    }
    return new MeasuredLine(points);
  }

  /** An index of lines that are all named "Other". */
  static LineIndex lines(String... lines) {
    LineIndex index = new LineIndex();
    for (String points : lines) {
      index.add("Other", Maps.wkt("LINESTRING (" + points + ")"), VIEW);
    }
    return index;
  }

  static String rectangle(double left, double bottom, double right, double top) {
    return Shapes.FACTORY.toGeometry(new Envelope(left, right, bottom, top)).toText();
  }

  static AreaShape area(String wkt) {
    return AreaShape.of(Maps.wkt(wkt), null, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** Adds an area whose name is {@link #NAME}. */
  static Neighbour neighbour(NeighbourAreas all, int feature, int layer, String wkt) {
    Neighbour neighbour =
        new Neighbour(feature, layer, () -> Optional.of(area(wkt)), () -> Optional.of(NAME));
    all.add(neighbour, Maps.wkt(wkt).getEnvelopeInternal());
    return neighbour;
  }

  static Coordinate middle(Candidate candidate) {
    return Shapes.envelope(candidate.box()).centre();
  }

  static void assertNear(Coordinate point, double x, double y) {
    assertThat(new double[] {point.x, point.y}).containsExactly(new double[] {x, y}, within(1e-6));
  }

  static void assertNear(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-6));
  }

  static void assertBox(Box box, double... expected) {
    assertNear(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()}, expected);
  }
}
