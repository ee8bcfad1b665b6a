import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.SchemaException;
import org.labelpack.map.Labelpack;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;

/** Labels two towns, and prints how many labels there are. */
public final class Example {
  public static void main(String[] args) throws SchemaException {
    SimpleFeatureType type =
        DataUtilities.createType("towns", "geom:Point:srid=4326,name:String,population:Integer");
    SimpleFeatureCollection towns =
        DataUtilities.collection(
            DataUtilities.createFeature(type, "1=POINT (7.45 46.95)|Bern|121631"),
            DataUtilities.createFeature(type, "2=POINT (7.41 46.92)|Köniz|37196"));

    LabelRules rules = LabelRules.text("name").with(Rule.WEIGHT, "sqrt(population)");
    SimpleFeatureCollection labels = Labelpack.place(towns, rules, MapView.zoom(9)).labels();
    System.out.println(labels.size() + " labels");
  }
}
