package org.labelpack.map.slot;

import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;

/** How far from its slot's point a feature's label may matter, which cells have to allow for. */
public final class LabelReach {
  /** A stretch is at most one and a half repeats long, and its slot is in the middle. */
  private static final double SLIDE_PER_REPEAT = 0.75;

  /** No common letter is wider or higher than this many times the font size. */
  private static final double MAX_LETTER = 2;

  private LabelReach() {}

  /** The reach in pixels, or some figure up to {@code enough} if it is plainly less than that. */
  public static double of(LevelContext context, LabelFeature feature, double enough) {
    double reach = ofOneLabel(context, feature, enough);
    return AnchoredSlots.hasFreeParts(context, feature)
        ? Math.max(reach, ofOneLabel(context, feature.unpinned(), enough))
        : reach;
  }

  private static double ofOneLabel(LevelContext context, LabelFeature feature, double enough) {
    LabelStyle layer = context.layer(feature);
    boolean isLine = context.isLine(feature);
    double em = feature.appearance().size();
    double leader =
        layer.leadsPoints() && feature.geometry().getDimension() == 0
            ? PointCandidates.MAX_LEADER * em
            : 0;
    LabelFeature.Symbology details = feature.symbology();
    double around =
        Math.max(
                AnchoredSlots.pointCandidates(layer, details).gap(),
                details.symbolSize() / 2 + Math.max(leader, layer.placement().callout()))
            + layer.minDistance(isLine) / 2
            + Legibility.reach(layer, details, em);
    if (isLine) {
      around += layer.lines().repeats() ? SLIDE_PER_REPEAT * layer.lines().repeat() + 3 * em : 0;
    } else if (context.isArea(feature)) {
      around +=
          Math.min(AreaCandidates.RANGE, feature.geometry().getEnvelopeInternal().getDiameter())
              + layer.areas().reach(em)
              + (layer.areas().spread() > 0 ? AreaCandidates.RANGE : 0);
    }
    int letters = Math.max(feature.text().length(), feature.shortText().length());
    double guess =
        around
            + (MAX_LETTER * em + layer.font().letterSpacing()) * (letters + 1)
            + 4 * layer.halo().margin();
    if (guess <= enough) {
      return guess;
    }
    return around
        + context.variants(feature).stream()
            .mapToDouble(variant -> variant.block().width() + variant.block().height())
            .max()
            .orElseThrow();
  }
}
