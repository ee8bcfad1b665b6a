package org.labelpack.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.parquet.hadoop.ParquetOutputFormat;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.OutputWriterFactory;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.execution.datasources.parquet.ParquetWriteSupport;
import org.apache.spark.sql.types.StructType;

/**
 * Spark's own Parquet, with GeoParquet's metadata in each footer. It is public only for Spark to
 * find it.
 */
public final class GeoParquetFormat extends ParquetFileFormat {
  /** The option that holds the value of the key geo. */
  static final String METADATA = "labelpack.geo";

  private static final long serialVersionUID = 1;

  /** Writes the rows and the footer of one file. */
  public static final class Support extends ParquetWriteSupport {
    @Override
    public WriteSupport.WriteContext init(Configuration settings) {
      WriteSupport.WriteContext usual = super.init(settings);
      Map<String, String> keys = new HashMap<>(usual.getExtraMetaData());
      keys.put("geo", settings.getRaw(METADATA));
      return new WriteSupport.WriteContext(usual.getSchema(), keys);
    }
  }

  @Override
  public OutputWriterFactory prepareWrite(
      SparkSession spark,
      Job job,
      scala.collection.immutable.Map<String, String> options,
      StructType schema) {
    OutputWriterFactory writers = super.prepareWrite(spark, job, options, schema);
    ParquetOutputFormat.setWriteSupportClass(job, Support.class);
    return writers;
  }
}
