package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.feature.Features;
import org.labelpack.feature.Formula;
import org.labelpack.feature.Names;
import org.labelpack.io.FileNames;

/** Writes UTF-8 with commas and decimal points. A geometry goes into a column named wkt. */
final class CsvWriter implements TableWriter {
  private final CSVPrinter printer;
  private final boolean addsWkt;

  CsvWriter(Path file, SimpleFeatureType layer) throws IOException {
    OutputStream out = Files.newOutputStream(file);
    Writer text =
        new BufferedWriter(
            new OutputStreamWriter(
                FileNames.extension(file).endsWith(".gz") ? new GZIPOutputStream(out) : out,
                UTF_8));
    printer = new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    List<String> names = new ArrayList<>(Features.attributeNames(layer));
    addsWkt = layer.getGeometryDescriptor() != null && Names.match("wkt", names).isEmpty();
    if (addsWkt) {
      names.add("wkt");
    }
    printer.printRecord(names);
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    for (Object value : TableWriter.values(feature)) {
      printer.print(Formula.format(value));
    }
    if (addsWkt) {
      printer.print(Formula.format(feature.getDefaultGeometry()));
    }
    printer.println();
  }

  @Override
  public void finish() throws IOException {
    printer.close(true);
  }
}
