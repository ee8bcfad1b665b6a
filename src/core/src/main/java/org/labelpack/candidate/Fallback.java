package org.labelpack.candidate;

import java.util.Locale;

/** A way in which a label departs from what was wanted, so as to find room. */
public enum Fallback {
  WRAPPED,
  SMALLER,
  SHORTENED,
  TURNED,
  OVERHANGING,
  BESIDE,
  LEADER,
  HIDING_DOTS,
  WITHOUT_TEXT,
  WITHOUT_ICON;

  /** The word in the summary and the report. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
