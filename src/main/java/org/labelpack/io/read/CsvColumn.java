package org.labelpack.io.read;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Learns from all its cells whether a column holds numbers, and how they are written. */
final class CsvColumn {
  /** A leading zero marks a code, such as a postcode, which must stay text. */
  private static final Pattern POINT =
      Pattern.compile(
          "[+-]?(0|[1-9]\\d{0,17}|[1-9]\\d{0,2}(,\\d{3}){1,5})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

  private static final Pattern COMMA =
      Pattern.compile(
          "[+-]?(0|[1-9]\\d{0,17}|[1-9]\\d{0,2}(\\.\\d{3}){1,5})(,\\d+)?([eE][+-]?\\d{1,2})?");

  private static final Pattern SPACED =
      Pattern.compile("[+-]?\\d{1,3}([ ']\\d{3}){1,5}([.,]\\d+)?");

  private boolean fitsPoint;
  private boolean fitsComma;
  private boolean hasPoint;
  private boolean hasComma;
  private boolean hasExponent;
  private boolean decimalComma;

  /** A column that names things is always text. */
  CsvColumn(String name) {
    fitsPoint = !name.strip().matches("(?i)id|group");
    fitsComma = fitsPoint;
  }

  /**
   * A cell with plain digits and signs, and without spaces or apostrophes between its thousands.
   */
  static String plainDigits(String cell) {
    if (cell.chars().allMatch(letter -> letter < 127 && letter != ' ' && letter != '\'')) {
      return cell;
    }
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2019', '\'')
            .strip();
    return SPACED.matcher(plain).matches() ? plain.replace(" ", "").replace("'", "") : plain;
  }

  void see(String written) {
    String cell = fitsPoint || fitsComma ? plainDigits(written) : "";
    if (!cell.isEmpty()) {
      fitsPoint = fitsPoint && POINT.matcher(cell).matches();
      fitsComma = fitsComma && COMMA.matcher(cell).matches();
      hasPoint |= cell.indexOf('.') >= 0;
      hasComma |= cell.indexOf(',') >= 0;
      hasExponent |= cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0;
    }
  }

  /** 1 if the cells can only have decimal commas, -1 if only decimal points, else 0. */
  int vote() {
    return Boolean.compare(fitsComma, fitsPoint);
  }

  /** Cells such as 1,234 can be read both ways. Then the file's other columns decide. */
  void settle(boolean fileHasDecimalCommas) {
    decimalComma = vote() == 0 ? fileHasDecimalCommas : vote() > 0;
  }

  Class<?> type() {
    if (!fitsPoint && !fitsComma) {
      return String.class;
    }
    return hasExponent || (decimalComma ? hasComma : hasPoint) ? Double.class : Long.class;
  }

  @Nullable Object value(String written) {
    String cell = type().equals(String.class) ? written : plainDigits(written);
    if (cell.isEmpty() || type().equals(String.class)) {
      return cell.isEmpty() ? null : cell;
    }
    String plain = decimalComma ? cell.replace(".", "").replace(',', '.') : cell.replace(",", "");
    return type().equals(Long.class)
        ? (Object) Long.valueOf(plain)
        : (Object) Double.valueOf(plain);
  }
}
