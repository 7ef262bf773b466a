package org.anaclast.project.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes numbers alike in every locale and on every Java release. */
public final class Numbers {
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)(e-?\\d+)?");

  private Numbers() {}

  /** Whether a stored spelling is one plain number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** The numbers in a text, such as 3 and 2 in "ellipse:3x2". */
  public static double[] in(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(each -> Double.parseDouble(each.group()))
        .toArray();
  }

  /** The shortest text that reads back as the same finite number. */
  public static String exact(double value) {
    BigDecimal full = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = full.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return print(rounded.stripTrailingZeros());
      }
    }
  }

  /** A finite number with at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return print(new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros());
  }

  /** The number that {@link #rounded} spells. */
  public static double round(double value, int digits) {
    return Double.parseDouble(rounded(value, digits));
  }

  private static String print(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    if (exponent < -4 || exponent > 15) {
      return number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
    int zeros = -number.scale();
    if (zeros >= 6) {
      int power = zeros / 3 * 3;
      return number.movePointLeft(power).toPlainString() + "e" + power;
    }
    return number.toPlainString();
  }

  /** A size in bytes, for people. */
  public static String bytes(long count) {
    return count < 1e6
        ? String.format(Locale.ROOT, "%.0f kB", Math.ceil(count / 1e3))
        : String.format(Locale.ROOT, "%.1f MB", count / 1e6);
  }
}
