import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;

/**
 * Finds the processes in the library's jar and runs them as GeoServer does, without the libraries
 * of the command line. Prints how many labels are placed, and how many boxes are chosen.
 */
public final class ProcessExample {
  private static final String LAKE =
      "POLYGON ((810000 5890000, 830000 5890000, 830000 5900000, 810000 5900000, 810000 5890000))";

  public static void main(String[] args) throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("map", "geom:Geometry:srid=3857,name:String");
    SimpleFeatureCollection map =
        DataUtilities.collection(
            DataUtilities.createFeature(type, "1=POINT (829000 5934000)|Bern"),
            DataUtilities.createFeature(type, "2=POINT (849000 5904000)|Thun"),
            DataUtilities.createFeature(type, "3=LINESTRING (810000 5950000, 870000 5950000)|Aare"),
            DataUtilities.createFeature(type, "4=" + LAKE + "|See"));
    SimpleFeatureCollection boxes =
        DataUtilities.collection(
            DataUtilities.createFeature(type, "1=" + LAKE + "|One"),
            DataUtilities.createFeature(type, "2=" + LAKE + "|Two"));

    int labels = run("Place", map, "text", "strToUpperCase(name)");
    System.out.println(labels + " labels, " + run("Select", boxes, "weight", "1") + " box");
  }

  /** The number of rows that a process gives for one tile, with one further parameter. */
  private static int run(String name, SimpleFeatureCollection data, String key, String value) {
    ReferencedEnvelope tile =
        new ReferencedEnvelope(
            800_000,
            880_000,
            5_880_000,
            5_960_000,
            data.getSchema().getCoordinateReferenceSystem());
    Map<String, Object> input =
        Map.of(
            "data", data, key, value, "outputBBOX", tile, "outputWidth", 256, "outputHeight", 256);
    Map<String, Object> result =
        Processors.createProcess(new NameImpl("labelpack", name)).execute(input, null);
    return ((SimpleFeatureCollection) result.get("result")).size();
  }
}
