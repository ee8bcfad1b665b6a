package org.geotools.renderer.style;

import java.awt.Shape;

public class MarkStyle2D extends Style2D {
  public native Shape getTransformedShape(float x, float y);
}
