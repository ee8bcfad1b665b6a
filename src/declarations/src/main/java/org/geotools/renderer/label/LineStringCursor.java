package org.geotools.renderer.label;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

public class LineStringCursor {
  public LineStringCursor(LineString line) {}

  public native Coordinate getCurrentPosition();

  public native double getCurrentOrdinate();

  public native double getLineStringLength();

  public native LineString getSubLineString(double from, double to);

  public native void moveTo(double distance);
}
