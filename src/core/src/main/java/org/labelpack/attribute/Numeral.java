package org.labelpack.attribute;

import org.jspecify.annotations.Nullable;

/** A number from a text file, which a label shows as it was written there, such as 3.10. */
public final class Numeral extends Number {
  private static final long serialVersionUID = 1;

  /** The number with a decimal point and without thousands separators. */
  public final String plain;

  private final Number value;
  private final String written;

  public Numeral(Number value, String plain, String written) {
    this.value = value;
    this.plain = plain;
    this.written = written;
  }

  /** Unwraps a numeral to its Long or Double, and returns any other value as it is. */
  public static @Nullable Object bare(@Nullable Object value) {
    return value instanceof Numeral numeral ? numeral.value : value;
  }

  @Override
  public int intValue() {
    return value.intValue();
  }

  @Override
  public long longValue() {
    return value.longValue();
  }

  @Override
  public float floatValue() {
    return value.floatValue();
  }

  @Override
  public double doubleValue() {
    return value.doubleValue();
  }

  @Override
  public String toString() {
    return written;
  }
}
