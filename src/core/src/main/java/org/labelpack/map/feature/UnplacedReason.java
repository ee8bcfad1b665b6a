package org.labelpack.map.feature;

/** Why a feature has no label. */
public enum UnplacedReason {
  NO_GEOMETRY("no geometry"),
  NO_TEXT("no text"),
  NO_WEIGHT("no positive weight"),
  NO_SIZE("no valid size"),
  TEXT_TOO_LONG("text too long"),
  OFF_MAP("outside the map"),
  TOO_SHORT("too short"),
  DOES_NOT_FIT("does not fit"),
  OBSTACLE("obstacle"),
  DUPLICATE("duplicate"),
  CROWDED_OUT("crowded out"),
  ROOM_TAKEN("room taken"),
  LEFT_OUT("left out"),
  DOT_HIDDEN("dot hidden"),
  HIDDEN_BY_HAND("hidden by hand"),

  /** No step has given a reason, which is a bug. Guessing another reason would hide that. */
  UNKNOWN("unknown");

  private final String text;

  UnplacedReason(String text) {
    this.text = text;
  }

  /** The words in the output. */
  public String text() {
    return text;
  }
}
