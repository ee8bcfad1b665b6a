package org.labelpack.map.slot;

import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Subject;

/** How far from its site's point a subject's label may matter, which cells have to allow for. */
public final class Reach {
  /** A stretch is at most one and a half repeats long, and its site is in the middle. */
  private static final double SLIDE_PER_REPEAT = 0.75;

  /** No common letter is wider or higher than this many times the font size. */
  private static final double MAX_LETTER = 2;

  private Reach() {}

  /** The reach in pixels, or some figure up to {@code enough} if it is plainly less than that. */
  public static double of(Sheet sheet, Subject subject, double enough) {
    double reach = ofOneLabel(sheet, subject, enough);
    return SpotDrafts.hasFreeParts(sheet, subject)
        ? Math.max(reach, ofOneLabel(sheet, SpotDrafts.unpinned(subject), enough))
        : reach;
  }

  private static double ofOneLabel(Sheet sheet, Subject subject, double enough) {
    LayerSettings layer = sheet.layer(subject);
    boolean isLine = sheet.isLine(subject);
    double em = subject.look().size();
    double leader =
        layer.leadsPoints() && subject.geometry().getDimension() == 0
            ? PointCandidates.MAX_LEADER * em
            : 0;
    Subject.Details details = subject.details();
    double around =
        Math.max(
                layer.points(details).gap(),
                details.symbolSize() / 2 + Math.max(leader, layer.callout))
            + layer.minDistance(isLine) / 2
            + Legibility.reach(layer, details, em);
    if (isLine) {
      around += layer.repeats ? SLIDE_PER_REPEAT * layer.repeat + 3 * em : 0;
    } else if (sheet.isArea(subject)) {
      around +=
          Math.min(AreaCandidates.RANGE, subject.geometry().getEnvelopeInternal().getDiameter())
              + layer.areas.reach(em)
              + (layer.areas.spread() > 0 ? AreaCandidates.RANGE : 0);
    }
    int letters = Math.max(subject.text().length(), subject.shortText().length());
    double guess =
        around + (MAX_LETTER * em + layer.letterSpacing) * (letters + 1) + 4 * layer.margin;
    if (guess <= enough) {
      return guess;
    }
    return around
        + sheet.variants(subject).stream()
            .mapToDouble(variant -> variant.block().width() + variant.block().height())
            .max()
            .orElseThrow();
  }
}
