package org.labelpack.render;

import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.StockScene.EarlierLabel;

/** A label with its position on the image. */
record LabelToPaint(StockLabel label, PaintPosition position) {
  EarlierLabel asEarlier() {
    return new EarlierLabel(label.item.getLabel(), position);
  }
}
