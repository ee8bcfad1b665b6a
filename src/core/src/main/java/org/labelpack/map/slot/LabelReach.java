package org.labelpack.map.slot;

import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;

/** How far from its slot's point a feature's label may matter, which cells have to allow for. */
public final class LabelReach {
  /** A section of line is at most one and a half repeats long, and its slot is in the middle. */
  private static final double SLIDE_PER_REPEAT = 0.75;

  /** No common letter is wider or higher than this many times the font size. */
  private static final double MAX_LETTER = 2;

  private LabelReach() {}

  /** The reach in pixels, or a quick upper bound on it if that is at most {@code enough}. */
  public static double of(LevelContext context, LabelFeature feature, double enough) {
    double reach = ofOneLabel(context, feature, enough);
    return AnchoredSlots.hasFreeParts(context, feature)
        ? Math.max(reach, ofOneLabel(context, feature.unpinned(), enough))
        : reach;
  }

  private static double ofOneLabel(LevelContext context, LabelFeature feature, double enough) {
    LabelStyle style = context.style(feature);
    boolean isLine = context.isLine(feature);
    double em = feature.appearance().size();
    double leader =
        style.leadsPoints() && feature.geometry().getDimension() == 0
            ? PointCandidates.MAX_LEADER * em
            : 0;
    LabelFeature.Symbology symbology = feature.symbology();
    double around =
        Math.max(
                AnchoredSlots.pointCandidates(style, symbology).gap(),
                symbology.symbolSize() / 2 + Math.max(leader, style.placement().callout()))
            + style.minDistance(isLine) / 2
            + Legibility.reach(style, symbology, em);
    if (isLine) {
      around += style.lines().repeats() ? SLIDE_PER_REPEAT * style.lines().repeat() + 3 * em : 0;
    } else if (context.isArea(feature)) {
      around +=
          Math.min(AreaCandidates.RANGE, feature.geometry().getEnvelopeInternal().getDiameter())
              + style.areas().reach(em)
              + (style.areas().spread() > 0 ? AreaCandidates.RANGE : 0);
    }
    int letters = Math.max(feature.text().length(), feature.shortText().length());
    double guess =
        around
            + (MAX_LETTER * em + style.font().letterSpacing()) * (letters + 1)
            + 4 * style.halo().margin();
    if (guess <= enough) {
      return guess;
    }
    return around
        + context.textVariants(feature).stream()
            .mapToDouble(variant -> variant.block().width() + variant.block().height())
            .max()
            .orElseThrow();
  }
}
