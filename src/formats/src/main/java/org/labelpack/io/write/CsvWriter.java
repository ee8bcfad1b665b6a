package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Numeral;
import org.labelpack.io.FileNames;

/**
 * Writes UTF-8 with commas and decimal points. A geometry goes into a column named wkt. The types
 * go into a .csvt and the CRS into a .prj, as GDAL reads them.
 */
final class CsvWriter implements TableWriter {

  private final CSVPrinter printer;
  private final Losses losses;

  private final boolean addsWkt;

  CsvWriter(Path target, SimpleFeatureType layer, Staging staging, Losses losses)
      throws IOException {
    this.losses = losses;
    OutputStream out = Files.newOutputStream(staging.stage(target));
    boolean isCompressed = FileNames.extension(target).endsWith(".gz");
    Writer text =
        new BufferedWriter(
            new OutputStreamWriter(isCompressed ? new GZIPOutputStream(out) : out, UTF_8));
    printer = new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    List<String> names = new ArrayList<>(Features.attributeNames(layer));
    List<String> types = new ArrayList<>();
    Features.attributeTypes(layer).forEach(type -> types.add(ColumnTypes.of(type).csvt()));
    // Rows that the select command copies from a CSV already have their geometry in a wkt column.
    addsWkt =
        layer.getGeometryDescriptor() != null
            && (Names.match("wkt", names).isEmpty() || !layer.getTypeName().equals("selected"));
    if (addsWkt) {
      // A carried-over column of this name would be taken for the geometry.
      String taken = Names.match("wkt", names).orElse(null);
      if (taken != null) {
        names.set(names.indexOf(taken), Names.unique("src_" + taken, new ArrayList<>(names)));
      }
      names.add("wkt");
      types.add("String");
    }
    printer.printRecord(names.stream().map(name -> isFormula(name) ? "'" + name : name));
    if (!isCompressed) {
      Path csvt = staging.stageSide(FileNames.sibling(target, ".csvt"), target);
      Files.writeString(csvt, String.join(",", types) + "\n");
      if (layer.getGeometryDescriptor() != null) {
        Path prj = FileNames.sibling(target, ".prj");
        PrjFile.stage(target, layer.getCoordinateReferenceSystem(), prj, staging);
      }
    }
  }

  /** Whether a file starts with the columns that all layers of this name have. */
  static boolean hasHeaderOf(Path file, SimpleFeatureType layer) throws IOException {
    List<String> names = Features.attributeNames(layer);
    byte[] own = String.join(",", names.subList(0, names.indexOf("maxzoom") + 1)).getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file);
        InputStream plain =
            FileNames.extension(file).endsWith(".gz") ? new GZIPInputStream(in) : in) {
      return Arrays.equals(plain.readNBytes(own.length), own);
    } catch (ZipException | EOFException e) {
      return false;
    }
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    List<@Nullable Object> values = TableWriter.values(feature);
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      String text = value instanceof Numeral number ? number.plain : Formula.format(value);
      if (value instanceof byte[]) {
        losses.add(i, "are binary, and were written in Base64");
      } else if (value != null && text.isEmpty()) {
        losses.add(i, "are empty or not finite, and count as missing");
      }
      if (isFormula(text)) {
        losses.add(i, "would be formulas in a spreadsheet, and got a ' before them");
        text = "'" + text;
      }
      printer.print(text.isEmpty() ? null : text);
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

  private static boolean isFormula(String text) {
    String start = text.stripLeading();
    return start.length() > 1
        && "=+-@".indexOf(start.charAt(0)) >= 0
        && Double.isNaN(Formula.parse(text));
  }
}
