package org.geotools.renderer.label;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.labelpack.declarations.OnlyInSomeVersions;
import org.locationtech.jts.geom.Coordinate;

public class LabelPainter {
  public LabelPainter(Graphics2D graphics, LabelCacheImpl.LabelRenderingMode mode) {}

  public native void setLabel(LabelCacheItem item);

  public native LabelCacheItem getLabel();

  public native Rectangle2D getLabelBounds();

  public native Rectangle2D getFullLabelBounds();

  public native double getLineHeight();

  public native int getLineCount();

  public native double getLineHeightForAnchorY(double anchor);

  public native double getLinePlacementYAnchor();

  public native void paintStraightLabel(AffineTransform transform, Coordinate point)
      throws Exception;

  /** Only GeoTools 33 has this one. */
  @OnlyInSomeVersions
  public native void paintCurvedLabel(LineStringCursor cursor);

  /** Only GeoTools 35 has this one. */
  @OnlyInSomeVersions
  public native void paintCurvedLabel(org.geotools.geometry.jts.LineStringCursor cursor);
}
