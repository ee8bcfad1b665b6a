import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;

/**
 * Finds the process in the library's jar and runs it as GeoServer does, without the libraries of
 * the command line. Prints how many labels there are.
 */
public final class ProcessExample {
  public static void main(String[] args) throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("towns", "geom:Point:srid=3857,name:String");
    SimpleFeatureCollection towns =
        DataUtilities.collection(
            DataUtilities.createFeature(type, "1=POINT (829000 5934000)|Bern"),
            DataUtilities.createFeature(type, "2=POINT (849000 5904000)|Thun"));
    ReferencedEnvelope tile =
        new ReferencedEnvelope(
            800_000, 880_000, 5_880_000, 5_960_000, type.getCoordinateReferenceSystem());

    Map<String, Object> result =
        Processors.createProcess(new NameImpl("labelpack", "Place"))
            .execute(
                Map.of(
                    "data", towns,
                    "text", "name",
                    "outputBBOX", tile,
                    "outputWidth", 256,
                    "outputHeight", 256),
                null);
    System.out.println(((SimpleFeatureCollection) result.get("result")).size() + " labels");
  }
}
