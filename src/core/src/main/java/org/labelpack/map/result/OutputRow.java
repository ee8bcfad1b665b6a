package org.labelpack.map.result;

import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;

/** Something that a result holds about one feature on one level. */
public interface OutputRow {
  Scale scale();

  LabelStyle style();

  /** The feature. Of merged lines, it is the one that is nearest to the label. */
  LabelFeature source();

  /** The label that the row belongs to, if there is one. */
  @Nullable Long labelId();
}
