package org.labelpack.map.result;

import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;

/** A feature that wanted a label and has none. */
public record UnplacedFeature(
    Scale scale, LabelStyle style, LabelFeature source, UnplacedCause cause) implements OutputRow {
  @Override
  public @Nullable Long labelId() {
    return null;
  }
}
