package org.labelpack.spark;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Features with their rules.
 *
 * @param features with a column of Sedona's geometry, or of WKB named geometry, geom or wkb
 * @param rules by their names in a map file, and source-crs unless that is EPSG:4326
 */
public record SparkLayer(String name, Dataset<Row> features, Map<String, String> rules) {}
