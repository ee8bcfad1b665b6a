package org.geotools.renderer.style;

public abstract class Style2D {
  Style2D() {}
}
