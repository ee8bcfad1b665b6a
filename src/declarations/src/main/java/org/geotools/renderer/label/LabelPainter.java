package org.geotools.renderer.label;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.locationtech.jts.geom.Coordinate;

public class LabelPainter {
  public LabelPainter(Graphics2D graphics, LabelCacheImpl.LabelRenderingMode mode) {}

  public native void setLabel(LabelCacheItem item);

  public native LabelCacheItem getLabel();

  public native Rectangle2D getLabelBounds();

  public native Rectangle2D getFullLabelBounds();

  public native int getLineCount();

  public native double getLineHeightForAnchorY(double anchor);

  public native double getLinePlacementYAnchor();

  public native void paintStraightLabel(AffineTransform transform, Coordinate point)
      throws Exception;

  /** Takes a superclass in later releases. Only the tests watch it. */
  @Deprecated
  public native void paintCurvedLabel(LineStringCursor cursor);
}
