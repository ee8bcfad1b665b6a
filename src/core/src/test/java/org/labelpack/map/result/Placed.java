package org.labelpack.map.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.StraightCandidate;
import org.labelpack.candidate.TextVariant;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.TextBlock;

/** Labels that are placed by hand, for the tests of the sinks. */
public final class Placed {
  private Placed() {}

  /** The label of a job's first feature, with its middle at a point and its angle anticlockwise. */
  public static PlacedLabel at(JobLayers layers, Scale scale, double x, double y, double degrees) {
    LabelFeature feature = Styles.features(layers).get(0);
    TextBlock block =
        TextBlock.of(feature.content(), layers.typesetter().style(feature, layers.style(0)));
    Candidate candidate =
        StraightCandidate.at(new TextVariant(block, 1, Set.of()), x, y, Math.toRadians(degrees));
    return PlacedLabel.of(
        7,
        scale,
        layers,
        new Label(List.of(feature), candidate, 3, true, List.of(), null, null, false));
  }

  /** A layer of one feature, whose letters are 5 px wide and 10 px high. */
  public static JobLayers layer(String wkt, String name, String... rules) {
    LabelStyle style =
        Styles.of(Stream.concat(Stream.of("size", "10"), Stream.of(rules)).toArray(String[]::new));
    return Styles.layers(
        Styles.with(style, "towns", style.text().content(), GridMeasurer.INSTANCE), wkt, name);
  }
}
