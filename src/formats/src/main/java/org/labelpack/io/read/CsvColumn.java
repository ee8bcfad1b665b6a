package org.labelpack.io.read;

import java.math.BigInteger;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;

/** Infers from all of a column's cells whether it holds numbers, and how they are written. */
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

  /** The limit on remembered spellings, for all columns together. */
  private static final int MAX_SPELLINGS = 200_000;

  /** The type that a .csvt gives, in lower case, or else empty. */
  private final String declared;

  /** Maps each number, without its trailing zeros, to the way it was first written. */
  private final Map<String, String> spellings = new HashMap<>();

  private final int maxSpellings;
  private Class<?> type = String.class;
  private boolean hasCodes;
  private double sum;
  private int count;
  private boolean fitsPoint;
  private boolean fitsComma;
  private boolean hasPoint;
  private boolean hasComma;
  private boolean hasExponent;
  private boolean decimalComma;

  /** A column named id or group is text, unless the .csvt declares another type. */
  CsvColumn(String name, String declared, boolean isCoordinate, int columns) {
    this.declared = declared.toLowerCase(Locale.ROOT);
    maxSpellings = isCoordinate || !declared.isEmpty() ? 0 : MAX_SPELLINGS / columns;
    fitsPoint =
        declared.isEmpty()
            ? !name.strip().matches("(?i)id|group")
            : this.declared.matches("(integer|real|coord|point)(?!.*boolean).*");
    fitsComma = fitsPoint && declared.isEmpty();
  }

  /** Converts digits and signs to ASCII, and removes spaces and apostrophes between thousands. */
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

  void observe(String written) {
    String cell = fitsPoint || fitsComma ? plainDigits(written) : "";
    if (!cell.isEmpty()) {
      fitsPoint = fitsPoint && (POINT.matcher(cell).matches() || isDeclaredNumber(cell));
      fitsComma = fitsComma && COMMA.matcher(cell).matches();
      hasPoint |= cell.indexOf('.') >= 0;
      hasComma |= cell.indexOf(',') >= 0;
      hasExponent |= cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0;
      sum += Formula.parse(cell.replace(',', '.'));
      count++;
      compare(cell);
    }
  }

  /** Whether a cell equals the sum of the two or more cells seen so far, apart from rounding. */
  boolean addsUpTo(String written) {
    double total = Formula.parse(plainDigits(written).replace(',', '.'));
    return (fitsPoint || fitsComma)
        && count > 1
        && sum != 0
        && Math.abs(total - sum) <= 1e-4 * Math.abs(sum);
  }

  /** A declared number may be longer than one that is only guessed. */
  private boolean isDeclaredNumber(String cell) {
    return declared.startsWith("real")
        ? !Double.isNaN(Formula.parse(cell))
        : !declared.isEmpty()
            && cell.matches("-?\\d{1,19}")
            && new BigInteger(cell).bitLength() < 64;
  }

  /** Two cells such as 3.1 and 3.10 are different codes, which as numbers would become one. */
  private void compare(String cell) {
    int point = cell.indexOf('.');
    if (point >= 0 && !hasCodes && !hasExponent && maxSpellings > 0) {
      int end = cell.length();
      while (cell.charAt(end - 1) == '0') {
        end--;
      }
      String number = cell.substring(0, end);
      hasCodes = !spellings.getOrDefault(number, cell).equals(cell);
      if (spellings.size() < maxSpellings) {
        spellings.putIfAbsent(number, cell);
      }
    }
  }

  /** 1 if the cells can only have decimal commas, -1 if only decimal points, else 0. */
  int vote() {
    return Boolean.compare(fitsComma, fitsPoint);
  }

  /** Cells such as 1,234 can be read both ways. Then the file's other columns decide. */
  void decideType(boolean fileHasDecimalCommas) {
    decimalComma = vote() == 0 ? fileHasDecimalCommas : vote() > 0;
    spellings.clear();
    type = findType();
  }

  Class<?> type() {
    return type;
  }

  private Class<?> findType() {
    if (declared.matches("date(time)?|.*boolean.*")) {
      return declared.equals("date")
          ? LocalDate.class
          : declared.equals("datetime") ? Moment.class : Boolean.class;
    } else if ((!fitsPoint && !fitsComma) || (hasCodes && !hasComma && !decimalComma)) {
      return String.class;
    }
    return hasExponent || (decimalComma ? hasComma : hasPoint) || declared.startsWith("real")
        ? Double.class
        : Long.class;
  }

  @Nullable Object value(String written) {
    String cell = type.equals(String.class) ? written : plainDigits(written);
    if (cell.isEmpty() || type.equals(String.class)) {
      return cell.isEmpty() ? null : cell;
    } else if (type.equals(Boolean.class)) {
      return cell.matches("(?i)1|true|0|false") ? (Object) cell.matches("(?i)1|true") : written;
    } else if (!type.equals(Long.class) && !type.equals(Double.class)) {
      // GDAL writes its dates with slashes.
      Object time = Moment.orText(cell.replace('/', '-'));
      return time instanceof String ? written : time;
    }
    String plain = decimalComma ? cell.replace(".", "").replace(',', '.') : cell.replace(",", "");
    Number number =
        type.equals(Long.class) ? (Number) Long.valueOf(plain) : (Number) Double.valueOf(plain);
    boolean isUsual =
        plain.equals(written)
            && plain.charAt(0) != '+'
            && (number instanceof Long
                || (plain.length() < 16
                    && !hasExponent
                    && !(plain.endsWith("0") && plain.contains("."))));
    return isUsual ? number : new Numeral(number, plain, written);
  }
}
