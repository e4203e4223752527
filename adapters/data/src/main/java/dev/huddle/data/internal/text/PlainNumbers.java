package dev.huddle.data.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;

/** Parses numbers as programs write them, straight from bytes and correctly rounded. */
public final class PlainNumbers {
  private static final int LONG_DIGITS = 18;
  private static final long EXACT_MANTISSA = 1L << 53;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18
  };

  private PlainNumbers() {}

  /**
   * A sign, digits, a fraction and an exponent, each but the digits optional.
   *
   * @param mark the decimal mark
   * @return NaN for anything else, and for a number too large for a double
   */
  public static double parse(byte[] bytes, int from, int to, int mark) {
    boolean signed = from < to && (bytes[from] == '-' || bytes[from] == '+');
    long mantissa = 0;
    int digits = 0;
    int wholeDigits = -1;
    int at = signed ? from + 1 : from;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        digits++;
      } else if (bytes[at] == mark && wholeDigits < 0) {
        wholeDigits = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
      return Double.NaN;
    }
    if (at < to || digits > LONG_DIGITS || mantissa > EXACT_MANTISSA) {
      return parseLong(bytes, from, to, mark);
    }
    // Both operands are exact, so the one division rounds correctly.
    double size = wholeDigits < 0 ? (double) mantissa : mantissa / POWERS[digits - wholeDigits];
    return bytes[from] == '-' ? -size : size;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    if (bytes[from] != 'e' && bytes[from] != 'E') {
      return false;
    }
    boolean signed = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+');
    int first = signed ? from + 2 : from + 1;
    int at = first;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at == to && first < to;
  }

  private static double parseLong(byte[] bytes, int from, int to, int mark) {
    char[] text = new char[to - from];
    for (int i = 0; i < text.length; i++) {
      text[i] = bytes[from + i] == mark ? '.' : (char) bytes[from + i];
    }
    double value = NumberInput.parseDouble(text, true);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
