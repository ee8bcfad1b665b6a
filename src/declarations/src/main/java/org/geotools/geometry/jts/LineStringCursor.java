package org.geotools.geometry.jts;

import org.labelpack.declarations.OnlyInSomeVersions;
import org.locationtech.jts.geom.LineString;

/** In GeoTools 35, the superclass of the renderer's cursor. */
@OnlyInSomeVersions
public class LineStringCursor {
  private LineStringCursor() {}

  public native double getCurrentOrdinate();

  public native double getLineStringLength();

  public native LineString getSubLineString(double from, double to);
}
