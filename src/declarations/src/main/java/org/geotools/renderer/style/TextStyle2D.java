package org.geotools.renderer.style;

import java.awt.Font;
import java.awt.Paint;
import java.awt.Rectangle;

public class TextStyle2D extends Style2D {
  public native Font[] getFonts();

  public native void setFonts(Font[] fonts);

  public native double getAnchorX();

  public native void setAnchorX(double anchor);

  public native double getAnchorY();

  public native double getDisplacementX();

  public native double getDisplacementY();

  public native double getRotation();

  public native boolean isPointPlacement();

  public native int getPerpendicularOffset();

  public native Paint getHaloFill();

  public native float getHaloRadius();

  public native Style2D getGraphic();

  public native Rectangle getGraphicDimensions();
}
