package org.labelpack.map.sweep;

import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Site;

/**
 * What became of a site.
 *
 * @param choice the chosen one, or the best one if the site has no label
 * @param rival for a site without a label, the label in the way of its best choice, if there is one
 */
public record Outcome<T>(
    Site<T> site, Site.Choice<T> choice, boolean isPlaced, @Nullable T rival) {}
