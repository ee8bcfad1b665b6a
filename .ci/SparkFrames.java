import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.sedona.spark.SedonaContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.labelpack.spark.SparkLabels;
import org.labelpack.spark.SparkLayer;

/** Labels a DataFrame of Sedona's geometry. Usage: SparkFrames INPUT OUTPUT, both folders of Parquet */
public final class SparkFrames {
  private SparkFrames() {}

  public static void main(String[] args) throws IOException {
    String registrators = "org.apache.sedona.core.serde.SedonaKryoRegistrator,org.labelpack.spark.LabelpackKryoRegistrator";
    try (SparkSession spark = SedonaContext.create(SedonaContext.builder().config("spark.kryo.registrator", registrators).getOrCreate())) {
      Dataset<Row> towns =
          spark
              .read()
              .parquet(args[0])
              .orderBy("_metadata.file_path", "_metadata.row_index")
              .selectExpr("name", "population", "ST_GeomFromWKB(geometry) AS place");
      SparkLayer layer =
          new SparkLayer("towns-in", towns, Map.of("text", "name", "weight", "sqrt(population)"));
      SparkLabels result = SparkLabels.place(List.of(layer), Map.of("zoom", "9"));
      result
          .layers()
          .get("labels")
          .selectExpr("source_layer", "source_id", "text", "minzoom", "ST_GeomFromWKB(geometry) AS geometry")
          .write()
          .format("geoparquet")
          .save(args[1]);
    }
  }
}
