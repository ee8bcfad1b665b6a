package org.labelpack.map.slot;

import java.io.Serializable;
import org.labelpack.candidate.TextRun;
import org.labelpack.text.TextStyle;

/**
 * One row of a stored label: a run of text, at the left end of its baseline.
 *
 * @param rotation degrees clockwise
 */
public record StoredRun(String text, double x, double y, double rotation) implements Serializable {

  /** The piece with its coordinates divided by a map's units per pixel. */
  public StoredRun inPixels(double resolution) {
    return new StoredRun(text, x / resolution, y / resolution, rotation);
  }

  /** The run in the first of a style's faces that has its letters. */
  TextRun run(TextStyle style) {
    return new TextRun(
        text, style.faceFor(text), style.size(), "", x, y, 0 - Math.toRadians(rotation));
  }
}
