package org.labelpack.map.sweep;

import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.LabelSlot;

/**
 * What became of a slot.
 *
 * @param choice the chosen one, or the best one if the slot has no label
 * @param rival for a slot without a label, the label in the way of its best choice, if there is one
 */
public record SlotOutcome<T>(
    LabelSlot<T> slot, LabelSlot.Choice<T> choice, boolean isPlaced, @Nullable T rival) {}
