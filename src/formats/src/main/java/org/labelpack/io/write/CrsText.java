package org.labelpack.io.write;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.labelpack.geo.Crs;

/** A CRS as the WKT that GDAL and QGIS read. */
final class CrsText {
  static final String WGS84 =
      """
      GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
      PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]\
      """;

  /** GDAL does not know GeoTools' name for this projection, but it knows ESRI's. */
  private static final String WEB_MERCATOR =
      """
      PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",\
      SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],\
      UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator_Auxiliary_Sphere"],\
      PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",0.0],\
      PARAMETER["Auxiliary_Sphere_Type",0.0],UNIT["Meter",1.0]]\
      """;

  private CrsText() {}

  static String of(CoordinateReferenceSystem crs) {
    return crs.equals(Crs.WGS84) ? WGS84 : Crs.isWebMercator(crs) ? WEB_MERCATOR : Crs.gdalWkt(crs);
  }
}
